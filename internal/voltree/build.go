package voltree

import (
	"math"
	"math/bits"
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
	t := &Tree{vertices: m.Vertices, bounds: m.Bounds(), byArea: byArea}
	t.half = r3.Scale(0.5, t.bounds.Size())
	t.origin = r3.Add(t.bounds.Min, t.half)
	if len(m.Faces) == 0 {
		return t
	}
	order := sortFaces(m, t.bounds)
	runs := order.runs(lanes * fanout)
	t.addBlocks(m.Faces, order, runs)
	for len(runs) > 2 {
		order = order.firstOfEach(runs)
		runs = order.runs(fanout)
		t.addLevel(runs)
	}
	_, t.whole = t.levels[len(t.levels)-1].nodes[0].merged()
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
func (t *Tree) addBlocks(faces []mesh.Face, order curve, runs []int32) {
	l := level{nodes: bulk.Make[node](len(runs) - 1), first: make([]int32, len(runs))}
	for i := range l.nodes {
		l.first[i+1] = l.first[i] + (runs[i+1]-runs[i]+lanes-1)/lanes
	}
	t.blocks = bulk.Make[block](int(l.first[len(l.nodes)]))
	inChunks(len(l.nodes), nodesPerTask, func(_, lo, hi int) {
		for i := lo; i < hi; i++ {
			order.fill(t.blocks[l.first[i]:l.first[i+1]], faces, int(runs[i]), int(runs[i+1]))
		}
		for i := lo; i < hi; i++ {
			t.summarise(&l.nodes[i], t.blocks[l.first[i]:l.first[i+1]])
		}
	})
	t.levels = append(t.levels, l)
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

// summarise makes n the parent of the blocks.
func (t *Tree) summarise(n *node, blocks []block) {
	for i := range blocks {
		var sums moments
		box := noBox
		for _, f := range blocks[i] {
			a, b, c := r3.Sub(t.vertices[f[0]], t.origin), r3.Sub(t.vertices[f[1]], t.origin), r3.Sub(t.vertices[f[2]], t.origin)
			box.Min, box.Max = least(least(box.Min, a), least(b, c)), greatest(greatest(box.Max, a), greatest(b, c))
			weight, area := weigh(a, b, c, t.byArea)
			sums.add(weight, area, r3.Add(a, r3.Add(b, c)))
		}
		n.set(i, box, &sums)
	}
	n.closeFrom(len(blocks))
}

// addLevel puts a parent over each run of the top level's nodes.
func (t *Tree) addLevel(runs []int32) {
	children := t.levels[len(t.levels)-1].nodes
	l := level{nodes: bulk.Make[node](len(runs) - 1), first: runs}
	inChunks(len(l.nodes), nodesPerTask, func(_, lo, hi int) {
		for i := lo; i < hi; i++ {
			own := children[runs[i]:runs[i+1]]
			for k := range own {
				box, sums := own[k].merged()
				l.nodes[i].set(k, box, &sums)
			}
			l.nodes[i].closeFrom(len(own))
		}
	})
	t.levels = append(t.levels, l)
}

// spareHalf is the half-size of a spare place's box. Being negative, it is
// less than the box's distance from any plane.
const spareHalf = -math.MaxFloat32 / 4

func (n *node) set(i int, box r3.Box, sums *moments) {
	centre, half := r3.Scale(0.5, r3.Add(box.Min, box.Max)), r3.Scale(0.5, r3.Sub(box.Max, box.Min))
	n.centre[0][i], n.centre[1][i], n.centre[2][i] = float32(centre.X), float32(centre.Y), float32(centre.Z)
	n.half[0][i], n.half[1][i], n.half[2][i] = float32(half.X), float32(half.Y), float32(half.Z)
	for k, s := range sums {
		n.sums[k][i] = s
	}
}

// closeFrom marks the places from i on as spare.
func (n *node) closeFrom(i int) {
	for ; i < fanout; i++ {
		n.half[0][i], n.half[1][i], n.half[2][i] = spareHalf, spareHalf, spareHalf
	}
}

// box returns the centre and half-size of child i.
func (n *node) box(i int) (centre, half r3.Vec) {
	return r3.Vec{X: float64(n.centre[0][i]), Y: float64(n.centre[1][i]), Z: float64(n.centre[2][i])},
		r3.Vec{X: float64(n.half[0][i]), Y: float64(n.half[1][i]), Z: float64(n.half[2][i])}
}

// merged returns the box and moments of all the children together.
func (n *node) merged() (box r3.Box, sums moments) {
	box = noBox
	for i := 0; i < fanout && n.half[0][i] != spareHalf; i++ {
		centre, half := n.box(i)
		box.Min, box.Max = least(box.Min, r3.Sub(centre, half)), greatest(box.Max, r3.Add(centre, half))
		sums.addChild(n, i)
	}
	return box, sums
}

// noBox is inside out, so that the first point it takes in replaces it.
var noBox = r3.Box{
	Min: r3.Vec{X: math.Inf(1), Y: math.Inf(1), Z: math.Inf(1)},
	Max: r3.Vec{X: math.Inf(-1), Y: math.Inf(-1), Z: math.Inf(-1)},
}

func least(a, b r3.Vec) r3.Vec {
	return r3.Vec{X: min(a.X, b.X), Y: min(a.Y, b.Y), Z: min(a.Z, b.Z)}
}

func greatest(a, b r3.Vec) r3.Vec {
	return r3.Vec{X: max(a.X, b.X), Y: max(a.Y, b.Y), Z: max(a.Z, b.Z)}
}
