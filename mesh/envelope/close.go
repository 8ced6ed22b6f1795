package envelope

import (
	"context"
	"iter"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/bulk"
	"github.com/plimsoll-hull/plimsoll/internal/facetree"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// The slenderness of a loop is its half perimeter squared over its area: π for
// a circle, 4 for a square, and over 5 for any triangle.
const (
	slenderSlit     = (slitAspect + 1.0) * (slitAspect + 1.0) / slitAspect
	slenderJunction = 5
	// How many points of a lid are tried for a clear way through.
	leastLidPoints, mostLidPoints = 16, 200
)

// gapKind is what a gap in the skin turns out to be.
type gapKind uint8

const (
	passage gapKind = iota // the sea can pass through
	slit                   // a slit, or a corner where slits meet
	blind                  // faces of the input or solid material fill it
)

// closure is the skin that a labelling gives, with the gaps in it closed.
type closure struct {
	wet      []side      // for each face of the skin proper, its side on the sea
	skin     []mesh.Face // those faces, wound towards the sea
	stitches []mesh.Face
	stitched [][]edge // the runs of edges that they close, where wider than a weld
	slits    tally
	gaps     []gap
	kinds    []gapKind
}

// close keeps the faces with the sea on one side only, stitches the slits between
// them, and puts a lid on each loop that is left.
func (g *graph) close(ctx context.Context, labels []label, waysIn map[side]bool) (*closure, error) {
	c := &closure{skin: bulk.Make[mesh.Face](len(g.Faces))[:0], wet: bulk.Make[side](len(g.Faces))[:0]}
	for i, f := range g.Faces {
		switch front, back := labels[2*i] == sea, labels[2*i+1] == sea; {
		case collapsed(f):
		case front && !back:
			c.skin, c.wet = append(c.skin, f), append(c.wet, side(2*i))
		case back && !front:
			c.skin, c.wet = append(c.skin, mesh.Face{f[0], f[2], f[1]}), append(c.wet, side(2*i+1))
		}
	}
	boundary := boundaryOf(c.skin, len(g.Vertices))
	lips, err := g.findChannels(ctx, labels, c, boundary)
	if err != nil {
		return nil, err
	}
	search, proven := &facetree.Search{Tree: g.tree}, map[int32]bool{}
	for _, e := range boundary {
		if slot := c.wetSlot(e.corner); waysIn[g.across[slot]] && g.isWalled(search, labels, slot) {
			lips[e.corner], proven[e.corner] = 2*g.weld, true
		}
	}
	z := newStitcher(g.Vertices, boundary, lips, g.scale)
	if err := z.closeSlits(ctx); err != nil {
		return nil, err
	}
	c.stitched = z.stitchedRuns()
	loops, closed := z.loops()
	c.stitches, c.slits, c.gaps, c.kinds = z.stitches, z.tally(), make([]gap, len(loops)), make([]gapKind, len(loops))
	where := func(i int) r3.Vec { return g.Vertices[loops[i][0].from] }
	return c, searchEach(ctx, g.tree, len(loops), where, func(search *facetree.Search, i int) {
		if k := slices.IndexFunc(loops[i], func(e edge) bool { return proven[e.corner] }); k >= 0 {
			c.gaps[i] = gap{loop: loops[i], lid: ruledLid(g.Vertices, loops[i], g.beam), within: []side{g.across[c.wetSlot(loops[i][k].corner)]}, walled: true}
			return
		}
		ragged := slices.ContainsFunc(loops[i], func(e edge) bool {
			next := g.across[c.wetSlot(e.corner)]
			return next != noSide && labels[next] == sea && g.isPiece(next/2)
		})
		c.gaps[i], c.kinds[i] = g.judge(search, labels, loops[i], signs{closed[i], ragged, lips.border(g.Vertices, loops[i])})
	})
}

// signs is what is known of a loop besides its shape.
type signs struct {
	closed  float64 // the width of the widest slit that runs into it
	ragged  bool    // whether it is what is left of a joint, with the sea on both hands of some edge
	channel bool    // whether it is the mouth of a channel
}

// judge puts a lid on a loop and decides what it is.
func (g *graph) judge(search *facetree.Search, labels []label, loop []edge, is signs) (gap, gapKind) {
	tight := gap{loop: loop, lid: tightLid(g.Vertices, loop)}
	width, slenderness := g.shapeOf(tight)
	if width <= g.weld {
		return tight, slit
	}
	room := g.seam / 2
	if !g.isClear(search, labels, tight.lid, room) {
		switch {
		case is.channel:
		case width >= g.seam && g.coversChannel(search, labels, tight.lid):
			width = narrowestChannel * g.seam
		case width >= g.seam:
			return tight, blind
		case slenderness >= slenderSlit, width <= slitBulge*is.closed/2, slenderness >= slenderJunction && (is.closed > 0 || is.ragged):
			return tight, slit
		}
		// A hole smaller than the seam, such as a drain, still lets water in.
		if room = width / 4; !g.isClear(search, labels, tight.lid, room) {
			return tight, blind
		}
	}
	ruled := gap{loop: loop, lid: ruledLid(g.Vertices, loop, g.beam)}
	found := blind
	for p, outward := range g.clearPoints(search, labels, ruled.lid, room/2) {
		// Through the top of a trunk in an open boat there is only sky to see.
		s := g.sighted(search, p, r3.Scale(-1, outward))
		if s == noSide {
			found = passage
			if outward.Z < -skyward { // from a hole in the bottom, her sides may be seen
				s = g.sighted(search, p, r3.Sub(levelRays[len(ruled.within)%len(levelRays)], r3.Scale(0.1, outward)))
			}
		}
		if s != noSide && labels[s] == dry {
			found, ruled.within = passage, append(ruled.within, s)
		}
	}
	return ruled, found
}

// shapeOf returns a gap's mean width, which for a round one is its radius, and
// its slenderness.
func (g *graph) shapeOf(p gap) (width, slenderness float64) {
	halfRound := girth(g.Vertices, p.loop) / 2
	area := g.areaOfFaces(p.lid)
	if area == 0 {
		return 0, math.Inf(1)
	}
	return area / halfRound, halfRound * halfRound / area
}

func (s *soup) areaOfFaces(faces []mesh.Face) float64 {
	return (&mesh.Mesh{Vertices: s.Vertices, Faces: faces}).Area()
}

// clearPoints gives points spread over a lid that stand in open air, with the
// given room between them and every face, each with the lid's normal there.
func (g *graph) clearPoints(search *facetree.Search, labels []label, lid []mesh.Face, room float64) iter.Seq2[r3.Vec, r3.Vec] {
	return func(yield func(p, outward r3.Vec) bool) {
		m := mesh.Mesh{Vertices: g.Vertices, Faces: lid}
		area := m.Area()
		step, covered, n := area/min(mostLidPoints, leastLidPoints+area/(room*room)), 0.0, 0.0
		for i := range lid {
			t := m.Triangle(i)
			normal := areaVector(t)
			for covered += geom.Norm(normal); covered >= step && step > 0; covered -= step {
				// The powers of the plastic number spread points evenly over a square.
				n++
				_, u := math.Modf(n * 0.7548776662466927)
				_, v := math.Modf(n * 0.5698402909980532)
				p := geom.Lerp(t[0], geom.Lerp(t[1], t[2], v), math.Sqrt(u))
				if g.hasRoom(search, p, room) && g.seesSea(search, labels, p, unit(normal)) && !yield(p, unit(normal)) {
					return
				}
			}
		}
	}
}

func (g *graph) isClear(search *facetree.Search, labels []label, lid []mesh.Face, room float64) bool {
	for range g.clearPoints(search, labels, lid, room) {
		return true
	}
	return false
}

func (g *graph) hasRoom(search *facetree.Search, p r3.Vec, room float64) bool {
	for _, face := range search.Near(p, room) {
		if distanceToTriangle(p, g.Triangle(int(face))) < room {
			return false
		}
	}
	return true
}

// seesSea tells a lid in the air from one that cuts through something solid,
// such as a mast that stands in a dry cockpit.
func (g *graph) seesSea(search *facetree.Search, labels []label, p, outward r3.Vec) bool {
	for _, aside := range steepRays[:4] {
		if g.sight(search, labels, p, r3.Add(outward, r3.Scale(0.7, aside))) == sea {
			return true
		}
	}
	return false
}

// wetSlot returns the slot in the graph for an edge of the skin, on its wet side.
func (c *closure) wetSlot(corner int32) int32 {
	wet, k := c.wet[corner/3], corner%3
	if wet&1 == 1 {
		k = 2 - k // as the face was turned
	}
	return 3*wet + k
}
