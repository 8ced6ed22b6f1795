package envelope

import (
	"context"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/facetree"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// A channel is a slot between two wet walls, such as a daggerboard trunk. It may
// be narrower than the seam, but it was drawn on purpose, and is never sewn shut.
// Its sizes are in seams.
const (
	channelDepth                    = 3
	narrowestChannel, widestChannel = 0.2, 1.5
)

// channels holds the skin's corners whose edges are the lips of a channel, each
// with its width. No gap of over half that is stitched there.
type channels map[int32]float64

func (g *graph) findChannels(ctx context.Context, labels []label, c *closure, boundary []edge) (channels, error) {
	widths := make([]float64, len(boundary))
	err := searchEach(ctx, g.tree, len(boundary), func(i int) r3.Vec { return g.Vertices[boundary[i].from] }, func(search *facetree.Search, i int) {
		lip := c.wetSlot(boundary[i].corner)
		w := g.radialSortAt(cornerOf(lip))
		out := unit(areaVector(g.seen(lip / 3)))
		widthAt := func(depth float64) float64 {
			hit := search.First(r3.Add(r3.Add(w.pivot, r3.Scale(depth*g.seam, w.in)), r3.Scale(g.weld, out)), out, widestChannel*g.seam)
			if hit.Face < 0 || labels[g.sideMet(hit.Face, out)] != sea {
				return 0
			}
			return hit.Distance + g.weld
		}
		deep, shallow := widthAt(channelDepth), widthAt(channelDepth/2.0)
		// A very narrow one must have parallel walls, as the crease beside a tube has not.
		if width := min(deep, shallow); width >= narrowestChannel*g.seam || !g.seamStated && math.Abs(deep-shallow) < g.weld/4 {
			widths[i] = width
		}
	})
	found := channels{}
	for i, e := range boundary {
		if widths[i] > 0 {
			found[e.corner] = widths[i]
		}
	}
	return found, err
}

// limit returns how wide a gap may be stitched at any of the edges, at most reach.
func (c channels) limit(reach float64, edges ...edge) float64 {
	for _, e := range edges {
		if width, ok := c[e.corner]; ok {
			reach = min(reach, width/2)
		}
	}
	return reach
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
		if c[e.corner] > 0 {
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
