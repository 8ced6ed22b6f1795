package timing

import (
	"context"
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/voltree"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// planes times the tree and the plain pass on the same planes, and compares them.
func (f *Figures) planes(ctx context.Context, hull *hydro.Body) (err error) {
	// In rounds, so that reading the clock is no part of a quick plane's time.
	const treeRound, plainRound = 64, 8
	planes := scatter(hull)
	f.Tree, err = repeat(ctx, treeRound, func(i int) error {
		hull.Immerse(planes[i%len(planes)])
		return nil
	})
	if err != nil {
		return err
	}
	volumes := make([]float64, len(planes))
	f.Plain, err = repeat(ctx, plainRound, func(i int) error {
		i %= len(planes)
		volumes[i] = voltree.Plain(hull.Mesh(), planes[i]).Volume
		return nil
	})
	for i := range min(f.Plain.Runs, len(planes)) {
		f.Difference = max(f.Difference, math.Abs(hull.Immerse(planes[i]).Volume-volumes[i])/hull.Volume())
	}
	return err
}

// scatter returns seeded planes that all cut the hull, in no order, so that one
// leaves little in the cache for the next.
func scatter(hull *hydro.Body) []mesh.Plane {
	const count, mostHeel, mostTrim = 1024, 60, 5
	random := rand.New(rand.NewPCG(1, 2))
	between := func(lo, hi float64) float64 { return lo + (hi-lo)*random.Float64() }
	planes := make([]mesh.Plane, count)
	for i := range planes {
		up := hydro.Attitude{Heel: hydro.Degrees(between(-mostHeel, mostHeel)), Trim: hydro.Degrees(between(-mostTrim, mostTrim))}.Up()
		bottom, top := r3.Dot(up, hull.Extreme(r3.Scale(-1, up))), r3.Dot(up, hull.Extreme(up))
		planes[i] = mesh.Plane{Normal: up, Offset: bottom + (top-bottom)*between(0.1, 0.9)}
	}
	return planes
}
