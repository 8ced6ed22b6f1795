package envelope

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/facetree"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// An entrance is a place where the skin ends but the surface goes on, so that the
// sea could follow it: the mouth of a pipe or a slot, or the gap between two
// bodies. It is made of the walled edges of a gap, or of a slit that was stitched.
type entrance struct {
	slots  []int32 // of its edges, on their wet sides
	girth  float64
	area   float64
	height float64
	closed bool // whether it has been taken for no way in
	wedge  bool // whether it is where two bodies that cut each other come apart
	wide   bool // whether it is the mouth of a recess, which is drained instead
}

// openPassages lets water follow the walls from each entrance. One that leads to
// a dry space is kept open from then on, at the point where the water would spill
// in. One that was open and leads to none is given to the sea. It returns the
// edges of those that were closed in error, raised to that point, and reports
// whether anything changed.
func (l *labelling) openPassages(ctx context.Context, c *closure, r *rooms) (leaks []mesh.Segment, changed bool, err error) {
	search := &facetree.Search{Tree: l.tree}
	var wetted []side
	deadEnds := map[side]bool{}
	for _, in := range l.entrances(search, c, r) {
		if in.closed && deadEnds[l.across[in.slots[0]]] {
			continue
		}
		t := l.newTrace(search, in)
		leadsIn, err := t.run(ctx)
		switch {
		case err != nil:
			return nil, false, err
		case !leadsIn && in.closed:
			for _, at := range t.reached {
				deadEnds[at.side] = true
			}
		case !leadsIn:
			wetted = append(wetted, t.sidesBelow(math.Inf(1))...)
		case in.wide, in.closed && !l.isOutside(search, in, t.deepest):
		default:
			passage := t.sidesBelow(t.spill)
			wetted = append(wetted, passage...)
			if fresh := l.keepOpen(in, passage); in.closed {
				changed, leaks = changed || fresh, append(leaks, l.raised(in, t.spill)...)
			}
		}
	}
	setAll(l.labels, wetted, sea)
	setAll(l.seeds, wetted, sea)
	return leaks, changed || len(wetted) > 0, nil
}

// raised returns the edges of an entrance, with no point below a level.
func (l *labelling) raised(in entrance, level float64) (edges []mesh.Segment) {
	for _, slot := range in.slots {
		a, b := l.ends(cornerOf(slot))
		a.Z, b.Z = max(a.Z, level), max(b.Z, level)
		edges = append(edges, mesh.Segment{a, b})
	}
	return edges
}

// keepOpen marks the sides beyond an entrance and its passage, and reports
// whether any was not marked before.
func (l *labelling) keepOpen(in entrance, passage []side) bool {
	before := len(l.waysIn)
	for _, slot := range in.slots {
		l.waysIn[l.across[slot]] = true
	}
	for _, s := range passage {
		for other := range l.neighbours(s) {
			l.waysIn[other] = true
		}
	}
	return len(l.waysIn) > before
}

// entrances returns those of a closure, but for the mouths of the boat herself.
func (l *labelling) entrances(search *facetree.Search, c *closure, r *rooms) (all []entrance) {
	for _, run := range c.stitched {
		run = slices.DeleteFunc(slices.Clone(run), func(e edge) bool { return l.isThinWall(search, c.wetSlot(e.corner)) })
		if in := l.entranceOn(search, c, run); in.girth > l.weld {
			in.closed, in.area, in.wedge = true, in.girth/2*l.seam, l.isWedge(in, anyLink)
			all = append(all, in)
		}
	}
	for i, p := range c.gaps {
		behind, area := r.all[l.roomBehind(c, r, p)], geom.Norm(facing(l.Vertices, p.loop))
		closed := c.kinds[i] != passage || !l.floods(p, behind, r)
		wide := !closed && isWide(area, behind.volume)
		if width, _ := l.shapeOf(p); width <= l.weld/2 || wide && behind.volume >= recessShare*r.volume {
			continue
		}
		if in := l.entranceOn(search, c, p.loop); in.girth > girth(l.Vertices, p.loop)/2 {
			in.closed, in.wide, in.area = closed, wide, area
			all = append(all, in)
		}
	}
	return all
}

// entranceOn gathers those of the skin's edges that are walled.
func (l *labelling) entranceOn(search *facetree.Search, c *closure, edges []edge) (in entrance) {
	box := noBox()
	for _, e := range edges {
		slot, a, b := c.wetSlot(e.corner), l.Vertices[e.from], l.Vertices[e.to]
		if l.isWalled(search, l.labels, slot) {
			in.slots, in.girth, box = append(in.slots, slot), in.girth+geom.Distance(a, b), grown(grown(box, a), b)
		}
	}
	in.height = box.Max.Z - box.Min.Z
	return in
}

// isWalled reports whether the surface goes on, dry, beyond an edge of a wet side,
// with no crack near.
func (g *graph) isWalled(search *facetree.Search, labels []label, slot int32) bool {
	a, b := g.ends(cornerOf(slot))
	return g.across[slot] != noSide && labels[g.across[slot]] == dry && !g.isNearCrack(search, geom.Lerp(a, b, 0.5))
}

// isThinWall reports whether the skin at an edge is only a strip, such as the top
// of a bulkhead, with no wall opposite. A stitch there spans no gap.
func (g *graph) isThinWall(search *facetree.Search, slot int32) bool {
	w, out := g.radialSortAt(cornerOf(slot)), unit(areaVector(g.seen(slot/3)))
	above := r3.Add(w.pivot, r3.Scale(g.weld/2, out))
	return search.First(r3.Add(above, r3.Scale(g.weld, w.in)), out, widestChannel*g.seam).Face < 0 &&
		search.First(above, r3.Scale(-1, w.in), widestChannel*g.seam).Face < 0 &&
		search.First(above, w.in, g.seam).Face < 0 &&
		search.First(r3.Add(above, r3.Scale(g.seam+g.weld, w.in)), r3.Scale(-1, out), g.seam/2).Face < 0
}

// isWedge reports whether the walls of a slit run into each other at a sharp
// angle, as those of planks do that were meant to meet, at a link that counts.
func (l *labelling) isWedge(in entrance, counts func(link int32) bool) bool {
	const sharp = 0.996 // the cosine of 5°
	normal := func(s side) r3.Vec { return unit(areaVector(l.seen(s))) }
	seen := map[side]bool{}
	for _, slot := range in.slots {
		wall := normal(l.across[slot])
		for todo := []side{l.across[slot]}; len(todo) > 0; todo = todo[1:] {
			s := todo[0]
			if seen[s] || !l.isDry(s) || r3.Dot(normal(s), wall) < sharp {
				continue
			}
			seen[s] = true
			for other, link := range l.neighbours(s) {
				if l.isPiece(s/2) && l.isPiece(other/2) && r3.Dot(normal(s), normal(other)) < -sharp && counts(link) {
					return true
				}
				todo = append(todo, other)
			}
		}
	}
	return false
}

// isOutside reports whether the wet sides at an entrance are the outside of the
// boat. They must go on down to a depth, as the top of a mast in her cockpit does
// not, and out into the open by no crack, as a stray label within a wall does not.
func (l *labelling) isOutside(search *facetree.Search, in entrance, depth float64) bool {
	return l.reachesDown(in, depth) && l.wetPathFrom(in, l.soundLinks(search), func(s side) bool { return l.isExposed(search, s) })
}

// reachesDown reports whether wet sides lead from an entrance down to a depth.
func (l *labelling) reachesDown(in entrance, depth float64) bool {
	return l.wetPathFrom(in, anyLink, func(s side) bool { return l.lowestOf(s) <= depth+l.seam })
}

// wetPathFrom reports whether wet sides lead from an entrance to a goal.
func (l *labelling) wetPathFrom(in entrance, mayCross func(link int32) bool, isGoal func(side) bool) bool {
	var front queue[side]
	seen := map[side]bool{}
	for _, slot := range in.slots {
		front.push(l.lowestOf(slot/3), slot/3)
	}
	for !front.empty() {
		_, s := front.pop()
		if seen[s] {
			continue
		}
		if seen[s] = true; isGoal(s) {
			return true
		}
		for other, link := range l.neighbours(s) {
			if !seen[other] && l.labels[other] == sea && mayCross(link) {
				front.push(l.lowestOf(other), other)
			}
		}
	}
	return false
}
