package models

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Bounds on densities in kg/m³, wide enough for any real water, liquid or
// material, and narrow enough to catch one given in t/m³.
const (
	leastWater, mostWater     = 900, 1300
	leastLiquid, mostMaterial = 400, 25000
	leastMaterial             = 10
)

// largest bounds every other number, so that no product of them overflows.
const largest = 1e12

// impossible returns every value that is impossible whatever the mesh holds. It
// serves descriptions made in Go as well as those read from a file.
func (d *Description) impossible() faults {
	var f faults
	f.hull(&d.Hull)
	oneOf(&f, "positions", d.Positions, PositionsBoat, PositionsCAD)
	oneOf(&f, "propulsion", d.Propulsion, Motor, Sail)
	if d.Zone != 0 && d.Zone != 2 && d.Zone != 3 {
		f.add("zone", unknownZone(d.Zone))
	}
	if d.WaterDensity != 0 {
		f.within("water_density", d.WaterDensity, leastWater, mostWater, " kg/m³")
	}
	f.notNegative("length", d.Length)
	f.notNegative("beam", d.Beam)
	if d.Hull.Twin != 0 && (d.Beam != 0 || len(d.DeckLines) > 0) {
		f.add("hull.twin", "it changes the beam and the deck lines, so beam and deck_lines cannot be stated beside it: remove them")
	}
	for i, line := range d.DeckLines {
		if len(line) < 2 || line[len(line)-1] == line[0] {
			f.add(item("deck_lines", i), "a deck line needs at least two different points, from stern to stem")
		}
	}
	f.loads(d)
	f.fittings(d)
	f.optional("equipment_volume", d.EquipmentVolume)
	f.optional("free_area", d.FreeArea)
	f.optional("cabin_volume", d.CabinVolume)
	f.count("declared_limits.strength", d.DeclaredLimits.Strength)
	f.count("declared_limits.sail_handling", d.DeclaredLimits.SailHandling)
	f.within("readings.bow_share", d.Readings.BowShare, 0, 1, "")
	f.within("readings.even_keel_deg", d.Readings.EvenKeelDeg, 0, 90, "°")
	f.within("readings.swamped_heel_deg", d.Readings.SwampedHeelDeg, 0, 90, "°")
	return f
}

func unknownZone(zone int) string {
	return fmt.Sprintf("%d is not a zone that the guideline covers: use 2 or 3", zone)
}

func (f *faults) hull(h *HullFile) {
	if h.File == "" {
		f.add("hull.file", "it is needed: give the path of the hull's STL or OBJ file")
	}
	f.frame("hull", h.Units, h.Up, h.Bow)
	if h.Scale != 0 {
		f.within("hull.scale", h.Scale, 1e-6, 1e6, "")
	}
	f.notNegative("hull.twin", h.Twin)
	f.notNegative("hull.seam", h.Seam)
	f.notNegative("hull.tolerance", h.Tolerance)
	oneOf(f, "hull.form", h.Form, FormAuto, FormConventional, FormUnusual)
	oneOf(f, "hull.deck", h.Deck, DeckOpen, DeckWatertight)
	for i, p := range h.Parts {
		f.region(item("hull.parts", i), p.Region)
		oneOf(f, item("hull.parts", i)+".deck", p.Deck, DeckOpen, DeckWatertight)
	}
}

func (f *faults) loads(d *Description) {
	for i, m := range d.Masses {
		key := item("masses", i)
		f.notNegative(key+".mass", m.Kg)
		if m.Density != 0 {
			f.within(key+".density", m.Density, leastMaterial, mostMaterial, " kg/m³")
		} else if m.Shell {
			f.add(key+".shell", "a shell needs the density of its material: add density, or remove shell")
		}
	}
	for i, t := range d.Tanks {
		key := item("tanks", i)
		f.region(key, t.Region)
		if t.Density == 0 {
			f.add(key+".density", "it is needed: petrol is about 740 kg/m³, diesel 840 and water 1000")
		} else {
			f.within(key+".density", t.Density, leastLiquid, mostMaterial, " kg/m³")
		}
		if t.Fill != nil {
			f.within(key+".fill", *t.Fill, 0, 1, "")
		}
	}
	for i, r := range d.Flotation {
		f.region(item("flotation", i), r.Region)
		if r.Share != nil {
			f.within(item("flotation", i)+".share", *r.Share, 0, 1, "")
		}
	}
}

func (f *faults) fittings(d *Description) {
	if c := d.TransomCutout; c != nil {
		f.notNegative("transom_cutout.width", c.Width)
		if c.Width == 0 && c.Sill != 0 {
			f.add("transom_cutout.width", "it must be above 0; write transom_cutout: none if there is no cut-out")
		}
	}
	for i, w := range d.MotorWells {
		key := item("motor_wells", i)
		if !(w.X[0] < w.X[1]) {
			f.add(key+".x", "give the well's aft and forward ends, such as [0, 0.5]")
		}
		if !(w.Y[0] < w.Y[1]) {
			f.add(key+".y", "give the well's two sides, such as [-0.35, 0.35]")
		}
		if !(w.Floor < w.WallTop) {
			f.add(key+".wall_top", fmt.Sprintf("%g must be above the floor, %g", w.WallTop, w.Floor))
		}
		for j, h := range w.Holes {
			f.positive(item(key+".holes", j)+".area_cm2", h.AreaCm2)
		}
	}
	for i, s := range d.Seats {
		f.positive(item("seats", i)+".width", s.Width)
	}
}

func (f *faults) region(key string, r Region) {
	f.frame(key, r.Units, r.Up, r.Bow)
	switch {
	case (r.Box == nil) == (r.File == ""):
		f.add(key, "give either a box of two corners or a mesh file")
	case r.Box != nil && !(r.Box.Min.X < r.Box.Max.X && r.Box.Min.Y < r.Box.Max.Y && r.Box.Min.Z < r.Box.Max.Z):
		f.add(key+".box", "it has no volume: give two opposite corners that differ in x, y and z")
	}
}

func (f *faults) frame(key string, units mesh.Unit, up, bow mesh.Axis) {
	axes := []mesh.Axis{mesh.PlusX, mesh.MinusX, mesh.PlusY, mesh.MinusY, mesh.PlusZ, mesh.MinusZ}
	oneOf(f, key+".units", units, mesh.Metre, mesh.Centimetre, mesh.Millimetre, mesh.Inch, mesh.Foot)
	oneOf(f, key+".up", up, axes...)
	oneOf(f, key+".bow", bow, axes...)
	if r3.Dot(up.Vec(), bow.Vec()) != 0 {
		f.add(key+".bow", fmt.Sprintf("bow (%s) and up (%s) must lie along different axes", bow, up))
	}
}

func oneOf[Word ~string](f *faults, key string, word Word, known ...Word) {
	if word != "" && !slices.Contains(known, word) {
		f.add(key, fmt.Sprintf("%q is not one of %v", string(word), known))
	}
}

func (f *faults) within(key string, v, least, most float64, unit string) {
	if !(v >= least && v <= most) {
		f.add(key, fmt.Sprintf("%g is out of range: it must be from %g to %g%s", v, least, most, unit))
	}
}

func (f *faults) notNegative(key string, v float64) {
	switch {
	case v < 0:
		f.add(key, fmt.Sprintf("%g is negative: it must be 0 or more", v))
	case math.IsNaN(v) || v > largest:
		f.add(key, fmt.Sprintf("%g is too large to be meant: check the number", v))
	}
}

func (f *faults) positive(key string, v float64) {
	if v == 0 {
		f.add(key, "it is needed, and must be above 0")
	}
	f.notNegative(key, v)
}

func (f *faults) optional(key string, v *float64) {
	if v != nil {
		f.notNegative(key, *v)
	}
}

func (f *faults) count(key string, n *int) {
	if n != nil {
		f.notNegative(key, float64(*n))
	}
}

// item returns the path of one entry of a list.
func item(key string, i int) string {
	return fmt.Sprintf("%s[%d]", key, i)
}
