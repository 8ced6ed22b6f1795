package hydro

import (
	"fmt"

	"gonum.org/v1/gonum/spatial/r3"
)

// Sounding is the liquid in a tank, with the vessel upright and level.
type Sounding struct {
	Depth  float64 // of the liquid over the tank's lowest point, m
	Volume float64 // m³
	Kg     float64
	Centre r3.Vec // of the liquid; that of the tank if it is empty
	// FreeSurface is the density times the surface's second moment about its own
	// fore-and-aft axis, kg·m. Divided by her mass, it is the loss of GM.
	FreeSurface float64
}

// Sound returns what the tank holds at its Fill.
func (t Tank) Sound() (Sounding, error) {
	if err := t.validate(); err != nil {
		return Sounding{}, err
	}
	bounds, up := t.Space.Bounds(), r3.Vec{Z: 1}
	s := Sounding{Depth: t.Fill * bounds.Size().Z, Volume: t.Fill * t.Space.Volume(), Kg: t.kg(), Centre: t.Space.Centre()}
	if !t.isSlack() {
		return s, nil
	}
	liquid, found := t.liquid(up, t.Space.Centre())
	if !found {
		return Sounding{}, fmt.Errorf("the level in tank %q: %w", t.Name, ErrNotConverged)
	}
	s.Centre, s.FreeSurface = liquid.Centre, t.Density*liquid.Waterplane.Transverse
	if liquid.Waterplane.Area > 0 {
		s.Depth = liquid.Waterplane.Centre.Z - bounds.Min.Z
	}
	return s, nil
}
