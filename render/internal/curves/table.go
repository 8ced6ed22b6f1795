package curves

import (
	"context"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Enough for a curve to look smooth and a knuckle to show.
const drafts, stations = 80, 160

// Table returns her hydrostatics, upright and level, from the keel to the deck.
func (s Study) Table(ctx context.Context) ([]hydro.Hydrostatics, error) {
	v := &s.Boat.Vessel
	depth := depthOf(v)
	levels := make([]hydro.Level, drafts)
	for i := range levels {
		levels[i].Waterline = v.Keel.Z + depth*float64(i+1)/drafts
	}
	return v.Table(ctx, levels)
}

// Areas is the curve of immersed section areas along the hull.
type Areas struct {
	Plane mesh.Plane // the water's surface
	Curve sheet.Line // x in m, and area in m²
}

// SectionAreas returns the curves under SWL and the light waterline, or under
// SWL and a few level drafts.
func (s Study) SectionAreas() []Areas {
	v := &s.Boat.Vessel
	planes := []mesh.Plane{s.SWL.Plane}
	if s.Light != nil {
		planes = append(planes, *s.Light)
	} else {
		depth := depthOf(v)
		step := sheet.RoundStep(depth / 5)
		for k := 1.0; (k+0.5)*step < depth; k++ {
			planes = append(planes, mesh.Plane{Normal: r3.Vec{Z: 1}, Offset: v.Keel.Z + k*step})
		}
	}
	xs := stationsOf(v.Hull.Bounds())
	all := make([]Areas, len(planes))
	for i, p := range planes {
		all[i].Plane = p
		for k, area := range v.SectionAreas(p, xs) {
			all[i].Curve = append(all[i].Curve, sheet.Pt(xs[k], area))
		}
	}
	return all
}

// depthOf returns the draft at which her deck edge is about to go under.
func depthOf(v *hydro.Vessel) float64 {
	const short = 1 - 1e-4 // of the edge, so that the last waterplane is not the deck itself
	whole := v.Hull.Bounds().Max.Z - v.Keel.Z
	depth := whole
	for _, edge := range v.DeckEdge {
		depth = min(depth, edge[0].Z-v.Keel.Z, edge[1].Z-v.Keel.Z)
	}
	if depth < whole/10 { // a deck line that runs down to the keel says nothing of her depth
		depth = whole
	}
	return short * depth
}

// stationsOf starts and ends just inside the hull, so that a transom has its area.
func stationsOf(hull r3.Box) []float64 {
	const inside = 1e-4
	xs := make([]float64, stations+1)
	for i := range xs {
		xs[i] = hull.Min.X + hull.Size().X*min(max(float64(i)/stations, inside), 1-inside)
	}
	return xs
}
