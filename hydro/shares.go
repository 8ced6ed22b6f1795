package hydro

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// shares returns the share of the buoyancy that each hull gives.
func (v *Vessel) shares(open []Flooding, water mesh.Plane) []float64 {
	if len(v.Hulls) == 0 {
		return nil
	}
	shares := make([]float64, len(v.Hulls))
	var whole float64
	for i, hull := range v.Hulls {
		shares[i] = hull.Immerse(water).Volume
		for _, f := range open {
			shares[i] -= f.Permeability * volumeAbreast(f.Space, hull.Bounds(), water)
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
	return abreast(well, hull).Clip(water).Volume()
}

func abreast(well *Body, hull r3.Box) *mesh.Mesh {
	far := math.Inf(1)
	return well.Mesh().ClipBox(r3.NewBox(-far, hull.Min.Y, -far, far, hull.Max.Y, far))
}

// EachHull returns each of a multihull's hulls as a vessel of her own, starboard
// first, or nil for a monohull. They keep the whole boat's K and L, so that one
// [Level] is the same plane for all, and have no inlets or deck edge.
func (v *Vessel) EachHull() []*Vessel {
	var hulls []*Vessel
	for _, hull := range v.Hulls {
		one := &Vessel{Hull: hull, Density: v.Density, Keel: v.Keel, Length: v.Length}
		for _, well := range v.Wells {
			one.Wells = append(one.Wells, NewBody(abreast(well, hull.Bounds())))
		}
		hulls = append(hulls, one)
	}
	return hulls
}
