package hidden

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

const (
	leafFaces = 6
	mixed     = -1 // the body of a node whose faces belong to several
)

// node is a box round faces[from:to]. Its first child follows it.
type node struct {
	box      r3.Box
	from, to int32
	second   int32 // 0 in a leaf
	body     int32
}

// tree holds projected faces in nested boxes.
type tree struct {
	points []r3.Vec
	bodies []int32 // for each point, a number shared by all that are joined to it
	faces  []mesh.Face
	nodes  []node
}

func (t *tree) triangle(f mesh.Face) r3.Triangle {
	return r3.Triangle{t.points[f[0]], t.points[f[1]], t.points[f[2]]}
}

func newTree(m *mesh.Mesh) *tree {
	t := &tree{points: m.Vertices, bodies: bodies(m), faces: slices.Clone(m.Faces)}
	centres := make([][3]float32, len(t.faces))
	for i, f := range t.faces {
		c := t.triangle(f).Centroid()
		centres[i] = [3]float32{float32(c.X), float32(c.Y), float32(c.Z)}
	}
	t.nodes = make([]node, 0, len(t.faces)/2+1)
	if len(t.faces) > 0 {
		t.build(centres, 0, int32(len(t.faces)))
	}
	return t
}

// build adds the node over faces[from:to], and those under it.
func (t *tree) build(centres [][3]float32, from, to int32) int32 {
	at := int32(len(t.nodes))
	t.nodes = append(t.nodes, node{})
	n := node{from: from, to: to}
	if to-from <= leafFaces {
		n.box, n.body = boxOf(t.triangle(t.faces[from])), t.bodies[t.faces[from][0]]
		for _, f := range t.faces[from+1 : to] {
			n.include(boxOf(t.triangle(f)), t.bodies[f[0]])
		}
	} else {
		middle := from + split(t.faces[from:to], centres[from:to])
		t.build(centres, from, middle)
		n.second = t.build(centres, middle, to)
		n.box, n.body = t.nodes[at+1].box, t.nodes[at+1].body
		n.include(t.nodes[n.second].box, t.nodes[n.second].body)
	}
	t.nodes[at] = n
	return at
}

func (n *node) include(b r3.Box, body int32) {
	n.box = geom.Bounds([]r3.Vec{n.box.Min, n.box.Max, b.Min, b.Max})
	if body != n.body {
		n.body = mixed
	}
}

// split parts the faces across the middle of their longest extent, which it
// judges from a sample, and returns how many come first.
func split(faces []mesh.Face, centres [][3]float32) int32 {
	const sample = 64
	lo, hi := centres[0], centres[0]
	for i := 0; i < len(centres); i += 1 + len(centres)/sample {
		for k, v := range centres[i] {
			lo[k], hi[k] = min(lo[k], v), max(hi[k], v)
		}
	}
	axis := 0
	for k := range lo {
		if hi[k]-lo[k] > hi[axis]-lo[axis] {
			axis = k
		}
	}
	middle, first := (lo[axis]+hi[axis])/2, 0
	for i := range centres {
		if centres[i][axis] < middle {
			centres[i], centres[first] = centres[first], centres[i]
			faces[i], faces[first] = faces[first], faces[i]
			first++
		}
	}
	if first == 0 || first == len(faces) {
		first = len(faces) / 2
	}
	return int32(first)
}

// search calls visit on the faces of every leaf that wanted lets it reach,
// nearer boxes first, until visit returns false.
func (t *tree) search(at int32, wanted func(*r3.Box) bool, visit func(mesh.Face) bool) bool {
	if len(t.nodes) == 0 || !wanted(&t.nodes[at].box) {
		return true
	}
	n := &t.nodes[at]
	if n.second == 0 {
		for _, f := range t.faces[n.from:n.to] {
			if !visit(f) {
				return false
			}
		}
		return true
	}
	near, far := at+1, n.second
	if t.nodes[far].box.Max.Z > t.nodes[near].box.Max.Z {
		near, far = far, near
	}
	return t.search(near, wanted, visit) && t.search(far, wanted, visit)
}

// bodies numbers the vertices so that those joined by faces are equal.
func bodies(m *mesh.Mesh) []int32 {
	parent := make([]int32, len(m.Vertices))
	for i := range parent {
		parent[i] = int32(i)
	}
	root := func(i int32) int32 {
		for parent[i] != i {
			parent[i] = parent[parent[i]]
			i = parent[i]
		}
		return i
	}
	for _, f := range m.Faces {
		a, b, c := root(f[0]), root(f[1]), root(f[2])
		r := min(a, b, c)
		parent[a], parent[b], parent[c] = r, r, r
	}
	for i := range parent {
		parent[i] = root(int32(i))
	}
	return parent
}

func boxOf(t r3.Triangle) r3.Box { return geom.Bounds(t[:]) }
