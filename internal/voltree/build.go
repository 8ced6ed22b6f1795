package voltree

import (
	"math"
	"math/bits"
	"slices"
	"sort"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/bulk"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// New returns the tree of a closed mesh, for [Tree.Immerse].
func New(m *mesh.Mesh) *Tree { return build(m, false) }

// NewSurface returns the tree of any surface, for [Tree.Surface].
func NewSurface(m *mesh.Mesh) *Tree { return build(m, true) }

// build sorts the faces along a space-filling curve, and groups runs of them
// into nodes, and runs of nodes into higher ones, until one is left.
func build(m *mesh.Mesh, byArea bool) *Tree {
	bounds := m.Bounds()
	t := &Tree{vertices: m.Vertices, grid: newGrid(bounds), origin: bounds.Center(), byArea: byArea}
	if len(m.Faces) == 0 {
		return t
	}
	cells := t.grid.cells(m.Vertices)
	order := sortFaces(m.Faces, cells)
	runs := order.runs(lanes * fanout)
	t.addBlocks(m.Faces, cells, order, runs)
	for len(runs) > 2 {
		order = order.firstOfEach(runs)
		runs = order.runs(fanout)
		t.addLevel(runs)
	}
	return t
}

// runs divides the curve into runs of at most limit items, always parting it
// at its longest jump. It returns where each starts, and where the last ends.
func (c curve) runs(limit int) []int32 {
	starts := make([]int32, 0, 2*len(c.keys)/limit+2)
	var part func(lo, hi int)
	part = func(lo, hi int) {
		if hi-lo <= limit {
			starts = append(starts, int32(lo))
			return
		}
		middle := (lo + hi) / 2
		if differ := (c.keys[lo] ^ c.keys[hi-1]) >> c.indexBits; differ != 0 {
			bit := uint64(1) << (c.indexBits + bits.Len64(differ) - 1)
			middle = lo + sort.Search(hi-lo, func(i int) bool { return c.keys[lo+i]&bit != 0 })
		}
		part(lo, middle)
		part(middle, hi)
	}
	part(0, len(c.keys))
	return append(starts, int32(len(c.keys)))
}

// firstOfEach returns the curve whose items are the given runs.
func (c curve) firstOfEach(runs []int32) curve {
	keys := make([]uint64, len(runs)-1)
	for i := range keys {
		keys[i] = c.keys[runs[i]]
	}
	return curve{keys: keys, indexBits: c.indexBits}
}

// nodesPerTask is enough work to be worth handing to another core.
const nodesPerTask = 512

// addBlocks makes the blocks and their parents, one parent for each run.
func (t *Tree) addBlocks(faces []mesh.Face, cells []cell, order curve, runs []int32) {
	nodes := bulk.Make[node](len(runs) - 1)
	var total int32
	for i := range nodes {
		nodes[i].first, nodes[i].count = total, (runs[i+1]-runs[i]+lanes-1)/lanes
		total += nodes[i].count
	}
	t.blocks = bulk.Make[block](int(total))
	sums := bulk.Make[moments](int(total))
	inChunks(len(nodes), nodesPerTask, func(_, lo, hi int) {
		for i := lo; i < hi; i++ {
			order.fill(t.blocks[nodes[i].first:][:nodes[i].count], faces, int(runs[i]), int(runs[i+1]))
		}
		for i := lo; i < hi; i++ {
			n := &nodes[i]
			for k := range n.count {
				n.set(int(k), t.blocks[n.first+k].box(cells))
				sums[n.first+k] = t.moments(&t.blocks[n.first+k])
			}
		}
	})
	t.levels = append(t.levels, level{nodes, sums})
}

// fill puts the faces from lo to hi along the curve into blocks.
func (c curve) fill(blocks []block, faces []mesh.Face, lo, hi int) {
	for i, key := range c.keys[lo:hi] {
		blocks[i/lanes][i%lanes] = faces[key&(1<<c.indexBits-1)]
	}
	last := &blocks[len(blocks)-1]
	for i := (hi-lo-1)%lanes + 1; i < lanes; i++ {
		last[i] = mesh.Face{last[0][0], last[0][0], last[0][0]}
	}
}

func (t *Tree) moments(b *block) moments {
	var total, area float64
	var first r3.Vec
	for i := range b {
		f := &b[i]
		p, q, r := r3.Sub(t.vertices[f[0]], t.origin), r3.Sub(t.vertices[f[1]], t.origin), r3.Sub(t.vertices[f[2]], t.origin)
		normal := r3.Cross(r3.Sub(q, p), r3.Sub(r, p))
		weight, size := r3.Dot(p, normal), math.Sqrt(r3.Norm2(normal))
		if t.byArea {
			weight = size
		}
		total, area, first = total+weight, area+size, r3.Add(first, r3.Scale(weight, r3.Add(p, r3.Add(q, r))))
	}
	return moments{total, first.X, first.Y, first.Z, area}
}

// box is a box's least x, y and z, then its greatest, in cells.
type box [6]uint16

func (b *block) box(cells []cell) box {
	c := &cells[b[0][0]]
	x0, y0, z0, x1, y1, z1 := c[0], c[1], c[2], c[0], c[1], c[2]
	for i := range b {
		for _, v := range &b[i] {
			c = &cells[v]
			x0, y0, z0, x1, y1, z1 = min(x0, c[0]), min(y0, c[1]), min(z0, c[2]), max(x1, c[0]), max(y1, c[1]), max(z1, c[2])
		}
	}
	return box{x0, y0, z0, x1, y1, z1}
}

func (n *node) set(i int, b box) {
	for k, edge := range b {
		n.edges[k][i] = edge
	}
}

// addLevel puts a parent over each run of the top level's nodes.
func (t *Tree) addLevel(runs []int32) {
	below := t.levels[len(t.levels)-1]
	l := level{nodes: make([]node, len(runs)-1), sums: make([]moments, len(below.nodes))}
	inChunks(len(l.nodes), nodesPerTask, func(_, lo, hi int) {
		for i := lo; i < hi; i++ {
			n := &l.nodes[i]
			n.first, n.count = runs[i], runs[i+1]-runs[i]
			for k := range n.count {
				var b box
				b, l.sums[n.first+k] = below.merged(n.first + k)
				n.set(int(k), b)
			}
		}
	})
	t.levels = append(t.levels, l)
}

// merged returns the box and moments of all a node's children together.
func (l *level) merged(index int32) (b box, sums moments) {
	n := &l.nodes[index]
	for axis := range 3 {
		b[axis], b[axis+3] = slices.Min(n.edges[axis][:n.count]), slices.Max(n.edges[axis+3][:n.count])
	}
	for i := range n.count {
		sums.merge(&l.sums[n.first+i])
	}
	return b, sums
}
