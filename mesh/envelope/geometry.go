package envelope

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

// unit returns v at unit length, or zero if it has no length.
func unit(v r3.Vec) r3.Vec {
	n := geom.Norm(v)
	if n == 0 {
		return r3.Vec{}
	}
	return r3.Scale(1/n, v)
}

// areaVector is square to the triangle, and as long as its area.
func areaVector(t r3.Triangle) r3.Vec {
	return r3.Scale(0.5, r3.Cross(r3.Sub(t[1], t[0]), r3.Sub(t[2], t[0])))
}

// cone returns the signed volume between a triangle and an apex.
func cone(t r3.Triangle, apex r3.Vec) float64 {
	return r3.Dot(areaVector(t), r3.Sub(t[0], apex)) / 3
}

// noBox holds nothing until it is grown.
func noBox() r3.Box {
	inf := math.Inf(1)
	return r3.Box{Min: r3.Vec{X: inf, Y: inf, Z: inf}, Max: r3.Vec{X: -inf, Y: -inf, Z: -inf}}
}

// grown returns the least box that holds both b and v.
func grown(b r3.Box, v r3.Vec) r3.Box {
	return r3.Box{
		Min: r3.Vec{X: min(b.Min.X, v.X), Y: min(b.Min.Y, v.Y), Z: min(b.Min.Z, v.Z)},
		Max: r3.Vec{X: max(b.Max.X, v.X), Y: max(b.Max.Y, v.Y), Z: max(b.Max.Z, v.Z)},
	}
}

// place writes a position for a message.
func place(v r3.Vec) string {
	mm := func(c float64) float64 { return math.Round(c*1000)/1000 + 0 } // adding zero drops the sign of -0
	return fmt.Sprintf("(%.3f, %.3f, %.3f)", mm(v.X), mm(v.Y), mm(v.Z))
}

// along returns how far from a to b the point nearest p on their line is: 0 at
// a and 1 at b.
func along(p, a, b r3.Vec) float64 {
	d := r3.Sub(b, a)
	length2 := r3.Norm2(d)
	if length2 == 0 {
		return 0
	}
	return r3.Dot(r3.Sub(p, a), d) / length2
}

// nearestAlong is as along, but keeps between a and b.
func nearestAlong(p, a, b r3.Vec) float64 { return min(max(along(p, a, b), 0), 1) }

func distanceToSegment(p, a, b r3.Vec) float64 {
	return geom.Distance(p, geom.Lerp(a, b, nearestAlong(p, a, b)))
}

func distanceToTriangle(p r3.Vec, t r3.Triangle) float64 {
	n := areaVector(t)
	least := math.Inf(1)
	for k, a := range t {
		b := t[(k+1)%3]
		if r3.Dot(r3.Cross(r3.Sub(b, a), r3.Sub(p, a)), n) <= 0 {
			least = min(least, distanceToSegment(p, a, b))
		}
	}
	if math.IsInf(least, 1) {
		return math.Abs(r3.Dot(r3.Sub(p, t[0]), unit(n)))
	}
	return least
}

// widthOf returns a triangle's least height.
func widthOf(t r3.Triangle) float64 {
	longest := max(r3.Norm2(r3.Sub(t[1], t[0])), r3.Norm2(r3.Sub(t[2], t[1])), r3.Norm2(r3.Sub(t[0], t[2])))
	if longest == 0 {
		return 0
	}
	return 2 * math.Sqrt(r3.Norm2(areaVector(t))/longest)
}
