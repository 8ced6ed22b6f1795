package rules

import (
	"math"

	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

// formPlanes is how many planes, from the light waterline up to SWL, are
// searched for hulls side by side.
const formPlanes = 5

// measureBeam takes a multihull's B over the outermost hulls that reach below
// SWL (1-2.2.2).
func (g *guideline) measureBeam() {
	b := g.boat
	g.beam = b.Beam
	if b.BeamSource == models.Stated || len(b.Survey.Hulls) == 1 {
		return
	}
	starboard, port, dry := math.Inf(1), math.Inf(-1), 0
	for i, h := range b.Survey.Hulls {
		highest := max(g.swl.Plane.Z(h.Extent.Min.X, 0), g.swl.Plane.Z(h.Extent.Max.X, 0))
		if h.Extent.Min.Z >= highest || b.Vessel.Hulls[i].Immerse(g.swl.Plane).Volume <= 0 {
			dry++
			continue
		}
		starboard, port = min(starboard, h.Extent.Min.Y), max(port, h.Extent.Max.Y)
	}
	if dry > 0 && port > starboard {
		g.beam = port - starboard
		g.warn("beam_of_wet_hulls", nil, "B is %.3f m, not the overall %.3f m, because SWL is wholly under %d of her hulls", g.beam, b.Beam, dry)
	}
}

// hullForm calls a hull unusual if some plane parallel to SWL, between the light
// waterline and SWL, cuts two areas side by side, each at least L/3 long.
func (g *guideline) hullForm() models.Form {
	b := g.boat
	if b.Hull.Form != models.FormAuto {
		return b.Hull.Form
	}
	depth := g.swl.Depth / 2 // with no mass, the upper half is searched
	if g.light != nil {
		depth = max(0, midHeight(b, g.swl.Plane)-midHeight(b, *g.light))
	}
	for i := range formPlanes {
		// The last plane keeps just clear of SWL, which may only graze a tube's crown.
		below := 1 - 0.98*float64(i)/(formPlanes-1)
		p := g.swl.Plane
		p.Offset -= below * depth * p.Normal.Z
		if survey.SideBySide(b.Vessel.Hull, p, g.length/3) >= 2 {
			return models.FormUnusual
		}
	}
	return models.FormConventional
}
