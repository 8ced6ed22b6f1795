package survey

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
)

// stride is the step between the stations that are searched for long faults.
const stride = 3

// doubtDrawing doubts a hull that can be measured, but does not look like one
// whole boat, upright, along x and dry inside.
func (h *hull) doubtDrawing(stations []*station) {
	var xs []float64
	for i := 1; i < stationCount; i += stride {
		xs = append(xs, h.stations[i])
	}
	h.doubtGap(xs)
	h.doubtTrough(xs)
	if h.hasNeighbour(port) || h.hasNeighbour(starboard) {
		return // the hulls of a multihull may be lopsided, canted or toed in
	}
	const nearEnd = 0.12 // of the length
	nearest := func(x float64) *station {
		return greatest(stations, func(s *station) float64 { return -math.Abs(s.x - x) })
	}
	h.doubtAskew(nearest(h.Extent.Min.X+nearEnd*h.length()), nearest(h.Extent.Center().X), nearest(h.Extent.Max.X-nearEnd*h.length()))
	h.doubtHeeled(stations)
}

// doubtAskew doubts the breadth of a hull whose middle does not run along x.
func (h *hull) doubtAskew(aft, middle, fore *station) {
	const askew, flat = 0.05, 0.003 // of the breadth; the first is about 1.5° on a launch
	sweep := func(side int) float64 {
		a, m, f := h.reach(aft, side), h.reach(middle, side), h.reach(fore, side)
		return max(a, m, f) - min(a, m, f)
	}
	off := func(s *station) float64 { return (h.reach(s, port) - h.reach(s, starboard)) / 2 }
	drift := off(fore) - off(aft)
	switch least, most := min(sweep(port), sweep(starboard)), max(sweep(port), sweep(starboard)); {
	case least < flat*h.breadth && most > 2*askew*h.breadth:
		h.doubt(keyBeam, h.Extent.Center(), "one side is flat from end to end and the other is not; she is taken as whole, but if this is half a hull, move the flat side to y = 0 and mirror it")
	case math.Abs(drift) > askew*h.breadth:
		h.doubt(keyBeam, h.Port[len(h.Port)-1], "the hull's middle runs at %.1f° to the x axis; if she is drawn askew, L and B come out too large, so turn her in the CAD program",
			math.Atan2(math.Abs(drift), fore.x-aft.x)/degree)
	}
}

// doubtHeeled doubts a deck line that is higher on one side for most of her length.
func (h *hull) doubtHeeled(stations []*station) {
	const heeled, mostly = 0.035, 0.75 // a slope of 2°; a share of the length
	for _, sign := range outward {
		higher := func(s *station) bool {
			return sign*(s.edge(port).Y-s.edge(starboard).Y) > heeled*(s.edge(port).X+s.edge(starboard).X)
		}
		if h.share(stations, higher) > mostly {
			h.doubt(keyDeckLines, along(h.Port, h.Extent.Center().X), "the deck line is higher on one side than on the other; if she is drawn heeled, set her upright in the CAD program")
		}
	}
}

// doubtGap doubts a length that spans two bodies with open water between them.
func (h *hull) doubtGap(xs []float64) {
	const inboard = 0.15 // of the length: nearer an end, a gap only parts a fitting from the hull
	for _, x := range xs {
		if min(x-h.Extent.Min.X, h.Extent.Max.X-x) > inboard*h.length() && len(h.section(x)) == 0 {
			h.doubt(keyLength, r3.Vec{X: x, Y: h.middle, Z: h.deck}, "there is no hull at x = %.2f m, so L spans separate bodies; the file may hold more than one boat", x)
			return
		}
	}
}

// doubtTrough doubts a hull with the sea inside her. That is right for a cockpit
// which drains aft, but for a boat whose transom was not exported it leaves only
// the volume of her walls.
func (h *hull) doubtTrough(xs []float64) {
	const hollow, long = 0.3, 0.35 // of the section with its trough filled; of the length
	var count float64
	for _, x := range xs {
		if slices.ContainsFunc(h.section(x), func(l loop) bool { t := l.trough(); return l.spans(h.middle) && t > hollow*(t+l.area) }) {
			count++
		}
	}
	if count*(xs[1]-xs[0]) > long*h.length() {
		h.doubt(keyCutout, h.Extent.Center(), "the sea reaches the inside of the hull, so only her sides and floor displace water; "+
			"that is right for a cockpit that drains aft, but otherwise a transom or a panel is missing from the mesh")
	}
}

// trough is the area of the water that the loop's top would hold between its sides.
func (l loop) trough() float64 {
	const columns = 48
	var tops [columns]float64
	for c := range tops {
		tops[c] = math.Inf(-1)
	}
	step, p := l.width()/columns, l.points[len(l.points)-1]
	column := func(x float64) int { return max(0, cell(x, l.box.Min.X, l.box.Max.X, columns)) }
	for _, q := range l.points {
		tops[column(q.X)] = max(tops[column(q.X)], q.Y)
		for c := column(min(p.X, q.X)) + 1; c < column(max(p.X, q.X)); c++ {
			tops[c] = max(tops[c], heightAt(p, q, l.box.Min.X+(float64(c)+0.5)*step))
		}
		p = q
	}
	var area float64
	for c, top := range tops {
		area += step * (min(slices.Max(tops[:c+1]), slices.Max(tops[c:])) - top)
	}
	return area
}

// doubtTangle doubts the openings of a boat that is drawn as many loose sheets which
// nearly meet. Which of the gaps among them is the lowest way in turns on rounding.
func (s *Survey) doubtTangle(env *envelope.Envelope) {
	const many, loose = 10, 0.01 // joints of each kind; the share of the area that has the sea on both sides
	repair := func(kind envelope.RepairKind) envelope.Repair {
		if i := slices.IndexFunc(env.Repairs, func(r envelope.Repair) bool { return r.Kind == kind }); i >= 0 {
			return env.Repairs[i]
		}
		return envelope.Repair{}
	}
	if len(env.Openings) == 0 || min(repair(envelope.Extended).Count, repair(envelope.Stitched).Count) < many ||
		repair(envelope.Sheet).Size < loose*env.Mesh.Area() {
		return
	}
	s.Doubts = append(s.Doubts, Doubt{Key: keyOpenings, At: env.Openings[0].Lowest, Text: fmt.Sprintf(
		"she is drawn as loose sheets that do not quite meet, so her lowest way in, found at z = %.2f m, is not certain; check it, and list the real ones",
		env.Openings[0].Lowest.Z)})
}
