package survey

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

const (
	// pointed is the share of the breadth below which an end has no transom.
	pointed = 0.02
	// rakeShare of the depth is how far in from its corners a raked transom, or
	// the inner face of a thick one, may lie.
	rakeShare = 0.45
	// leastNotch is the share of the depth below which a dip is not a cut-out.
	leastNotch = 0.02
)

// findTransoms draws the top edges between the ends of the deck lines.
func (h *hull) findTransoms() {
	h.Transom = h.topEdge(h.Starboard[0], h.Port[0], stern)
	h.Bow = h.topEdge(h.Starboard[len(h.Starboard)-1], h.Port[len(h.Port)-1], bow)
	h.Cutout = h.notch(h.Transom)
}

// topEdge returns the top of the end that lies between two corners: the rim, if
// the boat is open there, and otherwise the top of the solid.
func (h *hull) topEdge(from, to r3.Vec, which float64) mesh.Polyline {
	if to.Y-from.Y < pointed*h.breadth {
		return nil
	}
	between := h.rimAcross(from, to, which)
	if between == nil {
		between = h.solidAcross(from, to, which)
	}
	line := slices.Concat(mesh.Polyline{from}, between, mesh.Polyline{to})
	var out mesh.Polyline
	for _, i := range corners(seenEndOn(line), hair*h.depth) {
		out = append(out, line[i])
	}
	return h.withoutPosts(out)
}

func seenEndOn(line mesh.Polyline) []r2.Vec {
	out := make([]r2.Vec, len(line))
	for i, p := range line {
		out[i] = endOn(p)
	}
	return out
}

// rimAcross returns the points, from starboard to port, of the rim that crosses
// the boat at one end. It is nil if no rim does.
func (h *hull) rimAcross(from, to r3.Vec, which float64) mesh.Polyline {
	limit := min(which*from.X, which*to.X) - rakeShare*h.depth
	slack := hair * h.breadth
	var edges []mesh.Segment
	var covered float64
	for _, e := range h.rims {
		if e[0].Y > e[1].Y {
			e[0], e[1] = e[1], e[0]
		}
		d := r3.Sub(e[1], e[0])
		if min(which*e[0].X, which*e[1].X) > limit && e[0].Y > from.Y-slack && e[1].Y < to.Y+slack && d.Y > math.Abs(d.X) {
			edges = append(edges, e)
			covered += d.Y
		}
	}
	const mostly = 0.4
	if covered < mostly*(to.Y-from.Y) {
		return nil
	}
	slices.SortFunc(edges, func(a, b mesh.Segment) int {
		return cmp.Or(cmp.Compare(a[0].Y+a[1].Y, b[0].Y+b[1].Y), cmp.Compare(a[0].Z, b[0].Z))
	})
	var line mesh.Polyline
	for _, e := range edges {
		line = append(line, e[0], e[1])
	}
	return line
}

// solidAcross returns the top of the first section in from the corners that goes
// right across. On a raked transom the sections nearest the corners do not.
func (h *hull) solidAcross(from, to r3.Vec, which float64) mesh.Polyline {
	corner := which * min(which*from.X, which*to.X)
	middle, quarter := (from.Y+to.Y)/2, (to.Y-from.Y)/4
	for _, in := range []float64{0, 0.125, 0.25, 0.5, 1} {
		x := corner - which*(hair*h.length()+in*rakeShare*h.depth)
		for _, l := range h.section(x) {
			if !l.spans(middle-quarter) || !l.spans(middle+quarter) {
				continue
			}
			if in == 0 {
				x = corner
			}
			if line := overTop(l, from, to, x); line != nil {
				return line
			}
		}
	}
	return nil
}

// overTop returns the points of a loop at x that lie between those nearest to two
// corners, going over its top from starboard to port.
func overTop(l loop, from, to r3.Vec, x float64) mesh.Polyline {
	nearest := func(corner r3.Vec) int {
		p := greatest(l.points, func(p r2.Vec) float64 { return -distance(p, endOn(corner)) })
		return slices.Index(l.points, p)
	}
	line := mesh.Polyline{}
	n := len(l.points)
	first, last := nearest(from), nearest(to)
	for i := (first + n - 1) % n; i != last && first != last; i = (i + n - 1) % n {
		if p := l.points[i]; p.X > from.Y && p.X < to.Y {
			line = append(line, r3.Vec{X: x, Y: p.X, Z: p.Y})
		}
	}
	return line
}

// withoutPosts drops the points that stand higher above the corners than a
// camber could.
func (h *hull) withoutPosts(line mesh.Polyline) mesh.Polyline {
	from, to := line[0], line[len(line)-1]
	return slices.DeleteFunc(line, func(p r3.Vec) bool {
		return p.Z-max(from.Z, to.Z) > steepSlope*max(0, min(p.Y-from.Y, to.Y-p.Y))+hair*h.depth
	})
}

// notch finds the cut-out in a transom's top edge. A top that dips in a V or a
// hollow curve from corner to corner has none.
func (h *hull) notch(top mesh.Polyline) *Cutout {
	if len(top) < 3 {
		return nil
	}
	outline := seenEndOn(top)
	corner := min(top[0].Z, top[len(top)-1].Z)
	sill := greatest(top, func(p r3.Vec) float64 { return -p.Z })
	depth := corner - sill.Z
	if depth < leastNotch*h.depth {
		return nil
	}
	at := slices.Index(top, sill)
	first, last := lip(outline, at, -1, corner), lip(outline, at, 1, corner)
	edges := top[first : last+1]
	width := top[last].Y - top[first].Y
	const fullWidth = 0.85
	if width > fullWidth*(top[len(top)-1].Y-top[0].Y) && !hasWalls(outline[first:last+1], depth) {
		return nil
	}
	return &Cutout{Sill: sill.Z, Width: width, Edges: slices.Clone(edges)}
}

// lip climbs one way from the bottom of a notch to where it levels off, or comes
// up to the height of the corners.
func lip(outline []r2.Vec, bottom, way int, corner float64) int {
	const levelled = 0.3 // of the steepest slope on the way up
	depth := corner - outline[bottom].Y
	steepest := 0.0
	i := bottom
	for ; i+way >= 0 && i+way < len(outline) && outline[i].Y < corner-grain*depth; i += way {
		d := r2.Sub(outline[i+way], outline[i])
		slope := math.Atan2(d.Y, math.Abs(d.X))
		if outline[i].Y > corner-depth/2 && slope < levelled*steepest {
			break
		}
		steepest = max(steepest, slope)
	}
	return i
}

// hasWalls reports whether a dip has steep sides with a bottom between them.
func hasWalls(dip []r2.Vec, depth float64) bool {
	const wall = 0.6 // a slope of about 30°
	var climbed, flat float64
	for i := 1; i < len(dip); i++ {
		if d := r2.Sub(dip[i], dip[i-1]); math.Abs(d.Y) > wall*math.Abs(d.X) {
			climbed += math.Abs(d.Y)
		} else {
			flat += math.Abs(d.X)
		}
	}
	return climbed > depth && flat > (dip[len(dip)-1].X-dip[0].X)/5
}
