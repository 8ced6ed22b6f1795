package survey

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

// cutOffFittings carries the plating straight on under every strake, deck edge
// and wing. Whatever stands out level with the roof, where a deck joins this hull to
// the next, is a platform, and the side ends under it.
func (f *halfSection) cutOffFittings() {
	for i := 1; i < len(f.vertices)-1; i++ {
		if f.bend(i) > -hollowTurn {
			continue
		}
		if math.Abs(f.heading(i-1)-90*degree) < sharpTurn && f.atRoof(f.vertices[i].Y) && !f.joined {
			f.vertices = append(f.vertices[:i+1], vertex{Vec: r2.Vec{X: f.centre, Y: f.vertices[i].Y}, raw: f.vertices[i].raw})
			return
		}
		if root, next, ok := f.rootTop(i); ok && f.isThin(i, root, next) && !f.inGroove(i) {
			f.vertices = slices.Replace(f.vertices, i+1, next, root)
			f.vertices = slices.CompactFunc(f.vertices, func(a, b vertex) bool { return a.Vec == b.Vec })
		}
	}
}

// inGroove reports whether vertex i is at the back of a groove, so that what stands
// out above it is the side again.
func (f *halfSection) inGroove(i int) bool {
	lip := f.vertices[i].X + (f.vertices[i+1].X-f.vertices[i].X)/2
	for j := i - 1; j >= 0 && f.vertices[i].Y-f.vertices[j].Y < thinShare*f.depth; j-- {
		if f.vertices[j].X > lip && f.vertices[j].Y < f.vertices[i].Y {
			return true
		}
	}
	return false
}

// rootTop finds where the plating comes out again from under a fitting that
// starts at vertex i, and the index of the vertex after that.
func (f *halfSection) rootTop(i int) (top vertex, next int, ok bool) {
	from, along := f.vertices[i].Vec, r2.Unit(f.edge(i-1))
	limit := thinShare * f.depth
	askew := hollowTurn
	for j := i + 2; j < len(f.vertices)-1; j++ {
		k := f.vertices[j]
		if a := math.Abs(angle(along, r2.Sub(k.Vec, from))); a < askew && geom.FlatDistance(k.Vec, from) <= limit &&
			f.turn(j) < -creaseTurn && f.heading(j-1) > 90*degree && f.edge(j).Y > 0 {
			top, next, ok, askew = vertex{k.Vec, k.raw, true}, j+1, true, a
		}
	}
	if ok {
		return top, next, true
	}
	for j := i + 1; j < len(f.vertices)-1; j++ {
		before, after := r2.Cross(along, r2.Sub(f.vertices[j].Vec, from)), r2.Cross(along, r2.Sub(f.vertices[j+1].Vec, from))
		if before < 0 && after >= 0 {
			p := r2.Add(f.vertices[j].Vec, r2.Scale(before/(before-after), f.edge(j)))
			root := r2.Dot(along, r2.Sub(p, from))
			if after == 0 {
				j++
			}
			if f.isFlare(i, j) {
				return vertex{}, 0, false
			}
			if root < f.tolerance { // a flange of no thickness, under a lid from its lip
				return vertex{f.vertices[i].Vec, f.vertices[i].raw, true}, j + 1, root > -limit
			}
			return vertex{p, f.vertices[j].raw, true}, j + 1, root <= limit
		}
	}
	return vertex{}, 0, false
}

// isFlare reports whether the edges from i to j only slant out to meet the deck. A
// fitting has a level underside or an upright face, and if it is most of the
// section's breadth, as the flare over a fine forefoot is, then a flat underside.
func (f *halfSection) isFlare(i, j int) bool {
	tip := greatest(f.vertices[i:j+1], func(k vertex) float64 { return k.X })
	for k := i; k <= j && k < len(f.vertices)-1; k++ {
		if heading := f.heading(k); heading < hollowTurn || math.Abs(heading-90*degree) < hollowTurn {
			return f.vertices[i].X-f.centre < (tip.X-f.centre)/2 && f.heading(i) > creaseTurn
		}
	}
	return true
}

// isThin tells a fitting from a tube or a whole topside that has a narrow root, by
// the diameter of a round bar with its ratio of area to perimeter.
func (f *halfSection) isThin(i int, top vertex, next int) bool {
	points := append([]r2.Vec{top.Vec}, each(f.vertices[i:next], func(k vertex) r2.Vec { return k.Vec })...)
	var perimeter float64
	for k, p := range points {
		perimeter += geom.FlatDistance(p, points[(k+1)%len(points)])
	}
	return 4*newLoop(points).area/perimeter < bulkyShare*f.depth
}

// withoutBlocks takes out of a side's reaches whatever steps out from the plating
// and back again within a short way: a fender, a ladder, a leeboard.
func (h *hull) withoutBlocks(stations []*station, reaches []float64) []float64 {
	slope := func(i int) float64 {
		i = min(max(i, 0), len(reaches)-2)
		return (reaches[i+1] - reaches[i]) / (stations[i+1].x - stations[i].x)
	}
	// step is how much more the side moves out after station i than it does nearby.
	step := func(i int) float64 {
		usual := median([]float64{slope(i - 2), slope(i - 1), slope(i), slope(i + 1), slope(i + 2)})
		return (slope(i) - usual) * (stations[i+1].x - stations[i].x)
	}
	fair := slices.Clone(reaches)
	for i := range len(reaches) - 1 {
		if step(i) < leastFitting*h.breadth {
			continue
		}
		for j := i + 1; j < len(reaches)-1 && stations[j].x-stations[i+1].x < endShare*h.length(); j++ {
			if step(j) < -step(i)/2 {
				for k := i + 1; k <= j; k++ {
					fair[k] = min(fair[k], max(reaches[i], reaches[j+1]))
				}
				break
			}
		}
	}
	return fair
}
