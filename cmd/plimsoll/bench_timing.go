package main

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"math/rand/v2"
	"time"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/voltree"
	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// stopwatch times work by the wall clock, until the first error.
type stopwatch struct {
	ctx context.Context
	err error
}

// pace is the mean time of a piece of work, and how often it was run.
type pace struct {
	seconds float64
	runs    int
}

func (p pace) figure(key string) doc.Figure {
	return doc.Phrase("%s, the mean of %s", seconds(key, p.seconds), words.Grouped(p.runs))
}

// repeat runs work in rounds, so that reading the clock is no part of a quick run's time.
func (s *stopwatch) repeat(round int, work func(i int)) pace {
	const budget = 300 * time.Millisecond
	runs, start := 0, time.Now()
	for ; s.err == nil && time.Since(start) < budget; s.err = cmp.Or(s.err, s.ctx.Err()) {
		for range round {
			work(runs)
			runs++
		}
	}
	return pace{time.Since(start).Seconds() / float64(runs), runs}
}

// planes times the tree and the plain pass on the same planes, and compares them.
func (s *stopwatch) planes(hull *hydro.Body) doc.Row {
	const treeRound, plainRound = 64, 8
	planes := scatter(hull)
	volumes, difference := make([]float64, len(planes)), 0.0
	tree := s.repeat(treeRound, func(i int) { hull.Immerse(planes[i%len(planes)]) })
	pass := s.repeat(plainRound, func(i int) { volumes[i%len(planes)] = voltree.Plain(hull.Mesh(), planes[i%len(planes)]).Volume })
	for i := range min(pass.runs, len(planes)) {
		difference = max(difference, math.Abs(hull.Immerse(planes[i]).Volume-volumes[i])/hull.Volume())
	}
	return doc.Row{
		doc.Phrase("%s, scattered, on one core", tree.figure("plane_tree_s")).Label("Plane, on the tree"),
		doc.Phrase("%s; %s times the tree's", pass.figure("plane_plain_s"), doc.Number(pass.seconds/tree.seconds).Places(1)).Label("Plane, plain pass"),
		doc.Number(difference).As("largest_difference", "Largest difference").Shown(fmt.Sprintf("%.1e between their volumes, as a share of the envelope's", difference)),
	}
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
