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
// the curves. Writers differ over the parameters of all surfaces but NURBS, and
// may count an arc's angle from another turn.
func (o outline) tracesOn(s surface) []shape.Curve {
	if len(o.traces) == 0 {
		return nil
	}
	apart := 2e-4 // of the loop's size
	if s.isSpline {
		apart = 1e-2 // the curves may be a mere polyline
	}
	for _, turns := range []float64{0, 1, -1} {
		shifted := s.fromStandard
		shifted.Origin.Y += 2 * math.Pi * turns
		if traces := moved(slices.Clone(o.traces), shifted); len(o.curves) == 0 || passAlong(s, traces, shape.Chain(o.curves), apart) {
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

// headToTail turns round those curves of a loop that a writer has left
// backwards, if that closes it far better.
func headToTail(curves []shape.Curve) []shape.Curve {
	const farBetter = 0.01
	best, least := curves, farBetter*gaps(curves)
	for _, first := range []shape.Curve{curves[0], shape.Reverse(curves[0])} {
		turned := []shape.Curve{first}
		for _, c := range curves[1:] {
			_, end := shape.Ends(turned[len(turned)-1])
			if from, to := shape.Ends(c); geom.Distance(end, to) < geom.Distance(end, from)/2 {
				c = shape.Reverse(c)
			}
			turned = append(turned, c)
		}
		if sum := gaps(turned); sum < least {
			best, least = turned, sum
		}
	}
	return best
}

// gaps adds up by how much each curve of a loop misses the next. Rounding counts for nothing.
func gaps(curves []shape.Curve) (sum float64) {
	var extent shape.Extent
	for i, c := range curves {
		_, end := shape.Ends(c)
		start, _ := shape.Ends(curves[(i+1)%len(curves)])
		sum += geom.Distance(end, start)
		extent.Add(end, c.At((c.Range().Lo+c.Range().Hi)/2))
	}
	return math.Max(sum-1e-4*extent.Length(), 0)
}
