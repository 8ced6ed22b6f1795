package envelope

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/facetree"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// crackedPassages follows walls from the closed gaps once more, and this time across
// cracks as if they were shut. That is too weak to reopen a gap, but enough for a doubt.
// It returns the edges of those that lead to a room for people: see [outcome.roomsBehind].
func (o *outcome) crackedPassages(ctx context.Context) (leaks []mesh.Segment, err error) {
	if !o.cracked {
		return nil, nil
	}
	search, runs := &facetree.Search{Tree: o.tree}, slices.Clone(o.closure.stitched)
	for _, p := range o.shut {
		runs = append(runs, p.loop)
	}
	deadEnds := map[side]bool{}
	isUntried := func(slot int32) bool { return !deadEnds[o.across[slot]] }
	for _, run := range runs {
		in := o.crackedEntrance(search, run)
		if in.girth <= o.weld || !slices.ContainsFunc(in.slots, isUntried) {
			continue
		}
		t := o.newTrace(search, in)
		rooms := o.roomsBehind(search, in)
		t.overCracks = func(s side) bool { return o.isOnTheWayIn(search, s, rooms) }
		leadsIn, err := t.run(ctx)
		if err != nil {
			return nil, err
		}
		if leadsIn && o.isFloorOf(rooms, in, t.reached[len(t.reached)-1].side) {
			leaks = append(leaks, o.raised(in, t.spill)...)
			continue
		}
		for _, at := range t.reached {
			deadEnds[at.side] = true
		}
	}
	return leaks, nil
}

// roomsBehind returns the rooms that an entrance must not lead to: those with an opening
// or, in a hull that has none, the largest. That may be the inside of a solid, to which
// every crack leads, so it counts only behind an entrance that is plainly a pipe or a slot.
func (o *outcome) roomsBehind(search *facetree.Search, in entrance) []int32 {
	isWalled := func(slot int32) bool { return o.facesAWall(search, o.across[slot]) }
	if len(o.opened) > 0 || !slices.ContainsFunc(in.slots, isWalled) {
		return o.opened
	}
	var largest int32
	for i, r := range o.rooms.all {
		if r.volume > o.rooms.all[largest].volume {
			largest = int32(i)
		}
	}
	return []int32{largest}
}

// isFloorOf reports whether a side is in one of the rooms, and the sea outside an
// entrance goes as deep as it.
func (o *outcome) isFloorOf(rooms []int32, in entrance, s side) bool {
	return slices.Contains(rooms, o.rooms.of[s]) && o.reachesDown(in, o.lowestOf(s))
}

// isOnTheWayIn reports whether a side is neither the back of the skin, nor in the
// material of a wall or some other room than those given. A crack may have joined the
// walls of a slot to such a room.
func (o *outcome) isOnTheWayIn(search *facetree.Search, s side, rooms []int32) bool {
	room := o.rooms.of[s]
	return o.isDry(s^1) && (o.rooms.all[room].volume <= o.puddle || slices.Contains(rooms, room) || o.facesAWall(search, s))
}

// crackedEntrance gathers the edges of a run beyond which the surface goes on as a
// wall, dry on both sides. Beside a crack that may be a bulkhead, unless another faces it.
func (o *outcome) crackedEntrance(search *facetree.Search, run []edge) entrance {
	in := entrance{closed: true}
	for _, e := range run {
		slot := o.closure.wetSlot(e.corner)
		a, b := o.ends(cornerOf(slot))
		next, middle := o.across[slot], geom.Lerp(a, b, 0.5)
		if next == noSide || !o.isDry(next) || !o.isDry(next^1) {
			continue
		}
		if o.facesAWall(search, next) || !o.isInCrack(search, middle) && !o.isThinWall(search, slot) {
			in.slots, in.girth = append(in.slots, slot), in.girth+geom.Distance(a, b)
		}
	}
	// Panels that overlap at a crack also run into each other, but make no wedge.
	in.area, in.wedge = in.girth/2*o.seam, o.isWedge(in, o.soundLinks(search))
	return in
}

// facesAWall reports whether a side is one wall of a slot or a pipe: there is another
// close in front of it, and parallel, that is not the back of the skin.
func (o *outcome) facesAWall(search *facetree.Search, s side) bool {
	const parallel = 0.98 // the cosine of 11°
	from, normal := o.rayOrigin(s)
	hit := search.First(from, normal, widestChannel*o.seam)
	if hit.Face < 0 || hit.Distance <= o.weld {
		return false
	}
	wall := o.sideMet(hit.Face, normal)
	return o.isDry(wall^1) && r3.Dot(unit(areaVector(o.seen(wall))), normal) < -parallel
}
