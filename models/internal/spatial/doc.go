// Package spatial says what lies where: boxes against one another, edges in
// boxes, and the faces of a mesh that are near a place.
package spatial
