package models

import (
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
)

const (
	// mostCableHoleCm2 is the total area of cable holes that clause 2-1.3 allows under SWL.
	mostCableHoleCm2 = 45
	// typedWithin is how far a figure that the user typed may be from the mesh, in m.
	typedWithin = 0.001
	// floorWithin is how far a well's floor may slope or be misjudged, in m.
	floorWithin = 0.02
)

// space returns the well from its floor up to the sky.
func (w MotorWell) space() r3.Box {
	return r3.Box{Min: r3.Vec{X: w.X[0], Y: w.Y[0], Z: w.Floor}, Max: r3.Vec{X: w.X[1], Y: w.Y[1], Z: math.Inf(1)}}
}

// cutWells cuts each motor well to the envelope, so that one which the mesh
// already leaves open to the sea is not deducted twice.
func (b *builder) cutWells(context.Context) error {
	for i := range b.MotorWells {
		w, key := &b.MotorWells[i], b.key("motor_wells", i)
		for j, other := range b.MotorWells[:i] {
			if spatial.Meet(w.space(), other.space()) {
				b.fault("wells_overlap", key, fmt.Sprintf("it overlaps %s: give wells that lie apart", b.key("motor_wells", j)))
			}
		}
		if !spatial.Meet(w.space(), b.Vessel.Hull.Bounds()) {
			b.fault("outside_hull", key, "no part of it lies inside the hull: its x, y and floor are metres in boat axes")
		}
		top := b.prepared.wallTops.value(w.space(), keptCuts, func() float64 { return b.drawnWallTop(*w) })
		if top < w.WallTop-typedWithin {
			b.warn("well_wall_lower", fmt.Sprintf("the walls of %s are drawn %.3f m high, lower than wall_top (%.3f m), so the drawn height holds", w.Name, top, w.WallTop))
			w.WallTop = top
		}
		b.cutRecess(i)
	}
	return nil
}

// cutRecess adds one of [Boat.openToSea] to her wells, less what earlier ones have taken.
func (b *builder) cutRecess(i int) *hydro.Body {
	spaces := b.openToSea()
	body := b.prepared.hullInBox(spaces[i])
	if own := outsideAll(body.Mesh(), spaces[:i]); own != body.Mesh() {
		body = hydro.NewBody(own)
	}
	b.Vessel.Wells = append(b.Vessel.Wells, body)
	return body
}

// outlineAt returns the corners of a box's plan at a height, from aft to starboard.
func outlineAt(box r3.Box, z float64) mesh.Polyline {
	lo, hi := box.Min, box.Max
	return mesh.Polyline{{X: lo.X, Y: lo.Y, Z: z}, {X: hi.X, Y: lo.Y, Z: z}, {X: hi.X, Y: hi.Y, Z: z}, {X: lo.X, Y: hi.Y, Z: z}}
}

// wallInlet returns the top of the side and forward walls of a recess.
func (b *Boat) wallInlet(name string, space r3.Box, top float64) Inlet {
	hull := b.Vessel.Hull.Bounds()
	space.Min.X, space.Max.X = max(space.Min.X, hull.Min.X), min(space.Max.X, hull.Max.X)
	space.Min.Y, space.Max.Y = max(space.Min.Y, hull.Min.Y), min(space.Max.Y, hull.Max.Y)
	return newInlet("wall of "+name, InletWellWall, b.hullAt((space.Min.Y+space.Max.Y)/2), outlineAt(space, top).Segments())
}

// wellInlets returns the tops of the wells' walls, and their cable holes.
func (b *Boat) wellInlets() []Inlet {
	var inlets []Inlet
	for _, w := range b.MotorWells {
		inlets = append(inlets, b.wallInlet(w.Name, w.space(), w.WallTop))
		for _, h := range w.Holes {
			inlets = append(inlets, b.pointInlet(h.Name, InletCableHole, h.At))
		}
	}
	return inlets
}

// classCableHoles makes an ordinary opening of each cable hole above SWL, and
// of all of them if those below it are too large together (2-1.3).
func (b *builder) classCableHoles(context.Context) error {
	swl := b.AssumeOpen().StaticWaterline().Plane
	var below float64
	for _, w := range b.MotorWells {
		for _, h := range w.Holes {
			if swl.Height(h.At) < 0 {
				below += h.AreaCm2
			}
		}
	}
	for i, inlet := range b.Inlets {
		if inlet.Kind == InletCableHole && (below > mostCableHoleCm2*(1+1e-12) || swl.Height(inlet.Lowest()) >= 0) {
			b.Inlets[i].Kind = InletOpening
		}
	}
	return nil
}

// outsideWells returns the edges of a cut-out less those that open into a motor
// well or a cockpit. Under its floor, and over its walls, they open into the boat.
func (b *Boat) outsideWells(cutout []mesh.Segment) []mesh.Segment {
	for _, w := range b.MotorWells {
		mouth := geom.Padded(w.space(), typedWithin)
		mouth.Min.X -= transomShare * b.Survey.Length
		mouth.Min.Z, mouth.Max.Z = w.Floor-floorWithin, w.WallTop
		_, cutout = spatial.Split(cutout, mouth)
	}
	return b.outsideCockpits(cutout)
}

// outsideCockpits returns the edges of a transom less those that open into a cockpit.
func (b *Boat) outsideCockpits(edges []mesh.Segment) []mesh.Segment {
	for _, c := range b.Cockpits {
		_, edges = spatial.Split(edges, b.mouth(c))
	}
	return edges
}

// warnOfUnguardedCutout says why a boat with a motor well still floods at her sill.
func (b *builder) warnOfUnguardedCutout() {
	for _, inlet := range b.AssumeOpen().Inlets {
		if inlet.Kind != InletCutout {
			continue
		}
		sill := inlet.Lowest()
		if slices.ContainsFunc(b.MotorWells, func(w MotorWell) bool { return sill.Z < w.WallTop-typedWithin }) {
			b.warn("cutout_unguarded", fmt.Sprintf("at %s the %s opens into the boat, not into a motor well: "+
				"a well guards it only if it reaches the transom, is as wide, and has its floor no higher than the sill", describePoint(sill), inlet.Name))
			return
		}
	}
}
