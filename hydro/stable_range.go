package hydro

import (
	"context"
	"errors"
	"slices"
)

// StableRange is the start of a curve of righting levers, followed no further
// than its figures need. They are exactly those of the whole [Curve]. It is safe
// for concurrent use.
type StableRange struct {
	MaxGZ                   float64
	MaxGZHeel, LiftOutAngle *Degrees
	// Lost says that she has no curve: she sinks, or pitch-poles upright.
	Lost bool

	found  Curve
	solver *solver
	track  *track
	whole  *Righting // if nothing less would do
}

// StableRange is like [Vessel.Righting], and quicker if she capsizes well short of 180°.
func (v *Vessel) StableRange(ctx context.Context, c Case, sign float64) (*StableRange, error) {
	s, err := newSolver(ctx, v, c)
	if err != nil {
		return nil, err
	}
	if s.sinks() {
		return &StableRange{Lost: true, whole: &Righting{Curve: Curve{Sunk: true}}}, nil
	}
	upright, err := s.upright(exact)
	if errors.Is(err, errCapsized) {
		return &StableRange{Lost: true, whole: &Righting{Curve: Curve{PitchPoleAngle: new(Degrees)}}}, nil
	} else if err != nil {
		return nil, err
	}
	r := &StableRange{solver: s, track: newTrack(upright, sideOf(Degrees(sign)))}
	if settled, err := r.follow(); err != nil {
		return nil, err
	} else if !settled {
		if r.whole, err = r.Righting(ctx); err != nil {
			return nil, err
		}
		r.found, r.Lost = r.whole.Curve, r.whole.End == 0
	}
	r.MaxGZ, r.MaxGZHeel, r.LiftOutAngle = r.found.MaxGZ, r.found.MaxGZHeel, r.found.LiftOutAngle
	return r, nil
}

// follow heels her until GZ no longer rights her, and reports whether the rest
// of the curve could change no figure. Only then does it keep what it found.
func (r *StableRange) follow() (settled bool, _ error) {
	s, t := r.solver, r.track
	for x, righted := s.strides.curve, false; ; x += s.strides.curve {
		if err := s.extend(t, x, exact); err != nil || t.ended || x >= inverted-s.strides.curve {
			return false, err
		}
		lever := t.side * t.last().righting.value
		if righted && lever < 0 {
			break
		}
		righted = righted || lever > 0
	}
	var c Curve
	b := s.branchOf(t)
	if err := s.findRange(&c, b); err != nil || c.VanishingAngle == nil || *c.MaxGZHeel == 0 {
		return false, s.unbroken(t, err) // at no heel, the peak is that of a list: she may yet loll
	}
	if err := s.findLiftOut(&c, b); err != nil {
		return false, s.unbroken(t, err)
	}
	r.found = c
	return c.LiftOutAngle != nil || len(s.vessel.Hulls) == 0, nil
}

// Righting carries the curve on to its end.
func (r *StableRange) Righting(ctx context.Context) (_ *Righting, err error) {
	if r.whole != nil {
		return r.whole, nil
	}
	s, t := *r.solver, *r.track
	s.ctx, t.positions = ctx, slices.Clone(t.positions)
	whole := &Righting{Curve: r.found, solver: &s}
	if whole.branch, err = s.branch(&t, inverted); err != nil {
		return nil, err
	}
	whole.End = t.last().Heel
	return whole, s.describe(&whole.Curve, whole.branch)
}
