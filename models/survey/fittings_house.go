package survey

import "github.com/plimsoll-hull/plimsoll/mesh"

// underLowHouse carries the line on under a decked part that is too low, or whose ends
// slope too gently, to be plainly a cabin. A raised deck has the same shape, so it asks.
//
//	   ┌─────────────..__
//	───┘· · · · · · · · ·‾‾──────
func (h *hull) underLowHouse(line mesh.Polyline) mesh.Polyline {
	// A step that is being read as a raised deck is not asked about again.
	if h.tubular || h.other.shape == "step" {
		return line
	}
	low := atBothEnds(h.underCabins(line, fairSlope), h.underRoof)
	at, height := -1, camberShare*h.depth
	for i, p := range line {
		if over := p.Z - low[i].Z; over > height && !h.onRim(p, over) {
			at, height = i, over
		}
	}
	if at < 0 || h.ask(question{keyDeckLines, "house", 0}, line[at],
		"the side rises to a deck that is %.2f m above the run of the sheer at x = %.2f m; the higher part is taken for a low deckhouse, but may be a raised deck", height, line[at].X) {
		return line
	}
	return low
}

// underRoof carries a line, which is given with that end last, on to its end from where
// it climbs to a long deck. An upswept sheer does not level off so.
func (h *hull) underRoof(line mesh.Polyline, which int) mesh.Polyline {
	steps := h.steps(line, fairSlope)
	for i, s := range steps {
		rise := s.rise - h.fallBefore(line, steps[:i+1])
		if s.from > 0 && rise > leastStep*h.depth && h.isDeckedAfter(line, s, platformShare, rise, which) {
			return h.carriedOn(line, s.from)
		}
	}
	return line
}
