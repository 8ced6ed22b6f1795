package models_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/models"
)

func TestAnyNumberMayBeAnExpression(t *testing.T) {
	d := describe(t, `
hull: {file: hull.stl, twin: =Spacing, stretch: [1, =fat, 1]}
zone: =1 + 2
masses:
  - {mass: =600 * fat, at: [=spacing / 2, =-half, 0.5]}
  - mass: =max(deck, 2 ^ 3)
  - {mass: "=min(deck, 1/2)"}
parameters: {deck: =80 * half, half: =spacing / 2, spacing: 10 ft, fat: 120%}
`)
	boattest.Near(t, "twin", d.Hull.Twin, 3.048, 0)
	for i, want := range []float64{720, 121.92, 0.5} {
		boattest.Near(t, "a mass", d.Masses[i].Kg, want, 1e-12)
	}
	if *d.Masses[0].At != (r3.Vec{X: 1.524, Y: -1.524, Z: 0.5}) || d.Zone != 3 || d.Hull.Stretch != (r3.Vec{X: 1, Y: 1.2, Z: 1}) || len(d.Parameters) != 4 {
		t.Errorf("read as %+v", d)
	}
}

func TestFaultyExpressionsAreNamedOnce(t *testing.T) {
	for text, want := range map[string]string{
		"parameters: {a: =b, b: =a}\nlength: =a":                          "a → b → a",
		"parameters: {spacing: 3}\nlength: =spasing":                      "spacing",
		"parameters: {a: 0}\nlength: =1 / a":                              "not a number",
		"parameters: {a: 1}\nlength: =-a":                                 "negative",
		"parameters: {a: 1}\nlength: =a > 0":                              "number",
		"parameters: {deck mass: 3}":                                      "use only letters",
		"parameters: {a: 2 m}\npositions: cad\nmarks: [{at: [=a, 0, 0]}]": "add hull.units",
		"parameters: {a: 2 m}\npositions: cad\nmarks: [{at: [=b, 0, 0]}]": "unknown name",
		"parameters: {a: three}\nlength: =a":                              "three",
		"parameters: {a: 1.250, b: \"0,5\"}\nmasses: [{mass: =a}]":        "thousands",
		"parameters: {a: 2 m}\nmotor_wells: [{x: [0, 1], y: [0, 1], floor: 0, wall_top: 1, holes: [{at: [0, 0, 0], area_cm2: =a}]}]": "bare number",
	} {
		_, err := models.ParseDescription([]byte("hull: {file: hull.stl}\n"+text), "boat.yaml")
		if err == nil || !strings.Contains(err.Error(), want) || strings.Contains(err.Error(), "\n") {
			t.Errorf("%s\ngave %v, want one fault with %q", text, err, want)
		}
	}
}

func TestASettingNamesAParameterOrAKey(t *testing.T) {
	path := filepath.Join(t.TempDir(), "boat.yaml")
	if err := os.WriteFile(path, []byte("parameters: {spacing: 3}\nhull: {file: boat.yaml}\nmasses: [{name: deck, mass: =80 * spacing}]"), 0o600); err != nil {
		t.Fatal(err)
	}
	for setting, want := range map[models.Setting]float64{
		{Key: "spacing", Value: "4"}: 320, {Key: "parameters.spacing", Value: "2 m"}: 160, {Key: "masses.deck.mass", Value: "=spacing"}: 3,
	} {
		if d, err := models.DescribeWith(path, []models.Setting{setting}); err != nil || d.Masses[0].Kg != want {
			t.Errorf("%v gave %+v, %v", setting, d, err)
		}
	}
	for _, key := range []string{"spasing", "parameters.spasing"} {
		if _, err := models.DescribeWith(path, []models.Setting{{Key: key, Value: "4"}}); err == nil || !strings.Contains(err.Error(), `"spacing"`) {
			t.Errorf("setting %s gave %v", key, err)
		}
	}
}

func TestTheHullAndEachPartHaveTheirOwnStretch(t *testing.T) {
	meshes := boattest.Meshes{"hull.stl": hullform.Box(5, 2, 1), "float.stl": hullform.Box(2, 0.2, 0.5), "tank.stl": hullform.Box(1, 1, 0.5)}
	b := buildOn(t, meshes, describe(t, `
hull:
  {file: hull.stl, units: m, up: +z, bow: +x, scale: 2, stretch: [1, 0.5, 1.5],
   parts: [{file: float.stl, stretch: [2, 1, 1], offset: [1, 3, 0], mirror: true}]}
positions: cad
masses: [{mass: 900, at: [2.5, 0.1, 0.2]}]
tanks: [{file: tank.stl, density: 1000}]
`))
	boattest.Near(t, "her volume", b.Vessel.Hull.Volume(), 10*2*3+2*8*0.4*1, 1e-9)
	boattest.Near(t, "her tank", b.TankSpaces()[0].Space.Volume(), 2*1*1.5, 1e-9)
	boattest.Near(t, "her mass, from where it was drawn", r3.Norm(r3.Sub(*b.Masses[0].At, r3.Vec{X: 5, Y: 0.1, Z: 0.6})), 0, 1e-12)
}
