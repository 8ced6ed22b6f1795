package hullform

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Pontoon returns a 6.1 m pontoon boat as overlapping solids: two floats, their
// brackets, a platform, guard rails, benches and a console.
func Pontoon() *mesh.Mesh {
	const deck, foot, seat, rail, bar = 0.80, 0.79, 1.20, 1.55, 0.04
	port := []*mesh.Mesh{
		pontoonFloat().Translate(r3.Vec{Y: 0.88}),
		block(3.55, 4.95, 0.56, 1.02, foot, seat),
	}
	for _, x := range []float64{0.55, 1.95, 3.35, 4.62} {
		port = append(port, block(x, x+0.08, 0.72, 1.04, 0.52, 0.74))
	}
	post := func(x, y float64) { port = append(port, block(x, x+bar, y, y+bar, foot, rail+draw)) }
	for _, run := range [][2]float64{{0.80, 2.70}, {3.35, 5.25}} { // with a gate between
		port = append(port, block(run[0]-draw, run[1]+bar+draw, 1.12, 1.18, rail, rail+bar))
		for _, x := range []float64{run[0], (run[0] + run[1]) / 2, run[1]} {
			post(x, 1.13)
		}
	}
	post(5.25, 0.40)
	port = append(port, block(5.245, 5.295, 0.39, 1.15, rail+draw/2, rail+bar-draw/2))
	side := mesh.Join(port...)
	return mesh.Join(side, side.Mirror(0),
		block(0.35, 5.45, -1.19, 1.19, 0.72, deck),
		block(0.795, 0.845, -1.15, 1.15, rail+draw/2, rail+bar-draw/2),
		block(0.94, 1.42, -0.95, 0.95, foot, seat),
		block(2.20, 2.62, -1.00, -0.45, foot, 1.62),
	)
}

// pontoonFloat returns a round float whose nose tapers up to a level crown.
func pontoonFloat() *mesh.Mesh {
	const length, nose, radius = 6.1, 4.9, 0.32
	xs := []float64{0, 0, 1.2, 2.4, 3.6}
	for _, x := range stations(length-nose, 0.15) {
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
	return tube(centres, headings, radii, 28)
}
