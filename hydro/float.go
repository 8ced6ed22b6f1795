package hydro

import (
	"context"
	"errors"
	"math"
)

// mostTurns is how often her trim may give way and send her back the other way.
const mostTurns = 6

// Solve returns how the vessel lies in a case, free to sink, trim and heel.
//
// That is the first stable equilibrium that she meets when let go upright. If
// she could loll to either side, she lolls to starboard. She is Flooded if an
// inlet is under water there or anywhere on the way. Being capsized or sunk is
// a State, not an error.
func (v *Vessel) Solve(ctx context.Context, c Case) (Equilibrium, error) {
	s, err := newSolver(ctx, v, c)
	if err != nil {
		return Equilibrium{}, err
	}
	e, err := s.solve(s.float)
	if c.Swamping != nil && e.OnHerSide() {
		return Equilibrium{State: Capsized, Kg: s.kg}, nil
	}
	return e, err
}

// Float is [Vessel.Solve] for an intact vessel under a load.
func (v *Vessel) Float(ctx context.Context, load Load) (Equilibrium, error) {
	return v.Solve(ctx, Case{Load: load})
}

// FloatSwamped is [Vessel.Solve] for a vessel that is brim-full. She ends
// Afloat, Capsized or Sunk.
func (v *Vessel) FloatSwamped(ctx context.Context, load Load, swamping *Swamping) (Equilibrium, error) {
	if swamping == nil {
		return Equilibrium{}, errors.New("there is no description of the swamped vessel")
	}
	return v.Solve(ctx, Case{Load: load, Swamping: swamping})
}

// FloatAtHeel is [Vessel.Hold] for an intact vessel under a load.
func (v *Vessel) FloatAtHeel(ctx context.Context, load Load, heel Degrees) (Equilibrium, error) {
	return v.Hold(ctx, Case{Load: load}, heel)
}

// Hold returns how the vessel lies when she is brought from upright to a heel
// of up to 180° either way and held there, free to sink and trim. She is
// Capsized only if she pitch-poles. Heeling moments and levers play no part.
func (v *Vessel) Hold(ctx context.Context, c Case, heel Degrees) (Equilibrium, error) {
	if err := validateAngle("heel", heel, inverted); err != nil {
		return Equilibrium{}, err
	}
	s, err := newSolver(ctx, v, c)
	if err != nil {
		return Equilibrium{}, err
	}
	return s.solve(func() (Equilibrium, error) { return s.floatAtHeel(heel) })
}

// FloatAt returns how deep a vessel of the given mass floats when she is held
// at an attitude. With no centre of gravity to go by, Gravity is put at the
// centre of buoyancy, and GM and SolidGM are 0.
func (v *Vessel) FloatAt(ctx context.Context, kg float64, a Attitude) (Equilibrium, error) {
	if err := errors.Join(validateMass(kg), validateAngle("heel", a.Heel, inverted), validateAngle("trim", a.Trim, onEnd), v.validate()); err != nil {
		return Equilibrium{}, err
	}
	s, err := newSolver(ctx, v, Case{Load: Load{Masses: []Mass{{Kg: kg, At: v.Keel}}}})
	if err != nil {
		return Equilibrium{}, err
	}
	return s.solve(func() (Equilibrium, error) {
		p, err := s.sink(a, nil, nil)
		if err != nil {
			return Equilibrium{}, err
		}
		e := s.report(p, Afloat)
		e.Gravity, e.KG, e.GM, e.SolidGM = e.Centre, e.KB, 0, 0
		return e, nil
	})
}

// solve runs find, again with no short cuts if it fails to converge, and turns
// sinking and capsizing into states.
func (s *solver) solve(find func() (Equilibrium, error)) (Equilibrium, error) {
	if s.sinks() {
		return Equilibrium{State: Sunk, Kg: s.kg}, nil
	}
	e, err := find()
	if errors.Is(err, ErrNotConverged) {
		s.careful = true
		e, err = find()
	}
	if errors.Is(err, errCapsized) {
		return Equilibrium{State: Capsized, Kg: s.kg}, nil
	}
	return e, err
}

func (s *solver) float() (Equilibrium, error) {
	p, err := s.upright(rough)
	if err != nil {
		return Equilibrium{}, err
	}
	state := Afloat
	for range mostTurns {
		way, err := s.heelFrom(p)
		if err != nil {
			return Equilibrium{}, err
		}
		if state == Afloat {
			if state, err = s.stateAfter(way); err != nil {
				return Equilibrium{}, err
			}
		}
		p = way.last()
		if s.verify(p) == nil && s.unbalanced(p) <= leverTolerance*s.vessel.Length {
			return s.report(p, state), nil
		}
		// Her trim gave way, and the new one heels her back.
		if p, err = s.settle(p.Heel, p, exact); err != nil {
			return Equilibrium{}, err
		}
	}
	// Spilling water and a heeling moment both do work, so with either she may
	// go round this loop for ever. A lever so far out is no matter of rounding.
	if (s.swamping != nil || s.lever != 0 || s.varying != nil) && s.unbalanced(p) > 100*leverTolerance*s.vessel.Length {
		return Equilibrium{}, errCapsized
	}
	return Equilibrium{}, s.failure(p)
}

// unbalanced returns the size of the lever that still heels her on p's very plane.
func (s *solver) unbalanced(p *position) float64 {
	lever, _ := s.heeling(p.Heel)
	return math.Abs(p.heelLever - lever)
}

// heelFrom lets her go at start, and returns the track that she follows until
// the heeling lever is first overcome, or errCapsized if it never is.
func (s *solver) heelFrom(start *position) (*track, error) {
	resisting := func(p *position) sample {
		value, rate := s.resisting(p)
		return sample{X: float64(p.Heel), Y: value, Slope: rate, At: p}
	}
	var beside []*position
	side, from, err := s.release(resisting(start), heelAim, func(heel float64, near *position) (sample, error) {
		p, err := s.settle(Degrees(heel), near, exact)
		if err != nil {
			return sample{}, err
		}
		beside = append(beside, p)
		return resisting(p), nil
	})
	if err != nil {
		return nil, err
	}
	if side == 0 {
		return newTrack(s.withOneSidedGM(start, beside), 1), nil
	}
	t, g := newTrack(from.At, side), s.resistingGauge(side)
	search := s.searchFor(t, g, rough)
	for i := range mostStrides {
		a := t.sample(g, t.positions[i])
		if a.At == t.last() {
			next := a.X + search.Stride(a, s.strides.inHeel(a.At.Heel))
			if err := s.extend(t, min(next, almostOnEnd), rough); err != nil {
				return nil, err
			}
		}
		if a.At == t.last() {
			return nil, errCapsized
		}
		root, found, err := search.Rise(a, t.sample(g, t.positions[i+1]))
		if err != nil {
			return nil, err
		}
		if found {
			return t.upTo(root.At), nil
		}
	}
	return nil, s.failure(t.last())
}

func (s *solver) floatAtHeel(heel Degrees) (Equilibrium, error) {
	start, err := s.upright(rough)
	if err != nil {
		return Equilibrium{}, err
	}
	t, x := newTrack(start, sideOf(heel)), math.Abs(float64(heel))
	if err := s.extendBy(t, x, s.strides.curve, rough); err != nil {
		return Equilibrium{}, err
	}
	p, err := s.at(t, x)
	if err != nil {
		return Equilibrium{}, err
	}
	state, err := s.stateAfter(t.upTo(p))
	if err != nil {
		return Equilibrium{}, err
	}
	return s.report(p, state), nil
}

// stateAfter returns Flooded if water enters anywhere on her way, and otherwise Afloat.
func (s *solver) stateAfter(way *track) (State, error) {
	if c, ok := s.vessel.Clearance(way.last().plane); !ok || s.swamping != nil {
		return Afloat, nil
	} else if c.Height < 0 {
		return Flooded, nil
	}
	entry, err := s.flooding(way)
	if entry == nil || err != nil {
		return Afloat, err
	}
	// A rough position may have dipped an inlet that is really just clear.
	for i, p := range way.positions {
		if way.positions[i], err = s.at(way, way.x(p)); err != nil {
			return Afloat, err
		}
	}
	if entry, err = s.flooding(way); entry == nil {
		return Afloat, err
	}
	return Flooded, err
}

// sideOf returns -1 for a heel to port, and otherwise +1.
func sideOf(heel Degrees) float64 {
	if heel < 0 {
		return -1
	}
	return 1
}
