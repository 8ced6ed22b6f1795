package rules

import (
	"context"
	"slices"
	"sync"

	"github.com/plimsoll-hull/plimsoll/models"
)

// dataBoat is a boat as books that are written as data take her.
type dataBoat struct {
	boat     *models.Boat
	unstated []models.Ambiguity // beside her own
	ratings  sync.Map           // by the guideline, for each way in which she is equipped
	others   []otherReading
}

// otherReading is an ambiguity, with the boat as she is the other way.
type otherReading struct {
	models.Ambiguity
	// read returns nil if there is no such boat, or she cannot be built.
	read func() *dataBoat
}

// forDataBooks takes her inlets as they are stated. Where a closed mesh may stand
// for an open boat, that is her other reading.
func forDataBooks(ctx context.Context, b *models.Boat) *dataBoat {
	d := &dataBoat{boat: b}
	if open := b.AssumeOpen(); len(open.Inlets) > len(b.Inlets) {
		d.unstated = ambiguity("deck_unstated", models.Setting{Key: "hull.deck"},
			"her mesh is closed, but may stand for an open boat that floods at her deck line", open)
	}
	for _, a := range slices.Concat(d.boat.Ambiguities, d.unstated) {
		d.others = append(d.others, otherReading{a, sync.OnceValue(func() *dataBoat {
			if other := otherBoat(ctx, a); other != nil {
				return forDataBooks(ctx, other)
			}
			return nil
		})})
	}
	return d
}
