package survey

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// The two sides of a hull, and her two ends, as indices.
const (
	starboard, port = 0, 1
	stern, bow      = 0, 1
)

// outward is the sign of y going out to each side, and of x going out to each end.
var outward = [2]float64{-1, 1}

// hull is one hull under survey.
type hull struct {
	Hull
	*boat
	// Its rough size and place, which set the scale of every threshold.
	middle, breadth, depth float64
	bottom, deck           float64
	buried                 [2]bool         // a pointed stern, or stem, is hidden in a fitting
	tubular                bool            // her sides are round tubes
	sheer                  []mesh.Polyline // the deck lines as first read, and as stated; nothing above them is hull
	drift, heel            float64         // the slope of her middle in plan, and the sign of her heel; 0 if slight
	other                  question        // the one of which this survey takes the other reading
	findings               []finding
}

// measure fills in the extent, centreplane and deck lines. It reports false if
// the body turns out to have no sides.
//
// The ends are found below the deck line, and the deck line between the ends, so
// she is read twice: as a whole, and then without what stands above that first line.
func (h *hull) measure() bool {
	if !(h.depth > 0) {
		return false
	}
	overall := h.overall()
	h.findEnds(overall)
	stations := h.readSides()
	if stations == nil {
		return false
	}
	first := h.Extent
	h.sheer = slices.Concat(h.roughDeckLines(stations), h.stated.DeckLines)
	h.findings = nil
	h.findEnds(overall)
	if h.Extent != first || slices.ContainsFunc(stations, func(s *station) bool { return len(h.cut(s.x)) > 1 }) {
		if stations = h.readSides(); stations == nil {
			return false
		}
	}
	h.choose(stations)
	h.findDeckLines(stations)
	h.findBreadth(stations)
	h.doubtGap()
	h.findAttitude(stations)
	h.Extent.Min.X, h.Extent.Max.X = h.end(stern).withScoop(), h.end(bow).withScoop()
	return true
}

// ceiling is the height at x above which nothing is hull: just over the deck line,
// which bridges its hollows, and goes on past its ends at its own slope, if that rises.
func (h *hull) ceiling(x float64) float64 {
	if h.sheer == nil {
		return math.Inf(1)
	}
	top := math.Inf(-1)
	for _, line := range h.sheer {
		z := max(along(line, x).Z, along(mesh.Polyline{line[0], line[len(line)-1]}, x).Z)
		if x > line[len(line)-1].X {
			z = max(z, h.tangent(line, x))
		} else if x < line[0].X {
			z = max(z, h.tangent(endForEnd(line), -x))
		}
		top = max(top, z)
	}
	return top + leastStep*h.depth
}

// overall returns the box round everything in the hull's zone.
func (h *hull) overall() r3.Box {
	if h.isAlone() {
		return h.body.Bounds()
	}
	return geom.Bounds(where(h.body.Mesh().Vertices, func(v r3.Vec) bool { return h.inZone(v.Y) }))
}

func (h *hull) hasNeighbour(side int) bool { return !math.IsInf(h.Zone[side], 0) }

func (h *hull) isAlone() bool { return !h.hasNeighbour(starboard) && !h.hasNeighbour(port) }

func (h *hull) inZone(y float64) bool { return y >= h.Zone[0] && y <= h.Zone[1] }

// outboard is how far out from her middle a y is, on one side.
func (h *hull) outboard(y float64, side int) float64 { return outward[side] * (y - h.middle) }

// fromEnd is how far x is from her nearer end.
func (h *hull) fromEnd(x float64) float64 { return min(x-h.Extent.Min.X, h.Extent.Max.X-x) }

func (h *hull) length() float64 { return h.Extent.Max.X - h.Extent.Min.X }

func (h *hull) bulk() float64 { return h.length() * h.breadth * h.depth }

// section returns the hull's share of the section at x, without any area that is
// wholly overhead, or is only a beam or wing on its way to the next hull.
func (h *hull) section(x float64) []loop {
	var out []loop
	ceiling := h.ceiling(x)
	for _, l := range h.cut(x) {
		if part := l.within(h.Zone); part.area > 0 && part.upright.lo < min(ceiling, h.roof(part)-leastStep*h.depth) {
			out = append(out, part)
		}
	}
	return out
}

// roof is the z of the underside of whatever leads to the next hull, or +Inf.
func (h *hull) roof(loops ...loop) float64 {
	lowest := math.Inf(1)
	for _, l := range loops {
		if l.across.lo > h.Zone[0] && l.across.hi < h.Zone[1] {
			continue
		}
		for _, p := range l.points {
			if p.X <= h.Zone[0] || p.X >= h.Zone[1] {
				lowest = min(lowest, p.Y)
			}
		}
	}
	return lowest
}
