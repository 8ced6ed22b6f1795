package rules

import "github.com/plimsoll-hull/plimsoll/hydro"

var guidelineBook = Book{
	ID: "unece", Noun: "the guideline", PersonKg: PersonKg,
	Title: "UNECE guidelines for determining the maximum permissible number of persons on board pleasure craft",
}

var labels = map[ID]Criterion{
	Volume:       {Phrase: "volume", Role: "", Requirement: "n = 2.667 × (Δ_SWL − Δ_G − motor wells − equipment), to the nearest whole number"},
	Dimensions:   {Phrase: "dimensions", Role: "", Requirement: "n = 2 × L × B × (D_SWL − d), to the nearest whole number, where d is her draft without people"},
	Area:         {Phrase: "free area", Role: "", Requirement: "n = free area ÷ 0.7 m², rounded down"},
	Seats:        {Phrase: "seats", Role: "", Requirement: "n = the sum of each seat’s width ÷ 0.45 m, rounded down"},
	Sail:         {Phrase: "the formula for sailing boats", Role: "", Requirement: "n = 0.714 × L if L ≤ 7.6 m or L × B ≤ 17 m²; n = 0.20 × (L × B + 10) if either is greater"},
	Declared:     {Phrase: "declared limits", Role: "", Requirement: "n = the least of the limits that were declared, since they cannot be computed"},
	Freeboard:    {Phrase: "freeboard", Role: RoleLoaded, Requirement: "Loaded, every place where water can enter stands at least f above the water, and f_f at the bow"},
	HeelLight:    {Phrase: "the light heel test", Role: RoleLightHeel, Requirement: "Under M = 75 × (0.5 B − 0.2), no water enters and she heels no more than 30°"},
	HeelLoaded:   {Phrase: "the loaded heel test", Role: RoleLoadedHeel, Requirement: "Under M = K × P × (0.5 B − 0.2), where P = 75 n, no water enters and she heels no more than 30°"},
	SwampedFloat: {Phrase: "floating when swamped", Role: RoleSwamped, Requirement: "Full of water, with her equipment and 15 kg for each person, she floats near an even keel"},
	SwampedHeel:  {Phrase: "the swamped heel test", Role: RoleSwamped, Requirement: "Full of water, she stays stable under M = (10 + 5 n) × 0.5 B"},
}

// label gives each criterion what shows it without its being known.
func (r *rater) label() {
	for i := range r.Criteria {
		c := &r.Criteria[i]
		c.Phrase, c.Role, c.Requirement = labels[c.ID].Phrase, labels[c.ID].Role, labels[c.ID].Requirement
		c.MostHeel = map[ID]hydro.Degrees{
			HeelLight: mostHeel, HeelLoaded: mostHeel,
			SwampedFloat: hydro.Degrees(r.Boat.Readings.EvenKeelDeg), SwampedHeel: hydro.Degrees(r.Boat.Readings.SwampedHeelDeg),
		}[c.ID]
		add := func(key, label, unit string, value *float64) {
			if value != nil {
				c.Figures = append(c.Figures, Figure{key, label, unit, *value})
			}
		}
		add("value", "Unrounded", "persons", c.Value)
		add("f_m", "f, freeboard required", "m", c.F)
		add("ff_m", "f_f, at the bow", "m", c.FF)
		add("margin_m", "Least freeboard to spare", "m", c.Margin)
		add("moment_kgm", "Heeling moment", "kg·m", c.Moment)
		add("heel_deg", "Heel", "°", (*float64)(c.Heel))
		add("trim_deg", "Trim", "°", (*float64)(c.Trim))
		add("clearance_m", "Clearance", "m", c.Clearance)
		add("reserve_kgm", "Moment in reserve", "kg·m", c.Reserve)
	}
	for i := range r.Conditions {
		r.Conditions[i].Role = labels[r.Conditions[i].Criterion].Role
	}
}
