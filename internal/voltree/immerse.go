package voltree

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

const (
	// boxSlack widens every box, as a share of the mesh's size. It covers the
	// float32 rounding of a box at each of the levels, and of the test itself.
	boxSlack = 64 * 0x1p-24
	// heightSlack covers the float64 rounding of a vertex's height, as a share
	// of the mesh's distance from zero.
	heightSlack = 16 * 0x1p-53
	// shallow is the share of the bounding box below which a volume is summed
	// afresh. The stored sums carry rounding in proportion to the whole box,
	// which would leave a smaller volume fewer than ten good digits.
	shallow = 1e-5
	// batch is how many nodes are sifted at once: enough for the memory to
	// fetch ahead, while the list of their children stays on the stack.
	batch = 64
)

// probe is a plane as the boxes are tested against it, about the tree's origin.
type probe struct {
	normal [3]float32
	size   [3]float32 // the normal without its signs
	height float32    // of the origin
	slack  float32
}

// query is one plane's way through the tree, and what it has gathered.
type query struct {
	frame
	probe   probe
	wetted  moments
	outline outline
}

// side says where a box lies.
type side int

const (
	dry side = iota
	crossed
	wet
)

func magnitudes(v r3.Vec) r3.Vec { return r3.Vec{X: math.Abs(v.X), Y: math.Abs(v.Y), Z: math.Abs(v.Z)} }

// slack returns how far a vertex may seem to lie outside its boxes.
func (t *Tree) slack() float64 {
	far := magnitudes(t.origin)
	return boxSlack*(t.half.X+t.half.Y+t.half.Z) + heightSlack*(far.X+far.Y+far.Z) + 0x1p-126
}

// aim returns the probe for p, and where the whole mesh lies. Nothing is below
// a plane that is not a number.
func (t *Tree) aim(p mesh.Plane) (probe, side) {
	size, height, slack := magnitudes(p.Normal), p.Height(t.origin), t.slack()
	reach := r3.Dot(size, t.half) + slack
	switch {
	case len(t.blocks) == 0 || !(height < reach):
		return probe{}, dry
	case height < -reach:
		return probe{}, wet
	}
	return probe{
		normal: [3]float32{float32(p.Normal.X), float32(p.Normal.Y), float32(p.Normal.Z)},
		size:   [3]float32{float32(size.X), float32(size.Y), float32(size.Z)},
		height: float32(height),
		slack:  float32(slack),
	}, crossed
}

// side says where child i of n lies. A box too large for float32 is crossed.
func (p *probe) side(n *node, i int) side {
	height := p.height + p.normal[0]*n.centre[0][i] + p.normal[1]*n.centre[1][i] + p.normal[2]*n.centre[2][i]
	reach := p.slack + p.size[0]*n.half[0][i] + p.size[1]*n.half[1][i] + p.size[2]*n.half[2][i]
	switch {
	case height > reach:
		return dry
	case -height > reach:
		return wet
	}
	return crossed
}

// Immerse returns what lies below p, in a tree made by [New]. It allocates
// nothing.
func (t *Tree) Immerse(p mesh.Plane) Immersion {
	var q query
	t.gather(&q, p)
	im := q.immersion(&q.wetted, &q.outline, 0)
	longest := 2 * max(t.half.X, t.half.Y, t.half.Z) // stands in for the box of a mesh that is flat
	box := max(8*t.half.X*t.half.Y*t.half.Z, shallow*longest*longest*longest)
	if im.WettedArea == 0 || math.Abs(im.Volume) > shallow*box {
		return im
	}
	s := plainPass{frame: q.frame, outline: noOutline}
	t.visit(p, true, func(b *block) { s.add(t.vertices, b[:]) })
	return s.result()
}

// Surface returns the area below p and its centroid, in a tree made by
// [NewSurface]. Where there is no area the centroid is zero.
func (t *Tree) Surface(p mesh.Plane) (area float64, centre r3.Vec) {
	var q query
	t.gather(&q, p)
	weight := q.wetted[sumWeight]
	if !(weight > 0) {
		return 0, r3.Vec{}
	}
	return weight / 2, r3.Add(t.origin, quotient(q.wetted.first(), 3*weight))
}

// gather fills q with the sums of all that lies below p.
func (t *Tree) gather(q *query, p mesh.Plane) {
	q.frame, q.outline = newFrame(p, t.origin), noOutline
	var whole side
	switch q.probe, whole = t.aim(p); whole {
	case wet:
		q.wetted = t.whole
	case crossed:
		t.descend(q, len(t.levels)-1, []int32{0})
	}
}

// descend gathers what is wet under the given nodes of one level.
func (t *Tree) descend(q *query, depth int, nodes []int32) {
	var children [batch * fanout]int32
	for len(nodes) > 0 {
		some := nodes[:min(batch, len(nodes))]
		nodes = nodes[len(some):]
		cut := children[:q.sift(&t.levels[depth], some, &children)]
		switch {
		case len(cut) == 0:
		case depth == 0:
			q.clip(t, cut)
		default:
			t.descend(q, depth-1, cut)
		}
	}
}
