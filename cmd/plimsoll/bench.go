package main

import (
	"context"
	"fmt"
	"runtime"
	"slices"
	"time"

	"github.com/spf13/cobra"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/results"
	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/voltree"
	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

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
	var read time.Duration
	a.flags.options.ReadMesh = func(ctx context.Context, path string, opt mesh.ReadOptions) (*mesh.File, error) {
		defer func(start time.Time) { read += time.Since(start) }(time.Now())
		return mesh.ReadFile(ctx, path, opt)
	}
	before, start := memory(), time.Now()
	b, err := a.buildDescribed(ctx, d)
	if err != nil {
		return err
	}
	prepare, after := time.Since(start)-read, memory()

	a.working("timing")
	load, unknown := b.Load()
	if unknown != nil {
		load = standIn(&b.Vessel)
	}
	heels, watch := results.WholeCurve(models.Starboard), stopwatch{ctx: ctx}
	planes := watch.planes(b.Vessel.Hull)
	equilibrium := watch.repeat(1, func(int) { _, watch.err = b.Vessel.Float(ctx, load) })
	curve := watch.repeat(1, func(int) { _, watch.err = b.Vessel.GZ(ctx, load, heels) })
	if watch.err != nil {
		return inFile(path, watch.err)
	}
	size := func(key string, bytes uint64) doc.Figure {
		return doc.Number(float64(bytes)).Key(key).Shown(fmt.Sprintf("%.2f MB, %s bytes a triangle", float64(bytes)/1e6, words.Grouped(int(bytes)/triangles(b))))
	}
	return a.show(ctx, benchOrder, a.introduce(b,
		doc.Phrase("%s%s", results.Load(load, ""), doc.When(unknown != nil, ", assumed for the timing only")).Label("Load"),
		doc.Bool(unknown != nil).Key("load_assumed"),
		doc.Phrase("%s kernel, %s, %s", doc.Text(voltree.Kernel()).Key("kernel"), count("cores", runtime.GOMAXPROCS(0), "core"),
			doc.Text(runtime.GOOS+"/"+runtime.GOARCH).Key("platform")).Label("Solver"),
	), doc.Section{Title: "Time and memory", Figures: slices.Concat(doc.Row{
		doc.Phrase("%s for %s", seconds("read_s", read.Seconds()), count("triangles", triangles(b), "triangle")).Label("Read"),
		doc.Phrase("%s for an envelope of %s, its tree and the survey",
			seconds("prepare_s", prepare.Seconds()), count("envelope_triangles", len(b.Envelope.Mesh.Faces), "triangle")).Label("Prepare"),
	}, planes, doc.Row{
		equilibrium.figure("equilibrium_s").Label("Equilibrium"),
		doc.Phrase("%s; %s and the special angles", curve.figure("gz_curve_s"), count("gz_points", len(heels), "point")).Label("GZ curve"),
		size("held_memory_bytes", after.HeapAlloc-min(before.HeapAlloc, after.HeapAlloc)).Label("Memory held"),
		doc.Phrase("%s, with the program's own", size("peak_memory_bytes", after.Sys)).Label("Memory at the peak"),
	})})
}

func memory() (m runtime.MemStats) {
	runtime.GC()
	runtime.GC() // pools let go only at the second
	runtime.ReadMemStats(&m)
	return m
}

// standIn is a load under which any hull floats, a little heeled, so that the
// solver has all three unknowns to find.
func standIn(v *hydro.Vessel) hydro.Load {
	const shareOfVolume, offCentre = 0.2, 0.02
	bounds, at := v.Hull.Bounds(), v.Hull.Centre()
	at.Y -= offCentre * bounds.Size().Y
	at.Z = (at.Z + bounds.Min.Z) / 2
	return hydro.Load{Masses: []hydro.Mass{{Kg: shareOfVolume * v.Hull.Volume() * v.Density, At: at}}}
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
