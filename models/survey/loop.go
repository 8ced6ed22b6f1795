package survey

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// loop is the outline of one solid area of a section, anticlockwise. In a
// transverse section X is the boat's y, and Y is her z.
type loop struct {
	points          []r2.Vec
	area            float64
	across, upright interval // the X and the Y that it covers
}

func newLoop(points []r2.Vec) loop {
	l := loop{points: points, across: nothing, upright: nothing}
	for i, p := range points {
		l.area += r2.Cross(r2.Sub(points[max(i-1, 0)], points[0]), r2.Sub(p, points[0])) / 2
		l.across.add(p.X)
		l.upright.add(p.Y)
	}
	return l
}

func (l loop) width() float64  { return l.across.size() }
func (l loop) height() float64 { return l.upright.size() }

// spans reports whether the loop lies on both sides of x.
func (l loop) spans(x float64) bool { return l.across.lo < x && x < l.across.hi }

func largest(loops []loop) loop { return greatest(loops, func(l loop) float64 { return l.area }) }

// within returns the part of the loop between two values of X.
func (l loop) within(zone [2]float64) loop {
	if l.across.lo >= zone[0] && l.across.hi <= zone[1] {
		return l
	}
	return l.clipped(r2.Vec{X: -1}, -zone[0]).clipped(r2.Vec{X: 1}, zone[1])
}

// below returns the part of the loop under a value of Y.
func (l loop) below(y float64) loop {
	if l.upright.hi <= y {
		return l
	}
	return l.clipped(r2.Vec{Y: 1}, y)
}

// clipped removes what lies further than limit in the direction of an axis.
func (l loop) clipped(axis r2.Vec, limit float64) loop {
	var out []r2.Vec
	for i, p := range l.points {
		q := l.points[(i+1)%len(l.points)]
		inside := r2.Dot(p, axis) <= limit
		if inside {
			out = append(out, p)
		}
		if inside != (r2.Dot(q, axis) <= limit) {
			at := geom.FlatLerp(p, q, (limit-r2.Dot(p, axis))/r2.Dot(r2.Sub(q, p), axis))
			// Exactly on the limit, whatever the rounding.
			out = append(out, r2.Add(r2.Sub(at, r2.Scale(r2.Dot(at, axis), axis)), r2.Scale(limit, axis)))
		}
	}
	if len(out) < 3 {
		return loop{}
	}
	return newLoop(out)
}

// link is a section's segment, keyed for finding it by where it starts.
type link struct {
	key      float64
	from, to r2.Vec
	used     bool
}

// linkKey measures along a slanting unit direction, so that the points of a
// flat bottom or an upright side do not all tie.
func linkKey(p r2.Vec) float64 { return 0.8*p.X + 0.6*p.Y }

// solids joins a section's segments into the outlines of its solid areas. An
// envelope may have T-junctions, so each segment is followed by the one that
// starts nearest, which need not start exactly there.
func solids(segments []mesh.Segment, flatten func(r3.Vec) r2.Vec) []loop {
	links := make([]link, len(segments))
	for i, s := range segments {
		from := flatten(s[0])
		links[i] = link{key: linkKey(from), from: from, to: flatten(s[1])}
	}
	slices.SortFunc(links, func(a, b link) int { return cmp.Compare(a.key, b.key) })
	var loops []loop
	points := make([]r2.Vec, 0, len(links))
	for first := range links {
		start := len(points)
		for i := first; i >= 0 && !links[i].used; i = following(links, links[i].to, links[first].from) {
			links[i].used = true
			points = append(points, links[i].from)
		}
		if len(points)-start >= 3 {
			if l := newLoop(points[start:len(points):len(points)]); l.area > 0 {
				loops = append(loops, l)
			}
		}
	}
	return loops
}

// following returns the unused link that starts nearest to at, or -1 if none is
// nearer than home, where the loop began.
func following(links []link, at, home r2.Vec) int {
	key := linkKey(at)
	lo := sort.Search(len(links), func(i int) bool { return links[i].key >= key })
	best, gap := -1, geom.FlatDistance(at, home)
	for _, way := range [2][2]int{{lo, 1}, {lo - 1, -1}} {
		for i := way[0]; i >= 0 && i < len(links) && math.Abs(links[i].key-key) < gap; i += way[1] {
			if d := geom.FlatDistance(at, links[i].from); d < gap && !links[i].used {
				best, gap = i, d
			}
		}
	}
	return best
}
