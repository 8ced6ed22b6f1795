package envelope

import (
	"cmp"
	"context"
	"iter"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/facetree"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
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
	// mostPolled is how many sides of a large set are asked what they see.
	mostPolled = 12
	// steepFace is the least slope, as a sine, down which rays are run.
	steepFace = 0.5
)

// The directions of rays. Each set is turned by an odd angle, so that none runs
// along an axis of the drawing.
var (
	steepRays = fanOfRays(12, 5, 0.3, 0.9)
	levelRays = fanOfRays(16, 7, math.Inf(1))
	roundRays = fanOfRays(48, 19, 0.5, -2, 6, -0.5, 2, -6)
)

// fanOfRays returns n directions round the compass, stride apart so that the
// first few are well spread. They lean from straight down by each slope in
// turn, or from straight up if it is negative.
func fanOfRays(n, stride int, slopes ...float64) []r3.Vec {
	rays := make([]r3.Vec, n)
	for i := range rays {
		sin, cos := math.Sincos(2 * math.Pi * (float64(i*stride) + 1/math.Pi) / float64(n))
		rays[i] = unit(r3.Vec{X: cos, Y: sin, Z: -1 / slopes[i%len(slopes)]})
	}
	return rays
}

// rayOrigin returns a point just off the middle of a side, and its unit normal.
func (g *graph) rayOrigin(s side) (from, normal r3.Vec) {
	t := g.seen(s)
	normal = unit(areaVector(t))
	return r3.Add(t.Centroid(), r3.Scale(min(g.touch, noWidth*widthOf(t))/4, normal)), normal
}

// openRayOrigin is as rayOrigin, but moves towards a corner if the middle lies under
// the lip of an overlapping patch.
func (g *graph) openRayOrigin(search *facetree.Search, s side) (from, normal r3.Vec) {
	middle, normal := g.rayOrigin(s)
	isOpen := func(p r3.Vec) bool { return search.First(p, normal, narrowPiece*g.seam).Face < 0 }
	if t := g.seen(s); !isOpen(middle) {
		for _, corner := range t {
			if from = geom.Lerp(middle, corner, 0.7); isOpen(from) {
				return from, normal
			}
		}
	}
	return middle, normal
}

// raysFrom gives the starts and directions of n rays that leave a set of sides
// from all over it, and in all directions.
func (g *graph) raysFrom(sides []side, n int) iter.Seq2[r3.Vec, r3.Vec] {
	return func(yield func(from, dir r3.Vec) bool) {
		for k, s := range g.spreadOver(sides, n) {
			if from, normal := g.rayOrigin(s); !yield(from, r3.Add(normal, r3.Scale(0.95, roundRays[k%len(roundRays)]))) {
				return
			}
		}
	}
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
	from, normal := g.openRayOrigin(search, s)
	standOff := narrowestChannel * g.seam
	if search.First(from, normal, standOff).Face >= 0 {
		return dry // it lies in a joint, which counts as shut
	}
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
	// A ray that runs along the face may get through a joint between two panels,
	// but one that stands off from it does not.
	off := r3.Add(from, r3.Scale(standOff, normal))
	if anyEscapes(search, from, normal, levelRays) && anyEscapes(search, off, normal, levelRays) {
		return unknown
	}
	// Rays that run down the face keep the inside of a daggerboard trunk wet.
	down := r3.Sub(r3.Scale(normal.Z, normal), r3.Vec{Z: 1})
	aside := r3.Scale(0.25, r3.Cross(down, normal))
	isSteep, downRays := geom.Norm(down) > steepFace, []r3.Vec{down, r3.Add(down, aside), r3.Sub(down, aside)}
	if escaped == 0 && (!isSteep || !anyEscapes(search, off, normal, downRays)) {
		return dry
	}
	// A cockpit may have a slot at the foot of its wall too, but has a floor beyond it.
	opposite := search.First(from, normal, g.length)
	if isSteep && opposite.Face >= 0 && !anyEscapes(search, r3.Add(from, r3.Scale(opposite.Distance/2, normal)), normal, downRays) {
		return dry
	}
	return unknown
}

// isExposed reports whether most level rays escape from a side, as they do from
// a deck and do not from the floor of a cockpit.
func (g *graph) isExposed(search *facetree.Search, s side) bool { return g.isExposedAt(search, s, 0) }

// isExposedAt is as isExposed, from some way in front of the side.
func (g *graph) isExposedAt(search *facetree.Search, s side, standOff float64) bool {
	from, normal := g.openRayOrigin(search, s)
	from = r3.Add(from, r3.Scale(standOff, normal))
	balance := 0
	for _, dir := range levelRays {
		if dir, ok := leaving(dir, normal); ok && search.Escapes(from, dir) {
			balance++
		} else if ok {
			balance--
		}
	}
	return balance > 0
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
	if face := search.First(from, dir, math.MaxFloat64).Face; face >= 0 {
		return g.sideMet(face, dir)
	}
	return noSide
}

// sideMet returns the side of a face that a ray in the given direction comes to.
func (g *graph) sideMet(face int32, dir r3.Vec) side {
	if r3.Dot(areaVector(g.Triangle(int(face))), dir) < 0 {
		return 2 * face
	}
	return 2*face + 1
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
func (g *graph) poll(search *facetree.Search, labels []label, sides []side) label {
	const steepWeight = 4
	asked := 1
	if g.isLarge(sides) {
		asked = min(len(sides), mostPolled)
	}
	var votes [dry + 1]int
	for _, s := range g.spreadOver(sides, asked) {
		from, normal := g.rayOrigin(s)
		ask := func(rays []r3.Vec, weight int) {
			for _, dir := range rays {
				if dir, ok := leaving(dir, normal); ok {
					votes[g.sight(search, labels, from, dir)] += weight
				}
			}
		}
		ask(steepRays[:len(steepRays)/2], steepWeight)
		ask(levelRays[:len(levelRays)/2], 1)
	}
	switch {
	case votes[sea] > votes[dry]:
		return sea
	case votes[dry] > 0:
		return dry
	}
	return unknown
}

// pollAll labels each list of sides by a poll, or if that is silent as otherwise.
func (g *graph) pollAll(ctx context.Context, labels []label, lists [][]side, otherwise label) error {
	answers := make([]label, len(lists))
	err := g.searchLists(ctx, lists, func(search *facetree.Search, i int) {
		answers[i] = cmp.Or(g.poll(search, labels, lists[i]), otherwise)
	})
	for i, sides := range lists {
		setAll(labels, sides, answers[i])
	}
	return err
}

// labelRest labels all the parts that are unlabelled. One that sees nothing
// labelled, even at the second asking, is shut in.
func (g *graph) labelRest(ctx context.Context, labels []label, p parts) error {
	unlabelled := func(sides []side) bool { return labels[sides[0]] == unknown }
	if err := g.pollAll(ctx, labels, p.lists(unlabelled), unknown); err != nil {
		return err
	}
	return g.pollAll(ctx, labels, p.lists(unlabelled), dry)
}

func (g *graph) searchLists(ctx context.Context, lists [][]side, work func(search *facetree.Search, i int)) error {
	return searchEach(ctx, g.tree, len(lists), func(i int) r3.Vec { return g.centreOf(int(lists[i][0] / 2)) }, work)
}
