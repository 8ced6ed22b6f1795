package shape

import (
	"math"
	"slices"
	"sort"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

// Curve is a path in space. One in a surface's parameters has u as X and v as Y.
type Curve interface {
	At(t float64) r3.Vec
	Range() Range
}

// curve is a Curve made of a function.
type curve struct {
	at   func(t float64) r3.Vec
	span Range
}

func (c curve) At(t float64) r3.Vec { return c.at(t) }
func (c curve) Range() Range        { return c.span }

// Ends returns the first and last points of a curve of finite range.
func Ends(c Curve) (from, to r3.Vec) { return c.At(c.Range().Lo), c.At(c.Range().Hi) }

// Outline returns a few points that show the extent of a curve of finite range.
func Outline(c Curve) []r3.Vec { return Points(c, c.Range().Spread(2, 8, 32)) }

// Points returns the points of c at the given parameters.
func Points(c Curve, ts []float64) []r3.Vec {
	points := make([]r3.Vec, len(ts))
	for i, t := range ts {
		points[i] = c.At(t)
	}
	return points
}

// Line is the straight curve Origin + t Step.
type Line struct {
	Origin, Step r3.Vec
	span         Range
}

// Endless returns a line with no ends.
func Endless(origin, step r3.Vec) Line { return Line{origin, step, endless} }

// Segment returns the line that runs from a at 0 to b at 1.
func Segment(a, b r3.Vec) Line { return Line{a, r3.Sub(b, a), Range{Hi: 1}} }

// At returns the point at t.
func (l Line) At(t float64) r3.Vec { return r3.Add(l.Origin, r3.Scale(t, l.Step)) }

// Range returns the values of t.
func (l Line) Range() Range { return l.span }

func (l Line) parameter(p r3.Vec) float64 {
	if l.Step == (r3.Vec{}) {
		return 0
	}
	return l.span.Clamp(r3.Dot(r3.Sub(p, l.Origin), l.Step) / r3.Norm2(l.Step))
}

// conic is a curve in the xy plane of a frame, whose parameter has a closed form.
type conic struct {
	frame   Transform
	span    Range
	xy      func(t float64) (x, y float64)
	inverse func(x, y float64) float64
}

func (c conic) Range() Range { return c.span }

func (c conic) At(t float64) r3.Vec {
	x, y := c.xy(t)
	return c.frame.Apply(r3.Vec{X: x, Y: y})
}

func (c conic) parameter(p r3.Vec) float64 {
	p = c.frame.Inverse().Apply(p)
	return c.span.Wrap(c.inverse(p.X, p.Y))
}

// Ellipse returns the curve (a cos t, b sin t) in a frame.
func Ellipse(frame Transform, a, b float64) Curve {
	return conic{frame, fullTurn,
		func(t float64) (x, y float64) { y, x = math.Sincos(t); return a * x, b * y },
		func(x, y float64) float64 { return math.Atan2(y/b, x/a) }}
}

// Hyperbola returns the curve (a cosh t, b sinh t) in a frame.
func Hyperbola(frame Transform, a, b float64) Curve {
	return conic{frame, endless,
		func(t float64) (x, y float64) { return a * math.Cosh(t), b * math.Sinh(t) },
		func(_, y float64) float64 { return math.Asinh(y / b) }}
}

// Parabola returns the curve (f t², 2 f t) in a frame.
func Parabola(frame Transform, f float64) Curve {
	return conic{frame, endless,
		func(t float64) (x, y float64) { return f * t * t, 2 * f * t },
		func(_, y float64) float64 { return y / (2 * f) }}
}

// Piece returns c between two parameters. If to is the lower, the piece runs
// backwards and its parameter is the negative of c's.
func Piece(c Curve, from, to float64) Curve {
	if to < from {
		return Reverse(Piece(c, to, from))
	}
	span := c.Range().Within(from, to)
	if l, ok := c.(Line); ok {
		return Line{l.Origin, l.Step, span}
	}
	return curve{c.At, span}
}

// Reverse returns the curve whose point at t is that of c at -t.
func Reverse(c Curve) Curve {
	r := c.Range()
	r = Range{Lo: -r.Hi, Hi: -r.Lo, Closed: r.Closed, Knots: slices.Clone(r.Knots)}
	slices.Reverse(r.Knots)
	for i := range r.Knots {
		r.Knots[i] *= -1
	}
	return curve{func(t float64) r3.Vec { return c.At(-t) }, r}
}

// Between returns the piece of c that runs forward from the point nearest to a
// to that nearest to b. If they are one point, it is the whole way round.
func Between(c Curve, a, b r3.Vec) Curve {
	r := c.Range()
	from, to := Nearest(c, a), Nearest(c, b)
	const rounding = 1e-9
	same := a == b || r.Closed && math.Abs(to-from-r.Turns(to-from)) < rounding*r.Width()
	switch {
	case same && r.Closed:
		to = from + r.Width()
	case same && r.Finite():
		// It is a loop that does not quite close, or else an edge of no length.
		if first, last := Ends(c); geom.Distance(first, last) < 0.01*Length(Outline(c)...) {
			from, to = r.Lo, r.Hi
		}
	case r.Closed && to < from:
		to += r.Width()
	}
	return Piece(c, from, to)
}

// Chain joins curves of finite range end to end. Its parameter runs from 0
// through the width of each in turn.
func Chain(parts []Curve) Curve {
	if len(parts) == 1 {
		return parts[0]
	}
	starts := make([]float64, len(parts))
	var knots []float64
	var end float64
	for i, part := range parts {
		r := part.Range()
		starts[i] = end
		for _, k := range r.Joints() {
			knots = append(knots, end+k-r.Lo)
		}
		end += r.Width()
	}
	return Closing(curve{func(t float64) r3.Vec {
		i := max(sort.SearchFloat64s(starts, t)-1, 0)
		return parts[i].At(parts[i].Range().Lo + t - starts[i])
	}, withKnots(0, end, knots)})
}

// closingGap is the widest gap, as a share of a shape's size, that is taken for rounding.
const closingGap = 1e-5

// Closing returns c, with its range closed if it ends where it starts.
func Closing(c Curve) Curve {
	r := c.Range()
	if r.Closed || !r.Finite() {
		return c
	}
	from, to := Ends(c)
	r.Closed = geom.Distance(from, to) < closingGap*Length(Outline(c)...)
	return curve{func(t float64) r3.Vec { return c.At(r.Wrap(t)) }, r}
}

// ByLength returns a curve of finite range with distance along it as its parameter.
func ByLength(c Curve) Curve {
	r := c.Range()
	ts := r.Spread(16, 256, 1<<16)
	points, lengths := Points(c, ts), make([]float64, len(ts))
	for i := 1; i < len(ts); i++ {
		lengths[i] = lengths[i-1] + geom.Distance(points[i-1], points[i])
	}
	var knots []float64
	for _, k := range r.Knots {
		knots = append(knots, interpolate(ts, lengths, k))
	}
	return curve{func(s float64) r3.Vec { return c.At(interpolate(lengths, ts, s)) }, withKnots(0, lengths[len(ts)-1], knots)}
}

// interpolate returns y at x, from a table whose xs never fall.
func interpolate(xs, ys []float64, x float64) float64 {
	i := min(max(sort.SearchFloat64s(xs, x), 1), len(xs)-1)
	if xs[i] == xs[i-1] {
		return ys[i]
	}
	return lerp(ys[i-1], ys[i], (x-xs[i-1])/(xs[i]-xs[i-1]))
}
