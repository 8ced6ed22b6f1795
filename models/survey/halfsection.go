package survey

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

// halfSection is one side of a section, from the keel up and over to the middle of the
// deck. X is measured outboard from the hull's middle, so both sides read alike.
type halfSection struct {
	raw       []r2.Vec
	vertices  []vertex // the corners of raw, with fittings cut off
	depth     float64  // of the hull, or less where a raked end leaves little of it
	centre    float64  // the X of the middle of the area that it bounds
	tolerance float64  // how far the vertices may stray from raw
	tubular   bool     // the hull is a tube, or has one for a side, though this section may not be round
	keel      float64  // the z under which there are only keels
	roof      float64  // the z of the underside of whatever leads to the next hull, or +Inf
	joined    bool     // it runs into a deck or beam that leads to the next hull
}

// vertex is a corner of a half-section.
type vertex struct {
	r2.Vec
	raw   int  // its index in the raw outline, or that of the point before it
	above bool // it is the top of the root of a fitting that was cut off
}

// sideLoop picks the area of a section that forms the hull's side: the lowest of
// those that are neither small, far inboard nor under her, as a bulb is.
func (h *hull) sideLoop(loops []loop, side int) loop {
	reach := func(l loop) float64 { return min(h.breadth/2, h.reachOf(l, side)) }
	astray := func(l loop) bool {
		return l.across.lo > h.middle+h.breadth/2 || l.across.hi < h.middle-h.breadth/2 || l.upright.hi < h.deck-h.depth
	}
	if own := slices.DeleteFunc(slices.Clone(loops), astray); len(own) > 0 {
		loops = own
	}
	small := slimShare * min(largest(loops).area, h.breadth*h.depth)
	loops = slices.DeleteFunc(slices.Clone(loops), func(l loop) bool { return l.area < small })
	widest := greatest(loops, reach)
	loops = slices.DeleteFunc(loops, func(l loop) bool {
		underSprit := widest.spans(h.middle) && l.area > widest.area
		return reach(l) < min(reach(widest), sideShare*reach(widest)) && !underSprit
	})
	return greatest(loops, func(l loop) float64 { return -l.upright.lo })
}

// reachOf is how far out from her middle a loop goes, on one side.
func (h *hull) reachOf(l loop, side int) float64 {
	return max(h.outboard(l.across.lo, side), h.outboard(l.across.hi, side))
}

// halfSection walks up one side of a loop. It returns nil if that is only a point.
func (h *hull) halfSection(l loop, side int, roof float64) *halfSection {
	points := each(l.points, func(p r2.Vec) r2.Vec { return r2.Vec{X: h.outboard(p.X, side), Y: p.Y} })
	if side == starboard {
		slices.Reverse(points)
	}
	near, far := -h.reachOf(l, 1-side), h.reachOf(l, side)
	f := &halfSection{keel: h.deck - h.depth, roof: roof, tubular: h.tubular, depth: min(h.depth, 2*l.height())}
	if lopsided := slimShare * min(l.width(), h.breadth); near > -lopsided || far < lopsided {
		f.centre = (near + far) / 2
	}
	reach := min(far-f.centre, h.breadth/2)
	f.walk(points, reach, h.outboard(h.Zone[side], side))
	f.tolerance = flatness * min(2*reach, 2*f.depth)
	f.findVertices()
	if f.smoothTop(); len(f.vertices) < 2 {
		return nil
	}
	f.cutOffFittings()
	return f
}

// findVertices keeps the corners of the raw outline. Of several points within the
// tolerance of one corner, it keeps the one that sticks out most.
func (f *halfSection) findVertices() {
	kept := simplify(f.raw, f.tolerance)
	for k, i := range kept {
		if k > 0 && k < len(kept)-1 {
			at := f.raw[i]
			out := r2.Add(r2.Unit(r2.Sub(at, f.raw[kept[k-1]])), r2.Unit(r2.Sub(at, f.raw[kept[k+1]])))
			for _, way := range []int{-1, 1} {
				for j := kept[k] + way; j > kept[k-1] && j < kept[k+1] && geom.FlatDistance(f.raw[j], at) < 2*f.tolerance; j += way {
					if r2.Dot(r2.Sub(f.raw[j], f.raw[i]), out) > 0 {
						i = j
					}
				}
			}
			kept[k] = i
		}
		f.vertices = append(f.vertices, vertex{Vec: f.raw[i], raw: i})
	}
}

// smoothTop fills the slight hollows that twisted panels put in a rounded edge.
func (f *halfSection) smoothTop() {
	slight := 2 * roughness * f.depth
	for i := 1; i < len(f.vertices)-1; i++ {
		turn := f.turn(i)
		tiny := geom.FlatDistance(f.vertices[i].Vec, f.vertices[i+1].Vec) < slight
		twisted := f.heading(i-1) > leaningHeading && (tiny || turn > -sharpTurn && f.heading(i) > leaningHeading)
		if turn < 0 && twisted && geom.FlatOffSegment(f.vertices[i].Vec, f.vertices[i-1].Vec, f.vertices[i+1].Vec) < slight*slight {
			f.vertices = slices.Delete(f.vertices, i, i+1)
			i = max(0, i-2)
		}
	}
}

// walk follows the outline from its lowest point on this side until it has come
// back to the middle, or has reached the next hull's zone at the boundary.
func (f *halfSection) walk(points []r2.Vec, reach, boundary float64) {
	start := -1 // a thin keel may lie just across the middle
	for i, p := range points {
		if p.X >= f.centre-slimShare*reach && (start < 0 || p.Y < points[start].Y || p.Y == points[start].Y && p.X < points[start].X) {
			start = i
		}
	}
	start = max(start, 0)
	points = append(points[start:len(points):len(points)], points[:start]...)
	out := false
	for i, p := range points {
		f.raw = points[:i+1]
		if f.joined = p.X >= boundary; f.joined {
			return
		}
		out = out || p.X-f.centre >= sideShare*reach
		if out && p.X < f.centre && points[(i+1)%len(points)].Y <= p.Y {
			return
		}
	}
}

// edge is the step from vertex i to the next.
func (f *halfSection) edge(i int) r2.Vec { return r2.Sub(f.vertices[i+1].Vec, f.vertices[i].Vec) }

// heading is the direction of an edge: 0 outboard, 90° up, 180° inboard. One that
// goes down is about -90° if it hangs from an underside, and 270° beyond a top.
func (f *halfSection) heading(i int) float64 {
	heading := angle(r2.Vec{Y: 1}, f.edge(i)) + 90*degree
	if e := f.edge(i); e.Y < 0 && i > 0 && (heading < -45*degree || heading > 225*degree) {
		if heading = math.Atan2(e.Y, e.X); f.edge(i-1).X < 0 {
			heading += 360 * degree
		}
	}
	return heading
}

// turn is how sharply the half-section bends at vertex i, positive round the solid.
func (f *halfSection) turn(i int) float64 {
	if i == 0 {
		return angle(r2.Vec{X: 1}, f.edge(0))
	}
	return angle(f.edge(i-1), f.edge(i))
}

// bend is the turn at vertex i together with that of the fillet which it starts.
func (f *halfSection) bend(i int) float64 {
	total := f.turn(i)
	for j := i + 1; j < len(f.vertices)-1 && f.turn(j)*total > 0 && geom.FlatDistance(f.vertices[i].Vec, f.vertices[j].Vec) < leastStep*f.depth; j++ {
		total += f.turn(j)
	}
	return total
}

// atRoof reports whether z is level with the underside of a deck between hulls.
func (f *halfSection) atRoof(z float64) bool {
	return math.Abs(z-f.roof) < camberShare*f.depth
}
