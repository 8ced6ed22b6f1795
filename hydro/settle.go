package hydro

import (
	"math"

	"github.com/plimsoll-hull/plimsoll/hydro/internal/roots"
)

// sample is a position, seen as a point of some function of heel or trim.
type sample = roots.Point[*position]

// newtonSteps is more than Newton's method needs when it is going to succeed.
const newtonSteps = 8

// accuracy says how well a position must be balanced.
type accuracy int

const (
	exact accuracy = iota
	// rough will do on the way to an equilibrium: the model's GZ is then good
	// to a small share of what is still out of balance in heel.
	rough
)

// upright returns the position at no heel, free to sink and trim.
func (s *solver) upright(want accuracy) (*position, error) {
	// Newton's method in trim needs a waterplane that is about right.
	level, err := s.sink(Attitude{}, nil, func(p *position) bool { return math.Abs(p.excess) < 0.1 })
	if err != nil {
		return nil, err
	}
	// A swamped vessel has a kink at level trim, which may be stable on one side only.
	if s.swamping == nil && !s.careful {
		if p := s.newton(level, level.Trim, want); p != nil {
			return p, nil
		}
	}
	return s.seekTrim(0, level)
}

// settle returns the position at a heel, free to sink and trim, that she
// reaches from a position near it.
func (s *solver) settle(heel Degrees, from *position, want accuracy) (*position, error) {
	most := Degrees(s.strides.inTrim(from.Trim))
	trim := min(max(from.trimAt(heel), from.Trim-most), from.Trim+most)
	a := Attitude{Heel: heel, Trim: trim}
	f := frameOf(a)
	return s.settleAt(a, f, from.offsetAt(a, f.up), from, want)
}

// settleAt is settle with the first guess given.
func (s *solver) settleAt(a Attitude, f frame, offset float64, from *position, want accuracy) (*position, error) {
	if err := s.ctx.Err(); err != nil {
		return nil, err
	}
	if !s.careful {
		if p := s.newton(s.evaluate(a, f, offset, from), from.Trim, want); p != nil {
			return p, nil
		}
	}
	return s.seekTrim(a.Heel, from)
}

// newton balances sinkage and trim together at p's heel. It returns nil if she
// is unstable in trim on the way, or strays so far from the trim that she had
// that it might land on another equilibrium than the one she would reach.
func (s *solver) newton(p *position, had Degrees, want accuracy) *position {
	most := 2 * s.strides.inTrim(had)
	for range newtonSteps {
		a := Attitude{Heel: p.Heel, Trim: p.trimAt(p.Heel)}
		if !(p.sinkRate > 0 && p.pitching.pitch > 0 && math.Abs(float64(a.Trim-had)) <= most && math.Abs(float64(a.Trim)) < almostOnEnd) {
			return nil
		}
		if s.isBalanced(p) || want == rough && s.isRoughlyBalanced(p) {
			return p
		}
		f := frameOf(a)
		p = s.evaluate(a, f, p.offsetAt(a, f.up), p)
	}
	return nil
}

func (s *solver) isBalanced(p *position) bool {
	return math.Abs(p.excess) <= volumeAim && math.Abs(p.trimLever) <= trimAim*s.vessel.Length
}

// isRoughlyBalanced judges the model's error by the share of the displacement
// that sinking and trimming would still move. It is of second order in that.
func (s *solver) isRoughlyBalanced(p *position) bool {
	const mostMoved, mostError = 0.05, 0.02
	moved := math.Abs(p.excess) + p.sinkRate*math.Abs(p.trimming.value)*radiansPerDegree*s.vessel.Length/4
	resisting, _ := s.resisting(p)
	unbalanced := math.Abs(resisting) - leverTolerance*s.vessel.Length
	return moved < mostMoved && s.bounds.Size().Y*moved*moved < mostError*unbalanced
}

// sink returns the position at an attitude where buoyancy balances weight, or
// the first on the way there that will do. Near and willDo may be nil. Buoyancy
// never falls as she sinks, so a bracket always finds it.
func (s *solver) sink(a Attitude, near *position, willDo func(*position) bool) (*position, error) {
	if err := s.ctx.Err(); err != nil {
		return nil, err
	}
	f := frameOf(a)
	lo, hi := spanAlong(s.bounds, f.up)
	var guess float64
	if near != nil {
		guess = near.offsetAt(a, f.up)
	} else {
		guess = lo + (hi-lo)*s.likelyDepth()
	}
	margin := (hi - lo) / 100 // for a skin, or a flat deck awash
	p, early := near, false
	roots.Monotone(func(offset float64) (excess, slope float64) {
		p = s.evaluate(a, f, offset, p)
		if early = willDo != nil && willDo(p); early {
			return 0, 0
		}
		return p.excess, p.sinkRate
	}, guess, lo-margin, hi+margin, volumeAim)
	if !early && !(math.Abs(p.excess) <= volumeTolerance) {
		return nil, s.failure(p)
	}
	return p, nil
}

// showsTrim reports whether p is sunk well enough to show which way she trims:
// the buoyancy still to come could not change that, wherever it came.
func (s *solver) showsTrim(p *position) bool {
	length, lever := s.vessel.Length, math.Abs(p.pitching.value)
	return !s.careful && lever > leverTolerance*length && math.Abs(p.excess) < min(0.05, lever/length/2)
}

// likelyDepth guesses the share of her depth that is under water.
func (s *solver) likelyDepth() float64 {
	if s.swamping != nil {
		return 0.9
	}
	// Volume grows as the draft on a box and as its square on a V.
	return math.Pow(s.kg/s.vessel.Density/s.vessel.Hull.Volume(), 0.7)
}

// seekTrim holds her at a heel, lets go of the trim that she had, and returns
// the first stable equilibrium that she meets, or errCapsized if she pitch-poles.
func (s *solver) seekTrim(heel Degrees, from *position) (*position, error) {
	at := func(trim float64, near *position) (sample, error) {
		p, err := s.sink(Attitude{Heel: heel, Trim: Degrees(trim)}, near, s.showsTrim)
		if err != nil {
			return sample{}, err
		}
		return sample{X: trim, Y: p.pitching.value, Slope: p.pitching.pitch, At: p}, nil
	}
	start, err := at(float64(from.Trim), from)
	if err != nil {
		return nil, err
	}
	side, a, err := s.release(start, trimAim, at)
	if side == 0 || err != nil {
		return start.At, err
	}
	search := roots.Search[*position]{
		Tolerance: trimAim * s.vessel.Length, Resolution: resolution,
		Eval: func(x float64, a, b sample) (sample, error) {
			p, err := at(side*x, nearer(x, a, b))
			return p.Facing(side), err
		},
	}
	a = a.Facing(side)
	for range mostStrides {
		if a.X >= almostOnEnd {
			return nil, errCapsized
		}
		b, err := search.Eval(min(a.X+search.Stride(a, s.strides.inTrim(a.At.Trim)), almostOnEnd), a, a)
		if err != nil {
			return nil, err
		}
		root, found, err := search.Rise(a, b)
		if err != nil {
			return nil, err
		}
		if found {
			return root.At, s.verify(root.At)
		}
		a = b
	}
	return nil, s.failure(a.At)
}

func nearer(x float64, a, b sample) *position {
	if math.Abs(x-a.X) <= math.Abs(x-b.X) {
		return a.At
	}
	return b.At
}
