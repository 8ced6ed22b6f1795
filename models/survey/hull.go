package survey

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r3"
)

// The two sides of a hull, as indices.
const (
	starboard = iota
	port
)

// outward is the sign of y going outboard on each side.
var outward = [2]float64{-1, 1}

// hull is one hull under survey.
type hull struct {
	Hull
	*boat
	// Its rough size and place, which set the scale of every threshold.
	middle, breadth, depth float64
	bottom, deck           float64
	clear                  [2]float64 // the range of x in which no sprit or rudder hides a pointed end
	tubular                bool       // her sides are round tubes
	doubts                 []Doubt
}

// measure fills in the extent, centreplane and deck lines. It reports false if
// the body turns out to have no sides.
func (h *hull) measure() bool {
	if !(h.depth > 0) {
		return false
	}
	overall := h.overall()
	h.Extent = overall
	h.findEnds()
	if !(h.length() > 0) {
		return false
	}
	h.tubular = h.hasTubes()
	stations := h.readSides()
	if len(stations) < 2 {
		return false
	}
	h.findBreadth(stations)
	h.findDeckLines(stations)
	h.doubtDrawing(stations)
	h.Extent.Min.X, h.Extent.Max.X = end{hull: h, tip: h.Extent.Min.X, inward: 1}.withShell(), end{hull: h, tip: h.Extent.Max.X, inward: -1}.withShell()
	return true
}

// overall returns the box round everything in the hull's zone.
func (h *hull) overall() r3.Box {
	if !h.hasNeighbour(starboard) && !h.hasNeighbour(port) {
		return h.body.Bounds()
	}
	inf := math.Inf(1)
	box := r3.Box{Min: r3.Vec{X: inf, Y: inf, Z: inf}, Max: r3.Vec{X: -inf, Y: -inf, Z: -inf}}
	for _, v := range h.body.Mesh().Vertices {
		if v.Y >= h.Zone[0] && v.Y <= h.Zone[1] {
			widen(&box.Min.X, &box.Max.X, v.X)
			widen(&box.Min.Y, &box.Max.Y, v.Y)
			widen(&box.Min.Z, &box.Max.Z, v.Z)
		}
	}
	return box
}

func (h *hull) hasNeighbour(side int) bool { return !math.IsInf(h.Zone[side], 0) }

func (h *hull) length() float64 { return h.Extent.Max.X - h.Extent.Min.X }

func (h *hull) bulk() float64 { return h.length() * h.breadth * h.depth }

// section returns the hull's share of the section at x.
func (h *hull) section(x float64) []loop {
	var out []loop
	for _, l := range h.cut(x) {
		if part := l.within(h.Zone); part.area > 0 {
			out = append(out, part)
		}
	}
	return out
}

func (h *hull) doubt(key, format string, figures ...any) {
	h.doubts = append(h.doubts, Doubt{Key: key, Text: fmt.Sprintf(format, figures...)})
}
