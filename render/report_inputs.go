package render

import (
	"cmp"
	"fmt"
	"strconv"

	"gonum.org/v1/gonum/spatial/r3"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

func inputTables(r *rules.Rating, p paths) []doc.Block {
	b := r.Boat
	return doc.Each([]table{
		hullInputs(b, p), boatInputs(b), partTable(b, p), deckLineTable(b), massTable(b), tankTable(b, p), wellTable(b),
		openingTable(b), flotationTable(r, p), seatTable(b), choiceTable(b.Readings),
	}, table.block)
}

func hullInputs(b *models.Boat, p paths) table {
	h, size := b.Hull, b.Envelope.Source.Bounds().Size()
	t := newTable("Hull", words(""), words(""))
	t.add("Mesh", p.short(h.File))
	t.add("Units", fmt.Sprintf("%s (%s)", h.Units, b.UnitsSource))
	t.add("Axes of the mesh", fmt.Sprintf("up %s (%s), bow %s (%s)", h.Up, b.UpSource, h.Bow, b.BowSource))
	t.add("Scale", strconv.FormatFloat(h.Scale, 'g', -1, 64)+when(h.Mirror, ", mirrored about y = 0"))
	if h.Twin > 0 {
		t.add("Twin hulls", "centreplanes "+asGiven(h.Twin, "m")+" apart")
	}
	t.add("Size over all", fmt.Sprintf("%.3f × %.3f × %.3f m", size.X, size.Y, size.Z))
	t.add("Length L", dimension(b.Length, b.LengthSource, b.Survey.Length))
	t.add("Breadth B", dimension(b.Beam, b.BeamSource, b.Survey.Beam))
	t.add("Centreplane", "y = "+inMetres(b.Survey.Centreplane))
	t.add("Seam width", amount(1000*b.Envelope.Seam, 1, "mm"))
	t.add("Form", string(cmp.Or(h.Form, models.FormAuto)))
	t.add("Deck", cmp.Or(string(h.Deck), notGiven))
	t.add("Deck lines", cmp.Or(when(len(b.DeckLines) > 0, "stated"), "found in the mesh"))
	t.add("Transom cut-out", cutoutInWords(b))
	return t
}

func dimension(used float64, source models.Source, measured float64) string {
	return fmt.Sprintf("%s (%s%s)", inMetres(used), source, when(source == models.Stated, "; "+inMetres(measured)+" measured"))
}

func cutoutInWords(b *models.Boat) string {
	describe := func(sill, width float64, source string) string {
		return fmt.Sprintf("sill at z = %s, %s wide (%s)", inMetres(sill), inMetres(width), source)
	}
	var found []string
	if c := b.TransomCutout; c != nil && c.Width > 0 {
		found = append(found, describe(c.Sill, c.Width, "stated"))
	}
	for _, h := range b.Survey.Hulls {
		if h.Cutout != nil {
			found = append(found, describe(h.Cutout.Sill, h.Cutout.Width, "in the mesh"))
		}
	}
	return cmp.Or(joinGiven("; ", found...), when(b.TransomCutout != nil, "none"), "not given, and none in the mesh")
}

func boatInputs(b *models.Boat) table {
	declared := func(n *int) string {
		if n == nil {
			return "not declared"
		}
		return persons(*n)
	}
	t := newTable("Boat", words(""), words(""))
	t.add("Free area", ifGiven(b.FreeArea, "m²"))
	t.add("Cabin volume", ifGiven(b.CabinVolume, "m³"))
	t.add("Volume of fixed equipment", ifGiven(b.EquipmentVolume, "m³"))
	t.add("Watertight foredeck with spray guard", cmp.Or(when(b.Foredeck, "yes"), "no"))
	t.add("Where people sit", "x "+ifGiven(b.Crew.X, "m")+", z "+ifGiven(b.Crew.Z, "m"))
	t.add("Limit by hull strength", declared(b.DeclaredLimits.Strength))
	if b.Propulsion == models.Sail || b.DeclaredLimits.SailHandling != nil {
		t.add("Limit by room to work the sails", declared(b.DeclaredLimits.SailHandling))
	}
	// A list with entries has a table of its own.
	empty := func(name string, entries int, unknown bool) {
		if entries == 0 {
			t.add(name, cmp.Or(when(unknown, notGiven), "none"))
		}
	}
	empty("Masses", len(b.Masses), b.Masses == nil)
	empty("Tanks", len(b.Tanks), b.Tanks == nil)
	empty("Motor wells", len(b.MotorWells), b.MotorWells == nil)
	empty("Openings beside those in the mesh", len(b.Openings), b.Openings == nil)
	empty("Flotation", len(b.Flotation), b.Flotation == nil)
	empty("Seats", len(b.Seats), b.Seats == nil)
	return t
}

func regionInWords(r models.Region, p paths) string {
	if r.Box != nil {
		return "x " + extent(r.Box.Min.X, r.Box.Max.X) + ", y " + extent(r.Box.Min.Y, r.Box.Max.Y) + ", z " + extent(r.Box.Min.Z, r.Box.Max.Z)
	}
	return joinGiven(", ", p.short(r.File), string(r.Units), when(r.Up != "", "up "+string(r.Up)), when(r.Bow != "", "bow "+string(r.Bow)))
}

func extent(from, to float64) string { return asGiven(from, "") + " to " + asGiven(to, "") }

func partTable(b *models.Boat, p paths) table {
	t := newTable("Further parts", words("Part"), words("Shape"), words("Notes"))
	for _, part := range b.Hull.Parts {
		t.add(part.Name, regionInWords(part.Region, p), joinGiven(", ",
			when(part.Offset != r3.Vec{}, "moved by "+position(&part.Offset)), when(part.Mirror, "mirrored"),
			when(part.PerHull, "one to each hull"), when(part.Deck != "", "deck "+string(part.Deck))))
	}
	return t
}

func deckLineTable(b *models.Boat) table {
	t := newTable("Deck lines", figures("Line"), words("Points x, y, z, from stern to stem"))
	for i, line := range b.DeckLines {
		var points []string
		for _, v := range line {
			points = append(points, "("+position(&v)+")")
		}
		t.add(strconv.Itoa(i+1), joinGiven(" ", points...))
	}
	return t
}

func massTable(b *models.Boat) table {
	t := newTable("Masses", words("Item"), figures("Mass, kg"), figures("Centre x, y, z"), figures("Density, kg/m³"), words("Notes"))
	for _, m := range b.Masses {
		t.add(m.Name, asGiven(m.Kg, ""), position(m.At), cmp.Or(when(m.Density > 0, asGiven(m.Density, "")), noFigure),
			joinGiven(", ", when(m.Shell, "spread over the skin"), when(m.Portable, "portable")))
	}
	t.Note = "With tanks as filled: " + amount(b.Kg(), 1, "kg")
	if load, err := b.Load(); err == nil {
		centre := load.Centre()
		t.Note += ", centred at " + position(&centre)
	}
	t.Note += "."
	return t
}

func tankTable(b *models.Boat, p paths) table {
	t := newTable("Tanks", words("Tank"), words("Region"), figures("Density, kg/m³"), figures("Fill"), figures("As cut, m³"), figures("Full, kg"))
	t.Note = "The rating takes every tank as full."
	for i, cut := range b.TankSpaces() {
		volume := cut.Space.Volume()
		t.add(b.Tanks[i].Name, regionInWords(b.Tanks[i].Region, p), asGiven(cut.Density, ""), asGiven(share(b.Tanks[i].Fill), ""),
			sheet.Fixed(volume, 4), sheet.Fixed(volume*cut.Density, 1))
	}
	return t
}

// share returns a part of a whole, which is all of it unless stated.
func share(v *float64) float64 {
	if v == nil {
		return 1
	}
	return *v
}

func wellTable(b *models.Boat) table {
	t := newTable("Motor wells", words("Well"), words("Extent"), figures("Floor z"), figures("Wall top z"))
	for _, w := range b.MotorWells {
		t.add(w.Name, "x "+extent(w.X[0], w.X[1])+", y "+extent(w.Y[0], w.Y[1]), asGiven(w.Floor, ""), asGiven(w.WallTop, ""))
	}
	return t
}

func openingTable(b *models.Boat) table {
	t := newTable("Openings", words("Opening"), words("Kind"), figures("At x, y, z"))
	for _, o := range b.Openings {
		t.add(o.Name, "open", position(&o.At))
	}
	for _, w := range b.MotorWells {
		for _, h := range w.Holes {
			t.add(h.Name, "cable hole of "+asGiven(h.AreaCm2, "cm²"), position(&h.At))
		}
	}
	for _, o := range b.ClosedOpenings {
		t.add(o.Name, "stated to be watertight", position(&o.At))
	}
	return t
}

func flotationTable(r *rules.Rating, p paths) table {
	t := newTable("Flotation", words("Name"), words("Region"), figures("Share"), figures("Counted, m³"))
	t.Note = "The swamped criteria were not assessed, so no region was counted."
	for _, f := range r.Boat.Flotation {
		t.add(f.Name, regionInWords(f.Region, p)+when(f.Sealed, "; closed bodies only"), asGiven(share(f.Share), ""), noFigure)
	}
	if r.Swamped == nil {
		return t
	}
	var total float64
	for i, region := range r.Swamped.Regions {
		if region.Tank {
			t.add(region.Name, "closed tank", "1", "")
		}
		t.Rows[i][3] = sheet.Fixed(region.Volume, 4)
		total += region.Volume
	}
	t.Note = fmt.Sprintf("Each region is cut to the hull, and overlaps count once: %s in all. Materials displace a further %s when wholly under water.",
		amount(total, 4, "m³"), amount(r.Swamped.MaterialVolume, 4, "m³"))
	return t
}

func seatTable(b *models.Boat) table {
	t := newTable("Seats", words("Seat"), figures("Width, m"), figures("Top at x, y, z"))
	for _, s := range b.Seats {
		t.add(s.Name, asGiven(s.Width, ""), position(s.At))
	}
	return t
}

func choiceTable(r models.Readings) table {
	t := newTable("Choices of reading", words(""), words(""))
	t.add("Share of L over which freeboard rises to the bow", asGiven(r.BowShare, "")+when(r.BowStep, ", in one step"))
	t.add("Heeling moment", cmp.Or(when(r.ConstantMoment, "constant"), "that of a mass moved to the side"))
	t.add("Most heel or trim when swamped", asGiven(r.EvenKeelDeg, "")+"°")
	t.add("Most heel in the swamped heel test", asGiven(r.SwampedHeelDeg, "")+"°")
	return t
}
