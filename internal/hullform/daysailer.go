package hullform

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Where the daysailer's cockpit starts and ends, and her length.
const (
	daysailerAftDeck = 0.65
	daysailerCockpit = 3.35
	daysailerLength  = 5.8
)

// Daysailer returns a 5.8 m half-decked, round-bilged boat with a shoal ballast
// keel and a benched cockpit. The bottom of her hull proper is on z = 0.
func Daysailer() *mesh.Mesh {
	const widest, stemHead = 2.4, 0.98
	var sections []mesh.Polyline
	for _, x := range stations(daysailerLength, 0.135, daysailerAftDeck, daysailerCockpit) {
		keel := r3.Vec{X: x, Z: 0.24*ramp(x, 2.8, 0, 2) + 0.3*ramp(x, 2.8, daysailerLength, 2.8)}
		sheer := r3.Vec{
			X: x,
			Y: 1.05 * (1 - 0.27*ramp(x, widest, 0, 2) - ramp(x, widest, daysailerLength, 2.3)),
			Z: 0.76 + 0.02*ramp(x, 1.2, 0, 2) + (stemHead-0.76)*ramp(x, 1.2, daysailerLength, 2),
		}
		side := bilge(keel, sheer, 2.7-1.1*ramp(x, widest, daysailerLength, 1.5), 12)
		section := append(daysailerKeel(side[0], side[1]), side[1:]...)
		sections = append(sections, append(section, daysailerDeck(sheer)...))
	}
	return raked(mould(sections), daysailerLength, stemHead, 0.6)
}

// daysailerKeel returns the three points of a section from the bottom of the
// keel to where it meets the hull, between the hull's first two points. Where
// there is no keel they are one point.
func daysailerKeel(centre, next r3.Vec) mesh.Polyline {
	const aft, fore, bottom = 1.9, 4.0, -0.5
	x := centre.X
	if x <= aft || x >= fore {
		return mesh.Polyline{centre, centre, centre}
	}
	half := 0.06 * math.Sqrt(math.Sin(math.Pi*ramp(x, aft, fore, 1.3)))
	z := centre.Z + (bottom-centre.Z)*min(ramp(x, aft, 2.265, 1), ramp(x, fore, 3.35, 1))
	return mesh.Polyline{{X: x, Z: z}, {X: x, Y: 0.7 * half, Z: z}, geom.LerpToEnd(centre, next, half/next.Y)}
}

// daysailerDeck returns the five points of a section from the side deck inboard.
func daysailerDeck(sheer r3.Vec) mesh.Polyline {
	const bench, sole = 0.52, 0.24
	x := sheer.X
	deck := func(share float64) r3.Vec {
		return r3.Vec{X: x, Y: share * sheer.Y, Z: sheer.Z + 0.07*sheer.Y*(1-share*share)}
	}
	edge := deck(0.72)
	if x <= daysailerAftDeck || x > daysailerCockpit {
		return mesh.Polyline{edge, edge, deck(0.36), deck(0.36), deck(0)}
	}
	front := 0.36 * sheer.Y
	cockpit := mesh.Polyline{
		edge, {X: x, Y: edge.Y - draw, Z: bench}, {X: x, Y: front, Z: bench}, {X: x, Y: front - draw, Z: sole}, {X: x, Z: sole},
	}
	// The cockpit's ends are flat, so the benches reach a little beyond the sole.
	for i, p := range cockpit {
		reach := draw * (p.Z - sole) / (edge.Z - sole)
		if i > 0 && x == daysailerCockpit {
			cockpit[i].X += reach
		} else if i > 0 && x < daysailerAftDeck+2*draw {
			cockpit[i].X -= reach
		}
	}
	return cockpit
}
