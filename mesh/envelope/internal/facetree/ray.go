package facetree

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"
)

// edgeRoom lets a ray hit just outside a triangle, as a share of its size, so
// that none slips between two neighbours.
const edgeRoom = 1e-9

// Escapes reports whether a ray hits nothing.
func (s *Search) Escapes(from, dir r3.Vec) bool {
	return s.cast(from, dir, math.MaxFloat64, true).Face < 0
}

// Hit is where a ray stops.
type Hit struct {
	Face     int32   // -1 if there is none
	Distance float64 // in lengths of the ray's direction
}

// First returns the first triangle that a ray hits within a distance.
func (s *Search) First(from, dir r3.Vec, within float64) Hit { return s.cast(from, dir, within, false) }

func (s *Search) cast(from, dir r3.Vec, within float64, anyWillDo bool) Hit {
	hit := Hit{-1, within}
	if len(s.nodes) == 0 {
		return hit
	}
	inverse := inverted(dir)
	var backward [3]int
	for axis, d := range [3]float64{dir.X, dir.Y, dir.Z} {
		if d < 0 {
			backward[axis] = 1
		}
	}
	var stack [stackSize]int32
	for top := 1; top > 0; {
		top--
		at := stack[top]
		n := &s.nodes[at]
		s.Work++
		switch {
		case !pierces(&n.box, from, inverse, hit.Distance):
		case n.turned > 0 && !s.turned[n.turned-1].piercedBy(from, dir, hit.Distance):
		case n.count == 0:
			// The nearer child comes off the stack first.
			stack[top+backward[n.axis]], stack[top+1-backward[n.axis]] = n.next, at+1
			top += 2
		default:
			s.Work += int64(n.count)
			for i := n.next; i < n.next+int32(n.count); i++ {
				if d := rayDistance(&s.triangles[i], from, dir); d > 0 && d < hit.Distance {
					hit = Hit{s.ids[i], d}
				}
			}
			if anyWillDo && hit.Face >= 0 {
				return hit
			}
		}
	}
	return hit
}

// inverted returns the reciprocals of d, kept finite so that none makes a NaN.
func inverted(d r3.Vec) r3.Vec {
	const tiny = 1e-200
	return r3.Vec{X: 1 / (d.X + tiny), Y: 1 / (d.Y + tiny), Z: 1 / (d.Z + tiny)}
}

func (b *turnedBox) piercedBy(from, dir r3.Vec, limit float64) bool {
	return pierces(&b.box, b.local(from), inverted(b.local(dir)), limit)
}

func pierces(b *r3.Box, from, inverse r3.Vec, limit float64) bool {
	in, out := narrowed(0, limit, (b.Min.X-from.X)*inverse.X, (b.Max.X-from.X)*inverse.X)
	in, out = narrowed(in, out, (b.Min.Y-from.Y)*inverse.Y, (b.Max.Y-from.Y)*inverse.Y)
	in, out = narrowed(in, out, (b.Min.Z-from.Z)*inverse.Z, (b.Max.Z-from.Z)*inverse.Z)
	return in <= out*(1+edgeRoom)
}

// narrowed cuts the stretch from in to out down to that between a and b.
func narrowed(in, out, a, b float64) (float64, float64) {
	if a > b {
		a, b = b, a
	}
	if a > in {
		in = a
	}
	if b < out {
		out = b
	}
	return in, out
}

// rayDistance returns how far along the ray the triangle is, or 0 if it misses.
func rayDistance(t *r3.Triangle, from, dir r3.Vec) float64 {
	e1, e2, to := r3.Sub(t[1], t[0]), r3.Sub(t[2], t[0]), r3.Sub(from, t[0])
	p := r3.Cross(dir, e2)
	scale := 1 / r3.Dot(e1, p)
	u := r3.Dot(to, p) * scale
	if !(u >= -edgeRoom && u <= 1+edgeRoom) {
		return 0
	}
	q := r3.Cross(to, e1)
	if v := r3.Dot(dir, q) * scale; !(v >= -edgeRoom && u+v <= 1+edgeRoom) {
		return 0
	}
	return r3.Dot(e2, q) * scale
}
