// Package iges finds the faces in an IGES file, of version 5.3 or earlier, in
// its usual form of 80 columns. Entities are known by their type numbers, and
// their parameters are read in the order that the standard gives them.
package iges
