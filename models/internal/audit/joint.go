package audit

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
)

// isOpenJoint reports whether water comes straight through a joint between two
// planks that were meant to meet: a narrow gap whose walls run into each other
// further along. A board that is askew in its trunk makes the water climb.
func (in *input) isOpenJoint(p plug, entry mesh.Segment) bool {
	if p.width() > in.joint || min(entry[0].Z, entry[1].Z) > spatial.EdgeBounds(p.border).Max.Z {
		return false
	}
	return slices.ContainsFunc(p.border, func(e mesh.Segment) bool {
		return slices.ContainsFunc(in.facing(spatial.Middle(e)), func(walls [2]r3.Triangle) bool { return cuts(walls[0], walls[1], in.contact) })
	})
}

// facing returns the pairs of faces near p that lie side by side, as the walls of a joint do.
func (in *input) facing(p r3.Vec) (pairs [][2]r3.Triangle) {
	const parallel = 0.996 // the cosine of 5°
	for own := range in.near(p, in.contact) {
		wall := in.Triangle(int(own))
		for other, q := range in.near(p, in.joint) {
			n, t := unit(normalOf(wall)), in.Triangle(int(other))
			if math.Abs(r3.Dot(n, unit(normalOf(t)))) > parallel && math.Abs(r3.Dot(n, r3.Sub(q, p))) > in.contact {
				pairs = append(pairs, [2]r3.Triangle{wall, t})
			}
		}
	}
	return pairs
}

// cuts reports whether a triangle has corners on both sides of another's plane.
func cuts(t, other r3.Triangle, by float64) bool {
	plane := mesh.PlaneThrough(other[0], normalOf(other))
	a, b, c := plane.Height(t[0]), plane.Height(t[1]), plane.Height(t[2])
	return min(a, b, c) < -by && max(a, b, c) > by
}
