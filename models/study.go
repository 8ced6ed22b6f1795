package models

import (
	"context"
	"math"

	"github.com/plimsoll-hull/plimsoll/hydro"
)

// Study is one boat in one condition. It solves each thing when it is first
// asked, and only once. It is safe for concurrent use.
type Study struct {
	Boat      *Boat
	Condition Condition

	vessel  *hydro.Vessel
	aboard  contents
	load    hydro.Load
	unknown error // why there is no load

	equilibrium once[hydro.Equilibrium]
	upright     memo[hydro.Degrees, hydro.Equilibrium]
	curves      memo[Side, *hydro.Curve]
	stable      memo[Side, *hydro.StableRange]
	righting    memo[Side, *hydro.Righting]
}

// Side is a side of a boat, as the sign of a heel towards it.
type Side float64

// The two sides.
const (
	Starboard Side = 1
	Port      Side = -1
)

func (s Side) String() string {
	if s < 0 {
		return "port"
	}
	return "starboard"
}

// Study returns the boat in a condition. It solves nothing yet.
func (b *Boat) Study(c Condition) *Study {
	s := &Study{Boat: b, Condition: c, vessel: b.vesselIn(c), aboard: b.contentsIn(c)}
	s.load, s.unknown = s.assemble()
	return s
}

// hydroCase returns the condition as package hydro takes it.
func (s *Study) hydroCase(ctx context.Context) (hydro.Case, error) {
	c := hydro.Case{Load: s.load, Lever: s.Condition.Lever}
	if s.unknown != nil {
		return c, s.unknown
	}
	flooded, err := s.Boat.flood(ctx, s.Condition)
	for _, space := range flooded {
		c.Flooded = append(c.Flooded, space.lost...)
	}
	if err != nil || !s.Condition.Swamped {
		return c, err
	}
	swamped := s.Condition.Flotation
	if swamped == nil {
		if swamped, err = s.Boat.EquippedAs(s.Condition).Swamp(ctx); err != nil {
			return c, err
		}
	}
	c.Swamping = &swamped.Swamping
	return c, nil
}

// Equilibrium returns how she lies, free to sink, trim and heel.
func (s *Study) Equilibrium(ctx context.Context) (hydro.Equilibrium, error) {
	return s.equilibrium.get(func() (hydro.Equilibrium, error) {
		c, err := s.hydroCase(ctx)
		if err != nil {
			return hydro.Equilibrium{}, err
		}
		return s.vessel.Solve(ctx, c)
	})
}

// Upright returns how she lies when held at no heel: free to trim or, if she is
// intact and only her centre of gravity is unknown, at the given trim.
func (s *Study) Upright(ctx context.Context, trim hydro.Degrees) (hydro.Equilibrium, error) {
	if s.unknown == nil {
		trim = 0
	}
	return s.upright.get(trim, 2, func() (hydro.Equilibrium, error) {
		if s.unknown != nil && s.Kg() > 0 && !s.Condition.Swamped && len(s.Condition.Flooded) == 0 {
			return s.vessel.FloatAt(ctx, s.Kg(), hydro.Attitude{Trim: trim})
		}
		return s.heldAt(ctx, 0)
	})
}

// heldAt returns how she lies when held at a heel, free to sink and trim.
func (s *Study) heldAt(ctx context.Context, heel hydro.Degrees) (hydro.Equilibrium, error) {
	c, err := s.hydroCase(ctx)
	if err != nil {
		return hydro.Equilibrium{}, err
	}
	return s.vessel.Hold(ctx, c, heel)
}

// Levers returns her righting levers at the given heels. They are not kept.
func (s *Study) Levers(ctx context.Context, heels []hydro.Degrees) (*hydro.Curve, error) {
	c, err := s.hydroCase(ctx)
	if err != nil {
		return nil, err
	}
	return s.vessel.Levers(ctx, c, heels)
}

// Curve returns her righting levers from upright to 180° on one side: at every
// degree up to 40°, where a multihull's curve peaks and tests are decided, and
// at every second one beyond. The caller must not change it.
func (s *Study) Curve(ctx context.Context, side Side) (*hydro.Curve, error) {
	return s.curves.get(side, 2, func() (*hydro.Curve, error) {
		var heels []hydro.Degrees
		for heel := 0; heel <= 180; heel++ {
			if heel <= 40 || heel%2 == 0 {
				heels = append(heels, hydro.Degrees(heel*int(side)))
			}
		}
		return s.Levers(ctx, heels)
	})
}

// StableRange returns the start of her curve to one side, which is quicker than the whole.
func (s *Study) StableRange(ctx context.Context, side Side) (*hydro.StableRange, error) {
	return s.stable.get(side, 2, func() (*hydro.StableRange, error) {
		c, err := s.hydroCase(ctx)
		if err != nil {
			return nil, err
		}
		return s.vessel.StableRange(ctx, c, float64(side))
	})
}

// Righting returns her curve to one side, on which any lever, area or angle can be solved.
func (s *Study) Righting(ctx context.Context, side Side) (*hydro.Righting, error) {
	return s.righting.get(side, 2, func() (*hydro.Righting, error) {
		start, err := s.StableRange(ctx, side)
		if err != nil {
			return nil, err
		}
		return start.Righting(ctx)
	})
}

// WorseSide returns the side to which she floods sooner or, if both are alike in
// that, to which her greatest GZ is less. If nothing tells them apart it is starboard.
func (s *Study) WorseSide(ctx context.Context) (Side, error) {
	const (
		alike = 0.1  // degrees, the last place that is printed
		level = 1e-4 // of L: a lever is in doubt by as much as the centreplane is
	)
	floodsAt, greatest := [2]float64{180, 180}, [2]float64{}
	for i, side := range []Side{Starboard, Port} {
		curve, err := s.Curve(ctx, side)
		if err != nil {
			return Starboard, err
		}
		if greatest[i] = curve.MaxGZ; curve.FloodAngle != nil {
			floodsAt[i] = math.Abs(float64(*curve.FloodAngle))
		}
	}
	sooner := floodsAt[0] - floodsAt[1]
	if sooner > alike || sooner >= -alike && greatest[0]-greatest[1] > level*s.Boat.Length {
		return Port, nil
	}
	return Starboard, nil
}

// Reserve returns the further heeling moment to one side, in kg·m, that she can
// bear before water enters or she heels past limit.
func (s *Study) Reserve(ctx context.Context, side Side, limit hydro.Degrees) (float64, error) {
	e, err := s.Equilibrium(ctx)
	if err != nil {
		return 0, err
	}
	c, err := s.hydroCase(ctx)
	if err != nil {
		return 0, err
	}
	return s.vessel.ReserveIn(ctx, c, e, float64(side), limit)
}
