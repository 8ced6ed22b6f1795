package hullform

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// The cruiser's layout: where each part ends, going forward, and her sole's height.
const (
	cruiserTransom    = 0.2
	cruiserCockpit    = 2.9
	cruiserRoof       = 5.1
	cruiserWindscreen = 5.7
	cruiserTrunk      = 7.3
	cruiserTrunkFront = 7.7
	cruiserLength     = 9.0

	cruiserSole = 0.95
)

// Cruiser returns a 9 m hard-chine motor boat, moulded as one solid with her
// cockpit, wheelhouse and cabin trunk. Her cockpit's drains are not drawn.
func Cruiser() *mesh.Mesh {
	var sections []mesh.Polyline
	for _, x := range stations(cruiserLength, 0.2, cruiserTransom, cruiserCockpit, cruiserRoof, cruiserWindscreen, cruiserTrunk, cruiserTrunkFront) {
		keel, chine, sheer := cruiserLines(x)
		section := append(mesh.Polyline{keel}, panel(keel, chine, 0.02, 5)...)
		section = append(section, panel(chine, sheer, 0.015-0.05*ramp(x, 4.5, 8, 1), 5)...)
		sections = append(sections, append(section, cruiserDeck(sheer)...))
	}
	_, _, stemHead := cruiserLines(cruiserLength)
	return raked(mould(sections), cruiserLength, stemHead.Z, 0.55)
}

func cruiserLines(x float64) (keel, chine, sheer r3.Vec) {
	const widest = 3.6
	keel = r3.Vec{X: x, Z: 0.24*ramp(x, 4.8, 0, 1.6) + 0.5*ramp(x, 6.5, cruiserLength, 3.5)}
	chine = r3.Vec{
		X: x,
		Y: 1.36 * (1 - 0.05*ramp(x, widest, 0, 2) - ramp(x, widest, cruiserLength, 2.3)),
		Z: 0.38 + 0.05*ramp(x, widest, 0, 2) + 0.62*ramp(x, widest, cruiserLength, 3),
	}
	sheer = r3.Vec{
		X: x,
		Y: 1.55 * (1 - 0.07*ramp(x, widest, 0, 2) - ramp(x, widest, cruiserLength, 3.2)),
		Z: 1.6 + 0.45*ramp(x, 0, cruiserLength, 2),
	}
	return keel, chine, sheer
}

// cruiserDeck returns the six points of a section from the side deck inboard.
func cruiserDeck(sheer r3.Vec) mesh.Polyline {
	const (
		side, roof, trunk = 1.2, 2.85, 2.3 // the cockpit's and wheelhouse's half-breadth; z of each top's edge
		tumblehome        = 0.1            // for each metre of height
	)
	x := sheer.X
	foot := r3.Vec{X: x, Y: min(side, 0.78*sheer.Y), Z: sheer.Z}
	if x <= cruiserTransom {
		foot.Y = side
	}
	top, crown := foot, 0.07*foot.Y*ramp(x, cruiserTransom, cruiserCockpit, 1)
	switch {
	case x <= cruiserTransom:
	case x <= cruiserCockpit:
		foot.Y = side
		top, crown = r3.Vec{X: x, Y: side - draw, Z: cruiserSole}, 0
	case x <= cruiserTrunkFront:
		z := roof - (roof-trunk)*ramp(x, cruiserRoof, cruiserWindscreen, 1) - 0.06*ramp(x, cruiserWindscreen, cruiserTrunk, 1)
		rise := (z - foot.Z) * ramp(x, cruiserTrunkFront, cruiserTrunk, 1)
		top.Y, top.Z = foot.Y-tumblehome*rise, foot.Z+rise
	}
	return append(mesh.Polyline{foot, top}, camber(top, crown, 4)...)
}
