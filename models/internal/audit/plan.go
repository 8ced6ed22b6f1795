package audit

import (
	"cmp"
	"slices"
	"sort"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"
)

// plan is the convex hull of one hull's deck line, seen from above, less a
// margin. It is convex since a deck line may have been traced behind a notch.
type plan struct {
	extent          r3.Box
	open            bool
	margin          float64
	port, starboard outline // the latter with y negated
}

// outline is the upper side of a convex hull, in order of x.
type outline []r2.Vec

func newPlan(h Hull, margin float64) plan {
	points := slices.Concat(h.DeckLine...)
	slices.SortFunc(points, func(p, q r3.Vec) int { return cmp.Compare(p.X, q.X) })
	p := plan{extent: h.Extent, open: h.Open, margin: margin}
	p.extent.Min.Z, p.extent.Max.Z = -far, far
	for _, v := range points {
		p.port, p.starboard = p.port.with(r2.Vec{X: v.X, Y: v.Y}), p.starboard.with(r2.Vec{X: v.X, Y: -v.Y})
	}
	return p
}

// with adds a point at or beyond the last, as in Andrew's monotone chain.
func (o outline) with(p r2.Vec) outline {
	if n := len(o); n > 0 && o[n-1].X == p.X {
		p.Y, o = max(p.Y, o[n-1].Y), o[:n-1]
	}
	for n := len(o); n > 1 && r2.Cross(r2.Sub(o[n-1], o[n-2]), r2.Sub(p, o[n-2])) >= 0; n-- {
		o = o[:n-1]
	}
	return append(o, p)
}

// covers reports whether a point is under the outline, and between its ends.
func (o outline) covers(x, y float64) bool {
	i := sort.Search(len(o), func(i int) bool { return o[i].X >= x })
	return i > 0 && i < len(o) && r2.Cross(r2.Sub(o[i], o[i-1]), r2.Sub(r2.Vec{X: x, Y: y}, o[i-1])) < 0
}

// isInboard reports whether a point lies inside the deck line by the margin.
func (p *plan) isInboard(v r3.Vec) bool {
	aft, fore := v.X-p.margin, v.X+p.margin
	return p.port.covers(aft, v.Y+p.margin) && p.port.covers(fore, v.Y+p.margin) &&
		p.starboard.covers(aft, p.margin-v.Y) && p.starboard.covers(fore, p.margin-v.Y)
}
