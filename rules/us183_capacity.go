package rules

import (
	"context"
	"fmt"
	"math"

	"github.com/plimsoll-hull/plimsoll/models"
)

// The criteria of subparts B and C, but for the dry stability test.
const (
	usWeight  ID = "weight"
	usPersons ID = "persons"
	usLabel   ID = "label"
)

// A persons capacity of P pounds is (P + 32) ÷ 141 persons.
const personLb, personsAllowanceLb = 141, 32

// formula is a figure with its working.
type formula struct {
	lb      float64
	working string
}

func lb(value float64, format string, args ...any) formula {
	return formula{value, fmt.Sprintf(format, args...) + fmt.Sprintf(" = %.1f lb", value)}
}

// wholePounds rounds a limit down, and never below 0.
func wholePounds(lb float64) float64 { return math.Floor(max(lb, 0) * (1 + decimalNoise)) }

func wholePersons(lb float64) (n int, unrounded float64) {
	unrounded = (lb + personsAllowanceLb) / personLb
	return whole(unrounded*(1+decimalNoise) + 0.5), unrounded
}

// poundsFor returns the least persons capacity that gives n persons.
func poundsFor(n int) float64 { return (float64(n)-0.5)*personLb - personsAllowanceLb }

// weightCapacity is W of 183.33, 183.35 and 183.37, for a maximum displacement d.
func (u *usBoat) weightCapacity(d float64) formula {
	boat := u.capacity.BoatLb
	switch u.class {
	case outboardBoat:
		return lb((d-boat)/5, "(%.1f − %.1f) ÷ 5", d, boat)
	case inboardBoat:
		if first := (d - boat - 4*u.machinery) / 5; u.machinery > 0 && first > (d-boat)/7 {
			return lb(first, "(%.1f − %.1f − 4 × %.1f) ÷ 5", d, boat, u.machinery)
		}
		return lb((d-boat)/7, "(%.1f − %.1f) ÷ 7", d, boat)
	}
	return lb(0.3*(d-boat), "0.3 × (%.1f − %.1f)", d, boat)
}

// personsCapacity is P of 183.39, 183.41 and 183.43 for a weight capacity w,
// before any dry stability test.
func (u *usBoat) personsCapacity(w float64) formula {
	switch u.class {
	case outboardBoat:
		return lb(w-u.motor.total(), "%.1f − %.0f for a %g hp motor, battery and tank", w, u.motor.total(), u.power.rated)
	case smallOutboardBoat:
		return lb(0.9*w-25, "0.9 × %.1f − 25", w)
	case manualBoat:
		return lb(0.9*w, "0.9 × %.1f", w)
	}
	return lb(w, "the weight capacity")
}

func (u *usBoat) displacementLb() float64 { return freshWaterLb * u.plane.displaced() / cubicFoot }

// findCapacity finds the most that she may be marked with, and what she is.
func (u *usBoat) findCapacity(ctx context.Context) (err error) {
	c, stated := &u.capacity, u.boat.Label
	w := u.weightCapacity(u.displacementLb()).lb
	p := u.personsCapacity(w).lb
	if u.dry, err = u.tryDry(ctx, p); u.dry != nil && u.dry.lacking == nil {
		c.SideWeightLb, p = &u.dry.sideLb, min(p, u.dry.personsLb())
	}
	c.DisplacementLb, c.WeightLb, c.PersonsLb = u.displacementLb(), wholePounds(w), wholePounds(p)

	c.Label = Label{Engine: models.EngineOutboard, WeightLb: c.WeightLb, PersonsLb: c.PersonsLb}
	if stated.Kg != 0 {
		c.Label.WeightLb = min(c.WeightLb, wholePounds(stated.Kg/pound))
		c.Label.PersonsLb = min(c.PersonsLb, wholePounds(u.personsCapacity(stated.Kg/pound).lb))
	}
	if stated.PersonsKg != 0 {
		c.Label.PersonsLb = min(c.PersonsLb, c.Label.WeightLb, wholePounds(stated.PersonsKg/pound))
	}
	switch u.class {
	case inboardBoat:
		c.Label.Engine = models.EngineInboard
	case manualBoat:
		c.Label.Engine = models.EngineNone
	default:
		c.Horsepower, c.Label.Horsepower = &u.power.most, min(u.power.rated, u.power.most)
		if u.boat.Engine.RemoteSteering && u.power.withoutRemote < c.Label.Horsepower {
			c.Label.WithoutRemote = u.power.withoutRemote
		}
	}
	return err
}

// weight is 183.33, 183.35 or 183.37.
func (u *usBoat) weight() clause {
	c := clause{
		id: usWeight, title: "Weight capacity", phrase: "the weight capacity", passOrFail: true,
		number: [...]string{"183.33", "183.35", "183.37", "183.37"}[u.class],
		requirement: [...]string{
			"W is the greater of (D − boat − 4 × machinery) ÷ 5 and (D − boat) ÷ 7", "W = (D − boat) ÷ 5", "W = 0.3 × (D − boat)", "W = 0.3 × (D − boat)",
		}[u.class] + ", where D is her maximum displacement",
	}
	u.readFloatPlane(&c)
	c.reads(true, "boat_weight", c.number, "masses.role", "Boat weight is her tanks, full, and every mass that is neither portable nor replaced by table 183.75.")
	c.reads(u.class == inboardBoat, "inboard_formulas", "183.33(a)", "",
		"The two formulas are a picture in the rule, and are known only at second hand. Boat weight includes the machinery, as in the Coast Guard's handbook.")
	c.reads(u.class == inboardBoat && u.machinery == 0, "no_machinery", "183.33(a)", "masses.role", "No mass is marked as machinery, so only the second formula is used.")

	w, level := u.weightCapacity(u.displacementLb()), "with her foremost point clear"
	if u.plane.bySheer {
		level = "level by her sheer"
	}
	f := finding{
		working: fmt.Sprintf("D = 62.4 × %.2f ft³, down to the %s, %s; W = %s", u.plane.displaced()/cubicFoot, unplaced(u.plane.SetBy), level, w.working),
		checks:  []Check{{What: "weight capacity", Required: 1, Actual: w.lb, Unit: "lb"}},
	}
	f.add("value", "Unrounded", "lb", w.lb)
	return c.finds(f.judged())
}

// persons is 183.39, 183.41 or 183.43.
func (u *usBoat) persons() clause {
	c := clause{
		id: usPersons, title: "Persons capacity", phrase: "the persons capacity", advise: u.adviseDisplacement,
		number: [...]string{"183.39", "183.41", "183.43", "183.43"}[u.class],
		requirement: [...]string{"P = W", "P = W less column 9 of table 183.75", "P = 0.9 W − 25", "P = 0.9 W"}[u.class] +
			", which is (P + 32) ÷ 141 persons",
	}
	c.reads(true, "whole_pounds", c.number, "", "Pounds are rounded down.")
	c.reads(u.hasOutboard(), "motor_table", "183.75", "label.power",
		fmt.Sprintf("The table is entered with %g hp, %s. It is not cut for a short transom, and its portable tank always counts against the persons.", u.power.rated, u.power.source))
	return c.allowsPounds(u.personsCapacity(u.weightCapacity(u.displacementLb()).lb))
}

// allowsPounds returns the clause decided by a persons capacity.
func (c clause) allowsPounds(p formula) clause {
	n, value := wholePersons(p.lb)
	return c.allows(n, value, fmt.Sprintf("P = %s; (P + 32) ÷ 141 = %s", p.working, unrounded(value)))
}

func (u *usBoat) adviseDisplacement(_ context.Context, to goal) ([]Advice, error) {
	const mostLb = 100_000
	d := u.displacementLb()
	more, err := leastStep(mostLb, func(more int) (bool, error) {
		return u.personsCapacity(u.weightCapacity(d+float64(more)).lb).lb >= poundsFor(to.persons), nil
	})
	if more == 0 {
		return nil, err
	}
	advice := []Advice{{Change: MoreVolume, Amount: roundUp(float64(more)/freshWaterLb*cubicFoot, 1000), Unit: "m³", At: &u.plane.Point, Text: fmt.Sprintf(
		"Add %d lb (%.1f ft³) to her maximum displacement, which the %s limits at %s.",
		more, roundUp(float64(more)/freshWaterLb, 10), unplaced(u.plane.SetBy), describePoint(u.plane.Point))}}
	if float64(more) < u.capacity.BoatLb/2 {
		advice = append(advice, Advice{Change: LessMass, Amount: roundUp(float64(more)*pound, 10), Unit: "kg", Text: fmt.Sprintf("Take %d lb off her boat weight.", more)})
	}
	return advice, nil
}

// label is 183.23: she may be marked with less than the most, but not with more.
// Her flotation is tested for what is marked, so that limits her persons too.
func (u *usBoat) label() clause {
	c := clause{id: usLabel, number: "183.23", title: "As marked", phrase: "her label", requirement: "The label gives no more than the capacities"}
	stated, most := u.boat.Label, u.capacity
	var f finding
	check := func(what string, kg, most float64) {
		if kg != 0 {
			f.checks = append(f.checks, Check{What: what, Required: most, Actual: wholePounds(kg / pound), Unit: "lb", AtMost: true})
		}
	}
	check("weight marked", stated.Kg, most.WeightLb)
	check("persons marked", stated.PersonsKg, min(most.PersonsLb, most.Label.WeightLb))
	switch f = f.judged(); {
	case f.checks == nil:
		return c.excused("she is marked with the most allowed")
	case f.met():
		c.advise = func(_ context.Context, to goal) ([]Advice, error) {
			need := math.Ceil(poundsFor(to.persons))
			return []Advice{{Change: HigherLimit, Key: "label", Amount: need, Unit: "lb", Text: fmt.Sprintf("Mark her for %.0f lb of persons, and test her flotation for that.", need)}}, nil
		}
		return c.allowsPounds(lb(most.Label.PersonsLb, "as marked"))
	}
	c.passOrFail = true
	f.working = fmt.Sprintf("she is marked with more than %.0f lb in all, or %.0f lb of persons", most.WeightLb, most.Label.PersonsLb)
	c.advise = fixedAdvice(Advice{Change: LowerLabel, Amount: most.Label.PersonsLb, Unit: "lb",
		Text: fmt.Sprintf("Mark no more than %.0f lb in all, and %.0f lb of persons.", most.Label.WeightLb, most.Label.PersonsLb)})
	return c.finds(f)
}

func fixedAdvice(a Advice) func(context.Context, goal) ([]Advice, error) {
	return func(context.Context, goal) ([]Advice, error) { return []Advice{a}, nil }
}
