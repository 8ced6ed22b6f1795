package models

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
)

// outsideShare is how far outside the hull a position may lie, as a share of L.
// Beyond it, the position is most likely in other units or axes.
const outsideShare = 0.25

// positionCheck holds the space in which positions may lie.
type positionCheck struct {
	*builder
	spans  r3.Box // the hull, as an error gives it
	hull   r3.Box
	margin float64
}

// checkPositions refuses positions that are far from the hull.
func (b *builder) checkPositions(context.Context) error {
	hull := b.Vessel.Hull.Bounds()
	r := positionCheck{b, hull, hull, outsideShare * b.Survey.Length}
	// A mast's centre of gravity stands far above the hull, and a mass put too
	// high errs on the safe side.
	aloft := r
	aloft.hull.Max.Z += b.Survey.Length - r.margin
	aloft.masses("masses", b.Masses)
	for i, c := range b.Conditions {
		aloft.masses(item("conditions", i)+".masses", c.Masses)
	}
	r.inclining()
	for i, line := range b.DeckLines {
		r.inOrder(item("deck_lines", i), line)
	}
	before := len(b.faults)
	people := r.upToPassengerAreas()
	for i, s := range b.Seats {
		people.optional(b.key("seats", i)+".at", s.At)
	}
	// A crew that was placed from the seats would only repeat their faults.
	if len(b.faults) == before || b.places.Line("crew") > 0 {
		people.crew()
	}
	for i, o := range b.Openings {
		r.point(b.key("openings", i)+".at", o.At)
	}
	for i, o := range b.ClosedOpenings {
		r.point(b.key("closed_openings", i)+".at", o.At)
	}
	for i, t := range b.Tanks {
		r.region(b.key("tanks", i), t.Region)
	}
	for i, f := range b.Flotation {
		r.region(b.key("flotation", i), f.Region)
	}
	for i, w := range b.MotorWells {
		key := b.key("motor_wells", i)
		r.point(key, r3.Vec{X: w.X[0], Y: w.Y[0], Z: w.Floor})
		r.point(key, r3.Vec{X: w.X[1], Y: w.Y[1], Z: w.WallTop})
		for j, h := range w.Holes {
			r.point(item(key+".holes", j)+".at", h.At)
		}
	}
	r.engine()
	aloft.passengerAreas()
	for i, m := range b.Marks {
		aloft.point(b.key("marks", i)+".at", m.At)
	}
	for i, c := range b.Compartments {
		aloft.region(b.key("compartments", i), c.Region)
	}
	for i, c := range b.Cockpits {
		key := b.key("cockpits", i)
		aloft.region(key, Region{Box: &c.Box})
		for _, d := range c.Drains {
			r.point(key+".drains", d.At)
		}
	}
	r.windage()
	b.checkSizes()
	return nil
}

func (r positionCheck) masses(list string, masses []Mass) {
	for i, m := range masses {
		key, before := r.key(list, i), len(r.faults)
		switch {
		case m.plating != nil:
			continue
		case m.Table != "":
			key += ".table"
		case !isOption(key):
			key += ".at"
		}
		if r.optional(key, m.At); m.At != nil && m.Kg > 0 && !m.Outside && m.At.Z < r.hull.Min.Z-typedWithin {
			r.doubt("mass_under_hull", outsideKey(r.key(list, i)), fmt.Sprintf("%q at %s lies under the hull's lowest point, z = %g m, where it steadies her",
				m.Name, describePoint(*m.At), toMillimetres(r.hull.Min.Z)), m.At, nil)
		}
		if m.Table != "" && len(r.faults) > before {
			r.faults[before].Text = fmt.Sprintf("%q: %s", m.Name, r.faults[before].Text)
		}
	}
}

// outsideKey returns the key that vouches for a mass under the hull. One given
// as an option must be moved to the boat file for that.
func outsideKey(mass string) string {
	if isOption(mass) {
		mass = "masses"
	}
	return mass + ".outside"
}

// checkSizes questions seats and areas that cannot fit the hull. They are most
// likely in other units, and would let their criteria pass unseen.
func (b *builder) checkSizes() {
	const absurd = 10 // times what could fit
	round := 2 * (b.Length + b.Beam)
	for i, s := range b.Seats {
		text := fmt.Sprintf("%g m is more than the whole way round the boat: a width is in metres unless it carries a unit, as in 1300 mm", s.Width)
		if key := b.key("seats", i) + ".width"; s.Width > absurd*round {
			b.fault("seat_too_wide", key, text)
		} else if s.Width > round {
			b.warn("seat_too_wide", text).Key = key
		}
	}
	if plan := b.Length * b.Beam; b.FreeArea != nil && *b.FreeArea > plan {
		b.warn("area_too_large", fmt.Sprintf("free_area is %g m², more than L × B (%.3g m²): unless she has two decks, check its unit", *b.FreeArea, plan))
	}
}

// checkDeckLines comes before the survey, which relies on them.
func (b *builder) checkDeckLines(soup *mesh.Mesh) {
	if len(b.DeckLines) == 0 {
		return
	}
	hull := soup.Bounds()
	r := positionCheck{b, hull, hull, outsideShare * hull.Size().X}
	// The hull may be a half, or the line drawn on its other side.
	r.hull.Min.Y -= hull.Size().Y
	r.hull.Max.Y += hull.Size().Y
	for i, line := range b.DeckLines {
		for _, p := range line {
			r.point(item("deck_lines", i), p)
		}
	}
}

// inOrder doubts a deck line that doubles back, for then it has two heights at one x.
// It cannot be refused, since format 1 takes it.
func (r positionCheck) inOrder(key string, line mesh.Polyline) {
	const hook = 0.02 // of her length: a line may turn in this far round a quarter or the stem
	onward, furthest := math.Copysign(1, line[len(line)-1].X-line[0].X), line[0]
	for _, p := range line {
		if gain := onward * (p.X - furthest.X); gain > 0 {
			furthest = p
		} else if -gain > hook*r.spans.Size().X {
			r.doubt("deck_line_doubles_back", "deck_lines", fmt.Sprintf("%s doubles back from %s to %s: give the points of one side in order, from stern to stem",
				key, describePoint(furthest), describePoint(p)), &p, nil)
			return
		}
	}
}

func (r positionCheck) crew() {
	at := r.hull.Center()
	if r.Crew.X != nil {
		at.X = *r.Crew.X
	}
	if r.Crew.Z != nil {
		at.Z = *r.Crew.Z
	}
	r.point("crew", at)
	if r.Crew.Z != nil && at.Z < r.hull.Min.Z && !r.faulted("crew") {
		r.fault(outOfReach, "crew", fmt.Sprintf("z = %.4g m is under the hull, whose lowest point is at z = %.4g m: give the height of the seats in boat axes",
			at.Z, r.hull.Min.Z))
	}
}

func (r positionCheck) engine() {
	r.optional("engine.at", r.Engine.At)
	r.optional("engine.battery_at", r.Engine.BatteryAt)
	r.optional("engine.tank_at", r.Engine.TankAt)
}

// upToPassengerAreas returns the space in which people may be, since an upper deck need not be drawn.
func (r positionCheck) upToPassengerAreas() positionCheck {
	for _, a := range r.PassengerAreas {
		r.hull.Max.Z = max(r.hull.Max.Z, a.seatHeight())
	}
	return r
}

func (r positionCheck) passengerAreas() {
	for i, a := range r.PassengerAreas {
		key := r.key("passenger_areas", i)
		r.point(key, r3.Vec{X: a.X[0], Y: a.Y[0], Z: a.Floor})
		r.point(key, r3.Vec{X: a.X[1], Y: a.Y[1], Z: *cmp.Or(a.Seat, &a.Floor)})
		if a.Floor < r.hull.Min.Z-typedWithin && !r.faulted(key) {
			r.fault(outOfReach, key+".floor", fmt.Sprintf("z = %.4g m is under the hull, whose lowest point is at z = %.4g m", a.Floor, r.hull.Min.Z))
		}
	}
}

func (r positionCheck) region(key string, region Region) {
	if region.Box != nil {
		key += ".box"
	} else {
		key += ".file"
	}
	bounds := region.bounds()
	r.point(key, bounds.Min)
	r.point(key, bounds.Max)
}

func (r positionCheck) optional(key string, p *r3.Vec) {
	if p != nil {
		r.point(key, *p)
	}
}

func (r positionCheck) point(key string, p r3.Vec) {
	r.questionMetres(key, p)
	if spatial.Gap(r.hull, r3.Box{Min: p, Max: p}) <= r.margin || r.faulted(key) {
		return
	}
	advice := r.advice(key)
	if (key == "crew" || strings.HasPrefix(key, "seats")) && p.Z > r.hull.Max.Z+r.margin {
		advice += "; if it is on an upper deck that is not drawn, list that in passenger_areas"
	}
	r.fault(outOfReach, key, fmt.Sprintf("the position %s is far outside the hull, which spans %s to %s in metres and boat axes: %s",
		describePoint(p), describePoint(r.spans.Min), describePoint(r.spans.Max), advice))
}

// followsPositions reports whether the positions key bears on this one. It does
// not on options, nor on single coordinates.
func followsPositions(key string) bool {
	return !isOption(key) && key != "crew" && yamlfile.Parent(key) != "motor_wells" && yamlfile.Parent(key) != "windage"
}

func (r positionCheck) advice(key string) string {
	switch {
	case strings.HasSuffix(key, ".table"):
		return "check the table's units, which go in its headings, as in LCG (mm)"
	case !followsPositions(key):
		return "check the mesh's units, and give this one in metres and boat axes however the mesh was drawn"
	case r.Description.Positions == PositionsCAD:
		return fmt.Sprintf("with \"positions: cad\" it was read in %s along the mesh's own axes, so check it and hull.units", r.Hull.Units)
	default:
		return "check hull.units, or write \"positions: cad\" for positions in the mesh's own units and axes"
	}
}

// questionMetres warns of a position that was most likely typed in metres and
// read in millimetres or centimetres. It lands by the origin, often near the hull.
func (r positionCheck) questionMetres(key string, p r3.Vec) {
	unit := r.Hull.Units.Metres()
	if r.Description.Positions != PositionsCAD || !followsPositions(key) || unit > mesh.Centimetre.Metres() {
		return
	}
	text := fmt.Sprintf("%s lies almost at the origin, since with \"positions: cad\" it is read in %s: if it is in metres, convert it", key, r.Hull.Units)
	if typed := r3.Norm(p) / unit; typed > 0 && typed < r3.Norm(r.hull.Size()) && !slices.Contains(Diagnostics(r.Diagnostics).Lines(), text) {
		r.warn("metres_as_cad", text)
	}
}
