package main

import (
	"context"
	"fmt"

	"github.com/spf13/cobra"
	"gonum.org/v1/gonum/spatial/r3"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/models"
)

func (a *app) inclineCommand() *cobra.Command {
	return takesCondition(boatCommand(&cobra.Command{
		Use:   "incline BOAT",
		Short: "Find her mass and centre from an inclining test",
		Long: `Find the mass and centre of gravity that best fit the readings under inclining
in the boat file, by exact equilibria. They are those of the boat without the
test masses or the liquid in her tanks. inclining.condition, or --condition,
names what else was aboard, and inclining.water_density, or --water-density,
the water on the day. A figure that the readings do not fix is not given.`,
		Example: `  plimsoll incline cruiser.yaml`,
		RunE:    func(c *cobra.Command, args []string) error { return a.incline(c.Context(), args[0]) },
	}))
}

func (a *app) incline(ctx context.Context, path string) error {
	study, err := a.study(ctx, path)
	if err != nil {
		return err
	}
	boat, condition := study.Boat, study.Condition
	if boat.Inclining != nil && !a.given("condition") {
		if condition, err = boat.ConditionNamed(boat.Inclining.Condition); err != nil {
			return err
		}
	}
	boat = a.inTestWater(boat)
	found, err := boat.Incline(ctx, condition)
	if err != nil {
		return inFile(path, err)
	}
	a.warn(doc.Each(found.Diagnostics, a.reword)...)
	trials := doc.Table{Key: "trials", Title: "Trials (heel is positive to starboard)"}
	for i, heel := range found.Heels {
		trials.Rows = append(trials.Rows, append(doc.Row{doc.Number(i+1).As("trial", "Trial")}, residualRow(heel, doc.Angle, "heel", "Heel", "_deg")...))
	}
	return a.show(ctx, order("", ""), a.introduce(boat, axesFigure(boat), waterFigure(boat), conditionFigure(condition)), inclinedSection(boat, found), trials,
		doc.Table{Key: "waterline", Title: "Waterline, in the first trial", Rows: waterlineRows(boat.Inclining, found)}, toPaste(boat, found))
}

// inTestWater returns her in the water of the day. A flag names that here, as --condition names her condition.
func (a *app) inTestWater(b *models.Boat) *models.Boat {
	if b.Inclining == nil {
		return b
	}
	boat, test := *b, *b.Inclining
	if test.WaterDensity == 0 || a.given("water-density") || a.flags.isAssigned("water_density") {
		test.WaterDensity = b.WaterDensity
	}
	boat.Inclining, boat.WaterDensity, boat.Vessel.Density = &test, test.WaterDensity, test.WaterDensity
	return &boat
}

func inclinedSection(b *models.Boat, f *models.Inclined) doc.Section {
	fitted := func(v models.Fitted, in func(float64) doc.Figure, name, unit, label string) doc.Figure {
		return doc.Phrase("%s ± %s", in(v.Value).Key(name+unit), in(v.Error).Key(name+"_error"+unit)).If(v.Fixed).Or("NOT FIXED by these readings").Label(label)
	}
	kg := func(v float64) doc.Figure { return doc.Mass(v).Places(1) }
	return doc.Section{Title: "The boat, without test masses or liquids", Figures: doc.Row{
		fitted(f.Kg, kg, "mass", "_kg", "Mass"),
		fitted(f.X, doc.Length, "lcg", "_m", "LCG"), fitted(f.Y, doc.Length, "tcg", "_m", "TCG"), fitted(f.Z, doc.Length, "vcg", "_m", "VCG"),
		doc.Point(r3.Vec{X: f.X.Value, Y: f.Y.Value, Z: f.Z.Value}).If(f.X.Fixed && f.Y.Fixed && f.Z.Fixed).Key("cg_m"),
		doc.Phrase("%s above the keel", doc.Length(f.Z.Value-b.Vessel.Keel.Z).Key("kg_m")).If(f.Z.Fixed).Label("KG"),
		doc.Phrase("%s in the first trial, with the free surfaces of tanks", doc.Length(f.GM).Key("gmt_m")).If(f.Z.Fixed).Label("GM"),
		doc.Phrase("%s of liquids and known loads, beside the test masses", kg(f.KnownKg).Key("deducted_kg")).
			Label(doc.When(max(f.KnownKg, -f.KnownKg) > 1e-6, "Deducted")),
	}}
}

func residualRow(r models.Residual, in func(float64) doc.Figure, key, label, unit string) doc.Row {
	return doc.Row{in(r.Read).As(key+unit, label), in(r.Fitted).As("fitted"+unit, "Fitted"), in(r.Missed()).As("residual"+unit, "Residual")}
}

func waterlineRows(test *models.Inclining, f *models.Inclined) (rows []doc.Row) {
	for i, r := range f.Waterline {
		rows = append(rows, append(doc.Row{doc.Length(test.Waterline[i][0]).As("x_m", "x")}, residualRow(r, doc.Length, "z", "z", "_m")...))
	}
	return rows
}

// toPaste gives the result as an item of masses, with its units, so that it reads the same whatever the output's are.
func toPaste(b *models.Boat, f *models.Inclined) doc.Block {
	at := fmt.Sprintf(", at: [%.4f, %.4f, %.4f]", f.X.Value, f.Y.Value, f.Z.Value)
	line := fmt.Sprintf("{name: as inclined, mass: %.5g kg%s}", f.Kg.Value, doc.When(f.X.Fixed && f.Y.Fixed && f.Z.Fixed, at))
	title := "To use it, put this in place of all her masses" + doc.When(b.Description.Positions == models.PositionsCAD, ", once at is changed from metres in boat axes to CAD positions")
	return doc.Section{Title: doc.When(f.Kg.Fixed, title), Figures: doc.Row{
		doc.Text(line).Shown("["+line+"]").If(f.Kg.Fixed).As("masses_item", "masses:"),
	}}
}
