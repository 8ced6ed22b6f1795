package hydro

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Degrees is an angle.
type Degrees float64

// Radians returns the angle in radians.
func (d Degrees) Radians() float64 { return float64(d) * (math.Pi / 180) }

// sincos is exact at whole right angles, so that a face square to an axis lies
// in a waterplane at 90° and 180° just as it does upright.
func (d Degrees) sincos() (sin, cos float64) {
	quarters := math.Round(float64(d) / 90)
	sin, cos = math.Sincos((d - Degrees(90*quarters)).Radians())
	switch int(math.Mod(quarters, 4)) & 3 {
	case 1:
		return cos, 0 - sin
	case 2:
		return 0 - sin, -cos
	case 3:
		return -cos, sin
	}
	return sin, cos
}

// Attitude is how a boat lies in the water. Its methods give the water's
// directions in boat axes: x forward, y to port and z up.
type Attitude struct {
	Heel Degrees // positive with starboard down
	Trim Degrees // positive with the bow down
}

// Up returns the unit vector square to the water, pointing out of it.
func (a Attitude) Up() r3.Vec {
	sinHeel, cosHeel := a.Heel.sincos()
	sinTrim, cosTrim := a.Trim.sincos()
	return r3.Vec{X: 0 - sinTrim, Y: sinHeel * cosTrim, Z: cosHeel * cosTrim}
}

// Port returns the horizontal unit vector that points to port.
func (a Attitude) Port() r3.Vec {
	sin, cos := a.Heel.sincos()
	return r3.Vec{Y: cos, Z: 0 - sin}
}

// Forward returns the horizontal unit vector that points ahead.
func (a Attitude) Forward() r3.Vec { return r3.Cross(a.Port(), a.Up()) }

// Through returns the water's surface when it passes through p.
func (a Attitude) Through(p r3.Vec) mesh.Plane {
	up := a.Up()
	return mesh.Plane{Normal: up, Offset: r3.Dot(up, p)}
}
