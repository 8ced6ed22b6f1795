package envelope

import (
	"cmp"
	"context"
	"math"
	"math/bits"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/internal/parallel"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

const (
	// strayShare is the share of a plain shell's volume that may lie behind
	// faces which look the wrong way, as rounding makes those of a flat deck
	// do. It bounds how far the short cut's volume can be from the true one.
	strayShare = 1e-6
	// sweepWork is how many others each segment of a section may be tested
	// against, on average, before the short cut is given up.
	sweepWork = 64
)

// sideSums is what one pass over a mesh finds out about its two sides.
type sideSums struct {
	volume    float64 // of the prisms between the faces and the centreplane
	inward    float64 // at least the part of it from faces that look towards the plane
	outward   float64 // at least the part of it from faces that look away
	unpaired  uint64  // a hash of the edges that is zero if each has its opposite
	collapsed int
	section   []mesh.Segment
}

func (s *sideSums) lookOneWay() bool {
	return min(s.inward, s.outward) < strayShare*math.Abs(s.volume)
}

func sumSides(ctx context.Context, m *mesh.Mesh, centre mesh.Plane) (sideSums, error) {
	parts, err := parallel.Batches(ctx, len(m.Faces), lightBatch, func(lo, hi int) sideSums {
		return sumFaces(m.Vertices, m.Faces[lo:hi], centre)
	})
	var all sideSums
	for _, p := range parts {
		all.volume += p.volume
		all.inward += p.inward
		all.outward += p.outward
		all.unpaired += p.unpaired
		all.collapsed += p.collapsed
		all.section = append(all.section, p.section...)
	}
	return all, err
}

func sumFaces(vertices []r3.Vec, faces []mesh.Face, centre mesh.Plane) sideSums {
	var s sideSums
	var signed, unsigned float64 // six times the prisms of the faces that stay on one side
	var unpaired uint64
	for _, f := range faces {
		if collapsed(f) {
			s.collapsed++
			continue
		}
		p, q, r := scramble(f[0]), scramble(f[1]), scramble(f[2])
		unpaired += bits.RotateLeft64(p, 32)*(q-r) + bits.RotateLeft64(q, 32)*(r-p) + bits.RotateLeft64(r, 32)*(p-q)
		a, b, c := &vertices[f[0]], &vertices[f[1]], &vertices[f[2]]
		shadow := (b.Z-a.Z)*(c.X-a.X) - (b.X-a.X)*(c.Z-a.Z)
		ya, yb, yc := a.Y-centre.Offset, b.Y-centre.Offset, c.Y-centre.Offset
		prism := shadow * (ya + yb + yc)
		if (ya < 0) == (yb < 0) && (yb < 0) == (yc < 0) {
			signed += prism
			unsigned += math.Abs(prism)
			continue
		}
		s.volume += prism / 6
		// No more of the prism than this lies on either side of the plane.
		out, in := max(shadow*ya, shadow*yb, shadow*yc), -min(shadow*ya, shadow*yb, shadow*yc)
		if out+in > 0 {
			s.outward += out * out / (out + in)
			s.inward += in * in / (out + in)
		}
		if cut, ok := centre.Cut(r3.Triangle{*a, *b, *c}); ok {
			s.section = append(s.section, cut)
		}
	}
	s.volume += signed / 6
	s.outward += (unsigned + signed) / 12
	s.inward += (unsigned - signed) / 12
	s.unpaired = unpaired
	return s
}

// isSimpleLoop reports whether segments in a plane of constant y form one loop
// that neither crosses nor touches itself.
func isSimpleLoop(section []mesh.Segment, touch float64) bool {
	lines := mesh.Chain(section)
	if len(lines) != 1 || lines[0][0] != lines[0][len(lines[0])-1] {
		return false
	}
	// Sweep on a slant, since stems are often upright and keels level.
	type span struct {
		lo, hi float64
		index  int
	}
	distinct := lines[0][:1]
	for _, p := range lines[0] {
		if geom.Distance(p, distinct[len(distinct)-1]) > touch {
			distinct = append(distinct, p)
		}
	}
	loop := distinct.Segments()
	spans := make([]span, len(loop))
	for i, s := range loop {
		a, b := s[0].X+s[0].Z/math.Phi, s[1].X+s[1].Z/math.Phi
		spans[i] = span{min(a, b), max(a, b), i}
	}
	slices.SortFunc(spans, func(a, b span) int { return cmp.Compare(a.lo, b.lo) })
	work := sweepWork * len(loop)
	for i, a := range spans {
		for _, b := range spans[i+1:] {
			if b.lo > a.hi {
				break
			}
			steps := max(a.index-b.index, b.index-a.index)
			if work--; work < 0 || steps > 1 && steps < len(loop)-1 && meetInProfile(loop[a.index], loop[b.index]) {
				return false
			}
		}
	}
	return true
}

func meetInProfile(s, t mesh.Segment) bool {
	straddles := func(s, t mesh.Segment) bool {
		d := r3.Sub(s[1], s[0])
		return r3.Cross(d, r3.Sub(t[0], s[0])).Y*r3.Cross(d, r3.Sub(t[1], s[0])).Y <= 0
	}
	return straddles(s, t) && straddles(t, s)
}
