package envelope

import (
	"context"
	"math"
	"slices"

	"github.com/plimsoll-hull/plimsoll/internal/bulk"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

const (
	// dryDelay holds the dry label back on faces that look up, by this share of
	// the beam in height, so that gunwales and side decks go to the sea.
	dryDelay = 0.02
	// lookingUp is the least upward part of the unit normal of such a face,
	// which slopes by 20° at most.
	lookingUp = 0.94
)

// growSeeds spreads the seeds along the firm links. Large spaces that have none
// go by what they look on. Only then do labels cross the loose links.
func (l *labelling) growSeeds(ctx context.Context) error {
	l.labels = slices.Clone(l.seeds)
	var from []side
	unseeded := l.spaces.lists(func(sides []side) bool {
		var found label
		for _, s := range sides {
			found |= l.seeds[s]
		}
		for _, s := range sides {
			if found != sea|dry {
				l.labels[s] = found
			} else if l.seeds[s] != unknown {
				from = append(from, s)
			}
		}
		return found == unknown && l.isLarge(sides)
	})
	if err := l.grow(ctx, from, false); err != nil {
		return err
	}
	if err := l.pollAll(ctx, l.labels, unseeded, unknown); err != nil {
		return err
	}
	from = from[:0]
	for slot, to := range l.across {
		if s := side(slot / 3); l.loose[slot] && l.labels[s] == unknown && l.labels[to] != unknown {
			from = append(from, to)
		} else if l.loose[slot] && l.labels[s] != unknown && l.labels[to] == unknown {
			from = append(from, s)
		}
	}
	return l.grow(ctx, from, true)
}

// grow spreads the labels of the given sides to unlabelled ones, over the lowest
// edge first, as water rising on both sides of a wall would. They meet on the rim.
func (l *labelling) grow(ctx context.Context, from []side, loosely bool) error {
	type claim struct {
		side  side
		label label
	}
	if len(from) == 0 {
		return ctx.Err()
	}
	var claims queue[claim]
	best := l.levels() // the lowest claim on each side
	spread := func(s side) {
		for other, link := range l.neighbours(s) {
			if l.labels[other] == unknown && (loosely || !l.loose[link]) {
				a, b := l.heightsOf(link)
				if key := (a+b)/2 + l.delay(other, l.labels[s]); key < best[other] {
					best[other] = key
					claims.push(key, claim{other, l.labels[s]})
				}
			}
		}
	}
	for _, s := range from {
		spread(s)
	}
	for n := 0; !claims.empty(); n++ {
		if n%lightBatch == 0 && ctx.Err() != nil {
			break
		}
		if _, c := claims.pop(); l.labels[c.side] == unknown {
			l.labels[c.side] = c.label
			spread(c.side)
		}
	}
	return ctx.Err()
}

// levels returns an infinite level for each side, in memory that the next call reuses.
func (l *labelling) levels() []float64 {
	if l.scratch == nil {
		l.scratch = bulk.Make[float64](l.sides())
	}
	for i := range l.scratch {
		l.scratch[i] = math.Inf(1)
	}
	return l.scratch
}

// delay returns the height by which a label's claim on a side is held back.
func (l *labelling) delay(s side, claimant label) float64 {
	if claimant == sea && l.labels[s^1] == sea {
		return 2 * l.length // the back of a wet face is taken last of all
	}
	if claimant == dry {
		if a := areaVector(l.seen(s)); a.Z > lookingUp*geom.Norm(a) {
			return dryDelay * l.beam
		}
	}
	return 0
}

func setAll(labels []label, sides []side, to label) {
	for _, s := range sides {
		labels[s] = to
	}
}
