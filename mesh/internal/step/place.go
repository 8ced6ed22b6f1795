package step

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

// coordinates reads a list of two or three.
func (v value) coordinates() r3.Vec {
	p := r3.Vec{X: v.at(0).number(), Y: v.at(1).number()}
	if len(v.list) > 2 {
		p.Z = v.at(2).number()
	}
	return p
}

func (v value) point() r3.Vec { return v.entity().expect("CARTESIAN_POINT").arg(1).coordinates() }

func (v value) vertex() r3.Vec { return v.entity().expect("VERTEX_POINT").arg(1).point() }

// direction returns a unit vector, or zero if none is given.
func (v value) direction() r3.Vec {
	if !v.isSet() {
		return r3.Vec{}
	}
	e := v.entity().expect("DIRECTION")
	d := e.arg(1).coordinates()
	if geom.Norm(d) == 0 {
		e.Stopf("points nowhere")
	}
	return r3.Unit(d)
}

func (v value) vector() r3.Vec {
	e := v.entity().expect("VECTOR")
	return r3.Scale(e.arg(2).number(), e.arg(1).direction())
}

// frame reads a placement, or an operator, which may also scale and reflect.
func (v value) frame() shape.Transform {
	e := v.entity().expect("AXIS2_PLACEMENT_3D", "AXIS2_PLACEMENT_2D", "AXIS1_PLACEMENT", "CARTESIAN_TRANSFORMATION_OPERATOR_3D")
	switch {
	case e.is("AXIS2_PLACEMENT_3D"):
		return shape.Frame(e.arg(1).point(), e.arg(2).direction(), e.arg(3).direction())
	case e.is("AXIS2_PLACEMENT_2D"):
		return shape.Frame(e.arg(1).point(), r3.Vec{}, e.arg(2).direction())
	case e.is("AXIS1_PLACEMENT"):
		return shape.Frame(e.arg(1).point(), e.arg(2).direction(), r3.Vec{})
	}
	// Writers give an operator from one to three names, so its arguments count from the end.
	x, y, origin, scale, z := e.arg(-5), e.arg(-4), e.arg(-3), e.arg(-2), e.arg(-1)
	frame := shape.Frame(origin.point(), z.direction(), x.direction())
	if r3.Dot(frame.Y, y.direction()) < 0 {
		frame.Y = r3.Scale(-1, frame.Y)
	}
	if scale.isSet() {
		frame = frame.After(shape.Scaling(scale.positive()))
	}
	return frame
}

// frameIn reads a frame of a representation, with its origin in the model's unit.
func (v value) frameIn(rep *representation) shape.Transform {
	frame := v.frame()
	frame.Origin = r3.Scale(v.of.r.scale(rep), frame.Origin)
	return frame
}
