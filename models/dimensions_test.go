package models_test

import (
	"strings"
	"testing"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
)

func TestWhatLLeavesOutIsNotRepeatedOnceLIsStated(t *testing.T) {
	const withRudder = "hull: {file: hull.stl, units: m, up: +z, bow: +x, parts: [{box: [[-0.4, -0.02, 0], [0.1, 0.02, 0.5]]}]}\n"
	for stated, want := range map[string]bool{"": true, "beam: 2": true, "length: 5": false} {
		b := build(t, hullform.Box(5, 2, 0.6), withRudder+stated)
		if got := strings.Contains(strings.Join(b.Warnings, "\n"), "L leaves out"); got != want {
			t.Errorf("with %q the warnings are %q", stated, b.Warnings)
		}
	}
}

func TestATwinWithALowBridgeDeckHasTwoHulls(t *testing.T) {
	b := build(t, hullform.Box(8, 0.8, 1.4), "hull: {file: hull.stl, units: m, up: +z, bow: +x, twin: 2.6, "+
		"parts: [{box: [[0.5, -1.3, 0.4], [7, 1.3, 1.4]]}]}")
	if len(b.Vessel.Hulls) != 2 {
		t.Fatalf("she has %d hulls", len(b.Vessel.Hulls))
	}
	boattest.Near(t, "the first hull's volume", b.Vessel.Hulls[0].Volume(), b.Vessel.Hull.Volume()/2, 1e-6)
}
