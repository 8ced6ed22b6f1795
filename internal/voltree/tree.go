package voltree

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

const (
	lanes  = 4 // triangles in a block: the float64 lanes of a vector register
	fanout = 8 // children of a node: the float32 lanes
)

// Tree holds the stored sums of a mesh. It shares the mesh's vertices, never
// changes, and may be used from many goroutines.
type Tree struct {
	vertices []r3.Vec
	blocks   []block
	levels   []level // levels[0] holds the parents of blocks, and the last the root alone
	grid     grid
	origin   r3.Vec // the middle of the bounds; sums are taken about it
	byArea   bool   // triangles are weighted by area, not by their tetrahedra
}

// block holds neighbouring faces. Spare places hold a face of no size.
type block [lanes]mesh.Face

// level is one tier of the tree. A plane reads every box of a node that it
// crosses, but the moments only of the wet children, so the two are kept apart.
type level struct {
	nodes []node
	sums  []moments // of each item in the tier below
}

// node holds the boxes of its children, laid out for vector loads.
type node struct {
	edges [6][fanout]uint16 // the least x, y and z of each box, then the greatest
	first int32             // the first child's index in the tier below
	count int32
	_     [24]byte // to fill a pair of cache lines
}

// moments are the sums that a set of triangles gives, about some origin. A
// triangle's weight is six times the signed volume of its tetrahedron, or in a
// tree of areas twice its area.
type moments [5]float64

// The places in moments.
const (
	sumWeight = iota
	sumX      // weight times the sum of the three corners
	sumY
	sumZ
	sumArea // twice the area
)

// add takes in a triangle, given its weight, doubled area and summed corners.
func (m *moments) add(weight, area float64, corners r3.Vec) {
	m[sumWeight] += weight
	m[sumX] += weight * corners.X
	m[sumY] += weight * corners.Y
	m[sumZ] += weight * corners.Z
	m[sumArea] += area
}

func (m *moments) first() r3.Vec { return r3.Vec{X: m[sumX], Y: m[sumY], Z: m[sumZ]} }

// addAll takes in the moments at the given indices.
func (m *moments) addAll(sums []moments, indices []int32) {
	var weight, x, y, z, area float64
	for _, i := range indices {
		s := &sums[i]
		weight, x, y, z, area = weight+s[sumWeight], x+s[sumX], y+s[sumY], z+s[sumZ], area+s[sumArea]
	}
	m.merge(&moments{weight, x, y, z, area})
}

func (m *moments) merge(other *moments) {
	for k, s := range other {
		m[k] += s
	}
}

// Bounds returns the least box round the mesh's vertices.
func (t *Tree) Bounds() r3.Box { return t.grid.bounds }

func (t *Tree) triangle(f mesh.Face) r3.Triangle {
	return r3.Triangle{t.vertices[f[0]], t.vertices[f[1]], t.vertices[f[2]]}
}
