package rules

import (
	"context"
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

// personsPerM3 is the factor of the volume formula.
const personsPerM3 = 2.667

// volume is clause 2-1.1 with its note 2.
func (g *guideline) volume() clause {
	c := clause{
		id: Volume, number: "2-1.1", title: "Volume", phrase: "volume", role: RoleStatic,
		requirement: "n = 2.667 × (Δ_SWL − Δ_G − motor wells − equipment), to the nearest whole number",
	}
	if !g.motor {
		return c.excused("for motor boats only")
	}
	c.reads(g.form == models.FormConventional, "conventional_form", "2-1.1", "hull.form",
		"A conventional hull gets the lesser of the formulas by volume and by dimensions.")
	c.reads(g.form == models.FormUnusual, "unusual_form", "2-1.1", "hull.form",
		"An unusual hull, such as a multihull, gets the formula by volume alone.")

	v := g.volumes
	value := personsPerM3 * (v.SWL - v.Light - v.MotorWell - v.Equipment)
	c.advise = func(_ context.Context, to goal) ([]Advice, error) {
		return g.adviseVolume(shortfall(value, to.persons) / personsPerM3), nil
	}
	return c.allows(nearest(value), value,
		fmt.Sprintf("2.667 × (%.3f − %.3f − %.3f − %.3f) = %s", v.SWL, v.Light, v.MotorWell, v.Equipment, unrounded(value)))
}

// adviseVolume finds the m³ that she lacks in a higher SWL, or a lighter boat. Up to
// the deck line the hull is as drawn; above it, upright topsides are let in.
func (g *guideline) adviseVolume(lacking float64) []Advice {
	b := g.boat
	deck := mesh.Plane{Normal: g.swl.Plane.Normal, Offset: math.Inf(1)}
	for _, edge := range b.Vessel.DeckEdge {
		deck.Offset = min(deck.Offset, r3.Dot(deck.Normal, edge[0]), r3.Dot(deck.Normal, edge[1]))
	}
	topArea := b.Vessel.Hull.Immerse(deck).Waterplane.Area
	for _, well := range b.Vessel.Wells {
		topArea -= well.Immerse(deck).Waterplane.Area
	}
	// Round floats narrow to nothing at their crowns, and raising those by over
	// half their depth is no small change.
	most := deck.Offset - g.swl.Plane.Offset + g.swl.Depth/2
	mm, _ := leastStep(whole(1000*most), func(mm int) (bool, error) {
		p := g.swl.Plane
		p.Offset += float64(mm) / 1000 * p.Normal.Z
		above := max(p.Offset-deck.Offset, 0)
		p.Offset -= above
		volume := b.Vessel.Hull.Immerse(p).Volume - wellVolume(b, p) + above*topArea
		return volume >= g.volumes.SWL-g.volumes.MotorWell+lacking, nil
	})
	var found []Advice
	if mm > 0 {
		found = append(found, g.raiseSWL(float64(mm)/1000))
	} else {
		litres := roundUp(1000*lacking, 1)
		found = append(found, Advice{Change: MoreVolume, Amount: litres, Unit: "l", Text: fmt.Sprintf("Give her %.0f litres more volume under SWL.", litres)})
	}
	if kg := roundUp(lacking*b.WaterDensity, 1); kg < g.equipped.FixedKg() {
		found = append(found, Advice{Change: LessMass, Amount: kg, Unit: "kg", Text: fmt.Sprintf("Make the equipped boat %.0f kg lighter.", kg)})
	}
	return found
}

func (g *guideline) raiseSWL(by float64) Advice {
	return Advice{Change: MoreFreeboard, Amount: by, Unit: "m", At: new(g.swl.Point), Text: fmt.Sprintf(
		"Raise SWL by %s: the %s at %s, and any other flooding point or part of the deck line that would lie under it.",
		millimetres(by), unplaced(g.swl.SetBy), describePoint(g.swl.Point))}
}
