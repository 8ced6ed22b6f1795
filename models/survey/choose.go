package survey

import (
	"math"
	"slices"
)

// choose picks each station's deck edges, as the shortest path along the hull from
// candidate to candidate. A jump costs its height, and so in proportion does reading a
// section against its looks. Creases count only if the line would otherwise climb a
// step. One that runs all along is a chine or a strake, however fair it is.
func (h *hull) choose(stations []*station) {
	never := math.MaxFloat32
	for side := range outward {
		passing := [...]float64{crease: 0, ledge: h.ledgeCost(stations, side), deck: passDeck}
		h.shortestPath(stations, side, never, passing)
		if h.climbs(stations, side) {
			h.shortestPath(stations, side, stopAtCrease, passing)
			if h.share(stations, func(s *station) bool { return s.edge(side).rank == crease }) > allAlong {
				h.shortestPath(stations, side, never, passing)
			}
		}
		h.underSprit(stations, side, h.buried[stern])
		h.underSprit(reversed(stations), side, h.buried[bow])
	}
}

// ledgeCost is the cost of passing a ledge. One that runs all along the side, well
// below its top, is either followed or passed from end to end.
func (h *hull) ledgeCost(stations []*station, side int) float64 {
	low := func(s *station) int {
		return slices.IndexFunc(s.options[side], func(o candidate) bool {
			return o.rank == ledge && s.options[side][s.firstDeck(side)].Y-o.Y > camberShare*h.depth
		})
	}
	if h.share(stations, func(s *station) bool { return low(s) >= 0 }) < allAlong {
		return passLedge
	}
	s := *nearest(where(stations, func(s *station) bool { return low(s) >= 0 }), h.Extent.Center().X)
	s.chosen[side] = low(&s)
	if h.ask(question{keyDeckLines, "ledge", 0}, h.point(&s, side),
		"the deck line is taken at a ledge that runs all along the side, %.2f m below its top", s.options[side][s.firstDeck(side)].Y-s.edge(side).Y) {
		return -passLedge
	}
	return passDeck
}

// climbs reports whether the chosen line has a tall step in it, away from the tips.
// It takes no step down to a low bridge deck, which only hides it.
func (h *hull) climbs(stations []*station, side int) bool {
	var steep float64
	for i := 1; i < len(stations); i++ {
		rise, run := math.Abs(stations[i].edge(side).Y-stations[i-1].edge(side).Y), stations[i].x-stations[i-1].x
		hidden := stations[i].edge(side).joined || stations[i-1].edge(side).joined
		if steep += rise; rise < steepSlope*run || hidden || h.atTip(stations[i].x) {
			steep = 0
		}
		if steep > tallShare*h.depth {
			return true
		}
	}
	return false
}

// atTip reports whether x is so near an end that its section may show a stem, a
// transom or a post rather than the side.
func (h *hull) atTip(x float64) bool { return h.fromEnd(x) < taperShare*h.length() }

// span is the share of the length that a station stands for.
func (h *hull) span(stations []*station, i int) float64 {
	return (stations[min(i+1, len(stations)-1)].x - stations[max(i-1, 0)].x) / 2 / h.length()
}

// share is the part of the length over which something holds.
func (h *hull) share(stations []*station, holds func(*station) bool) float64 {
	var sum float64
	for i, s := range stations {
		if holds(s) {
			sum += h.span(stations, i)
		}
	}
	return sum
}

// shortestPath finds the way of least cost by dynamic programming.
func (h *hull) shortestPath(stations []*station, side int, creaseCost float64, passing [3]float64) {
	from := make([][]int, len(stations))
	var before []float64
	for i, s := range stations {
		options := s.options[side]
		costs := make([]float64, len(options))
		from[i] = make([]int, len(options))
		weight := 1.0
		if h.atTip(s.x) {
			weight = tipWeight
		}
		for k, o := range options {
			if i > 0 {
				costs[k] = math.Inf(1)
				for j, p := range stations[i-1].options[side] {
					if c := before[j] + weight*jump(p, o, s.x-stations[i-1].x); c < costs[k] {
						costs[k], from[i][k] = c, j
					}
				}
			}
			costs[k] += weight * h.span(stations, i) * misreading(options, k, creaseCost, passing)
		}
		before = costs
	}
	k := slices.Index(before, slices.Min(before))
	for i := len(stations) - 1; i >= 0; i-- {
		stations[i].chosen[side] = max(k, 0)
		k = from[i][max(k, 0)]
	}
}

// jump is the cost of going from one candidate to another, run further along.
func jump(a, b candidate, run float64) float64 {
	return max(0, math.Abs(b.Y-a.Y)-fairSlope*run) + sidewaysCost*max(0, math.Abs(b.X-a.X)-run)
}

// misreading is the cost of taking option k for the deck edge of its section.
func misreading(options []candidate, k int, creaseCost float64, passing [3]float64) float64 {
	var cost float64
	for _, below := range options[:k] {
		cost += passing[below.rank] * (options[k].Y - below.Y)
	}
	if options[k].rank == crease {
		for _, above := range options[k+1:] {
			if above.rank > crease {
				return cost + creaseCost*(above.Y-options[k].Y)
			}
		}
	}
	return cost
}
