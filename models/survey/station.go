package survey

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"
)

// station is what one section shows of a hull's two sides.
type station struct {
	x       float64
	options [2][]shoulder // going up; the last is of rank deck
	chosen  [2]int
	split   bool // the sides are separate bodies here, as abaft an inflatable's transom
}

func (s *station) edge(side int) shoulder { return s.options[side][s.chosen[side]] }

// firstDeck is the index of the lowest shoulder that is plainly a deck's edge.
func (s *station) firstDeck(side int) int {
	return max(0, slices.IndexFunc(s.options[side], func(o shoulder) bool { return o.rank == deck }))
}

// point is the chosen deck edge in boat axes.
func (h *hull) point(s *station, side int) r3.Vec {
	e := s.edge(side)
	return r3.Vec{X: s.x, Y: h.middle + outward[side]*e.X, Z: e.Y}
}

// station reads the section at x, or returns nil if the hull is not there.
func (h *hull) station(x float64) *station {
	loops := h.section(x)
	if len(loops) == 0 {
		return nil
	}
	s := &station{x: x}
	bodies := [2]loop{h.sideLoop(loops, starboard), h.sideLoop(loops, port)}
	s.split = bodies[starboard].box.Max.X < h.middle && bodies[port].box.Min.X > h.middle
	roof := h.roof(loops...)
	flanks := [2]*flank{h.flank(bodies[starboard], starboard, roof), h.flank(bodies[port], port, roof)}
	if len(flanks[starboard].knots) < 2 || len(flanks[port].knots) < 2 {
		return nil
	}
	rims := h.rimsAt(x)
	for side, f := range flanks {
		f.cutOffFittings()
		s.options[side] = f.shoulders(h.breadth / 2)
		if !f.joined {
			s.options[side] = f.withRoof(s.options[side])
		}
		for _, p := range rims {
			s.options[side] = f.endAtRim(s.options[side], r2.Vec{X: outward[side] * (p.X - h.middle), Y: p.Y})
		}
		if !f.joined {
			s.options[side] = append(s.options[side], h.overPassage(loops, bodies[side], side)...)
		}
	}
	return s
}

// overPassage returns the shoulders of the largest area above the one taken for the
// side. It is the side too if they are in line with the stations next to it, as over
// a thruster tunnel.
func (h *hull) overPassage(loops []loop, taken loop, side int) []shoulder {
	above := slices.DeleteFunc(slices.Clone(loops), func(l loop) bool { return l.box.Max.Y <= taken.box.Max.Y })
	if len(above) == 0 {
		return nil
	}
	f := h.flank(greatest(above, func(l loop) float64 { return l.area }), side, math.Inf(1))
	if len(f.knots) < 2 || f.joined {
		return nil
	}
	f.cutOffFittings()
	return slices.DeleteFunc(f.shoulders(h.breadth/2), func(s shoulder) bool { return s.Y < taken.box.Max.Y })
}

// withRoof adds a shoulder level with the underside of the deck that joins two
// hulls, for that deck may lie on them with its edge flush.
func (f *flank) withRoof(options []shoulder) []shoulder {
	roof := f.roof
	first := slices.IndexFunc(options, func(s shoulder) bool { return s.rank > crease })
	slab := options[first].Y - roof
	if options[first].round || slab < grain*f.depth {
		return options
	}
	for i := range len(f.knots) - 1 {
		if a, b := f.knots[i], f.knots[i+1]; a.Y < roof && roof <= b.Y {
			s := shoulder{Vec: r2.Vec{X: a.X + (b.X-a.X)*(roof-a.Y)/(b.Y-a.Y), Y: roof}, flank: f, foot: roof}
			// Between a thin platform and a tall house lies the depth of a moulded bridge deck.
			if slab < thinShare*f.depth || slab > roof-f.knots[0].Y {
				s.rank = ledge
			}
			return slices.Insert(options, slices.IndexFunc(options, func(o shoulder) bool { return o.Y > roof }), s)
		}
	}
	return options
}

// endAtRim ends the side at a rim that lies on it: what is above is only lid.
func (f *flank) endAtRim(options []shoulder, rim r2.Vec) []shoulder {
	near := 4 * grain * f.depth
	first := slices.IndexFunc(options, func(s shoulder) bool { return s.rank > crease })
	if rim.Y > options[first].Y-near || options[first].round {
		return options
	}
	for i := 0; i < len(f.knots)-1 && f.knots[i].Y < rim.Y; i++ {
		if rim.X > f.centre+sideShare*(f.reach(options[first].foot)-f.centre) && offSegment(rim, f.knots[i].Vec, f.knots[i+1].Vec) < near*near {
			below := slices.DeleteFunc(options, func(s shoulder) bool { return s.Y >= rim.Y })
			return append(below, shoulder{Vec: rim, rank: deck, flank: f, foot: rim.Y})
		}
	}
	return options
}

// hasTubes reports whether most of a few sections amidships have a tube for a side.
func (h *hull) hasTubes() bool {
	h.tubular = false
	const tried, apart = 5, 3
	middle, _ := slices.BinarySearch(h.stations, h.Extent.Center().X)
	round := 0
	for i := range tried {
		s := h.station(h.stations[min(max(middle+(i-tried/2)*apart, 0), stationCount-1)])
		if s != nil && slices.ContainsFunc(slices.Concat(s.options[:]...), func(o shoulder) bool { return o.round }) {
			round++
		}
	}
	return 2*round > tried
}

// readSides returns stations from end to end, each with its deck edges chosen,
// and closer together wherever the deck line bends sharply.
func (h *hull) readSides() []*station {
	if !(h.length() > 0) {
		return nil
	}
	h.tubular = h.hasTubes()
	aft, fore, length := h.Extent.Min.X, h.Extent.Max.X, h.length()
	var xs []float64
	for _, e := range []end{{hull: h, tip: aft, inward: 1}, {hull: h, tip: fore, inward: -1}} {
		xs = append(xs, e.firstStations(length)...)
	}
	for _, x := range h.stations {
		if x > aft+0.005*length && x < fore-0.005*length {
			xs = append(xs, x)
		}
	}
	const rounds = 7 // of halving, which place a corner within L/5000
	var stations []*station
	for round := 0; round <= rounds && len(xs) > 0; round++ {
		h.cutAll(xs)
		for _, x := range xs {
			if s := h.station(x); s != nil {
				stations = append(stations, s)
			}
		}
		slices.SortFunc(stations, func(a, b *station) int { return cmp.Compare(a.x, b.x) })
		if len(stations) < 2 {
			return nil
		}
		asked := len(h.findings) // questions wait until all the stations are known
		h.choose(stations)
		h.findings = h.findings[:asked]
		xs = h.atBends(stations)
	}
	return stations
}

// atBends returns the x of further stations, beside those that lie farthest off
// the line through their neighbours.
func (h *hull) atBends(stations []*station) []float64 {
	const (
		most     = 12   // in one round, so that a ragged edge costs little
		straight = 3e-4 // of the length
		planView = 0.15 // the weight of a bend in plan, which matters less than one in profile
	)
	off := make([]float64, len(stations)-1) // for each gap
	for i := 1; i < len(stations)-1; i++ {
		for side := range outward {
			d := r3.Sub(h.point(stations[i], side), atX(h.point(stations[i-1], side), h.point(stations[i+1], side), stations[i].x))
			bend := math.Abs(d.Z) + planView*math.Abs(d.Y)
			off[i-1], off[i] = max(off[i-1], bend), max(off[i], bend)
		}
	}
	var gaps []int
	for i := range off {
		if stations[i].split != stations[i+1].split {
			off[i] = math.Inf(1)
		}
		if off[i] > straight*h.length() && stations[i+1].x-stations[i].x > straight*h.length() {
			gaps = append(gaps, i)
		}
	}
	weight := func(i int) float64 { return off[i] * (stations[i+1].x - stations[i].x) }
	slices.SortStableFunc(gaps, func(a, b int) int { return cmp.Compare(weight(b), weight(a)) })
	var xs []float64
	for _, i := range gaps[:min(most, len(gaps))] {
		xs = append(xs, (stations[i].x+stations[i+1].x)/2)
	}
	return xs
}
