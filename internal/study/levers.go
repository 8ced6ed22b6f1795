package study

import (
	"context"
	"slices"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/render"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// findLevers finds a curve for each intact heel test, and for the equipped boat.
func findLevers(ctx context.Context, s *render.Subject) error {
	vessel := &s.Boat.Vessel
	add := func(test *rules.Condition, load hydro.Load, toPort bool) error {
		rest, err := vessel.Float(ctx, load)
		if err != nil {
			return err
		}
		curve, err := vessel.GZ(ctx, load, heels(toPort))
		s.Stability = append(s.Stability, render.Stability{Test: test, Curve: curve, Rest: rest})
		return err
	}
	if r := s.Rating; r != nil {
		vessel = &r.Boat.Vessel
		for _, id := range []rules.ID{rules.HeelLoaded, rules.HeelLight} {
			for i, c := range r.Conditions {
				if c.Criterion != id {
					continue
				}
				if err := add(&r.Conditions[i], centred(c, vessel.Keel.Y), c.Moment < 0); err != nil {
					return err
				}
			}
		}
	}
	if load, unknown := s.Boat.Load(); unknown == nil {
		const level = 1e-4 // of L: G is off centre by no more than the centreplane is in doubt
		return add(nil, load, load.Centre().Y-vessel.Keel.Y > level*vessel.Length)
	}
	return nil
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
	const fineUpTo, inverted = 40, 180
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
