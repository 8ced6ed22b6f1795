package output

import (
	"fmt"
	"runtime"
	"strings"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/record"
	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/terminal"
	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/timing"
)

const platform = runtime.GOOS + "/" + runtime.GOARCH

var benchColumns = strings.Fields(`triangles envelope_triangles platform cores kernel read_s prepare_s plane_tree_s plane_plain_s
	largest_difference equilibrium_s gz_curve_s gz_points mass_kg load_assumed held_memory_bytes peak_memory_bytes`)

// Bench prints the solver's times.
func Bench(s Style, b Subject, f *timing.Figures) []byte {
	o := b.record().
		With("triangles", record.Number(b.triangles())).
		With("envelope_triangles", record.Number(len(b.Envelope.Mesh.Faces))).
		With("platform", record.Text(platform)).
		With("cores", record.Number(f.Cores)).
		With("kernel", record.Text(f.Kernel)).
		With("read_s", record.Number(f.Read.Seconds())).
		With("prepare_s", record.Number(f.Prepare.Seconds())).
		With("plane_tree_s", record.Number(f.Tree.Seconds)).
		With("plane_plain_s", record.Number(f.Plain.Seconds)).
		With("largest_difference", record.Number(f.Difference)).
		With("equilibrium_s", record.Number(f.Equilibrium.Seconds)).
		With("gz_curve_s", record.Number(f.Curve.Seconds)).
		With("gz_points", record.Number(f.CurvePoints)).
		With("mass_kg", record.Number(f.Load.Kg())).
		With("load_assumed", record.Bool(f.LoadAssumed)).
		With("held_memory_bytes", record.Number(float64(f.HeldBytes))).
		With("peak_memory_bytes", record.Number(float64(f.PeakBytes)))
	return s.single(o, benchColumns, func(p *terminal.Page) { benchText(p, b, f) })
}

func benchText(p *terminal.Page, b Subject, f *timing.Figures) {
	load := loadRow(f.Load)
	if f.LoadAssumed {
		load[1] += ", assumed for the timing only"
	}
	b.introduce(p, load,
		[]string{"Solver", fmt.Sprintf("%s kernel, %s, %s", f.Kernel, count(f.Cores, "core"), platform)})
	mean := func(pace timing.Pace) string { return "mean of " + grouped(pace.Runs) }
	perTriangle := func(bytes uint64) string {
		return fmt.Sprintf("%s bytes a triangle", grouped(int(bytes)/b.triangles()))
	}
	p.Blank()
	p.Grid("lrw", [][]string{
		{"Read", seconds(f.Read.Seconds()), count(b.triangles(), "triangle")},
		{"Prepare", seconds(f.Prepare.Seconds()), "an envelope of " + count(len(b.Envelope.Mesh.Faces), "triangle") + ", its tree and the survey"},
		{"Plane, on the tree", seconds(f.Tree.Seconds), mean(f.Tree) + ", scattered, on one core"},
		{"Plane, plain pass", seconds(f.Plain.Seconds), fmt.Sprintf("%s; %s times the tree's", mean(f.Plain), fixed(f.Plain.Seconds/f.Tree.Seconds, 1))},
		{"Largest difference", fmt.Sprintf("%.1e", f.Difference), "between their volumes, as a share of the envelope's"},
		{"Equilibrium", seconds(f.Equilibrium.Seconds), mean(f.Equilibrium)},
		{"GZ curve", seconds(f.Curve.Seconds), fmt.Sprintf("%s; %d points and the special angles", mean(f.Curve), f.CurvePoints)},
		{"Memory held", megabytes(f.HeldBytes), perTriangle(f.HeldBytes)},
		{"Memory at the peak", megabytes(f.PeakBytes), perTriangle(f.PeakBytes) + ", with the program's own"},
	})
}

func seconds(s float64) string {
	unit := "s"
	switch {
	case s < 1e-3:
		s, unit = s*1e6, "µs"
	case s < 1:
		s, unit = s*1e3, "ms"
	}
	return fixed(s, decimalsFor(s, 3)) + " " + unit
}

func megabytes(bytes uint64) string { return fixed(float64(bytes)/1e6, 2) + " MB" }
