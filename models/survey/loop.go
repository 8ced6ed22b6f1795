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
	points []r2.Vec
	area   float64
	box    r2.Box
}

func newLoop(points []r2.Vec) loop {
	l := loop{points: points, box: r2.Box{Min: points[0], Max: points[0]}}
	for i, p := range points[1:] {
		l.area += r2.Cross(r2.Sub(points[i], points[0]), r2.Sub(p, points[0])) / 2
		widen(&l.box.Min.X, &l.box.Max.X, p.X)
		widen(&l.box.Min.Y, &l.box.Max.Y, p.Y)
	}
	return l
}

func widen(lo, hi *float64, v float64) {
	if v < *lo {
		*lo = v
	}
	if v > *hi {
		*hi = v
	}
}

func (l loop) width() float64  { return l.box.Max.X - l.box.Min.X }
func (l loop) height() float64 { return l.box.Max.Y - l.box.Min.Y }

// spans reports whether the loop lies on both sides of x.
func (l loop) spans(x float64) bool { return l.box.Min.X < x && x < l.box.Max.X }

// within returns the part of the loop between two values of X.
func (l loop) within(zone [2]float64) loop {
	if l.box.Min.X >= zone[0] && l.box.Max.X <= zone[1] {
		return l
	}
	return l.clipped(r2.Vec{X: -1}, -zone[0]).clipped(r2.Vec{X: 1}, zone[1])
}

// below returns the part of the loop under a value of Y.
func (l loop) below(y float64) loop {
	if l.box.Max.Y <= y {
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
			at := r2.Add(p, r2.Scale((limit-r2.Dot(p, axis))/r2.Dot(r2.Sub(q, p), axis), r2.Sub(q, p)))
			// Exactly on the limit, whatever the rounding.
			out = append(out, r2.Add(r2.Sub(at, r2.Scale(r2.Dot(at, axis), axis)), r2.Scale(limit, axis)))
		}
	}
	if len(out) < 3 {
		return loop{}
	}
	return newLoop(out)
}

// heightAt is the Y at x of the line through p and q.
func heightAt(p, q r2.Vec, x float64) float64 {
	return p.Y + (q.Y-p.Y)*(x-p.X)/(q.X-p.X)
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
