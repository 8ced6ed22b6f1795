package sheet

import (
	"cmp"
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
	l.Anchors = slices.DeleteFunc(slices.Clone(l.Anchors), notFinite)
	if l.Text != "" && len(l.Anchors) > 0 {
		s.pending = append(s.pending, l)
	}
}

// distances are those from its anchor at which a label is tried.
var distances = []float64{2.5, 5.5, 10, 15, 21, 28, 36, 45, 56, 70, 90, 115, 145, 180}

const (
	rounds           = 3   // of setting every label
	bearings         = 16  // directions tried at each distance
	leaderFrom       = 6   // a label farther off than this is joined to its anchor
	optionalDistance = 16  // the farthest that an optional label may lie
	wordGap          = 4   // beside that padding, so that two labels do not read as one
	labelPadding     = 1.2 // clear paper round a label
)

var leaderPen = Pen{Layer: "leader", Width: 0.3, Colour: RGB(0x333333)}

// Finish sets the labels asked for so far, so that none covers another text or
// a marker, and returns the texts of those that found no room.
func (s *Sheet) Finish() (unplaced []string) {
	if len(s.pending) == 0 {
		return nil
	}
	p := placer{ink: newInkMap(s, false), hatching: newInkMap(s, true), markers: s.reserved, placed: make([]place, len(s.pending))}
	for _, t := range s.Texts {
		p.texts = append(p.texts, t.Box())
	}
	// The first round cannot know what later labels need. In the others each
	// label is lifted and set again, and so steps off their leaders.
	for range rounds {
		for i, l := range s.pending {
			l.Within = cmp.Or(l.Within, Rect(0, 0, s.Width, s.Height))
			p.placed[i] = place{}
			p.placed[i] = p.place(l)
		}
	}
	for i, l := range s.pending {
		if p.placed[i].found {
			p.set(s, l, p.placed[i])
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
	placed         []place // of each label
}

// place is one way to set a label.
type place struct {
	box       r2.Box // with its padding
	anchor    r2.Vec
	hasLeader bool // it is joined to its anchor by a leader
	found     bool // false in the zero place, which stands for none
}

func (c place) leader() (from, to r2.Vec) { return c.anchor, Nearest(c.box, c.anchor) }

func (p *placer) place(l Label) (best place) {
	size := Pt(l.Width(l.Text)+2*labelPadding, (ascent+descent)*l.Size+labelPadding)
	if l.Inline {
		return p.placeInline(l, size)
	}
	least := math.Inf(1)
	for _, distance := range distances {
		if distance >= least || l.Optional && distance > optionalDistance {
			break
		}
		for i, anchor := range l.Anchors {
			for k := range bearings {
				c := place{box: beside(anchor, size, distance, k), anchor: anchor, hasLeader: distance > leaderFrom, found: true}
				cost := distance + anchorCost*float64(i)
				if cost >= least || !l.Within.Contains(c.box.Min) || !l.Within.Contains(c.box.Max) {
					continue
				}
				if cost += p.cost(c, l.Optional); cost < least {
					best, least = c, cost
				}
			}
		}
	}
	return best
}

func (p *placer) placeInline(l Label, size r2.Vec) place {
	// One line through a box inks about as many cells as the box is wide and high.
	oneLine := int32((size.X + size.Y) / inkCell)
	for _, anchor := range l.Anchors {
		c := place{box: Rect(anchor.X-size.X/2, anchor.Y-size.Y/2, size.X, size.Y), anchor: anchor, found: true}
		if p.ink.count(c.box) <= oneLine && !math.IsInf(p.cost(c, false), 1) {
			return c
		}
	}
	return place{}
}

// beside returns the box of the given size that lies that far from anchor on the
// k-th bearing. Bearings start straight up and alternate right and left.
func beside(anchor, size r2.Vec, distance float64, k int) r2.Box {
	turn := float64((k+1)/2) * float64(2*(k%2)-1)
	sin, cos := math.Sincos(2 * math.Pi * turn / bearings)
	// Off the four main bearings, it is a corner that faces the anchor.
	share := func(v float64) float64 { return (min(max(3*v, -1), 1) - 1) / 2 }
	return Rect(anchor.X+distance*sin+share(sin)*size.X, anchor.Y-distance*cos+share(-cos)*size.Y, size.X, size.Y)
}

func (p *placer) set(s *Sheet, l Label, c place) {
	if p.ink.count(c.box)+p.hatching.count(c.box) > 0 {
		s.Fill("label", White, Border(Inset(c.box, labelPadding/2, labelPadding/2)))
	}
	if c.hasLeader {
		from, to := c.leader()
		s.Stroke(leaderPen, Line{from, to})
	}
	s.Write(Text{Style: l.Style, Text: l.Text, Align: Centre, At: Pt(c.box.Center().X, c.box.Min.Y+labelPadding/2+ascent*l.Size)})
}

// Column writes labels one under another from x rightward, each as nearly level
// with its first anchor as the others allow, and joins it to that anchor. Lines
// that end close together keep their order, which free placement cannot promise.
func (s *Sheet) Column(x float64, within r2.Box, labels []Label) {
	if len(labels) == 0 {
		return
	}
	labels = slices.SortedStableFunc(slices.Values(labels), func(a, b Label) int { return cmp.Compare(a.Anchors[0].Y, b.Anchors[0].Y) })
	wanted := make([]float64, len(labels))
	for i, l := range labels {
		wanted[i] = l.Anchors[0].Y
	}
	pitch := (ascent+descent)*labels[0].Size + labelPadding/2
	for i, y := range spread(wanted, pitch, within.Min.Y+pitch/2, within.Max.Y-pitch/2) {
		l := labels[i]
		if s.WriteIfFree(Text{Style: l.Style, Text: l.Text, At: Pt(x, y+l.Middle())}) {
			s.Stroke(leaderPen, Line{l.Anchors[0], Pt(x-labelPadding, y)})
		} else {
			l.Within = within
			s.Label(l)
		}
	}
}

// spread moves rising values as little as it can to be pitch apart and, if there
// is room, between lo and hi. Values that crowd move together about their mean.
func spread(wanted []float64, pitch, lo, hi float64) []float64 {
	type group struct{ sum, count float64 } // of where each member would put the group's first
	first := func(g group) float64 { return max(min(g.sum/g.count, hi-(g.count-1)*pitch), lo) }
	var groups []group
	for _, y := range wanted {
		g := group{y, 1}
		for len(groups) > 0 {
			last := groups[len(groups)-1]
			if first(last)+last.count*pitch <= first(g) {
				break
			}
			g, groups = group{last.sum + g.sum - g.count*last.count*pitch, last.count + g.count}, groups[:len(groups)-1]
		}
		groups = append(groups, g)
	}
	var out []float64
	for _, g := range groups {
		for i := range int(g.count) {
			out = append(out, first(g)+float64(i)*pitch)
		}
	}
	return out
}
