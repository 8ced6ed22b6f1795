package rules

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/models"
)

const usBasicFlotation ID = "flotation_basic"

// lacksFlotation names the keys without which it is not known what gives her lift.
func (u *usBoat) lacksFlotation() []string {
	switch f := u.boat.Flotation; {
	case f == nil:
		return []string{"flotation"}
	case !u.isSmall() && slices.ContainsFunc(f, func(f models.Flotation) bool { return f.Kind == "" }):
		return []string{"flotation.kind"}
	}
	return nil
}

// swamp floods the chambers that do not count, and swamps her. Those are every
// chamber that is part of the hull and the two largest others, unless she has
// 2 hp or less (183.105, 183.112, 183.220(h)). For an inboard the rule adds the
// lift of the two as a load, which comes to the same.
func (u *usBoat) swamp(ctx context.Context) (err error) {
	if u.lacksFlotation() != nil {
		return nil
	}
	if u.swamped, err = u.openToWater(ctx); err != nil || u.isSmall() {
		return err
	}
	flotation := slices.Clone(u.bare.Flotation)
	var chambers []int
	for i, f := range flotation {
		switch f.Kind {
		case models.IntegralAir:
			flotation[i].Share = new(0.0)
		case models.Air:
			chambers = append(chambers, i)
		case models.Foam:
		}
	}
	size := func(i int) float64 { return u.swamped.Regions[i].Space.Volume() * *flotation[i].Share }
	slices.SortStableFunc(chambers, func(i, j int) int { return cmp.Compare(size(j), size(i)) })
	for _, i := range chambers[:min(2, len(chambers))] {
		flotation[i].Share = new(0.0)
	}
	u.bare.Flotation = flotation
	u.swamped, err = u.openToWater(ctx)
	return err
}

// openToWater swamps her so that water passes freely in and out (183.220(g)).
func (u *usBoat) openToWater(ctx context.Context, further ...r3.Box) (*models.Swamped, error) {
	s, err := u.bare.Swamp(ctx, further...)
	if err != nil {
		return nil, err
	}
	for i := range s.Compartments {
		s.Compartments[i].Rim = nil
	}
	return s, nil
}

// flotationClause adds what every test of flotation has.
func (u *usBoat) flotationClause(c clause) clause {
	c.passOrFail = true
	c.advise = func(ctx context.Context, _ goal) ([]Advice, error) {
		return flotationSearch{
			boat: u.bare, now: u.swamped, swamp: u.openToWater, passes: u.floatsWith,
			amount: func(litres float64) string {
				return fmt.Sprintf("%.2f ft³ (%.0f litres) of foam", roundUp(litres/1000/cubicFoot, 100), litres)
			},
		}.advise(ctx)
	}
	return c
}

// floatsWith reports whether she passes every test of her class with some flotation.
func (u *usBoat) floatsWith(ctx context.Context, s *models.Swamped) (bool, error) {
	if u.class == inboardBoat {
		return u.tryBasic(s).met(), nil
	}
	for _, t := range []levelTest{loadedTest, stabilityTest, unloadedTest} {
		if f, err := u.tryLevel(ctx, t, s, 0); err != nil || !f.met() {
			return false, err
		}
	}
	return true, nil
}

// readFlotation lists the readings that all the tests share.
func (u *usBoat) readFlotation(c *clause) {
	c.reads(true, "swamped_lift", c.number, "masses.density",
		"Swamped, she is open to the water. Lift comes from flotation, full tanks and masses that have a density. Foam weighs nothing unless it is among the masses.")
	c.reads(slices.ContainsFunc(u.bare.Flotation, func(f models.Flotation) bool { return f.Kind != models.Foam && *f.Share == 0 }), "chambers_flooded", c.number,
		"flotation.kind", "Her two largest air chambers, and all that are part of the hull, give no lift.")
}

// basicFlotation is 183.105.
func (u *usBoat) basicFlotation() clause {
	c := u.flotationClause(clause{
		id: usBasicFlotation, number: "183.105", title: "Basic flotation", phrase: "basic flotation",
		requirement: "Some part of her stays above water with 2/15 of her persons capacity and a quarter of her other load aboard",
	})
	if u.class != inboardBoat {
		return c.excused("she has no inboard engine")
	}
	if lacking := u.lacksFlotation(); lacking != nil {
		return c.lacks(lacking...)
	}
	u.readFlotation(&c)
	return c.finds(u.tryBasic(u.swamped))
}

// tryBasic compares her lift, wholly under water, with all her weight.
func (u *usBoat) tryBasic(s *models.Swamped) finding {
	marked, boat := u.capacity.Label, u.capacity.BoatLb
	people, gear := 2*marked.PersonsLb/15, 0.25*(marked.WeightLb-marked.PersonsLb)
	lift, weight := freshWaterLb*(keptOut(s)+s.MaterialVolume)/cubicFoot, boat+people+gear
	f := finding{
		working: fmt.Sprintf("lift %s lb, against %.1f + %.1f + %.1f = %.1f lb", apart(lift, weight, 1), boat, people, gear, weight),
		checks:  []Check{{What: "lift", Required: weight, Actual: lift, Unit: "lb"}},
	}
	f.add("value", "Lift", "lb", lift)
	return f.judged()
}
