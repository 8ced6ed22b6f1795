package main

import (
	"context"

	"github.com/spf13/cobra"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/results"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/models"
)

func (a *app) weightsCommand() *cobra.Command {
	return takesCondition(boatCommand(&cobra.Command{
		Use:   "weights BOAT",
		Short: "Print the weight table",
		Long: `Print each mass with its centre and moments, the subtotal of each group, the
tanks as cut to the hull, and the total. Masses that follow from the hull's
faces or from a spreadsheet are shown as they were worked out.`,
		Example: `  plimsoll weights skiff.yaml
  plimsoll weights cruiser.yaml --condition arrival --format csv`,
		RunE: func(c *cobra.Command, args []string) error { return a.weights(c.Context(), args[0]) },
	}))
}

func (a *app) weights(ctx context.Context, path string) error {
	study, err := a.study(ctx, path)
	if err != nil {
		return err
	}
	w, tables, err := results.Aboard(study)
	if err != nil {
		return inFile(path, err)
	}
	if _, unknown := study.Load(); unknown != nil {
		a.warn(a.message(unknown))
	}
	row := func(r models.Weight) doc.Row { return results.WeightRow(r, w.Total) }
	groups := doc.ListOf(w.Groups, func(g models.Weight) doc.Figure { return doc.Object(row(g)) }).Key("groups")
	head := a.introduce(study.Boat, append(doc.Row{axesFigure(study.Boat), conditionFigure(study.Condition), groups}, totals(study.Boat, w.Total)...)...)
	d := &doc.Document{Order: weightsOrder, Blocks: append([]doc.Block{head}, tables...)}
	if a.format != asText { // programs get no subtotals among the rows
		d.Stream = doc.Solved(w.Rows, row)
	}
	return a.write(ctx, d)
}

// weightsOrder keeps the totals out of CSV, where they would repeat the names of the rows' columns.
var weightsOrder = order("condition persons mass_kg cg_m kg_m free_surface_kgm free_surface_m", "condition")

func totals(b *models.Boat, total models.Weight) doc.Row {
	height := doc.Optional(func(g r3.Vec) doc.Figure { return doc.Length(g.Z - b.Vessel.Keel.Z) }, total.At)
	return doc.Row{
		doc.Phrase("%s at %s", doc.Mass(total.Kg).Key("mass_kg"), doc.Optional(doc.Point, total.At).Key("cg_m").Or("an unknown centre")).Label("Load"),
		doc.Phrase("%s above the keel", height.Key("kg_m")).If(total.At != nil).Label("KG"),
		doc.Phrase("%s, which takes %s from GM", doc.Moment(total.FreeSurface).Key("free_surface_kgm"),
			doc.Length(total.FreeSurface/total.Kg).Key("free_surface_m")).Label(doc.When(total.FreeSurface > 0, "Free surfaces")),
	}
}
