package envelope

import (
	"cmp"
	"context"
	"math"
	"slices"
	"sync"

	"github.com/plimsoll-hull/plimsoll/internal/facetree"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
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
	// boatShare is the share from which a room is the inside of the boat. To give
	// it to the sea would leave only the volume of her walls, without a word.
	boatShare = 0.5
	// recessPond is the share of a recess that water must stand in for it to be
	// a basin. A stern scoop holds a little, but is no way in.
	recessPond = 0.15
)

// inlet is a side that water reaches once it stands at a level.
type inlet struct {
	side  side
	level float64
}

// drain gives back to the sea what rays took for dry but would hold no water: a
// stern scoop, a cockpit or a well that is open aft, a nook behind a fitting.
// It reports whether any label changed.
func (l *labelling) drain(ctx context.Context, c *closure, r *rooms) (changed bool, err error) {
	if changed, err = l.wetNooks(ctx, c, r); err != nil {
		return false, err
	}
	spill := sync.OnceValue(func() []float64 { return slices.Repeat([]float64{math.Inf(1)}, l.sides()) })
	for i, at := range r.all {
		if len(at.gaps) == 0 || at.volume <= l.puddle {
			continue
		}
		b := basin{labelling: l, sides: r.sides.of(int32(i)), volume: at.volume, isRecess: at.volume < recessShare*r.volume, isBoat: at.volume > boatShare*r.volume}
		// Water may pass over fragments that joined no room, but not into another room.
		b.holds = func(s side) bool { return l.isDry(s) && (int(r.of[s]) == i || r.all[r.of[s]].volume <= l.puddle) }
		for _, k := range at.gaps {
			b.mouth = max(b.mouth, geom.Norm(facing(l.Vertices, c.gaps[k].loop)))
		}
		if mouths := b.mouths(c, at.gaps); len(mouths) > 0 && (b.isRecess || !l.linesTheSkin(b.sides)) {
			drained, err := b.drain(ctx, mouths, spill())
			if changed = changed || drained; err != nil {
				return false, err
			}
		}
	}
	return changed, nil
}

// basin is a room that is being tested with water.
type basin struct {
	*labelling
	sides    []side
	volume   float64
	mouth    float64 // the area of its largest gap
	isRecess bool
	isBoat   bool
	holds    func(side) bool // whether water in the room can run on to a side
}

// drain moves the room's border in to where water is really trapped, if that is
// higher than its sill, and reports whether it did. spill is room to work in.
func (b *basin) drain(ctx context.Context, inlets []inlet, spill []float64) (bool, error) {
	if err := b.flood(ctx, inlets, spill); err != nil {
		return false, err
	}
	// What the water did not reach has not been shown to drain.
	unreached := slices.DeleteFunc(slices.Clone(b.sides), func(s side) bool { return !math.IsInf(spill[s], 1) })
	ponds, brim := b.ponds(spill)
	if brim <= sillOf(inlets)+b.seam/2 {
		return false, nil
	}
	// A room that is all but shut in has a hole, not a mouth.
	if len(ponds) == 0 && (b.isBoat || !b.isOpen()) {
		return false, nil
	}
	if !b.isLarge(unreached) {
		unreached = nil
	}
	return true, b.regrow(ctx, append(ponds, unreached...))
}

// isOpen reports whether the sea fills a fair share of the view from the room.
func (b *basin) isOpen() bool {
	area := 0.0
	for _, s := range b.sides {
		area += b.areaOf(s)
	}
	return nookRays*b.mouth >= leastRaysToSea*area || b.raysToSea(&facetree.Search{Tree: b.tree}, b.sides) >= leastRaysToSea
}

// linesTheSkin reports whether the floor of a room is mostly the back of the skin.
// Such a room is all that makes the skin a hull, however ill it holds water.
func (l *labelling) linesTheSkin(sides []side) bool {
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

// mouths returns the ways into the room by those of its gaps that are mouths.
func (b *basin) mouths(c *closure, gaps []int) (inlets []inlet) {
	l := b.labelling
	for _, i := range gaps {
		if a := geom.Norm(facing(l.Vertices, c.gaps[i].loop)); c.kinds[i] != passage || a < mouthAreaShare*b.mouth || !isWide(a, b.volume) {
			continue
		}
		for _, e := range c.gaps[i].loop {
			if s := l.behind(c, e.corner); l.isDry(s) && !l.waysIn[s] && !l.isInPit(c.wet[e.corner/3]) {
				inlets = append(inlets, inlet{s, min(l.Vertices[e.from].Z, l.Vertices[e.to].Z)})
			}
		}
	}
	return inlets
}

// isWide reports whether a gap is more than a small hole in the room behind it.
func isWide(area, behind float64) bool { return area*math.Sqrt(area) >= mouthVolumeShare*behind }

func sillOf(inlets []inlet) float64 {
	return slices.MinFunc(inlets, func(a, b inlet) int { return cmp.Compare(a.level, b.level) }).level
}

// regrow shares a room out afresh between its ponds and the sea round it.
func (b *basin) regrow(ctx context.Context, ponds []side) error {
	sides := b.sides
	if len(ponds) == 0 {
		setAll(b.labels, sides, sea)
		return nil
	}
	setAll(b.labels, sides, unknown)
	setAll(b.labels, ponds, dry)
	from := ponds
	for _, s := range sides {
		for other := range b.neighbours(s) {
			if b.labels[other] == sea {
				from = append(from, other)
			}
		}
	}
	err := b.grow(ctx, from, true)
	for _, s := range sides {
		if b.labels[s] == unknown {
			b.labels[s] = dry
		}
	}
	return err
}
