// Package facetree is a bounding-volume tree for finding triangles: those near
// a point, those that may touch another triangle, and the one that a ray hits.
//
// Boxes along the axes bound long slanting triangles badly, and CAD exports are
// full of them: fans, and the strips of tubes. A node of such triangles gets a
// second box that is turned to fit, which keeps searches logarithmic.
package facetree

import (
	"context"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/bulk"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

const (
	leafSize = 4
	// evenDepth is the depth from which nodes are halved by count, so that no
	// input makes the tree deeper than a search's stack.
	evenDepth = 48
	stackSize = evenDepth + 32
	// overlapPenalty discourages splitting along an axis on which the
	// triangles are longer than their centres are apart.
	overlapPenalty = 64
	// leastTurned is the fewest triangles for which a turned box is first tried.
	leastTurned = 16
	// bySize stands for an axis in a split of large triangles from small.
	bySize = 3
	// mixed is the group of a node whose triangles are not all of one.
	mixed = -1
)

// Tree holds a set of triangles. It may be searched from many goroutines.
type Tree struct {
	nodes  []node
	turned []turnedBox
	mesh   mesh.Mesh
	ids    []int32 // of the faces, in the order of the leaves
	groups []int32 // by id; may be nil
}

// node is followed in the slice by its first child.
type node struct {
	box    r3.Box
	next   int32 // the second child, or a leaf's first triangle
	count  int16 // of a leaf's triangles, else 0
	axis   int16 // along which the second child lies beyond the first
	turned int32 // one more than the index of its turned box, or 0
	group  int32
}

// item is a triangle while the tree is built.
type item struct {
	keys [4]float32 // its centre, and its greatest extent
	size [3]float32
	id   int32
}

// New builds the tree of a mesh's faces, which may be degenerate and must not change
// while it is used. groups, unless nil, gives each one a group that [Search.Touching]
// can pass over.
func New(ctx context.Context, m mesh.Mesh, groups []int32) (*Tree, error) {
	n := len(m.Faces)
	t := &Tree{mesh: m, groups: groups, ids: bulk.Make[int32](n), nodes: bulk.Make[node](3*n/4 + 1)[:0]}
	if n == 0 {
		return t, ctx.Err()
	}
	origin := m.Triangle(0)[0]
	items := bulk.Make[item](n)
	for i := range items {
		corners := m.Triangle(i)
		c, size := single(r3.Sub(corners.Centroid(), origin)), single(boxOf(&corners).Size())
		items[i] = item{[4]float32{c[0], c[1], c[2], max(size[0], size[1], size[2])}, size, int32(i)}
	}
	b := builder{Tree: t, done: ctx.Done()}
	b.build(items, 0, 0, false)
	return t, ctx.Err()
}

func single(v r3.Vec) [3]float32 { return [3]float32{float32(v.X), float32(v.Y), float32(v.Z)} }

type builder struct {
	*Tree
	done <-chan struct{}
}

// build adds the node for items, which start at first in the order of the
// leaves. underTurned tells whether its parent's triangles were long.
func (b *builder) build(items []item, first, depth int, underTurned bool) {
	at := len(b.nodes)
	b.nodes = append(b.nodes, node{})
	if len(items) <= leafSize {
		b.nodes[at] = b.leaf(items, first)
		return
	}
	select {
	case <-b.done:
		return
	default:
	}
	axis, middle, long := chooseSplit(items)
	long = long && (underTurned || len(items) >= leastTurned)
	half := 0
	if depth < evenDepth {
		half = partition(items, axis, middle)
	}
	if half == 0 || half == len(items) {
		half = len(items) / 2
	}
	b.build(items[:half], first, depth+1, long)
	second := len(b.nodes)
	b.build(items[half:], first+half, depth+1, long)
	n := node{box: b.nodes[at+1].box, next: int32(second), axis: int16(axis % 3), group: b.nodes[second].group}
	include(&n.box, b.nodes[second].box.Min)
	include(&n.box, b.nodes[second].box.Max)
	if b.nodes[at+1].group != n.group {
		n.group = mixed
	}
	if long {
		if box, ok := b.turnToFit(b.ids[first:first+len(items)], n.box); ok {
			b.turned = append(b.turned, box)
			n.turned = int32(len(b.turned))
		}
	}
	b.nodes[at] = n
}

func (b *builder) leaf(items []item, first int) node {
	n := node{box: emptyBox(), next: int32(first), count: int16(len(items)), group: b.groupOf(items[0].id)}
	for i, it := range items {
		b.ids[first+i] = it.id
		for _, v := range b.mesh.Faces[it.id] {
			include(&n.box, b.mesh.Vertices[v])
		}
		if b.groupOf(it.id) != n.group {
			n.group = mixed
		}
	}
	return n
}

func (t *Tree) groupOf(id int32) int32 {
	if t.groups == nil {
		return mixed
	}
	return t.groups[id]
}

// chooseSplit picks a plane from a sample of the items, and reports whether
// they are longer than their centres are apart.
func chooseSplit(items []item) (axis int, middle float32, long bool) {
	const samples = 64
	lo, hi := items[0].keys, items[0].keys
	var size [3]float32
	var count, extent float32
	for i := 0; i < len(items); i += 1 + len(items)/samples {
		it := &items[i]
		for k, c := range &it.keys {
			lo[k], hi[k] = min(lo[k], c), max(hi[k], c)
		}
		size[0], size[1], size[2], extent = size[0]+it.size[0], size[1]+it.size[1], size[2]+it.size[2], extent+it.keys[bySize]
		count++
	}
	var best, widest float32
	for k := range 3 {
		spread := hi[k] - lo[k]
		widest = max(widest, spread)
		if spread*count < size[k] {
			spread /= overlapPenalty
		}
		if spread > best {
			axis, best = k, spread
		}
	}
	// A few large triangles would swell the boxes of all the small ones.
	if largest := hi[bySize]; largest > widest/2 && largest*count > 3*extent {
		return bySize, largest / 3, false
	}
	return axis, (lo[axis] + hi[axis]) / 2, max(size[0], size[1], size[2]) > widest*count
}

// partition moves the items before the plane to the front, and counts them.
func partition(items []item, axis int, middle float32) int {
	lo, hi := 0, len(items)-1
	for {
		for lo <= hi && items[lo].keys[axis] < middle {
			lo++
		}
		for lo <= hi && items[hi].keys[axis] >= middle {
			hi--
		}
		if lo >= hi {
			return lo
		}
		items[lo], items[hi] = items[hi], items[lo]
	}
}

func emptyBox() r3.Box {
	far := r3.Vec{X: math.MaxFloat64, Y: math.MaxFloat64, Z: math.MaxFloat64}
	return r3.Box{Min: far, Max: r3.Scale(-1, far)}
}

func include(b *r3.Box, v r3.Vec) {
	b.Min.X, b.Min.Y, b.Min.Z = min(b.Min.X, v.X), min(b.Min.Y, v.Y), min(b.Min.Z, v.Z)
	b.Max.X, b.Max.Y, b.Max.Z = max(b.Max.X, v.X), max(b.Max.Y, v.Y), max(b.Max.Z, v.Z)
}

// corners returns those of a face, without copying them.
func (t *Tree) corners(id int32) (a, b, c *r3.Vec) {
	f := &t.mesh.Faces[id]
	return &t.mesh.Vertices[f[0]], &t.mesh.Vertices[f[1]], &t.mesh.Vertices[f[2]]
}

// reaches reports whether the box round a triangle overlaps b.
func (t *Tree) reaches(id int32, b *r3.Box) bool {
	outside := func(p, q, r, lo, hi float64) bool { return p < lo && q < lo && r < lo || p > hi && q > hi && r > hi }
	p, q, r := t.corners(id)
	return !outside(p.X, q.X, r.X, b.Min.X, b.Max.X) && !outside(p.Y, q.Y, r.Y, b.Min.Y, b.Max.Y) && !outside(p.Z, q.Z, r.Z, b.Min.Z, b.Max.Z)
}

func boxOf(t *r3.Triangle) r3.Box {
	b := r3.Box{Min: t[0], Max: t[0]}
	include(&b, t[1])
	include(&b, t[2])
	return b
}
