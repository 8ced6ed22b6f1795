package rules

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/models"
)

const (
	// testLoadHeight is how far a test load's centre is above the seats (3-3.2), in m.
	testLoadHeight = 0.3
	// upright is the most heel that is mere rounding, in degrees.
	upright = 0.01
	// lollNudge is the sideways shift of G, as a share of L, that tips a
	// lolling boat to her other side. It changes her angle very little.
	lollNudge = 2e-5
)

// trial is a boat made ready for the tests of chapter 3. It is a value, so a
// copy with one thing altered tries out an alteration.
type trial struct {
	boat           *models.Boat
	length, beam   float64
	load           hydro.Load // the equipped boat
	seat           r3.Vec     // the centre of a test load on the centreplane
	lowestSeat     float64
	swamped        *models.Swamped
	constantMoment bool
}

// outcome is one criterion tried with one number of persons.
type outcome struct {
	Criterion
	// tried holds every loading that was solved, the worst first.
	tried []Condition
	// short is the flooding point that is lowest against what is required of
	// it; its Height is the margin.
	short *hydro.Clearance
}

func (o outcome) met() bool { return o.Status == Pass }

// testLoad returns kg of people, of which aside stands the given distance to
// starboard and the rest on the centreplane.
func (t trial) testLoad(kg, aside, starboard float64) []hydro.Mass {
	var masses []hydro.Mass
	if aside > 0 {
		masses = append(masses, hydro.Mass{Kg: aside, At: r3.Sub(t.seat, r3.Vec{Y: starboard})})
	}
	if kg > aside {
		masses = append(masses, hydro.Mass{Kg: kg - aside, At: t.seat})
	}
	return masses
}

// heeled returns c with kg of people aboard, of which aside stands the given
// distance to starboard; or, by the constant reading, makes the same moment.
func (t trial) heeled(c Condition, kg, aside, starboard float64) Condition {
	c.Moment, c.TestLoad = aside*starboard, t.testLoad(kg, aside, starboard)
	if t.constantMoment {
		c.Load.Moment, c.TestLoad = c.Moment, t.testLoad(kg, 0, 0)
	}
	return c
}

// solve puts the condition's test load aboard and floats her.
func (t trial) solve(ctx context.Context, c Condition) (Condition, error) {
	c.Load.Masses, c.Load.Tanks = slices.Concat(t.load.Masses, c.TestLoad), t.load.Tanks
	var err error
	if c.Swamped {
		c.Equilibrium, err = t.boat.Vessel.FloatSwamped(ctx, c.Load, &t.swamped.Swamping)
	} else {
		c.Equilibrium, err = t.boat.Vessel.Float(ctx, c.Load)
	}
	return c, err
}

// solveCentred solves a condition whose load is on the centreplane. A boat that
// lolls may fall either way, so then it returns both.
func (t trial) solveCentred(ctx context.Context, c Condition) ([]Condition, error) {
	first, err := t.solve(ctx, c)
	heel := float64(first.Equilibrium.Heel)
	if err != nil || !hasPlane(first.Equilibrium) || math.Abs(heel) < upright {
		return []Condition{first}, err
	}
	c.Load.Moment = -math.Copysign(lollNudge*t.length*first.Equilibrium.Kg, heel)
	other, err := t.solve(ctx, c)
	if hasPlane(other.Equilibrium) && float64(other.Equilibrium.Heel)*heel > 0 {
		return []Condition{first}, err // a list, not a loll
	}
	return []Condition{first, other}, err
}

// solveBothSides solves the condition that load gives for each side: +1 for
// starboard and -1 for port. The one with more heel comes first.
func (t trial) solveBothSides(ctx context.Context, load func(side float64) Condition) ([]Condition, error) {
	var both []Condition
	for _, side := range []float64{1, -1} {
		c := load(side)
		c.Name += ", to " + sideName(side)
		c, err := t.solve(ctx, c)
		if err != nil {
			return nil, err
		}
		both = append(both, c)
	}
	return worstFirst(both), nil
}

func worstFirst(tried []Condition) []Condition {
	if len(tried) == 2 && heelOf(tried[1]) > heelOf(tried[0])+upright/10 {
		slices.Reverse(tried)
	}
	return tried
}

// heelOf returns the size of her heel, or +Inf if she capsizes or sinks.
func heelOf(c Condition) float64 {
	if !hasPlane(c.Equilibrium) {
		return math.Inf(1)
	}
	return math.Abs(float64(c.Equilibrium.Heel))
}

func sideName(side float64) string {
	if side < 0 {
		return "port"
	}
	return "starboard"
}

// lost returns the outcome of a test in which she capsizes or sinks.
func (o outcome) lost(given string) outcome {
	o.Status, o.Working = Fail, given+"; she capsizes"
	if o.tried[0].Equilibrium.State == hydro.Sunk {
		o.Working = given + "; she sinks"
	}
	return o
}

// measureAttitude records the heel and trim of the worst loading.
func (o *outcome) measureAttitude() {
	o.Heel, o.Trim = new(hydro.Degrees(heelOf(o.tried[0]))), new(o.tried[0].Equilibrium.Trim)
}

// judge sets the status from the checks.
func (o *outcome) judge() {
	o.Status = statusOf(!slices.ContainsFunc(o.Checks, func(c Check) bool { return !(c.Margin() >= 0) }))
}
