package hullform

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// The RIB's tube, and where her transom stands.
const (
	ribRadius   = 0.23
	ribOffset   = 0.72 // of the tube's axis from the centreplane
	ribShoulder = 2.2  // where the axis starts to curve in
	ribBow      = 4.0  // where it crosses the centreplane
	ribTransom  = 0.45
)

// RIB returns a 4.2 m rigid inflatable boat as overlapping solids: a V-bottomed
// hull with its transom, the tube, a bench and a console.
func RIB() *mesh.Mesh {
	return mesh.Join(ribHull(), ribTube(),
		block(0.85, 1.25, -0.46, 0.46, 0.24, 0.62),
		block(1.80, 2.15, -0.25, 0.25, 0.24, 0.95),
		block(2.13, 2.55, -0.23, 0.23, 0.23, 0.60),
	)
}

// ribAxis returns the point of the tube's axis at x, on the port side.
func ribAxis(x float64) r3.Vec {
	return r3.Vec{
		X: x,
		Y: ribOffset * math.Sqrt(1-ramp(x, ribShoulder, ribBow, 2)),
		Z: 0.47 + 0.15*ramp(x, 1.4, ribBow, 2),
	}
}

// ribHull returns the rigid part, whose top edge is buried in the tube.
func ribHull() *mesh.Mesh {
	const board, sill, floor = 0.05, 0.54, 0.27
	var sections []mesh.Polyline
	for _, along := range stations(ribBow-ribTransom, 0.2, board) {
		x := min(ribTransom+along, ribBow)
		top := ribAxis(x)
		if along == ribBow-ribTransom {
			top.Y = 0
		}
		keel := r3.Vec{X: x, Z: 0.52 * ramp(x, 2.3, ribBow, 3)}
		chine := r3.Vec{X: x, Y: 0.86 * top.Y, Z: 0.2 + 0.35*ramp(x, 1.8, ribBow, 2.2)}
		section := append(mesh.Polyline{keel}, panel(keel, chine, 0.02, 3)...)
		inside := r3.Vec{X: x, Y: 0.8 * top.Y, Z: max(floor, chine.Z+0.04)}
		if along <= board {
			inside.Z = sill
		}
		sections = append(sections, append(section, top, inside, onCentreplane(inside)))
	}
	return mould(sections)
}

// ribTube returns the tube, from its port cone round the bow to its starboard one.
func ribTube() *mesh.Mesh {
	const arcs = 14
	xs := []float64{0, 0, 0.36, 0.52, 1.4, 1.8}
	radii := []float64{0, 0.07}
	for i := range arcs + 1 {
		xs = append(xs, ribShoulder+(ribBow-ribShoulder)*math.Sin(math.Pi/2*float64(i)/arcs))
	}
	var centres, headings []r3.Vec
	for i, x := range xs {
		sin, cos := math.Sincos(math.Pi / 2 * max(float64(i+arcs+1-len(xs)), 0) / arcs)
		centres = append(centres, ribAxis(x))
		headings = append(headings, r3.Unit(r3.Vec{X: (ribBow - ribShoulder) * cos, Y: -ribOffset * sin}))
		if i >= len(radii) {
			radii = append(radii, ribRadius-0.03*ramp(x, ribShoulder, ribBow, 2))
		}
	}
	bow := len(xs) - 1
	centres[bow].Y, headings[bow] = 0, r3.Vec{Y: -1}
	half := tube(centres, headings, radii, 20)
	var b builder
	for i := range half.Faces {
		t := half.Triangle(i)
		b.paired(t[0], t[1], t[2])
	}
	return &b.mesh
}
