package booklet

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/results"
	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/render"
)

func (m *maker) conditionChapter(ctx context.Context, i int) ([]doc.Block, error) {
	l := m.loadings[i]
	blocks := []doc.Block{doc.Chapter{ID: fmt.Sprint("condition-", i+1), Title: "Condition: " + l.name, Link: l.name, NewPage: true}}
	if word, sentence := l.danger(); word != "" {
		blocks = append(blocks, doc.Framed(doc.Notice, doc.Bad, word,
			doc.Say("In this condition %s.%s", sentence, doc.When(l.rest.State == hydro.Flooded, " The figures below are as if none came in."))))
	}
	tanks, err := l.tankTable()
	if err != nil {
		return nil, err
	}
	if blocks = append(blocks, l.description()); l.rest.Floats() {
		blocks = append(blocks, doc.Columns{Left: []doc.Block{l.floating()}, Right: []doc.Block{l.heights()}})
	}
	blocks = append(blocks, l.floodedTable(), l.weightTable(), tanks)
	if len(l.curve.Rows) > 1 {
		picture, err := render.Picture(ctx, render.GZ, m.Imperial, l.Study)
		if err != nil {
			return nil, err
		}
		blocks = append(blocks, picture, doc.Columns{Left: []doc.Block{l.leverTable()}, Right: []doc.Block{l.curveFigures()}})
	}
	hulls, err := results.Multihull(ctx, l.Study, l.side)
	return slices.Concat(blocks, hulls, m.criteriaOf(i)), err
}

func (l loading) description() doc.Paragraph {
	c := l.Condition
	return doc.Say("%s aboard, and %s in all.%s%s", doc.Text(doc.When(c.Persons > 0, words.Count(c.Persons, "person"))).Or("Nobody"), doc.Mass(l.Kg()),
		doc.When(len(c.Without) > 0, " Left ashore: "+words.And(c.Without)+"."),
		doc.When(len(c.Flooded) > 0, " Damaged, and open to the sea: "+words.And(c.Flooded)+"."))
}

// weightTable leaves out the columns for an estimator: areas, margins and free surfaces.
func (l loading) weightTable() doc.Table {
	w := l.weights
	w.Total.Area, w.Total.MarginKg, w.Total.FreeSurface = 0, 0, 0
	t := results.Weights(w)
	if margin := l.weights.Total.MarginKg; margin > 0 {
		t.Note = doc.Phrase("%s Masses include margins of %s in all.", t.Note, doc.Mass(margin).Places(1))
	}
	return t
}

func (l loading) tankTable() (doc.Table, error) {
	t := doc.Table{Title: "Tanks and free surfaces"}
	for _, tank := range l.Tanks() {
		s, err := tank.Sound()
		if err != nil {
			return t, err
		}
		t.Rows = append(t.Rows, doc.Row{
			doc.Text(tank.Name).Label("Tank").Leading(true), percent(tank.Fill).Label("Fill"), doc.Length(s.Depth).Label("Sounding"),
			litres(s.Volume).Label("Volume"), doc.Mass(s.Kg).Places(1).Label("Mass"), doc.Moment(s.FreeSurface).Places(1).Label("Free surface"),
			doc.Length(s.FreeSurface / l.Kg()).Label("Loss of GM"),
		})
	}
	return t, nil
}

func percent(share float64) doc.Figure {
	return doc.Phrase("%s %%", doc.Number(math.Round(1000*share)/10)).Right()
}

func litres(cubicMetres float64) doc.Figure { return doc.Litres(1000 * cubicMetres).Places(1) }

func (l loading) floodedTable() doc.Table {
	return doc.Table{Title: "Compartments open to the sea", Rows: doc.Each(l.above.Flooded, func(f models.FloodedSpace) doc.Row {
		return doc.Row{
			doc.Text(f.Name).Label("Compartment"), percent(f.Permeability).Label("Permeability"),
			doc.Volume(f.Capacity).Label("Can hold"), doc.Volume(f.Water).If(l.rest.Floats()).Label("Water in it"),
		}
	})}
}

func (l loading) floating() doc.Section {
	e := l.rest
	return doc.Section{Title: "As she floats", Figures: doc.Row{
		doc.Length(e.DraftAft).If(l.hasDrafts()).Label("Draft aft"),
		doc.Length(e.Draft).If(l.hasDrafts()).Label("Draft at mid-length"),
		doc.Length(e.DraftFore).If(l.hasDrafts()).Label("Draft forward"),
		doc.Phrase("%s; %s", doc.Angle(e.Heel).Places(1).Athwart(), doc.Angle(e.Trim).Places(1).ByTheBow()).Label("Heel; trim"),
		doc.Phrase("%s and %s", doc.Length(l.height()), doc.Length(e.KB)).Label("KG and KB"),
		doc.Phrase("%[1]s"+doc.When(l.weights.Total.FreeSurface > 0, " (%[2]s without free surfaces)"), doc.Length(e.GM), doc.Length(e.SolidGM)).Label("GM"),
		doc.Phrase("%s, centred %s above the water", doc.Area(l.above.Windage.Area), doc.Length(l.above.Windage.Height)).If(l.above.Windage.Area > 0).
			Label("Windage" + doc.When(!l.above.Windage.Stated, " of the hull alone")),
	}}
}

func (l loading) heights() doc.Section {
	height := func(label string, h float64) doc.Figure {
		if h < 0 {
			return doc.Phrase("%s UNDER", doc.Length(-h)).Toned(doc.Bad).Label(label)
		}
		return doc.Length(h).Label(label)
	}
	figures := doc.Row{height("Deck edge (least freeboard)", l.above.Freeboard.Height)}
	if c := l.rest.Clearance; c != nil {
		figures = append(figures, height("Lowest way in: "+c.Inlet, c.Height))
	}
	for _, sole := range l.above.Soles {
		figures = append(figures, height("Sole of "+sole.Name, sole.Height))
	}
	for _, mark := range l.above.Marks {
		figures = append(figures, height("Mark: "+mark.Name, mark.Height))
	}
	return doc.Section{Title: "Heights above the water", Figures: figures}
}
