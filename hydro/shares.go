package hydro

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// shares returns the share of the buoyancy that each hull gives.
func (v *Vessel) shares(water mesh.Plane) []float64 {
	if len(v.Hulls) == 0 {
		return nil
	}
	shares := make([]float64, len(v.Hulls))
	var whole float64
	for i, hull := range v.Hulls {
		shares[i] = hull.Immerse(water).Volume
		for _, well := range v.Wells {
			shares[i] -= volumeAbreast(well, hull.Bounds(), water)
		}
		whole += shares[i]
	}
	for i := range shares {
		shares[i] /= whole
	}
	return shares
}

// volumeAbreast returns the volume of a well that is under water and within
// the breadth of a hull.
func volumeAbreast(well *Body, hull r3.Box, water mesh.Plane) float64 {
	b := well.Bounds()
	if b.Max.Y <= hull.Min.Y || b.Min.Y >= hull.Max.Y {
		return 0
	}
	wet := well.Immerse(water).Volume
	if wet == 0 || b.Min.Y >= hull.Min.Y && b.Max.Y <= hull.Max.Y {
		return wet
	}
	far := math.Inf(1)
	return well.Mesh().ClipBox(r3.NewBox(-far, hull.Min.Y, -far, far, hull.Max.Y, far)).Clip(water).Volume()
}
