package models

import (
	"context"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
)

func newInlet(name string, kind InletKind, hull int, edges []mesh.Segment) Inlet {
	return Inlet{Inlet: hydro.Inlet{Name: name, Edges: edges}, Kind: kind, Hull: hull}
}

func (b *Boat) pointInlet(name string, kind InletKind, at r3.Vec) Inlet {
	return newInlet(name, kind, b.hullAt(at.Y), []mesh.Segment{{at, at}})
}

// onHull adds to a name which hull of a multihull it is on.
func (b *Boat) onHull(name string, i int) string {
	switch n := len(b.Survey.Hulls); {
	case n == 1:
		return name
	case i == 0:
		return name + " (starboard hull)"
	case i == n-1:
		return name + " (port hull)"
	case n == 3:
		return name + " (centre hull)"
	}
	return fmt.Sprintf("%s (hull %d from starboard)", name, i+1)
}

// findInlets gathers every place where water enters the boat as she is stated.
func (b *builder) findInlets(ctx context.Context) error {
	b.describeTops()
	openings, err := b.besideCockpits(ctx)
	if err != nil {
		return err
	}
	inlets := append(b.wellInlets(), b.Inlets...)
	for _, o := range openings {
		inlets = append(inlets, b.meshInlets(o)...)
	}
	for i, h := range b.hulls {
		if h.deck == DeckOpen && !h.drawnOpen() {
			inlets = append(inlets, b.deckLineInlets(i)...)
		}
	}
	inlets = append(inlets, b.statedCutouts()...)
	for _, o := range b.Openings {
		inlets = append(inlets, b.pointInlet(o.Name, InletOpening, o.At))
	}
	b.setInlets(inlets)
	b.doubtEnvelope()
	b.warnOfUnguardedCutout()
	b.warnOfDeniedCutout()
	return nil
}

func (b *Boat) setInlets(inlets []Inlet) {
	b.Inlets = inlets
	b.Vessel.Inlets = make([]hydro.Inlet, len(inlets))
	for i, inlet := range inlets {
		b.Vessel.Inlets[i] = inlet.Inlet
	}
}

// AssumeOpen returns the boat as the guideline rates her: each decked hull
// whose deck was not stated stands for an open boat, and floods at her deck line.
func (b *Boat) AssumeOpen() *Boat {
	open := *b
	open.hulls = slices.Clone(b.hulls)
	inlets := slices.Clone(b.Inlets)
	for i, h := range b.hulls {
		if h.deck == "" && !h.drawnOpen() {
			open.hulls[i].deck = DeckOpen
			inlets = slices.Concat(inlets, b.deckLineInlets(i), b.sillsOf(i))
		}
	}
	open.setInlets(inlets)
	return &open
}

// meshInlets returns the inlets that one opening of the envelope makes.
func (b *builder) meshInlets(o envelope.Opening) []Inlet {
	i := b.hullAt(o.Bounds.Center().Y)
	if o.Kind != envelope.Rim {
		return []Inlet{newInlet("hole at "+describePoint(o.Bounds.Center()), InletHole, i, o.Edges)}
	}
	var inlets []Inlet
	rest := o.Edges
	for j, h := range b.Survey.Hulls {
		var cutout []mesh.Segment
		cutout, rest = b.splitCutout(h, rest)
		inlets = append(inlets, b.cutoutInlets(j, cutout)...)
	}
	name := b.onHull("rim", i)
	if b.openOver(i, o) < openTopShare*b.hulls[i].deckArea {
		name = "rim at " + describePoint(o.Bounds.Center())
	} else if i != b.hullAt(o.Bounds.Min.Y) || i != b.hullAt(o.Bounds.Max.Y) {
		name = "rim"
	}
	if b.isDeckedOver(o) {
		b.warn("deck_not_drawn", fmt.Sprintf("the deck is stated as watertight, so the %.2f m² that the mesh leaves open within the %s count as decked", o.PlanArea, name))
		name, rest = b.onHull("notch in the rim", i), slices.DeleteFunc(slices.Clone(rest), b.meetsDeck)
	} else {
		b.markSpill(o)
	}
	if len(rest) > 0 {
		inlets = append(inlets, newInlet(name, InletRim, i, rest))
	}
	if b.cockpitUnder(o) != nil {
		inlets = append(inlets, b.cockpitWalls(i)...)
	}
	return inlets
}

// meetsDeck reports whether an edge of a rim is as high as the deck line beside
// it. A deck that is stated but not drawn closes no door in the side.
func (b *Boat) meetsDeck(edge mesh.Segment) bool {
	const dipShare = 0.001 // of L: how far a rim on a rounded top may lie under the crown
	for _, p := range edge {
		if p.Z < sheerAt(b.Survey.Hulls[b.hullAt(p.Y)], p.X)-dipShare*b.Survey.Length {
			return false
		}
	}
	return true
}

// deckLineInlets returns the top edge of a decked hull that stands for an open one.
func (b *Boat) deckLineInlets(i int) []Inlet {
	h := b.Survey.Hulls[i]
	cutout, transom := b.splitCutout(h, h.Transom.Segments())
	if b.deniesCutout() {
		cutout = nil // the user says that the notch is not one: a step or a scoop, perhaps
	}
	edges := slices.Concat(h.Starboard.Segments(), h.Port.Segments(), b.outsideCockpits(transom), h.Bow.Segments())
	return append(append(b.cutoutInlets(i, cutout), b.cockpitWalls(i)...), newInlet(b.onHull("deck line", i), InletDeckLine, i, edges))
}
