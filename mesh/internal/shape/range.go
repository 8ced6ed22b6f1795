// Package shape holds the parametric curves and surfaces of CAD files, and
// divides them into chords. It knows nothing of file formats or of trimming.
package shape

import (
	"math"
	"slices"
)

// Range is the values that one parameter of a curve or surface takes. An end is
// infinite only if the shape is straight that way, or is an open conic.
type Range struct {
	Lo, Hi float64
	// Closed means that the shape repeats itself beyond either end.
	Closed bool
	// Knots rise strictly between Lo and Hi. The shape is smooth and simple
	// between them, and may have a corner at any.
	Knots []float64
}

var (
	endless  = Range{Lo: math.Inf(-1), Hi: math.Inf(1)}
	fullTurn = Range{Hi: 2 * math.Pi, Closed: true, Knots: []float64{math.Pi / 2, math.Pi, 3 * math.Pi / 2}}
)

// mostTurns bounds how often a closed range is unrolled, as for a screw thread.
const mostTurns = 256

// Width returns Hi - Lo, which is the period of a closed range.
func (r Range) Width() float64 { return r.Hi - r.Lo }

// Finite reports whether the range has two ends.
func (r Range) Finite() bool { return !math.IsInf(r.Width(), 0) }

// Joints returns the ends with the knots between them.
func (r Range) Joints() []float64 { return slices.Concat([]float64{r.Lo}, r.Knots, []float64{r.Hi}) }

// Clamp returns the nearest value to t that the parameter can take.
func (r Range) Clamp(t float64) float64 {
	if r.Closed {
		return t
	}
	return min(max(t, r.Lo), r.Hi)
}

// Wrap returns the value between the ends that gives the same point as t.
func (r Range) Wrap(t float64) float64 {
	switch {
	case t >= r.Lo && t <= r.Hi:
		return t
	case r.Closed:
		return t - r.Width()*math.Floor((t-r.Lo)/r.Width())
	case t > r.Hi:
		return r.Hi
	}
	return r.Lo
}

// Turns returns the whole number of periods, as a length, that is nearest to
// step. It is 0 if the range is not closed.
func (r Range) Turns(step float64) float64 {
	if !r.Closed {
		return 0
	}
	return r.Width() * math.Round(step/r.Width())
}

// Within returns the open range from lo to hi, with the knots that fall in it.
func (r Range) Within(lo, hi float64) Range {
	if !r.Closed {
		first, _ := slices.BinarySearch(r.Knots, lo)
		last, _ := slices.BinarySearch(r.Knots, hi)
		return withKnots(lo, hi, r.Knots[first:max(first, last)])
	}
	var knots []float64
	shift := r.Width() * math.Floor((lo-r.Lo)/r.Width())
	for turn := 0; turn < mostTurns && r.Lo+shift < hi; turn++ {
		for _, k := range r.Knots {
			knots = append(knots, k+shift)
		}
		knots = append(knots, r.Hi+shift)
		shift += r.Width()
	}
	return withKnots(lo, hi, knots)
}

// withKnots keeps those of some rising knots that rounding cannot have parted
// from an end or from each other.
func withKnots(lo, hi float64, knots []float64) Range {
	r := Range{Lo: lo, Hi: hi}
	apart := 1e-6 * r.Width()
	if !r.Finite() {
		apart = 0
	}
	last := lo
	for _, k := range knots {
		if k > last+apart && k < hi-apart {
			r.Knots, last = append(r.Knots, k), k
		}
	}
	return r
}

// Spread returns values from Lo to Hi that share out the spans between knots
// evenly: each of them perSpan times, but in all between least and most steps.
func (r Range) Spread(perSpan, least, most int) []float64 {
	joints := r.Joints()
	spans := len(joints) - 1
	steps := min(spans*max(perSpan, (least+spans-1)/spans), most)
	values := make([]float64, steps+1)
	for i := range steps {
		span, rest := i*spans/steps, i*spans%steps
		values[i] = lerp(joints[span], joints[span+1], float64(rest)/float64(steps))
	}
	values[steps] = r.Hi
	return values
}

func lerp(a, b, t float64) float64 { return a + t*(b-a) }
