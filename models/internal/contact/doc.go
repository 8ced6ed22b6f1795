// Package contact tells whether two bodies touch: whether their surfaces cross
// or nearly meet, or one lies inside the other. The meshes may be open, unwelded
// and wound either way.
package contact
