package render

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/sheet"
)

func (l linesPlan) cutAt(family string, number float64, axis r3.Vec, at float64) cut {
	skin, _ := l.skinSection(across(axis, at))
	return cut{family: family, name: sheet.Short(number), at: r3.Scale(at, axis), segments: skin}
}

func (l linesPlan) cutStations() []cut {
	const inside = 2e-4 // of L: the end stations stand just inside a transom
	s := l.Boat.Survey
	var cuts []cut
	for _, n := range []float64{0, 0.5, 1, 2, 3, 4, 5, 6, 7, 8, 8.5, 9, 9.5, 10} {
		cuts = append(cuts, l.cutAt("", n, alongX, s.Aft+(s.Fore-s.Aft)*min(max(n/10, inside), 1-inside)))
	}
	return cuts
}

// cutWaterlines spaces them to suit the hull proper, however deep her keel.
func (l linesPlan) cutWaterlines() []cut {
	const onHull, mostInAll = 9, 20
	keel, bottom, top := l.Boat.Vessel.Keel.Z, math.Inf(1), l.deckTop()
	for _, h := range l.Boat.Survey.Hulls {
		bottom = min(bottom, h.Extent.Min.Z)
	}
	var cuts []cut
	for _, z := range multiples(keel, top, max((top-bottom)/onHull, (top-keel)/mostInAll)) {
		cuts = append(cuts, l.cutAt("WL ", z, alongZ, z))
	}
	return cuts
}

// cutButtocks spaces them outboard from the middle of each hull that is not to starboard.
func (l linesPlan) cutButtocks() []cut {
	const onSide = 6.5
	s := l.Boat.Survey
	var cuts []cut
	for _, h := range s.Hulls {
		if h.Extent.Max.Y <= s.Centreplane && len(s.Hulls) > 1 {
			continue
		}
		from, to := max(h.Centreplane-s.Centreplane, 0), h.Extent.Max.Y-s.Centreplane
		for _, y := range multiples(from, to, (to-from)/onSide) {
			cuts = append(cuts, l.cutAt("B ", y, alongY, s.Centreplane+y))
		}
	}
	return cuts
}

// multiples returns the round values, at least gap apart, that lie well between lo and hi.
func multiples(lo, hi, gap float64) []float64 {
	const graze = 0.05 // of a step: a cut nearer an end only grazes the hull
	if !(gap > 0) {
		return nil
	}
	step := sheet.RoundUp(gap, 1, 1.5, 2, 2.5, 4, 5)
	var values []float64
	for k := math.Ceil(lo/step + graze); k < hi/step-graze; k++ {
		values = append(values, k*step)
	}
	return values
}
