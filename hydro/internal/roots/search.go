package roots

import "math"

// Search describes a function and how closely to look at it.
type Search[T any] struct {
	// Eval samples the function at x, which lies between a and b.
	Eval func(x float64, a, b Point[T]) (Point[T], error)
	// Hidden, if not nil, returns the height of a hump between a and b that is
	// suspected from other evidence than their values and slopes.
	Hidden func(a, b Point[T]) float64
	// Tolerance is the size of a value that counts as zero.
	Tolerance float64
	// Resolution is the width below which an interval hides nothing.
	Resolution float64
}

// Rise returns the first point from a to b at which the function rises through
// zero, if there is one. At a it must not be above the tolerance.
//
// Where the function jumps over zero, the result is the point just past the
// jump, and its value is above the tolerance.
func (s Search[T]) Rise(a, b Point[T]) (root Point[T], found bool, err error) {
	if s.ambiguous(a, b) {
		middle, err := s.Eval((a.X+b.X)/2, a, b)
		if err != nil {
			return middle, false, err
		}
		if root, found, err := s.Rise(a, middle); found || err != nil {
			return root, found, err
		}
		return s.Rise(middle, b)
	}
	switch {
	case s.isRoot(a) && b.Y >= a.Y:
		return a, true, nil
	case s.isRoot(b):
		return b, true, nil
	case b.Y <= s.Tolerance:
		return b, false, nil
	}
	root, err = s.refine(a, b)
	return root, err == nil, err
}

// Stride returns how far to step on from a, which is short of a rising zero:
// Newton's step where the function rises, and at most longest.
func (s Search[T]) Stride(a Point[T], longest float64) float64 {
	if a.Slope > 0 && a.Y < -s.Tolerance {
		// The floor keeps the step from vanishing in the rounding of x.
		return min(longest, max(-a.Y/a.Slope, closed(a.X)))
	}
	return longest
}

func (s Search[T]) isRoot(p Point[T]) bool {
	return math.Abs(p.Y) <= s.Tolerance && p.Slope > 0
}

// ambiguous reports whether the function may do more between a and b than
// stay below zero or rise steadily.
func (s Search[T]) ambiguous(a, b Point[T]) bool {
	if b.X-a.X <= s.Resolution {
		return false
	}
	doubt := s.doubt(a, b)
	if doubt < b.Y-a.Y {
		return false
	}
	return b.Y > s.Tolerance || (a.Y+b.Y+doubt)/2 > s.Tolerance
}

// doubt is twice the farthest that the function may stray from its chord.
func (s Search[T]) doubt(a, b Point[T]) float64 {
	if s.Hidden == nil {
		return bend(a, b)
	}
	return bend(a, b) + 2*s.Hidden(a, b)
}

// refine closes in on a zero between a, which is not above it, and b, which is.
func (s Search[T]) refine(a, b Point[T]) (Point[T], error) {
	slow := 0 // steps in a row that have halved neither the bracket nor the value
	for range maxSteps {
		width, least := b.X-a.X, min(-a.Y, b.Y)
		if width <= closed(b.X) {
			break
		}
		x := (a.X + b.X) / 2
		if slow < 2 && a.Y < 0 {
			x = a.X + width*cubicThrough(a, b).zero()
		}
		if !(x > a.X && x < b.X) {
			x = (a.X + b.X) / 2
		}
		p, err := s.Eval(x, a, b)
		if err != nil || math.Abs(p.Y) <= s.Tolerance {
			return p, err
		}
		if p.Y < 0 {
			a = p
		} else {
			b = p
		}
		if slow++; b.X-a.X <= 0.51*width || math.Abs(p.Y) <= least/2 {
			slow = 0
		}
	}
	return b, nil
}

// closed returns the width at which a bracket near x is lost in rounding.
func closed(x float64) float64 {
	return 1e-15 * max(1, math.Abs(x))
}
