package rules

import (
	"math"

	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

// sameHeight is how close two points' heights are when they count as level, in m.
const sameHeight = 1e-6

// StaticWaterline returns the SWL of clause 2-1.1 and the volumes under it,
// all but Light. Unlike [Rate] it needs no mass and takes a hull of any length.
func StaticWaterline(b *models.Boat) (SWL, Volumes) {
	b = b.AssumeOpen()
	w := b.StaticWaterline()
	swl := SWL{Kind: kindOf(b), Plane: w.Plane, Slope: w.Slope, Point: w.Point, SetBy: w.SetBy}
	swl.Depth = midHeight(b, swl.Plane) - b.Lowest()

	volumes := Volumes{SWL: b.Vessel.Hull.Immerse(swl.Plane).Volume, MotorWell: wellVolume(b, swl.Plane)}
	if b.EquipmentVolume != nil {
		volumes.Equipment = *b.EquipmentVolume
	}
	return swl, volumes
}

// kindOf tells a cut-out that lets water straight in from one that a well guards.
func kindOf(b *models.Boat) SWLKind {
	kind, wallTop := SWL1, math.Inf(1)
	for _, w := range b.MotorWells {
		kind, wallTop = SWL2, min(wallTop, w.WallTop)
	}
	for _, inlet := range b.Inlets {
		for _, edge := range inlet.Edges {
			if inlet.Kind == models.InletCutout && min(edge[0].Z, edge[1].Z) < wallTop-sameHeight {
				return SWL3
			}
		}
	}
	return kind
}

// midHeight returns the z of a plane at mid-length on the centreplane.
func midHeight(b *models.Boat, p mesh.Plane) float64 {
	return p.Z(b.Vessel.Keel.X, b.Vessel.Keel.Y)
}

func wellVolume(b *models.Boat, p mesh.Plane) float64 {
	var volume float64
	for _, well := range b.Vessel.Wells {
		volume += well.Immerse(p).Volume
	}
	return max(volume, 0)
}
