package envelope

import (
	"context"
	"slices"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope/internal/facetree"
)

// crackedPassages follows walls from the closed gaps once more, and this time across
// cracks as if they were shut. That is too weak to reopen a gap, but enough for a doubt.
// It returns the edges of those that lead to a room which is open to the sky.
func (o *outcome) crackedPassages(ctx context.Context) (leaks []mesh.Segment, err error) {
	if !o.cracked {
		return nil, nil
	}
	search, runs := &facetree.Search{Tree: o.tree}, slices.Clone(o.closure.stitched)
	for i, p := range o.closure.gaps {
		if o.closure.fates[i] != passage {
			runs = append(runs, p.loop)
		}
	}
	deadEnds := map[side]bool{}
	for _, run := range runs {
		in := o.crackedEntrance(search, run)
		if in.girth <= 4*o.weld || deadEnds[o.across[in.slots[0]]] {
			continue
		}
		t := o.newTrace(search, in)
		t.overCracks = o.isOnTheWayIn
		leadsIn, err := t.run(ctx)
		if err != nil {
			return nil, err
		}
		if leadsIn && slices.Contains(o.opened, o.rooms.of[t.reached[len(t.reached)-1].side]) && o.reachesDown(in, t.deepest) {
			leaks = append(leaks, o.raised(in, t.spill)...)
			continue
		}
		for _, at := range t.reached {
			deadEnds[at.side] = true
		}
	}
	return leaks, nil
}

// isOnTheWayIn reports whether a side is neither the back of the skin, nor in the
// material of a wall or some other room without an opening.
func (o *outcome) isOnTheWayIn(s side) bool {
	room := o.rooms.of[s]
	return o.isDry(s^1) && (o.rooms.all[room].volume <= o.puddle || slices.Contains(o.opened, room))
}

// crackedEntrance gathers the edges of a run beyond which the surface goes on as a
// wall, dry on both sides, and that are not themselves the lips of a crack.
func (o *outcome) crackedEntrance(search *facetree.Search, run []edge) entrance {
	in := entrance{closed: true}
	for _, e := range run {
		slot := o.closure.wetSlot(e.corner)
		a, b := o.ends(cornerOf(slot))
		if next := o.across[slot]; next != noSide && o.isDry(next) && o.isDry(next^1) && !o.isInCrack(search, geom.Lerp(a, b, 0.5)) && !o.isThinWall(search, slot) {
			in.slots, in.girth = append(in.slots, slot), in.girth+geom.Distance(a, b)
		}
	}
	in.area, in.wedge = in.girth/2*o.seam, o.isWedge(in)
	return in
}
