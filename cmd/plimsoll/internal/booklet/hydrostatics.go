package booklet

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/render"
)

// covering returns about so many values that are round in the unit shown, from at most lo to at least hi.
func (m *maker) covering(unit string, lo, hi, count float64) []float64 {
	_, factor := doc.Unit(unit, m.Imperial)
	step := sheet.RoundUp(factor*(hi-lo)/count, 1, 2, 2.5, 5) / factor
	return sheet.Multiples(step, step*(math.Floor(lo/step)-0.5), step*(math.Ceil(hi/step)+0.5))
}

func (m *maker) hydrostaticsChapter(ctx context.Context) ([]doc.Block, error) {
	const rows = 14
	v := &m.boat.Vessel
	least, most, err := m.boat.WorkingDrafts(ctx)
	if err != nil {
		return nil, err
	}
	drafts := m.covering("m", least, most, rows)
	table, err := v.Table(ctx, doc.Each(drafts, func(draft float64) hydro.Level { return hydro.Level{Waterline: v.Keel.Z + draft} }))
	if err != nil {
		return nil, err
	}
	table = slices.DeleteFunc(table, func(h hydro.Hydrostatics) bool { return h.Volume == 0 || h.Waterplane.Area == 0 })
	picture, err := m.picture(ctx, render.Hydrostatics)
	floods := slices.ContainsFunc(table, func(h hydro.Hydrostatics) bool { return h.Flooded })
	return []doc.Block{
		doc.Chapter{ID: "hydrostatics", Title: "Hydrostatics", Link: "Hydrostatics", NewPage: true},
		doc.Say("Intact, upright and level, in water of %s. The draft is at mid-length. LCB and LCF are values of x.", doc.Density(v.Density)),
		doc.Table{Title: "Displacement and centres", Rows: doc.Each(table, centresRow), Note: doc.Text(doc.When(floods, floodedNote))},
		doc.Table{Title: "Areas and form", Rows: doc.Each(table, formRow), Note: doc.Text(doc.When(len(v.Hulls) > 0, "The coefficients span all her hulls, and the water between them."))},
		picture,
	}, err
}

const floodedNote = "* Water has entered. The figures are as if it had not."

func draftOf(h hydro.Hydrostatics) doc.Figure {
	return doc.Length(h.Draft).Label("Draft").Leading(true)
}

func centresRow(h hydro.Hydrostatics) doc.Row {
	return doc.Row{
		draftOf(h), starred(doc.Mass(h.Displacement), h.Flooded).Label("Mass"), doc.Length(h.Centre.X).Label("LCB"), doc.Length(h.Waterplane.Centre.X).Label("LCF"),
		doc.Length(h.KB).Label("KB"), doc.Length(h.KMT).Label("KMT"), doc.Length(h.KML).Places(2).Label("KML"),
		doc.MassToSink(h.MassPerCm).Label("To sink"), doc.MomentToTrim(h.MomentToTrimCm).Label("To trim"),
	}
}

// starred marks a figure that is as if no water had entered.
func starred(f doc.Figure, flooded bool) doc.Figure { return f.Marked(doc.When(flooded, "* ")) }

func formRow(h hydro.Hydrostatics) doc.Row {
	ratio := func(label string, v float64) doc.Figure { return doc.Number(v).Places(3).NonZero().Label(label) }
	return doc.Row{
		draftOf(h), doc.Volume(h.Volume).Label("Volume"), doc.Area(h.Waterplane.Area).Label("Waterplane"), doc.Area(h.WettedArea).Label("Wetted"),
		doc.Length(h.Waterplane.Length).Label("LWL"), doc.Length(h.Waterplane.Breadth).Label("BWL"),
		ratio("Cb", h.Cb), ratio("Cp", h.Cp), ratio("Cm", h.Cm), ratio("Cwp", h.Cwp),
	}
}

func (m *maker) crossCurvesChapter(ctx context.Context) ([]doc.Block, error) {
	const rows = 12
	heels := []hydro.Degrees{5, 10, 15, 20, 25, 30, 40, 50, 60, 75, 90}
	least, most := m.boat.WorkingRange()
	masses := slices.DeleteFunc(m.covering("kg", least, most, rows), func(kg float64) bool { return kg <= 0 })
	points, err := m.boat.Vessel.KN(ctx, masses, heels)
	if err != nil {
		return nil, err
	}
	table := doc.Table{Title: "KN in " + doc.LengthUnit().Written(m.Imperial) + ", at each heel to starboard"}
	floods := slices.ContainsFunc(points, func(p hydro.CrossPoint) bool { return p.Flooded })
	table.Note = doc.Text("KN leaves out slack tanks: each condition gives their loss of GM." + doc.When(floods, " "+floodedNote))
	_, factor := doc.Unit("m", m.Imperial)
	for ofMass := range slices.Chunk(points, len(heels)) {
		row := doc.Row{doc.Mass(ofMass[0].Kg).Given().Label("Mass").Leading(true)}
		for _, p := range ofMass {
			row = append(row, starred(doc.Number(factor*p.KN).Places(3), p.Flooded).If(!p.Sunk && !p.PitchPoled).Label(fmt.Sprintf("%g°", float64(p.Heel))))
		}
		if !ofMass[0].Sunk {
			table.Rows = append(table.Rows, row)
		}
	}
	picture, err := m.picture(ctx, render.KN)
	return []doc.Block{doc.Chapter{ID: "cross-curves", Title: "Cross curves of stability", Link: "Cross curves", NewPage: true}, table, picture}, err
}
