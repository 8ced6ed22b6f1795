package hydro

import (
	"context"
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r3"
)

// Righting is one side of a curve of righting levers, kept so that anything can
// be solved on it later. Its heels and levers have the signs of a [Curve]. It is
// safe for concurrent use.
type Righting struct {
	// Curve has no rows. If she is Sunk, or pitch-poles upright, no method may be called.
	Curve
	// End is the last heel of the curve: 180°, unless she pitch-poles.
	End Degrees

	solver *solver
	branch *branch
}

// Righting returns her curve to starboard if sign is positive, and to port if
// it is negative, as [Vessel.Levers] finds it.
func (v *Vessel) Righting(ctx context.Context, c Case, sign float64) (*Righting, error) {
	r, err := v.StableRange(ctx, c, sign)
	if err != nil {
		return nil, err
	}
	return r.Righting(ctx)
}

// from returns a solver of the caller's own, and the track onward from a heel.
func (r *Righting) from(ctx context.Context, heel Degrees) (*solver, *track, error) {
	b := r.branch
	if b == nil || !(b.side*float64(heel) >= 0 && math.Abs(float64(heel)) <= math.Abs(float64(r.End))) {
		return nil, nil, fmt.Errorf("a heel of %g° is not on this curve, which runs from 0° to %g°", float64(heel), float64(r.End))
	}
	s := *r.solver
	s.ctx = ctx
	p, err := s.at(b.track, math.Abs(float64(heel)))
	if err != nil {
		return nil, nil, s.unbroken(b.track, err)
	}
	return &s, b.from(p), nil
}

// At returns the lever at a heel from upright to End.
func (r *Righting) At(ctx context.Context, heel Degrees) (Lever, error) {
	s, t, err := r.from(ctx, heel)
	if err != nil {
		return Lever{}, err
	}
	return s.leverAt(r.branch, t.positions[0]), nil
}

// Greatest returns the lever that rights her most between two heels, the lesser first.
func (r *Righting) Greatest(ctx context.Context, from, to Degrees) (Lever, error) {
	s, t, err := r.from(ctx, from)
	if err != nil {
		return Lever{}, err
	}
	_, rest, err := r.from(ctx, to)
	if err != nil {
		return Lever{}, err
	}
	peak, err := s.peak(t.upTo(rest.positions[0]), leverGauge(t.side))
	if err != nil {
		return Lever{}, s.unbroken(t, err)
	}
	return s.leverAt(r.branch, peak.At), nil
}

// Overcome returns the first heel, from a given one on, at which GZ falls short
// of a heeling lever like that of a [Case]. It is nil if that never happens.
func (r *Righting) Overcome(ctx context.Context, from Degrees, lever func(heel Degrees) float64) (*Degrees, error) {
	s, t, err := r.from(ctx, from)
	if err != nil {
		return nil, err
	}
	s.lever, s.varying = 0, lever
	p, err := s.firstRise(t, s.resistingGauge(-t.side))
	return heelOf(p), s.unbroken(t, err)
}

// DeckEdgeAt returns the first heel at which the lowest point of the deck edge
// is down to a height above the water, in m. It is nil if that never happens.
func (r *Righting) DeckEdgeAt(ctx context.Context, height float64) (*Degrees, error) {
	s, t, err := r.from(ctx, 0)
	if err != nil || len(s.vessel.DeckEdge) == 0 {
		return nil, err
	}
	depth := depthGauge(func(p *position) r3.Vec { return lowestEnd(s.vessel.DeckEdge, p.up) })
	p, err := s.firstRise(t, gauge{read: func(p *position) (float64, float64) {
		value, rate := depth.read(p)
		return value + height, rate
	}})
	return heelOf(p), s.unbroken(t, err)
}
