package envelope

import (
	"context"
	"math"
	"sync/atomic"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/facetree"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

const (
	// alongside is the least cosine between two lips of one crack.
	alongside = 0.7
	// rivalLips is how many times as far as the nearest lip another may be and
	// still belong to the same joint.
	rivalLips = 3
	// searchGrowth is the step by which the search for a lip widens.
	searchGrowth = 8
)

// freeEdges is a set of free edges, searchable for those that face each other across
// a crack.
type freeEdges struct {
	*soup
	corners []int32
	patchOf []int32 // by face: its part of the mesh that ordinary edges join
	tree    *facetree.Tree
}

// findFreeEdges gathers the edges without a twin for which isFree holds.
func (s *soup) findFreeEdges(ctx context.Context, isFree func(corner int32) bool) (l *freeEdges, err error) {
	l = &freeEdges{soup: s}
	for c, twin := range s.twin {
		if twin < 0 && isFree(int32(c)) {
			l.corners = append(l.corners, int32(c))
		}
	}
	if len(l.corners) > 0 {
		patches := newSets(len(s.Faces))
		for c, twin := range s.twin {
			if int(twin) > c {
				patches.join(int32(c/3), twin/3)
			}
		}
		l.patchOf, _ = patches.number()
	}
	l.tree, err = s.edgeTree(ctx, l.corners)
	return l, err
}

func (s *soup) edgeTree(ctx context.Context, corners []int32) (*facetree.Tree, error) {
	faces := make([]mesh.Face, len(corners))
	for i, c := range corners {
		faces[i] = mesh.Face{s.vertexAt(c), s.vertexAt(nextCorner(c)), s.vertexAt(nextCorner(c))}
	}
	return facetree.New(ctx, mesh.Mesh{Vertices: s.Vertices, Faces: faces}, nil)
}

// findLips gathers the edges at which the input stops, before any is linked across a crack.
func (g *graph) findLips(ctx context.Context) (err error) {
	for c, twin := range g.twin {
		if c := int32(c); g.isExtension(c/3) || twin < 0 && g.across[slot(c, 0)] == noSide && g.gaping[g.uncut(c/3)] > 0 {
			g.lips = append(g.lips, c)
		}
	}
	g.lipTree, err = g.edgeTree(ctx, g.lips)
	return err
}

func (l *freeEdges) placeOf(i int) r3.Vec { return l.pointAt(l.corners[i]) }

// beside returns the point of the edge at other that is abreast of the pivot of
// the sort at own, if it runs beside it and is not just the far edge of its patch.
func (l *freeEdges) beside(w *radialSort, own, other int32) (r3.Vec, bool) {
	a, b := l.ends(other)
	t := along(w.pivot, a, b)
	if own == other || t < 0 || t > 1 || math.Abs(r3.Dot(r3.Sub(b, a), w.axis)) < alongside*geom.Distance(a, b) {
		return r3.Vec{}, false
	}
	at := geom.Lerp(a, b, t)
	return at, l.patchOf[own/3] != l.patchOf[other/3] || r3.Dot(r3.Sub(at, w.pivot), w.in) <= l.touch
}

// nearest returns the nearest edge beside the one at own and how far off it is,
// or -1 and a seam if there is none within that.
func (l *freeEdges) nearest(search *facetree.Search, w *radialSort, own int32) (mate int32, gap float64) {
	mate = -1
	for radius := l.seam / searchGrowth / searchGrowth; radius <= l.seam && mate < 0; radius *= searchGrowth {
		gap = radius
		for _, i := range search.Near(w.pivot, radius) {
			if at, ok := l.beside(w, own, l.corners[i]); ok && geom.Distance(at, w.pivot) < gap {
				mate, gap = l.corners[i], geom.Distance(at, w.pivot)
			}
		}
	}
	return mate, gap
}

// linkCracks links each free edge to the nearest others that run beside it
// within a seam, as if the crack between them were shut.
func (g *graph) linkCracks(ctx context.Context) error {
	if err := g.findLips(ctx); err != nil {
		return err
	}
	l, err := g.findFreeEdges(ctx, func(c int32) bool {
		return g.across[slot(c, 0)] == noSide && !g.isExtension(c/3) && widthOf(g.Triangle(int(c/3))) > 2*linkReach*g.touch
	})
	if err != nil {
		return err
	}
	var cracked atomic.Bool
	err = searchEach(ctx, l.tree, len(l.corners), l.placeOf, func(search *facetree.Search, i int) {
		own := l.corners[i]
		w := g.radialSortAt(own)
		mate, gap := l.nearest(search, &w, own)
		if mate < 0 {
			return
		}
		if gap > hairline*g.touch && g.gaping[g.uncut(own/3)] > 0 {
			cracked.Store(true)
		}
		joint := min(rivalLips*gap+g.touch, g.seam)
		for _, k := range search.Near(w.pivot, joint) {
			other := l.corners[k]
			at, ok := l.beside(&w, own, other)
			d, out := geom.Distance(at, w.pivot), g.inward(other)
			// A further lip whose face comes back this way is the far edge of a strip.
			if ok && d <= joint && (other == mate || r3.Dot(out, r3.Sub(w.pivot, at)) < alongside*d) {
				w.add(other/3, g.Triangle(int(other/3)), out, r3.Add(at, r3.Scale(2*joint, out)))
			}
		}
		g.setLinks(own, &w, false)
	})
	g.cracked = cracked.Load() || g.isExtension(int32(len(g.Faces)-1))
	return err
}
