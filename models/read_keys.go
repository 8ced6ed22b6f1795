package models

import "github.com/plimsoll-hull/plimsoll/internal/quantity"

// The keys of format 1. A test holds boat.schema.json to them.

func (v value) description(d *Description) {
	if !v.isKnownFormat() {
		return
	}
	// The hull's units and the kind of positions come first: positions need them.
	v.mapping(
		optional("$schema", text(new(string))),
		optional("format", func(value) {}),
		optional("name", text(&d.Name)),
		optional("positions", word(&d.Positions, PositionsBoat, PositionsCAD)),
		needed("hull", "write hull: {file: NAME.stl}", object(&d.Hull, value.hull)),
		optional("propulsion", word(&d.Propulsion, Motor, Sail)),
		optional("zone", zone(&d.Zone)),
		optional("water_density", nonZero(&d.WaterDensity, quantity.Density)),
		optional("length", nonZero(&d.Length, quantity.Length)),
		optional("beam", nonZero(&d.Beam, quantity.Length)),
		optional("deck_lines", polylines(&d.DeckLines)),
		optional("dimensions_confirmed", boolean(&d.DimensionsConfirmed)),
		optional("masses", listOf(&d.Masses, value.mass)),
		optional("tanks", listOf(&d.Tanks, value.tank)),
		optional("transom_cutout", pointer(&d.TransomCutout, cutout)),
		optional("motor_wells", listOf(&d.MotorWells, value.motorWell)),
		optional("equipment_volume", amount(&d.EquipmentVolume, quantity.Volume)),
		optional("openings", listOf(&d.Openings, value.opening)),
		optional("closed_openings", listOf(&d.ClosedOpenings, value.opening)),
		optional("flotation", listOf(&d.Flotation, value.flotation)),
		optional("seats", listOf(&d.Seats, value.seat)),
		optional("crew", object(&d.Crew, value.crew)),
		optional("free_area", amount(&d.FreeArea, quantity.Area)),
		optional("cabin_volume", amount(&d.CabinVolume, quantity.Volume)),
		optional("foredeck", boolean(&d.Foredeck)),
		optional("declared_limits", orNone(object(&d.DeclaredLimits, value.declaredLimits))),
		optional("readings", orNone(object(&d.Readings, value.readings))),
		optional("report", orNone(object(&d.Report, value.report))),
	)
}

func (v value) hull(h *HullFile) {
	v.mapping(
		needed("file", "give the path of the hull's STL or OBJ file", file(&h.File)),
		optional("units", unit(&h.Units)),
		optional("up", axis(&h.Up)),
		optional("bow", axis(&h.Bow)),
		optional("scale", nonZero(&h.Scale, quantity.Share)),
		optional("mirror", boolean(&h.Mirror)),
		optional("twin", nonZero(&h.Twin, quantity.Length)),
		optional("seam", nonZero(&h.Seam, quantity.Length)),
		optional("tolerance", nonZero(&h.Tolerance, quantity.Length)),
		optional("leave_out", listOf(&h.LeaveOut, func(v value, name *string) { text(name)(v) })),
		optional("form", word(&h.Form, FormAuto, FormConventional, FormUnusual)),
		optional("deck", word(&h.Deck, DeckOpen, DeckWatertight)),
		optional("parts", listOf(&h.Parts, value.part)),
	)
}

// region reads an item that has a region and the given further keys.
func (v value) region(name *string, r *Region, perHull *bool, more ...field) {
	v.item(name, perHull, append([]field{
		optional("box", pointer(&r.Box, box)),
		optional("file", file(&r.File)),
		optional("units", unit(&r.Units)),
		optional("up", axis(&r.Up)),
		optional("bow", axis(&r.Bow)),
	}, more...)...)
	if v.r.failed[v.path+".box"] || v.r.failed[v.path+".file"] {
		v.r.failed[v.path] = true
	}
	for _, key := range []string{"units", "up", "bow"} {
		if line, stated := v.r.d.lines[v.path+"."+key]; stated && r.Box != nil && r.File == "" {
			v.r.fail(line, v.path+"."+key, "it applies only to a mesh file: remove it, and give the box like any other position")
		}
	}
}

// item reads something that has a name and a place, and the given further keys.
func (v value) item(name *string, perHull *bool, more ...field) {
	fields := append([]field{optional("name", text(name))}, more...)
	v.mapping(append(fields, optional("per_hull", boolean(perHull)))...)
}

func (v value) part(p *Part) {
	v.region(&p.Name, &p.Region, &p.PerHull,
		optional("offset", position(&p.Offset)),
		optional("mirror", boolean(&p.Mirror)),
		optional("deck", word(&p.Deck, DeckOpen, DeckWatertight)),
	)
}

func (v value) mass(m *Mass) {
	v.item(&m.Name, &m.PerHull,
		needed("mass", "give it in kg, or with its unit", number(&m.Kg, quantity.Mass)),
		optional("at", pointer(&m.At, position)),
		optional("density", nonZero(&m.Density, quantity.Density)),
		optional("shell", boolean(&m.Shell)),
		optional("portable", boolean(&m.Portable)),
		optional("outside", boolean(&m.Outside)),
	)
	v.r.restsOn(v.path+".shell", v.path+".density")
}

func (v value) tank(t *Tank) {
	v.region(&t.Name, &t.Region, &t.PerHull,
		optional("density", number(&t.Density, quantity.Density)),
		optional("fill", amount(&t.Fill, quantity.Share)),
	)
}

func cutout(c *Cutout) func(value) {
	return orNone(func(v value) {
		v.mapping(
			needed("sill", "give the z of the cut-out's lower edge", number(&c.Sill, quantity.Length)),
			needed("width", "give the cut-out's width", number(&c.Width, quantity.Length)),
		)
	})
}

func (v value) motorWell(w *MotorWell) {
	v.item(&w.Name, &w.PerHull,
		needed("x", "give the well's aft and forward ends, such as [0, 0.5]", extent(&w.X)),
		needed("y", "give the well's two sides, such as [-0.35, 0.35]", extent(&w.Y)),
		needed("floor", "give the z of the well's floor", number(&w.Floor, quantity.Length)),
		needed("wall_top", "give the z of the lowest point of the top of its walls", number(&w.WallTop, quantity.Length)),
		optional("holes", listOf(&w.Holes, value.cableHole)),
	)
	v.r.restsOn(v.path+".wall_top", v.path+".floor")
}

const giveXYZ = "give its place as [x, y, z]"

func (v value) cableHole(h *CableHole) {
	v.mapping(
		optional("name", text(&h.Name)),
		needed("at", giveXYZ, position(&h.At)),
		needed("area_cm2", "give the hole's area in cm²", func(v value) { h.AreaCm2, _ = v.number(quantity.Area, "cm2") }),
	)
}

func (v value) opening(o *Opening) {
	v.item(&o.Name, &o.PerHull, needed("at", giveXYZ, position(&o.At)))
}

func (v value) flotation(f *Flotation) {
	v.region(&f.Name, &f.Region, &f.PerHull,
		optional("share", amount(&f.Share, quantity.Share)),
		optional("sealed", boolean(&f.Sealed)),
	)
}

func (v value) seat(s *Seat) {
	v.item(&s.Name, &s.PerHull,
		needed("width", "give the width that people can sit on", number(&s.Width, quantity.Length)),
		optional("at", pointer(&s.At, position)),
	)
}

func (v value) crew(c *Crew) {
	v.mapping(optional("x", pointer(&c.X, length)), optional("z", pointer(&c.Z, length)))
}

func (v value) declaredLimits(l *DeclaredLimits) {
	v.mapping(optional("strength", pointer(&l.Strength, whole)), optional("sail_handling", pointer(&l.SailHandling, whole)))
}

func (v value) readings(r *Readings) {
	v.mapping(
		optional("bow_share", nonZero(&r.BowShare, quantity.Share)),
		optional("bow_step", boolean(&r.BowStep)),
		optional("constant_moment", boolean(&r.ConstantMoment)),
		optional("even_keel_deg", nonZero(&r.EvenKeelDeg, quantity.Angle)),
		optional("swamped_heel_deg", nonZero(&r.SwampedHeelDeg, quantity.Angle)),
	)
}

func (v value) report(r *ReportDetails) {
	v.mapping(
		optional("author", text(&r.Author)),
		optional("organisation", text(&r.Organisation)),
		optional("number", text(&r.Number)),
		optional("date", text(&r.Date)),
	)
}
