// Package starter writes the files with which a user starts: a sample, or the boat file
// for a new mesh. That states what the user stated and comments on what was measured. It
// invents nothing, so the rating stays provisional until the user has filled it in.
package starter
