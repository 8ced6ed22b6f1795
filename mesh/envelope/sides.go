package envelope

import (
	"context"
	"iter"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/bulk"
)

// side is one of the two sides of a face: 2 × the face for the one from which
// it is wound anticlockwise, and one more for its back.
type side = int32

const noSide side = -1

// graph links each side to those that look on the same air across its edges.
type graph struct {
	*soup
	// across holds the side met by swinging round each edge of each side, at
	// 3 × the side plus the corner's place in its face.
	across []side
	// oneWay holds the links that are not returned, by the side that they reach.
	oneWay buckets
}

// slot returns the place in across for an edge on the front or back of its face.
func slot(corner, back int32) int32 { return 3*(2*(corner/3)+back) + corner%3 }

// cornerOf is the inverse of slot.
func cornerOf(slot int32) int32 { return slot/6*3 + slot%3 }

func link(ctx context.Context, s *soup) (*graph, error) {
	g := &graph{soup: s, across: bulk.Make[side](6 * len(s.Faces))}
	if err := g.linkEdges(ctx); err != nil {
		return nil, err
	}
	if err := g.linkCracks(ctx); err != nil {
		return nil, err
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

// neighbours gives the sides linked to s, each with the corner of the edge
// between them.
func (g *graph) neighbours(s side) iter.Seq2[side, int32] {
	return func(yield func(side, int32) bool) {
		for slot := 3 * s; slot < 3*s+3; slot++ {
			if to := g.across[slot]; to != noSide && !yield(to, cornerOf(slot)) {
				return
			}
		}
		for _, slot := range g.oneWay.of(s) {
			if !yield(slot/3, cornerOf(slot)) {
				return
			}
		}
	}
}

// seen returns a side's triangle, wound anticlockwise as seen from its air.
func (g *graph) seen(s side) r3.Triangle {
	t := g.Triangle(int(s / 2))
	if s&1 == 1 {
		t[1], t[2] = t[2], t[1]
	}
	return t
}

func (g *graph) areaOf(s side) float64 { return norm(areaVector(g.Triangle(int(s / 2)))) }

// joined partitions the sides by those links for which alike holds.
func (g *graph) joined(alike func(a, b side) bool) sets {
	parts := newSets(g.sides())
	for slot, to := range g.across {
		if from := side(slot / 3); to != noSide && alike(from, to) {
			parts.join(from, to)
		}
	}
	return parts
}
