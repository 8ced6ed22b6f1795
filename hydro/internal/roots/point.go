package roots

import "math"

// Point is one sample of a function, with whatever was worked out to get it.
type Point[T any] struct {
	X, Y, Slope float64
	At          T
}

// Facing returns p for a side of +1, and for -1 its image through the origin.
// A search towards lower x is then a search towards higher x, in which rising
// zeros still rise.
func (p Point[T]) Facing(side float64) Point[T] {
	p.X, p.Y = side*p.X, side*p.Y
	return p
}

// Interpolate returns the value at x of the cubic that has the values and
// slopes of a and b.
func Interpolate[T any](a, b Point[T], x float64) float64 {
	y, _ := cubicThrough(a, b).at((x - a.X) / (b.X - a.X))
	return y
}

// Integrate returns the integral of that cubic from a to b.
func Integrate[T any](a, b Point[T]) float64 {
	width := b.X - a.X
	return width * ((a.Y+b.Y)/2 + width*(a.Slope-b.Slope)/12)
}

// bend returns how far the tangent at either end strays from the chord, over
// the width of the interval.
func bend[T any](a, b Point[T]) float64 {
	width, rise := b.X-a.X, b.Y-a.Y
	return max(math.Abs(a.Slope*width-rise), math.Abs(b.Slope*width-rise))
}

// cubic holds the coefficients of a polynomial in t, which runs from 0 to 1
// across an interval.
type cubic [4]float64

func cubicThrough[T any](a, b Point[T]) cubic {
	width, rise := b.X-a.X, b.Y-a.Y
	from, to := a.Slope*width, b.Slope*width
	return cubic{a.Y, from, 3*rise - 2*from - to, from + to - 2*rise}
}

func (c cubic) at(t float64) (y, slope float64) {
	return c[0] + t*(c[1]+t*(c[2]+t*c[3])), c[1] + t*(2*c[2]+3*t*c[3])
}

// fall returns the cubic's derivative, negated, whose rising zero is its peak.
func (c cubic) fall() cubic {
	return cubic{-c[1], -2 * c[2], -3 * c[3]}
}

// zero returns a zero of a cubic that is negative at 0 and positive at 1.
func (c cubic) zero() float64 {
	end, _ := c.at(1)
	return Monotone(c.at, c[0]/(c[0]-end), 0, 1, 0)
}
