package models

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
)

// Swamp returns the boat brim-full, with what still gives her lift. Any further
// boxes count as flotation too. It is an error if her flotation is unknown.
func (b *Boat) Swamp(ctx context.Context, further ...r3.Box) (*Swamped, error) {
	if b.Flotation == nil {
		return nil, b.unknown("flotation_unknown", "flotation", "her flotation is unknown", `give flotation in a boat file, or "flotation: []" if she has none`)
	}
	cut, err := b.cutVoids(ctx, further)
	if err != nil {
		return nil, err
	}
	s := &Swamped{Swamping: hydro.Swamping{Compartments: b.compartments()}}
	for i := range s.Compartments {
		s.Compartments[i].Lifts = slices.Clone(cut.lifts[i])
	}
	for _, v := range cut.voids {
		s.Regions = append(s.Regions, v.CutRegion)
	}
	b.addMaterials(s, cut)
	b.drainCockpits(s)
	return s, nil
}

// compartments returns each hull with her wells, and the rim that water spills over.
func (b *Boat) compartments() []hydro.Compartment {
	out := []hydro.Compartment{{Space: b.Vessel.Hull, Wells: b.Vessel.Wells}}
	if len(b.Vessel.Hulls) > 0 {
		out = make([]hydro.Compartment, len(b.Vessel.Hulls))
		for i, body := range b.Vessel.Hulls {
			out[i].Space = body
			for _, well := range b.Vessel.Wells {
				out[i].Wells = append(out[i].Wells, hydro.NewBody(well.Mesh().ClipBox(zoneOf(b.Survey.Hulls[i]))))
			}
		}
	}
	for _, inlet := range b.Inlets {
		if !slices.Contains([]InletKind{InletRim, InletDeckLine, InletCutout, InletWellWall}, inlet.Kind) {
			continue
		}
		for _, s := range inlet.Edges {
			for _, p := range s {
				c := &out[b.hullAt(p.Y)]
				if len(c.Rim) == 0 || c.Rim[len(c.Rim)-1] != p {
					c.Rim = append(c.Rim, p)
				}
			}
		}
	}
	return out
}
