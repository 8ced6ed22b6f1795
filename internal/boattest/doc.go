// Package boattest holds meshes in memory and compares numbers, for the tests of other packages.
package boattest
