package hullform

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Pontoon returns a 6.1 m pontoon boat as overlapping solids: two floats, their
// brackets, a platform, fence panels, benches and a console.
func Pontoon() *mesh.Mesh {
	const deck, fence, seat = 0.80, 1.42, 1.20
	port := []*mesh.Mesh{
		pontoonFloat().Translate(r3.Vec{Y: 0.88}),
		block(1.00, 2.75, 1.13, 1.17, deck-draw, fence),
		block(3.35, 5.10, 1.13, 1.17, deck-draw, fence),
		block(5.18, 5.22, 0.40, 1.17, deck-draw, fence),
		block(3.50, 4.90, 0.58, 1.05, deck-draw, seat),
	}
	for _, x := range []float64{0.55, 1.95, 3.35, 4.62} {
		port = append(port, block(x, x+0.08, 0.72, 1.04, 0.52, 0.74))
	}
	side := mesh.Join(port...)
	return mesh.Join(side, side.Mirror(0),
		block(0.35, 5.45, -1.19, 1.19, 0.72, deck),
		block(0.88, 0.92, -1.17, 1.17, deck-draw, fence),
		block(1.00, 1.48, -0.95, 0.95, deck-draw, seat),
		block(2.20, 2.65, -1.05, -0.45, deck-draw, 1.62),
	)
}

// pontoonFloat returns a round float whose nose tapers up to a level crown.
func pontoonFloat() *mesh.Mesh {
	const length, nose, radius = 6.1, 4.9, 0.32
	xs := []float64{0, 0, 1.2, 2.4, 3.6}
	for _, x := range stations(length-nose, 0.1) {
		xs = append(xs, nose+x)
	}
	xs = append(xs, length)
	var centres, headings []r3.Vec
	var radii []float64
	for _, x := range xs {
		r := radius * (1 - 0.9*ramp(x, nose, length, 2))
		centres = append(centres, r3.Vec{X: min(x, length), Z: 2*radius - r})
		headings = append(headings, r3.Vec{X: 1})
		radii = append(radii, r)
	}
	radii[0], radii[len(radii)-1] = 0, 0
	centres[len(centres)-1] = centres[len(centres)-2]
	return tube(centres, headings, radii, 32)
}
