package mesh

import (
	"fmt"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"
)

// Unit is the unit of length that a file was drawn in. The zero value means
// that it is not known.
type Unit string

// The units that a mesh may be drawn in.
const (
	Metre      Unit = "m"
	Centimetre Unit = "cm"
	Millimetre Unit = "mm"
	Inch       Unit = "in"
	Foot       Unit = "ft"
)

// ParseUnit reads a unit's symbol or name, in any letter case.
func ParseUnit(text string) (Unit, error) {
	word := strings.TrimSuffix(strings.ToLower(strings.TrimSpace(text)), ".")
	switch strings.Replace(word, "meter", "metre", 1) {
	case "m", "metre", "metres":
		return Metre, nil
	case "cm", "centimetre", "centimetres":
		return Centimetre, nil
	case "mm", "millimetre", "millimetres":
		return Millimetre, nil
	case "in", "inch", "inches":
		return Inch, nil
	case "ft", "foot", "feet":
		return Foot, nil
	}
	return "", fmt.Errorf("%q is not a unit of length: use m, cm, mm, in or ft", text)
}

// Metres returns the unit's length in metres, or 0 if it is not a known unit.
func (u Unit) Metres() float64 {
	switch u {
	case Metre:
		return 1
	case Centimetre:
		return 0.01
	case Millimetre:
		return 0.001
	case Inch:
		return 0.0254
	case Foot:
		return 0.3048
	}
	return 0
}

// Axis is a direction along one of a file's axes. The zero value means that it
// is not known.
type Axis string

// The six directions.
const (
	PlusX  Axis = "+x"
	MinusX Axis = "-x"
	PlusY  Axis = "+y"
	MinusY Axis = "-y"
	PlusZ  Axis = "+z"
	MinusZ Axis = "-z"
)

// ParseAxis reads a direction such as "+z", "Z" or "-y".
func ParseAxis(text string) (Axis, error) {
	word := strings.NewReplacer("−", "-", "–", "-", " ", "").Replace(strings.ToLower(text))
	if len(word) == 1 {
		word = "+" + word
	}
	if a := Axis(word); a.Vec() != (r3.Vec{}) {
		return a, nil
	}
	return "", fmt.Errorf("%q is not an axis: use +x, -x, +y, -y, +z or -z", text)
}

// Vec returns the direction as a unit vector, or zero if it is not one of the six.
func (a Axis) Vec() r3.Vec {
	switch a {
	case PlusX:
		return r3.Vec{X: 1}
	case MinusX:
		return r3.Vec{X: -1}
	case PlusY:
		return r3.Vec{Y: 1}
	case MinusY:
		return r3.Vec{Y: -1}
	case PlusZ:
		return r3.Vec{Z: 1}
	case MinusZ:
		return r3.Vec{Z: -1}
	}
	return r3.Vec{}
}

// Frame says how a file was drawn: its unit, and which of its directions are
// to become +z and +x.
type Frame struct {
	Unit    Unit
	Up      Axis
	Forward Axis
}

// Transform returns the function that takes a point of the file to metres with
// x forward and z up. It is a rotation and a scaling, so windings are kept.
func (f Frame) Transform() (func(r3.Vec) r3.Vec, error) {
	size, x, z := f.Unit.Metres(), f.Forward.Vec(), f.Up.Vec()
	y := r3.Cross(z, x)
	if size == 0 {
		return nil, fmt.Errorf("%q is not a unit of length", f.Unit)
	}
	if y == (r3.Vec{}) {
		return nil, fmt.Errorf("up (%s) and forward (%s) must lie along two different axes", f.Up, f.Forward)
	}
	return func(v r3.Vec) r3.Vec {
		// Adding zero turns a negative zero into a plain one.
		return r3.Vec{X: size*r3.Dot(v, x) + 0, Y: size*r3.Dot(v, y) + 0, Z: size*r3.Dot(v, z) + 0}
	}, nil
}
