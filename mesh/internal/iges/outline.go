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

// agreesOn reports whether there are traces, and they pass along the curves.
// Writers differ over the parameters of all surfaces but NURBS.
func (o outline) agreesOn(s shape.Surface) bool {
	if len(o.traces) == 0 || len(o.curves) == 0 {
		return len(o.traces) > 0
	}
	const probes, mostChords, apart = 24, 4096, 0.01 // apart is a share of the loop's size
	ranges := s.Ranges()
	var drawn [][]r3.Vec
	for _, trace := range o.traces {
		var points []r3.Vec
		for _, t := range trace.Range().Spread(2, 48, max(mostChords/len(o.traces), 1)) {
			points = append(points, s.At(shape.TraceAt(trace, &ranges, t)))
		}
		drawn = append(drawn, points)
	}
	whole := shape.Chain(o.curves)
	points := shape.Points(whole, whole.Range().Spread(3, probes, probes-1))
	reach := apart * shape.Length(points...)
	for _, p := range points {
		if !slices.ContainsFunc(drawn, func(chords []r3.Vec) bool { return passes(chords, p, reach) }) {
			return false
		}
	}
	return true
}

func passes(points []r3.Vec, p r3.Vec, reach float64) bool {
	for i := 1; i < len(points); i++ {
		if shape.ChordDistance(p, points[i-1], points[i]) <= reach {
			return true
		}
	}
	return false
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
