package iges

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

// curve returns an entity as one curve, with the standard's parameter.
func (r *reader) curve(e *entity) shape.Curve {
	pieces := r.pieces(e)
	if len(pieces) == 0 {
		e.source().Stopf("has no length")
	}
	return shape.Chain(pieces)
}

// pieces returns a curve, or the members of a composite one. Each has a finite range.
func (r *reader) pieces(e *entity) (pieces []shape.Curve) {
	if e == nil {
		return nil
	}
	p := r.open(e)
	defer p.leave()
	switch e.kind {
	case point:
	case compositeCurve:
		for _, member := range p.pointers(p.count()) {
			pieces = append(pieces, r.pieces(member)...)
		}
	case curveOnSurface:
		p.skip(3)
		pieces = r.pieces(p.pointer())
	default:
		pieces = []shape.Curve{p.simpleCurve()}
	}
	return moved(pieces, p.place())
}

func moved(curves []shape.Curve, by shape.Transform) []shape.Curve {
	for i, c := range curves {
		curves[i] = by.Curve(c)
	}
	return curves
}

func (p *record) simpleCurve() shape.Curve {
	switch p.kind {
	case line:
		ends := p.vectors(2)
		return shape.Segment(ends[0], ends[1])
	case circularArc:
		return p.arc()
	case conicArc:
		return p.conic()
	case copiousData:
		return p.polyline()
	case cubicCurve:
		return p.cubicCurve()
	case splineCurve:
		return p.splineCurve()
	}
	p.Stopf("is not a kind of curve that can be read")
	return nil
}

func (p *record) arc() shape.Curve {
	p.need(7)
	z := p.real()
	centre, from, to := p.flat(z), p.flat(z), p.flat(z)
	radius := geom.Distance(centre, from)
	if radius == 0 {
		return shape.Segment(from, to)
	}
	return anticlockwise(shape.Ellipse(shape.Frame(centre, r3.Vec{}, r3.Vec{}), radius, radius), from, to)
}

// anticlockwise returns an arc of an ellipse. Ends that only rounding parts make it whole.
func anticlockwise(ellipse shape.Curve, from, to r3.Vec) shape.Curve {
	const rounding = 1e-7
	start, end := shape.Nearest(ellipse, from), shape.Nearest(ellipse, to)
	if start > 2*math.Pi-rounding {
		start -= 2 * math.Pi
	}
	if end < start+rounding {
		end += 2 * math.Pi
	}
	return shape.Piece(ellipse, start, min(end, start+2*math.Pi))
}

// conic reads an arc of a x² + b xy + c y² + d x + e y + f = 0.
func (p *record) conic() shape.Curve {
	k := p.reals(7)
	a, b, c, f, z := k[0], k[1], k[2], k[5], k[6]
	from, to := p.flat(z), p.flat(z)
	var sin, cos float64 = 0, 1 // of the turn that takes away the term in xy
	if b != 0 {
		sin, cos = math.Sincos(math.Atan2(b, a-c) / 2)
	}
	x, y := r3.Vec{X: cos, Y: sin}, r3.Vec{X: -sin, Y: cos}
	a, c = a*cos*cos+b*sin*cos+c*sin*sin, a*sin*sin-b*sin*cos+c*cos*cos
	d, e := k[3]*cos+k[4]*sin, k[4]*cos-k[3]*sin
	frame := func(u, v float64, axis r3.Vec) shape.Transform {
		return shape.Frame(r3.Add(r3.Vec{Z: z}, r3.Add(r3.Scale(u, x), r3.Scale(v, y))), r3.Vec{}, axis)
	}
	var whole shape.Curve
	if math.Abs(a*c) < 1e-12*(a*a+c*c) { // a parabola, which is made to open along x
		if math.Abs(a) > math.Abs(c) {
			x, y, c, d, e = y, x, a, e, d
		}
		whole = shape.Parabola(frame((e*e/(4*c)-f)/d, -e/(2*c), x), -d/(4*c))
	} else {
		rest := d*d/(4*a) + e*e/(4*c) - f
		u, v, aa, bb, axis := -d/(2*a), -e/(2*c), rest/a, rest/c, x
		if aa > 0 && bb > 0 {
			return anticlockwise(shape.Ellipse(frame(u, v, x), math.Sqrt(aa), math.Sqrt(bb)), from, to)
		} else if aa < 0 {
			aa, bb, axis = bb, aa, y
		}
		if r3.Dot(r3.Sub(from, frame(u, v, x).Origin), axis) < 0 {
			axis = r3.Scale(-1, axis)
		}
		whole = shape.Hyperbola(frame(u, v, axis), math.Sqrt(aa), math.Sqrt(-bb))
	}
	start, end := shape.Nearest(whole, from), shape.Nearest(whole, to)
	if !(geom.Distance(whole.At(start), from) < geom.Distance(from, to)) || math.IsNaN(end) || math.IsInf(end, 0) {
		p.Stopf("has an equation that does not pass through its ends")
	}
	return shape.Piece(whole, start, end)
}

func (p *record) polyline() shape.Curve {
	const flat, withVectors, closedForm = 1, 3, 63
	layout, points := p.whole(), make([]r3.Vec, p.count())
	var z float64
	if layout == flat {
		z = p.real()
	}
	for i := range points {
		p.need(2)
		if points[i] = p.flat(z); layout != flat {
			points[i].Z = p.real()
		}
		if layout == withVectors {
			p.skip(3)
		}
	}
	if p.form() == closedForm && len(points) > 0 && points[0] != points[len(points)-1] {
		points = append(points, points[0])
	}
	c, err := shape.Polyline(points)
	p.check(err)
	return c
}

func (p *record) splineCurve() shape.Curve {
	n, degree := p.count()+1, p.count()
	p.skip(4)
	basis := shape.Basis{Degree: degree, Knots: p.reals(n + degree + 1)}
	weights := p.weights(n)
	c, err := shape.Spline(basis, p.vectors(n), weights)
	p.check(err)
	from, to := p.interval(c.Range())
	return shape.Piece(c, from, to)
}

// weights returns nil if they are all equal. Some writers then make them 0.
func (p *record) weights(n int) []float64 {
	weights := p.reals(n)
	if slices.Min(weights) == slices.Max(weights) {
		return nil
	}
	return weights
}

// interval reads the part of a spline's range that is used. It is the whole, if the record gives none.
func (p *record) interval(whole shape.Range) (from, to float64) {
	from, to = whole.Clamp(p.real()), whole.Clamp(p.real())
	if from >= to || to-from > whole.Width() {
		return whole.Lo, whole.Hi
	}
	return from, to
}
