package shape

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

// Transform is an affine map, given by where it takes the axes and the origin.
type Transform struct{ X, Y, Z, Origin r3.Vec }

// Identity moves nothing.
var Identity = Scaling(1)

// Scaling returns the map that multiplies every coordinate by factor.
func Scaling(factor float64) Transform {
	return Transform{X: r3.Vec{X: factor}, Y: r3.Vec{Y: factor}, Z: r3.Vec{Z: factor}}
}

// Frame returns right-handed unit axes with z along the given direction, or
// upward if that is zero, and x as near as can be to the one given, if any.
func Frame(origin, z, x r3.Vec) Transform {
	if z = unit(z); z == (r3.Vec{}) {
		z = r3.Vec{Z: 1}
	}
	var y r3.Vec
	for _, x := range []r3.Vec{unit(x), {X: 1}, {Y: 1}} {
		if y = r3.Cross(z, x); r3.Norm2(y) > 1e-18 {
			break
		}
	}
	y = unit(y)
	return Transform{X: r3.Cross(y, z), Y: y, Z: z, Origin: origin}
}

// unit returns the direction of v, or zero if it has none.
func unit(v r3.Vec) r3.Vec {
	if length := geom.Norm(v); length > 0 {
		return r3.Vec{X: v.X / length, Y: v.Y / length, Z: v.Z / length}
	}
	return r3.Vec{}
}

// Apply returns where the map takes a point.
func (t Transform) Apply(p r3.Vec) r3.Vec { return r3.Add(t.Origin, t.turn(p)) }

func (t Transform) turn(v r3.Vec) r3.Vec {
	return r3.Add(r3.Add(r3.Scale(v.X, t.X), r3.Scale(v.Y, t.Y)), r3.Scale(v.Z, t.Z))
}

// After returns the map that applies first, and then t.
func (t Transform) After(first Transform) Transform {
	return Transform{t.turn(first.X), t.turn(first.Y), t.turn(first.Z), t.Apply(first.Origin)}
}

// Determinant is negative for a reflection.
func (t Transform) Determinant() float64 { return r3.Dot(t.X, r3.Cross(t.Y, t.Z)) }

// Stretch returns the most that the map lengthens an axis.
func (t Transform) Stretch() float64 {
	return math.Sqrt(max(r3.Norm2(t.X), r3.Norm2(t.Y), r3.Norm2(t.Z)))
}

// Inverse returns the map that undoes t.
func (t Transform) Inverse() Transform {
	k := 1 / t.Determinant()
	a, b, c := r3.Scale(k, r3.Cross(t.Y, t.Z)), r3.Scale(k, r3.Cross(t.Z, t.X)), r3.Scale(k, r3.Cross(t.X, t.Y))
	inverse := Transform{X: r3.Vec{X: a.X, Y: b.X, Z: c.X}, Y: r3.Vec{X: a.Y, Y: b.Y, Z: c.Y}, Z: r3.Vec{X: a.Z, Y: b.Z, Z: c.Z}}
	inverse.Origin = r3.Scale(-1, inverse.turn(t.Origin))
	return inverse
}

// Curve returns c moved by t.
func (t Transform) Curve(c Curve) Curve {
	if t == Identity {
		return c
	}
	if l, ok := c.(Line); ok {
		return Line{t.Apply(l.Origin), t.turn(l.Step), l.span}
	}
	return curve{func(s float64) r3.Vec { return t.Apply(c.At(s)) }, c.Range()}
}

// Surface returns s moved by t.
func (t Transform) Surface(s Surface) Surface {
	if t == Identity {
		return s
	}
	if r, ok := s.(revolved); ok {
		r.frame = t.After(r.frame)
		return r
	}
	return surface{func(p UV) r3.Vec { return t.Apply(s.At(p)) }, s.Ranges()}
}

// Extent gathers the least box round some points. The zero value holds none.
type Extent struct {
	r3.Box
	started bool
}

// Add widens the box to hold the points.
func (e *Extent) Add(points ...r3.Vec) {
	for _, p := range points {
		if !e.started {
			e.Min, e.Max, e.started = p, p, true
		}
		e.Min = r3.Vec{X: min(e.Min.X, p.X), Y: min(e.Min.Y, p.Y), Z: min(e.Min.Z, p.Z)}
		e.Max = r3.Vec{X: max(e.Max.X, p.X), Y: max(e.Max.Y, p.Y), Z: max(e.Max.Z, p.Z)}
	}
}

// Length returns the longest side of the box round the points.
func Length(points ...r3.Vec) float64 {
	var e Extent
	e.Add(points...)
	return e.Length()
}

// Length returns the longest side of the box.
func (e *Extent) Length() float64 {
	size := e.Size()
	return max(size.X, size.Y, size.Z)
}
