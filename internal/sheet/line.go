package sheet

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

// Line is a polyline. A closed one, or ring, ends on its first point.
type Line []r2.Vec

func (l Line) closed() bool { return len(l) > 3 && l[0] == l[len(l)-1] }

// Level returns the line at y from one x to another.
func Level(y, from, to float64) Line { return Line{Pt(from, y), Pt(to, y)} }

// Upright returns the line at x from one y to another.
func Upright(x, from, to float64) Line { return Line{Pt(x, from), Pt(x, to)} }

// Mapped returns the lines that to makes of others, of any kind, point by point.
func Mapped[L ~[]P, P any](lines []L, to func(P) r2.Vec) []Line {
	out := make([]Line, len(lines))
	for i, l := range lines {
		out[i] = make(Line, len(l))
		for j, p := range l {
			out[i][j] = to(p)
		}
	}
	return out
}

// Length returns the distance along the line.
func (l Line) Length() float64 {
	var sum float64
	for i := 1; i < len(l); i++ {
		sum += geom.FlatDistance(l[i-1], l[i])
	}
	return sum
}

// At returns the points that lie the given shares of the way along the line.
func (l Line) At(shares ...float64) []r2.Vec {
	if len(l) == 0 {
		return nil
	}
	length := l.Length()
	points := make([]r2.Vec, len(shares))
	for k, share := range shares {
		points[k] = l[len(l)-1]
		left := share * length
		for i := 1; i < len(l); i++ {
			step := geom.FlatDistance(l[i-1], l[i])
			if left < step {
				points[k] = geom.FlatLerp(l[i-1], l[i], left/step)
				break
			}
			left -= step
		}
	}
	return points
}

// Simplify returns the line without the points that it can lose and still pass
// within tolerance of them.
func (l Line) Simplify(tolerance float64) (simple Line) {
	for _, i := range geom.Simplify(l, tolerance, geom.FlatOffSegment) {
		simple = append(simple, l[i])
	}
	return simple
}

// Longest returns the lines simplified and, if they still have more than so many
// points in all, without the shortest of them.
func Longest(lines []Line, points int) []Line {
	simple := make([]Line, len(lines))
	for i, l := range lines {
		simple[i] = l.Simplify(resolution)
	}
	slices.SortStableFunc(simple, func(a, b Line) int { return cmp.Compare(b.Length(), a.Length()) })
	for i, l := range simple {
		if points -= len(l); points < 0 {
			return simple[:i]
		}
	}
	return simple
}

// Distance returns how far p is from the nearest of the lines.
func Distance(p r2.Vec, lines ...Line) float64 {
	least := math.Inf(1)
	for _, l := range lines {
		for i := 1; i < len(l); i++ {
			least = min(least, geom.FlatOffSegment(p, l[i-1], l[i]))
		}
	}
	return math.Sqrt(least)
}

// Half is the half of the paper that Inward points into from Edge. The zero
// value is all of the paper.
type Half struct{ Edge, Inward r2.Vec }

func (h Half) depth(p r2.Vec) float64 { return r2.Dot(r2.Sub(p, h.Edge), h.Inward) }

// Lines returns the parts of lines that lie in the half.
func (h Half) Lines(lines ...Line) []Line {
	var out []Line
	for _, l := range lines {
		var part Line
		for i, p := range l {
			d := h.depth(p)
			if i > 0 {
				if before := h.depth(l[i-1]); (before < 0) != (d < 0) {
					part = append(part, geom.FlatLerp(l[i-1], p, before/(before-d)))
				}
			}
			if d >= 0 {
				part = append(part, p)
			}
			if (d < 0 || i == len(l)-1) && len(part) > 0 {
				out, part = append(out, part), nil
			}
		}
	}
	return out
}

// Rings returns rings that enclose what the given ones do within the half. They
// may run to and fro along its edge, so they are for filling, not stroking.
func (h Half) Rings(rings ...Line) []Line {
	var out []Line
	for _, ring := range rings {
		if joined := slices.Concat(h.Lines(ring)...); len(joined) > 2 {
			out = append(out, append(joined, joined[0]))
		}
	}
	return out
}

// Clip returns the parts of lines that lie in a box.
func Clip(b r2.Box, lines ...Line) []Line {
	for _, h := range []Half{{b.Min, Pt(1, 0)}, {b.Min, Pt(0, 1)}, {b.Max, Pt(-1, 0)}, {b.Max, Pt(0, -1)}} {
		lines = h.Lines(lines...)
	}
	return lines
}
