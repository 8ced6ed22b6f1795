package survey

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// findTransoms draws the top edges between the ends of the deck lines.
func (h *hull) findTransoms() {
	h.Transom = h.topEdge(h.Starboard[0], h.Port[0], stern)
	h.Bow = h.topEdge(h.Starboard[len(h.Starboard)-1], h.Port[len(h.Port)-1], bow)
	h.Cutout = h.notch(h.Transom)
}

// topEdge returns the top of the end that lies between two corners: the rim, if
// the boat is open there, and otherwise the top of the solid.
func (h *hull) topEdge(from, to r3.Vec, which int) mesh.Polyline {
	if to.Y-from.Y < pointedShare*h.breadth {
		return nil
	}
	between := h.rimAcross(from, to, which)
	if between == nil {
		between = h.solidAcross(from, to, which)
	}
	line := slices.Concat(mesh.Polyline{from}, between, mesh.Polyline{to})
	var out mesh.Polyline
	for _, i := range simplify(each(line, endOn), epsilon*h.depth) {
		// What stands higher above the corners than a camber could is a post or an outboard.
		if p := line[i]; p.Z-max(from.Z, to.Z) <= steepSlope*max(0, min(p.Y-from.Y, to.Y-p.Y))+epsilon*h.depth {
			out = append(out, p)
		}
	}
	return out
}

// innerCorner is the x of whichever of an end's two corners is further in.
func innerCorner(from, to r3.Vec, which int) float64 {
	return [2]float64{stern: max(from.X, to.X), bow: min(from.X, to.X)}[which]
}

// rimAcross returns the points, from starboard to port, of the rim that crosses
// the boat at one end: most of it, or just a cut-out between two quarter decks. It
// is nil if no rim does.
func (h *hull) rimAcross(from, to r3.Vec, which int) mesh.Polyline {
	edges := h.rimEdgesAcross(from, to, which)
	slices.SortFunc(edges, func(a, b mesh.Segment) int {
		return cmp.Or(cmp.Compare(a[0].Y+a[1].Y, b[0].Y+b[1].Y), cmp.Compare(r3.Dot(r3.Sub(a[1], a[0]), r3.Sub(a[0], b[0])), 0))
	})
	var line mesh.Polyline
	var covered float64
	for _, e := range edges {
		line = append(line, e[0], e[1])
		covered += e[1].Y - e[0].Y
	}
	corner, box := min(from.Z, to.Z), geom.Bounds(line)
	notch := box.Size().Z > leastNotch*h.depth && box.Min.Z < corner && corner-box.Max.Z < thinShare*box.Size().Z
	if covered < narrowShare*(to.Y-from.Y) && !notch {
		return nil
	}
	return line
}

// rimEdgesAcross returns the rim's edges near one end that run across or up and
// down, each directed as one would go over them from starboard to port.
func (h *hull) rimEdgesAcross(from, to r3.Vec, which int) []mesh.Segment {
	corner := end{hull: h, which: which, tip: innerCorner(from, to, which)}
	slack := epsilon * h.breadth
	var edges []mesh.Segment
	for _, e := range h.rims {
		d := r3.Sub(e[1], e[0])
		backward := d.Y < 0
		if math.Abs(d.Y) < slack {
			backward = d.Z > 0 == (e[0].Y < (from.Y+to.Y)/2)
		}
		if backward {
			e[0], e[1] = e[1], e[0]
		}
		if max(corner.in(e[0].X), corner.in(e[1].X)) < rakeShare*h.depth && e[0].Y > from.Y-slack && e[1].Y < to.Y+slack && math.Hypot(d.Y, d.Z) > math.Abs(d.X) {
			edges = append(edges, e)
		}
	}
	return edges
}

// solidAcross returns the top of a section just in from the corners. Those nearest
// them may cut the face of a raked, hollow or uneven transom, and so show no top,
// or a dip that is not there: a cut-out is still there further in.
func (h *hull) solidAcross(from, to r3.Vec, which int) mesh.Polyline {
	corner := innerCorner(from, to, which)
	middle, quarter := (from.Y+to.Y)/2, (to.Y-from.Y)/4
	var best mesh.Polyline
	least := math.Inf(1)
	for _, in := range []float64{0, 0.03, 0.125, 0.25, 0.5, 1} {
		if least < roughness*h.depth || in == 1 && best != nil {
			break
		}
		x := corner - outward[which]*(epsilon*h.length()+in*rakeShare*h.depth)
		for _, l := range h.section(x) {
			if !l.spans(middle-quarter) || !l.spans(middle+quarter) {
				continue
			}
			if in == 0 {
				x = corner
			}
			line, dip := overTop(l, from, to, x)
			if dip < least-max(roughness*h.depth, fairSlope*math.Abs(x-corner)) || best != nil && dip < roughness*h.depth {
				best, least = line, dip
			}
		}
	}
	return best
}

// overTop returns the points of a loop at x that lie between those nearest to two
// corners, going over its top from starboard to port, and how far below the corners
// that top dips.
func overTop(l loop, from, to r3.Vec, x float64) (line mesh.Polyline, dip float64) {
	nearest := func(corner r3.Vec) int {
		p := greatest(l.points, func(p r2.Vec) float64 { return -geom.FlatDistance(p, endOn(corner)) })
		return slices.Index(l.points, p)
	}
	line = mesh.Polyline{}
	n := len(l.points)
	first, last := nearest(from), nearest(to)
	for i := (first + n - 1) % n; i != last && first != last; i = (i + n - 1) % n {
		if p := l.points[i]; p.X > from.Y && p.X < to.Y {
			line = append(line, r3.Vec{X: x, Y: p.X, Z: p.Y})
			dip = max(dip, min(from.Z, to.Z)-p.Y)
		}
	}
	return line, dip
}
