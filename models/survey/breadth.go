package survey

import (
	"math"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// findBreadth sets the breadth over the plating, and the centreplane.
func (h *hull) findBreadth(stations []*station) {
	overall := [2]float64{h.Extent.Min.Y, h.Extent.Max.Y}
	var plating [2]float64
	for side := range plating {
		y := h.middle + outward[side]*h.widest(stations, side)
		// A section through a vertex gives it back, but for rounding.
		if plating[side] = y; math.Abs(y-overall[side]) < epsilon*h.breadth {
			plating[side] = overall[side]
		}
	}
	h.Extent.Min.Y, h.Extent.Max.Y = plating[starboard], plating[port]
	// The two widest points are exact; the sections outvote them if the hull is lopsided.
	h.Centreplane = (plating[starboard] + plating[port]) / 2
	if usual := median(each(stations, func(s *station) float64 { return h.middle + h.offset(s) })); math.Abs(usual-h.Centreplane) > roughness*h.breadth {
		h.Centreplane = usual
	}
}

func (h *hull) deckLine(side int) mesh.Polyline { return [2]mesh.Polyline{h.Starboard, h.Port}[side] }

// reach is how far out the plating stands at a station, below the deck line.
func (h *hull) reach(s *station, side int) float64 {
	e := s.edge(side)
	if z := along(h.deckLine(side), s.x).Z; z < e.Y-leastStep*h.depth {
		return e.halfSection.reach(min(z, e.foot))
	}
	return max(e.X, e.halfSection.reach(e.foot))
}

// offset is how far to port of her middle a station's plating is centred.
func (h *hull) offset(s *station) float64 { return (h.reach(s, port) - h.reach(s, starboard)) / 2 }

// widest returns how far out one side's plating reaches.
func (h *hull) widest(stations []*station, side int) float64 {
	fair := h.withoutBlocks(stations, each(stations, func(s *station) float64 { return h.reach(s, side) }))
	best := floats.MaxIdx(fair)
	// The widest point of all lies at a vertex, most likely between two stations.
	before, after := max(best-1, 0), min(best+1, len(stations)-1)
	rise := 2*fair[best] - fair[before] - fair[after] + flatness*h.breadth
	reach := fair[best]
	for _, x := range h.widestVertices(side, stations[before].x, stations[after].x, reach, reach+rise) {
		s := h.station(min(max(x, stations[0].x), stations[len(stations)-1].x))
		if s == nil {
			continue
		}
		for k, o := range s.options[side] {
			if z := along(h.deckLine(side), x).Z; math.Abs(o.Y-z) < math.Abs(s.edge(side).Y-z) {
				s.chosen[side] = k
			}
		}
		if r := h.reach(s, side); r <= fair[best]+rise {
			reach = max(reach, r)
		}
	}
	return reach
}

// widestVertices returns the x of the outermost vertex and, if that is not
// plating, of the outermost one within the given ranges of x and of reach.
func (h *hull) widestVertices(side int, aft, fore, least, most float64) []float64 {
	if v := h.body.Extreme(r3.Vec{Y: outward[side]}); !h.hasNeighbour(side) && h.outboard(v.Y, side) <= most {
		return []float64{v.X}
	}
	var xs []float64
	for _, v := range h.drawn {
		if r := h.outboard(v.Y, side); r > least && r <= most && v.X >= aft && v.X <= fore {
			xs, least = append(xs[:0], v.X), r
		}
	}
	return xs
}
