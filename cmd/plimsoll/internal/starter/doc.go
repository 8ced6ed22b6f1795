// Package starter writes the boat file with which a user starts on a new mesh.
// It states what the user stated and comments on what was measured. It invents
// nothing, so the rating stays provisional until the user has filled it in.
package starter
