package render

import (
	"math"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/rules"
)

const kgPerPound = 0.45359237

// inRuleUnits is a figure in a unit of 33 CFR 183, which no setting converts.
func inRuleUnits(key, label, unit string, v *float64) doc.Figure {
	number := func(v float64) doc.Figure {
		return doc.Number(v).Shown(doc.Number(math.Floor(10*v)/10).String() + " " + unit)
	}
	return doc.Optional(number, v).As(key, when(v != nil, label))
}

// capacitySection gives the most that 33 CFR 183 allows, and what she is marked with.
func capacitySection(c *rules.Capacity) doc.Section {
	marked := func(key, label, unit string, v, most float64) doc.Figure {
		return inRuleUnits(key, when(v < most, label), unit, &v).If(v > 0 || unit == "lb")
	}
	var hp float64
	if c.Horsepower != nil {
		hp = *c.Horsepower
	}
	return doc.Section{Key: "capacity", Title: "Capacities: the most allowed", Figures: doc.Row{
		inRuleUnits("displacement_lb", "Maximum displacement D", "lb", &c.DisplacementLb),
		inRuleUnits("boat_lb", "Boat weight", "lb", &c.BoatLb),
		inRuleUnits("weight_lb", "Weight capacity W", "lb", &c.WeightLb),
		inRuleUnits("persons_lb", "Persons capacity P", "lb", &c.PersonsLb),
		inRuleUnits("side_weight_lb", "Weight borne at her side A", "lb", c.SideWeightLb),
		inRuleUnits("horsepower", "Horsepower", "hp", c.Horsepower),
		marked("marked_weight_lb", "Weight, as marked", "lb", c.Label.WeightLb, c.WeightLb),
		marked("marked_persons_lb", "Persons, as marked", "lb", c.Label.PersonsLb, c.PersonsLb),
		marked("marked_horsepower", "Horsepower, as marked", "hp", c.Label.Horsepower, hp),
	}}
}

// bookTerms gives the figures that a book's clauses are written in.
func bookTerms(r *rules.Rating) []doc.Block {
	switch {
	case r.Book.IsGuideline():
		return []doc.Block{swlSection(r), volumeSection(r)}
	case r.Capacity != nil:
		return []doc.Block{capacitySection(r.Capacity)}
	}
	return nil
}

// peopleLoad returns the mass of her people: by 33 CFR 183, the pounds that she is marked with.
func peopleLoad(r *rules.Rating, persons int) doc.Figure {
	if c := r.Capacity; c != nil {
		return doc.Mass(c.Label.PersonsLb * kgPerPound).Shown(doc.Number(c.Label.PersonsLb).String() + " lb")
	}
	return doc.Mass(float64(persons) * r.Book.PersonKg)
}
