package booklet

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/results"
	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/render"
)

func (m *maker) conditionChapter(ctx context.Context, i int) ([]doc.Block, error) {
	l := m.loadings[i]
	blocks := []doc.Block{doc.Chapter{ID: fmt.Sprint("condition-", i+1), Title: "Condition: " + l.name, Link: l.name, NewPage: true}}
	if word, sentence := l.danger(); word != "" {
		blocks = append(blocks, doc.Box{Frame: doc.Notice, Tone: doc.Bad, Blocks: []doc.Block{
			doc.Paragraph{Text: doc.Text(word).Toned(doc.Bad), Style: doc.Heading},
			doc.Say("In this condition %s.%s", sentence, doc.When(l.rest.State == hydro.Flooded, " The figures below are as if none came in.")),
		}})
	}
	tanks, err := l.tankTable()
	if err != nil {
		return nil, err
	}
	blocks = append(blocks, l.description(), results.Weights(l.weights), tanks, l.floodedTable())
	if l.rest.Floats() {
		blocks = append(blocks, doc.Columns{Left: []doc.Block{l.floating()}, Right: []doc.Block{l.heights()}})
	}
	if len(l.curve.Rows) > 1 {
		picture, err := render.Picture(ctx, render.GZ, m.Imperial, l.Study)
		if err != nil {
			return nil, err
		}
		blocks = append(blocks, picture, doc.Columns{Left: []doc.Block{l.leverTable()}, Right: []doc.Block{l.curveFigures()}})
	}
	return append(blocks, m.criteriaOf(i)...), nil
}

func (l loading) description() doc.Paragraph {
	c := l.Condition
	return doc.Say("%s aboard, and %s in all.%s%s", doc.Text(doc.When(c.Persons > 0, doc.Count(c.Persons, "person"))).Or("Nobody"), doc.Mass(l.Kg()),
		doc.When(len(c.Without) > 0, " Left ashore: "+doc.And(c.Without)+"."),
		doc.When(len(c.Flooded) > 0, " Damaged, and open to the sea: "+doc.And(c.Flooded)+"."))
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
	return doc.Table{Title: "Compartments open to the sea", Rows: doc.Each(l.flooded, func(f models.FloodedSpace) doc.Row {
		return doc.Row{
			doc.Text(f.Name).Label("Compartment"), percent(f.Permeability).Label("Permeability"),
			doc.Volume(f.Capacity).Label("Can hold"), doc.Volume(f.Water).If(l.rest.Floats()).Label("Water in it"),
		}
	})}
}

func (l loading) floating() doc.Section {
	e, tenths := l.rest, func(a hydro.Degrees) doc.Figure { return doc.Angle(a).Places(1) }
	return doc.Section{Title: "As she floats", Figures: doc.Row{
		doc.Length(e.DraftAft).If(l.hasDrafts()).Label("Draft aft"),
		doc.Length(e.Draft).If(l.hasDrafts()).Label("Draft at mid-length"),
		doc.Length(e.DraftFore).If(l.hasDrafts()).Label("Draft forward"),
		results.Sided(tenths, e.Heel, "to starboard", "to port").Label("Heel"),
		results.Sided(tenths, e.Trim, "bow down", "bow up").Label("Trim"),
		doc.Phrase("%s and %s", doc.Length(l.height()), doc.Length(e.KB)).Label("KG and KB"),
		doc.Length(e.SolidGM).Label(doc.When(len(l.Tanks()) > 0, "GM, without free surfaces")),
		doc.Length(e.GM).Toned(doc.Strong).Label("GM" + doc.When(len(l.Tanks()) > 0, ", with free surfaces")),
		doc.Phrase("%s, centred %s above the water", doc.Area(l.windage.Area), doc.Length(l.windage.Height)).If(l.windage.Area > 0).
			Label("Windage" + doc.When(!l.windage.Stated, " of the hull alone")),
	}}
}

func (l loading) heights() doc.Section {
	height := func(label string, h float64) doc.Figure {
		if h < 0 {
			return doc.Phrase("%s UNDER", doc.Length(-h)).Toned(doc.Bad).Label(label)
		}
		return doc.Length(h).Label(label)
	}
	figures := doc.Row{height("Deck edge: least freeboard", l.freeboard.Height)}
	if c := l.rest.Clearance; c != nil {
		figures = append(figures, height("Lowest flooding point: "+c.Inlet, c.Height))
	}
	for _, sole := range l.soles {
		figures = append(figures, height("Sole of "+sole.Name, sole.Height))
	}
	for _, mark := range l.marks {
		figures = append(figures, height("Mark: "+mark.Name, mark.Height))
	}
	return doc.Section{Title: "Heights above the water", Figures: figures}
}

// leverTable gives GZ closely where criteria are decided, and on to where it vanishes.
func (l loading) leverTable() doc.Table {
	const closeStep, closeUntil, wideStep, leastEnd, manyHullsStep = 5, 40, 10, 60, 2
	end := 180.0
	if v := l.curve.VanishingAngle; v != nil {
		end = max(leastEnd, math.Abs(float64(*v))+wideStep)
	} else if l.curve.MaxGZHeel == nil {
		end = leastEnd
	}
	rows := slices.DeleteFunc(slices.Clone(l.curve.Rows), func(r hydro.Lever) bool {
		heel := int(math.Abs(float64(r.Heel)))
		step := wideStep
		if heel < wideStep && len(l.Boat.Vessel.Hulls) > 0 {
			step = manyHullsStep
		} else if heel < closeUntil {
			step = closeStep
		}
		return float64(heel) >= end || heel%step != 0
	})
	floods := slices.ContainsFunc(rows, func(r hydro.Lever) bool { return r.Flooded })
	return doc.Table{
		Title: "Righting levers, heeled to " + l.side.String(),
		Note:  doc.Text(doc.When(floods, floodedNote)),
		Rows: doc.Each(rows, func(r hydro.Lever) doc.Row {
			gz := float64(l.side) * r.GZ
			return doc.Row{
				starred(size(r.Heel).Places(0), r.Flooded).Label("Heel"), doc.Length(gz).Label("GZ"),
				doc.Moment(gz * l.Kg()).Label("Moment"), doc.LeverArea(r.Area).Label("Area"), doc.Angle(r.Trim).Places(1).Label("Trim"),
			}
		}),
	}
}

func (l loading) curveFigures() doc.Section {
	c := l.curve
	stable, by := c.MaxGZHeel != nil, ""
	if c.FloodPoint != nil {
		by = c.FloodPoint.Inlet
	}
	return doc.Section{Title: "From the curve", Figures: doc.Row{
		reached(c.FloodAngle).Or("no known opening").Label("Floods at"),
		doc.Text(by).Label("Through"),
		reached(c.DeckEdgeAngle).Label("Deck edge immerses at"),
		reached(c.LiftOutAngle).Label("A hull lifts out at"),
		doc.Phrase("%s at %s", doc.Length(c.MaxGZ), reached(c.MaxGZHeel)).If(stable).Or("none").Label("Greatest GZ"),
		reached(c.VanishingAngle).Label("GZ vanishes at"),
		doc.LeverArea(c.Area).If(stable).Label("Area of positive GZ"),
		reached(c.PitchPoleAngle).Label("No stable trim past"),
	}}
}
