package geom

import "gonum.org/v1/gonum/spatial/r3"

// Padded returns the box with a margin added on every side.
func Padded(b r3.Box, margin float64) r3.Box {
	by := r3.Vec{X: margin, Y: margin, Z: margin}
	return r3.Box{Min: r3.Sub(b.Min, by), Max: r3.Add(b.Max, by)}
}

// Overlap reports whether two boxes have any point in common.
func Overlap(a, b *r3.Box) bool {
	return a.Min.X <= b.Max.X && b.Min.X <= a.Max.X && a.Min.Y <= b.Max.Y && b.Min.Y <= a.Max.Y &&
		a.Min.Z <= b.Max.Z && b.Min.Z <= a.Max.Z
}
