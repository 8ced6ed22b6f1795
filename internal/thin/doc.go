// Package thin makes a mesh small enough to display. The result keeps the look
// of the surface, but not its volume or its closure: never solve on it.
package thin
