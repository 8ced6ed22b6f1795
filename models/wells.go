package models

import (
	"context"
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

const (
	// mostCableHoleCm2 is the total area of cable holes that clause 2-1.3 allows under SWL.
	mostCableHoleCm2 = 45
	// typedWithin is how far a figure that the user typed may be from the mesh, in m.
	typedWithin = 0.001
	// wallBand is how far to either side of a well's stated wall a drawn one is looked for, in m.
	wallBand = 0.06
	// wallStations is how many places along each wall are looked at.
	wallStations = 24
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
			if gapBetween(w.space(), other.space()) < 0 {
				b.faults.add(key, fmt.Sprintf("it overlaps %s: give wells that lie apart", b.key("motor_wells", j)))
			}
		}
		if gapBetween(w.space(), b.Vessel.Hull.Bounds()) >= 0 {
			b.faults.add(key, "no part of it lies inside the hull: its x, y and floor are metres in boat axes")
		}
		if top := drawnWallTop(b.Envelope.Source, *w); top < w.WallTop-typedWithin {
			b.warn(fmt.Sprintf("the walls of %s are drawn %.3f m high, lower than wall_top (%.3f m), so the drawn height holds", w.Name, top, w.WallTop))
			w.WallTop = top
		}
		b.Vessel.Wells = append(b.Vessel.Wells, hydro.NewBody(b.Envelope.Mesh.ClipBox(w.space())))
	}
	return nil
}

// drawnWallTop returns the lowest top of the well's walls where the mesh has
// them, and +Inf where it has none.
func drawnWallTop(source *mesh.Mesh, w MotorWell) float64 {
	near := source
	for _, p := range sidesOf(grown(w.space(), wallBand)) {
		near = near.Trim(p)
	}
	lowest := math.Inf(1)
	look := func(at, along r3.Vec) {
		band := grown(r3.Box{Min: at, Max: at}, wallBand)
		band.Max.Z = math.Inf(1)
		cuts, _ := splitByBox(near.Section(mesh.PlaneThrough(at, along)), band)
		lowest = min(lowest, wallTop(cuts, w.Floor))
	}
	for i := range wallStations {
		// The ends are left out, where the transom and the other walls stand.
		t := 0.15 + 0.7*float64(i)/(wallStations-1)
		x, y := w.X[0]+t*(w.X[1]-w.X[0]), w.Y[0]+t*(w.Y[1]-w.Y[0])
		look(r3.Vec{X: w.X[1], Y: y, Z: w.Floor}, r3.Vec{Y: 1})
		look(r3.Vec{X: x, Y: w.Y[0], Z: w.Floor}, r3.Vec{X: 1})
		look(r3.Vec{X: x, Y: w.Y[1], Z: w.Floor}, r3.Vec{X: 1})
	}
	return lowest
}

// wallTop returns the top of a cross-section if something steep in it rises
// from the floor, and +Inf if nothing does.
func wallTop(cuts []mesh.Segment, floor float64) float64 {
	const aboveFloor = 0.02
	top, rises := math.Inf(-1), false
	for _, s := range cuts {
		low, high := min(s[0].Z, s[1].Z), max(s[0].Z, s[1].Z)
		steep := high-low > math.Hypot(s[1].X-s[0].X, s[1].Y-s[0].Y)
		rises = rises || (steep && low <= floor+aboveFloor && high > floor+aboveFloor)
		top = max(top, high)
	}
	if !rises {
		return math.Inf(1)
	}
	return top
}

// wellInlets returns the tops of the wells' walls, and their cable holes.
func (b *Boat) wellInlets() []Inlet {
	var total float64
	for _, w := range b.MotorWells {
		for _, h := range w.Holes {
			total += h.AreaCm2
		}
	}
	holeKind := InletCableHole
	if total > mostCableHoleCm2*(1+1e-12) {
		holeKind = InletOpening
	}
	var inlets []Inlet
	for _, w := range b.MotorWells {
		hull := b.Vessel.Hull.Bounds()
		aft, fore := max(w.X[0], hull.Min.X), min(w.X[1], hull.Max.X)
		starboard, port := max(w.Y[0], hull.Min.Y), min(w.Y[1], hull.Max.Y)
		top := mesh.Polyline{
			{X: aft, Y: starboard, Z: w.WallTop}, {X: fore, Y: starboard, Z: w.WallTop},
			{X: fore, Y: port, Z: w.WallTop}, {X: aft, Y: port, Z: w.WallTop},
		}
		inlets = append(inlets, newInlet("wall of "+w.Name, InletWellWall, b.hullAt((starboard+port)/2), top.Segments()))
		for _, h := range w.Holes {
			inlets = append(inlets, b.pointInlet(h.Name, holeKind, h.At))
		}
	}
	return inlets
}

// outsideWells returns the edges of a cut-out less those that open into a
// motor well, under the top of its walls.
func (b *Boat) outsideWells(cutout []mesh.Segment) []mesh.Segment {
	for _, w := range b.MotorWells {
		mouth := grown(w.space(), typedWithin)
		mouth.Min.X -= transomShare * b.Survey.Length
		mouth.Min.Z, mouth.Max.Z = math.Inf(-1), w.WallTop
		_, cutout = splitByBox(cutout, mouth)
	}
	return cutout
}
