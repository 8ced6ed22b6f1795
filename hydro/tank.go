package hydro

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro/internal/roots"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Tank is a closed space that holds liquid. The liquid's surface stays level
// as the vessel heels and trims; a full or empty tank has no surface.
type Tank struct {
	Name    string
	Space   *Body
	Density float64 // of the liquid, kg/m³
	Fill    float64 // the share of Space that is liquid, from 0 to 1
}

func (t Tank) validate() error {
	switch {
	case t.Space == nil || !isPositive(t.Space.Volume()):
		return fmt.Errorf("tank %q has no volume: its space must be closed and wound outward", t.Name)
	case !isPositive(t.Density):
		return fmt.Errorf("tank %q has a density of %g kg/m³: it must be above 0", t.Name, t.Density)
	case !(t.Fill >= 0 && t.Fill <= 1):
		return fmt.Errorf("tank %q has a fill of %g: it must be from 0 to 1", t.Name, t.Fill)
	}
	return nil
}

func (t Tank) kg() float64 {
	if t.Space == nil {
		return 0
	}
	return t.Density * t.Fill * t.Space.Volume()
}

// isSlack reports whether the liquid can shift.
func (t Tank) isSlack() bool {
	return t.Fill > volumeTolerance && t.Fill < 1-volumeTolerance
}

// levelCentre returns the liquid's centre with the vessel upright and level.
func (t Tank) levelCentre() r3.Vec {
	if !t.isSlack() {
		return t.Space.Centre()
	}
	liquid, _ := t.liquid(r3.Vec{Z: 1}, t.Space.Centre())
	return liquid.Centre
}

// liquid returns what lies in a slack tank when up is the vertical, starting
// from a surface through near. It reports whether the level was found.
func (t Tank) liquid(up, near r3.Vec) (Immersion, bool) {
	whole := t.Space.Volume()
	want := t.Fill * whole
	lo, hi := spanAlong(t.Space.Bounds(), up)
	var liquid Immersion
	roots.Monotone(func(offset float64) (excess, slope float64) {
		liquid = t.Space.Immerse(mesh.Plane{Normal: up, Offset: offset})
		return liquid.Volume - want, liquid.Waterplane.Area
	}, r3.Dot(up, near), lo, hi, volumeAim*want)
	return liquid, math.Abs(liquid.Volume-want) <= volumeTolerance*whole
}

// spanAlong returns the least and greatest heights of a box along up.
func spanAlong(b r3.Box, up r3.Vec) (lo, hi float64) {
	middle, size := r3.Dot(up, b.Center()), b.Size()
	reach := (math.Abs(up.X)*size.X + math.Abs(up.Y)*size.Y + math.Abs(up.Z)*size.Z) / 2
	return middle - reach, middle + reach
}
