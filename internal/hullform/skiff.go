package hullform

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// The skiff's layout: where each part ends, going forward, and its heights.
const (
	skiffTransom    = 0.04
	skiffWell       = 0.48
	skiffWellWall   = 0.52
	skiffAftBench   = 0.95
	skiffAftCockpit = 1.90
	skiffThwart     = 2.28
	skiffCockpit    = 3.15
	skiffBowSeat    = 3.90
	skiffLength     = 4.60

	skiffSole      = 0.19
	skiffWellFloor = 0.30
	skiffSeats     = 0.40
	skiffSill      = 0.38
	skiffWallTop   = 0.46
)

// Skiff returns a 4.6 m open hard-chine boat for an outboard, moulded as one
// solid with her benches, her motor well and the cut-out in her transom.
func Skiff() *mesh.Mesh {
	var sections []mesh.Polyline
	for _, x := range stations(skiffLength, 0.11, skiffTransom, skiffWell, skiffWellWall,
		skiffAftBench, skiffAftCockpit, skiffThwart, skiffCockpit, skiffBowSeat) {
		keel, chine, sheer := skiffLines(x)
		section := append(mesh.Polyline{keel}, panel(keel, chine, 0.015, 4)...)
		section = append(section, panel(chine, sheer, 0.02, 4)...)
		sections = append(sections, append(section, skiffInside(x, chine, sheer)...))
	}
	_, _, stemHead := skiffLines(skiffLength)
	return raked(mould(sections), skiffLength, stemHead.Z, 0.62)
}

func skiffLines(x float64) (keel, chine, sheer r3.Vec) {
	const widest = 1.8
	keel = r3.Vec{X: x, Z: 0.2 * ramp(x, 2.9, skiffLength, 3.5)}
	chine = r3.Vec{
		X: x,
		Y: 0.73 * (1 - 0.04*ramp(x, widest, 0, 2) - ramp(x, widest, skiffLength, 2.5)),
		Z: 0.11 + 0.33*ramp(x, 1.9, skiffLength, 2.4),
	}
	sheer = r3.Vec{
		X: x,
		Y: 0.9 * (1 - 0.08*ramp(x, widest, 0, 2) - ramp(x, widest, skiffLength, 3)),
		Z: 0.52 + 0.26*ramp(x, 0, skiffLength, 2.4),
	}
	return keel, chine, sheer
}

// skiffInside returns the four points of a section from the gunwale inboard.
func skiffInside(x float64, chine, sheer r3.Vec) mesh.Polyline {
	gunwale := r3.Vec{X: x, Y: max(sheer.Y-0.07, sheer.Y/2), Z: sheer.Z}
	recess := func(top, bottom, z float64) mesh.Polyline {
		return mesh.Polyline{gunwale, {X: x, Y: top, Z: sheer.Z}, {X: x, Y: bottom, Z: z}, {X: x, Z: z}}
	}
	level := func(z float64) mesh.Polyline {
		edge := atHeight(gunwale, r3.Vec{X: x, Y: chine.Y - 0.06, Z: chine.Z}, z)
		return append(mesh.Polyline{gunwale, edge}, camber(edge, 0, 2)...)
	}
	const wellSide = 0.33
	switch {
	case x <= skiffTransom:
		return recess(wellSide, wellSide-draw, skiffSill)
	case x <= skiffWell:
		return recess(wellSide, wellSide-draw*(sheer.Z-skiffWellFloor)/(sheer.Z-skiffSill), skiffWellFloor)
	case x <= skiffWellWall:
		return recess(wellSide, wellSide-draw*(sheer.Z-skiffWallTop)/(sheer.Z-skiffSill), skiffWallTop)
	case x <= skiffAftBench, x > skiffAftCockpit && x <= skiffThwart, x > skiffCockpit && x <= skiffBowSeat:
		return level(skiffSeats + 0.08*ramp(x, skiffThwart, skiffCockpit, 1))
	case x <= skiffCockpit:
		return level(skiffSole)
	}
	return append(mesh.Polyline{gunwale, gunwale}, camber(gunwale, 0, 2)...)
}
