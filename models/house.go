package models

import (
	"context"
	"fmt"
)

// The mean depth of a hull is her volume under the deck line over the area within
// it, to which a keel adds little. An open boat's is a quarter to a half of her beam.
const (
	deepestShare = 0.55 // of B
	// However broad she is, a hull with standing room over it is this deep, in m,
	// unless she is so long that it is under longShare of L.
	standingDepth, longShare = 2.2, 0.15
	// leastHouseDepth is that of the shallowest hull with the lowest house on it, in m.
	leastHouseDepth = 1.0
)

// doubtHouse doubts the deck line of a closed hull that is deeper than any open boat.
// A house that is flush with her sides from end to end leaves no other trace.
func (b *builder) doubtHouse(context.Context) error {
	if len(b.DeckLines) > 0 {
		return nil
	}
	s := b.Survey
	deepest := max(leastHouseDepth, min(deepestShare*s.Beam, max(standingDepth, longShare*s.Length)))
	for i, top := range b.hulls {
		h := s.Hulls[i]
		if top.deck != "" || top.drawnOpen() || b.isTube(i) || h.Extent.Size().Z <= deepest {
			continue
		}
		body := b.Vessel.Hull
		if len(b.hulls) > 1 {
			body = b.Vessel.Hulls[i]
		}
		under := body.Immerse(b.underDeckLine().Plane)
		if depth := under.Volume / max(top.deckArea, under.Waterplane.Area); depth > deepest {
			at := h.Port[len(h.Port)/2]
			b.doubt("deep_solid", "deck_lines", fmt.Sprintf("she is a closed solid with a mean depth of %.2f m on a beam of %.2f m, which is more than an open boat has; "+
				"her side is taken to reach %s, but its upper part may be a house; if it is not, hull.deck settles this too", depth, s.Beam, describePoint(at)), &at, nil)
			break
		}
	}
	return nil
}
