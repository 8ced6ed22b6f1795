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
	reach  float64 // the greatest X of the plating up to here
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
		if reach = max(reach, f.plating(i)); reach < least {
			continue
		}
		s := shoulder{Vec: f.knots[i].Vec, rank: crease}
		switch {
		case f.startsTop(i):
			s, i = f.shoulderFrom(i, 2*(reach-f.centre))
		case !f.knots[i].above && !f.isKnuckle(i):
			continue
		}
		s.reach = reach
		if len(out) == 0 || s.Y > out[len(out)-1].Y {
			out = append(out, s)
		} else if s.Y == out[len(out)-1].Y || out[len(out)-1].rank == crease {
			out[len(out)-1].rank = max(out[len(out)-1].rank, s.rank)
		}
	}
	return f.withTop(out, reach)
}

// plating is the greatest X on the way to knot i, exact to the raw outline.
func (f *flank) plating(i int) float64 {
	k := f.knots[i]
	if i == 0 || k.above {
		return k.X
	}
	x := k.X
	for j := f.knots[i-1].raw + 1; j < k.raw; j++ {
		if f.raw[j].X > x {
			x = f.raw[j].X
		}
	}
	return x
}

// withTop makes sure that the list ends in a deck edge.
func (f *flank) withTop(found []shoulder, reach float64) []shoulder {
	for i := len(found) - 1; i >= 0; i-- {
		if found[i].rank > crease {
			found[i].rank = deck
			return found[:i+1]
		}
	}
	top := shoulder{Vec: greatest(f.knots, func(k knot) float64 { return k.Y }).Vec, rank: deck, reach: reach}
	if f.joined {
		const underside = 30 * degree
		i := len(f.knots) - 1
		for i > 0 && f.heading(i-1) < underside {
			i--
		}
		top = shoulder{Vec: f.knots[i].Vec, rank: deck, joined: true}
		top.reach = greatest(f.knots[:i+1], func(k knot) float64 { return k.X }).X
	}
	top.reach = max(top.reach, top.X)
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
