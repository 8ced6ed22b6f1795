package survey

import (
	"math"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

// overRound follows a rounded or chamfered edge from vertex i to where it gives way
// to the deck. It returns i itself if the edge is sharp.
func (f *halfSection) overRound(i, last int, breadth float64) int {
	if f.isSharp(i, last, breadth) {
		return i
	}
	j := i + 1
	for ; j <= last && f.edge(j).Y > 0 && f.turn(j) > -creaseTurn; j++ {
		ahead := max(growth*geom.FlatDistance(f.vertices[i].Vec, f.vertices[j].Vec), leastStep*f.depth)
		k := f.edgeAhead(j, last, ahead)
		straight := f.heading(k)-f.heading(j) < creaseTurn && f.edge(k).Y > 0 && geom.FlatDistance(f.vertices[j].Vec, f.vertices[k+1].Vec) > ahead
		if straight && (f.heading(j) > camberHeading || f.edge(j).Y > raisedShare*f.depth) {
			break
		}
	}
	return j
}

// edgeAhead returns the edge that lies some distance after vertex i, or edge last.
func (f *halfSection) edgeAhead(i, last int, ahead float64) int {
	j := i
	for j < last && geom.FlatDistance(f.vertices[i].Vec, f.vertices[j+1].Vec) <= ahead {
		j++
	}
	return j
}

// isSharp tells an edge at vertex i from the first facet of a coarse round, which
// soon turns further.
func (f *halfSection) isSharp(i, last int, breadth float64) bool {
	if f.edge(i).Y <= 0 {
		return true
	}
	facet := f.heading(f.edgeAhead(i, last, slimShare*breadth))-f.heading(i) > facetTurn
	if f.heading(i) > camberHeading {
		return f.turn(i) > sharpTurn || f.turn(i) > hollowTurn && !facet
	}
	return f.turn(i) > sharpTurn && !facet
}

// crown returns the top of the round from vertex i to vertex over, and whether that
// round is a tube. A tube's crown may be hidden under a pad or a beam.
func (f *halfSection) crown(i, over int) (r2.Vec, bool) {
	top := f.vertices[over].Vec
	centre, radius, ok := f.tube(i, over)
	// The very top may have been too slight a corner to be a vertex.
	for _, p := range f.raw[f.vertices[over-1].raw+1 : f.vertices[min(over+1, len(f.vertices)-1)].raw+1] {
		if p.Y > top.Y && (ok || p.Y > top.Y+epsilon*f.depth) && p.Y < f.vertices[over].Y+2*f.tolerance && geom.FlatDistance(p, f.vertices[over].Vec) < tallShare*f.depth {
			top = p
		}
	}
	// On a nearly level deck the very top wanders from section to section.
	for k := over; !ok && !f.tubular && k > i+1 && f.edge(k-1).Y < -fairSlope*f.edge(k-1).X; k-- {
		top = f.vertices[k-1].Vec
	}
	covered := over < len(f.vertices)-1 && f.turn(over) < -hollowTurn/2 && top.X > centre.X
	if ok && covered && f.tubular && centre.Y+radius-top.Y < bulkyShare*radius {
		top = r2.Vec{X: centre.X, Y: max(top.Y, centre.Y+radius)}
	}
	return top, ok
}

// tube fits a circle to the round that ends at vertex over, from below its widest.
func (f *halfSection) tube(i, over int) (centre r2.Vec, radius float64, ok bool) {
	first := i
	for first > 0 && f.turn(first) > 0 && f.heading(first-1) > 90*degree-hollowTurn {
		first--
	}
	// The last vertex may be where a pad cuts across a facet, and so off the circle.
	last := over
	if last-first > 2 {
		last--
	}
	if last-first < 2 {
		return centre, 0, false
	}
	a := f.vertices[first].Vec
	b, c := r2.Sub(f.vertices[(first+last)/2].Vec, a), r2.Sub(f.vertices[last].Vec, a)
	twice := 2 * r2.Cross(b, c)
	centre = r2.Add(a, r2.Vec{X: (c.Y*r2.Norm2(b) - b.Y*r2.Norm2(c)) / twice, Y: (b.X*r2.Norm2(c) - c.X*r2.Norm2(b)) / twice})
	radius = geom.FlatDistance(centre, a)
	for _, k := range f.vertices[first : over+1] {
		if !(math.Abs(geom.FlatDistance(k.Vec, centre)-radius) < leastStep*radius) {
			return centre, 0, false
		}
	}
	return centre, radius, radius > tallShare*f.depth && radius < f.depth && a.Y < centre.Y
}
