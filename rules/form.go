package rules

import (
	"fmt"
	"math"

	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

// formPlanes is how many planes, from the light waterline up to SWL, are
// searched for hulls side by side.
const formPlanes = 5

// measureBeam takes a multihull's B over the outermost hulls that reach below
// SWL (1-2.2.2).
func (r *rater) measureBeam() {
	b := r.Boat
	r.Beam = b.Beam
	if b.BeamSource == models.Stated || len(b.Survey.Hulls) == 1 {
		return
	}
	starboard, port, dry := math.Inf(1), math.Inf(-1), 0
	for i, h := range b.Survey.Hulls {
		highest := max(r.SWL.Plane.Z(h.Extent.Min.X, 0), r.SWL.Plane.Z(h.Extent.Max.X, 0))
		if h.Extent.Min.Z >= highest || b.Vessel.Hulls[i].Immerse(r.SWL.Plane).Volume <= 0 {
			dry++
			continue
		}
		starboard, port = min(starboard, h.Extent.Min.Y), max(port, h.Extent.Max.Y)
	}
	if dry > 0 && port > starboard {
		r.Beam = port - starboard
		r.Warnings = append(r.Warnings, fmt.Sprintf("B is %.3f m, not the overall %.3f m, because SWL is wholly under %d of her hulls", r.Beam, b.Beam, dry))
	}
}

// form calls a hull unusual if some plane parallel to SWL, between the light
// waterline and SWL, cuts two areas side by side, each at least L/3 long.
func (r *rater) form() models.Form {
	b := r.Boat
	if b.Hull.Form != models.FormAuto {
		return b.Hull.Form
	}
	depth := r.SWL.Depth / 2 // with no mass, the upper half is searched
	if r.Light != nil {
		depth = max(0, midHeight(b, r.SWL.Plane)-midHeight(b, *r.Light))
	}
	for i := range formPlanes {
		// The last plane keeps just clear of SWL, which may only graze a tube's crown.
		below := 1 - 0.98*float64(i)/(formPlanes-1)
		p := r.SWL.Plane
		p.Offset -= below * depth * p.Normal.Z
		if survey.SideBySide(b.Vessel.Hull, p, r.Length/3) >= 2 {
			return models.FormUnusual
		}
	}
	return models.FormConventional
}
