package envelope

import (
	"context"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope/internal/facetree"
)

// A channel is a slot between two wet walls, such as a daggerboard trunk. It may
// be narrower than the seam, but it was drawn on purpose, and is never sewn shut.
// Its sizes are in seams.
const (
	channelDepth                    = 3
	narrowestChannel, widestChannel = 0.2, 1.5
)

// channels is the set of the skin's corners whose edges are the lips of a channel.
type channels map[int32]bool

func (g *graph) findChannels(ctx context.Context, labels []label, c *closure, boundary []edge) (channels, error) {
	isLip := make([]bool, len(boundary))
	err := searchEach(ctx, g.tree, len(boundary), func(i int) r3.Vec { return g.Vertices[boundary[i].from] }, func(search *facetree.Search, i int) {
		lip := c.wetSlot(boundary[i].corner)
		w := g.radialSortAt(cornerOf(lip))
		out := unit(areaVector(g.seen(lip / 3)))
		from := r3.Add(w.pivot, r3.Scale(narrowestChannel/2*g.seam, out))
		isLip[i] = g.isBetweenWalls(search, labels, r3.Add(from, r3.Scale(channelDepth*g.seam, w.in)), out) &&
			g.isBetweenWalls(search, labels, r3.Add(from, r3.Scale(channelDepth*g.seam/2, w.in)), out)
	})
	found := channels{}
	for i, e := range boundary {
		if isLip[i] {
			found[e.corner] = true
		}
	}
	return found, err
}

// isBetweenWalls reports whether a point has a wet side on either hand, as far
// apart as the walls of a channel.
func (g *graph) isBetweenWalls(search *facetree.Search, labels []label, p, across r3.Vec) bool {
	width := 0.0
	for _, dir := range [2]r3.Vec{across, r3.Scale(-1, across)} {
		hit := search.First(p, dir, widestChannel*g.seam-width)
		if hit.Face < 0 || labels[g.sideMet(hit.Face, dir)] != sea {
			return false
		}
		width += hit.Distance
	}
	return width >= narrowestChannel*g.seam
}

// border reports whether most of a loop is the lips of a channel.
func (c channels) border(vertices []r3.Vec, loop []edge) bool {
	var lips []edge
	for _, e := range loop {
		if c[e.corner] {
			lips = append(lips, e)
		}
	}
	return len(lips) > 0 && girth(vertices, lips) > girth(vertices, loop)/2
}

// coversChannel reports whether a lid that lies on the walls of a channel also
// spans the channel itself.
func (g *graph) coversChannel(search *facetree.Search, labels []label, lid []mesh.Face) bool {
	depth := channelDepth * g.seam
	for p, outward := range g.clearPoints(search, labels, lid, narrowestChannel*g.seam/4) {
		if search.First(p, outward, depth).Face >= 0 || search.First(p, r3.Scale(-1, outward), depth).Face >= 0 {
			continue
		}
		for _, dir := range levelRays {
			if g.isBetweenWalls(search, labels, r3.Add(p, r3.Scale(depth, outward)), dir) {
				return true
			}
		}
	}
	return false
}
