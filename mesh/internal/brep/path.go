package brep

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

// node is a corner of a boundary, in space and in the surface's parameters.
type node struct {
	at   r3.Vec
	uv   shape.UV
	pole *pole // if projection put it at one, where one parameter is arbitrary
	link       // to the next node
}

// link is one segment of an edge. With no edge it is the face's own: a seam, or
// a stretch along a pole.
type link struct {
	edge    *edge
	segment int
}

// path is a run of nodes. One that follows a loop repeats its first node at the
// end, though perhaps a period away.
type path []node

// advance returns how far the path ends from its start along an axis.
func (p path) advance(axis int) float64 { return p[len(p)-1].uv[axis] - p[0].uv[axis] }

func (p path) shifted(axis int, by float64) path {
	p = slices.Clone(p)
	for i := range p {
		p[i].uv[axis] += by
	}
	return p
}

func (p path) reversed() path {
	p = slices.Clone(p)
	slices.Reverse(p)
	for i := range len(p) - 1 {
		p[i].link = p[i+1].link
	}
	p[len(p)-1].link = link{}
	return p
}

// from returns a loop begun at node i.
func (p path) from(i int) path {
	rest := p[:i+1].shifted(0, p.advance(0)).shifted(1, p.advance(1))
	rest[i].link = link{}
	return slices.Concat(p[i:len(p)-1], rest)
}

// area is positive if a closed path runs anticlockwise.
func (p path) area() (sum float64) {
	for i := range len(p) - 1 {
		a, b := p[i].uv, p[i+1].uv
		sum += (a[0] - b[0]) * (a[1] + b[1] - 2*p[0].uv[1])
	}
	return sum / 2
}

// extreme returns the first node of a loop with the greatest value along an axis, times sign.
func (p path) extreme(axis int, sign float64) (found int) {
	for i, n := range p[:len(p)-1] {
		if sign*n.uv[axis] > sign*p[found].uv[axis] {
			found = i
		}
	}
	return found
}

// boxOf returns the least rectangle round some paths.
func boxOf(paths ...path) (lo, hi shape.UV) {
	lo, hi = shape.UV{math.Inf(1), math.Inf(1)}, shape.UV{math.Inf(-1), math.Inf(-1)}
	for _, p := range paths {
		for _, n := range p {
			lo, hi = shape.UV{min(lo[0], n.uv[0]), min(lo[1], n.uv[1])}, shape.UV{max(hi[0], n.uv[0]), max(hi[1], n.uv[1])}
		}
	}
	return lo, hi
}

func (p path) centre() shape.UV {
	lo, hi := boxOf(p)
	return lo.Toward(hi, 0.5)
}

// encloses reports whether a closed path goes round q.
func (p path) encloses(q shape.UV) (inside bool) {
	for i := range len(p) - 1 {
		if a, b := p[i].uv, p[i+1].uv; a[1] > q[1] != (b[1] > q[1]) && q[0] < a[0]+(q[1]-a[1])/(b[1]-a[1])*(b[0]-a[0]) {
			inside = !inside
		}
	}
	return inside
}

// cross reports whether the segment ab meets cd, and they are not in line.
func cross(a, b, c, d shape.UV) bool {
	side := func(p, q, r shape.UV) float64 { return (q[0]-p[0])*(r[1]-p[1]) - (q[1]-p[1])*(r[0]-p[0]) }
	s, t := side(a, b, c), side(a, b, d)
	return s != t && s*t <= 0 && side(c, d, a)*side(c, d, b) <= 0
}
