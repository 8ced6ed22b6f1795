package models_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform/carve"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// notched returns a solid barge, 1 m deep, less a block.
func notched(a, b r3.Vec) *mesh.Mesh {
	barge := new(carve.Solid).Add(carve.Box(r3.Vec{Y: -1}, r3.Vec{X: 6, Y: 1, Z: 1}))
	return barge.Cut(carve.Box(a, b)).Mesh(rand.New(rand.NewPCG(1, 2)))
}

func TestASillLowersSWLUntilItsKeyIsStated(t *testing.T) {
	const (
		sheer = "deck_lines: [[[0, 1, 1], [6, 1, 1]]]"
		well  = "motor_wells: [{x: [0, 0.05], y: [-0.3, 0.3], floor: 0.6, wall_top: 1}]"
	)
	side := notched(r3.Vec{X: 2.52, Y: 0.9, Z: 0.6}, r3.Vec{X: 2.56, Y: 2, Z: 2})
	transom := notched(r3.Vec{X: -1, Y: -0.3, Z: 0.6}, r3.Vec{X: 0.05, Y: 0.3, Z: 2})
	for _, c := range []struct {
		name, keys string
		hull       *mesh.Mesh
		swl        float64
		settledBy  []string
	}{
		{"a notch in the side", "", side, 0.6, []string{"deck_lines"}},
		{"under stated lines", sheer, side, 1, nil},
		{"a notch in the transom", "", transom, 0.6, []string{"transom_cutout"}},
		{"in a stated well", well, transom, 1, nil},
	} {
		t.Run(c.name, func(t *testing.T) {
			b := build(t, c.hull, boattest.Hull+c.keys)
			boattest.Near(t, "SWL", b.AssumeOpen().StaticWaterline().Point.Z, c.swl, 1e-6)
			if got := settlers(b); !slices.Equal(got, c.settledBy) {
				t.Fatalf("settled by %v, want %v", got, c.settledBy)
			}
			for _, a := range b.Ambiguities {
				other, err := a.Other(t.Context())
				if err != nil {
					t.Fatal(err)
				}
				boattest.Near(t, "the other SWL", other.AssumeOpen().StaticWaterline().Point.Z, 1, 1e-6)
			}
		})
	}
	wantWarning(t, build(t, side, boattest.Hull+sheer), "deck_lines is stated, so it is taken to let no water in")
}

func TestDenyingACutoutExcusesNoSillAtTheBow(t *testing.T) {
	barge := new(carve.Solid).Add(carve.Box(r3.Vec{Y: -1}, r3.Vec{X: 6, Y: 1, Z: 1}))
	barge.Cut(carve.Box(r3.Vec{X: -1, Y: -0.4, Z: 0.6}, r3.Vec{X: 1.5, Y: 0.4, Z: 2}))
	swl := func() float64 {
		b := build(t, barge.Mesh(rand.New(rand.NewPCG(1, 2))), boattest.Hull+"transom_cutout: none")
		return b.AssumeOpen().StaticWaterline().Point.Z
	}
	boattest.Near(t, "SWL", swl(), 1, 1e-6)
	barge.Cut(carve.Box(r3.Vec{X: 5.95, Y: -0.2, Z: 0.7}, r3.Vec{X: 7, Y: 0.2, Z: 2}))
	boattest.Near(t, "SWL with a door in the bow", swl(), 0.7, 1e-6)
}

func TestTheSeaInsideAHullWithNoTransomSetsSWL(t *testing.T) {
	for _, wall := range []float64{0.008, 0.05, 0.3} {
		hull := hollowed(r3.NewBox(-1, wall-2, wall, 10-wall, 2-wall, 3))
		for _, file := range []string{boattest.Hull, decked} {
			b := build(t, hull, file)
			if z := b.AssumeOpen().StaticWaterline().Point.Z; z > wall+1e-3 {
				t.Errorf("with walls of %g m and %q, SWL is at %g m; the warnings are %q", wall, file, z, b.Warnings)
			}
		}
	}
}
