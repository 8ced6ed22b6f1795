package envelope

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/facetree"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

// How many sides are probed at first. Wherever the labels then meet, all are.
const (
	// One face in facesPerSeed is spread over the area, within these limits, and
	// up to as many again lie on cuts and cracks.
	facesPerSeed, leastSeeds, mostSeeds = 40, 64, 1000
	// hollowSeeds is how many times as many may lie at the bottom of a hollow.
	hollowSeeds = 3
	// spaceSeeds lie on each large part that firm links join.
	spaceSeeds = 2
)

// The labels may be grown afresh up to borderRounds times: at least once, and
// again only until that has been done for regrownFaces faces in all.
const borderRounds, regrownFaces = 4, 500_000

// labelling is the work of telling the sides that the sea reaches from the rest.
type labelling struct {
	*graph
	labels  []label
	seeds   []label
	probed  []bool
	scratch []float64     // see levels
	spaces  parts         // the sides, as firm links join them
	waysIn  map[side]bool // the dry sides that water has been shown to come in over
}

// labelSides seeds labels by rays, and grows them along the links.
func labelSides(ctx context.Context, g *graph) (*labelling, error) {
	l := &labelling{graph: g, seeds: make([]label, g.sides()), probed: make([]bool, g.sides()), waysIn: map[side]bool{}}
	l.spaces = partsOf(g.joined(func(_, _ side, loose bool) bool { return !loose }), func(side) bool { return true })
	if err := l.probeAll(ctx, l.firstSeeds()); err != nil {
		return nil, err
	}
	for round, changed := 0, true; changed; round++ {
		err := l.growSeeds(ctx)
		if changed = false; err == nil && round < borderRounds && round*len(g.Faces) < regrownFaces {
			changed, err = l.probeBorder(ctx)
		}
		if err != nil {
			return nil, err
		}
	}
	l.spaces, l.probed = parts{}, nil
	unlabelled := func(s side) bool { return l.labels[s] == unknown }
	left := partsOf(g.joined(func(a, b side, _ bool) bool { return unlabelled(a) && unlabelled(b) }), unlabelled)
	return l, l.labelRest(ctx, l.labels, left)
}

// firstSeeds chooses the sides to probe first.
func (l *labelling) firstSeeds() []side {
	var chosen, hollows, joints []side
	count := min(max(len(l.Faces)/facesPerSeed, leastSeeds), mostSeeds)
	step, covered := l.Area()/float64(count), 0.0
	for front := side(0); int(front) < l.sides(); front += 2 {
		a := areaVector(l.seen(front))
		if covered += geom.Norm(a); covered >= step {
			chosen, covered = append(chosen, front, front+1), 0
		}
		if face := front / 2; l.touched[face] || slices.Min(l.twin[3*face:3*face+3]) < 0 {
			joints = append(joints, front)
		}
		up := front
		if a.Z < 0 {
			up++
		}
		if l.isHollow(up) {
			hollows = append(hollows, up)
		}
	}
	for _, front := range thinned(joints, count) {
		chosen = append(chosen, front, front+1)
	}
	for _, sides := range l.spaces.lists(l.isLarge) {
		for _, s := range l.spreadOver(sides, spaceSeeds) {
			chosen = append(chosen, s)
		}
	}
	return append(chosen, thinned(hollows, hollowSeeds*count)...)
}

// isHollow reports whether a side is lower than all its neighbours.
func (l *labelling) isHollow(s side) bool {
	height := func(s side) float64 {
		f := l.Faces[s/2]
		return l.Vertices[f[0]].Z + l.Vertices[f[1]].Z + l.Vertices[f[2]].Z
	}
	own := height(s)
	for other := range l.neighbours(s) {
		if h := height(other); h < own || h == own && other < s {
			return false
		}
	}
	return true
}

// thinned returns at most the given number of the items, evenly spaced.
func thinned[T any](items []T, most int) []T {
	if len(items) <= most {
		return items
	}
	few := make([]T, most)
	for i := range few {
		few[i] = items[i*len(items)/most]
	}
	return few
}

// probeAll probes those of the sides that have not been probed yet.
func (l *labelling) probeAll(ctx context.Context, sides []side) error {
	var fresh []side
	for _, s := range sides {
		if !l.probed[s] {
			fresh, l.probed[s] = append(fresh, s), true
		}
	}
	where := func(i int) r3.Vec { return l.centreOf(int(fresh[i] / 2)) }
	return searchEach(ctx, l.tree, len(fresh), where, func(search *facetree.Search, i int) {
		l.seeds[fresh[i]] = l.probe(search, fresh[i])
	})
}

// probeBorder probes the sides where the labels meet, and goes on from any that
// rays contradict. It reports whether there was one.
func (l *labelling) probeBorder(ctx context.Context) (changed bool, err error) {
	var wave []side
	for slot, to := range l.across {
		if from := side(slot / 3); to != noSide && l.labels[from] != l.labels[to] {
			wave = append(wave, from, to)
		}
	}
	for len(wave) > 0 {
		slices.Sort(wave)
		wave = slices.DeleteFunc(slices.Compact(wave), func(s side) bool { return l.probed[s] })
		if err := l.probeAll(ctx, wave); err != nil {
			return false, err
		}
		var next []side
		for _, s := range wave {
			if l.seeds[s] == unknown || l.seeds[s] == l.labels[s] {
				continue
			}
			changed = true
			for other := range l.neighbours(s) {
				next = append(next, other)
			}
		}
		wave = thinned(next, lightBatch)
	}
	decks, err := l.seedDecks(ctx)
	return changed || decks, err
}

// seedDecks lets the sea on to a deck that only loose links join to the side,
// and that the dry label has therefore had to itself. It reports whether it did.
func (l *labelling) seedDecks(ctx context.Context) (bool, error) {
	var edges []side
	for slot, to := range l.across {
		if from := side(slot / 3); l.loose[slot] && l.labels[from]|l.labels[to] == sea|dry {
			if l.isDry(to) {
				from = to
			}
			if a := areaVector(l.seen(from)); a.Z > skyward*geom.Norm(a) && l.seeds[from] == unknown && l.isDry(from^1) {
				edges = append(edges, from)
			}
		}
	}
	slices.Sort(edges)
	edges = slices.Compact(edges)
	err := searchEach(ctx, l.tree, len(edges), func(i int) r3.Vec { return l.centreOf(int(edges[i] / 2)) }, func(search *facetree.Search, i int) {
		if l.isExposed(search, edges[i]) {
			l.seeds[edges[i]] = sea
		}
	})
	return slices.ContainsFunc(edges, func(s side) bool { return l.seeds[s] == sea }), err
}
