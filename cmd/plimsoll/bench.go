package main

import (
	"context"
	"fmt"
	"runtime"

	"github.com/spf13/cobra"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/timing"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/models"
)

func init() { register(90, (*app).benchCommand) }

func (a *app) benchCommand() *cobra.Command {
	return boatCommand(&cobra.Command{
		Use:   "bench BOAT",
		Short: "Time the solver on this hull",
		Long: `Time reading, preparing, one waterplane, one equilibrium and one GZ curve, and
give the memory used. Waterplanes are scattered in heel, trim and draft, and
each is solved both on the tree and by a plain pass over every triangle, so
that the two can be compared.`,
		Example: `  plimsoll bench skiff.yaml
  GOMAXPROCS=1 plimsoll bench skiff.stl --format json`,
		RunE: func(c *cobra.Command, args []string) error { return a.bench(c.Context(), args[0]) },
	})
}

func (a *app) bench(ctx context.Context, path string) error {
	d, err := a.describeOne(path)
	if err != nil {
		return err
	}
	options := a.flags.options
	options.Progress = a.status.Progress
	boat, figures, err := timing.Build(ctx, d, options)
	if err != nil {
		return err
	}
	a.warn(doc.Each(boat.Diagnostics, a.reword)...)
	a.working("timing")
	if err := figures.Solve(ctx, boat, wholeCurve()); err != nil {
		return inFile(path, err)
	}
	return a.show(ctx, benchOrder, a.introduce(boat,
		doc.Phrase("%s%s%s", loadFigure(figures.Load, ""), doc.When(figures.LoadAssumed, ", assumed for the timing only"),
			doc.Data(doc.Row{doc.Bool(figures.LoadAssumed).Key("load_assumed")})).Label("Load"),
		doc.Phrase("%s kernel, %s, %s", doc.Text(figures.Kernel).Key("kernel"), count("cores", figures.Cores, "core"),
			doc.Text(runtime.GOOS+"/"+runtime.GOARCH).Key("platform")).Label("Solver"),
	), timings(boat, figures))
}

func timings(b *models.Boat, f *timing.Figures) doc.Section {
	mean := func(key string, pace timing.Pace) doc.Figure {
		return doc.Phrase("%s, the mean of %s", seconds(key, pace.Seconds), doc.Grouped(pace.Runs))
	}
	memory := func(key string, bytes uint64) doc.Figure {
		return doc.Number(float64(bytes)).Key(key).Shown(fmt.Sprintf("%.2f MB, %s bytes a triangle", float64(bytes)/1e6, doc.Grouped(int(bytes)/triangles(b))))
	}
	return doc.Section{Title: "Time and memory", Figures: doc.Row{
		doc.Phrase("%s for %s", seconds("read_s", f.Read.Seconds()), count("triangles", triangles(b), "triangle")).Label("Read"),
		doc.Phrase("%s for an envelope of %s, its tree and the survey",
			seconds("prepare_s", f.Prepare.Seconds()), count("envelope_triangles", len(b.Envelope.Mesh.Faces), "triangle")).Label("Prepare"),
		doc.Phrase("%s, scattered, on one core", mean("plane_tree_s", f.Tree)).Label("Plane, on the tree"),
		doc.Phrase("%s; %s times the tree's", mean("plane_plain_s", f.Plain), doc.Number(f.Plain.Seconds/f.Tree.Seconds).Places(1)).Label("Plane, plain pass"),
		doc.Number(f.Difference).As("largest_difference", "Largest difference").
			Shown(fmt.Sprintf("%.1e between their volumes, as a share of the envelope's", f.Difference)),
		mean("equilibrium_s", f.Equilibrium).Label("Equilibrium"),
		doc.Phrase("%s; %s and the special angles", mean("gz_curve_s", f.Curve), count("gz_points", f.CurvePoints, "point")).Label("GZ curve"),
		memory("held_memory_bytes", f.HeldBytes).Label("Memory held"),
		doc.Phrase("%s, with the program's own", memory("peak_memory_bytes", f.PeakBytes)).Label("Memory at the peak"),
	}}
}

func seconds(key string, s float64) doc.Figure {
	shown, unit := s, "s"
	switch {
	case s < 1e-3:
		shown, unit = s*1e6, "µs"
	case s < 1:
		shown, unit = s*1e3, "ms"
	}
	return doc.Number(s).Key(key).Shown(fmt.Sprintf("%.4g %s", shown, unit))
}
