package main

import (
	"os"
	"runtime/debug"
)

const (
	// largeMesh is the size of file, about 100,000 triangles of binary STL, from
	// which the mesh outweighs all else in memory.
	largeMesh = 5 << 20
	// largeMeshGrowth is the percentage by which the heap may then grow between
	// collections, in place of Go's 100. A mesh is a few arrays with no pointers,
	// so a collection costs little, whereas on a small boat it would slow the work.
	largeMeshGrowth = 35
)

// suitCollectorTo keeps the peak of memory near what a large mesh really needs,
// unless the user has set GOGC.
func suitCollectorTo(meshFile string) {
	if info, err := os.Stat(meshFile); err == nil && info.Size() >= largeMesh && os.Getenv("GOGC") == "" {
		debug.SetGCPercent(largeMeshGrowth)
	}
}
