package survey

import (
	"math"

	"gonum.org/v1/gonum/spatial/r2"
)

// rank says how much a shoulder looks like the deck edge, seen in one section.
type rank int

const (
	crease rank = iota // a knuckle, a groove or the top of a strake: the side goes on above
	ledge              // a narrow flat, as beside a nearly flush cabin
	deck               // a wide flat, or the very top
)

const (
	// ledgeWidth and deckWidth are the least shares of the breadth that make a
	// ledge and a deck. Mismatched patches step by less than the first.
	ledgeWidth, deckWidth = 0.003, 0.05
	// deckHeading is where an outline has turned from being side to being top.
	deckHeading = 130 * degree
	// camberHeading is the steepest that a cambered deck is at its edge.
	camberHeading = 160 * degree
	// sharpTurn is an edge; a tube drawn with eight sides or more turns less.
	sharpTurn = 50 * degree
	// creaseTurn is the least knuckle that may part a side from a flush cabin.
	creaseTurn = 6 * degree
)

// shoulder is a place where a flank turns inboard, and so may be the deck edge.
type shoulder struct {
	r2.Vec
	rank   rank
	foot   float64 // the z at which it starts to turn in
	flank  *flank  // on which it lies
	round  bool    // it is the crown of a tube
	joined bool    // it is only where the side meets a deck that leads to the next hull
}

// shoulders lists the flank's shoulders, going up. Those inboard of least are on
// the keel.
func (f *flank) shoulders(halfBreadth float64) []shoulder {
	widest := greatest(f.knots, func(k knot) float64 { return k.X }).X
	least := f.centre + sideShare*min(widest-f.centre, halfBreadth)
	var out []shoulder
	reach := math.Inf(-1)
	for i := 0; i < len(f.knots)-1; i++ {
		if reach = max(reach, f.knots[i].X); reach < least {
			continue
		}
		start := i
		s, foot := shoulder{Vec: f.knots[i].Vec, rank: crease}, f.knots[i].Y
		switch {
		case f.startsTop(i):
			s, i = f.shoulderFrom(i, 2*(reach-f.centre))
		case f.startsOverhang(i):
			s.rank = ledge
		case !f.knots[i].above && !f.isKnuckle(i):
			continue
		}
		s.flank, s.foot = f, foot
		if len(out) == 0 || s.Y > out[len(out)-1].Y {
			out = append(out, s)
		} else if s.Y == out[len(out)-1].Y || out[len(out)-1].rank == crease {
			out[len(out)-1].rank = max(out[len(out)-1].rank, s.rank)
		}
		// Cut aslant at a bluff end, a side that leans in looks like a sloping deck.
		for start <= i && f.heading(start) > deckHeading && f.heading(start) < camberHeading+creaseTurn {
			start++
		}
		if head := f.knots[start].Vec; head.Y > out[len(out)-1].Y+leastStep*f.depth {
			out = append(out, shoulder{Vec: head, rank: s.rank, flank: f, foot: foot})
		}
	}
	return f.withTop(out)
}

// startsOverhang reports whether an upright side ends at knot i, under something
// wider that is too thick to have been cut off as a fitting: a house, it may be.
func (f *flank) startsOverhang(i int) bool {
	return i > 0 && !f.joined && math.Abs(f.heading(i)) < creaseTurn && f.turn(i) < -sharpTurn &&
		f.edge(i).X > ledgeWidth*2*f.knots[i].X && f.edge(i-1).Y > thinShare*f.depth
}

// reach is the greatest X of the plating up to height z, exact to the raw outline.
func (f *flank) reach(z float64) float64 {
	x := f.knots[0].X
	for i := 1; i < len(f.knots) && f.knots[i-1].Y < z-f.tolerance; i++ {
		a, b := f.knots[i-1], f.knots[i]
		if b.Y > z+f.tolerance {
			b.X = a.X + (b.X-a.X)*(z-a.Y)/(b.Y-a.Y)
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

// withTop makes sure that the list ends in a deck edge.
func (f *flank) withTop(found []shoulder) []shoulder {
	for i := len(found) - 1; i >= 0; i-- {
		if found[i].rank > crease {
			found[i].rank = deck
			return found[:i+1]
		}
	}
	top := shoulder{Vec: greatest(f.knots, func(k knot) float64 { return k.Y }).Vec, rank: deck, flank: f}
	if f.joined {
		const underside = 30 * degree
		i := len(f.knots) - 1
		for i > 0 && f.heading(i-1) < underside {
			i--
		}
		top.Vec, top.joined = f.knots[i].Vec, true
	}
	top.foot = top.Y
	return []shoulder{top}
}

// isKnuckle reports whether a tall flat, upright or leaning in, starts at knot i, as the side of
// a flush cabin may. The facets of a round are shorter.
func (f *flank) isKnuckle(i int) bool {
	const tall = 0.15 // of the depth
	return f.turn(i) > creaseTurn && f.heading(i) > 90*degree-creaseTurn/2 && f.edge(i).Y > tall*f.depth
}

// startsTop reports whether the edge from knot i is deck rather than side.
func (f *flank) startsTop(i int) bool {
	const turtleDeck = 115 * degree
	heading := f.heading(i)
	return heading > deckHeading || heading > turtleDeck && f.turn(i) > sharpTurn
}

// shoulderFrom reads the top that starts at knot i, and returns the index of its
// last edge.
func (f *flank) shoulderFrom(i int, breadth float64) (shoulder, int) {
	last := i
	for last < len(f.knots)-2 && (f.heading(last+1) > deckHeading || f.turn(last+1) > -creaseTurn) {
		last++
	}
	s := shoulder{Vec: f.knots[i].Vec}
	if over := f.overRound(i, last, breadth); over > i {
		s.Vec, s.round = f.crown(i, over)
	}
	switch width := f.knots[i].X - f.knots[last+1].X; {
	case last == len(f.knots)-2 || s.round:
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
func (f *flank) isGroove(i, last int) bool {
	lip, back := f.knots[i], f.knots[last+1]
	for _, k := range f.knots[last+2:] {
		if k.Y-lip.Y > fittingRoot*f.depth {
			break
		}
		if k.X > lip.X-(lip.X-back.X)/4 {
			return !f.joined && !f.atRoof(k.Y)
		}
	}
	return false
}
