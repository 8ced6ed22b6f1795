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
	patches := partsOf(l.joined(func(a, b side, _ bool) bool { return l.labels[a] == l.labels[b] }), func(s side) bool { return !l.isDry(s) })
	areas := make([]float64, patches.count)
	for s, p := range patches.of {
		areas[p] += l.areaOf(side(s))
	}
	islands := patches.lists(func(sides []side) bool {
		var around, skin float64
		seeded := false
		for _, s := range sides {
			if seeded = seeded || l.seeds[s] == sea; l.isDry(s ^ 1) {
				skin += l.areaOf(s)
			}
			for other := range l.neighbours(s) {
				if l.isDry(other) {
					around = max(around, areas[patches.of[other]])
				}
			}
		}
		area := areas[patches.of[sides[0]]]
		// The inside of a sheet hull is hollow, and has the sea at its back.
		return area < islandShare*around || !seeded && area < unseededShare*around ||
			area < around && skin < islandShare*area && l.volumeOf(sides, nil, nil) > -l.puddle
	})
	for _, sides := range islands {
		setAll(l.labels, sides, dry)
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

// dryTeeth labels dry each wet side that pokes down into a dry space, and from
// which water would run into that space. It would show as a false dip in the rim.
func (l *labelling) dryTeeth() {
	var todo []side
	for s := range side(l.sides()) {
		for todo = append(todo, s); len(todo) > 0; {
			next := todo[len(todo)-1]
			if todo = todo[:len(todo)-1]; l.isTooth(next) {
				l.labels[next] = dry
				for other := range l.neighbours(next) {
					todo = append(todo, other)
				}
			}
		}
	}
}

func (l *labelling) isTooth(s side) bool {
	if l.labels[s] != sea || l.seeds[s] == sea {
		return false
	}
	var onDry [3]bool
	count := 0
	for k, to := range l.across[3*s : 3*s+3] {
		if onDry[k] = to != noSide && l.isDry(to); onDry[k] {
			count++
		}
	}
	if a := areaVector(l.seen(s)); count < 2 || a.Z > lookingUp*norm(a) {
		return false
	}
	var inflow float64 // to the dry, less that to the sea
	for k, toDry := range onDry {
		corner := cornerOf(3*s + int32(k))
		if flow := max(l.inward(corner).Z, 0) * distance(l.ends(corner)); toDry {
			inflow += flow
		} else {
			inflow -= flow
		}
	}
	return inflow > 0
}
