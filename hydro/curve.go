package hydro

import (
	"context"
	"errors"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
)

// inverted is the heel at which she is upside down, in degrees.
const inverted = 180

// Curve is a curve of righting levers, and what follows from it.
//
// Its angles are found on the whole curve from upright to 180°, whichever rows
// were asked for, and on the side of those rows: starboard if they are on
// both. They have that side's sign, and are nil if there is no such thing.
type Curve struct {
	// Rows has one lever for each heel asked for, in the same order. It is empty
	// if she is Sunk, and leaves out the heels at which she has pitch-poled.
	Rows []Lever
	Sunk bool

	FloodAngle     *Degrees   // where water first enters
	FloodPoint     *Clearance // the point at which it does
	DeckEdgeAngle  *Degrees   // where the deck edge first goes under
	LiftOutAngle   *Degrees   // where a hull of a multihull first leaves the water
	PitchPoleAngle *Degrees   // past which she has no stable trim, so that the curve ends

	// The range of stability starts where GZ first rights her, within 90°, which
	// for a vessel that lolls is her angle of loll on this side. It ends at
	// VanishingAngle, which is nil if it lasts as far as the curve does.
	VanishingAngle *Degrees
	MaxGZHeel      *Degrees // of the greatest lever in that range; nil if there is no range
	MaxGZ          float64  // the size of that lever, m
	Area           float64  // under the curve over that range, m·rad
}

// Lever is one point of a [Curve].
type Lever struct {
	Heel, Trim Degrees
	GZ         float64 // (G − B)·port, m: it rights her when it has the sign of Heel
	Area       float64 // under the curve from upright, m·rad; positive on either side where GZ rights her
	Flooded    bool    // whether water has entered, at this heel or on the way to it
	Heeling    float64 // the case's heeling lever at this heel, m, positive to starboard
}

// GZ is [Vessel.Levers] for an intact vessel under a load.
func (v *Vessel) GZ(ctx context.Context, load Load, heels []Degrees) (*Curve, error) {
	return v.Levers(ctx, Case{Load: load}, heels)
}

// Levers returns the righting levers at heels of up to 180° either way, free
// to sink and trim. Heeling moments and levers play no part in them. Past the
// flooding angle the figures are as if no water entered.
//
// The work is done in parallel, and the result does not depend on how many
// cores share it.
func (v *Vessel) Levers(ctx context.Context, c Case, heels []Degrees) (*Curve, error) {
	if err := validateHeels(heels); err != nil {
		return nil, err
	}
	s, err := newSolver(ctx, v, c)
	if err != nil {
		return nil, err
	}
	return s.curve(heels)
}

func validateHeels(heels []Degrees) error {
	for _, heel := range heels {
		if err := validateAngle("heel", heel, inverted); err != nil {
			return err
		}
	}
	return nil
}

func (s *solver) curve(heels []Degrees) (*Curve, error) {
	if s.sinks() {
		return &Curve{Sunk: true}, nil
	}
	reach := reachOf(heels)
	side := 1.0
	if reach.starboard == 0 && reach.port > 0 {
		side, reach.port = -1, inverted
	} else {
		reach.starboard = inverted
	}
	w, err := s.sweep(reach)
	if errors.Is(err, errCapsized) {
		return &Curve{PitchPoleAngle: new(Degrees)}, nil
	} else if err != nil {
		return nil, err
	}
	c := &Curve{}
	if err := s.describe(c, w.towards(side)); err != nil {
		return nil, err
	}
	rows, err := s.levers(w, heels)
	for _, row := range rows {
		if row != nil {
			c.Rows = append(c.Rows, *row)
		}
	}
	if err != nil {
		return nil, err
	}
	return c, nil
}

// describe fills in all of the curve but its rows, and what it has already.
func (s *solver) describe(c *Curve, b *branch) error {
	if b.ended {
		c.PitchPoleAngle = heelOf(b.last())
	}
	if c.FloodAngle = heelOf(b.flooding); b.flooding != nil {
		point, _ := s.vessel.Clearance(b.flooding.plane)
		c.FloodPoint = &point
	}
	parts := []func(*solver, *Curve, *branch) error{(*solver).findDeckEdge}
	if c.MaxGZHeel == nil {
		parts = append(parts, (*solver).findRange)
	}
	if c.LiftOutAngle == nil {
		parts = append(parts, (*solver).findLiftOut)
	}
	return s.each(len(parts), func(s *solver, i int) error {
		return s.unbroken(b.track, parts[i](s, c, b))
	})
}

func heelOf(p *position) *Degrees {
	if p == nil {
		return nil
	}
	return new(p.Heel)
}

func (s *solver) findDeckEdge(c *Curve, b *branch) error {
	if len(s.vessel.DeckEdge) == 0 {
		return nil
	}
	p, err := s.firstRise(b.track, depthGauge(func(p *position) r3.Vec { return lowestEnd(s.vessel.DeckEdge, p.up) }))
	c.DeckEdgeAngle = heelOf(p)
	return err
}

func (s *solver) findLiftOut(c *Curve, b *branch) error {
	t := b.track
	for _, hull := range s.vessel.Hulls {
		keel := keelGauge(hull)
		if height, _ := keel.read(t.positions[0]); height >= 0 {
			continue // a float that is clear when she is upright has no water to leave
		}
		p, err := s.firstRise(t, keel)
		if err != nil {
			return err
		}
		if p != nil {
			c.LiftOutAngle, t = heelOf(p), t.upTo(p)
		}
	}
	return nil
}

// reachOf returns how far the heels go to each side.
func reachOf(heels []Degrees) sides[float64] {
	if len(heels) == 0 {
		return sides[float64]{}
	}
	return sides[float64]{starboard: max(0, float64(slices.Max(heels))), port: max(0, -float64(slices.Min(heels)))}
}
