package spatial

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Everywhere is the box that has no bounds.
var Everywhere = geom.Padded(r3.Box{}, math.Inf(1))

// Gap returns the widest gap between two boxes along any axis. It is
// negative if they overlap, and NaN if a coordinate is.
func Gap(a, b r3.Box) float64 {
	return max(a.Min.X-b.Max.X, b.Min.X-a.Max.X, a.Min.Y-b.Max.Y, b.Min.Y-a.Max.Y, a.Min.Z-b.Max.Z, b.Min.Z-a.Max.Z)
}

// Meet reports whether Gap is negative, and is quicker.
func Meet(a, b r3.Box) bool {
	return a.Min.X < b.Max.X && b.Min.X < a.Max.X && a.Min.Y < b.Max.Y && b.Min.Y < a.Max.Y && a.Min.Z < b.Max.Z && b.Min.Z < a.Max.Z
}

// Encloses reports whether b lies wholly in a.
func Encloses(a, b r3.Box) bool {
	return a.Min.X <= b.Min.X && b.Max.X <= a.Max.X && a.Min.Y <= b.Min.Y && b.Max.Y <= a.Max.Y && a.Min.Z <= b.Min.Z && b.Max.Z <= a.Max.Z
}

// Common returns the volume that two boxes which meet have in common.
func Common(a, b r3.Box) float64 {
	return (min(a.Max.X, b.Max.X) - max(a.Min.X, b.Min.X)) *
		(min(a.Max.Y, b.Max.Y) - max(a.Min.Y, b.Min.Y)) *
		(min(a.Max.Z, b.Max.Z) - max(a.Min.Z, b.Min.Z))
}

// Subtract returns what is left of boxes that lie apart once another is taken away.
func Subtract(boxes []r3.Box, taken r3.Box) (left []r3.Box) {
	axes := func(v *r3.Vec) [3]*float64 { return [3]*float64{&v.X, &v.Y, &v.Z} }
	for _, rest := range boxes {
		if !Meet(rest, taken) {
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

// Sides returns the six planes of a box, facing out.
func Sides(box r3.Box) [6]mesh.Plane {
	return [6]mesh.Plane{
		{Normal: r3.Vec{X: 1}, Offset: box.Max.X}, {Normal: r3.Vec{X: -1}, Offset: -box.Min.X},
		{Normal: r3.Vec{Y: 1}, Offset: box.Max.Y}, {Normal: r3.Vec{Y: -1}, Offset: -box.Min.Y},
		{Normal: r3.Vec{Z: 1}, Offset: box.Max.Z}, {Normal: r3.Vec{Z: -1}, Offset: -box.Min.Z},
	}
}

// Bounds returns the least box round some points, or the zero box if there are none.
func Bounds(points ...r3.Vec) r3.Box { return (&mesh.Mesh{Vertices: points}).Bounds() }

// Cube returns the cube that reaches half to each side of a point.
func Cube(p r3.Vec, half float64) r3.Box { return geom.Padded(r3.Box{Min: p, Max: p}, half) }

// Holds is r3.Box.Contains, but true of a flat box too.
func Holds(b r3.Box, p r3.Vec) bool { return Encloses(b, r3.Box{Min: p, Max: p}) }
