package step

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

// surface returns a surface, and whether its normal is against the one that the file means.
func (b *bodyReader) surface(e *entity) (s shape.Surface, opposed bool) {
	defer b.Enter(e.Source)()
	switch {
	case e.is("RECTANGULAR_TRIMMED_SURFACE"):
		return b.patch(e)
	case e.is("CURVE_BOUNDED_SURFACE"):
		return b.surface(e.arg(1).entity())
	case e.is("OFFSET_SURFACE"):
		return b.offset(e)
	case e.is("SURFACE_REPLICA"):
		s, opposed = b.surface(e.arg(1).entity())
		return e.arg(2).frame().Surface(s), opposed
	}
	return b.basicSurface(e), false
}

func (b *bodyReader) basicSurface(e *entity) shape.Surface {
	switch {
	case e.is("PLANE"):
		return shape.Plane(e.arg(1).frame())
	case e.is("CYLINDRICAL_SURFACE"):
		return shape.Cone(e.arg(1).frame(), e.arg(2).positive(), 0)
	case e.is("CONICAL_SURFACE"):
		return b.cone(e)
	case e.is("SPHERICAL_SURFACE"):
		return shape.Sphere(e.arg(1).frame(), e.arg(2).positive())
	case e.is("TOROIDAL_SURFACE", "DEGENERATE_TOROIDAL_SURFACE"):
		// Some writers mean the inner sheet of a torus by a negative major radius.
		return shape.Torus(e.arg(1).frame(), e.arg(2).number(), e.arg(3).positive())
	case e.is(splineSurfaces...):
		return splineSurface(e)
	case e.is("SURFACE_OF_REVOLUTION"):
		axis := e.arg(2).frame()
		return shape.Revolve(b.profile(e), axis.Origin, axis.Z)
	case e.is("SURFACE_OF_LINEAR_EXTRUSION"):
		return shape.Extrude(b.profile(e), e.arg(2).vector())
	}
	e.Stopf("is a kind of surface that is not read")
	return nil
}

// cone returns both sheets, since some writers put a face beyond the apex.
func (b *bodyReader) cone(e *entity) shape.Surface {
	frame, radius, angle := e.arg(1).frame(), e.arg(2).number(), e.arg(3).number()*b.radians
	if math.Abs(angle) >= math.Pi/2 {
		e.Stopf("has a half angle of %.4g degrees, which must be less than 90", angle*180/math.Pi)
	}
	side := shape.Endless(r3.Vec{X: radius}, r3.Vec{X: math.Tan(angle), Z: 1})
	return frame.Surface(shape.Revolve(side, r3.Vec{}, r3.Vec{Z: 1}))
}

// profile returns the curve that a surface is swept from.
func (b *bodyReader) profile(swept *entity) shape.Curve {
	e := swept.arg(1).entity()
	if e.is("HYPERBOLA", "PARABOLA") {
		return b.finiteCurve(e)
	}
	return b.curve(e)
}

func (b *bodyReader) offset(e *entity) (shape.Surface, bool) {
	const deepest = 2 // each takes five points of the one below for one of its own
	if b.offsets++; b.offsets > deepest {
		e.Stopf("is offset more often than the limit of %d", deepest)
	}
	defer func() { b.offsets-- }()
	s, opposed := b.surface(e.arg(1).entity())
	distance := e.arg(2).number()
	if opposed {
		distance = -distance
	}
	return shape.Offset(s, distance), opposed
}

// parameterUnits returns what a surface's parameters in the file are multiplied by.
func (b *bodyReader) parameterUnits(e *entity) shape.UV {
	switch {
	case e.is("CYLINDRICAL_SURFACE", "CONICAL_SURFACE"):
		return shape.UV{b.radians, 1}
	case e.is("SPHERICAL_SURFACE", "TOROIDAL_SURFACE", "DEGENERATE_TOROIDAL_SURFACE"):
		return shape.UV{b.radians, b.radians}
	case e.is("SURFACE_OF_REVOLUTION"):
		return shape.UV{b.radians, b.parameterUnit(e.arg(1).entity())}
	case e.is("SURFACE_OF_LINEAR_EXTRUSION"):
		return shape.UV{b.parameterUnit(e.arg(1).entity()), 1}
	case e.is("OFFSET_SURFACE", "CURVE_BOUNDED_SURFACE", "RECTANGULAR_TRIMMED_SURFACE", "SURFACE_REPLICA"):
		defer b.Enter(e.Source)()
		return b.parameterUnits(e.arg(1).entity())
	}
	return shape.UV{1, 1}
}

// patch reads a surface that is cut down to a rectangle of its parameters.
func (b *bodyReader) patch(e *entity) (shape.Surface, bool) {
	const ends, senses = 2, 6
	basis := e.arg(1).entity()
	s, opposed := b.surface(basis)
	var lo, hi shape.UV
	for axis, unit := range b.parameterUnits(basis) {
		r, forward := s.Ranges()[axis], e.arg(senses+axis).isTrue()
		from, to := stretchOf(r, unit*e.arg(ends+2*axis).number(), unit*e.arg(ends+2*axis+1).number(), forward)
		if lo[axis], hi[axis] = min(from, to), max(from, to); r.Clamp(lo[axis]) == r.Clamp(hi[axis]) {
			e.Stopf("is trimmed to nothing")
		}
		opposed = opposed == forward
	}
	return shape.Patch(s, lo, hi), opposed
}
