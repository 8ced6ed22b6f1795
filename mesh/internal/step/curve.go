package step

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

var (
	// surfaceCurves have a curve in space as their first argument.
	surfaceCurves   = []string{"SURFACE_CURVE", "SEAM_CURVE", "INTERSECTION_CURVE", "BOUNDED_SURFACE_CURVE"}
	compositeCurves = []string{"COMPOSITE_CURVE", "COMPOSITE_CURVE_ON_SURFACE", "BOUNDARY_CURVE", "OUTER_BOUNDARY_CURVE"}
)

func (b *bodyReader) curve(e *entity) shape.Curve {
	defer b.Enter(e.Source)()
	switch {
	case e.is("LINE"):
		return shape.Endless(e.arg(1).point(), e.arg(2).vector())
	case e.is("CIRCLE"):
		return shape.Ellipse(e.arg(1).frame(), e.arg(2).positive(), e.arg(2).positive())
	case e.is("ELLIPSE"):
		return shape.Ellipse(e.arg(1).frame(), e.arg(2).positive(), e.arg(3).positive())
	case e.is("HYPERBOLA"):
		return shape.Hyperbola(e.arg(1).frame(), e.arg(2).positive(), e.arg(3).positive())
	case e.is("PARABOLA"):
		return shape.Parabola(e.arg(1).frame(), e.arg(2).number())
	case e.is(splineCurves...):
		return splineCurve(e)
	case e.is("POLYLINE"):
		c, err := shape.Polyline(points(e.arg(1)))
		if err != nil {
			e.Stopf("is not a sound curve: %v", err)
		}
		return c
	case e.is(compositeCurves...):
		return shape.Chain(b.segments(e))
	case e.is(surfaceCurves...):
		return b.curve(e.arg(1).entity())
	case e.is("TRIMMED_CURVE"):
		return b.trimmed(e)
	case e.is("PCURVE", "BOUNDED_PCURVE"):
		return b.onSurface(e)
	case e.is("CURVE_REPLICA"):
		return e.arg(2).frame().Curve(b.curve(e.arg(1).entity()))
	}
	e.Stopf("is a kind of curve that is not read")
	return nil
}

// finiteCurve is like curve, where the ends are needed.
func (b *bodyReader) finiteCurve(e *entity) shape.Curve {
	c := b.curve(e)
	if !c.Range().Finite() {
		e.Stopf("has no ends, where they are needed")
	}
	return c
}

// carrier returns the curve that an edge lies on, and whether that runs against
// it. Trimming is left out, since the edge's vertices do that more surely.
func (b *bodyReader) carrier(e *entity) (c shape.Curve, opposed bool) {
	if !e.is(surfaceCurves...) && !e.is("TRIMMED_CURVE") {
		return b.curve(e), false
	}
	defer b.Enter(e.Source)()
	c, opposed = b.carrier(e.arg(1).entity())
	return c, opposed != (e.is("TRIMMED_CURVE") && !e.arg(4).isTrue())
}

func (b *bodyReader) segments(composite *entity) (parts []shape.Curve) {
	for _, segment := range composite.arg(1).entities() {
		c := b.finiteCurve(segment.expect("COMPOSITE_CURVE_SEGMENT", "REPARAMETRISED_COMPOSITE_CURVE_SEGMENT").arg(2).entity())
		if !segment.arg(1).isTrue() {
			c = shape.Reverse(c)
		}
		b.Spend(len(c.Range().Knots))
		parts = append(parts, c)
	}
	if len(parts) == 0 {
		composite.Stopf("has no segments")
	}
	return parts
}

// parameterUnit returns what a curve's parameter in the file is multiplied by.
func (b *bodyReader) parameterUnit(curve *entity) float64 {
	if curve.is("CIRCLE", "ELLIPSE") {
		return b.radians
	}
	return 1
}

func (b *bodyReader) trimmed(e *entity) shape.Curve {
	basis := e.arg(1).entity()
	c := b.curve(basis)
	// An end is a point, a parameter or both. The point leaves no doubt of units.
	end := func(choices value) float64 {
		for _, choice := range []value{choices.at(0), choices.at(-1)} {
			if choice.isReference() {
				return shape.Nearest(c, choice.point())
			}
		}
		return c.Range().Clamp(choices.at(0).number() * b.parameterUnit(basis))
	}
	from, to := end(e.arg(2)), end(e.arg(3))
	from, to = stretchOf(c.Range(), from, to, e.arg(4).isTrue())
	return shape.Piece(c, from, to)
}

// stretchOf returns two parameters such that one runs the given way round a
// closed range to the other, in at most a turn. Equal ones make a whole turn.
func stretchOf(r shape.Range, from, to float64, forward bool) (float64, float64) {
	const rounding = 1e-7
	if !r.Closed {
		return from, to
	}
	if !forward {
		to, from = stretchOf(r, to, from, true)
		return from, to
	}
	step := to - from - r.Turns(to-from)
	if step < rounding*r.Width() {
		step += r.Width()
	}
	return from, from + min(step, r.Width())
}

// onSurface returns the curve in space of one that is given in a surface's parameters.
func (b *bodyReader) onSurface(e *entity) shape.Curve {
	basis := e.arg(1).entity()
	unit := b.parameterUnits(basis)
	toSurface := shape.Transform{X: r3.Vec{X: unit[0]}, Y: r3.Vec{Y: unit[1]}, Z: r3.Vec{Z: 1}}
	trace := b.finiteCurve(e.arg(2).entity().arg(1).at(0).entity())
	s, _ := b.surface(basis)
	return shape.Closing(shape.OnSurface(s, toSurface.Curve(trace)))
}
