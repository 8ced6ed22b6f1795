package timing

import (
	"context"
	"runtime"
	"time"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/voltree"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

// Figures are the measurements. Times are by the wall clock.
type Figures struct {
	Cores  int
	Kernel string

	Read    time.Duration
	Prepare time.Duration // the envelope, the tree and the survey

	// HeldBytes is the heap that the prepared boat keeps. PeakBytes is all that
	// the process had taken from the system by then, which it never gives back.
	HeldBytes, PeakBytes uint64

	Tree, Plain Pace // of one scattered plane, on one core
	// Difference is the most by which their volumes differ, as a share of the envelope's.
	Difference float64

	Load        hydro.Load
	LoadAssumed bool // the boat has no load of her own
	Equilibrium Pace
	Curve       Pace
	CurvePoints int
}

// Pace is the mean time of a piece of work, and how often it was run.
type Pace struct {
	Seconds float64
	Runs    int
}

// budget is how long each piece of work is repeated for.
const budget = 300 * time.Millisecond

// Build makes the boat, and measures the time and memory that this takes.
func Build(ctx context.Context, d *models.Description, opt models.Options) (*models.Boat, *Figures, error) {
	f := &Figures{Cores: runtime.GOMAXPROCS(0), Kernel: voltree.Kernel()}
	opt.ReadMesh = func(ctx context.Context, path string, opt mesh.ReadOptions) (*mesh.File, error) {
		defer func(start time.Time) { f.Read += time.Since(start) }(time.Now())
		return mesh.ReadFile(ctx, path, opt)
	}
	before := memory()
	start := time.Now()
	boat, err := models.Build(ctx, d, opt)
	if err != nil {
		return nil, nil, err
	}
	f.Prepare = time.Since(start) - f.Read
	after := memory()
	f.HeldBytes, f.PeakBytes = after.HeapAlloc-min(before.HeapAlloc, after.HeapAlloc), after.Sys
	return boat, f, nil
}

func memory() (m runtime.MemStats) {
	runtime.GC()
	runtime.GC() // pools let go only at the second
	runtime.ReadMemStats(&m)
	return m
}

// Solve adds the times of a plane, an equilibrium and a GZ curve at the given heels.
func (f *Figures) Solve(ctx context.Context, boat *models.Boat, heels []hydro.Degrees) (err error) {
	v := &boat.Vessel
	if err := f.planes(ctx, v.Hull); err != nil {
		return err
	}
	if f.Load, err = boat.Load(); err != nil {
		f.Load, f.LoadAssumed = standIn(v), true
	}
	f.Equilibrium, err = repeat(ctx, 1, func(int) error {
		_, err := v.Float(ctx, f.Load)
		return err
	})
	if err != nil {
		return err
	}
	f.CurvePoints = len(heels)
	f.Curve, err = repeat(ctx, 1, func(int) error {
		_, err := v.GZ(ctx, f.Load, heels)
		return err
	})
	return err
}

// standIn is a load under which any hull floats, a little heeled, so that the
// solver has all three unknowns to find.
func standIn(v *hydro.Vessel) hydro.Load {
	const shareOfVolume, offCentre = 0.2, 0.02
	bounds := v.Hull.Bounds()
	at := v.Hull.Centre()
	at.Y -= offCentre * bounds.Size().Y
	at.Z = (at.Z + bounds.Min.Z) / 2
	return hydro.Load{Masses: []hydro.Mass{{Kg: shareOfVolume * v.Hull.Volume() * v.Density, At: at}}}
}

// repeat runs work in rounds of the given size until the budget is spent.
func repeat(ctx context.Context, round int, work func(i int) error) (Pace, error) {
	runs, start := 0, time.Now()
	for time.Since(start) < budget {
		for range round {
			if err := work(runs); err != nil {
				return Pace{}, err
			}
			runs++
		}
		if err := ctx.Err(); err != nil {
			return Pace{}, err
		}
	}
	return Pace{time.Since(start).Seconds() / float64(runs), runs}, nil
}
