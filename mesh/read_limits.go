package mesh

import (
	"fmt"

	"github.com/plimsoll-hull/plimsoll/mesh/internal/brep"
)

// limits bound the time and memory that a file can claim.
type limits struct {
	triangles int   // also bounds the vertices of an OBJ file, at three a triangle
	file      int64 // bytes
	unpacked  int64 // bytes out of gzip
	// Past smallUnpacked bytes, gzip may not unpack to more than packingRatio
	// times what it has read.
	smallUnpacked, packingRatio int64
	// chunk is the number of bytes that one worker takes at a time.
	chunk int
	// line bounds a line of text, and a facet of an ASCII STL file, in bytes.
	line int
	// An IGES or STEP file is read whole, so it has limits of its own.
	cadFile int64 // bytes
	cad     brep.Limits
}

var usualLimits = limits{
	triangles: 50_000_000,
	file:      16 << 30, // the most triangles take about 14 GB as ASCII STL
	unpacked:  4 << 30,  // and 2.5 GB as binary STL
	// Hulls pack by 3 to 30 times. Runs of one byte pack by a thousand.
	smallUnpacked: 32 << 20,
	packingRatio:  200,
	chunk:         256 << 10, // with its vertices and their table, it stays in a core's own cache
	line:          16 << 20,  // an OBJ polygon of a million corners fits
	cadFile:       512 << 20,
	cad:           brep.Limits{Entities: 5_000_000, Depth: 64, Triangles: 10_000_000},
}

// maxCoordinate allows map coordinates in millimetres a hundred times over. It
// keeps fourth powers, as in moments of inertia, far from overflowing.
const maxCoordinate = 1e12

// inRange reports whether v can be a coordinate. It is false for NaN.
func inRange(v float64) bool { return v >= -maxCoordinate && v <= maxCoordinate }

func (l limits) tooLarge() error {
	return fmt.Errorf("the file is larger than the limit of %d GiB: export it with a coarser tolerance, or as binary STL", l.file>>30)
}

func (l limits) tooManyTriangles() error {
	return fmt.Errorf("the file has more triangles than the limit of %d: export it with a coarser tolerance", l.triangles)
}
