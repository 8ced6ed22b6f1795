package envelope

import (
	"context"
	"iter"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/bulk"
	"github.com/plimsoll-hull/plimsoll/internal/facetree"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

// side is one of the two sides of a face: 2 × the face for the one from which
// it is wound anticlockwise, and one more for its back.
type side = int32

const noSide side = -1

// graph links each side to those that look on the same air across its edges.
type graph struct {
	*soup
	areas []float64 // by face
	// across holds the side met by turning round each edge of each side, at
	// 3 × the side plus the corner's place in its face.
	across []side
	// oneWay holds the links that are not returned, by the side that they reach.
	oneWay buckets
	// loose marks, as across is laid out, the links that may lead through a crack.
	loose []bool
	// lips holds the corners whose edges touch no other face, and those of extensions.
	lips    []int32
	lipTree *facetree.Tree
	// cracked tells whether any of them has another edge or a face just beyond it.
	cracked bool
}

// slot returns the place in across for an edge on the front or back of its face.
func slot(corner, back int32) int32 { return 3*(2*(corner/3)+back) + corner%3 }

// cornerOf is the inverse of slot.
func cornerOf(slot int32) int32 { return slot/6*3 + slot%3 }

func link(ctx context.Context, s *soup) (*graph, error) {
	g := &graph{soup: s, across: bulk.Make[side](6 * len(s.Faces)), loose: bulk.Make[bool](6 * len(s.Faces))}
	g.areas = bulk.Make[float64](len(s.Faces))
	if err := forEach(ctx, len(s.Faces), lightBatch, func(i int) { g.areas[i] = geom.Norm(areaVector(s.Triangle(i))) }); err != nil {
		return nil, err
	}
	doubtful, err := g.linkEdges(ctx)
	if err != nil {
		return nil, err
	}
	if err := g.linkCracks(ctx); err != nil {
		return nil, err
	}
	if !g.cracked {
		for slot, loose := range g.loose {
			g.loose[slot] = loose && doubtful[slot/6]
		}
	}
	g.oneWay = newBuckets(len(g.across), g.sides(), func(slot int32) int32 {
		to, from := g.across[slot], slot/3
		if to == noSide || g.across[3*to] == from || g.across[3*to+1] == from || g.across[3*to+2] == from {
			return noSide
		}
		return to
	})
	return g, ctx.Err()
}

func (g *graph) sides() int { return 2 * len(g.Faces) }

// neighbours gives the sides linked to s, each with the slot of the link.
func (g *graph) neighbours(s side) iter.Seq2[side, int32] {
	return func(yield func(side, int32) bool) {
		for slot := 3 * s; slot < 3*s+3; slot++ {
			if to := g.across[slot]; to != noSide && !yield(to, slot) {
				return
			}
		}
		for _, slot := range g.oneWay.of(s) {
			if !yield(slot/3, slot) {
				return
			}
		}
	}
}

// heightsOf returns those of the ends of a link's edge.
func (g *graph) heightsOf(slot int32) (a, b float64) {
	corner := cornerOf(slot)
	return g.pointAt(corner).Z, g.pointAt(nextCorner(corner)).Z
}

// seen returns a side's triangle, wound anticlockwise as seen from its air.
func (g *graph) seen(s side) r3.Triangle {
	t := g.Triangle(int(s / 2))
	if s&1 == 1 {
		t[1], t[2] = t[2], t[1]
	}
	return t
}

func (g *graph) areaOf(s side) float64 { return g.areas[s/2] }

// joined partitions the sides by those links for which alike holds.
func (g *graph) joined(alike func(a, b side, loose bool) bool) sets {
	parts := newSets(g.sides())
	for slot, to := range g.across {
		if from := side(slot / 3); to != noSide && alike(from, to, g.loose[slot]) {
			parts.join(from, to)
		}
	}
	return parts
}

// parts is a partition of some of the sides.
type parts struct {
	of    []int32 // by side
	sides buckets // by part; empty for a part whose sides were left out
	count int
}

// partsOf uses up a forest, and lists those of its sides for which keep holds.
func partsOf(forest sets, keep func(side) bool) parts {
	of, count := forest.number()
	return parts{of, newBuckets(len(of), count, func(s side) int32 {
		if !keep(s) {
			return -1
		}
		return of[s]
	}), count}
}

// lists returns the sides of each part for which keep holds.
func (p parts) lists(keep func(sides []side) bool) (lists [][]side) {
	for i := range int32(p.count) {
		if sides := p.sides.of(i); len(sides) > 0 && keep(sides) {
			lists = append(lists, sides)
		}
	}
	return lists
}

// largePart is the area, in square seams, from which a set of sides is more than
// a fragment that may lie in a crack, and is worth casting rays from.
const largePart = 16

func (g *graph) isLarge(sides []side) bool {
	area := 0.0
	for _, s := range sides {
		if area += g.areaOf(s); area > largePart*g.seam*g.seam {
			return true
		}
	}
	return false
}

// spreadOver gives n of the sides, evenly spread over their area, and perhaps
// some of them more than once.
func (g *graph) spreadOver(sides []side, n int) iter.Seq2[int, side] {
	return func(yield func(int, side) bool) {
		var area, covered float64
		for _, s := range sides {
			area += g.areaOf(s)
		}
		i := 0
		for _, s := range sides {
			for covered += g.areaOf(s); (float64(i)+0.5)*area < float64(n)*covered; i++ {
				if !yield(i, s) {
					return
				}
			}
		}
	}
}
