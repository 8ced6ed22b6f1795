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
	bounds   r3.Box
	origin   r3.Vec  // the middle of bounds; boxes and sums are taken about it
	half     r3.Vec  // half the size of bounds
	byArea   bool    // triangles are weighted by area, not by their tetrahedra
	whole    moments // of every triangle
}

// block holds neighbouring faces. Spare places hold a face of no size.
type block [lanes]mesh.Face

// level is one tier of the tree. The children of nodes[i] start at first[i] in
// the tier below, and end where those of the next node start.
type level struct {
	nodes []node
	first []int32
}

// node holds the boxes and moments of its children, laid out for vector loads.
// A spare place has no moments, and a box that no plane crosses.
type node struct {
	centre [3][fanout]float32
	half   [3][fanout]float32
	sums   [len(moments{})][fanout]float64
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

// addChild takes in the stored moments of child i of n.
func (m *moments) addChild(n *node, i int) {
	for k := range m {
		m[k] += n.sums[k][i]
	}
}

// Bounds returns the least box round the mesh's vertices.
func (t *Tree) Bounds() r3.Box { return t.bounds }

func (t *Tree) triangle(f mesh.Face) r3.Triangle {
	return r3.Triangle{t.vertices[f[0]], t.vertices[f[1]], t.vertices[f[2]]}
}
