package roots

import "math"

// maxSteps is beyond what any search needs: a bracket that is halved at least
// every third step closes to rounding in about 150.
const maxSteps = 250

// Monotone finds where a function that is negative at lo and positive at hi
// comes within tolerance of zero, by Newton's method from x, bisecting when a
// step leaves the bracket or fails to shrink. The ends are not evaluated.
//
// It returns the last x given to f. If rounding or a jump in f closes the
// bracket first, f is not within tolerance there: the caller checks.
func Monotone(f func(x float64) (y, slope float64), x, lo, hi, tolerance float64) float64 {
	if !(x > lo && x < hi) {
		x = (lo + hi) / 2
	}
	last, before := math.Inf(1), math.Inf(1)
	for i := 0; ; i++ {
		y, slope := f(x)
		if math.Abs(y) <= tolerance || i == maxSteps {
			return x
		}
		if y < 0 {
			lo = x
		} else {
			hi = x
		}
		next := x - y/slope
		if next == x {
			return x
		}
		if !(next > lo && next < hi && math.Abs(next-x) <= before/2) {
			next = (lo + hi) / 2
		}
		if next <= lo || next >= hi {
			return x
		}
		x, last, before = next, math.Abs(next-x), last
	}
}
