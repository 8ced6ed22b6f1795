package audit

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
)

// isInGroove reports whether the sea can come straight in to a point of a face,
// between two walls. A strake has no such walls, and a pipe or a trunk no such way in.
func (s *sky) isInGroove(p r3.Vec, face r3.Triangle, hull *plan) bool {
	p, normal := raised(p, s.shallow/2), normalOf(face)
	for _, out := range waysOut(face) {
		left, fall := r3.Vec{X: -out.Y, Y: out.X}, r3.Dot(normal, out)/normal.Z
		if !s.walls().blocks(p, s.toSea(p, out, hull)) &&
			s.isWalled(p, left, fall, hull) && s.isWalled(p, r3.Scale(-1, left), fall, hull) && s.isBroadUnder(p, left, hull) {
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

// isWalled reports whether a groove has a wall one way from p. Where its bottom
// falls steeply outward it may be a mere hollow in a side or a transom, so the
// wall must be near, as in a V that lies askew, or square on, as beside a ramp.
func (s *sky) isWalled(p, way r3.Vec, fall float64, hull *plan) bool {
	distance, normal := s.walls().firstBetween(p, s.toSea(p, way, hull))
	switch {
	case distance == far:
		return false
	case fall <= sillSlope || distance < 2*s.strake:
		return true
	}
	return fall <= rampSlope && math.Abs(r3.Dot(unit(normal), way)) > squareCosine
}

// toSea returns a point one way from p that is just clear of her own hull, and
// as far under the waterline.
func (s *sky) toSea(p, way r3.Vec, hull *plan) r3.Vec {
	reach := 2 * s.Length
	_, share := spatial.Span(mesh.Segment{p, moved(p, reach, way)}, hull.extent)
	q := moved(p, share*reach+s.strake, way)
	return raised(q, s.Waterline.Z(q.X, q.Y)-s.Waterline.Z(p.X, p.Y))
}
