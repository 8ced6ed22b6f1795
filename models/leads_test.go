package models_test

import (
	"math"
	"slices"
	"testing"

	"github.com/plimsoll-hull/plimsoll/models"
)

func TestACompartmentClosesOnlyTheWaysThatLeadToIt(t *testing.T) {
	const (
		starboard = "box: [[2.5, -1.8, 0], [3.5, -1.2, 0.4]], "
		peak      = "box: [[0, -1.8, 0], [0.5, -1.2, 0.8]], "
	)
	for name, c := range map[string]struct {
		rooms string
		left  []string
		warns bool
	}{
		"one hull":       {"{name: a, " + starboard + "openings: [vent]}", []string{"vent (port)"}, false},
		"both hulls":     {"{name: a, box: [[2.5, -2, 0], [3.5, 2, 0.4]], openings: [vent]}", nil, false},
		"one each":       {"{name: a, " + starboard + "openings: [vent]}, {name: b, box: [[2.5, 1, 0], [3.5, 2, 0.4]], openings: [vent (port)]}", []string{"vent (port)"}, false},
		"the other hull": {"{name: a, " + starboard + "openings: [vent (port)]}", []string{"vent (starboard)", "vent (port)"}, true},
		"far forward":    {"{name: a, " + peak + "openings: [vent]}", []string{"vent (starboard)", "vent (port)"}, true},
		"piped":          {"{name: a, " + peak + "pipes: [vent]}", []string{"vent (port)"}, false},
		"piped across":   {"{name: a, " + peak + "pipes: [vent (port)]}", []string{"vent (starboard)"}, false},
		"perhaps shared": {"{name: a, " + starboard + "openings: [vent]}, {name: b, " + peak + "openings: [vent]}", []string{"vent (starboard)", "vent (port)"}, true},
	} {
		b := build(t, demihullAt(0), `hull: {file: hull.stl, units: m, up: +z, bow: +x, twin: 3, deck: watertight}
masses: [{mass: 1800, at: [3, 0, 0.8]}]
openings: [{name: vent, at: [3, 0.3, 0.5], per_hull: true}]
compartments: [`+c.rooms+"]")
		var left []string
		s := b.Study(models.Condition{Flooded: []string{"a"}})
		for _, side := range []models.Side{models.Starboard, models.Port} {
			// A vent on the low side goes under long before 25°, and one on the high side long after.
			if angle := solved(s.Righting(t.Context(), side))(t).FloodAngle; angle != nil && math.Abs(float64(*angle)) < 25 {
				left = append(left, "vent ("+side.String()+")")
			}
		}
		if !slices.Equal(left, c.left) || warns(b, "opening_far") != c.warns {
			t.Errorf("%s: she floods by %q, want %q; warnings: %q", name, left, c.left, b.Warnings)
		}
	}
}
