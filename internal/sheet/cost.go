package sheet

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

// What a place costs, in points of distance from the anchor.
const (
	anchorCost      = 2   // for each anchor passed over
	inkCost         = 25  // for covering any line,
	inkCellCost     = 2   // and for each cell of it
	wrongMarkerCost = 20  // for seeming to point to a marker that is not its own
	leaderCrossCost = 15  // for each other leader crossed
	coverLeaderCost = 200 // for lying on a leader, or leading through a text
)

// cost returns what a place costs beyond its distance: infinity if it is barred.
func (p *placer) cost(c place, optional bool) float64 {
	if p.blocked(c.box) {
		return math.Inf(1)
	}
	var cost float64
	if cells := p.ink.count(c.box); cells > 0 {
		cost = inkCost + inkCellCost*float64(cells)
	}
	for _, b := range p.texts {
		if c.leadsThrough(b) {
			cost += coverLeaderCost
		}
	}
	for _, b := range p.markers {
		// Its own marker is no mistake, nor is one too close to tell from it.
		if around := Inset(b, -leaderFrom, -leaderFrom); !around.Contains(c.anchor) && (c.leadsThrough(b) || !c.hasLeader && Overlap(around, c.box)) {
			cost += wrongMarkerCost
		}
	}
	for _, other := range p.placed {
		if other.found {
			cost += c.againstLabel(other)
		}
	}
	if optional && cost > 0 {
		return math.Inf(1)
	}
	return cost
}

// blocked reports whether a box would cover a marker, or run into any text.
func (p *placer) blocked(box r2.Box) bool {
	spaced := Inset(box, -wordGap, 0)
	return slices.ContainsFunc(p.placed, func(other place) bool { return other.found && Overlap(other.box, spaced) }) ||
		slices.ContainsFunc(p.texts, func(b r2.Box) bool { return Overlap(b, spaced) }) ||
		slices.ContainsFunc(p.markers, func(b r2.Box) bool { return Overlap(b, box) })
}

func (c place) againstLabel(other place) (cost float64) {
	if c.leadsThrough(other.box) {
		cost = coverLeaderCost
	}
	from, to := c.leader()
	if a, b := other.leader(); other.leadsThrough(c.box) {
		cost += coverLeaderCost
	} else if c.hasLeader && other.hasLeader && straddles(from, to, a, b) && straddles(a, b, from, to) {
		cost += leaderCrossCost
	}
	return cost
}

func (c place) leadsThrough(b r2.Box) bool {
	from, to := c.leader()
	return c.hasLeader && crosses(b, from, to)
}

// straddles reports whether p and q lie on opposite sides of the line through a and b.
func straddles(a, b, p, q r2.Vec) bool {
	along := r2.Sub(b, a)
	return r2.Cross(along, r2.Sub(p, a))*r2.Cross(along, r2.Sub(q, a)) < 0
}

const (
	inkCell = 1.5 // the side of a cell of an inkMap
	// faintInk is the brightness, out of 3 × 255, from which a line is a mere
	// grid that text may lie on.
	faintInk = 3 * 0xd0
)

// inkMap counts the cells of any box that a line passes through.
type inkMap struct {
	columns, rows int
	sums          []int32 // of the cells above and to the left of each corner
}

// newInkMap maps either the hatching or all other lines.
func newInkMap(s *Sheet, hatching bool) inkMap {
	m := inkMap{columns: int(s.Width/inkCell) + 2, rows: int(s.Height/inkCell) + 2}
	m.sums = make([]int32, m.columns*m.rows)
	for _, shape := range s.Shapes {
		if c := shape.Pen.Colour; shape.Pen.Width == 0 || (shape.Pen.Layer == hatchLayer) != hatching || int(c.R)+int(c.G)+int(c.B) >= faintInk {
			continue
		}
		for _, l := range Clip(Rect(0, 0, s.Width, s.Height), shape.Lines...) {
			for i := 1; i < len(l); i++ {
				steps := int(2*geom.FlatDistance(l[i-1], l[i])/inkCell) + 1
				for k := range steps + 1 {
					column, row := m.cell(geom.FlatLerp(l[i-1], l[i], float64(k)/float64(steps)))
					m.sums[(row+1)*m.columns+column+1] = 1
				}
			}
		}
	}
	for row := 1; row < m.rows; row++ {
		for i := row*m.columns + 1; i < (row+1)*m.columns; i++ {
			m.sums[i] += m.sums[i-1] + m.sums[i-m.columns] - m.sums[i-m.columns-1]
		}
	}
	return m
}

func (m inkMap) cell(p r2.Vec) (column, row int) {
	return min(max(int(p.X/inkCell), 0), m.columns-2), min(max(int(p.Y/inkCell), 0), m.rows-2)
}

func (m inkMap) count(b r2.Box) int32 {
	left, top := m.cell(b.Min)
	right, bottom := m.cell(b.Max)
	above, below := m.sums[top*m.columns:], m.sums[(bottom+1)*m.columns:]
	return below[right+1] - below[left] - above[right+1] + above[left]
}
