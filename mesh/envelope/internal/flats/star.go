package flats

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"
)

const (
	// mostBlades bounds the work on one vertex. The hub of a larger fan is kept.
	mostBlades = 48
	// leastShrink is the share of its area that a face must keep, so that none is
	// turned over or left as a sliver.
	leastShrink = 0.2
)

// blade is one face of a star, with its other two corners as seen from the centre.
type blade struct {
	corner, from, to int32
	a, b, normal     r3.Vec
}

// star is the faces round one vertex, its centre.
type star struct{ blades []blade }

func (s *star) add(corner, from, to int32, centre r3.Vec, points []r3.Vec) {
	s.blades = s.blades[:len(s.blades)+1]
	b := &s.blades[len(s.blades)-1]
	b.corner, b.from, b.to = corner, from, to
	b.a, b.b = r3.Sub(points[from], centre), r3.Sub(points[to], centre)
	b.normal = r3.Cross(b.a, b.b)
}

func (s *star) has(from, to int32) bool {
	for i := range s.blades {
		if b := &s.blades[i]; b.from == from && b.to == to || b.from == to && b.to == from {
			return true
		}
	}
	return false
}

// spoke is an edge from the centre to a neighbour.
type spoke struct {
	vertex int32
	along  r3.Vec
}

// target returns the nearest neighbour that the centre can slide to, or -1.
func (s *star) target(tolerance float64) int32 {
	var held [2]spoke
	switch s.heldSpokes(&held) {
	case 0:
		return s.nearestTarget(tolerance)
	case 2:
		a, b := held[0], held[1]
		if r3.Dot(a.along, b.along) >= 0 || r3.Norm2(r3.Cross(a.along, b.along)) > tolerance*tolerance*r3.Norm2(r3.Sub(a.along, b.along)) {
			return -1
		}
		if r3.Norm2(b.along) < r3.Norm2(a.along) {
			a, b = b, a
		}
		for _, to := range [2]spoke{a, b} {
			if s.canSlide(to, tolerance) {
				return to.vertex
			}
		}
	}
	return -1
}

// heldSpokes counts, up to three, the edges that must stay where they are: those that
// are free, or have more than two faces, or along which the surface folds back.
func (s *star) heldSpokes(held *[2]spoke) (count int) {
	hold := func(vertex int32, along r3.Vec) {
		if count > 0 && held[0].vertex == vertex || count > 1 && held[1].vertex == vertex {
			return
		}
		if count++; count <= len(held) {
			held[count-1] = spoke{vertex, along}
		}
	}
	var paired uint64 // by blade: whether another comes after it
	for i := range s.blades {
		b, before, others := &s.blades[i], -1, 0
		for k := range s.blades {
			if s.blades[k].to == b.from {
				before = k
				others++
			} else if s.blades[k].from == b.from {
				others++
			}
		}
		if before < 0 || others != 2 || r3.Dot(b.normal, s.blades[before].normal) < 0 {
			hold(b.from, b.a)
		} else {
			paired |= 1 << before
		}
	}
	for i := range s.blades {
		if b := &s.blades[i]; paired>>i&1 == 0 {
			hold(b.to, b.b)
		}
	}
	return count
}

func (s *star) nearestTarget(tolerance float64) int32 {
	best, least := int32(-1), math.Inf(1)
	for i := range s.blades {
		b := &s.blades[i]
		if d := r3.Norm2(b.a); d < least && s.canSlide(spoke{b.from, b.a}, tolerance) {
			best, least = b.from, d
		}
	}
	return best
}

// canSlide reports whether each face stays in its own plane, and the same way up,
// as the centre moves along a spoke.
func (s *star) canSlide(to spoke, tolerance float64) bool {
	for i := range s.blades {
		b := &s.blades[i]
		if b.from == to.vertex || b.to == to.vertex {
			continue
		}
		// The face sweeps out a tetrahedron, whose least height must be within the tolerance.
		normal := r3.Cross(r3.Sub(b.a, to.along), r3.Sub(b.b, to.along))
		before, swept := r3.Norm2(b.normal), r3.Dot(b.normal, to.along)
		if r3.Dot(normal, b.normal) <= leastShrink*before {
			return false
		}
		if least := swept * swept / (tolerance * tolerance); least > before && least > r3.Norm2(normal) &&
			least > r3.Norm2(r3.Cross(b.a, to.along)) && least > r3.Norm2(r3.Cross(b.b, to.along)) {
			return false
		}
	}
	return true
}
