package survey

import (
	"math"
	"slices"
	"sort"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

const degree = math.Pi / 180

// quantile returns the value that the given share of the values lie below, or
// 0 if there are none.
func quantile(values []float64, share float64) float64 {
	if len(values) == 0 {
		return 0
	}
	sorted := slices.Clone(values)
	slices.Sort(sorted)
	return sorted[int(share*float64(len(sorted)-1)+0.5)]
}

// median is exactly negated when the values are, so that a mirrored boat
// measures the same.
func median(values []float64) float64 {
	const nudge = 1e-9
	return (quantile(values, 0.5-nudge) + quantile(values, 0.5+nudge)) / 2
}

// greatest returns the first item with the highest score. There must be one.
func greatest[T any](items []T, score func(T) float64) T {
	best, highest := items[0], score(items[0])
	for _, item := range items[1:] {
		if s := score(item); s > highest {
			best, highest = item, s
		}
	}
	return best
}

// bisect returns the x nearest to out, within the tolerance, at which a test holds.
// It holds at in, and not at out.
func bisect(out, in, tolerance float64, holds func(float64) bool) float64 {
	for math.Abs(in-out) > tolerance {
		if middle := (out + in) / 2; holds(middle) {
			in = middle
		} else {
			out = middle
		}
	}
	return in
}

func reversed[S ~[]T, T any](items S) S {
	out := slices.Clone(items)
	slices.Reverse(out)
	return out
}

// angle is the turn from direction a to direction b, anticlockwise positive.
func angle(a, b r2.Vec) float64 { return math.Atan2(r2.Cross(a, b), r2.Dot(a, b)) }

// simplify returns the indices of the few points that follow the line within the tolerance.
func simplify(line []r2.Vec, tolerance float64) []int {
	return geom.Simplify(line, tolerance, geom.FlatOffSegment)
}

// atX returns the point at x on the straight line through a and b.
func atX(a, b r3.Vec, x float64) r3.Vec {
	if a.X == b.X {
		return r3.Vec{X: x, Y: b.Y, Z: b.Z}
	}
	p := geom.Lerp(a, b, (x-a.X)/(b.X-a.X))
	p.X = x
	return p
}

// along returns the point at x on a line that runs forward, or its nearer end.
func along(line mesh.Polyline, x float64) r3.Vec {
	i := sort.Search(len(line), func(k int) bool { return line[k].X >= x })
	if i == 0 || i == len(line) {
		return line[max(i-1, 0)]
	}
	return atX(line[i-1], line[i], x)
}

func boundsOf(points []r3.Vec) r3.Box { return (&mesh.Mesh{Vertices: points}).Bounds() }

// mirrored returns the line's image in the plane at y.
func mirrored(line mesh.Polyline, y float64) mesh.Polyline {
	return (&mesh.Mesh{Vertices: line}).Mirror(y).Vertices
}

// endForEnd turns a line that runs forward so that its aft end comes last and
// x still rises. Done twice it gives the line back.
func endForEnd(line mesh.Polyline) mesh.Polyline {
	out := reversed(line)
	for i := range out {
		out[i].X = 0 - out[i].X
	}
	return out
}
