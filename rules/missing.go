package rules

import (
	"fmt"
	"slices"

	"github.com/plimsoll-hull/plimsoll/models"
)

// loadKeys returns the keys that chapter 3 lacks before it can load the boat.
func (r *rater) loadKeys() []string {
	var keys []string
	switch {
	case r.kg == 0:
		keys = append(keys, "masses")
	case r.load == nil:
		keys = append(keys, "masses.at")
	}
	if r.Boat.Crew.X == nil || r.Boat.Crew.Z == nil {
		keys = append(keys, "crew")
	}
	return keys
}

// listMissing names whatever is unknown and could lower the rating.
func (r *rater) listMissing() {
	b := r.Boat
	motor := b.Propulsion == models.Motor
	lacks := r.loadKeys()
	need := func(unknown bool, key, why string) {
		if unknown && !slices.ContainsFunc(r.Missing, func(m Missing) bool { return m.Key == key }) {
			r.Missing = append(r.Missing, Missing{Key: key, Why: why})
		}
	}
	need(b.UnitsSource != models.Stated, "hull.units", fmt.Sprintf("%s was guessed from the mesh's size", b.Hull.Units))
	need(b.UpSource == models.Guessed, "hull.up", fmt.Sprintf("%s was taken as up, but was not stated", b.Hull.Up))
	need(b.BowSource == models.Guessed, "hull.bow", fmt.Sprintf("%s was taken as the bow, but was not stated", b.Hull.Bow))
	for _, doubt := range b.Doubts {
		need(true, doubt.Key, doubt.Text)
	}
	need(slices.Contains(lacks, "masses"), "masses", "without her mass and its centre, chapter 3 was not assessed")
	need(motor && r.fixedKg == 0, "masses", "every mass is portable, so Δ_G leaves out her own")
	need(slices.Contains(lacks, "masses.at"), "masses.at", "without the centre of gravity of each mass (--cg), chapter 3 was not assessed")
	need(slices.Contains(lacks, "crew"), "crew", "without the place and height of the seats (--crew, or at for each seat), chapter 3 was not assessed")
	need(motor && b.Seats == nil, "seats", "the width of the seats was not assessed")
	need(motor && b.FreeArea == nil, "free_area", "the free area was not assessed")
	need(b.Flotation == nil && atMost(r.Length, alwaysSwampedUpTo), "flotation", "a boat of up to 5.5 m must float when swamped, and that was not assessed")
	need(b.Openings == nil, "openings", "taken as none; write [] if she has none")
	need(b.CabinVolume == nil, "cabin_volume", "taken as 0; over 15 m³ the heel test is stricter")
	need(motor && b.EquipmentVolume == nil, "equipment_volume", "taken as 0")
	need(motor && b.TransomCutout == nil && !drawnWithCutout(b), "transom_cutout", "the mesh shows none, so none was taken; write none if that is so")
	r.UpperBound = len(lacks) > 0 || motor && (b.Seats == nil || b.FreeArea == nil) || b.Flotation == nil && atMost(r.Length, alwaysSwampedUpTo)
	r.Provisional = len(r.Missing) > 0
}

func drawnWithCutout(b *models.Boat) bool {
	for _, h := range b.Survey.Hulls {
		if h.Cutout != nil {
			return true
		}
	}
	return false
}

// listNotCovered says what a rating does not vouch for.
func (r *rater) listNotCovered() {
	r.NotCovered = []string{
		"The guideline settles the number of persons only, not stability or strength at large (1-1.1).",
		"It is for pleasure craft in inland zones 2 and 3, not for hydrofoils, hovercraft or racing (1-1.2, 1-1.3).",
	}
	if r.Boat.DeclaredLimits.Strength == nil {
		r.NotCovered = append(r.NotCovered, "The hull's strength (1-3.2) cannot be computed, and was not declared (declared_limits.strength).")
	}
	if r.Boat.Propulsion == models.Sail && r.Boat.DeclaredLimits.SailHandling == nil {
		r.NotCovered = append(r.NotCovered, "Room to work the sails (2-2.2) cannot be computed, and was not declared (declared_limits.sail_handling).")
	}
}
