package envelope

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh/envelope/internal/facetree"
)

// label says what a side looks on.
type label uint8

const (
	unknown label = iota
	sea
	dry
)

const (
	// enoughEscapes is how many steep rays must escape to show the sea, however
	// many are stopped: more than a crack or a small hole lets through.
	enoughEscapes = 4
	// rayLift tilts a ray that runs along a face away from it, so that it
	// clears the rounding of the faces in the same plane.
	rayLift = 0.002
	// steepFace is the least slope, as a sine, down which rays are run.
	steepFace = 0.5
)

// The directions of rays. Each set is turned by an odd angle, so that none runs
// along an axis of the drawing.
var (
	steepRays = fanOfRays(12, 5, 0.3, 0.9)
	levelRays = fanOfRays(16, 7, math.Inf(1))
)

// fanOfRays returns n directions round the compass, stride apart so that the
// first few are well spread. They lean from straight down by each slope in turn.
func fanOfRays(n, stride int, slopes ...float64) []r3.Vec {
	rays := make([]r3.Vec, n)
	for i := range rays {
		sin, cos := math.Sincos(2 * math.Pi * (float64(i*stride) + 1/math.Pi) / float64(n))
		rays[i] = unit(r3.Vec{X: cos, Y: sin, Z: -1 / slopes[i%len(slopes)]})
	}
	return rays
}

// lookout returns a point just off the middle of a side, and its unit normal.
func (g *graph) lookout(s side) (from, normal r3.Vec) {
	t := g.seen(s)
	normal = unit(areaVector(t))
	return r3.Add(t.Centroid(), r3.Scale(min(g.touch, noWidth*widthOf(t))/4, normal)), normal
}

// leaving lifts a ray off a side, and reports whether it then leaves that side.
func leaving(dir, normal r3.Vec) (r3.Vec, bool) {
	dir = r3.Add(dir, r3.Scale(rayLift, normal))
	return dir, r3.Dot(dir, normal) > rayLift/2
}

// probe labels a side if rays leave no doubt. Water that rises from below
// reaches a side from which rays escape downward. It reaches one from which no
// ray escapes, downward or level, only by way of some edge or hole.
func (g *graph) probe(search *facetree.Search, s side) label {
	if widthOf(g.seen(s)) <= g.touch {
		return unknown
	}
	from, normal := g.lookout(s)
	var left, escaped int
	for _, dir := range steepRays {
		if dir, ok := leaving(dir, normal); ok {
			if left++; search.Escapes(from, dir) {
				escaped++
			}
		}
		if escaped == enoughEscapes {
			return sea
		}
	}
	if escaped >= 2 && 2*escaped > left {
		return sea
	}
	if escaped > 0 || anyEscapes(search, from, normal, levelRays) {
		return unknown
	}
	// Rays that run down the face keep the inside of a daggerboard trunk wet.
	if down := r3.Sub(r3.Scale(normal.Z, normal), r3.Vec{Z: 1}); norm(down) > steepFace {
		aside := r3.Scale(0.25, r3.Cross(down, normal))
		if anyEscapes(search, from, normal, []r3.Vec{down, r3.Add(down, aside), r3.Sub(down, aside)}) {
			return unknown
		}
	}
	return dry
}

func anyEscapes(search *facetree.Search, from, normal r3.Vec, rays []r3.Vec) bool {
	for _, dir := range rays {
		if dir, ok := leaving(dir, normal); ok && search.Escapes(from, dir) {
			return true
		}
	}
	return false
}

// sighted returns the side that a ray meets, or noSide if it escapes.
func (g *graph) sighted(search *facetree.Search, from, dir r3.Vec) side {
	face := search.First(from, dir, math.MaxFloat64).Face
	switch {
	case face < 0:
		return noSide
	case r3.Dot(areaVector(g.Triangle(int(face))), dir) < 0:
		return 2 * face
	default:
		return 2*face + 1
	}
}

// sight returns the label of what a ray meets: the sea, if it escapes.
func (g *graph) sight(search *facetree.Search, labels []label, from, dir r3.Vec) label {
	if s := g.sighted(search, from, dir); s != noSide {
		return labels[s]
	}
	return sea
}

// poll labels a set of sides as most of what they look on is labelled. A steep
// ray counts for more than a level one, which may pass over a rim.
func (g *graph) poll(search *facetree.Search, labels []label, members []side) label {
	const mostAsked, steepWeight = 16, 4
	var votes [dry + 1]float64
	for i := 0; i < len(members); i += 1 + len(members)/mostAsked {
		from, normal := g.lookout(members[i])
		ask := func(rays []r3.Vec, weight float64) {
			for _, dir := range rays {
				if dir, ok := leaving(dir, normal); ok {
					votes[g.sight(search, labels, from, dir)] += weight * g.areaOf(members[i])
				}
			}
		}
		ask(steepRays, steepWeight)
		ask(levelRays, 1)
	}
	switch {
	case votes[sea] > votes[dry]:
		return sea
	case votes[dry] > 0:
		return dry
	}
	return unknown
}
