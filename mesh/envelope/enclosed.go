package envelope

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/facetree"
)

// dryEnclosed takes back what the sea has gained inside a dry space. A ray that
// gets out by a port or a scupper leaves a side there unseeded, and whichever label
// came first took it, so that the hole's outline depended on how faces were split.
func (l *labelling) dryEnclosed(ctx context.Context) error {
	var wave []side
	for slot, to := range l.across {
		if from := side(slot / 3); to != noSide && l.labels[from] != l.labels[to] {
			wave = append(wave, from, to)
		}
	}
	for len(wave) > 0 {
		slices.Sort(wave)
		wave = slices.DeleteFunc(slices.Compact(wave), func(s side) bool { return l.labels[s] != sea || l.seeds[s] == sea })
		enclosed := make([]bool, len(wave))
		where := func(i int) r3.Vec { return l.centreOf(int(wave[i] / 2)) }
		if err := searchEach(ctx, l.tree, len(wave), where, func(search *facetree.Search, i int) { enclosed[i] = l.isEnclosed(search, wave[i]) }); err != nil {
			return err
		}
		var next []side
		for i, s := range wave {
			if !enclosed[i] {
				continue
			}
			l.labels[s], l.seeds[s] = dry, dry
			for other := range l.neighbours(s) {
				next = append(next, other)
			}
		}
		wave = next
	}
	return nil
}

// isEnclosed reports whether most of what a side sees round it is dry, or it is
// the wall of a pit with a dry floor.
func (l *labelling) isEnclosed(search *facetree.Search, s side) bool {
	const overPorts = 0.1 // the slope of a second ray, which passes over a long low port
	from, normal := l.openRayOrigin(search, s)
	isFloor := normal.Z >= lookingUp
	if !isFloor && l.isInPit(s) && l.sight(search, l.labels, from, r3.Vec{X: normal.X / 2, Y: normal.Y / 2, Z: -1}) == dry {
		return true
	}
	open, walls := 0, 0
	for _, dir := range levelRays {
		if isFloor { // the ray runs along it, and so is as steep as it
			dir = r3.Sub(dir, r3.Scale(r3.Dot(dir, normal), normal))
		}
		dir, ok := leaving(dir, normal)
		if !ok {
			continue
		}
		hit := l.sighted(search, from, dir)
		if hit == noSide && isFloor {
			hit = l.sighted(search, from, r3.Add(dir, r3.Scale(overPorts, normal)))
		}
		if hit != noSide && l.isDry(hit) {
			walls++
		} else if open++; 2*open >= len(levelRays) || !isFloor && 8*open > len(levelRays) {
			return false
		}
	}
	return walls > open && (isFloor || walls >= 3*open)
}

// isInPit reports whether the sea could come to the foot of a wet side only by
// running down to it, as it would inside a well.
func (l *labelling) isInPit(s side) bool {
	const mostSides = 64
	level := l.lowestOf(s) + l.seam
	pit := []side{s}
	for i := 0; i < len(pit); i++ {
		if l.seeds[pit[i]] == sea || len(pit) > mostSides {
			return false
		}
		for slot := 3 * pit[i]; slot < 3*pit[i]+3; slot++ {
			if l.across[slot] == noSide && l.lowEnd(slot) < level { // the sea is under the edge of a sheet
				return false
			}
		}
		for other, link := range l.neighbours(pit[i]) {
			if l.labels[other] == sea && l.lowEnd(link) < level && !slices.Contains(pit, other) {
				pit = append(pit, other)
			}
		}
	}
	return true
}
