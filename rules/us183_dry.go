package rules

import (
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules/internal/deck"
)

const usDryStability ID = "dry_stability"

const (
	// dryTestUnderLb is the persons capacity under which the test is made.
	dryTestUnderLb = 550
	// sideShare is the part of the persons capacity that she must bear at her side.
	sideShare = 0.6
)

// dryTest is the dry stability test of 183.39(a)(2) and 183.41(a)(2).
type dryTest struct {
	lacking []string
	sideLb  float64   // A: the most that she bears at her side, on the worse one
	at      Condition // with that much there
}

func (t *dryTest) personsLb() float64 { return t.sideLb / sideShare }

// tryDry makes the test, or returns nil if a persons capacity of p does not call for it.
func (u *usBoat) tryDry(ctx context.Context, p float64) (*dryTest, error) {
	if u.isSmall() || p >= dryTestUnderLb {
		return nil, nil
	}
	motor, lacking := u.motorLoad(u.motor.running+u.motor.controls, u.motor.battery, u.motor.tank)
	t := &dryTest{lacking: append(u.lacksPlaces(), lacking...), sideLb: math.Inf(1)}
	if slices.ContainsFunc(u.boat.PassengerAreas, func(a models.PassengerArea) bool { return a.Seat == nil }) {
		t.lacking = append(t.lacking, "passenger_areas.seat")
	}
	if t.lacking != nil {
		return t, nil
	}
	for _, side := range []models.Side{models.Starboard, models.Port} {
		most, at, err := u.mostAtSide(ctx, motor, side)
		if err != nil {
			return nil, err
		}
		if most < t.sideLb {
			t.sideLb, t.at = most, at
		}
	}
	return t, nil
}

// mostAtSide adds weight by steps until water enters or she capsizes, and then
// halves the last step down to a hundredth of a pound.
func (u *usBoat) mostAtSide(ctx context.Context, motor []hydro.Mass, side models.Side) (float64, Condition, error) {
	const perPound, steps = 100, 64
	solve := func(hundredths int) (Condition, error) {
		return u.sideLoaded(motor, side, float64(hundredths)/perPound).solve(ctx)
	}
	fails := func(hundredths int) (bool, error) {
		c, err := solve(hundredths)
		return c.Equilibrium.State != hydro.Afloat || c.Equilibrium.OnHerSide(), err
	}
	step := int(perPound*freshWaterLb*u.boat.Vessel.Hull.Volume()/cubicFoot)/steps + 1 // the last one sinks her
	failing := 0
	for ; ; failing += step {
		if failed, err := fails(failing); err != nil {
			return 0, Condition{}, err
		} else if failed {
			break
		}
	}
	borne := 0
	if failing > 0 {
		further, err := leastStep(step, func(further int) (bool, error) { return fails(failing - step + further) })
		if err != nil {
			return 0, Condition{}, err
		}
		borne = failing - step + further - 1
	}
	c, err := solve(borne)
	return float64(borne) / perPound, c, err
}

// sideLoaded shares a weight among her passenger areas by their size, each
// share at mid-length, at the outer edge, at the height of the seat or the gunwale.
// Of areas side by side, the outer edge is that of the outermost.
func (u *usBoat) sideLoaded(motor []hydro.Mass, side models.Side, lb float64) loading {
	l := loading{boat: u.bare, Condition: models.Condition{
		Name: fmt.Sprintf("Dry stability test, %.0f lb to %s", math.Floor(lb), side), FullTanks: u.fullTanks, Added: slices.Clone(motor),
	}}
	_, whole := deck.Overall(u.boat)
	for _, a := range u.boat.PassengerAreas {
		x, to := a.Centre().X, deck.AreaToCrowd(u.boat, a, side)
		at := r3.Vec{X: x, Y: outerEdge(to, side), Z: min(max(*a.Seat, *to.Seat), deck.Outer(u.boat, side).At(x).Z)}
		m := hydro.Mass{Kg: lb * pound * a.Area() / whole, At: at}
		l.Added, l.nominal = append(l.Added, m), l.nominal-m.Kg*(m.At.Y-u.boat.Vessel.Keel.Y)
	}
	return l
}

func outerEdge(a models.PassengerArea, side models.Side) float64 {
	if side == models.Starboard {
		return a.Y[0]
	}
	return a.Y[1]
}

func (u *usBoat) dryStability() clause {
	c := clause{
		id: usDryStability, number: "183.41(a)(2)", title: "Dry stability", phrase: "the dry stability test", role: RoleLoadedHeel,
		requirement: "Under 550 lb, P is at most A ÷ 0.6, where A is the most weight that she bears along one side with no water entering",
	}
	if u.class == inboardBoat {
		c.number = "183.39(a)(2)"
	}
	switch {
	case u.isSmall():
		return c.excused("she has 2 hp or less")
	case u.dry == nil:
		return c.excused("her persons capacity is 550 lb or more")
	case u.dry.lacking != nil:
		return c.lacks(u.dry.lacking...)
	}
	c.reads(true, "side_weight", c.number, "passenger_areas",
		"The side weight is shared among the passenger areas by their size, at each one's mid-length, outer edge and seat height. She is free to trim.")
	c.reads(u.class == outboardBoat, "dry_motor", c.number, "engine.at", "The motor has its running weight, with its controls.")
	c.advise = func(_ context.Context, to goal) ([]Advice, error) {
		more := roundUp(sideShare*poundsFor(to.persons)-u.dry.sideLb, 1)
		return []Advice{{Change: MoreStability, Amount: more, Unit: "lb", Text: fmt.Sprintf(
			"She must bear %.0f lb more at her side, by more freeboard or beam, or lower seats.", more)}}, nil
	}
	formula := c.allowsPounds(lb(u.dry.personsLb(), "%.1f ÷ 0.6", u.dry.sideLb))
	formula.detail = func(_ context.Context, f finding) (finding, error) {
		if f.tried = []Condition{u.dry.at}; f.afloat() {
			heel, _ := f.addAttitude()
			f.working = fmt.Sprintf("she bears %.1f lb at her side, heeled %.1f°; %s", u.dry.sideLb, heel, f.working)
		}
		return f, nil
	}
	return formula
}
