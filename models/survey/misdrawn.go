package survey

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
)

// findAttitude notes whether the hull's middle runs along x, and her deck is level across.
// It doubts a lone hull that has one flat side.
func (h *hull) findAttitude(stations []*station) {
	aft, middle, fore := nearest(stations, h.Extent.Min.X+platformShare*h.length()), nearest(stations, h.Extent.Center().X), nearest(stations, h.Extent.Max.X-platformShare*h.length())
	sweep := func(side int) float64 {
		a, m, f := h.reach(aft, side), h.reach(middle, side), h.reach(fore, side)
		return max(a, m, f) - min(a, m, f)
	}
	if h.isAlone() && min(sweep(port), sweep(starboard)) < roughness*h.breadth && max(sweep(port), sweep(starboard)) > 2*askewShare*h.breadth {
		h.doubt(keyBeam, h.Extent.Center(), "one side is flat from end to end and the other is not; she is taken as whole, but if this is half a hull, move the flat side to y = 0 and mirror it")
	} else if drift := h.offset(fore) - h.offset(aft); math.Abs(drift) > askewShare*h.breadth {
		h.drift = drift / (fore.x - aft.x)
	}
	for _, sign := range outward {
		higher := func(s *station) bool {
			return sign*(s.edge(port).Y-s.edge(starboard).Y) > levelSlope*(s.edge(port).X+s.edge(starboard).X)
		}
		if h.share(stations, higher) > mostOf {
			h.heel = sign
		}
	}
}

// doubtAttitude doubts a boat whose hulls are all askew, or all heeled, the same way.
// Those of a multihull may be toed in or canted, but then in opposite ways.
func doubtAttitude(hulls []*hull) {
	h := hulls[0]
	if !slices.ContainsFunc(hulls, func(o *hull) bool { return !(o.drift*h.drift > 0) }) {
		h.doubt(keyBeam, h.Port[len(h.Port)-1], "the hull's middle runs at %.1f° to the x axis; if she is drawn askew, L and B come out too large, so turn her in the CAD program",
			math.Atan(math.Abs(h.drift))/degree)
	}
	if !slices.ContainsFunc(hulls, func(o *hull) bool { return !(o.heel*h.heel > 0) }) {
		h.doubt(keyDeckLines, along(h.Port, h.Extent.Center().X), "the deck line is higher on one side than on the other; if she is drawn heeled, set her upright in the CAD program")
	}
}

// doubtGap doubts a length that spans two bodies with open water between them. Near an
// end, a gap only parts a fitting from the hull.
func (h *hull) doubtGap() {
	for _, x := range h.stations {
		if h.fromEnd(x) > endShare*h.length() && len(h.section(x)) == 0 {
			h.doubt(keyLength, r3.Vec{X: x, Y: h.middle, Z: h.deck}, "there is no hull at x = %.2f m, so L spans separate bodies; the file may hold more than one boat", x)
			return
		}
	}
}

// doubtTangle doubts the openings of a boat that is drawn as many loose sheets which
// nearly meet. Which of the gaps among them is the lowest way in turns on rounding.
func (s *Survey) doubtTangle(env *envelope.Envelope) {
	repair := func(kind envelope.RepairKind) envelope.Repair {
		if i := slices.IndexFunc(env.Repairs, func(r envelope.Repair) bool { return r.Kind == kind }); i >= 0 {
			return env.Repairs[i]
		}
		return envelope.Repair{}
	}
	if len(env.Openings) == 0 || float64(min(repair(envelope.Extended).Count, repair(envelope.Stitched).Count)) < looseJoints ||
		repair(envelope.Sheet).Size < looseArea*env.Mesh.Area() {
		return
	}
	s.Doubts = append(s.Doubts, Doubt{Key: keyOpenings, At: env.Openings[0].Lowest, Text: fmt.Sprintf(
		"she is drawn as loose sheets that do not quite meet, so her lowest way in, found at z = %.2f m, is not certain; check it, and list the real ones",
		env.Openings[0].Lowest.Z)})
}
