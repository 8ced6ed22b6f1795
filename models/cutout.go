package models

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

const (
	// transomShare is the most that a transom's thickness and rake take of L.
	transomShare = 0.03
	// leastNotch is how far under the transom's corners a further notch dips, in m.
	leastNotch = 0.03
	// mainHullShare is the least length of a hull that carries a motor, as a
	// share of L. It leaves out a trimaran's floats.
	mainHullShare = 0.9
)

// splitCutout parts the edges that lie in the hull's drawn cut-out, or in a
// further notch beside it, from the rest.
func (b *Boat) splitCutout(h survey.Hull, edges []mesh.Segment) (cutout, rest []mesh.Segment) {
	if h.Cutout == nil {
		return nil, edges
	}
	around := func(line mesh.Polyline) r3.Box {
		box := geom.Padded(spatial.Bounds(line...), b.Envelope.Seam/2)
		box.Max.X += transomShare * b.Survey.Length
		return box
	}
	notch, transom := around(h.Cutout.Edges), around(h.Transom)
	lip, corner := notch.Max.Z-b.Envelope.Seam/2, min(h.Starboard[0].Z, h.Port[0].Z)
	for _, s := range edges {
		middle, low, run := spatial.Middle(s), min(s[0].Z, s[1].Z), r3.Sub(s[1], s[0])
		across := math.Hypot(run.Y, run.Z) > math.Abs(run.X)
		if notch.Contains(middle) && low < lip-typedWithin || transom.Contains(middle) && across && low < corner-leastNotch {
			cutout = append(cutout, s)
		} else {
			rest = append(rest, s)
		}
	}
	return cutout, rest
}

// cutoutInlets returns what is left of a cut-out outside the motor wells, if anything is.
func (b *Boat) cutoutInlets(hull int, edges []mesh.Segment) []Inlet {
	if edges = b.outsideWells(edges); len(edges) == 0 {
		return nil
	}
	return []Inlet{newInlet(b.onHull("transom cut-out", hull), InletCutout, hull, edges)}
}

// statedCutouts returns the cut-out that transom_cutout gives, centred in the
// transom of each main hull.
func (b *builder) statedCutouts() []Inlet {
	c := b.TransomCutout
	if c == nil || c.Width == 0 {
		return nil
	}
	var inlets []Inlet
	for i, h := range b.Survey.Hulls {
		if h.Extent.Size().X < mainHullShare*longestOf(b.Survey.Hulls).Extent.Size().X {
			continue
		}
		corner := h.Port[0]
		if c.Sill <= h.Extent.Min.Z || c.Sill >= corner.Z {
			b.fault("cutout_misfits", "transom_cutout.sill", fmt.Sprintf("%g is not within the transom: it must be above z = %.4g and below z = %.4g, in metres and boat axes",
				c.Sill, h.Extent.Min.Z, corner.Z))
			return nil
		}
		if c.Width > h.Extent.Size().Y+typedWithin {
			b.fault("cutout_misfits", "transom_cutout.width", fmt.Sprintf("%g m is wider than the hull, which measures %.4g m", c.Width, h.Extent.Size().Y))
			return nil
		}
		x := b.sternAt(h, c.Sill, corner.X)
		starboard, port := h.Centreplane-c.Width/2, h.Centreplane+c.Width/2
		notch := mesh.Polyline{
			{X: corner.X, Y: starboard, Z: corner.Z}, {X: x, Y: starboard, Z: c.Sill},
			{X: x, Y: port, Z: c.Sill}, {X: corner.X, Y: port, Z: corner.Z},
		}
		inlets = append(inlets, b.cutoutInlets(i, notch.Segments())...)
	}
	return inlets
}

func (b *Boat) deniesCutout() bool {
	return b.TransomCutout != nil && b.TransomCutout.Width == 0
}

// warnOfDeniedCutout says what became of a drawn notch that transom_cutout denies.
func (b *builder) warnOfDeniedCutout() {
	for i, h := range b.Survey.Hulls {
		if h.Cutout == nil || !b.deniesCutout() {
			continue
		}
		fate := "it is taken to let no water in: remove the key if it does"
		if slices.ContainsFunc(b.Inlets, func(in Inlet) bool { return in.Kind == InletCutout && in.Hull == i }) {
			fate = "water enters there"
		} else if b.hulls[i].deck == DeckWatertight || len(b.MotorWells) > 0 {
			continue // the key changes nothing
		}
		b.warn("cutout_denied", fmt.Sprintf("transom_cutout says none, but the mesh has one with its sill at z = %.3f m, and %s", h.Cutout.Sill, fate))
		return
	}
}

// sternAt returns the x of a hull's aft end at height z, without her rudder.
func (b *Boat) sternAt(h survey.Hull, z, otherwise float64) float64 {
	cuts, _ := spatial.Split(b.Vessel.Hull.Section(mesh.Plane{Normal: r3.Vec{Z: 1}, Offset: z}), geom.Padded(h.Extent, typedWithin))
	if len(cuts) == 0 {
		return otherwise
	}
	return max(spatial.EdgeBounds(cuts).Min.X, h.Extent.Min.X)
}
