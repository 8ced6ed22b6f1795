package rules

import (
	"context"
	"math"
	"slices"

	"github.com/plimsoll-hull/plimsoll/models"
)

const (
	// upright is the most heel that is mere rounding, in degrees.
	upright = 0.01
	// lollNudge is the sideways shift of G, as a share of L, that tips a
	// lolling boat to her other side. It changes her angle very little.
	lollNudge = 2e-5
)

// loading is a condition that a clause tries. Its Added masses stand for people.
type loading struct {
	models.Condition
	boat    *models.Boat
	persons int
	nominal float64 // the heeling moment that it stands for, in kg·m
}

func (l loading) solve(ctx context.Context) (Condition, error) {
	c := Condition{Name: l.Name, Persons: l.persons, TestLoad: l.Added, Moment: l.nominal, Swamped: l.Swamped, study: l.boat.Study(l.Condition)}
	var err error
	if c.Load, err = c.study.Load(); err == nil {
		c.Equilibrium, err = c.study.Equilibrium(ctx)
	}
	return c, err
}

// solveCentred solves a loading that has nothing to heel her. A boat that lolls
// may fall either way, so then it returns both, the one with more heel first.
func (l loading) solveCentred(ctx context.Context) ([]Condition, error) {
	first, err := l.solve(ctx)
	heel := float64(first.Equilibrium.Heel)
	if err != nil || !first.Equilibrium.Floats() || math.Abs(heel) < upright {
		return []Condition{first}, err
	}
	l.Moment = -math.Copysign(lollNudge*l.boat.Length*first.Equilibrium.Kg, heel)
	other, err := l.solve(ctx)
	if other.Equilibrium.Floats() && float64(other.Equilibrium.Heel)*heel > 0 {
		return []Condition{first}, err // a list, not a loll
	}
	return worstFirst(first, other), err
}

// solveBothSides solves the loading for each side, the one with more heel first.
func solveBothSides(ctx context.Context, to func(models.Side) loading) ([]Condition, error) {
	var both [2]Condition
	for i, side := range []models.Side{models.Starboard, models.Port} {
		l := to(side)
		l.Name += ", to " + side.String()
		var err error
		if both[i], err = l.solve(ctx); err != nil {
			return nil, err
		}
	}
	return worstFirst(both[0], both[1]), nil
}

func worstFirst(a, b Condition) []Condition {
	if heelOf(b) > heelOf(a)+upright/10 {
		return []Condition{b, a}
	}
	return []Condition{a, b}
}

// heelOf returns the size of her heel, or +Inf if she capsizes or sinks.
func heelOf(c Condition) float64 {
	if !c.Equilibrium.Floats() {
		return math.Inf(1)
	}
	return math.Abs(float64(c.Equilibrium.Heel))
}

// Centred returns the boat under the same load with nothing to heel her: the
// people on the centreplane, and no moment. It is nil unless c came from [Rate].
func (c Condition) Centred() *models.Study {
	if c.study == nil {
		return nil
	}
	b, centred := c.study.Boat, c.study.Condition
	centred.Moment, centred.Added = 0, slices.Clone(centred.Added)
	for i := range centred.Added {
		centred.Added[i].At.Y = b.Vessel.Keel.Y
	}
	return b.Study(centred)
}
