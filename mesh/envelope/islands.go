package envelope

import (
	"context"
	"slices"

	"github.com/plimsoll-hull/plimsoll/internal/facetree"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

const (
	// A patch of sea may be a mistake if it has less than this share of the dry
	// area round it:
	islandShare   = 0.01 // a glimpse of the sea through a hole
	unseededShare = 0.1  // the top of a bench, which sees only the sky
	// A patch looks inboard if inboardSights of inboardRays rays show it.
	inboardRays, inboardSights = 16, 3
)

// dryIslands labels dry the patches of sea that lie within a dry space, where
// rays have found a way out through a hole or a missing transom.
func (l *labelling) dryIslands(ctx context.Context) error {
	patches := partsOf(l.joined(func(a, b side, _ bool) bool { return l.labels[a] == l.labels[b] }), func(s side) bool { return !l.isDry(s) })
	areas := make([]float64, patches.count)
	for s, p := range patches.of {
		areas[p] += l.areaOf(side(s))
	}
	seeded := func(sides []side) bool {
		return slices.ContainsFunc(sides, func(s side) bool { return l.seeds[s] == sea })
	}
	islands := patches.lists(func(sides []side) bool {
		var around, skin float64
		for _, s := range sides {
			if l.isDry(s ^ 1) {
				skin += l.areaOf(s)
			}
			for other := range l.neighbours(s) {
				if l.isDry(other) {
					around = max(around, areas[patches.of[other]])
				}
			}
		}
		// However large, the inside of a sheet hull has the sea at its back.
		area := areas[patches.of[sides[0]]]
		return area < islandShare*around || area < unseededShare*around && !seeded(sides) || area < around && skin < islandShare*area
	})
	return l.relabel(ctx, islands, dry, func(search *facetree.Search, sides []side) bool {
		// The outside of a rolled gunwale is also an island, but looks outboard.
		inboard := 0
		for from, dir := range l.raysFrom(sides, inboardRays) {
			if hit := l.sighted(search, from, dir); hit != noSide && (l.isDry(hit) || patches.of[hit] == patches.of[sides[0]]) {
				inboard++
			}
		}
		return inboard >= inboardSights || !seeded(sides)
	})
}

// relabel gives a label to each list of sides that passes a test. All are tested
// before any is changed.
func (l *labelling) relabel(ctx context.Context, lists [][]side, to label, test func(*facetree.Search, []side) bool) error {
	passed := make([]bool, len(lists))
	err := l.searchLists(ctx, lists, func(search *facetree.Search, i int) { passed[i] = test(search, lists[i]) })
	for i, sides := range lists {
		if passed[i] {
			setAll(l.labels, sides, to)
		}
	}
	return err
}

// A nook opens on the sea if leastRaysToSea of nookRays rays see it.
const nookRays, leastRaysToSea = 16, 2

// wetNooks gives the sea each dry nook that borders it, opens on it, and is too
// small to be a room. It reports whether there was any.
func (l *labelling) wetNooks(ctx context.Context, c *closure, r *rooms) (changed bool, err error) {
	var nooks [][]side
	tried := make([]bool, len(r.all))
	for i, p := range c.gaps {
		if c.kinds[i] == passage && r.all[l.roomBehind(c, r, p)].volume > l.puddle {
			continue
		}
		for _, e := range p.loop {
			next := l.across[c.wetSlot(e.corner)]
			if next == noSide || !l.isDry(next) || tried[r.of[next]] {
				continue
			}
			at := r.of[next]
			if tried[at] = true; r.all[at].volume <= l.puddle && !l.linesTheSkin(r.sides.of(at)) {
				nooks = append(nooks, r.sides.of(at))
			}
		}
	}
	err = l.relabel(ctx, nooks, sea, func(search *facetree.Search, sides []side) bool {
		seen := l.raysToSea(search, sides)
		// What bulges rather than holds is on the outside only if it plainly is.
		return seen >= nookRays/2 || seen >= leastRaysToSea && r.all[r.of[sides[0]]].volume > -l.puddle
	})
	return slices.ContainsFunc(nooks, func(sides []side) bool { return !l.isDry(sides[0]) }), err
}

// raysToSea returns how many of nookRays rays from the sides see the sea.
func (l *labelling) raysToSea(search *facetree.Search, sides []side) (seen int) {
	for from, dir := range l.raysFrom(sides, nookRays) {
		if l.sight(search, l.labels, from, dir) == sea {
			seen++
		}
	}
	return seen
}

// smoothBorder gives each side that pokes into the other label to that label, if
// water on it would run that way. It would show as a false dip in the rim.
func (l *labelling) smoothBorder() {
	var todo []side
	moved := make([]bool, l.sides())
	for s := range side(l.sides()) {
		for todo = append(todo, s); len(todo) > 0; {
			next := todo[len(todo)-1]
			if todo = todo[:len(todo)-1]; !moved[next] && l.isSpur(next) {
				l.labels[next], moved[next] = l.labels[next]^(sea|dry), true
				for other := range l.neighbours(next) {
					todo = append(todo, other)
				}
			}
		}
	}
}

func (l *labelling) isSpur(s side) bool {
	var foreign [3]bool
	count := 0
	for k, to := range l.across[3*s : 3*s+3] {
		if foreign[k] = to != noSide && l.labels[to] != l.labels[s]; foreign[k] {
			count++
		}
	}
	if count < 2 || l.seeds[s] == l.labels[s] {
		return false
	}
	// The sea keeps a gunwale whichever way it slopes, and never takes the back of the skin.
	if a := areaVector(l.seen(s)); l.isDry(s) && !l.isDry(s^1) || !l.isDry(s) && a.Z > lookingUp*geom.Norm(a) {
		return false
	}
	var outflow float64 // to the other label, less that to its own
	for k, toOther := range foreign {
		corner := cornerOf(3*s + int32(k))
		if flow := max(l.inward(corner).Z, 0) * geom.Distance(l.ends(corner)); toOther {
			outflow += flow
		} else {
			outflow -= flow
		}
	}
	return outflow > 0
}
