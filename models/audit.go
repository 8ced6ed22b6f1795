package models

import (
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/internal/audit"
)

// auditWaterline checks the deck line and the envelope against every face, and
// takes the cautious reading of whatever they missed.
func (b *builder) auditWaterline(ctx context.Context) error {
	claim := b.claim()
	found, err := b.prepared.audits.get(claim.Waterline, 1, func() (*audit.Audit, error) { return audit.Prepare(ctx, claim) })
	if err != nil {
		return err
	}
	byKey := map[string][]audit.Finding{}
	for _, f := range found.Findings(b.known) {
		byKey[b.keyOf(f)] = append(byKey[b.keyOf(f)], f)
	}
	b.doubtLeaks(byKey["hull.seam"])
	b.doubtDecks("transom_cutout", byKey["transom_cutout"])
	b.doubtDecks("deck_lines", byKey["deck_lines"])
	return nil
}

// claim returns the reading that is checked. No load changes it.
func (b *Boat) claim() audit.Claim {
	c := audit.Claim{
		Envelope: b.Envelope, Body: b.Vessel.Hull, Length: b.Survey.Length, Waterline: b.underDeckLine().Plane,
		StatedSeam: b.Description.Hull.Seam,
	}
	for i, h := range b.Survey.Hulls {
		if b.isTube(i) { // her ends may have any shape, as they may be cones
			h.Extent.Min.X, h.Extent.Max.X = h.Port[0].X, h.Port[len(h.Port)-1].X
		}
		c.Hulls = append(c.Hulls, audit.Hull{
			Extent: h.Extent, DeckLine: []mesh.Polyline{h.Starboard, h.Port, h.Transom, h.Bow}, Open: b.hulls[i].drawnOpen(),
		})
	}
	return c
}

// known returns what the audit need not report.
func (b *Boat) known() audit.Known {
	known := audit.Known{Recesses: b.recesses()}
	for _, inlet := range b.AssumeOpen().Inlets {
		if inlet.Kind != InletCableHole {
			known.Inlets = append(known.Inlets, inlet.Edges...)
		}
	}
	return known
}

// recesses returns each space that the boat file says is open to the sea and
// watertight towards the boat. Its floor and sill may lie under SWL.
func (b *Boat) recesses() (spaces []r3.Box) {
	for _, w := range b.MotorWells {
		well := geom.Padded(w.space(), wallBand)
		well.Min.X, well.Min.Z = w.X[0]-transomShare*b.Survey.Length, w.Floor-floorWithin
		spaces = append(spaces, well)
	}
	for _, c := range b.Cockpits {
		spaces = append(spaces, b.mouth(c))
	}
	for _, h := range b.Survey.Hulls {
		if h.Cutout != nil && b.deniesCutout() {
			notch := geom.Padded(geom.Bounds(h.Cutout.Edges), wallBand)
			notch.Min.X, notch.Max.X = math.Inf(-1), h.Extent.Max.X-h.Extent.Size().X/3 // it may run on as a cockpit
			spaces = append(spaces, notch)
		}
	}
	return spaces
}

// keyOf returns the key that settles a finding.
func (b *Boat) keyOf(f audit.Finding) string {
	switch {
	case f.Kind == audit.Leak:
		return "hull.seam"
	case b.isInTransom(f) && b.TransomCutout == nil:
		return "transom_cutout"
	}
	return "deck_lines"
}

// isInTransom reports whether a deck opens through a transom, between its corners.
func (b *Boat) isInTransom(f audit.Finding) bool {
	h := b.Survey.Hulls[b.hullAt(f.Lowest.Y)]
	return h.Transom != nil && f.Bounds.Min.X < h.Port[0].X+transomShare*b.Survey.Length &&
		f.Bounds.Min.Y > h.Starboard[0].Y && f.Bounds.Max.Y < h.Port[0].Y && f.Bounds.Max.X > h.Port[0].X+b.Envelope.Seam/2
}

func (b *builder) doubtLeaks(leaks []audit.Finding) {
	if leaks = slices.DeleteFunc(leaks, func(f audit.Finding) bool { return b.takeDrain(f.Edges) }); len(leaks) == 0 {
		return
	}
	var inlets []Inlet
	for _, f := range leaks {
		inlets = append(inlets, newInlet("passage at "+describePoint(f.Lowest), InletHole, b.hullAt(f.Lowest.Y), f.Edges))
	}
	text := fmt.Sprintf("a passage with walls of its own leads from the sea into the boat at %s; it is taken to let water in, but may be a gap that was not meant, or a drain that cockpits describes",
		describePlaces(leaks))
	b.doubtInlets("passage_found", "hull.seam", text, leaks[0].Lowest, inlets...)
}

// doubtDecks takes decks that lie under the deck line for part of it: they lower
// SWL, and let water in wherever the deck line does.
func (b *builder) doubtDecks(key string, decks []audit.Finding) {
	if len(decks) == 0 {
		return
	}
	at := decks[0].Lowest
	text := fmt.Sprintf("a sill, notch or lower deck lies %.3f m under the deck line at %s", decks[0].Depth, describePlaces(decks))
	if len(b.DeckLines) > 0 {
		b.warn("deck_under_stated_line", text+"; deck_lines is stated, so it is taken to let no water in").At = &at
		return
	}
	for _, f := range decks {
		i := b.hullAt(f.Lowest.Y)
		sill := newInlet("sill at "+describePoint(f.Lowest), InletDeckLine, i, f.Edges)
		if sill.unless = key; b.isInTransom(f) && !b.deniesCutout() {
			sill.Name, sill.Kind = b.onHull("transom cut-out", i), InletCutout
		}
		b.sills = append(b.sills, sill)
		if h := b.hulls[i]; h.deck == DeckOpen && !h.drawnOpen() {
			b.setInlets(append(b.Inlets, sill))
		}
	}
	b.doubt("deck_under_waterline", key, text+"; SWL is kept below it, but it may be a step outside the boat's real side", &at, b.withoutInlets(key))
}

// sillsOf returns the sills and lower decks of one hull.
func (b *Boat) sillsOf(hull int) []Inlet {
	return slices.DeleteFunc(slices.Clone(b.sills), func(in Inlet) bool { return in.Hull != hull })
}

// describePlaces names the deepest of some findings, and counts the rest.
func describePlaces(found []audit.Finding) string {
	switch place := describePoint(found[0].Lowest); len(found) {
	case 1:
		return place
	case 2:
		return place + " (and one more)"
	default:
		return fmt.Sprintf("%s (and %d more)", place, len(found)-1)
	}
}
