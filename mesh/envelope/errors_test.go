package envelope

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

func TestWhatIsNoHullIsRefusedWithItsCause(t *testing.T) {
	solid := mesh.Box(barge)
	spoilt := func(v float64) *mesh.Mesh {
		m := solid.Translate(r3.Vec{})
		m.Vertices[3].Y = v
		return m
	}
	for _, c := range []struct {
		m    *mesh.Mesh
		opt  Options
		want string
	}{
		{nil, Options{}, "empty"},
		{sheet(r3.Vec{}, r3.Vec{X: 4}, r3.Vec{Y: 1}), Options{}, "flat"},
		{sheet(r3.Vec{}, r3.Vec{X: 4, Z: 1}, r3.Vec{Y: 1}), Options{}, "no volume"},
		{fromTriangles([]r3.Triangle{{{}, {X: 1, Y: 1, Z: 1}, {X: 2, Y: 2, Z: 2}}}), Options{}, "no volume"},
		{dinghy(12, false).Map(func(v r3.Vec) r3.Vec { return r3.Vec{X: v.X, Y: -v.Y, Z: -v.Z} }), Options{}, "which way is up"},
		{spoilt(math.NaN()), Options{}, "not a number"},
		{spoilt(math.Inf(-1)), Options{}, "not a number"},
		{&mesh.Mesh{Vertices: solid.Vertices[:7], Faces: solid.Faces}, Options{}, "triangle 7"},
		{solid.Translate(r3.Vec{X: 1e10}), Options{}, "too far"},
		{solid, Options{Seam: -1}, "seam"},
		{solid, Options{Seam: 4}, "seam"},
		{solid, Options{Seam: math.NaN()}, "seam"},
	} {
		if _, err := Build(t.Context(), c.m, c.opt); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want an error with %q", err, c.want)
		}
	}
}

func TestALeakIsPlaced(t *testing.T) {
	open := without(mesh.Box(barge), span(4.9, 5.1, -1, 1, 0, 1))
	if err := checkClosed(open, r3.Vec{}); err == nil || !strings.Contains(err.Error(), "leaks near (5.000, 0.000,") {
		t.Errorf("got %v", err)
	}
}

func TestVolumeThatWouldCountTwiceIsPlaced(t *testing.T) {
	twice := mesh.Join(mesh.Box(barge), block(3, 4, 0, 0.8, 0.2, 0.6))
	if err := checkSingle(twice, twice.Volume(), 1); err == nil || !strings.Contains(err.Error(), "leaks near (3.") {
		t.Errorf("got %v", err)
	}
	if err := checkSingle(twice, twice.Volume(), 0.1); err != nil {
		t.Errorf("a small overlap above an opening: %v", err)
	}
}

func TestATangleIsRefused(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	triangles := make([]r3.Triangle, 600)
	for i := range triangles {
		triangles[i] = r3.Triangle{randomVec(random, 1), randomVec(random, 1), randomVec(random, 1)}
	}
	if _, err := Build(t.Context(), fromTriangles(triangles), Options{}); !errors.Is(err, errTangled) {
		t.Errorf("got %v", err)
	}
}

func TestEveryStageCanBeCancelled(t *testing.T) {
	hull := untidy(1000)
	var shares []float64
	mustBuild(t, hull, Options{Progress: func(_ string, done float64) { shares = append(shares, done) }})
	if !slices.IsSorted(shares) || shares[0] != 0 || shares[len(shares)-1] != 1 {
		t.Fatalf("progress went %v", shares)
	}
	for _, stop := range shares[:len(shares)-1] {
		ctx, cancel := context.WithCancel(t.Context())
		_, err := Build(ctx, hull, Options{Progress: func(stage string, done float64) {
			if done == stop {
				cancel()
			} else if done > stop {
				t.Errorf("went on to %s after being cancelled at %g", stage, stop)
			}
		}})
		if cancel(); !errors.Is(err, context.Canceled) {
			t.Errorf("cancelled at %g: got %v", stop, err)
		}
	}
}

func TestResultsRepeatAndTheInputIsLeftAlone(t *testing.T) {
	hull := untidy(3000)
	first := mustBuild(t, hull, Options{})
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	second := mustBuild(t, hull, Options{})
	if !reflect.DeepEqual(first.Mesh, second.Mesh) || !reflect.DeepEqual(first.Openings, second.Openings) || !slices.Equal(first.Repairs, second.Repairs) {
		t.Error("the envelope depends on the number of cores")
	}
	if !reflect.DeepEqual(hull, untidy(3000)) {
		t.Error("the input was changed")
	}
}
