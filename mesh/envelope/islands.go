package envelope

// A patch of sea is taken for a mistake, whatever is at its back, if it has less
// than this share of the dry area round it:
const (
	islandShare   = 0.01 // a glimpse of the sea through a hole
	unseededShare = 0.1  // the top of a bench, which sees only the sky
)

// dryIslands labels dry the patches of sea that lie within a dry space, where
// rays have found a way out through a hole or a missing transom.
func (l *labelling) dryIslands() {
	of, count := l.joined(func(a, b side, _ bool) bool { return l.labels[a] == l.labels[b] }).number()
	type patch struct {
		area, skin, around float64
		seeded             bool
	}
	patches := make([]patch, count)
	for s, p := range of {
		a := l.areaOf(side(s))
		patches[p].seeded = patches[p].seeded || l.seeds[s] == sea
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
		if p := patches[p]; p.area < islandShare*p.around || !p.seeded && p.area < unseededShare*p.around || p.area < p.around && p.skin < islandShare*p.area {
			l.labels[s] = dry
		}
	}
}

// wetNooks gives the sea each dry nook that it borders and that is too small to
// be a room, and reports whether there was any.
func (l *labelling) wetNooks(c *closure, r *rooms) (changed bool) {
	tried := make([]bool, len(r.all))
	for i, p := range c.gaps {
		if c.fates[i] == slit || c.fates[i] == passage && r.all[l.roomBehind(c, r, p)].volume > l.puddle {
			continue
		}
		for _, e := range p.loop {
			next := l.across[c.lip(e.corner)]
			if next == noSide || l.labels[next] != dry || tried[r.of[next]] {
				continue
			}
			at := r.of[next]
			if tried[at] = true; r.all[at].volume <= l.puddle && !l.isLining(r.sides.of(at)) {
				setAll(l.labels, r.sides.of(at), sea)
				changed = true
			}
		}
	}
	return changed
}
