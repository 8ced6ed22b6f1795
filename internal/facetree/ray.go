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
				if d := s.rayDistance(s.ids[i], from, dir); d > 0 && d < hit.Distance {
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

// pierces branches only on the ray's direction, which the processor can predict.
func pierces(b *r3.Box, from, inverse r3.Vec, limit float64) bool {
	x0, x1 := (b.Min.X-from.X)*inverse.X, (b.Max.X-from.X)*inverse.X
	y0, y1 := (b.Min.Y-from.Y)*inverse.Y, (b.Max.Y-from.Y)*inverse.Y
	z0, z1 := (b.Min.Z-from.Z)*inverse.Z, (b.Max.Z-from.Z)*inverse.Z
	if inverse.X < 0 {
		x0, x1 = x1, x0
	}
	if inverse.Y < 0 {
		y0, y1 = y1, y0
	}
	if inverse.Z < 0 {
		z0, z1 = z1, z0
	}
	// As integers, the bits of positive numbers keep their order, and negative ones are less.
	bits := func(v float64) int64 { return int64(math.Float64bits(v)) }
	const room = 1 << 23 // in the last place, which is about edgeRoom
	return max(0, bits(x0), bits(y0), bits(z0))-room <= min(bits(limit), bits(x1+0), bits(y1+0), bits(z1+0))
}

// rayDistance returns how far along the ray the triangle is, or 0 if it misses.
func (t *Tree) rayDistance(id int32, from, dir r3.Vec) float64 {
	a, b, c := t.corners(id)
	e1, e2, to := r3.Sub(*b, *a), r3.Sub(*c, *a), r3.Sub(from, *a)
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
