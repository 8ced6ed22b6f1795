package iges

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

// outline is a loop as a file gives it: in the surface's parameters, in space, or both.
type outline struct{ traces, curves []shape.Curve }

// tracesOn returns the traces in the surface's own parameters, if they pass along
// the curves. Some writers count an arc's angle from another turn.
func (o outline) tracesOn(s surface) []shape.Curve {
	if len(o.traces) == 0 || s.leeway == 0 {
		return nil
	}
	for _, turns := range []float64{0, 1, -1} {
		shifted := s.fromStandard
		shifted.Origin.Y += 2 * math.Pi * turns
		if traces := moved(slices.Clone(o.traces), shifted); len(o.curves) == 0 || passAlong(s, traces, shape.Chain(o.curves), s.leeway) {
			return traces
		}
	}
	return nil
}

// passAlong reports whether some traces come near to each of a few points of a curve.
func passAlong(s shape.Surface, traces []shape.Curve, c shape.Curve, apart float64) bool {
	const probes, chords = 23, 96
	points := shape.Points(c, c.Range().Spread(3, probes, probes))
	reach, ranges := apart*shape.Length(points...), s.Ranges()
	for _, trace := range traces {
		drawn := shape.Drawn(s, &ranges, trace)
		ts := trace.Range().Spread(2, max(chords/len(traces), 8), 8*chords)
		samples := shape.Points(drawn, ts)
		points = slices.DeleteFunc(points, func(p r3.Vec) bool {
			return geom.Distance(p, drawn.At(shape.NearestOn(drawn, ts, samples, p))) <= reach
		})
	}
	return len(points) == 0
}

func reversed(curves []shape.Curve) []shape.Curve {
	out := make([]shape.Curve, len(curves))
	for i, c := range curves {
		out[len(out)-1-i] = shape.Reverse(c)
	}
	return out
}

// A gauge measures the gap between the ends of two curves.
type gauge func(a, b r3.Vec) float64

// over returns the gauge for traces: the size in space of the straight way
// between two places. It is nothing along a pole, and large across a period.
func over(s shape.Surface) gauge {
	ranges := s.Ranges()
	return func(a, b r3.Vec) float64 {
		return shape.Length(shape.Points(shape.Drawn(s, &ranges, shape.Segment(a, b)), []float64{0, 0.3, 0.6, 1})...)
	}
}

// headToTail sorts and turns the curves of a loop that a writer has left out of
// order or backwards, if that closes it far better.
func headToTail(curves []shape.Curve, gap gauge) []shape.Curve {
	const farBetter, rounding, mostSorted = 0.01, 1e-3, 256
	var size float64
	for _, c := range curves {
		size += gap(c.At(c.Range().Lo), c.At((c.Range().Lo+c.Range().Hi)/2))
	}
	given := gap.total(curves)
	if given <= rounding*size || len(curves) > mostSorted {
		return curves
	}
	for _, mayTurn := range []bool{false, true} {
		if sorted := gap.nearestFirst(curves, mayTurn, rounding*size/float64(len(curves))); gap.total(sorted) < farBetter*given {
			return sorted
		}
	}
	return curves
}

// nearestFirst goes from each curve to the one that starts nearest to its end.
// It keeps to the given order unless another gains by the margin.
func (gap gauge) nearestFirst(curves []shape.Curve, mayTurn bool, margin float64) []shape.Curve {
	curves = slices.Clone(curves)
	for i := 1; i < len(curves); i++ {
		_, end := shape.Ends(curves[i-1])
		best, turned, least := i, false, math.Inf(1)
		for k := i; k < len(curves) && least > margin; k++ {
			from, to := shape.Ends(curves[k])
			if d := gap(end, from); d < least-margin {
				best, turned, least = k, false, d
			}
			if d := gap(end, to); mayTurn && d < least-margin {
				best, turned, least = k, true, d
			}
		}
		next := curves[best]
		if turned {
			next = shape.Reverse(next)
		}
		copy(curves[i+1:], curves[i:best])
		curves[i] = next
	}
	return curves
}

// total adds up by how much each curve of a loop misses the next.
func (gap gauge) total(curves []shape.Curve) (sum float64) {
	for i, c := range curves {
		next := curves[(i+1)%len(curves)]
		sum += gap(c.At(c.Range().Hi), next.At(next.Range().Lo))
	}
	return sum
}
