package results

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/models"
)

// Aboard weighs her, and shows the weight table and her tanks as they are filled.
func Aboard(s *models.Study) (models.Weights, []doc.Block, error) {
	w, err := s.Weights()
	if err != nil {
		return w, nil, err
	}
	tanks := doc.Table{Key: "tanks", Title: "Tanks, as cut to the hull"}
	for _, tank := range s.Tanks() {
		row, err := Sounding(tank)
		if err != nil {
			return w, nil, err
		}
		tanks.Rows = append(tanks.Rows, append(row, doc.Volume(tank.Space.Volume()).As("capacity_m3", "Capacity"), doc.Density(tank.Density).Given().As("density_kg_m3", "Density")))
	}
	return w, []doc.Block{Weights(w), tanks}, nil
}

// Weights returns a weight table for people: the rows by group, and the total. A group
// of one row has a subtotal only where it would otherwise seem part of a later group's.
func Weights(w models.Weights) doc.Table {
	t := doc.Table{Title: "Weights"}
	add := func(name string, r models.Weight, tone doc.Tone) {
		r.Name = name
		t.Rows = append(t.Rows, doc.Each(WeightRow(r, w.Total), func(f doc.Figure) doc.Figure { return f.Toned(tone) }))
	}
	members := doc.Each(w.Groups, func(group models.Weight) []models.Weight {
		return slices.DeleteFunc(slices.Clone(w.Rows), func(r models.Weight) bool { return r.Group != group.Name })
	})
	for i, group := range w.Groups {
		for _, r := range members[i] {
			add(r.Name, r, "")
		}
		if len(w.Groups) > 1 && slices.ContainsFunc(members[i:], func(rows []models.Weight) bool { return len(rows) > 1 }) {
			add("Subtotal, "+group.Name, group, doc.Strong)
		}
	}
	add("Total", w.Total, doc.Strong)
	t.Note = doc.Text("LCG, TCG and VCG are x, y and z, with her upright and level." + doc.When(w.Total.MarginKg > 0, " Masses include their margins."))
	return t
}

// WeightRow returns one row of a weight table. People are shown only the
// columns in which the total has something.
func WeightRow(r, total models.Weight) doc.Row {
	at, placed := r3.Vec{}, r.At != nil
	if placed {
		at = *r.At
	}
	kg := func(v float64) doc.Figure { return doc.Mass(v).Places(1) }
	moment := func(arm float64) doc.Figure { return doc.Moment(r.Kg * arm).Places(1).If(placed) }
	return doc.Row{
		doc.Text(r.Name).As("item", "Item").Leading(true),
		doc.Text(r.Group).Key("group"),
		doc.Text(r.Kind).Key("kind"),
		kg(r.Kg).As("mass_kg", "Mass"),
		doc.Length(at.X).If(placed).As("lcg_m", "LCG"),
		doc.Length(at.Y).If(placed).As("tcg_m", "TCG"),
		doc.Length(at.Z).If(placed).As("vcg_m", "VCG"),
		moment(at.X).As("moment_x_kgm", "Moment x"),
		moment(at.Y).As("moment_y_kgm", "Moment y"),
		moment(at.Z).As("moment_z_kgm", "Moment z"),
		doc.Area(r.Area).Places(2).NonZero().As("area_m2", doc.When(total.Area > 0, "Area")),
		kg(r.MarginKg).NonZero().As("margin_kg", doc.When(total.MarginKg > 0, "Margin")),
		doc.Moment(r.FreeSurface).Places(1).NonZero().As("free_surface_kgm", doc.When(total.FreeSurface > 0, "Free surface")),
	}
}
