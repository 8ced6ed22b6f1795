package models_test

import (
	"errors"
	"math"
	"strings"
	"testing"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/models"
)

// decked is a hull key for a closed mesh that is meant to be so.
const decked = "hull: {file: hull.stl, units: m, up: +z, bow: +x, deck: watertight}\n"

// lighter returns a box 10 m by 4 m by 2 m that weighs 20 t, with more keys.
func lighter(t *testing.T, more string) *models.Boat {
	t.Helper()
	return build(t, hullform.Box(10, 4, 2), decked+"masses: [{mass: 20 t, at: [5, 0, 1]}]\n"+more)
}

// solved fails the test on an error.
func solved[T any](value T, err error) func(*testing.T) T {
	return func(t *testing.T) T {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
		return value
	}
}

func TestLostBuoyancy(t *testing.T) {
	const (
		hold   = "{name: a, box: [[4, -3, -1], [6, 3, 3]], permeability: 0.75}"
		alone  = "compartments: [" + hold + "]\n"
		middle = "box: [[4.5, -1, 0], [5.5, 1, 2]]"
	)
	for name, c := range map[string]struct {
		keys          string
		area, inertia float64 // of the waterplane that is lost
	}{
		"amidships":   {alone, 6, 8},
		"by default":  {"compartments: [{name: a, box: [[4, -2, 0], [6, 2, 2]]}]", 7.6, 7.6 * 16 / 12},
		"a pair":      {"compartments: [{name: a, box: [[4, 1, 0], [6, 2, 2]], permeability: 1, pair: true}]", 4, 28.0 / 3},
		"overlapping": {"compartments: [" + hold + ", {name: a, " + middle + ", permeability: 1}]", 6.5, 8 + 0.25*2/3},
		"a tank":      {alone + "tanks: [{" + middle + ", density: 840, fill: 0}]", 4.5, 7.5},
		"foam":        {alone + "flotation: [{" + middle + ", kind: foam, share: 0.5}]", 5.25, 7.75},
		"an air tank": {alone + "flotation: [{" + middle + "}]", 6, 8},
	} {
		s := lighter(t, c.keys).Study(models.Condition{Flooded: []string{"A"}})
		e, draft := solved(s.Equilibrium(t.Context()))(t), 20/(40-c.area)
		gm := draft/2 + (10*64.0/12-c.inertia)/20 - 1
		boattest.Near(t, name+": draft", e.Draft, draft, 1e-8)
		boattest.Near(t, name+": GM", e.GM, gm, 1e-7)
		boattest.Near(t, name+": freeboard", solved(s.Freeboard(t.Context()))(t).Height, 2-draft, 1e-8)
		var water float64
		for _, f := range solved(s.Flooded(t.Context()))(t) {
			water += f.Water
		}
		boattest.Near(t, name+": water", water, c.area*draft, 1e-7)
		sin, cos := math.Sincos(hydro.Degrees(10).Radians())
		wallSided := sin * (gm + (gm+1-draft/2)*sin*sin/cos/cos/2)
		boattest.Near(t, name+": GZ", solved(s.Levers(t.Context(), []hydro.Degrees{10}))(t).Rows[0].GZ, wallSided, 1e-7)
	}
}

func TestCockpitInAFloodedCompartmentIsLostOnce(t *testing.T) {
	b := lighter(t, `compartments: [{name: a, box: [[4, -2, 0], [6, 2, 2]], permeability: 1}]
cockpits: [{box: [[4, -1, 0.2], [6, 1, 2]], drains: [{at: [5, 2, 0.2]}]}]`)
	e := solved(b.Study(models.Condition{Flooded: []string{"a"}}).Equilibrium(t.Context()))(t)
	boattest.Near(t, "draft", e.Draft, 20.0/32, 1e-8)
}

func TestOnlyAnOpeningThatIsSaidToServeAFloodedRoomStopsCounting(t *testing.T) {
	b := lighter(t, `openings: [{name: vent, at: [5, 2, 0.6]}]
compartments:
  - {name: served, box: [[4, -2, 0], [6, 2, 2]], openings: [vent]}
  - {name: other, box: [[4, -2, 0], [6, 2, 2]]}`)
	for name, want := range map[string]hydro.State{"served": hydro.Afloat, "other": hydro.Flooded} {
		if e := solved(b.Study(models.Condition{Flooded: []string{name}}).Equilibrium(t.Context()))(t); e.State != want {
			t.Errorf("with %s flooded she is %s, want %s", name, e.State, want)
		}
		s := b.Study(models.Condition{Flooded: []string{name}})
		if curve := solved(s.Righting(t.Context(), models.Port))(t); (curve.FloodAngle == nil) != (want == hydro.Afloat) {
			t.Errorf("with %s flooded, rule books take her to flood at %v", name, curve.FloodAngle)
		}
	}
}

func TestFaultsOfCompartmentsAndCockpits(t *testing.T) {
	const hold = "compartments: [{name: hold, box: [[4, -2, 0], [6, 2, 2]]"
	for keys, want := range map[string]string{
		hold + "}]\nconditions: [{name: a, flooded: [hols]}]":                  `"hold"`,
		hold + ", openings: [vemt]}]\nopenings: [{name: vent, at: [5, 2, 1]}]": `"vent"`,
		"compartments: [{box: [[4, 2.5, 0], [6, 3, 2]]}]":                      "no part of it lies inside",
		"cockpits: [{box: [[0, -2, 0], [10, 2, 2]]}]":                          "right under its sole",
		"windage: [{outline: [[1000, 2000], [3000, 2000], [3000, 3000]]}]":     "far outside",
	} {
		_, err := models.Build(t.Context(), describe(t, decked+keys), models.Options{ReadMesh: boattest.Meshes{"hull.stl": hullform.Box(10, 4, 2)}.Read})
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %s", keys, err, want)
		}
	}
}

func TestHeightsAreVerticalAndWindageIsUpright(t *testing.T) {
	b := lighter(t, "marks: [{at: [5, 1, 3]}]\nwindage: [{outline: [[2, 1], [6, 1], [6, 4], [2, 4]]}]")
	s := b.Study(models.Condition{Moment: 5000})
	sin, cos := math.Sincos(solved(s.Equilibrium(t.Context()))(t).Heel.Radians())
	freeboard, wind := solved(s.Freeboard(t.Context()))(t), solved(s.Windage(t.Context()))(t)
	boattest.Near(t, "freeboard", freeboard.Height, 1.5*cos-2*sin, 1e-8)
	boattest.Near(t, "its side", freeboard.At.Y, -2, 1e-9)
	boattest.Near(t, "mark", solved(s.Marks(t.Context()))(t)[0].Height, 2.5*cos+sin, 1e-8)
	boattest.Near(t, "windage", wind.Area, 15+8, 1e-7)
	boattest.Near(t, "its height", wind.Height, (15*0.75+8*2.5)/23, 1e-8)
	if unstated := solved(lighter(t, "").Study(models.Condition{}).Windage(t.Context()))(t); unstated.Stated || !wind.Stated || sin < 0.1 {
		t.Errorf("stated: %v without the key and %v with it, at a sine of %g", unstated.Stated, wind.Stated, sin)
	}
	if _, err := b.Study(models.Condition{Added: []hydro.Mass{{Kg: 1e5}}}).Freeboard(t.Context()); !errors.Is(err, models.ErrNoWaterline) {
		t.Errorf("sunk: %v", err)
	}
}

func TestEachReadingFloodsForItself(t *testing.T) {
	b := lighter(t, `compartments: [{name: a, box: [[4, -2, 0], [6, 2, 2]], permeability: 1}]
flotation: [{box: [[4, -1, 0], [6, 1, 2]], kind: foam, sealed: true}]
openings: [{at: [5, 0, 2]}]`)
	if len(b.Ambiguities) != 1 {
		t.Fatalf("want only the leak in doubt, got %v", b.Ambiguities)
	}
	draft := func(b *models.Boat) float64 {
		return solved(b.Study(models.Condition{Flooded: []string{"a"}}).Equilibrium(t.Context()))(t).Draft
	}
	boattest.Near(t, "if the foam is tight", draft(solved(b.Ambiguities[0].Other(t.Context()))(t)), 20.0/36, 1e-8)
	boattest.Near(t, "in the cautious reading", draft(b), 20.0/32, 1e-8)
}
