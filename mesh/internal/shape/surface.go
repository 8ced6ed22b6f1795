package shape

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

// UV is a pair of parameters. An axis is 0 for u and 1 for v.
type UV [2]float64

// Toward returns the pair that is the share t of the way from p to q.
func (p UV) Toward(q UV, t float64) UV { return UV{lerp(p[0], q[0], t), lerp(p[1], q[1], t)} }

// Surface is a sheet in space. Its normal is the cross product of its tangents
// along u and along v.
type Surface interface {
	At(p UV) r3.Vec
	Ranges() [2]Range
}

// surface is a Surface made of a function.
type surface struct {
	at    func(p UV) r3.Vec
	spans [2]Range
}

func (s surface) At(p UV) r3.Vec   { return s.at(p) }
func (s surface) Ranges() [2]Range { return s.spans }

// Plane returns the xy plane of a frame.
func Plane(frame Transform) Surface { return Extrude(Endless(frame.Origin, frame.X), frame.Y) }

// Extrude returns the endless surface c(u) + v step.
func Extrude(c Curve, step r3.Vec) Surface {
	c = Closing(c)
	return surface{func(p UV) r3.Vec { return r3.Add(c.At(p[0]), r3.Scale(p[1], step)) }, [2]Range{c.Range(), endless}}
}

// Ruled returns the surface of straight lines from a to b, two curves of finite
// range. Both parameters run from 0 to 1.
func Ruled(a, b Curve) Surface {
	ra, rb := a.Range(), b.Range()
	var knots []float64
	for _, r := range []Range{ra, rb} {
		for _, k := range r.Knots {
			knots = append(knots, (k-r.Lo)/r.Width())
		}
	}
	s := &surface{spans: [2]Range{withKnots(0, 1, sorted(knots)), {Hi: 1}}}
	s.at = func(p UV) r3.Vec {
		u := s.spans[0].Wrap(p[0])
		return geom.Lerp(a.At(lerp(ra.Lo, ra.Hi, u)), b.At(lerp(rb.Lo, rb.Hi, u)), p[1])
	}
	s.spans[0].Closed = closes(s, 0)
	return s
}

// Offset returns s moved along its normal.
func Offset(s Surface, distance float64) Surface {
	return surface{func(p UV) r3.Vec { return r3.Add(s.At(p), r3.Scale(distance, Normal(s, p))) }, s.Ranges()}
}

// Patch returns s with its ranges cut down to a rectangle. An axis that keeps
// its whole period stays closed.
func Patch(s Surface, lo, hi UV) Surface {
	spans := s.Ranges()
	for axis, r := range spans {
		if !r.Closed || hi[axis]-lo[axis] < (1-closingGap)*r.Width() {
			spans[axis] = r.Within(r.Clamp(lo[axis]), r.Clamp(hi[axis]))
		} else {
			spans[axis] = r.Within(lo[axis], lo[axis]+r.Width())
			spans[axis].Closed = true
		}
	}
	if r, ok := s.(revolved); ok {
		r.spans = spans
		return r
	}
	return surface{s.At, spans}
}

// Isoline returns the curve of s along an axis, with the other parameter held at a value.
func Isoline(s Surface, axis int, held float64) Curve {
	return curve{func(t float64) r3.Vec {
		var p UV
		p[axis], p[1-axis] = t, held
		return s.At(p)
	}, s.Ranges()[axis]}
}

// Normal returns the unit normal, by central differences. They are taken just
// inside the ranges, so that a pole has one too.
func Normal(s Surface, p UV) r3.Vec {
	var steps UV
	for axis, r := range s.Ranges() {
		if steps[axis] = 1e-5 * r.Width(); math.IsInf(steps[axis], 0) {
			steps[axis] = 1e-5 * (1 + math.Abs(p[axis]))
		}
		if !r.Closed {
			p[axis] = min(max(p[axis], r.Lo+steps[axis]), r.Hi-steps[axis])
		}
	}
	alongU := r3.Sub(s.At(UV{p[0] + steps[0], p[1]}), s.At(UV{p[0] - steps[0], p[1]}))
	alongV := r3.Sub(s.At(UV{p[0], p[1] + steps[1]}), s.At(UV{p[0], p[1] - steps[1]}))
	return unit(r3.Cross(alongU, alongV))
}
