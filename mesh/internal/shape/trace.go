package shape

import "gonum.org/v1/gonum/spatial/r3"

// A trace is a curve in the parameters of a surface.

// TraceAt returns the parameters that a trace has at t, kept within the ranges.
func TraceAt(trace Curve, ranges *[2]Range, t float64) UV {
	p := trace.At(t)
	return UV{ranges[0].Clamp(p.X), ranges[1].Clamp(p.Y)}
}

// Drawn returns the curve in space that a trace draws on s, which has the given ranges.
func Drawn(s Surface, ranges *[2]Range, trace Curve) Curve {
	return curve{func(t float64) r3.Vec { return s.At(TraceAt(trace, ranges, t)) }, trace.Range()}
}

// OnSurface is like [Drawn], for a trace of finite range.
// The curve's knots include the places where it crosses those of s.
func OnSurface(s Surface, trace Curve) Curve {
	ranges, own := s.Ranges(), trace.Range()
	const mostKnots = 1 << 14
	knots := own.Joints()
	ts := own.Spread(2, 8, mostKnots)
	for i := 1; i < len(ts) && len(knots) < mostKnots; i++ {
		from, to := TraceAt(trace, &ranges, ts[i-1]), TraceAt(trace, &ranges, ts[i])
		for axis, r := range ranges {
			lo, hi := min(from[axis], to[axis]), max(from[axis], to[axis])
			margin := 1e-4 * (hi - lo) // takes in a knot that a sample falls on
			if hi-lo < 1e-7*r.Width() {
				continue
			}
			for _, k := range r.Within(lo-margin, hi+margin).Knots {
				knots = append(knots, bisect(ts[i-1], ts[i], func(t float64) bool {
					return TraceAt(trace, &ranges, t)[axis] > k == (to[axis] > from[axis])
				}))
			}
		}
	}
	return curve{Drawn(s, &ranges, trace).At, withKnots(own.Lo, own.Hi, sorted(knots))}
}

// Border returns the four traces that run anticlockwise round the whole of a
// surface, or nil if it has no end.
func Border(s Surface) []Curve {
	r := s.Ranges()
	if !r[0].Finite() || !r[1].Finite() {
		return nil
	}
	a, b := r3.Vec{X: r[0].Lo, Y: r[1].Lo}, r3.Vec{X: r[0].Hi, Y: r[1].Lo}
	c, d := r3.Vec{X: r[0].Hi, Y: r[1].Hi}, r3.Vec{X: r[0].Lo, Y: r[1].Hi}
	return []Curve{Segment(a, b), Segment(b, c), Segment(c, d), Segment(d, a)}
}
