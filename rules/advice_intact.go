package rules

import (
	"context"
	"fmt"
	"slices"
)

// adviseFreeboard raises the points that are short. That adds nothing under
// water, so she floats as before and the shortfall itself is the answer.
func (f *further) adviseFreeboard(ctx context.Context, n int) ([]Advice, error) {
	o, err := f.plainFreeboard(ctx, n)
	if err != nil {
		return nil, err
	}
	return o.raiseInlet(), nil
}

func (o outcome) raiseInlet() []Advice {
	if o.short == nil || o.short.Height >= 0 {
		return nil
	}
	// Heights are measured vertically, and a boat is built up along her own z.
	upright := 1.0
	for _, c := range o.tried {
		upright = min(upright, c.Equilibrium.Plane.Normal.Z)
	}
	by := roundUp(-o.short.Height/upright, 1000)
	return []Advice{{Change: MoreFreeboard, Amount: by, Unit: "m", At: new(o.short.At), Text: fmt.Sprintf(
		"Raise the %s at %s by %s; other flooding points that are short need no more.", unplaced(o.short.Inlet), describePoint(o.short.At), millimetres(by))}}
}

// adviseHeel solves for a lower centre of gravity and for lower seats, neither
// below the keel; and where only the water's entry fails her, for more freeboard.
func (f *further) adviseHeel(ctx context.Context, n int, asBuilt test, try func(trial, context.Context, int) (outcome, error)) ([]Advice, error) {
	now, err := asBuilt(ctx, n)
	if err != nil {
		return nil, err
	}
	var gravity, seats float64
	lowerBy := func(by *float64, room float64, altered func(by float64) trial) func() error {
		return func() error {
			mm, err := leastStep(whole(1000*(room)), func(mm int) (bool, error) {
				o, err := try(altered(float64(mm)/1000), ctx, n)
				return o.met(), err
			})
			*by = float64(mm) / 1000
			return err
		}
	}
	err = together(
		lowerBy(&gravity, f.load.Centre().Z-f.boat.Vessel.Keel.Z, f.withLowerGravity),
		lowerBy(&seats, f.seat.Z-testLoadHeight-f.lowestSeat, f.withLowerSeats))
	var found []Advice
	if gravity > 0 {
		found = append(found, Advice{Change: LowerGravity, Amount: gravity, Unit: "m",
			Text: fmt.Sprintf("Lower the equipped boat's centre of gravity by %s.", millimetres(gravity))})
	}
	if seats > 0 {
		found = append(found, Advice{Change: LowerCrew, Amount: seats, Unit: "m", Text: fmt.Sprintf("Lower the seats by %s.", millimetres(seats))})
	}
	if now.Heel != nil && *now.Heel <= mostHeel {
		found = append(found, now.raiseInlet()...)
	}
	return found, err
}

// withLowerGravity lowers the masses, not the tanks, so that the centre of the
// whole equipped boat drops by the given distance.
func (t trial) withLowerGravity(by float64) trial {
	var kg float64
	for _, m := range t.load.Masses {
		kg += m.Kg
	}
	by *= t.load.Kg() / kg
	t.load.Masses = slices.Clone(t.load.Masses)
	for i := range t.load.Masses {
		t.load.Masses[i].At.Z -= by
	}
	return t
}

func (t trial) withLowerSeats(by float64) trial {
	t.seat.Z -= by
	return t
}
