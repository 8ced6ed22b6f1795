package models_test

import (
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/models"
)

// settlers returns the key that settles each of a boat's ambiguities.
func settlers(b *models.Boat) (keys []string) {
	for _, a := range b.Ambiguities {
		keys = append(keys, a.Settings[0].Key)
	}
	return keys
}

func TestAMassUnderTheKeelIsDoubtedUntilItIsOutside(t *testing.T) {
	b := build(t, punt, boattest.Hull+"masses: [{mass: 900, at: [2.5, 0, -0.1]}]")
	if !slices.Equal(settlers(b), []string{"masses[0].outside"}) || b.Ambiguities[0].Other != nil {
		t.Errorf("the ambiguities are %+v", b.Ambiguities)
	}
	if b = build(t, punt, boattest.Hull+"masses: [{mass: 900, at: [2.5, 0, -0.1], outside: true}]"); len(b.Ambiguities) > 0 {
		t.Errorf("the ambiguities are %+v", b.Ambiguities)
	}
}

func TestTanksThatOverlapAreNamed(t *testing.T) {
	const first = "tanks:\n- {name: fuel, box: [[1, 0, 0], [2, 0.5, 0.2]], density: 800}\n"
	b := build(t, punt, boattest.Hull+first+"- {name: water, box: [[1.5, 0, 0], [3, 0.5, 0.2]], density: 1000}")
	wantWarning(t, b, `"fuel" and "water" overlap by 50 litres`)
	if b = build(t, punt, boattest.Hull+first+"- {box: [[2, 0, 0], [3, 0.5, 0.2]], density: 1000}"); len(b.Ambiguities) > 0 {
		t.Errorf("tanks that only meet gave %+v", b.Ambiguities)
	}
}

func TestASealedBodyWithAWayInKeepsNoWaterOut(t *testing.T) {
	const (
		sealed = "flotation: [{box: [[0, -1, -0.5], [5, 1, 0.6]], sealed: true}]\n"
		decked = "hull: {file: hull.stl, units: m, up: +z, bow: +x, deck: watertight}\n"
	)
	solid, tube := hullform.Box(5, 2, 0.6), hullform.Cylinder(5, 0.25, 48)
	crown := tube.Bounds().Max.Z
	tube = tube.Translate(r3.Vec{Z: 0.5 - crown})
	for _, c := range []struct {
		name, text string
		tube       bool
		key        string
	}{
		{"a solid that stands for an open boat", boattest.Hull + sealed, false, "hull.deck"},
		{"a decked boat with a vent", decked + sealed + "openings: [{at: [1, 0.8, 0.9]}]", false, "flotation[0].sealed"},
		{"a decked boat", decked + sealed, false, ""},
		{"a tube", boattest.Hull + sealed, true, ""},
		{"a tube under a house with a door", decked + sealed + "openings: [{at: [1, 0, 1]}]", true, ""},
		{"a tube with a vent", decked + sealed + "openings: [{at: [1, 0, 0.5]}]", true, "flotation[0].sealed"},
	} {
		hull := solid
		if c.tube {
			hull = tube
		}
		b := build(t, hull, c.text)
		keptOut := func(b *models.Boat) float64 {
			s, err := b.Swamp(t.Context())
			if err != nil {
				t.Fatal(err)
			}
			return totalLift(s)
		}
		if got := strings.Join(settlers(b), " "); got != c.key {
			t.Fatalf("%s: settled by %q, want %q", c.name, got, c.key)
		}
		if c.key != "" {
			boattest.Near(t, c.name+", taken cautiously", keptOut(b), 0, 0)
			b, _ = b.Ambiguities[0].Other(t.Context())
		}
		boattest.Near(t, c.name, keptOut(b), hull.Volume(), 1e-6)
	}
}

func TestOnlyCableHolesUnderSWLCountTogether(t *testing.T) {
	kinds := func(secondZ string) (found []models.InletKind) {
		b := build(t, punt, boattest.Hull+"motor_wells: [{x: [0, 0.4], y: [-0.3, 0.3], floor: 0.1, wall_top: 0.4, holes: ["+
			"{at: [0.4, 0, 0.2], area_cm2: 30}, {at: [0.4, 0.1, "+secondZ+"], area_cm2: 30}]}]\nopenings: [{at: [2, 0.5, 0.3]}]")
		for _, in := range b.Inlets {
			if strings.HasPrefix(in.Name, "cable hole") {
				found = append(found, in.Kind)
			}
		}
		return found
	}
	if got := kinds("0.35"); !slices.Equal(got, []models.InletKind{models.InletCableHole, models.InletOpening}) {
		t.Errorf("with one hole above SWL they are %v", got)
	}
	if got := kinds("0.25"); !slices.Equal(got, []models.InletKind{models.InletOpening, models.InletOpening}) {
		t.Errorf("with 60 cm² under SWL they are %v", got)
	}
}
