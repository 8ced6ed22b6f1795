package geom

import (
	"math"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"
)

// Norm is r3.Norm without its guard against overflow, which is slow.
func Norm(v r3.Vec) float64 { return math.Sqrt(r3.Norm2(v)) }

// Distance returns how far a is from b.
func Distance(a, b r3.Vec) float64 { return Norm(r3.Sub(a, b)) }

// Lerp returns the point a share t of the way from a to b.
func Lerp(a, b r3.Vec, t float64) r3.Vec { return r3.Add(a, r3.Scale(t, r3.Sub(b, a))) }

// LerpToEnd is [Lerp], but gives b to the last bit where t is 1, so that what
// ends there meets what starts there.
func LerpToEnd(a, b r3.Vec, t float64) r3.Vec {
	if t == 1 {
		return b
	}
	return Lerp(a, b, t)
}

// FlatDistance is [Distance] in a plane.
func FlatDistance(a, b r2.Vec) float64 { return math.Sqrt(r2.Norm2(r2.Sub(a, b))) }

// FlatLerp is [Lerp] in a plane.
func FlatLerp(a, b r2.Vec, t float64) r2.Vec { return r2.Add(a, r2.Scale(t, r2.Sub(b, a))) }
