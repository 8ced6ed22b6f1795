package models

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
)

// WorkingRange returns the least and greatest displacements, in kg, that tables
// and curves should cover: from somewhat under her lightest condition to somewhat
// over her heaviest, short of what sinks her. If her mass is unknown, or sinks
// her, they are those from a fifth to three fifths of the way up to her deck line.
func (b *Boat) WorkingRange() (least, most float64) {
	const under, over, nearlySunk = 0.8, 1.25, 0.95
	v := &b.Vessel
	capacity := v.Hull.Volume()
	for _, well := range v.Wells {
		capacity -= well.Volume()
	}
	capacity *= nearlySunk * v.Density
	var masses []float64
	for _, c := range b.AllConditions() {
		if kg := b.Study(c).Kg(); kg > 0 && kg < capacity {
			masses = append(masses, kg)
		}
	}
	if len(masses) > 0 {
		return under * slices.Min(masses), min(over*slices.Max(masses), capacity)
	}
	bottom, deck := b.Lowest(), spatial.EdgeBounds(v.DeckEdge).Max.Z
	displaced := func(share float64) float64 {
		return v.Density * v.Hull.Immerse(mesh.Plane{Normal: r3.Vec{Z: 1}, Offset: bottom + share*(deck-bottom)}).Volume
	}
	most = min(displaced(0.6), capacity)
	return min(displaced(0.2), most/2), most
}

// WorkingDrafts returns her level drafts at the ends of [Boat.WorkingRange], in m.
func (b *Boat) WorkingDrafts(ctx context.Context) (least, most float64, err error) {
	lightest, heaviest := b.WorkingRange()
	light, err := b.Vessel.FloatAt(ctx, lightest, hydro.Attitude{})
	if err != nil {
		return 0, 0, err
	}
	deep, err := b.Vessel.FloatAt(ctx, heaviest, hydro.Attitude{})
	return light.Draft, deep.Draft, err
}
