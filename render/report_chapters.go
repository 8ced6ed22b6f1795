package render

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

func (n notice) box(text string) doc.Box {
	tone := doc.Caution
	if n.fails {
		tone = doc.Bad
	}
	return doc.Framed(doc.Notice, tone, n.heading, doc.Say("%s", text))
}

// plate is for display on board, and so only for a boat that does not fail.
func plate(r *rules.Rating) doc.Box {
	heading, tone, use := "Maximum capacity", doc.Tone(""), "By "+r.Book.Noun
	if r.Provisional {
		heading, tone = "Provisional: do not display", doc.Caution
	}
	if r.Book.IsGuideline() {
		use = cmp.Or(when(r.Boat.Zone == 3, "Zone 3: waves up to 0.6 m"), "Zone 2: waves up to 1.2 m")
	}
	box := doc.Framed(doc.Plate, tone, heading,
		doc.Say("%s", persons(vouchedFor(r))).In(doc.Large), doc.Say("%s of people", peopleLoad(r, vouchedFor(r))), doc.Say("%s", use))
	box.ID = "plate"
	return box
}

func cover(r *rules.Rating, p paths) []doc.Block {
	overloaded := r.Persons > 0 && len(r.Fails) == 0 && r.Assessed > r.Persons
	result := doc.Columns{Left: []doc.Block{
		doc.Say("%s", when(overloaded, "Rated for ")+rated(r)+when(r.Provisional, ", provisional")+fewerAsLoaded(r)).In(doc.Large),
		doc.Say("%s", when(len(r.GovernedBy) > 0, governedBy(r)+".")+
			when(r.Assessed < r.Persons, " This report assesses her with "+persons(r.Assessed)+when(r.Assessed <= r.AsLoaded, ", and its plate is for that number")+".")),
		doc.Say("Under the %s. %s", r.Book.Title, r.Book.Purpose).In(doc.Soft),
	}}
	notices := noticesOn(r)
	if len(notices) == 0 || !notices[0].fails {
		result.Right = []doc.Block{plate(r)}
	}
	summary := doc.Table{
		Title: "Criteria" + aboard(r),
		Note:  doc.Text(when(slices.ContainsFunc(r.Criteria, func(c rules.Criterion) bool { return c.OrMore }), "≥: the search for its limit went no higher, since another criterion allows no more.")),
		Rows: doc.Each(r.Criteria, func(c rules.Criterion) doc.Row {
			tone, allows := governs(r, c), doc.Optional(doc.Number, c.Limit)
			if c.OrMore && c.Limit != nil {
				allows = allows.Shown("≥ " + strconv.Itoa(*c.Limit))
			}
			return doc.Row{doc.Text(c.Clause).Toned(tone).Label("Clause"), doc.Text(c.Title).Toned(tone).Label("Criterion"), allows.Toned(tone).Label("Allows"), doc.Status(c.Status).Label("Result")}
		}),
	}
	warnings := slices.DeleteFunc(slices.Clone(r.Warnings), func(w string) bool {
		return slices.ContainsFunc(r.Doubts, func(d rules.Doubt) bool { return d.Text == w })
	})
	return append(doc.Each(notices, func(n notice) doc.Block { return n.box(n.text) }),
		result, doc.Columns{Left: []doc.Block{summary}, Right: []doc.Block{particulars(r)}},
		doubtTable(r, p), missingTable(r, p), doc.List{Title: "Warnings", Items: doc.Each(warnings, p.within)})
}

func governs(r *rules.Rating, c rules.Criterion) doc.Tone {
	return doc.Tone(doc.When(slices.Contains(r.GovernedBy, c.ID), string(doc.Strong)))
}

func particulars(r *rules.Rating) doc.Section {
	b, guideline := r.Boat, r.Book.IsGuideline()
	return doc.Section{Title: "Particulars", Figures: doc.Row{
		doc.Length(r.Length).Label("Length L, " + string(b.LengthSource)),
		doc.Length(r.Beam).Label("Breadth B, " + string(b.BeamSource)),
		doc.Length(r.SWL.Depth).Label(when(guideline, "Depth D_SWL")),
		doc.Volume(r.Volumes.SWL).Label(when(guideline, "Volume Δ_SWL")),
		doc.Mass(b.Study(models.Condition{FullTanks: true}).Kg()).Places(1).NonZero().Or("not given").Label("Mass without people" + doc.When(len(b.Tanks) > 0, ", tanks full")),
		doc.Number(len(b.Survey.Hulls)).Label("Hulls"),
		doc.Text(r.Form).Label(when(guideline, "Form")),
		doc.Text(b.Propulsion).Label("Propulsion"),
		doc.Number(b.Zone).Label(when(guideline, "Zone")),
		doc.Density(math.Round(100*b.WaterDensity) / 100).Given().Label("Water"),
		doc.Mass(r.Book.PersonKg).Label(when(r.Capacity == nil, "One person")),
	}}
}

func criteriaChapter(r *rules.Rating) []doc.Block {
	blocks := []doc.Block{
		doc.Chapter{ID: "criteria", Title: "Criteria", Link: "Criteria"},
		doc.Say("%sSide loads were tried to port and to starboard, and the worse side is given. A margin is positive on the safe side.",
			when(r.Capacity == nil, "Figures are for "+persons(r.Assessed)+" aboard. ")),
		doc.MetricWorking(),
	}
	for _, c := range r.Criteria {
		tone := governs(r, c)
		blocks = append(blocks, doc.Box{ID: string(c.ID), Frame: doc.Bar, Tone: tone, Blocks: []doc.Block{
			doc.Paragraph{Text: doc.Text(c.Clause + " " + c.Title + doc.When(tone != "", " (governs)")), Style: doc.Heading, Aside: doc.Status(c.Status)},
			doc.Say("%s", doc.When(c.Status != rules.NotApplicable, c.Requirement)).In(doc.Soft),
			doc.Say("%s", c.Working), doc.Table{Rows: doc.Each(c.Checks, checkRow)},
		}})
	}
	advice := adviceTable(r)
	advice.Note = doc.Text("Changes under one criterion are alternatives. Each criterion must be met, and another may then govern: rate the altered boat again.")
	return append(append(blocks, bookTerms(r)...), advice)
}

func conditionTable(r *rules.Rating) doc.Table {
	return doc.Table{
		Note: doc.Text("Heel and moment are positive to starboard, and trim bow down. Draft is at mid-length; it and KG are above the keel. " +
			"Clearance is the height of the lowest flooding point above the water."),
		Rows: doc.Each(r.Conditions, func(c rules.Condition) doc.Row {
			e := c.Equilibrium
			return doc.Row{
				doc.Text(c.Name).Label("Condition"), doc.Text(e.State).Label("State"),
				doc.Mass(e.Kg).Places(0).Label("Mass"), doc.Moment(c.Moment).Places(1).Label("Moment"),
				doc.Length(e.Draft).If(e.Floats() && !e.OnHerSide()).Label("Draft"),
				doc.Angle(e.Heel).Places(1).If(e.Floats()).Label("Heel"),
				doc.Angle(e.Trim).Places(1).If(e.Floats()).Label("Trim"),
				doc.Length(e.KG).If(e.Floats()).Label("KG"),
				doc.Length(e.GM).Places(2).If(e.Floats()).Label("GM"),
				doc.Optional(func(c hydro.Clearance) doc.Figure { return doc.Length(c.Height) }, e.Clearance).If(e.Floats()).Label("Clearance"),
			}
		}),
	}
}

var inletKinds = map[models.InletKind]string{
	models.InletRim:       "edge of an open hull, cockpit or trunk",
	models.InletDeckLine:  "deck line of a solid that stands for an open boat",
	models.InletCutout:    "cut-out in the transom",
	models.InletWellWall:  "top of a motor well’s walls",
	models.InletHole:      "hole in the mesh",
	models.InletOpening:   "stated opening",
	models.InletCableHole: "cable hole, which needs no freeboard",
}

func meshChapter(b *models.Boat) []doc.Block {
	size := b.Envelope.Source.Bounds().Size()
	read := doc.Row{
		doc.Phrase("%s (%s)", b.Hull.Units, b.UnitsSource).Label("Units"),
		doc.Phrase("up %s (%s), bow %s (%s)", b.Hull.Up, b.UpSource, b.Hull.Bow, b.BowSource).Label("Axes"),
		doc.Phrase("%s × %s × %s", doc.Length(size.X), doc.Length(size.Y), doc.Length(size.Z)).Label("Size over all"),
		doc.Phrase("%s and %s", doc.Length(b.Survey.Length), doc.Length(b.Survey.Beam)).Label("L and B, as measured"),
		doc.Phrase("y = %s", doc.Length(b.Survey.Centreplane)).Label("Centreplane"),
		doc.Length(b.Envelope.Seam).Places(4).Label("Widest slit that is closed"),
	}
	for _, h := range b.Survey.Hulls {
		if c := h.Cutout; c != nil {
			read = append(read, doc.Phrase("sill at z = %s, %s wide", doc.Length(c.Sill), doc.Length(c.Width)).Label("Transom cut-out"))
		}
	}
	return []doc.Block{
		doc.Chapter{ID: "mesh", Title: "What was read from the mesh"}, doc.Section{Figures: read},
		doc.Table{Title: "Where water can enter", Rows: doc.Each(b.Inlets, func(in models.Inlet) doc.Row {
			return doc.Row{doc.Text(in.Name).Label("Place"), doc.Text(cmp.Or(inletKinds[in.Kind], string(in.Kind))).Label("Kind"), doc.Point(in.Lowest()).Label("Lowest point x, y, z")}
		})},
		doc.Say("%s", doc.When(len(b.Inlets) == 0, "Water can enter nowhere: she is taken as watertight.")),
		doc.List{Title: "Repairs", Items: doc.Each(b.Envelope.Repairs, func(r envelope.Repair) string { return r.Text })},
		doc.Say("%s", doc.When(len(b.Envelope.Repairs) == 0, "The mesh needed no repair.")),
		doc.List{Title: "Measuring", Items: b.Survey.Notes},
	}
}

func signature(s subject) doc.Box {
	if notices := noticesOn(s.Rating); len(notices) > 0 {
		return notices[0].box("This report is not for signing.")
	}
	return doc.Box{ID: "signature", Blocks: []doc.Block{
		doc.Chapter{Title: "Signature"},
		doc.Say("I have checked that the inputs above describe %s, and accept the readings listed. On that basis she may carry %s.", s.boatName(), statement(s.Rating)),
		doc.Issue(s.Boat.Report).Form("Report"),
	}}
}
