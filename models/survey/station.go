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
	options [2][]candidate // going up; the last is of rank deck
	chosen  [2]int
	split   bool // the sides are separate bodies here, as abaft an inflatable's transom
}

func (s *station) edge(side int) candidate { return s.options[side][s.chosen[side]] }

// hidden reports whether a deck that leads to other hulls hides both edges.
func (s *station) hidden() bool { return s.edge(port).joined && s.edge(starboard).joined }

// firstDeck is the index of the lowest candidate that is plainly a deck's edge.
func (s *station) firstDeck(side int) int {
	return max(0, slices.IndexFunc(s.options[side], func(o candidate) bool { return o.rank == deck }))
}

func nearest(stations []*station, x float64) *station {
	return greatest(stations, func(s *station) float64 { return -math.Abs(s.x - x) })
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
	s.split = bodies[starboard].across.hi < h.middle && bodies[port].across.lo > h.middle
	roof := h.roof(loops...)
	for side, body := range bodies {
		f := h.halfSection(body, side, roof)
		if f == nil {
			return nil
		}
		s.options[side] = f.candidates(h.breadth / 2)
		if !f.joined {
			s.options[side] = append(f.withRoof(s.options[side]), h.overPassage(loops, body, side)...)
		}
	}
	return s
}

// overPassage returns the candidates of the largest area above the one taken for the
// side. It is the side too if they are in line with the stations next to it, as over
// a thruster tunnel.
func (h *hull) overPassage(loops []loop, taken loop, side int) []candidate {
	above := where(loops, func(l loop) bool { return l.upright.hi > taken.upright.hi })
	if len(above) == 0 {
		return nil
	}
	f := h.halfSection(largest(above), side, math.Inf(1))
	if f == nil || f.joined {
		return nil
	}
	return slices.DeleteFunc(f.candidates(h.breadth/2), func(s candidate) bool { return s.Y < taken.upright.hi })
}

// withRoof adds a candidate level with the underside of the deck that joins two
// hulls, for that deck may lie on them with its edge flush.
func (f *halfSection) withRoof(options []candidate) []candidate {
	roof := f.roof
	first := slices.IndexFunc(options, func(s candidate) bool { return s.rank > crease })
	slab := options[first].Y - roof
	if options[first].round || slab < flatness*f.depth {
		return options
	}
	for i := range len(f.vertices) - 1 {
		if a, b := f.vertices[i], f.vertices[i+1]; a.Y < roof && roof <= b.Y {
			s := candidate{Vec: r2.Vec{X: xAt(a.Vec, b.Vec, roof), Y: roof}, halfSection: f, foot: roof}
			// Between a thin platform and a tall house lies the depth of a moulded bridge deck.
			if slab < thinShare*f.depth || slab > roof-f.vertices[0].Y {
				s.rank = ledge
			}
			return slices.Insert(options, slices.IndexFunc(options, func(o candidate) bool { return o.Y > roof }), s)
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
		if s != nil && slices.ContainsFunc(slices.Concat(s.options[:]...), func(o candidate) bool { return o.round }) {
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
	inside := where(h.stations, func(x float64) bool { return h.fromEnd(x) > tipShare*h.length() })
	xs := slices.Concat(h.end(stern).firstStations(), h.end(bow).firstStations(), inside)
	var stations []*station
	for round := 0; round <= halvings && len(xs) > 0; round++ {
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
	off := make([]float64, len(stations)-1) // for each gap
	for i := 1; i < len(stations)-1; i++ {
		for side := range outward {
			d := r3.Sub(h.point(stations[i], side), atX(h.point(stations[i-1], side), h.point(stations[i+1], side), stations[i].x))
			bend := math.Abs(d.Z) + planWeight*math.Abs(d.Y)
			off[i-1], off[i] = max(off[i-1], bend), max(off[i], bend)
		}
	}
	var gaps []int
	for i := range off {
		if stations[i].split != stations[i+1].split {
			off[i] = math.Inf(1)
		}
		if off[i] > bendError*h.length() && stations[i+1].x-stations[i].x > bendError*h.length() {
			gaps = append(gaps, i)
		}
	}
	weight := func(i int) float64 { return off[i] * (stations[i+1].x - stations[i].x) }
	slices.SortStableFunc(gaps, func(a, b int) int { return cmp.Compare(weight(b), weight(a)) })
	return each(gaps[:min(bendsAtOnce, len(gaps))], func(i int) float64 { return (stations[i].x + stations[i+1].x) / 2 })
}
