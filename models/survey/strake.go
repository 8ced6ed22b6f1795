package survey

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

const (
	// fittingRoot is the greatest share of the hull's depth that a strake, deck
	// edge or wing covers where it meets the side. An inflatable's tube is thicker.
	fittingRoot = 0.25
	// hollowTurn is the least turn outward that starts a fitting. Flare and
	// knuckles turn less.
	hollowTurn = 35 * degree
)

// cutOffFittings carries the plating straight on under every strake, deck edge
// and wing. Whatever stands out level with the roof, where a deck joins this hull to
// the next, is a platform, and the side ends under it.
func (f *flank) cutOffFittings() {
	for i := 1; i < len(f.knots)-1; i++ {
		if f.bend(i) > -hollowTurn {
			continue
		}
		const upright = 45 * degree
		if math.Abs(f.heading(i-1)-90*degree) < upright && f.atRoof(f.knots[i].Y) && !f.joined {
			f.knots = append(f.knots[:i+1], knot{Vec: r2.Vec{X: f.centre, Y: f.knots[i].Y}, raw: f.knots[i].raw})
			return
		}
		if root, next, ok := f.rootTop(i); ok && f.isThin(i, root, next) && !f.inGroove(i) {
			f.knots = slices.Replace(f.knots, i+1, next, root)
			f.knots = slices.CompactFunc(f.knots, func(a, b knot) bool { return a.Vec == b.Vec })
		}
	}
}

// inGroove reports whether knot i is at the back of a groove, so that what stands
// out above it is the side again.
func (f *flank) inGroove(i int) bool {
	lip := f.knots[i].X + (f.knots[i+1].X-f.knots[i].X)/2
	for j := i - 1; j >= 0 && f.knots[i].Y-f.knots[j].Y < fittingRoot*f.depth; j-- {
		if f.knots[j].X > lip && f.knots[j].Y < f.knots[i].Y {
			return true
		}
	}
	return false
}

// rootTop finds where the plating comes out again from under a fitting that
// starts at knot i, and the index of the knot after that.
func (f *flank) rootTop(i int) (top knot, next int, ok bool) {
	const inLine = 25 * degree
	from, along := f.knots[i].Vec, r2.Unit(f.edge(i-1))
	limit := fittingRoot * f.depth
	askew := inLine
	for j := i + 2; j < len(f.knots)-1; j++ {
		k := f.knots[j]
		if a := math.Abs(angle(along, r2.Sub(k.Vec, from))); a < askew && geom.FlatDistance(k.Vec, from) <= limit &&
			f.turn(j) < -creaseTurn && f.heading(j-1) > 90*degree && f.edge(j).Y > 0 {
			top, next, ok, askew = knot{k.Vec, k.raw, true}, j+1, true, a
		}
	}
	if ok {
		return top, next, true
	}
	for j := i + 1; j < len(f.knots)-1; j++ {
		before, after := r2.Cross(along, r2.Sub(f.knots[j].Vec, from)), r2.Cross(along, r2.Sub(f.knots[j+1].Vec, from))
		if before < 0 && after >= 0 {
			p := r2.Add(f.knots[j].Vec, r2.Scale(before/(before-after), f.edge(j)))
			root := r2.Dot(along, r2.Sub(p, from))
			if after == 0 {
				j++
			}
			if f.isFlare(i, j) {
				return knot{}, 0, false
			}
			if root < f.tolerance { // a flange of no thickness, under a lid from its lip
				return knot{f.knots[i].Vec, f.knots[i].raw, true}, j + 1, root > -limit
			}
			return knot{p, f.knots[j].raw, true}, j + 1, root <= limit
		}
	}
	return knot{}, 0, false
}

// isFlare reports whether the edges from i to j only slant out to meet the deck. A
// fitting has a level underside or an upright face, and if it is most of the
// section's breadth, as the flare over a fine forefoot is, then a flat underside.
func (f *flank) isFlare(i, j int) bool {
	const flat, level, upright = 8 * degree, 30 * degree, 25 * degree
	tip := greatest(f.knots[i:j+1], func(k knot) float64 { return k.X })
	if f.knots[i].X-f.centre < (tip.X-f.centre)/2 && f.heading(i) > flat {
		return true
	}
	for k := i; k <= j && k < len(f.knots)-1; k++ {
		if heading := f.heading(k); heading < level || math.Abs(heading-90*degree) < upright {
			return false
		}
	}
	return true
}

// isThin tells a fitting from a tube or a whole topside that has a narrow root.
func (f *flank) isThin(i int, top knot, next int) bool {
	points := []r2.Vec{top.Vec}
	var perimeter float64
	for _, k := range f.knots[i:next] {
		perimeter += geom.FlatDistance(points[len(points)-1], k.Vec)
		points = append(points, k.Vec)
	}
	perimeter += geom.FlatDistance(points[len(points)-1], top.Vec)
	const thickest = 0.33 // of the depth, as the diameter of a round bar
	return 4*newLoop(points).area/perimeter < thickest*f.depth
}
