package survey

import (
	"math"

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
		if plating[side] = y; math.Abs(y-overall[side]) < hair*h.breadth {
			plating[side] = overall[side]
		}
	}
	h.Extent.Min.Y, h.Extent.Max.Y = plating[starboard], plating[port]
	var middles []float64
	for _, s := range stations {
		middles = append(middles, h.middle+(h.reach(s, port)-h.reach(s, starboard))/2)
	}
	// The two widest points are exact; the sections outvote them if the hull is lopsided.
	const lopsided = 0.003
	h.Centreplane = (plating[starboard] + plating[port]) / 2
	if usual := median(middles); math.Abs(usual-h.Centreplane) > lopsided*h.breadth {
		h.Centreplane = usual
	}
	h.doubtOverhang(overall, plating)
}

func (h *hull) deckLine(side int) mesh.Polyline { return [2]mesh.Polyline{h.Starboard, h.Port}[side] }

// reach is how far out the plating stands at a station, below the deck line.
func (h *hull) reach(s *station, side int) float64 {
	e := s.edge(side)
	if z := along(h.deckLine(side), s.x).Z; z < e.Y-leastStep*h.depth {
		return e.flank.reach(min(z, e.foot))
	}
	return max(e.X, e.flank.reach(e.foot))
}

// widest returns how far out one side's plating reaches.
func (h *hull) widest(stations []*station, side int) float64 {
	reaches := make([]float64, len(stations))
	for i, s := range stations {
		reaches[i] = h.reach(s, side)
	}
	best, fair := 0, h.withoutBlocks(stations, reaches)
	for i := range fair {
		if fair[i] > fair[best] {
			best = i
		}
	}
	// The widest point of all lies at a vertex, most likely between two stations.
	before, after := max(best-1, 0), min(best+1, len(stations)-1)
	rise := 2*fair[best] - fair[before] - fair[after] + grain*h.breadth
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
		r := h.reach(s, side)
		if r <= fair[best]+rise {
			reach = max(reach, r)
		}
	}
	return reach
}

// widestVertices returns the x of the outermost vertex and, if that is not
// plating, of the outermost one within the given ranges of x and of reach.
func (h *hull) widestVertices(side int, aft, fore, least, most float64) []float64 {
	sign := outward[side]
	if v := h.body.Extreme(r3.Vec{Y: sign}); !h.hasNeighbour(side) && sign*(v.Y-h.middle) <= most {
		return []float64{v.X}
	}
	var xs []float64
	for _, v := range h.drawn {
		if r := sign * (v.Y - h.middle); r > least && r <= most && v.X >= aft && v.X <= fore {
			xs, least = append(xs[:0], v.X), r
		}
	}
	return xs
}

// withoutBlocks takes out of a side's reaches whatever steps out from the plating
// and back again within a third of the length: a fender, a ladder, a leeboard.
func (h *hull) withoutBlocks(stations []*station, reaches []float64) []float64 {
	const leastStep, longest = 0.008, 0.35
	slope := func(i int) float64 {
		i = min(max(i, 0), len(reaches)-2)
		return (reaches[i+1] - reaches[i]) / (stations[i+1].x - stations[i].x)
	}
	// step is how much more the side moves out after station i than it does nearby.
	step := func(i int) float64 {
		usual := median([]float64{slope(i - 2), slope(i - 1), slope(i), slope(i + 1), slope(i + 2)})
		return (slope(i) - usual) * (stations[i+1].x - stations[i].x)
	}
	fair := append([]float64(nil), reaches...)
	for i := range len(reaches) - 1 {
		if step(i) < leastStep*h.breadth {
			continue
		}
		for j := i + 1; j < len(reaches)-1 && stations[j].x-stations[i+1].x < longest*h.length(); j++ {
			if step(j) < -step(i)/2 {
				for k := i + 1; k <= j; k++ {
					fair[k] = min(fair[k], max(reaches[i], reaches[j+1]))
				}
				break
			}
		}
	}
	return fair
}

// doubtOverhang doubts a breadth that leaves out a deep, wide part of one side.
func (h *hull) doubtOverhang(overall, plating [2]float64) {
	const wide, deep, long = 0.04, 0.35, 0.2
	for side, sign := range outward {
		if h.hasNeighbour(side) || sign*(overall[side]-plating[side]) < wide*h.breadth {
			continue
		}
		beyond := [2]float64{math.Inf(-1), math.Inf(1)}
		beyond[1-side] = plating[side] + sign*wide/2*h.breadth
		var places []r3.Vec
		for _, x := range h.stations {
			for _, l := range h.underDeck(x) {
				if part := l.within(beyond); part.area > deep*h.depth*part.width() && part.box.Min.Y < h.deck-deep*h.depth {
					places = append(places, r3.Vec{X: x, Y: overall[side], Z: part.box.Center().Y})
					break
				}
			}
		}
		if float64(len(places)) > long*stationCount && h.ask(question{keyBeam, "sponson", 0}, places[len(places)/2],
			"a part that stands %.2f m out from the side is left out of B as a fitting, but is bulky enough to be hull", sign*(overall[side]-plating[side])) {
			*[2]*float64{&h.Extent.Min.Y, &h.Extent.Max.Y}[side] = overall[side]
		}
	}
}
