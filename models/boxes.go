package models

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// everywhere is the box that has no bounds.
var everywhere = geom.Padded(r3.Box{}, math.Inf(1))

// gapBetween returns the widest gap between two boxes along any axis. It is
// negative if they overlap, and NaN if a coordinate is.
func gapBetween(a, b r3.Box) float64 {
	return max(a.Min.X-b.Max.X, b.Min.X-a.Max.X, a.Min.Y-b.Max.Y, b.Min.Y-a.Max.Y, a.Min.Z-b.Max.Z, b.Min.Z-a.Max.Z)
}

// meet reports whether gapBetween is negative, and is quicker.
func meet(a, b r3.Box) bool {
	return a.Min.X < b.Max.X && b.Min.X < a.Max.X && a.Min.Y < b.Max.Y && b.Min.Y < a.Max.Y && a.Min.Z < b.Max.Z && b.Min.Z < a.Max.Z
}

func encloses(a, b r3.Box) bool {
	return a.Min.X <= b.Min.X && b.Max.X <= a.Max.X && a.Min.Y <= b.Min.Y && b.Max.Y <= a.Max.Y && a.Min.Z <= b.Min.Z && b.Max.Z <= a.Max.Z
}

// overlap returns the volume that two boxes which meet have in common.
func overlap(a, b r3.Box) float64 {
	return (min(a.Max.X, b.Max.X) - max(a.Min.X, b.Min.X)) *
		(min(a.Max.Y, b.Max.Y) - max(a.Min.Y, b.Min.Y)) *
		(min(a.Max.Z, b.Max.Z) - max(a.Min.Z, b.Min.Z))
}

// boxesOutside returns what is left of boxes that lie apart once another is taken away.
func boxesOutside(boxes []r3.Box, taken r3.Box) (left []r3.Box) {
	axes := func(v *r3.Vec) [3]*float64 { return [3]*float64{&v.X, &v.Y, &v.Z} }
	for _, rest := range boxes {
		if !meet(rest, taken) {
			left = append(left, rest)
			continue
		}
		for k := range 3 {
			if low := *axes(&taken.Min)[k]; low > *axes(&rest.Min)[k] {
				slab := rest
				*axes(&slab.Max)[k], *axes(&rest.Min)[k] = low, low
				left = append(left, slab)
			}
			if high := *axes(&taken.Max)[k]; high < *axes(&rest.Max)[k] {
				slab := rest
				*axes(&slab.Min)[k], *axes(&rest.Max)[k] = high, high
				left = append(left, slab)
			}
		}
	}
	return left
}

// sidesOf returns the six planes of a box, facing out.
func sidesOf(box r3.Box) [6]mesh.Plane {
	return [6]mesh.Plane{
		{Normal: r3.Vec{X: 1}, Offset: box.Max.X}, {Normal: r3.Vec{X: -1}, Offset: -box.Min.X},
		{Normal: r3.Vec{Y: 1}, Offset: box.Max.Y}, {Normal: r3.Vec{Y: -1}, Offset: -box.Min.Y},
		{Normal: r3.Vec{Z: 1}, Offset: box.Max.Z}, {Normal: r3.Vec{Z: -1}, Offset: -box.Min.Z},
	}
}

// splitByBox returns the parts of the edges that lie inside the box, and those
// that lie outside it.
func splitByBox(edges []mesh.Segment, box r3.Box) (in, out []mesh.Segment) {
	for _, s := range edges {
		enter, leave := 0.0, 1.0
		for _, p := range sidesOf(box) {
			switch a, b := p.Height(s[0]), p.Height(s[1]); {
			case a > 0 && b > 0:
				enter, leave = 1, 0
			case a > 0:
				enter = max(enter, a/(a-b))
			case b > 0:
				leave = min(leave, a/(a-b))
			}
		}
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

// boundsOf returns the least box round some points, or the zero box if there are none.
func boundsOf(points []r3.Vec) r3.Box { return (&mesh.Mesh{Vertices: points}).Bounds() }

// cubeAt returns the cube that reaches half to each side of a point.
func cubeAt(p r3.Vec, half float64) r3.Box { return geom.Padded(r3.Box{Min: p, Max: p}, half) }

func middleOf(s mesh.Segment) r3.Vec { return geom.Lerp(s[0], s[1], 0.5) }

func endsOf(edges []mesh.Segment) []r3.Vec {
	ends := make([]r3.Vec, 0, 2*len(edges))
	for _, s := range edges {
		ends = append(ends, s[0], s[1])
	}
	return ends
}
