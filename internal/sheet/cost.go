package sheet

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
)

// What a place costs, in points of distance from the anchor.
const (
	anchorCost      = 2   // for each anchor passed over
	inkCost         = 25  // for covering any line,
	inkCellCost     = 2   // and for each cell of it
	mistakableCost  = 20  // for seeming to point to a marker that is not its own
	leaderCrossCost = 15  // for each other leader crossed
	coverLeaderCost = 200 // for lying on a leader, or leading through a text
)

// cost returns what a place costs beyond its distance: infinity if it is barred.
func (p *placer) cost(c place, optional bool) float64 {
	if p.barred(c.box) {
		return math.Inf(1)
	}
	var cost float64
	if cells := p.ink.count(c.box); cells > 0 {
		cost = inkCost + inkCellCost*float64(cells)
	}
	for _, b := range p.texts {
		cost += c.againstText(b)
	}
	for _, b := range p.markers {
		cost += c.againstMarker(b)
	}
	for _, other := range p.placed {
		if other.found {
			cost += c.againstText(other.box) + c.againstLeader(other)
		}
	}
	if optional && cost > 0 {
		return math.Inf(1)
	}
	return cost
}

// barred reports whether a box would cover a marker, or run into any text.
func (p *placer) barred(box r2.Box) bool {
	spaced := Inset(box, -wordGap, 0)
	return slices.ContainsFunc(p.placed, func(other place) bool { return other.found && Overlap(other.box, spaced) }) ||
		slices.ContainsFunc(p.texts, func(b r2.Box) bool { return Overlap(b, spaced) }) ||
		slices.ContainsFunc(p.markers, func(b r2.Box) bool { return Overlap(b, box) })
}

func (c place) againstText(b r2.Box) float64 {
	if c.leadsThrough(b) {
		return coverLeaderCost
	}
	return 0
}

func (c place) againstMarker(b r2.Box) float64 {
	around := Inset(b, -leaderFrom, -leaderFrom)
	switch {
	case around.Contains(c.anchor): // its own, or too close to tell apart
		return 0
	case c.leadsThrough(b), !c.led && Overlap(around, c.box):
		return mistakableCost
	}
	return 0
}

func (c place) againstLeader(other place) float64 {
	from, to := c.leader()
	a, b := other.leader()
	switch {
	case other.leadsThrough(c.box):
		return coverLeaderCost
	case c.led && other.led && straddles(from, to, a, b) && straddles(a, b, from, to):
		return leaderCrossCost
	}
	return 0
}

func (c place) leadsThrough(b r2.Box) bool {
	from, to := c.leader()
	return c.led && crosses(b, from, to)
}

// straddles reports whether p and q lie on opposite sides of the line through a and b.
func straddles(a, b, p, q r2.Vec) bool {
	along := r2.Sub(b, a)
	return r2.Cross(along, r2.Sub(p, a))*r2.Cross(along, r2.Sub(q, a)) < 0
}
