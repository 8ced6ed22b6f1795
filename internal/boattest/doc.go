// Package boattest builds boats in memory, for the tests of other packages.
package boattest
