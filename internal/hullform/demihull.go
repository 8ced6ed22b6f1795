package hullform

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Demihull returns one decked, round-bilged hull of a 6 m motor catamaran, with
// its centreplane on y = 0.
func Demihull() *mesh.Mesh {
	const length, widest, stemHead = 6.0, 2.2, 0.86
	var sections []mesh.Polyline
	for _, x := range stations(length, 0.24) {
		keel := r3.Vec{X: x, Z: 0.1*ramp(x, widest, 0, 2) + 0.12*ramp(x, 4.2, length, 4)}
		sheer := r3.Vec{
			X: x,
			Y: 0.3 * (1 - 0.1*ramp(x, widest, 0, 2) - ramp(x, widest, length, 3)),
			Z: 0.74 + (stemHead-0.74)*ramp(x, 0, length, 2),
		}
		section := bilge(keel, sheer, 3.2-1.4*ramp(x, widest, length, 1.5), 10)
		sections = append(sections, append(section, camber(sheer, 0.06*sheer.Y, 2)...))
	}
	return raked(mould(sections), length, stemHead, 0.25)
}

// bilge returns n+1 points on a round section from keel to sheer. A fullness of
// 1 is a V, 2 an ellipse, and more is boxier.
func bilge(keel, sheer r3.Vec, fullness float64, n int) mesh.Polyline {
	const flare = 0.12 // the share of the breadth that grows evenly with height
	out := mesh.Polyline{keel}
	for i := 1; i < n; i++ {
		sin, cos := math.Sincos(math.Pi / 2 * float64(i) / float64(n))
		reach := math.Pow(math.Pow(sin, fullness)+math.Pow(cos, fullness), -1/fullness)
		up := 1 - reach*cos
		out = append(out, r3.Vec{
			X: keel.X,
			Y: sheer.Y * ((1-flare)*reach*sin + flare*up),
			Z: keel.Z + (sheer.Z-keel.Z)*up,
		})
	}
	return append(out, sheer)
}
