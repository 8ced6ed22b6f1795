package models

import (
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

const (
	// openShare is the part of the area within her deck line that a hull's
	// rims must enclose for her to be drawn as an open boat. Thick walls and a
	// gunwale leave more than this open; side decks and a foredeck leave less.
	openShare = 0.75
	// openTopShare is the least part of that area in a rim that is the missing
	// deck itself, rather than a trunk or a hatch.
	openTopShare = 0.1
	// endDeckShare is the most of a hull's length that thick walls and a
	// breasthook cover at her ends. Any more is a foredeck or an afterdeck.
	endDeckShare = 0.1
)

// hull is what is known of one hull's top.
type hull struct {
	deck     Deck
	deckArea float64 // within the deck line, seen from above
	openArea float64 // within her rims
	// The deck line's length along x, and the ends of her rims.
	length, openAft, openFore float64
}

// drawnOpen reports whether the mesh shows an open boat, so that her rims are
// where she really floods.
func (h hull) drawnOpen() bool { return h.openArea >= openShare*h.deckArea }

// undecked reports whether she is drawn open from end to end, so that a stated
// deck can only be the one that the mesh lacks.
func (h hull) undecked() bool {
	return h.drawnOpen() && h.openFore-h.openAft >= (1-endDeckShare)*h.length
}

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
func (b *builder) findInlets(context.Context) error {
	b.describeTops()
	inlets := b.wellInlets()
	for _, o := range b.Envelope.Openings {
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
			inlets = append(inlets, b.deckLineInlets(i)...)
		}
	}
	open.setInlets(inlets)
	return &open
}

func (b *builder) describeTops() {
	for _, h := range b.Survey.Hulls {
		b.hulls = append(b.hulls, hull{
			deck: b.deckOf(h), deckArea: deckArea(h),
			length: h.Port[len(h.Port)-1].X - h.Port[0].X, openAft: math.Inf(1), openFore: math.Inf(-1),
		})
	}
	for _, o := range b.Envelope.Openings {
		if o.Kind == envelope.Rim {
			h := &b.hulls[b.hullAt(o.Bounds.Center().Y)]
			h.openArea += o.PlanArea
			h.openAft, h.openFore = min(h.openAft, o.Bounds.Min.X), max(h.openFore, o.Bounds.Max.X)
		}
	}
}

// deckOf returns the deck stated for the part that makes a hull, or else the boat's.
func (b *builder) deckOf(h survey.Hull) Deck {
	for _, p := range b.parts {
		around := grown(p.bounds, 0.05*h.Extent.Size().X)
		around.Max.Z = math.Inf(1)
		low := p.bounds.Min.Z < (h.Extent.Min.Z+h.Port[0].Z)/2 // a platform over the hull is not the hull
		if low && around.Contains(h.Extent.Min) && around.Contains(h.Extent.Max) {
			return p.deck
		}
	}
	return b.Hull.Deck
}

func deckArea(h survey.Hull) float64 {
	var area float64
	for _, s := range h.Port.Segments() {
		area += (s[1].X - s[0].X) * ((s[0].Y+s[1].Y)/2 - h.Centreplane)
	}
	for _, s := range h.Starboard.Segments() {
		area -= (s[1].X - s[0].X) * ((s[0].Y+s[1].Y)/2 - h.Centreplane)
	}
	return math.Abs(area)
}

// meshInlets returns the inlets that one opening of the envelope makes.
func (b *builder) meshInlets(o envelope.Opening) []Inlet {
	i := b.hullAt(o.Bounds.Center().Y)
	if o.Kind != envelope.Rim {
		return []Inlet{newInlet("hole at "+describePoint(o.Bounds.Center()), InletHole, i, o.Edges)}
	}
	cutout, rest := b.splitCutout(b.Survey.Hulls[i], o.Edges)
	if len(cutout) > 0 && b.TransomCutout != nil && b.TransomCutout.Width == 0 {
		b.warn(fmt.Sprintf("transom_cutout says none, but the mesh has one with its sill at z = %.3f m, and water enters there", b.Survey.Hulls[i].Cutout.Sill))
	}
	inlets := b.cutoutInlets(i, cutout)
	h, name := b.hulls[i], b.onHull("rim", i)
	if o.PlanArea < openTopShare*h.deckArea {
		name = "rim at " + describePoint(o.Bounds.Center())
	} else if h.deck == DeckWatertight && h.undecked() {
		b.warn(fmt.Sprintf("the deck is stated as watertight, so the %.2f m² that the mesh leaves open within the %s count as decked", o.PlanArea, name))
		return inlets
	}
	if len(rest) > 0 {
		inlets = append(inlets, newInlet(name, InletRim, i, rest))
	}
	return inlets
}

// deckLineInlets returns the top edge of a decked hull that stands for an open one.
func (b *Boat) deckLineInlets(i int) []Inlet {
	h := b.Survey.Hulls[i]
	cutout, transom := b.splitCutout(h, h.Transom.Segments())
	if b.TransomCutout != nil && b.TransomCutout.Width == 0 {
		cutout = nil // the user says that the notch is not one: a step or a scoop, perhaps
	}
	edges := slices.Concat(h.Starboard.Segments(), h.Port.Segments(), transom, h.Bow.Segments())
	return append(b.cutoutInlets(i, cutout), newInlet(b.onHull("deck line", i), InletDeckLine, i, edges))
}
