package envelope

import (
	"cmp"
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
)

// A gap is a mouth of its room, as against a drain or the top of a trunk, if it
// has this share of the area of the room's largest gap, and a cube on it would
// have this share of the room's volume.
const (
	mouthAreaShare   = 0.25
	mouthVolumeShare = 0.05
)

const (
	// recessShare is the share of all dry space below which a room is a recess
	// in the boat, and not the boat herself.
	recessShare = 0.1
	// recessPond is the share of a recess that water must stand in for it to be
	// a basin. A stern scoop holds a little, but is no way in.
	recessPond = 0.15
	// pipeBulge is how much wider than its mouth a pipe may be.
	pipeBulge = 3
)

// inlet is a side that water reaches once it stands at a level.
type inlet struct {
	side  side
	level float64
	width float64 // of the edge that it comes over
}

// drain gives back to the sea what rays took for dry but would hold no water: a
// stern scoop, a cockpit or a well that is open aft, a nook behind a fitting.
// It reports whether any label changed.
func (l *labelling) drain(ctx context.Context, c *closure, r *rooms) (changed bool, err error) {
	if changed, err = l.wetNooks(ctx, c, r); err != nil {
		return false, err
	}
	var spill []float64
	for i, at := range r.all {
		sides := r.sides.of(int32(i))
		if len(at.gaps) == 0 || at.volume <= l.puddle {
			continue
		}
		// Water may pass over scraps that joined no room, but not into another room.
		inRoom := func(s side) bool {
			return l.labels[s] == dry && (int(r.of[s]) == i || r.all[r.of[s]].volume <= l.puddle)
		}
		mouths, narrows := l.mouthsOf(c, at)
		for _, inlets := range narrows {
			changed = l.climbPipe(inlets, inRoom) || changed
		}
		recess := at.volume < recessShare*r.volume
		if len(mouths) == 0 || !recess && l.isLining(sides) {
			continue
		}
		inlets := slices.Concat(mouths...)
		least := l.puddle
		if recess {
			least = max(least, recessPond*at.volume)
		}
		if spill == nil {
			spill = slices.Repeat([]float64{math.Inf(1)}, l.sides())
		}
		if err := l.flood(ctx, inlets, spill, inRoom); err != nil {
			return false, err
		}
		if ponds, brim := l.ponds(sides, spill, least); brim > sillOf(inlets)+l.seam/2 {
			if err := l.regrow(ctx, sides, ponds); err != nil {
				return false, err
			}
			changed = true
		}
	}
	return changed, nil
}

// isLining reports whether the floor of a room is mostly the back of the skin.
// Such a room is all that makes the skin a hull, however ill it holds water.
func (l *labelling) isLining(sides []side) bool {
	var lining float64
	for _, s := range sides {
		if floor := max(areaVector(l.seen(s)).Z, noWidth*l.areaOf(s)); l.labels[s^1] == sea {
			lining += floor
		} else {
			lining -= floor
		}
	}
	return lining > 0
}

// mouthsOf returns the ways into a room: by each of its mouths, and by each of
// its narrower gaps.
func (l *labelling) mouthsOf(c *closure, at room) (mouths, narrows [][]inlet) {
	area := func(i int) float64 { return norm(facing(l.Vertices, c.gaps[i].loop)) }
	largest := 0.0
	for _, i := range at.gaps {
		largest = max(largest, area(i))
	}
	for _, i := range at.gaps {
		if c.fates[i] != passage {
			continue
		}
		var inlets []inlet
		for _, e := range c.gaps[i].loop {
			a, b := l.Vertices[e.from], l.Vertices[e.to]
			inlets = append(inlets, inlet{l.behind(c, e.corner), min(a.Z, b.Z), distance(a, b)})
		}
		if a := area(i); a >= mouthAreaShare*largest && a*math.Sqrt(a) >= mouthVolumeShare*at.volume {
			mouths = append(mouths, inlets)
		} else {
			narrows = append(narrows, inlets)
		}
	}
	return mouths, narrows
}

func sillOf(inlets []inlet) float64 {
	return slices.MinFunc(inlets, func(a, b inlet) int { return cmp.Compare(a.level, b.level) }).level
}

// climbPipe lets the sea rise from a gap if what lies behind it is a pipe, such
// as a rudder tube, up to where it would spill. It reports whether it did.
func (l *labelling) climbPipe(inlets []inlet, inRoom func(side) bool) bool {
	var front queue[side]
	var round, area float64
	for _, in := range inlets {
		front.push(in.level, in.side)
		round += in.width
	}
	var wetted []inlet
	sill := sillOf(inlets)
	seen := make(map[side]bool)
	for !front.empty() && area <= pipeBulge*round*l.bounds.Size().Z {
		level, s := front.pop()
		if seen[s] || !inRoom(s) {
			continue
		}
		if level > sill+l.seam && l.lowestOf(s) < level-l.seam {
			wetted = slices.DeleteFunc(wetted, func(in inlet) bool { return in.level >= level })
			return l.wetPipe(wetted, round, level-sill)
		}
		seen[s], area, wetted = true, area+l.areaOf(s), append(wetted, inlet{side: s, level: level})
		for other, link := range l.neighbours(s) {
			front.push(max(level, l.lowEnd(link)), other)
		}
	}
	return false
}

// wetPipe gives sides to the sea if they have about the area of a pipe of the
// given girth and height.
func (l *labelling) wetPipe(wetted []inlet, round, height float64) bool {
	var area float64
	for _, in := range wetted {
		area += l.areaOf(in.side)
	}
	if len(wetted) == 0 || area > pipeBulge*round*height {
		return false
	}
	for _, in := range wetted {
		l.labels[in.side], l.seeds[in.side] = sea, sea
	}
	return true
}

// flood sets, for each dry side that can be reached from the inlets, the level
// at which water first reaches it.
func (l *labelling) flood(ctx context.Context, inlets []inlet, spill []float64, inRoom func(side) bool) error {
	var front queue[side]
	for _, in := range inlets {
		if in.level < spill[in.side] && inRoom(in.side) {
			spill[in.side] = in.level
			front.push(in.level, in.side)
		}
	}
	var awash []side // reached without the water's rising
	for n := 0; len(awash) > 0 || !front.empty(); n++ {
		if n%lightBatch == 0 && ctx.Err() != nil {
			break
		}
		var s side
		if last := len(awash) - 1; last >= 0 {
			s, awash = awash[last], awash[:last]
		} else {
			_, s = front.pop()
		}
		for other, link := range l.neighbours(s) {
			if spill[other] <= spill[s] || !inRoom(other) {
				continue
			}
			if level := l.lowEnd(link); level <= spill[s] {
				spill[other], awash = spill[s], append(awash, other)
			} else if level < spill[other] {
				spill[other] = level
				front.push(level, other)
			}
		}
	}
	return ctx.Err()
}

func (g *graph) lowestOf(s side) float64 {
	f := g.Faces[s/2]
	return min(g.Vertices[f[0]].Z, g.Vertices[f[1]].Z, g.Vertices[f[2]].Z)
}

func (g *graph) lowEnd(link int32) float64 {
	a, b := g.heightsOf(link)
	return min(a, b)
}

// ponds returns the sides that lie under water which is trapped, more than the
// least volume of it and over a seam deep, and the lowest level at which any spills.
// It uses up the levels in spill.
func (l *labelling) ponds(sides []side, spill []float64, least float64) (ponded []side, brim float64) {
	brim = math.Inf(1)
	for _, start := range sides {
		level := spill[start]
		if math.IsInf(level, 1) || level-l.lowestOf(start) <= l.touch {
			continue
		}
		spill[start] = math.Inf(1)
		pond, volume, deepest := []side{start}, 0.0, 0.0
		for i := 0; i < len(pond); i++ {
			volume, deepest = volume+waterOver(l.seen(pond[i]), level), max(deepest, level-l.lowestOf(pond[i]))
			for other := range l.neighbours(pond[i]) {
				if spill[other] == level && level-l.lowestOf(other) > l.touch {
					pond, spill[other] = append(pond, other), math.Inf(1)
				}
			}
		}
		if volume > least && deepest > l.seam {
			ponded, brim = append(ponded, pond...), min(brim, level)
		}
	}
	return ponded, brim
}

// waterOver returns the volume between a triangle and a level above it, which
// is negative if the triangle looks down.
func waterOver(t r3.Triangle, level float64) float64 {
	a, b, c := level-t[0].Z, level-t[1].Z, level-t[2].Z
	d := [3]float64{min(a, b, c), max(min(a, b), min(max(a, b), c)), max(a, b, c)}
	var mean float64
	switch {
	case d[2] <= 0:
	case d[1] <= 0:
		mean = d[2] * d[2] * d[2] / ((d[2] - d[1]) * (d[2] - d[0]))
	case d[0] < 0:
		mean = d[0] + d[1] + d[2] - d[0]*d[0]*d[0]/((d[1]-d[0])*(d[2]-d[0]))
	default:
		mean = d[0] + d[1] + d[2]
	}
	return areaVector(t).Z * mean / 3
}

// regrow shares a room out afresh between its ponds and the sea round it.
func (l *labelling) regrow(ctx context.Context, sides, ponds []side) error {
	if len(ponds) == 0 {
		setAll(l.labels, sides, sea)
		return nil
	}
	setAll(l.labels, sides, unknown)
	setAll(l.labels, ponds, dry)
	from := ponds
	for _, s := range sides {
		for other := range l.neighbours(s) {
			if l.labels[other] == sea {
				from = append(from, other)
			}
		}
	}
	err := l.grow(ctx, from, true)
	for _, s := range sides {
		if l.labels[s] == unknown {
			l.labels[s] = dry
		}
	}
	return err
}
