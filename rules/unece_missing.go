package rules

import (
	"slices"

	"github.com/plimsoll-hull/plimsoll/models"
)

// unknown lists what the boat file leaves unsaid, and what was done without it.
func (g *guideline) unknown() []Missing {
	b := g.boat
	return slices.Concat(
		missingIf(slices.Contains(g.lacking, "masses"), "masses", "without her mass and its centre, chapter 3 was not assessed"),
		missingIf(g.motor && g.equipped.FixedKg() == 0, "masses", "every mass is portable, so Δ_G leaves out her own"),
		missingIf(slices.Contains(g.lacking, "masses.at"), "masses.at", "without the centre of gravity of each mass, chapter 3 was not assessed"),
		missingIf(slices.Contains(g.lacking, "crew"), "crew", "without the place and height of the seats, chapter 3 was not assessed; at for each of seats gives them too"),
		missingIf(g.motor && b.Seats == nil, "seats", "the width of the seats was not assessed"),
		missingIf(g.motor && b.FreeArea == nil, "free_area", "the free area was not assessed"),
		missingIf(b.Flotation == nil && g.alwaysSwamped(), "flotation", "a boat of up to 5.5 m must float when swamped, and that was not assessed"),
		unknownOpenings(b),
		missingIf(b.CabinVolume == nil, "cabin_volume", "taken as 0; over 15 m³ the heel test is stricter"),
		missingIf(g.motor && b.EquipmentVolume == nil, "equipment_volume", "taken as 0"),
		unknownCutout(b, g.motor))
}

// notCovered says what a rating does not vouch for.
func (g *guideline) notCovered() []string {
	out := []string{
		"The guideline settles the number of persons only, not stability or strength at large (1-1.1).",
		"It is for pleasure craft in inland zones 2 and 3, not for hydrofoils, hovercraft or racing (1-1.2, 1-1.3).",
	}
	if g.boat.DeclaredLimits.Strength == nil {
		out = append(out, "The hull's strength (1-3.2) cannot be computed, and was not declared (declared_limits.strength).")
	}
	if !g.motor && g.boat.DeclaredLimits.SailHandling == nil {
		out = append(out, "Room to work the sails (2-2.2) cannot be computed, and was not declared (declared_limits.sail_handling).")
	}
	return out
}

// hullReadings are those that bear on B and SWL, and so on every clause.
func (g *guideline) hullReadings() []Reading {
	b, multihull := g.boat, len(g.boat.Survey.Hulls) > 1
	var c clause
	c.reads(multihull && b.BeamSource != models.Stated, "multihull_beam", "1-2.2.2", "beam",
		"B is taken over the outermost hulls that reach below SWL.")
	c.reads(multihull, "multihull_swl", "2-1.1", "deck_lines",
		"SWL has the slope of the longest hull's deck line and lies above no hull's; beams and bridge decks never raise it.")
	c.reads(len(b.Inlets) > len(g.stated.Inlets), "open_deck", "2-1.1", "hull.deck",
		"The deck is not stated to be watertight, so water is taken to enter at the deck line.")
	c.reads(slices.ContainsFunc(b.Inlets, func(i models.Inlet) bool { return i.Kind == models.InletCableHole }), "cable_holes", "2-1.3", "",
		"Cable holes below SWL, of up to 45 cm² in all, need no freeboard, but must stay above water, upright and heeled.")
	return c.readings
}
