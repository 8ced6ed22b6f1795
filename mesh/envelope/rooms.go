package envelope

import (
	"cmp"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
)

// room is a dry space: a basin, the inside of a hull, a void, or the inside of
// a solid.
type room struct {
	volume float64
	gaps   []int // those of the closure that border it
}

// rooms parts the dry sides by the space that they look on.
type rooms struct {
	all    []room
	of     []int32 // by side; a wet side has a number too, whose room is empty
	sides  buckets // by room
	volume float64 // of them all
}

// behind returns the dry side that water meets once past an edge of the skin:
// the next along the surface, or else the back of the skin itself.
func (l *labelling) behind(c *closure, corner int32) side {
	lip := c.lip(corner)
	if next := l.across[lip]; next != noSide && l.labels[next] == dry {
		return next
	}
	return lip/3 ^ 1
}

func (l *labelling) findRooms(c *closure) *rooms {
	parts := l.joined(func(a, b side) bool { return l.labels[a] == l.labels[b] })
	for slot, to := range l.across {
		// Air goes round the free edge of a thwart or a bulkhead.
		if s := side(slot / 3); to == noSide && l.labels[s] == dry && l.labels[s^1] == dry && l.isFree(cornerOf(int32(slot))) {
			parts.join(s, s^1)
		}
	}
	for _, p := range c.gaps {
		for _, s := range p.within {
			parts.join(p.within[0], s)
		}
	}
	for _, m := range c.mates {
		// Skin that is sewn together has one space at its back, if it has no other.
		if a, b := c.lip(m[0]), c.lip(m[1]); l.across[a] == noSide && l.across[b] == noSide && l.isFree(cornerOf(a)) && l.isFree(cornerOf(b)) {
			parts.join(a/3^1, b/3^1)
		}
	}
	r := &rooms{}
	var count int
	r.of, count = parts.number()
	r.all = make([]room, count)
	r.sides = newBuckets(l.sides(), count, func(s side) int32 {
		if l.labels[s] != dry {
			return -1
		}
		return r.of[s]
	})
	for i, p := range c.gaps {
		at := &r.all[l.roomBehind(c, r, p)]
		at.gaps = append(at.gaps, i)
	}
	for i := range r.all {
		r.all[i].volume = l.volumeOf(r.sides.of(int32(i)), c, r.all[i].gaps)
		r.volume += r.all[i].volume
	}
	return r
}

// isFree reports whether an unlinked edge really borders on nothing, and is not
// just that of a sliver too thin to link.
func (g *graph) isFree(corner int32) bool {
	return g.twin[corner] == alone && !g.touched[corner/3] || widthOf(g.Triangle(int(corner/3))) > g.weld
}

// roomBehind returns the room that is seen through a gap, or else the one that
// its longest edge leads to.
func (l *labelling) roomBehind(c *closure, r *rooms, p gap) int32 {
	if len(p.within) > 0 {
		return r.of[p.within[0]]
	}
	length := func(e edge) float64 { return distance(l.Vertices[e.from], l.Vertices[e.to]) }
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

// islandShare is the share of the dry area round it below which a patch of sea
// is a glimpse of it through a hole, whatever is at its back.
const islandShare = 0.01

// dryIslands labels dry the patches of sea that lie within a dry space, where
// rays have found a way out through a hole or a missing transom.
func (l *labelling) dryIslands() {
	of, count := l.joined(func(a, b side) bool { return l.labels[a] == l.labels[b] }).number()
	type patch struct{ area, skin, around float64 }
	patches := make([]patch, count)
	for s, p := range of {
		a := l.areaOf(side(s))
		if patches[p].area += a; l.labels[s^1] == dry {
			patches[p].skin += a
		}
	}
	for s, p := range of {
		if l.labels[s] != sea {
			continue
		}
		for other := range l.neighbours(side(s)) {
			if l.labels[other] == dry {
				patches[p].around = max(patches[p].around, patches[of[other]].area)
			}
		}
	}
	for s, p := range of {
		if p := patches[p]; p.area < islandShare*p.around || p.area < p.around && p.skin < islandShare*p.area {
			l.labels[s] = dry
		}
	}
}
