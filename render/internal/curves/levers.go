package curves

import (
	"context"
	"slices"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/rules"
)

const inverted = 180 // degrees of heel

// Stability is the curve of righting levers for one loading.
type Stability struct {
	// Test is the heel test that the loading belongs to, or nil for the equipped
	// boat without people.
	Test *rules.Condition
	// Curve is for heels that grow from upright to one side, with any test load
	// on the centreplane.
	Curve *hydro.Curve
	// Rest is how she lies under that same load, with no heeling moment.
	Rest hydro.Equilibrium
}

// Levers returns a curve for each intact heel test, and for the equipped boat
// if her centre of gravity is known.
func (s Study) Levers(ctx context.Context) ([]Stability, error) {
	var all []Stability
	vessel := &s.Boat.Vessel
	add := func(test *rules.Condition, load hydro.Load, toPort bool) error {
		rest, err := vessel.Float(ctx, load)
		if err != nil {
			return err
		}
		curve, err := vessel.GZ(ctx, load, heels(toPort))
		all = append(all, Stability{Test: test, Curve: curve, Rest: rest})
		return err
	}
	for _, c := range s.Conditions(rules.HeelLoaded, rules.HeelLight) {
		if err := add(&c, centred(c, vessel.Keel.Y), c.Moment < 0); err != nil {
			return nil, err
		}
	}
	if load, unknown := s.Boat.Load(); unknown == nil {
		toPort, err := portIsWorse(ctx, vessel, load)
		if err == nil {
			err = add(nil, load, toPort)
		}
		return all, err
	}
	return all, nil
}

// Conditions returns those of the rating that belong to each criterion in turn.
func (s Study) Conditions(ids ...rules.ID) []rules.Condition {
	if s.Rating == nil {
		return nil
	}
	var found []rules.Condition
	for _, id := range ids {
		for _, c := range s.Rating.Conditions {
			if c.Criterion == id {
				found = append(found, c)
			}
		}
	}
	return found
}

// portIsWorse reports whether she floods sooner to port or, if both sides are
// alike in that, lists to port.
func portIsWorse(ctx context.Context, v *hydro.Vessel, load hydro.Load) (bool, error) {
	const (
		alike = 0.1  // degrees, the last place that a chart gives
		level = 1e-4 // of L: G is off centre by no more than the centreplane is in doubt
	)
	floodsAt := [2]hydro.Degrees{inverted, inverted}
	for i, side := range []hydro.Degrees{1, -1} {
		curve, err := v.GZ(ctx, load, []hydro.Degrees{side * inverted})
		if err != nil {
			return false, err
		}
		if curve.FloodAngle != nil {
			floodsAt[i] = side * *curve.FloodAngle
		}
	}
	if sooner := floodsAt[0] - floodsAt[1]; max(sooner, -sooner) > alike {
		return sooner > 0, nil
	}
	return load.Centre().Y-v.Keel.Y > level*v.Length, nil
}

// centred returns a test's load with nothing to heel her: the people on the
// centreplane, and no moment.
func centred(c rules.Condition, centreplane float64) hydro.Load {
	load := hydro.Load{Masses: slices.Clone(c.Load.Masses), Tanks: c.Load.Tanks}
	for _, m := range c.TestLoad {
		if i := slices.Index(load.Masses, m); i >= 0 {
			load.Masses[i].At.Y = centreplane
		}
	}
	return load
}

// heels are close together at first, where a multihull's curve peaks and the
// tests are decided.
func heels(toPort bool) []hydro.Degrees {
	const fineUpTo = 40
	var list []hydro.Degrees
	for heel := hydro.Degrees(0); heel <= inverted; heel++ {
		if heel > fineUpTo {
			heel++
		}
		if toPort {
			list = append(list, 0-heel)
		} else {
			list = append(list, heel)
		}
	}
	return list
}
