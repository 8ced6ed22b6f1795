package audit

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// isInGroove reports whether the sea can come straight in to a point of a face,
// between two walls. A strake has no such walls, and a pipe or a trunk no such way in.
func (s *sky) isInGroove(p r3.Vec, face r3.Triangle, hull *plan) bool {
	p, normal := raised(p, s.shallow/2), normalOf(face)
	for _, out := range waysOut(face) {
		left, fall := r3.Vec{X: -out.Y, Y: out.X}, r3.Dot(normal, out)/normal.Z
		if !s.walls().blocks(p, s.beside(p, s.toSea(p, out, hull.extent), out)) &&
			s.isWalled(p, left, fall) && s.isWalled(p, r3.Scale(-1, left), fall) && s.isBroadUnder(p, left, hull) {
			return true
		}
	}
	return false
}

// waysOut returns the directions in which a groove may run: along an axis, or
// along a nearly level edge of one of its faces.
func waysOut(face r3.Triangle) []r3.Vec {
	const nearAxis = 0.01
	ways := compass[:]
	for _, e := range edgesOf(face) {
		run := unit(r3.Sub(e[1], e[0]))
		if math.Abs(run.X*run.Y) > nearAxis && math.Abs(run.Z) < levelSlope {
			way := unit(r3.Vec{X: run.X, Y: run.Y})
			ways = append(ways, way, r3.Scale(-1, way))
		}
	}
	return ways
}

// toSea returns how far it is one way from p until the hull is left behind.
func (s *sky) toSea(p, way r3.Vec, extent r3.Box) float64 {
	reach := 2 * s.Length
	_, share := span(mesh.Segment{p, moved(p, reach, way)}, extent)
	return share*reach + s.strake
}

// isWalled reports whether a groove has a wall one way from p. Where its bottom
// falls steeply outward it may be a mere hollow in a side or a transom, so the
// wall must be near, as in a V that lies askew, or square on, as beside a ramp.
func (s *sky) isWalled(p, way r3.Vec, fall float64) bool {
	distance, normal := s.walls().firstBetween(p, s.beside(p, s.Length, way))
	switch {
	case distance == far:
		return false
	case fall <= sillSlope || distance < 2*s.strake:
		return true
	}
	return fall <= rampSlope && math.Abs(r3.Dot(unit(normal), way)) > squareCosine
}

// beside returns the point at a distance from p that is as far under the waterline.
func (s *sky) beside(p r3.Vec, distance float64, way r3.Vec) r3.Vec {
	q := moved(p, distance, way)
	return raised(q, s.Waterline.Z(q.X, q.Y)-s.Waterline.Z(p.X, p.Y))
}
