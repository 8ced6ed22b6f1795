package booklet

import (
	"cmp"
	"context"
	"slices"

	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/render"
)

func (m *maker) particularsChapter(ctx context.Context) ([]doc.Block, error) {
	picture, err := m.picture(ctx, render.Arrangement)
	return []doc.Block{
		doc.Chapter{ID: "particulars", Title: "Particulars and datum", Link: "Particulars"},
		doc.Columns{Left: m.datum(), Right: []doc.Block{m.particulars()}}, picture,
	}, err
}

func (m *maker) particulars() doc.Section {
	b := m.boat
	extent := b.Vessel.Hull.Bounds().Size()
	empty := models.Condition{Fills: doc.Each(b.Tanks, func(t models.Tank) models.Fill { return models.Fill{Tank: t.Name} })}
	carries := slices.ContainsFunc(m.loadings, func(l loading) bool { return l.Condition.Persons > 0 })
	return doc.Section{Title: "Particulars", Figures: doc.Row{
		doc.Length(b.Length).Label("Length L, " + string(b.LengthSource)),
		doc.Length(b.Beam).Label("Breadth B, " + string(b.BeamSource)),
		doc.Length(extent.X).Label("Length over all"),
		doc.Length(extent.Y).Label("Breadth over all"),
		doc.Length(extent.Z).Label("Height over all"),
		doc.Number(len(b.Survey.Hulls)).Label("Hulls"),
		doc.Text(b.Description.Propulsion).Label("Propulsion"),
		doc.Mass(b.Study(empty).Kg() - hydro.Load{Masses: b.Added}.Kg()).Label("Equipped" + doc.When(len(b.Tanks) > 0, ", tanks empty")),
		doc.Mass(b.PersonMass).Given().If(carries).Label("One person"),
		doc.Density(b.Vessel.Density).Label("Water"),
	}}
}

func (m *maker) datum() []doc.Block {
	b := m.boat
	k, half := b.Vessel.Keel, b.Vessel.Length/2
	baseline := doc.Text("passes through her lowest point")
	if over := k.Z - b.Lowest(); b.Hull.Baseline != nil && over != 0 {
		baseline = doc.Phrase("is %s %s her lowest point", doc.Length(max(over, -over)), cmp.Or(doc.When(over > 0, "above"), "below"))
	}
	return []doc.Block{
		doc.Say("Datum").In(doc.Heading),
		doc.Say("Positions are in %s: x forward, y to port and z up. L runs from x = %s to %s, and her centreplane is at y = %s. "+
			"LCG, TCG and VCG are the x, y and z of a centre of gravity.", doc.LengthUnit(), doc.Length(k.X-half), doc.Length(k.X+half), doc.Length(k.Y)),
		doc.Say("The baseline is level, at z = %s, and %s. K is on it at mid-length. Drafts, KG, KB, KM and KN are measured from it. "+
			"Drafts aft and forward are at the ends of L.", doc.Length(k.Z), baseline),
		doc.Say("GZ is the lever that rights her at an angle of heel, and GM her metacentric height. Both are found with her free to sink and trim, " +
			"and with liquids free to move in their tanks. Heights above the water are measured vertically, in still water."),
		doc.MetricWorking(),
	}
}
