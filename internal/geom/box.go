package geom

import "gonum.org/v1/gonum/spatial/r3"

// Bounds returns the least box round the points, or the zero box if there are none.
func Bounds(points []r3.Vec) r3.Box {
	if len(points) == 0 {
		return r3.Box{}
	}
	lo, hi := points[0], points[0]
	for _, v := range points {
		widen(&lo.X, &hi.X, v.X)
		widen(&lo.Y, &hi.Y, v.Y)
		widen(&lo.Z, &hi.Z, v.Z)
	}
	return r3.Box{Min: lo, Max: hi}
}

// widen uses branches because they are several times quicker than the min and
// max built-ins, which must handle NaN.
func widen(lo, hi *float64, v float64) {
	if v < *lo {
		*lo = v
	} else if v > *hi {
		*hi = v
	}
}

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
