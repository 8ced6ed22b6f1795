package rules

import (
	"context"
	"fmt"
	"math"

	"github.com/plimsoll-hull/plimsoll/hydro"
)

// mostHeel is the limit of clause 3-3.1 b), in degrees.
const mostHeel = 30

var (
	heelLightCriterion  = Criterion{ID: HeelLight, Clause: "3-3.1", Title: "Heel, light"}
	heelLoadedCriterion = Criterion{ID: HeelLoaded, Clause: "3-3.1", Title: "Heel, loaded"}
)

// heelLight is clause 3-3.1 for the equipped boat:
//
//	M = 75 × (0.5 B − 0.2)
func (t trial) heelLight(ctx context.Context, _ int) (outcome, error) {
	return t.heelTest(ctx, heelLightCriterion, Condition{Name: "Light heel test", Persons: 1}, 1, "75")
}

// heelLoaded is clause 3-3.1 with n persons, of mass P:
//
//	M = K × P × (0.5 B − 0.2)
func (t trial) heelLoaded(ctx context.Context, n int) (outcome, error) {
	k := 0.6
	if cabin := t.boat.CabinVolume; cabin != nil && *cabin > 15 {
		k = 1.0
	}
	return t.heelTest(ctx, heelLoadedCriterion, Condition{Name: "Loaded heel test, " + persons(n), Persons: n},
		k, fmt.Sprintf("%.1f × %d", k, PersonKg*n))
}

// heelTest is the test of clause 3-3.2: the share k of the people stands
// 0.5 B − 0.2 from the centreplane, and the rest on it. No water may enter, and
// heel may not exceed 30°.
func (t trial) heelTest(ctx context.Context, criterion Criterion, c Condition, k float64, factors string) (outcome, error) {
	kg, arm := PersonKg*float64(c.Persons), max(0.5*t.beam-0.2, 0)
	moment := k * kg * arm
	o := outcome{Criterion: criterion}
	o.Moment = &moment
	given := fmt.Sprintf("M = %s × (0.5 × %.3f − 0.2) = %.1f kg·m", factors, t.beam, moment)

	var err error
	o.tried, err = t.solveBothSides(ctx, func(side float64) Condition {
		c.Criterion = criterion.ID
		return t.heeled(c, kg, k*kg, side*arm)
	})
	if err != nil {
		return o, err
	}
	if !hasPlane(o.tried[0].Equilibrium) {
		return o.lost(given), nil
	}
	o.measureAttitude()
	o.Checks = []Check{{What: "heel", Required: mostHeel, Actual: float64(*o.Heel), Unit: "°", AtMost: true}}
	o.Working = fmt.Sprintf("%s; heel %s° (at most 30°)", given, apart(float64(*o.Heel), mostHeel, 1))
	o.measureClearance()
	o.judge()
	if o.met() && (o.tried[0].Equilibrium.State == hydro.Flooded || o.tried[1].Equilibrium.State == hydro.Flooded) {
		o.Status = Fail
		o.Working += ", but water enters on the way there"
	}
	return o, nil
}

// measureClearance records the lowest flooding point on either side. That side
// is the worse one, unless the other heels too far.
func (o *outcome) measureClearance() {
	first, second := o.tried[0].Equilibrium.Clearance, o.tried[1].Equilibrium.Clearance
	if first == nil {
		return
	}
	o.short = first
	if second.Height < first.Height {
		o.short = second
		if second.Height < first.Height-sameHeight && *o.Heel <= mostHeel {
			o.tried[0], o.tried[1] = o.tried[1], o.tried[0]
		}
	}
	o.Clearance = &o.short.Height
	o.Checks = append(o.Checks, Check{What: "height of the " + o.short.Inlet, Actual: o.short.Height, Unit: "m"})
	if o.short.Height < 0 {
		o.Working += fmt.Sprintf(", %s under water by %s m", o.short.Inlet, apart(-o.short.Height, 0, 3))
	} else {
		o.Working += fmt.Sprintf(", %s clear by %.3f m", o.short.Inlet, o.short.Height)
	}
}

// withReserve adds the further heeling moment that a boat which passes could
// bear, on her worse side.
func (t trial) withReserve(ctx context.Context, o outcome) (outcome, error) {
	if !o.met() {
		return o, nil
	}
	least := math.Inf(1)
	for _, c := range o.tried {
		reserve, err := t.boat.Vessel.Reserve(ctx, c.Load, c.Equilibrium, math.Copysign(1, c.Moment), mostHeel)
		if err != nil {
			return o, err
		}
		least = min(least, reserve)
	}
	o.Reserve = &least
	o.Working += fmt.Sprintf("; %.0f kg·m in reserve", math.Floor(least))
	return o, nil
}
