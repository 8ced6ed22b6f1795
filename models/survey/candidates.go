package survey

import (
	"math"

	"gonum.org/v1/gonum/spatial/r2"
)

// rank says how much a candidate looks like the deck edge, seen in one section.
type rank int

const (
	crease rank = iota // a knuckle, a groove or the top of a strake: the side goes on above
	ledge              // a narrow flat, as beside a nearly flush cabin
	deck               // a wide flat, or the very top
)

// candidate is a place where a half-section turns inboard, and so may be the deck edge.
type candidate struct {
	r2.Vec
	rank        rank
	foot        float64      // the z at which it starts to turn in
	halfSection *halfSection // on which it lies
	round       bool         // it is the crown of a tube
	joined      bool         // it is only where the side meets a deck that leads to the next hull
}

// candidates lists the half-section's candidates, going up. It passes over
// keels, which are far inboard, or under the hull.
func (f *halfSection) candidates(halfBreadth float64) []candidate {
	widest := greatest(f.vertices, func(k vertex) float64 { return k.X }).X
	top := greatest(f.vertices, func(k vertex) float64 { return k.Y }).Y
	least := f.centre + sideShare*min(widest-f.centre, halfBreadth)
	var out []candidate
	reach := math.Inf(-1)
	for i := 0; i < len(f.vertices)-1; i++ {
		if reach = max(reach, f.vertices[i].X); reach < least || top > f.keel && f.vertices[i].Y < f.keel {
			continue
		}
		start := i
		s, foot := candidate{Vec: f.vertices[i].Vec, rank: crease}, f.vertices[i].Y
		switch {
		case f.startsTop(i):
			s, i = f.candidateFrom(i, 2*(reach-f.centre))
		case f.startsOverhang(i):
			s.rank = ledge
		case !f.vertices[i].above && !f.isKnuckle(i):
			continue
		}
		s.halfSection, s.foot = f, foot
		if len(out) == 0 || s.Y > out[len(out)-1].Y {
			out = append(out, s)
		} else if s.Y == out[len(out)-1].Y || out[len(out)-1].rank == crease {
			out[len(out)-1].rank = max(out[len(out)-1].rank, s.rank)
		}
		// Cut aslant at a bluff end, a side that leans in looks like a sloping deck.
		for start <= i && f.heading(start) > deckHeading && f.heading(start) < camberHeading+creaseTurn {
			start++
		}
		if head := f.vertices[start].Vec; head.Y > out[len(out)-1].Y+leastStep*f.depth {
			out = append(out, candidate{Vec: head, rank: s.rank, halfSection: f, foot: foot})
		}
	}
	return f.withTop(out)
}

// startsOverhang reports whether an upright side ends at vertex i, under something
// wider that is too thick to have been cut off as a fitting: a house, it may be.
func (f *halfSection) startsOverhang(i int) bool {
	return i > 0 && !f.joined && math.Abs(f.heading(i)) < creaseTurn && f.turn(i) < -sharpTurn &&
		f.edge(i).X > ledgeWidth*2*f.vertices[i].X && f.edge(i-1).Y > thinShare*f.depth
}

// reach is the greatest X of the plating up to height z, exact to the raw outline.
func (f *halfSection) reach(z float64) float64 {
	x := f.vertices[0].X
	for i := 1; i < len(f.vertices) && f.vertices[i-1].Y < z-f.tolerance; i++ {
		a, b := f.vertices[i-1], f.vertices[i]
		if b.Y > z+f.tolerance {
			b.X = xAt(a.Vec, b.Vec, z)
		}
		x = max(x, b.X)
		for j := a.raw + 1; j < b.raw && !b.above; j++ {
			if p := f.raw[j]; p.X > x && p.Y <= z {
				x = p.X
			}
		}
	}
	return x
}

// withTop makes sure that the list ends in a deck edge. Where a deck leads to the next
// hull, that edge is hidden, unless a wide flat was found below it.
func (f *halfSection) withTop(found []candidate) []candidate {
	for len(found) > 0 && found[len(found)-1].rank == crease {
		found = found[:len(found)-1]
	}
	top := candidate{Vec: greatest(f.vertices, func(k vertex) float64 { return k.Y }).Vec, rank: deck, halfSection: f, joined: f.joined}
	if f.joined {
		i := len(f.vertices) - 1
		for i > 0 && f.heading(i-1) < hollowTurn {
			i--
		}
		top.Vec = f.vertices[i].Vec
	}
	top.foot = top.Y
	if last := len(found) - 1; last >= 0 && (!f.joined || found[last].rank == deck || f.atRoof(found[last].Y)) {
		found[last].rank = deck
		return found
	}
	return append(found, top)
}

// isKnuckle reports whether a tall flat, upright or leaning in, starts at vertex i, as the side of
// a flush cabin may. The facets of a round are shorter, and a chine has the bottom below it.
func (f *halfSection) isKnuckle(i int) bool {
	chine := !f.tubular && (i == 0 || f.heading(i-1) < hollowTurn)
	return !chine && f.turn(i) > creaseTurn && f.heading(i) > 90*degree-creaseTurn/2 && f.edge(i).Y > tallShare*f.depth
}

// startsTop reports whether the edge from vertex i is deck rather than side.
func (f *halfSection) startsTop(i int) bool {
	heading := f.heading(i)
	return heading > deckHeading || heading > leaningHeading && f.turn(i) > sharpTurn
}

// candidateFrom reads the top that starts at vertex i, and returns the index of its
// last edge.
func (f *halfSection) candidateFrom(i int, breadth float64) (candidate, int) {
	last := i
	for last < len(f.vertices)-2 && (f.heading(last+1) > deckHeading || f.turn(last+1) > -creaseTurn) {
		last++
	}
	s := candidate{Vec: f.vertices[i].Vec}
	if over := f.overRound(i, last, breadth); over > i {
		s.Vec, s.round = f.crown(i, over)
	}
	switch width := f.vertices[i].X - f.vertices[last+1].X; {
	case last == len(f.vertices)-2 || s.round:
		s.rank = deck
	case width < ledgeWidth*breadth || f.isGroove(i, last):
		s.rank = crease
	case width < deckWidth*breadth:
		s.rank = ledge
	default:
		s.rank = deck
	}
	return s, last
}

// isGroove reports whether the side comes back out just above a ledge.
func (f *halfSection) isGroove(i, last int) bool {
	lip, back := f.vertices[i], f.vertices[last+1]
	for _, k := range f.vertices[last+2:] {
		if k.Y-lip.Y > thinShare*f.depth {
			break
		}
		if k.X > lip.X-(lip.X-back.X)/4 {
			return !f.joined && !f.atRoof(k.Y)
		}
	}
	return false
}
