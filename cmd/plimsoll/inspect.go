package main

import (
	"context"

	"github.com/spf13/cobra"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/safefile"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

func (a *app) inspectCommand() *cobra.Command {
	var envelope string
	c := boatCommand(&cobra.Command{
		Use:   "inspect BOAT",
		Short: "Say what a file holds, what was repaired and where she floods",
		Long: `Say what the mesh holds, what was done to make a buoyant envelope of it, how it
was measured, and where water can enter. Run it first on any new export.`,
		Example: `  plimsoll inspect skiff.stl
  plimsoll inspect skiff.stl --envelope envelope.stl`,
		RunE: func(c *cobra.Command, args []string) error { return a.inspect(c.Context(), args[0], envelope) },
	})
	defineFile(c, &envelope, "envelope", "write the envelope to this STL `FILE`, in metres and boat axes", "stl")
	return c
}

func (a *app) inspect(ctx context.Context, path, envelope string) error {
	a.warnOfUnused("inspect is of the hull alone", "mass", "add")
	files := wanted(envelope)
	boat, _, err := a.build(ctx, path, files...)
	if err != nil {
		return err
	}
	for _, file := range files {
		a.working("writing " + file)
		if err := safefile.Replace(ctx, file, boat.Envelope.Mesh.WriteSTL); err != nil {
			return err
		}
	}
	env := boat.Envelope
	blocks := []doc.Block{
		a.introduce(boat, axesFigure(boat), doc.Number(triangles(boat)).Key("triangles"), doc.ListOf(files, doc.Text).Key("written"),
			doc.Number(len(env.Openings)).Key("opening_count"), doc.Number(len(env.Repairs)).Key("repair_count"),
			doc.ListOf(env.Repairs, repair).Key("repairs"), doc.ListOf(boat.Inlets, inlet).Key("inlets")),
		doc.Table{Key: "meshes", Title: "What was read", Rows: doc.Each(boat.Meshes, meshRow)},
		doc.List{Key: "parts", Title: "Named parts, for hull.leave_out and the surface of a mass", Items: boat.PartNames()},
		doc.List{Key: "left_out", Title: "Left out", Items: boat.Hull.LeaveOut},
		treatment(env), measurements(boat), openingTable(env.Openings, a.imperial), inletSection(boat, a.imperial), doc.MetricWorking(),
		doc.Table{Key: "doubts", Title: "Unsure: state these in a boat file", Rows: doc.Each(boat.Doubts, func(d survey.Doubt) doc.Row {
			return doc.Row{doc.Text(d.Key).As("key", "Key"), doc.Text(d.Text).As("text", "Doubt")}
		})},
	}
	for _, file := range files {
		blocks = append(blocks, doc.Say("Wrote the envelope to %s, in metres, with x forward and z up.", file))
	}
	return a.show(ctx, inspectOrder, blocks...)
}
