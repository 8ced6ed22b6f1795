package envelope

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

const (
	// steepEar is the greatest upward part of the unit normal of an ear that
	// counts as lying in a transom: one raked by up to 45°.
	steepEar = 0.71
	// postWidth is the share of the beam that a post may cover in plan.
	postWidth = 0.12
	// postCorners bounds the search along the rim for the far side of a post.
	postCorners = 200
	// diagonalWeight lets the length of a diagonal settle ties in its span.
	diagonalWeight = 1e-6
)

// ring is a loop from which ears are clipped until nothing is left.
type ring struct {
	vertices   []r3.Vec
	index      []int32 // of each corner in vertices
	prev, next []int32
	stamp      []int32 // how often each corner's ear has changed; -1 once it is clipped
	left       int
	faces      []mesh.Face
}

// newRing runs against the loop, so that its ears are wound as the skin is. It
// starts at a corner chosen by position, so that the order of the input's
// faces does not change the lid.
func newRing(vertices []r3.Vec, loop []edge) *ring {
	n := len(loop)
	r := &ring{vertices: vertices, left: n, index: make([]int32, n), prev: make([]int32, n), next: make([]int32, n), stamp: make([]int32, n)}
	start := 0
	for i, e := range loop {
		if comparePoints(vertices[e.from], vertices[loop[start].from]) < 0 {
			start = i
		}
	}
	for i := range n {
		r.index[i] = loop[(start+n-i)%n].from
		r.prev[i], r.next[i] = int32((i+n-1)%n), int32((i+1)%n)
	}
	return r
}

// comparePoints orders points by height, then from aft, then from starboard.
func comparePoints(a, b r3.Vec) int {
	return slices.Compare([]float64{a.Z, a.X, a.Y}, []float64{b.Z, b.X, b.Y})
}

func (r *ring) point(i int32) r3.Vec { return r.vertices[r.index[i]] }

func (r *ring) clip(i int32) {
	p, n := r.prev[i], r.next[i]
	r.faces = append(r.faces, mesh.Face{r.index[p], r.index[i], r.index[n]})
	r.next[p], r.prev[n] = n, p
	r.stamp[i] = -1
	r.stamp[p]++
	r.stamp[n]++
	r.left--
}

// clipAll clips ears, cheapest first, for as long as cost allows any.
func (r *ring) clipAll(cost func(before, tip, after r3.Vec) (float64, bool)) {
	type ear struct{ corner, stamp int32 }
	var ears queue[ear]
	offer := func(i int32) {
		if c, ok := cost(r.point(r.prev[i]), r.point(i), r.point(r.next[i])); ok {
			ears.push(c, ear{i, r.stamp[i]})
		}
	}
	for i, stamp := range r.stamp {
		if stamp >= 0 {
			offer(int32(i))
		}
	}
	for r.left > 2 && !ears.empty() {
		if _, e := ears.pop(); e.stamp == r.stamp[e.corner] {
			r.clip(e.corner)
			offer(r.prev[e.corner])
			offer(r.next[e.corner])
		}
	}
}

// clipPosts closes off each stretch of the ring that climbs over something
// taller than it is wide, which would otherwise hold the lid up like a tent.
func (r *ring) clipPosts(width float64) {
	for i := range int32(len(r.index)) {
		if r.stamp[i] < 0 {
			continue
		}
		for range r.postAfter(i, width) {
			r.clip(r.next[i])
		}
	}
}

// postAfter returns how many corners after the given one belong to a post.
func (r *ring) postAfter(corner int32, width float64) int {
	foot := r.point(corner)
	if up := r3.Sub(r.point(r.next[corner]), foot); up.Z <= math.Hypot(up.X, up.Y) {
		return 0
	}
	rise := 0.0
	for n, i := 0, r.next[corner]; n < min(postCorners, r.left/2); n, i = n+1, r.next[i] {
		to := r3.Sub(r.point(i), foot)
		across := math.Hypot(to.X, to.Y)
		if across > width {
			break
		}
		if rise = max(rise, to.Z); rise > across && to.Z < rise/4 {
			return n
		}
	}
	return 0
}

// riseInTransom is positive if an ear stands up from its chord and negative if
// it dips, or zero if it does not lie as a transom does.
func riseInTransom(before, tip, after r3.Vec) float64 {
	chord := r3.Sub(after, before)
	n := r3.Cross(r3.Sub(tip, before), chord)
	if math.Abs(n.Z) >= steepEar*geom.Norm(n) || math.Abs(n.X) < math.Abs(n.Y) {
		return 0
	}
	return r3.Cross(chord, n).Z
}

// dippingEar allows the ears that close a cut-out in the transom's own surface.
func dippingEar(before, tip, after r3.Vec) (float64, bool) {
	return tip.Z, riseInTransom(before, tip, after) < 0
}

// risingEar allows the ears that close the face of whatever stands on a transom.
func risingEar(before, tip, after r3.Vec) (float64, bool) {
	return -tip.Z, riseInTransom(before, tip, after) > 0
}

// athwartships allows the ears whose tip points fore or aft, which rules the
// lid from side to side.
func athwartships(before, tip, after r3.Vec) (float64, bool) {
	span := max(math.Abs(before.X-tip.X), math.Abs(after.X-tip.X))
	return span + diagonalWeight*geom.Distance(before, after), (before.X-tip.X)*(after.X-tip.X) >= 0
}

func shortest(before, _, after r3.Vec) (float64, bool) { return geom.Distance(before, after), true }

// ruledLid closes an opening as a deck would.
func ruledLid(vertices []r3.Vec, loop []edge, beam float64) []mesh.Face {
	r := newRing(vertices, loop)
	r.clipPosts(postWidth * beam)
	r.clipAll(dippingEar)
	r.clipAll(risingEar)
	r.clipAll(athwartships)
	return r.faces
}

// tightLid closes a gap by the shortest diagonals, which follow a narrow one
// wherever it winds.
func tightLid(vertices []r3.Vec, loop []edge) []mesh.Face {
	r := newRing(vertices, loop)
	r.clipAll(shortest)
	return r.faces
}
