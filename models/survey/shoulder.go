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
			return !f.joined
		}
	}
	return false
}

// overRound follows a rounded or chamfered edge from knot i to where it gives way
// to the deck. It returns i itself if the edge is sharp.
func (f *flank) overRound(i, last int, breadth float64) int {
	if f.isSharp(i, last, breadth) {
		return i
	}
	const (
		curving = 6 * degree // a camber turns less over the length of the round
		least   = 0.04       // of the depth: the shortest length over which that is judged
		tall    = 0.2        // of the depth: a flat that rises more is a cabin's roof
	)
	j := i + 1
	for ; j <= last && f.edge(j).Y > 0 && f.turn(j) > -curving; j++ {
		ahead := max(1.5*distance(f.knots[i].Vec, f.knots[j].Vec), least*f.depth)
		k := f.edgeAhead(j, last, ahead)
		straight := f.heading(k)-f.heading(j) < curving && f.edge(k).Y > 0 && distance(f.knots[j].Vec, f.knots[k+1].Vec) > ahead
		if straight && (f.heading(j) > camberHeading || f.edge(j).Y > tall*f.depth) {
			break
		}
	}
	return j
}

// edgeAhead returns the edge that lies some distance after knot i, or edge last.
func (f *flank) edgeAhead(i, last int, ahead float64) int {
	j := i
	for j < last && distance(f.knots[i].Vec, f.knots[j+1].Vec) <= ahead {
		j++
	}
	return j
}

// isSharp tells an edge at knot i from the first facet of a coarse round, which
// soon turns further.
func (f *flank) isSharp(i, last int, breadth float64) bool {
	const marked, further, soon = 33 * degree, 15 * degree, 0.1
	if f.edge(i).Y <= 0 {
		return true
	}
	facet := f.heading(f.edgeAhead(i, last, soon*breadth))-f.heading(i) > further
	if f.heading(i) > camberHeading {
		return f.turn(i) > sharpTurn || f.turn(i) > marked && !facet
	}
	return f.turn(i) > sharpTurn && !facet
}

// crown returns the top of the round from knot i to knot over, and whether that
// round is a tube. A tube's crown may be hidden under a pad or a beam.
func (f *flank) crown(i, over int) (r2.Vec, bool) {
	top := f.knots[over].Vec
	centre, radius, ok := f.tube(i, over)
	// The very top may have been too slight a corner to be a knot.
	for _, p := range f.raw[f.knots[over-1].raw+1 : f.knots[min(over+1, len(f.knots)-1)].raw+1] {
		if p.Y > top.Y && (ok || p.Y > top.Y+hair*f.depth) && p.Y < f.knots[over].Y+2*f.tolerance {
			top = p
		}
	}
	if !ok {
		return top, false
	}
	hidden := over < len(f.knots)-1 && f.turn(over) < -hollowTurn/2 && top.X > centre.X
	if hidden {
		top = r2.Vec{X: centre.X, Y: max(top.Y, centre.Y+radius)}
	}
	return top, true
}

// tube fits a circle to the round that ends at knot over, from below its widest.
func (f *flank) tube(i, over int) (centre r2.Vec, radius float64, ok bool) {
	const belowWidest, leastRadius = 60 * degree, 0.15
	first := i
	for first > 0 && f.turn(first) > 0 && f.heading(first-1) > belowWidest {
		first--
	}
	// The last knot may be where a pad cuts across a facet, and so off the circle.
	last := over
	if last-first > 2 {
		last--
	}
	if last-first < 2 {
		return centre, 0, false
	}
	a := f.knots[first].Vec
	b, c := r2.Sub(f.knots[(first+last)/2].Vec, a), r2.Sub(f.knots[last].Vec, a)
	twice := 2 * r2.Cross(b, c)
	centre = r2.Add(a, r2.Vec{X: (c.Y*r2.Norm2(b) - b.Y*r2.Norm2(c)) / twice, Y: (b.X*r2.Norm2(c) - c.X*r2.Norm2(b)) / twice})
	radius = distance(centre, a)
	for _, k := range f.knots[first : over+1] {
		if !onCircle(k.Vec, centre, radius) {
			return centre, 0, false
		}
	}
	return centre, radius, radius > leastRadius*f.depth && radius < f.depth && a.Y < centre.Y
}

// onCircle allows for the flats of a tube drawn with a dozen sides.
func onCircle(p, centre r2.Vec, radius float64) bool {
	const flats = 0.04
	return math.Abs(distance(p, centre)-radius) < flats*radius
}
