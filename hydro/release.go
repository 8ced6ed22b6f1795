package hydro

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
)

const (
	// nudge is the angle by which a balance is tried for stability, in degrees.
	// The slope alone will not do: at a kink there are two.
	nudge = resolution / 2
	// neutral is the change in a lever, as a share of L, that is mere rounding.
	neutral = 1e-13
	// lopsided is the lever, as a share of the largest coordinate, that comes
	// of storing a symmetric hull in float32: some ten times its rounding.
	lopsided = 1e-6
	// widestRounding is the angle, in degrees, beyond which such a lever is no
	// longer mere rounding beside the instability.
	widestRounding = 1
)

// release lets her go at start, a sample of the lever that resists heel or
// trim. It returns the side to which she moves, or 0 if she rests there, and a
// sample from which to follow her. Where she could fall either way, she falls
// to starboard or by the bow.
func (s *solver) release(start sample, aim float64, at func(angle float64, near *position) (sample, error)) (side float64, from sample, err error) {
	length := s.vessel.Length
	if math.Abs(start.Y) <= aim*length {
		for _, side := range [...]float64{1, -1} {
			p, err := at(start.X+side*nudge, start.At)
			if err != nil || side*(p.Y-start.Y) < -neutral*length {
				return side, p, err
			}
		}
		return 0, start, nil
	}
	if start.Y < 0 {
		return 1, start, nil
	}
	if past, ok := s.pastRounding(start); ok {
		if p, err := at(past, start.At); err != nil || p.Y < 0 {
			return 1, p, err
		}
	}
	return -1, start, nil
}

// withOneSidedGM returns p, or a copy with the lesser GM of the positions a nudge
// to each side if that is plainly another. Where the water lies on a level
// face, such as the top of foam flush with a rim, p's own waterplane is one
// that she loses at the slightest heel.
func (s *solver) withOneSidedGM(p *position, beside []*position) *position {
	// A nudge changes a smooth GM by far less than this share of L.
	const plainly = 1e-3
	least := slices.MinFunc(beside, func(a, b *position) int { return cmp.Compare(a.gm, b.gm) })
	if math.Abs(least.gm-p.gm) <= plainly*s.vessel.Length {
		return p
	}
	kinked := *p
	kinked.gm, kinked.freeSurface = least.gm, least.freeSurface
	return &kinked
}

// pastRounding reports whether p, which is unstable, is pushed back only by the
// rounding of the mesh, and if so returns an angle safely past that push.
func (s *solver) pastRounding(p sample) (angle float64, ok bool) {
	beyond := 2 * p.Y / -p.Slope
	return p.X + beyond + nudge, p.Y > 0 && p.Y <= lopsided*s.extent() && beyond > 0 && beyond < widestRounding
}

// extent returns the distance from the origin to which the hull's coordinates
// run, and at least her length.
func (s *solver) extent() float64 {
	return max(s.vessel.Length, r3.Norm(s.bounds.Min), r3.Norm(s.bounds.Max))
}
