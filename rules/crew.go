package rules

import (
	"math"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/models"
)

// standOnDeck is clause 3-3.2 for a decked boat: unless crew says otherwise,
// her people are on the deck, or on the seats if those are higher.
func (r *rater) standOnDeck() {
	b := r.Boat
	r.lowestSeat = b.Vessel.Keel.Z
	if b.Hull.Deck != models.DeckWatertight || b.Crew.X == nil || b.Crew.Z == nil || !onTheSeats(b) {
		return
	}
	r.lowestSeat = deckHeight(b, *b.Crew.X)
	b.Crew.Z = new(max(*b.Crew.Z, r.lowestSeat))
}

// onTheSeats reports whether the crew's height is that of the seats' centre.
func onTheSeats(b *models.Boat) bool {
	var width, z float64
	for _, s := range b.Seats {
		if s.At == nil {
			return false
		}
		width, z = width+s.Width, z+s.Width*s.At.Z
	}
	return *b.Crew.Z == z/width
}

// deckHeight returns the z of the highest deck line at x, or at its nearest end.
func deckHeight(b *models.Boat, x float64) float64 {
	aft, fore := math.Inf(1), math.Inf(-1)
	for _, p := range b.Vessel.DeckEdge {
		aft, fore = min(aft, p[0].X, p[1].X), max(fore, p[0].X, p[1].X)
	}
	x = min(max(x, aft), fore)
	height := b.Vessel.Keel.Z
	for _, edge := range b.Vessel.DeckEdge {
		if p, q := edge[0], edge[1]; p.X != q.X && min(p.X, q.X) <= x && x <= max(p.X, q.X) {
			height = max(height, geom.Lerp(p, q, (x-p.X)/(q.X-p.X)).Z)
		}
	}
	return height
}
