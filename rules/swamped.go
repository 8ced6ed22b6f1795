package rules

import (
	"context"
	"fmt"
	"math"
)

const (
	// alwaysSwampedUpTo is the length up to which every boat must float when
	// swamped (3-2.1 a), in m. A longer one must only if she lacks freeboard.
	alwaysSwampedUpTo = 5.5
	// swampedKgEach is what a person weighs on a swamped boat (3-2.2).
	swampedKgEach = 15
)

var (
	swampedFloatCriterion = Criterion{ID: SwampedFloat, Clause: "3-2.2", Title: "Swamped, afloat"}
	swampedHeelCriterion  = Criterion{ID: SwampedHeel, Clause: "3-4", Title: "Swamped, heel"}
)

// swampedFloat is clause 3-2.2: swamped, with 15 kg a person, she floats near
// an even keel.
func (t trial) swampedFloat(ctx context.Context, n int) (outcome, error) {
	o := outcome{Criterion: swampedFloatCriterion}
	given := fmt.Sprintf("15 × %d = %d kg aboard", n, swampedKgEach*n)
	tried, err := t.solveCentred(ctx, Condition{
		Criterion: SwampedFloat, Name: "Swamped, " + persons(n), Persons: n, Swamped: true,
		TestLoad: t.testLoad(swampedKgEach*float64(n), 0, 0),
	})
	if o.tried = worstFirst(tried); err != nil || !hasPlane(o.tried[0].Equilibrium) {
		return o.lost(given), err
	}
	o.measureAttitude()
	most := t.boat.Readings.EvenKeelDeg
	o.Checks = []Check{
		{What: "heel", Required: most, Actual: float64(*o.Heel), Unit: "°", AtMost: true},
		{What: "trim", Required: most, Actual: math.Abs(float64(*o.Trim)), Unit: "°", AtMost: true},
	}
	o.Working = fmt.Sprintf("%s; heel %s°, trim %s° (each at most %g°)", given, apart(float64(*o.Heel), most, 1), apart(math.Abs(float64(*o.Trim)), most, 1), most)
	o.judge()
	return o, nil
}

// swampedHeel is clause 3-4: swamped, she stays stable under
//
//	M = (10 + 5 n) × 0.5 B
func (t trial) swampedHeel(ctx context.Context, n int) (outcome, error) {
	aside, arm := 10+5*float64(n), 0.5*t.beam
	o := outcome{Criterion: swampedHeelCriterion}
	o.Moment = new(aside * arm)
	given := fmt.Sprintf("M = (10 + 5 × %d) × 0.5 × %.3f = %.1f kg·m", n, t.beam, *o.Moment)

	var err error
	o.tried, err = t.solveBothSides(ctx, func(side float64) Condition {
		c := Condition{Criterion: SwampedHeel, Name: "Swamped heel test, " + persons(n), Persons: n, Swamped: true}
		return t.heeled(c, swampedKgEach*float64(n), aside, side*arm)
	})
	if err != nil {
		return o, err
	}
	if !hasPlane(o.tried[0].Equilibrium) {
		return o.lost(given), nil
	}
	o.measureAttitude()
	most := t.boat.Readings.SwampedHeelDeg
	o.Checks = []Check{{What: "heel", Required: most, Actual: float64(*o.Heel), Unit: "°", AtMost: true}}
	o.Working = fmt.Sprintf("%s; heel %s° (at most %g°)", given, apart(float64(*o.Heel), most, 1), most)
	o.judge()
	return o, nil
}
