package hullform

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// TrimaranHull returns the decked main hull of a 7 m sailing trimaran: narrow at
// the waterline and flared above it. Made smaller, it serves for her floats too.
func TrimaranHull() *mesh.Mesh {
	const length, widest, stemHead = 7.0, 2.8, 1.05
	var sections []mesh.Polyline
	for _, x := range stations(length, 0.28) {
		keel := r3.Vec{X: x, Z: 0.2*ramp(x, widest, 0, 2) + 0.16*ramp(x, 4, length, 3)}
		sheer := r3.Vec{
			X: x,
			Y: 0.55 * (1 - 0.3*ramp(x, widest, 0, 2) - ramp(x, widest, length, 2.4)),
			Z: 0.95 + (stemHead-0.95)*ramp(x, 0, length, 2),
		}
		section := bilge(keel, sheer, 2.6-0.9*ramp(x, widest, length, 1.5), 10)
		sections = append(sections, append(section, camber(sheer, 0.05*sheer.Y, 2)...))
	}
	return raked(mould(sections), length, stemHead, 0.15)
}
