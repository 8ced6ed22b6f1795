package spatial

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Span returns the shares of the way along an edge between which it is in a box.
// If it misses the box, enter is above leave.
func Span(s mesh.Segment, box r3.Box) (enter, leave float64) {
	enter, leave = 0, 1
	for _, p := range Sides(box) {
		switch a, b := p.Height(s[0]), p.Height(s[1]); {
		case a > 0 && b > 0:
			return 1, 0
		case a > 0:
			enter = max(enter, a/(a-b))
		case b > 0:
			leave = min(leave, a/(a-b))
		}
	}
	return enter, leave
}

// Split returns the parts of the edges that lie inside the box, and those
// that lie outside it.
func Split(edges []mesh.Segment, box r3.Box) (in, out []mesh.Segment) {
	for _, s := range edges {
		enter, leave := Span(s, box)
		if enter >= leave {
			out = append(out, s)
			continue
		}
		part := s
		if enter > 0 {
			part[0] = geom.Lerp(s[0], s[1], enter)
			out = append(out, mesh.Segment{s[0], part[0]})
		}
		if leave < 1 {
			part[1] = geom.Lerp(s[0], s[1], leave)
			out = append(out, mesh.Segment{part[1], s[1]})
		}
		in = append(in, part)
	}
	return in, out
}

// Middle returns the point halfway along an edge.
func Middle(s mesh.Segment) r3.Vec { return geom.Lerp(s[0], s[1], 0.5) }

// Ends returns both ends of each edge.
func Ends(edges []mesh.Segment) []r3.Vec {
	ends := make([]r3.Vec, 0, 2*len(edges))
	for _, s := range edges {
		ends = append(ends, s[0], s[1])
	}
	return ends
}

// EdgeBounds returns the least box round some edges.
func EdgeBounds(edges []mesh.Segment) r3.Box { return Bounds(Ends(edges)...) }

// Length returns that of all the edges together.
func Length(edges []mesh.Segment) (length float64) {
	for _, s := range edges {
		length += geom.Distance(s[0], s[1])
	}
	return length
}
