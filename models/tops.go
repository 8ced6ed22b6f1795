package models

import (
	"cmp"
	"math"
	"slices"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

const (
	// openShare is the part of the area within her deck line that a hull's
	// rims must enclose for her to be drawn as an open boat. Thick walls and a
	// gunwale leave more than this open; side decks and a foredeck leave less.
	openShare = 0.75
	// openTopShare is the least part of that area in a rim that is the missing
	// deck itself, rather than a trunk or a hatch.
	openTopShare = 0.1
	// endDeckShare is the most of a hull's length that thick walls and a
	// breasthook cover at her ends. Any more is a foredeck or an afterdeck.
	endDeckShare = 0.1
)

// hullTop is what is known of one hull's top.
type hullTop struct {
	deck     Deck
	deckArea float64 // within the deck line, seen from above
	openArea float64 // within her rims
	// The deck line's length along x, and the ends of her rims.
	length, openAft, openFore float64
	// spills says that water enters by a rim round much of her top, which no deck or cockpit closes.
	spills bool
}

// isOpen reports whether water enters over the hull's top, as stated or as drawn.
func (h hullTop) isOpen() bool { return h.deck == DeckOpen || h.spills }

// drawnOpen reports whether the mesh shows an open boat, so that her rims are
// where she really floods.
func (h hullTop) drawnOpen() bool { return h.openArea >= openShare*h.deckArea }

// isTube reports whether a hull's top is only the crown of a tube.
func (b *Boat) isTube(i int) bool {
	// The most of her plan that then lies within her deck line. A deck takes over half.
	const tubeShare = 0.25
	size := b.Survey.Hulls[i].Extent.Size()
	return b.hulls[i].deckArea <= tubeShare*size.X*size.Y
}

// undecked reports whether she is drawn open from end to end, so that a stated
// deck can only be the one that the mesh lacks.
func (h hullTop) undecked() bool {
	return h.drawnOpen() && h.openFore-h.openAft >= (1-endDeckShare)*h.length
}

func (b *builder) describeTops() {
	for _, h := range b.Survey.Hulls {
		b.hulls = append(b.hulls, hullTop{
			deck: b.deckOf(h), deckArea: planWithin(h, spatial.Everywhere),
			length: h.Port[len(h.Port)-1].X - h.Port[0].X, openAft: math.Inf(1), openFore: math.Inf(-1),
		})
	}
	for _, o := range b.Envelope.Openings {
		for i := range b.hulls {
			if h, area := &b.hulls[i], b.openOver(i, o); area > 0 {
				h.openArea += area
				h.openAft, h.openFore = min(h.openAft, o.Bounds.Min.X), max(h.openFore, o.Bounds.Max.X)
			}
		}
	}
}

// openOver returns the area that a rim leaves open over one hull, sharing it out
// by breadth: one rim may go round two hulls, or lie on the bridge deck or a float.
func (b *Boat) openOver(i int, o envelope.Opening) float64 {
	if o.Kind != envelope.Rim || o.PlanArea == 0 {
		return 0
	}
	h := b.Survey.Hulls[i]
	across := spatial.Bounds(slices.Concat(h.Starboard, h.Port, mesh.Polyline{h.Extent.Min, h.Extent.Max})...)
	common := min(o.Bounds.Max.Y, across.Max.Y) - max(o.Bounds.Min.Y, across.Min.Y)
	return o.PlanArea * max(common, 0) / o.Bounds.Size().Y
}

// markSpill notes each hull that a rim leaves open. What stands over a tube does not open it.
func (b *builder) markSpill(rim envelope.Opening) {
	for i, h := range b.hulls {
		if !b.isTube(i) && b.openOver(i, rim) >= openTopShare*h.deckArea {
			b.hulls[i].spills = true
		}
	}
}

// isDeckedOver reports whether a rim is only the edge of a deck that is stated as
// watertight but was not drawn: that of each hull under it, or else of a part.
func (b *builder) isDeckedOver(o envelope.Opening) bool {
	overHull := false
	for i, h := range b.hulls {
		if b.openOver(i, o) >= openTopShare*h.deckArea {
			if h.deck != DeckWatertight || !h.undecked() {
				return false
			}
			overHull = true
		}
	}
	return overHull || slices.ContainsFunc(b.prepared.parts, func(p placedPart) bool {
		around, size := geom.Padded(p.bounds, b.Envelope.Seam), o.Bounds.Size()
		return cmp.Or(p.deck, b.Hull.Deck) == DeckWatertight && around.Contains(o.Bounds.Min) && around.Contains(o.Bounds.Max) &&
			size.X >= (1-endDeckShare)*p.bounds.Size().X && size.Y >= openShare*p.bounds.Size().Y &&
			!slices.ContainsFunc(b.Survey.Hulls, func(h survey.Hull) bool { return spatial.Gap(h.Extent, p.bounds) <= 0 })
	})
}

// deckOf returns the deck stated for the part that makes a hull, or else the boat's.
func (b *builder) deckOf(h survey.Hull) Deck {
	for _, p := range b.prepared.parts {
		around := geom.Padded(p.bounds, 0.05*h.Extent.Size().X)
		around.Max.Z = math.Inf(1)
		low := p.bounds.Min.Z < (h.Extent.Min.Z+h.Port[0].Z)/2 // a platform over the hull is not the hull
		if low && around.Contains(h.Extent.Min) && around.Contains(h.Extent.Max) {
			return cmp.Or(p.deck, b.Hull.Deck)
		}
	}
	return b.Hull.Deck
}
