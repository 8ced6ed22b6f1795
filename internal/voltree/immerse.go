package voltree

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

const (
	// shallow is the share of the bounding box below which a volume is summed
	// afresh. The stored sums carry rounding in proportion to the whole box,
	// which would leave a smaller volume fewer than ten good digits.
	shallow = 1e-5
	// batch is how many nodes are sifted at once: enough for the memory to
	// fetch ahead, while the list of their children stays on the stack.
	batch      = 128
	siftedRoom = batch * fanout
)

// query is one plane's way through the tree, and what it has gathered.
type query struct {
	frame
	probe   probe
	wetted  moments
	outline outline
}

// sifted lists the children of a batch of nodes, but for the dry ones.
type sifted struct {
	wet, crossed [siftedRoom]int32
	fetched      int32 // keeps the reads that fetch nodes ahead from being compiled away
}

// upcoming names what is read straight after a batch of blocks is clipped.
// Clipping is mostly arithmetic, so the memory can fetch these meanwhile.
type upcoming struct {
	level level
	wet   []int32 // the sums to add
	next  []int32 // the nodes to sift
}

// Immerse returns what lies below p, in a tree made by [New]. It allocates
// nothing.
func (t *Tree) Immerse(p mesh.Plane) Immersion {
	var q query
	t.gather(&q, p)
	im := q.immersion(&q.wetted, &q.outline, 0)
	if im.WettedArea == 0 || math.Abs(im.Volume) > shallow*t.capacity() {
		return im
	}
	s := plainPass{frame: q.frame, outline: noOutline}
	t.visit(p, true, func(b *block) { s.add(t.vertices, b[:]) })
	return s.result()
}

// capacity returns the volume of the bounds, given some thickness if flat.
func (t *Tree) capacity() float64 {
	size := t.grid.bounds.Size()
	longest := max(size.X, size.Y, size.Z)
	return max(size.X*size.Y*size.Z, shallow*longest*longest*longest)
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
	q.frame, q.probe, q.outline = newFrame(p, t.origin), t.grid.probe(p), noOutline
	if len(t.levels) > 0 {
		t.descend(q, len(t.levels)-1, []int32{0})
	}
}

// descend gathers what is wet under the given nodes of one level.
func (t *Tree) descend(q *query, depth int, nodes []int32) {
	var children sifted
	l := &t.levels[depth]
	for start := 0; start < len(nodes); start += batch {
		end := min(start+batch, len(nodes))
		wet, crossed := q.probe.sift(l.nodes, nodes[start:end], &children)
		switch {
		case crossed == 0:
		case depth == 0:
			q.clip(t, children.crossed[:crossed], &upcoming{*l, children.wet[:wet], nodes[end:min(end+batch, len(nodes))]})
		default:
			t.descend(q, depth-1, children.crossed[:crossed])
		}
		q.wetted.addAll(l.sums, children.wet[:wet])
	}
}
