package survey

import (
	"math"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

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
		ahead := max(1.5*geom.FlatDistance(f.knots[i].Vec, f.knots[j].Vec), least*f.depth)
		k := f.edgeAhead(j, last, ahead)
		straight := f.heading(k)-f.heading(j) < curving && f.edge(k).Y > 0 && geom.FlatDistance(f.knots[j].Vec, f.knots[k+1].Vec) > ahead
		if straight && (f.heading(j) > camberHeading || f.edge(j).Y > tall*f.depth) {
			break
		}
	}
	return j
}

// edgeAhead returns the edge that lies some distance after knot i, or edge last.
func (f *flank) edgeAhead(i, last int, ahead float64) int {
	j := i
	for j < last && geom.FlatDistance(f.knots[i].Vec, f.knots[j+1].Vec) <= ahead {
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
	const closeBy, covered = 0.15, 0.4 // of the depth; of the radius
	// The very top may have been too slight a corner to be a knot.
	for _, p := range f.raw[f.knots[over-1].raw+1 : f.knots[min(over+1, len(f.knots)-1)].raw+1] {
		if p.Y > top.Y && (ok || p.Y > top.Y+hair*f.depth) && p.Y < f.knots[over].Y+2*f.tolerance && geom.FlatDistance(p, f.knots[over].Vec) < closeBy*f.depth {
			top = p
		}
	}
	if !ok && !f.tubular {
		return f.offFlat(i, over, top), false
	}
	if !ok {
		return top, false
	}
	hidden := over < len(f.knots)-1 && f.turn(over) < -hollowTurn/2 && top.X > centre.X
	if hidden && f.tubular && centre.Y+radius-top.Y < covered*radius {
		top = r2.Vec{X: centre.X, Y: max(top.Y, centre.Y+radius)}
	}
	return top, true
}

// offFlat moves the top of a round back out to where its slope is still plain to
// see. On a nearly level deck the very top wanders from section to section.
func (f *flank) offFlat(i, over int, top r2.Vec) r2.Vec {
	const nearlyLevel = 171 * degree
	for ; over > i+1 && f.heading(over-1) > nearlyLevel; over-- {
		top = f.knots[over-1].Vec
	}
	return top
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
	radius = geom.FlatDistance(centre, a)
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
	return math.Abs(geom.FlatDistance(p, centre)-radius) < flats*radius
}
