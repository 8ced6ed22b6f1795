package models_test

import (
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

func TestASolidThatMayHideAHouseIsDoubted(t *testing.T) {
	keel := mesh.Box(r3.NewBox(2, -0.1, -1.5, 5, 0.1, 0.1))
	for name, c := range map[string]struct {
		hull    *mesh.Mesh
		file    string
		doubted bool
	}{
		"a cruiser":                 {hullform.Box(7, 2.4, 1.4), boattest.Hull, true},
		"a broad houseboat":         {hullform.Box(14, 5.5, 2.4), boattest.Hull, true},
		"a deep launch":             {hullform.Box(7, 2.4, 1.25), boattest.Hull, false},
		"a broad barge":             {hullform.Box(14, 5.5, 2.1), boattest.Hull, false},
		"a ship":                    {hullform.Box(60, 12, 6), boattest.Hull, false},
		"a slender float":           {hullform.Box(6, 0.6, 0.9), boattest.Hull, false},
		"a deep keel":               {mesh.Join(hullform.Box(7, 2.4, 1.1), keel), boattest.Hull, false},
		"drawn open":                {hullform.Punt(7, 2.4, 2), boattest.Hull, false},
		"with her deck stated":      {hullform.Box(7, 2.4, 2), decked, false},
		"with her deck line stated": {hullform.Box(7, 2.4, 2), boattest.Hull + "deck_lines: [[[0, 1.2, 1], [7, 1.2, 1]]]", false},
	} {
		if b := build(t, c.hull, c.file); slices.Contains(codesOf(b), "deep_solid") != c.doubted {
			t.Errorf("%s: the warnings are %q", name, b.Warnings)
		}
	}
}

func TestAStepInTheEndOfATubeIsNoDeck(t *testing.T) {
	tube := hullform.Cylinder(5, 0.25, 48)
	axis := tube.Bounds().Center()
	step := tube.Translate(r3.Vec{X: -0.15}).ClipBox(r3.NewBox(-9, -9, -9, tube.Bounds().Min.X+0.1, 9, axis.Z))
	if b := build(t, mesh.Join(tube, step), boattest.Hull); len(b.Ambiguities) > 0 {
		t.Errorf("the warnings are %q", b.Warnings)
	}
}
