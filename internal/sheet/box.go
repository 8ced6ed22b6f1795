package sheet

import (
	"math"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"
)

// Pt returns the point (x, y).
func Pt(x, y float64) r2.Vec { return r2.Vec{X: x, Y: y} }

// Flat drops the depth of a projected point.
func Flat(p r3.Vec) r2.Vec { return Pt(p.X, p.Y) }

// Rect returns the box with the given least corner and size.
func Rect(x, y, width, height float64) r2.Box {
	return r2.Box{Min: Pt(x, y), Max: Pt(x+width, y+height)}
}

// Inset returns b with each side moved in by dx or dy, or out if they are negative.
func Inset(b r2.Box, dx, dy float64) r2.Box {
	return r2.Box{Min: Pt(b.Min.X+dx, b.Min.Y+dy), Max: Pt(b.Max.X-dx, b.Max.Y-dy)}
}

// Border returns the closed line round b.
func Border(b r2.Box) Line {
	return Line{b.Min, Pt(b.Max.X, b.Min.Y), b.Max, Pt(b.Min.X, b.Max.Y), b.Min}
}

// Bounds returns the least box round the lines, or the zero box if they have no points.
func Bounds(lines ...Line) r2.Box {
	lo, hi := Pt(math.Inf(1), math.Inf(1)), Pt(math.Inf(-1), math.Inf(-1))
	for _, l := range lines {
		for _, p := range l {
			lo, hi = Pt(min(lo.X, p.X), min(lo.Y, p.Y)), Pt(max(hi.X, p.X), max(hi.Y, p.Y))
		}
	}
	if lo.X > hi.X {
		return r2.Box{}
	}
	return r2.Box{Min: lo, Max: hi}
}

// Overlap reports whether two boxes share any area.
func Overlap(a, b r2.Box) bool {
	return a.Min.X < b.Max.X && b.Min.X < a.Max.X && a.Min.Y < b.Max.Y && b.Min.Y < a.Max.Y
}

// Nearest returns the point of b that is nearest to p.
func Nearest(b r2.Box, p r2.Vec) r2.Vec {
	return Pt(min(max(p.X, b.Min.X), b.Max.X), min(max(p.Y, b.Min.Y), b.Max.Y))
}

// crosses reports whether any of the segment from p to q lies in b.
func crosses(b r2.Box, p, q r2.Vec) bool {
	return Overlap(b, Inset(r2.NewBox(p.X, p.Y, q.X, q.Y), -resolution, -resolution)) && len(Clip(b, Line{p, q})) > 0
}
