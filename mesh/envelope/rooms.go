package envelope

import (
	"cmp"
	"context"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/facetree"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

// A large part casts sightRays rays, and joins each other part that more than
// sightHits of them hit, which is more than a crack lets through.
const sightRays, sightHits = 32, 3

// room is a dry space: a basin, the inside of a hull, a void, or the inside of
// a solid.
type room struct {
	volume float64
	gaps   []int // those of the closure that border it
}

// rooms parts the dry sides by the space that they look on.
type rooms struct {
	parts  // a wet side has a part too, whose room is empty
	all    []room
	volume float64 // of them all
}

// behind returns the dry side that water meets once past an edge of the skin:
// the next along the surface, or else the back of the skin itself.
func (l *labelling) behind(c *closure, corner int32) side {
	lip := c.wetSlot(corner)
	if next := l.across[lip]; next != noSide && l.labels[next] == dry {
		return next
	}
	return lip/3 ^ 1
}

// findRooms joins the dry sides that firm links connect, and then those that are
// in sight of each other. Air that gets through a crack does not join rooms.
func (l *labelling) findRooms(ctx context.Context, c *closure) (*rooms, error) {
	forest := l.joined(func(a, b side, loose bool) bool { return l.labels[a] == l.labels[b] && (!loose || l.labels[a] == sea) })
	for corner, twin := range l.twin {
		// Air goes round the free edge of a thwart or a bulkhead.
		front := side(corner / 3 * 2)
		if twin == alone && l.isDry(front) && l.isDry(front+1) && l.across[slot(int32(corner), 0)] == noSide && !l.touched[front/2] {
			forest.join(front, front+1)
		}
	}
	firm := partsOf(slices.Clone(forest), l.isDry)
	large := firm.lists(l.isLarge)
	l.attachFragments(forest, large)
	if err := l.joinBySight(ctx, forest, large); err != nil {
		return nil, err
	}
	for _, p := range c.gaps {
		for _, s := range p.within {
			forest.join(p.within[0], s)
		}
	}
	r := &rooms{parts: partsOf(forest, l.isDry)}
	r.all = make([]room, r.count)
	for i, p := range c.gaps {
		at := &r.all[l.roomBehind(c, r, p)]
		at.gaps = append(at.gaps, i)
	}
	for i := range r.all {
		r.all[i].volume = l.volumeOf(r.sides.of(int32(i)), c, r.all[i].gaps)
		r.volume += r.all[i].volume
	}
	return r, nil
}

func (l *labelling) isDry(s side) bool { return l.labels[s] == dry }

// attachFragments joins each small dry part to the nearest large one along the
// links, and to no other. Those that lead to none are joined to each other.
func (l *labelling) attachFragments(forest sets, large [][]side) {
	taken := make([]bool, l.sides())
	for _, sides := range large {
		for _, s := range sides {
			taken[s] = true
		}
	}
	isFragment := func(s side) bool { return l.isDry(s) && !taken[s] }
	var front []side
	rooted := slices.Clone(taken) // by the first side of a part
	spread := func(s side) {
		for other := range l.neighbours(s) {
			if !isFragment(other) {
				continue
			}
			if root := forest.find(other); !rooted[root] {
				rooted[root] = true
				forest.join(s, other)
			}
			taken[other], front = true, append(front, other)
		}
	}
	for slot, to := range l.across {
		if s := side(slot / 3); l.loose[slot] && taken[s] != taken[to] {
			front = append(front, s, to)
		}
	}
	front = slices.DeleteFunc(front, func(s side) bool { return !taken[s] })
	for i := 0; i < len(front); i++ {
		spread(front[i])
	}
	for slot, to := range l.across {
		if s := side(slot / 3); l.loose[slot] && isFragment(s) && isFragment(to) {
			forest.join(s, to)
		}
	}
}

// joinBySight joins each large part to those that it sees a fair share of. It
// looks twice, since what it sees may at first be in many parts.
func (l *labelling) joinBySight(ctx context.Context, forest sets, large [][]side) error {
	seen := make([][]side, len(large))
	err := l.searchLists(ctx, large, func(search *facetree.Search, i int) {
		for from, dir := range l.raysFrom(large[i], sightRays) {
			if hit := l.sighted(search, from, dir); hit != noSide && l.isDry(hit) {
				seen[i] = append(seen[i], hit)
			}
		}
	})
	for range 2 {
		for i, hits := range seen {
			for k, s := range hits {
				hits[k] = forest.find(s)
			}
			slices.Sort(hits)
			for k := sightHits; k < len(hits); k++ {
				if hits[k] == hits[k-sightHits] {
					forest.join(large[i][0], hits[k])
				}
			}
			// One that is shut in belongs with some of what is round it.
			if len(hits) == sightRays {
				forest.join(large[i][0], hits[len(hits)/2])
			}
		}
	}
	return err
}

// roomBehind returns the room that is seen through a gap, or else the one that
// its longest edge leads to.
func (l *labelling) roomBehind(c *closure, r *rooms, p gap) int32 {
	if len(p.within) > 0 {
		return r.of[p.within[0]]
	}
	length := func(e edge) float64 { return geom.Distance(l.Vertices[e.from], l.Vertices[e.to]) }
	longest := slices.MaxFunc(p.loop, func(a, b edge) int { return cmp.Compare(length(a), length(b)) })
	return r.of[l.behind(c, longest.corner)]
}

// volumeOf returns the air that the sides and the lids of the gaps enclose. It
// is taken about their middle, so that unsewn cracks make little difference.
func (g *graph) volumeOf(sides []side, c *closure, gaps []int) float64 {
	var apex r3.Vec
	var area, volume float64
	for _, s := range sides {
		a := g.areaOf(s)
		apex, area = r3.Add(apex, r3.Scale(a, g.centreOf(int(s/2)))), area+a
	}
	if area == 0 {
		return 0
	}
	apex = r3.Scale(1/area, apex)
	for _, s := range sides {
		volume -= cone(g.seen(s), apex)
	}
	for _, i := range gaps {
		for _, f := range c.gaps[i].lid {
			volume += cone(r3.Triangle{g.Vertices[f[0]], g.Vertices[f[1]], g.Vertices[f[2]]}, apex)
		}
	}
	return volume
}
