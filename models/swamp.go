package models

import (
	"context"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
)

// Swamp returns the boat brim-full, with what still gives her lift. Any further
// boxes count as flotation too. It is an error if her flotation is unknown.
func (b *Boat) Swamp(ctx context.Context, further ...r3.Box) (*Swamped, error) {
	if b.Flotation == nil {
		return nil, b.unknown("flotation_unknown", "flotation", "her flotation is unknown", `give flotation in a boat file, or "flotation: []" if she has none`)
	}
	cutVoids := b.cutVoids
	if len(further) > 0 { // a search tries many, and none twice
		cutVoids = b.cutVoidsAfresh
	}
	cut, err := cutVoids(ctx, b.voids(further))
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
	b.drainCockpits(s, cut)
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
		for _, p := range spatial.Ends(inlet.Edges) {
			if c := &out[b.hullAt(p.Y)]; len(c.Rim) == 0 || c.Rim[len(c.Rim)-1] != p {
				c.Rim = append(c.Rim, p)
			}
		}
	}
	return out
}

// drainCockpits lets the water in a swamped boat out through her cockpits' drains.
func (b *Boat) drainCockpits(s *Swamped, cut *cutVoids) {
	for i, c := range b.cockpits {
		if b.isAllCockpit(c.hull) {
			s.Compartments[c.hull].Rim = slices.Concat(s.Compartments[c.hull].Rim, c.drains, c.brim)
		}
		if b.negligible(c.body.Volume()) {
			continue
		}
		// As a well it holds water up to the sea. That is taken back, and it is
		// filled again as far as it holds water.
		s.Outside = append(s.Outside, hydro.Lift{Body: c.body, Scale: 1})
		top := outlineAt(c.body.Bounds(), c.body.Bounds().Max.Z)
		s.Compartments = append(s.Compartments, hydro.Compartment{Space: c.body, Rim: slices.Concat(c.drains, c.brim, top), Lifts: slices.Clone(cut.inCockpits[i])})
	}
}

// isAllCockpit reports whether a hull is open only at her cockpits, or nearly,
// so that all of her fills and empties through them. Otherwise their walls keep
// water in the rest of her.
func (b *Boat) isAllCockpit(hull int) bool {
	const mostly = 0.5 // of her deck
	var area float64
	hasBrim := false
	for _, c := range b.cockpits {
		if c.hull == hull {
			area, hasBrim = area+c.area, hasBrim || c.brim != nil
		}
	}
	has := func(kind InletKind) bool {
		return slices.ContainsFunc(b.Inlets, func(in Inlet) bool { return in.Hull == hull && in.Kind == kind })
	}
	share := area / b.hulls[hull].deckArea
	if hasBrim && !has(InletRim) {
		return share >= mostly || !has(InletDeckLine)
	}
	return share >= openShare && (has(InletRim) || has(InletDeckLine))
}
