package envelope

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/facetree"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

// isSound reports whether a link, crossed at a point, surely leads through no crack.
func (g *graph) isSound(search *facetree.Search, link int32, at r3.Vec) bool {
	return !g.cracked || !g.loose[link] && !g.isNearCrack(search, at)
}

// isAllSound reports whether there is neither a crack nor an unsound link within a seam of p.
func (g *graph) isAllSound(search *facetree.Search, p r3.Vec) bool {
	hasLooseLink := func(face int32) bool {
		for link := 6 * face; link < 6*face+6; link++ {
			if a, b := g.ends(cornerOf(link)); g.loose[link] && distanceToSegment(p, a, b) < g.seam {
				return true
			}
		}
		return false
	}
	return !g.isNearCrack(search, p) && (!g.cracked || !slices.ContainsFunc(search.Near(p, g.seam), hasLooseLink))
}

// soundLinks returns a test of whether a link is sound at its middle.
func (g *graph) soundLinks(search *facetree.Search) func(link int32) bool {
	return func(link int32) bool {
		a, b := g.ends(cornerOf(link))
		return g.isSound(search, link, geom.Lerp(a, b, 0.5))
	}
}

func anyLink(int32) bool { return true }

// isNearCrack reports whether a free edge of the input lies within a seam of p.
func (g *graph) isNearCrack(search *facetree.Search, p r3.Vec) bool {
	near := facetree.Search{Tree: g.lipTree}
	defer func() { search.Work += near.Work }()
	// Most points that are near one are much nearer, and a small search is quick.
	for radius := g.seam / searchGrowth; radius <= g.seam; radius *= searchGrowth {
		for _, i := range near.Near(p, radius) {
			if a, b := g.ends(g.lips[i]); distanceToSegment(p, a, b) < g.seam {
				return true
			}
		}
	}
	return false
}

// isInCrack reports whether a point is about as near to a free edge as the edge's mate is.
func (g *graph) isInCrack(search *facetree.Search, p r3.Vec) bool {
	near := facetree.Search{Tree: g.lipTree}
	found := near.Near(p, g.seam)
	search.Work += near.Work
	return slices.ContainsFunc(found, func(i int32) bool {
		a, b := g.ends(g.lips[i])
		reach := g.weld / 2 // at an edge with no gap, no more than the room that any face takes
		if gap := g.gapTowards(g.lips[i], p); gap > 0 {
			reach = gap + g.weld
		}
		return distanceToSegment(p, a, b) <= reach
	})
}

// gapTowards returns how wide the crack at a free edge may be in the direction of a point.
// The mate of a shred may be any edge at all. Beyond the ends of its lip, a wide crack
// goes on only ahead, and only as far as its middle.
func (g *graph) gapTowards(lip int32, p r3.Vec) float64 {
	const ahead = 0.7 // the cosine of 45°
	a, b := g.ends(lip)
	gap, t := g.gaping[g.uncut(lip/3)], along(p, a, b)
	switch {
	case widthOf(g.Triangle(int(lip/3))) <= g.weld:
		return 0
	case t >= 0 && t <= 1, gap <= narrowestChannel*g.seam:
		return gap
	case r3.Dot(r3.Sub(a, p), g.inward(lip)) >= ahead*distanceToSegment(p, a, b):
		return gap / 2
	}
	return 0
}
