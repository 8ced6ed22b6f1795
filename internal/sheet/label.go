package sheet

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
)

// Label is text that names a place, and is set wherever there is room near it.
type Label struct {
	Style
	Text    string
	Anchors []r2.Vec // the places that it may point to, the best first
	Within  r2.Box   // where it may lie; anywhere on the sheet if zero
	// Optional marks a label that only repeats the legend or its neighbours. It
	// is set close by and clear of lines, or not at all.
	Optional bool
	// Inline marks an optional label that is set on an anchor, in a gap cut in its
	// line: at the first anchor where it would cut no other.
	Inline bool
}

// Label asks for a label, which [Sheet.Finish] sets. Earlier ones get the better places.
func (s *Sheet) Label(l Label) {
	l.Anchors = slices.DeleteFunc(slices.Clone(l.Anchors), func(p r2.Vec) bool { return !finite(p) })
	if l.Text != "" && len(l.Anchors) > 0 {
		s.pending = append(s.pending, l)
	}
}

// reaches are the distances from its anchor at which a label is tried.
var reaches = []float64{2.5, 5.5, 10, 15, 21, 28, 36, 45, 56, 70, 90, 115, 145, 180}

const (
	bearings      = 16  // directions tried at each reach
	leaderFrom    = 6   // a label farther off than this is joined to its anchor
	optionalReach = 16  // the farthest that an optional label may lie
	wordGap       = 4   // beside that padding, so that two labels do not read as one
	labelPadding  = 1.2 // clear paper round a label

	// What a place costs, in points of distance from the anchor.
	anchorCost      = 2   // for each anchor passed over
	inkCost         = 25  // for covering any line,
	inkCellCost     = 2   // and for each cell of it
	mistakableCost  = 20  // for lying, with no leader, beside a marker that is not its own
	leaderCrossCost = 15  // for each other leader crossed
	coverLeaderCost = 200 // for lying on a leader, or leading through a text
)

var leaderPen = Pen{Layer: "leader", Width: 0.3, Colour: RGB(0x333333)}

// Finish sets the labels asked for so far, so that none covers another text or
// a marker, and returns the texts of those that found no room.
func (s *Sheet) Finish() (unplaced []string) {
	if len(s.pending) == 0 {
		return nil
	}
	p := placer{ink: newInkMap(s, false), hatching: newInkMap(s, true), markers: s.reserved}
	for _, t := range s.Texts {
		p.texts = append(p.texts, t.Box())
	}
	for _, l := range s.pending {
		if l.Within == (r2.Box{}) {
			l.Within = Rect(0, 0, s.Width, s.Height)
		}
		best, ok := p.place(l)
		if ok {
			p.set(s, l, best)
		} else if !l.Optional && !l.Inline {
			unplaced = append(unplaced, l.Text)
		}
	}
	s.pending = nil
	return unplaced
}

// placer knows what is on the paper.
type placer struct {
	ink, hatching  inkMap
	texts, markers []r2.Box
	leaders        [][2]r2.Vec
}

// place is one way to set a label.
type place struct {
	box    r2.Box // with its padding
	anchor r2.Vec
	led    bool
}

func (c place) leader() (from, to r2.Vec) { return c.anchor, Nearest(c.box, c.anchor) }

func (p *placer) place(l Label) (best place, ok bool) {
	size := Pt(l.Width(l.Text)+2*labelPadding, (ascent+descent)*l.Size+labelPadding)
	if l.Inline {
		return p.placeInline(l, size)
	}
	least := math.Inf(1)
	for _, reach := range reaches {
		if reach >= least || l.Optional && reach > optionalReach {
			break
		}
		for i, anchor := range l.Anchors {
			for k := range bearings {
				c := place{box: beside(anchor, size, reach, k), anchor: anchor, led: reach > leaderFrom}
				cost := reach + anchorCost*float64(i)
				if cost >= least || !l.Within.Contains(c.box.Min) || !l.Within.Contains(c.box.Max) {
					continue
				}
				if cost += p.cost(c, l.Optional); cost < least {
					best, least, ok = c, cost, true
				}
			}
		}
	}
	return best, ok
}

func (p *placer) placeInline(l Label, size r2.Vec) (place, bool) {
	// One line through a box inks about as many cells as the box is wide and high.
	oneLine := int32((size.X + size.Y) / inkCell)
	for _, anchor := range l.Anchors {
		c := place{box: Rect(anchor.X-size.X/2, anchor.Y-size.Y/2, size.X, size.Y), anchor: anchor}
		if p.ink.count(c.box) <= oneLine && !math.IsInf(p.cost(c, false), 1) {
			return c, true
		}
	}
	return place{}, false
}

// beside returns the box of the given size that lies reach from anchor on the
// k-th bearing. Bearings start straight up and alternate right and left.
func beside(anchor, size r2.Vec, reach float64, k int) r2.Box {
	turn := float64((k+1)/2) * float64(2*(k%2)-1)
	sin, cos := math.Sincos(2 * math.Pi * turn / bearings)
	// Off the four main bearings, it is a corner that faces the anchor.
	share := func(v float64) float64 { return (min(max(3*v, -1), 1) - 1) / 2 }
	return Rect(anchor.X+reach*sin+share(sin)*size.X, anchor.Y-reach*cos+share(-cos)*size.Y, size.X, size.Y)
}

// cost returns what a place costs beyond its distance: infinity if it is barred.
func (p *placer) cost(c place, optional bool) float64 {
	covers := func(b r2.Box) bool { return Overlap(b, c.box) }
	runsInto := func(b r2.Box) bool { return Overlap(Inset(b, -wordGap, 0), c.box) }
	if slices.ContainsFunc(p.texts, runsInto) || slices.ContainsFunc(p.markers, covers) {
		return math.Inf(1)
	}
	var cost float64
	if cells := p.ink.count(c.box); cells > 0 {
		cost = inkCost + inkCellCost*float64(cells)
	}
	stranger := func(b r2.Box) bool {
		return !Inset(b, -leaderFrom, -leaderFrom).Contains(c.anchor) && Overlap(Inset(b, -leaderFrom, -leaderFrom), c.box)
	}
	if !c.led && slices.ContainsFunc(p.markers, stranger) {
		cost += mistakableCost
	}
	from, to := c.leader()
	for _, other := range p.leaders {
		if crosses(c.box, other[0], other[1]) {
			cost += coverLeaderCost
		} else if c.led && straddles(from, to, other[0], other[1]) && straddles(other[0], other[1], from, to) {
			cost += leaderCrossCost
		}
	}
	if c.led && slices.ContainsFunc(p.texts, func(b r2.Box) bool { return crosses(b, from, to) }) {
		cost += coverLeaderCost
	}
	if optional && cost > 0 {
		return math.Inf(1)
	}
	return cost
}

// straddles reports whether p and q lie on opposite sides of the line through a and b.
func straddles(a, b, p, q r2.Vec) bool {
	along := r2.Sub(b, a)
	return r2.Cross(along, r2.Sub(p, a))*r2.Cross(along, r2.Sub(q, a)) < 0
}

func (p *placer) set(s *Sheet, l Label, c place) {
	if p.ink.count(c.box)+p.hatching.count(c.box) > 0 {
		s.Fill("label", White, Border(Inset(c.box, labelPadding/2, labelPadding/2)))
	}
	if c.led {
		from, to := c.leader()
		s.Stroke(leaderPen, Line{from, to})
		p.leaders = append(p.leaders, [2]r2.Vec{from, to})
	}
	s.Write(Text{Style: l.Style, Text: l.Text, Align: Centre, At: Pt(c.box.Center().X, c.box.Min.Y+labelPadding/2+ascent*l.Size)})
	p.texts = append(p.texts, c.box)
}
