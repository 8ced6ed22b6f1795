package vocabulary

import (
	"github.com/plimsoll-hull/plimsoll/models"
)

const knot = 1852.0 / 3600 // m/s

var boatTerms = []Term{
	{"length", "m", "L, her length", known(func(s *Scope) float64 { return s.boat.Length })},
	{"beam", "m", "B, her beam over all hulls", known(func(s *Scope) float64 { return s.boat.Beam })},
	{"hulls", "", "how many hulls she has", known(func(s *Scope) int { return len(s.boat.Survey.Hulls) })},
	{"water_density", "kg/m³", "of the water that she is in", known(func(s *Scope) float64 { return s.boat.Vessel.Density })},
	{"propulsion", "", "the key of that name", word("propulsion", func(s *Scope) models.Propulsion { return s.boat.Propulsion }, models.Motor, models.Sail)},
	{"waters", "", "the key of that name", word("waters", func(s *Scope) models.Waters { return s.boat.Waters },
		models.Protected, models.PartiallyProtected, models.Exposed)},
	{"deck_type", "", "the key of that name", word("deck_type", func(s *Scope) models.DeckType { return s.boat.DeckType },
		models.DeckTypeFlush, models.DeckTypeWell, models.DeckTypeCockpit, models.DeckTypeOpen, models.DeckTypeStepped, models.DeckTypePontoon)},
	{"bilge", "", "the key of that name", word("bilge", func(s *Scope) models.Bilge { return s.boat.Bilge }, models.BilgeSharp, models.BilgeRound)},
	{"bilge_keel_area", "m²", "the key of that name, or 0", known(func(s *Scope) float64 {
		if area := s.boat.BilgeKeelArea; area != nil {
			return *area
		}
		return 0
	})},
	{"speed", "m/s", "her speed in service", number(func(s *Scope) (float64, error) {
		if s.boat.Speed == nil {
			return 0, Unknown("speed")
		}
		return *s.boat.Speed * knot, nil
	})},
	{"rating", "persons", "the most persons by the chosen book or, within a book, by the guideline", number(func(s *Scope) (float64, error) {
		persons, missing, err := s.Rating()
		s.trace.Assumed = union(s.trace.Assumed, missing)
		return float64(persons), err
	})},
}

var loadTerms = []Term{
	{"mass", "kg", "all that is aboard, her own mass included", number(func(s *Scope) (float64, error) {
		if s.Unplaced == nil && s.Study.Kg() > 0 {
			return s.Study.Kg(), nil
		}
		_, err := s.load()
		return 0, err
	})},
	{"kg", "m", "the height of G above the baseline, without free surfaces", number(func(s *Scope) (float64, error) {
		load, err := s.load()
		return load.Centre().Z - s.boat.Vessel.Keel.Z, err
	})},
	{"persons", "persons", "in this condition", known(func(s *Scope) int { return s.Persons })},
	{"most_persons", "persons", "in the fullest of her conditions", known(func(s *Scope) int { return s.MostPersons })},
	{"person_mass", "kg", "of each, as the book takes it", known(func(s *Scope) float64 { return s.PersonKg })},
	{"flooded", "", "how many compartments this condition floods", known(func(s *Scope) int { return len(s.Study.Condition.Flooded) })},
}
