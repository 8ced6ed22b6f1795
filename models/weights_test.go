package models_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/models"
)

// namedPunt writes an open box of 5 × 2 × 1 m with named faces, from y = from to y = 1,
// moved by an offset. With from = 0 it is a half hull. A hardtop stands apart from her.
func namedPunt(from float64, by r3.Vec) string {
	var obj strings.Builder
	quad := func(name string, corners ...float64) {
		fmt.Fprintln(&obj, "g", name)
		for i := 0; i < len(corners); i += 3 {
			fmt.Fprintln(&obj, "v", corners[i]+by.X, corners[i+1]+by.Y, corners[i+2]+by.Z)
		}
		fmt.Fprintln(&obj, "f -4 -3 -2 -1")
	}
	quad("bottom", 0, from, 0, 0, 1, 0, 5, 1, 0, 5, from, 0)
	quad("transom", 0, from, 0, 0, from, 1, 0, 1, 1, 0, 1, 0)
	quad("bow", 5, from, 0, 5, 1, 0, 5, 1, 1, 5, from, 1)
	quad("sides", 0, 1, 0, 0, 1, 1, 5, 1, 1, 5, 1, 0)
	if from != 0 {
		quad("sides", 0, from, 0, 5, from, 0, 5, from, 1, 0, from, 1)
	}
	quad("hardtop", 1, from, 3, 2, from, 3, 2, 1, 3, 1, 1, 3)
	return obj.String()
}

// loadFiles builds boat.yaml among other files, given as names and contents.
func loadFiles(t *testing.T, boat string, files ...string) (*models.Boat, error) {
	t.Helper()
	folder := t.TempDir()
	files = append(files, "boat.yaml", boat)
	for i := 0; i < len(files); i += 2 {
		if err := os.WriteFile(filepath.Join(folder, files[i]), []byte(files[i+1]), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	return models.Load(t.Context(), filepath.Join(folder, "boat.yaml"), models.Options{})
}

func puntHull(more string) string {
	return "hull: {file: punt.obj, units: m, up: +z, bow: +x, leave_out: [hardtop]" + more + "}\n"
}

func loadPunt(t *testing.T, boat string, files ...string) *models.Boat {
	t.Helper()
	b, err := loadFiles(t, boat, append([]string{"punt.obj", namedPunt(-1, r3.Vec{})}, files...)...)
	if err != nil {
		t.Fatal(err)
	}
	return b
}

func wantMass(t *testing.T, m models.Mass, kg, x, y, z float64) {
	t.Helper()
	boattest.Near(t, m.Name+": mass", m.Kg, kg, 1e-5*kg)
	boattest.Near(t, fmt.Sprintf("%s: error of the centre %v", m.Name, *m.At), r3.Norm(r3.Sub(*m.At, r3.Vec{X: x, Y: y, Z: z})), 0, 1e-6)
}

func TestSurfaceMassesFollowTheHull(t *testing.T) {
	const masses = `masses:
  - {surface: bottom, thickness: 4 mm, density: 2500, margin: 10%}
  - {surface: [sides, TRANSOM, sides], per_area: 8}
  - {surface: hull, per_area: 1000 g/m2}
  - {surface: hardtop, mass: 30}`
	adrift := r3.Vec{X: 7, Y: 3, Z: -2}
	for _, c := range []struct {
		name, hull  string
		from        float64
		by          r3.Vec
		scale, many float64
	}{
		{"as drawn", "", -1, r3.Vec{}, 1, 1},
		{"scaled", ", scale: 1.5", -1, r3.Vec{}, 1.5, 1},
		{"stretched", ", stretch: [2, 2, 2]", -1, r3.Vec{}, 2, 1},
		{"mirrored", ", mirror: true", 0, r3.Vec{}, 1, 1},
		{"found to be a half", "", 0, r3.Vec{}, 1, 1},
		{"twinned", ", twin: 4", -1, r3.Vec{Y: 3}, 1, 2},
		{"a half, twinned", ", twin: 4", 0, r3.Vec{}, 1, 2},
		{"at her own origin", ", origin: hull, scale: 2", -1, adrift, 2, 1},
		{"a half at her own origin", ", origin: hull", 0, adrift, 1, 1},
	} {
		t.Run(c.name, func(t *testing.T) {
			b, s := loadPunt(t, puntHull(c.hull)+masses, "punt.obj", namedPunt(c.from, c.by)), c.scale
			area := c.many * s * s
			wantMass(t, b.Masses[0], 10*area*10*1.1, 2.5*s, 0, 0)
			wantMass(t, b.Masses[1], 12*area*8, 25*s/12, 0, 0.5*s)
			wantMass(t, b.Masses[2], 24*area, 2.5*s, 0, 7*s/24)
			wantMass(t, b.Masses[3], 30, 1.5*s, 0, 3*s)
		})
	}
}

func TestAThicknessNeedsNoNewPreparation(t *testing.T) {
	d := loadPunt(t, puntHull("")+"masses: [{surface: bottom, thickness: 4 mm, density: 2500}]").Description
	hull, err := models.Prepare(t.Context(), &d, models.Options{})
	if err != nil {
		t.Fatal(err)
	}
	d.Masses[0].Thickness, d.Hull.Baseline = 0.006, new(0.1)
	b, err := hull.Fit(t.Context(), &d, models.Options{})
	if err != nil {
		t.Fatal(err)
	}
	boattest.Near(t, "mass", b.Kg(), 150, 1e-9)
}

// Her bottom of 10 m² × 50 mm is all her lift: 500 kg. The margin gives none.
func TestPlatingLiftsHerWhereItLies(t *testing.T) {
	b := loadPunt(t, puntHull("")+`
masses: [{name: planks, surface: bottom, thickness: 50 mm, density: 500, margin: 50%}, {mass: 10, at: [2.5, 0, 0]}]
flotation: []
conditions: [{name: bare, without: [planks]}]`)
	s, err := b.Swamp(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	boattest.Near(t, "material", s.MaterialVolume, 0.5, 1e-9)
	boattest.Near(t, "its area", s.Compartments[0].Lifts[0].Skin.Area(), 10, 1e-9)
	if s, err = b.EquippedAs(b.Conditions[0]).Swamp(t.Context()); err != nil || s.MaterialVolume != 0 {
		t.Errorf("planks that are ashore lift her: %v, %v", s, err)
	}
}

const loadedPunt = `
masses:
  - {name: shell, mass: 1000, at: [2.5, 0, 0.4], group: structure}
  - {name: oar, mass: 10, at: [2, -0.5, 1], pair: true}
  - {name: outfit, table: outfit.csv, margin: 10%}
tanks: [{name: fuel, box: [[2, 0.2, -1], [3, 1.2, 0.5]], density: 800, pair: true}]
crew: {x: 2, z: 0.5}
person_mass: 80
conditions:
  - {name: Arrival, persons: 2, fills: {fuel (port): 25%, Fuel: 50%}, without: [oar, anchor], masses: [{mass: 20, at: [4, 0.5, 0.2]}]}
  - {name: level, fills: {fuel: 0.5}, without: [outfit, oar]}`

const outfit = "Name;Mass (kg);LCG (mm);VCG (mm)\nanchor;10;4500;300\nbattery;20,5;1000;200\n"

func TestWeightsOfACondition(t *testing.T) {
	b := loadPunt(t, puntHull("")+loadedPunt, "outfit.csv", outfit)
	c, err := b.ConditionNamed("arrival")
	if err != nil {
		t.Fatal(err)
	}
	study := b.Study(c)
	w, err := study.Weights()
	if err != nil {
		t.Fatal(err)
	}
	var rows []string
	for _, r := range w.Rows {
		rows = append(rows, fmt.Sprintf("%s/%s %.2f %.4f", r.Group, r.Name, r.Kg, *r.At))
	}
	// Each tank is cut to 1 × 0.8 × 0.5 m.
	want := `structure/shell 1000.00 {2.5000 0.0000 0.4000}
outfit/battery 22.55 {1.0000 0.0000 0.2000}
load/load 1 20.00 {4.0000 0.5000 0.2000}
tanks/fuel (starboard) 160.00 {2.5000 -0.6000 0.1250}
tanks/fuel (port) 80.00 {2.5000 0.6000 0.0625}
persons/persons 160.00 {2.0000 0.0000 0.8000}`
	if got := strings.ReplaceAll(strings.Join(rows, "\n"), "-0.0000", "0.0000"); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
	load, _ := study.Load()
	boattest.Near(t, "the total", w.Total.Kg, 1442.55, 1e-9)
	boattest.Near(t, "the study's mass", study.Kg(), 1442.55, 1e-9)
	boattest.Near(t, "the centre, from the load's", r3.Norm(r3.Sub(*w.Total.At, load.Centre())), 0, 1e-9)
	boattest.Near(t, "the tanks' subtotal", w.Groups[3].Kg, 240, 1e-9)
	if len(b.Tables) != 1 || len(b.Tables[0].SHA256) != 64 {
		t.Errorf("the table is not recorded: %v", b.Tables)
	}
}

func TestFreeSurfaceIsTheLossOfGM(t *testing.T) {
	b := loadPunt(t, puntHull("")+loadedPunt, "outfit.csv", outfit)
	study := b.Study(b.Conditions[1])
	w, _ := study.Weights()
	e, err := study.Equilibrium(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	want := 2 * 800 * 1 * 0.8 * 0.8 * 0.8 / 12
	boattest.Near(t, "the free surface", w.Total.FreeSurface, want, 1e-9)
	boattest.Near(t, "the loss of GM", e.SolidGM-e.GM, want/1320, 1e-9)
}

func TestWrongNamesGiveTheNearest(t *testing.T) {
	const boat = "masses: [{name: anchor, mass: 100, at: [2, 0, 0.3], group: gear}]\ntanks: [{name: fuel, box: [[1, 0, 0], [2, 1, 1]], density: 800, pair: true}]\n"
	for text, want := range map[string]string{
		boat + "conditions: [{name: a, fills: {feul: 0}}]":        `boat.yaml:4: conditions[0].fills.feul: there is no tank "feul": did you mean "fuel"?`,
		boat + "conditions: [{name: a, without: [geer]}]":         `did you mean "gear"?`,
		boat + "conditions: [{name: a}, {name: A}]":               "another condition",
		boat + "conditions: [{name: a, fills: {fuel: 30}}]":       "out of range",
		"masses: [{surface: botom, per_area: 8}]":                 `the nearest is "bottom"`,
		"masses: [{surface: bottom}]":                             "just one of these",
		"masses: [{surface: bottom, thickness: 4, density: 900}]": "out of range",
		"masses: [{surface: bottom, thickness: 4 mm}]":            "add density",
		"masses: [{surface: bottom, per_area: 8, at: [1, 0, 0]}]": "follows from the faces",
		"masses: [{mass: 5, thickness: 4 mm, density: 900}]":      "add surface",
		"masses: [{name: anchor}]":                                "mass: it is needed",
		"masses: [{table: far.csv}]":                              `"anchor": the position [4500, 0, 300] is far outside`,
	} {
		_, err := loadFiles(t, puntHull("")+text, "punt.obj", namedPunt(-1, r3.Vec{}), "far.csv", "name,mass,x,z\nanchor,5,4500,300")
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s\ngot %v\nwant %s", text, err, want)
		}
	}
}

func TestEveryKindOfPositionFollowsTheOrigin(t *testing.T) {
	by := r3.Vec{X: 7, Y: 3, Z: -2}
	for positions, text := range map[string]string{
		"boat": "masses: [{mass: 9, at: [1, 0.5, 0.4], pair: true}, {table: t.csv}]\nclosed_openings: [{at: [3, 1, 0.5], pair: true}]",
		"cad":  "masses: [{mass: 9, at: [8, 3.5, -1.5], pair: true}, {table: cad.csv}]\nclosed_openings: [{at: [10, 4, -1.4], pair: true}]",
	} {
		b := loadPunt(t, puntHull(", origin: hull, baseline: -1.9, parts: [{name: skeg, box: [[7.5, 2.9, -2.2], [8.5, 3.1, -1.9]]}]")+
			"positions: "+positions+"\ntanks: [{file: tank.obj, density: 800}]\n"+text,
			"punt.obj", namedPunt(-1, by), "t.csv", "name,mass,x,y,z\na,5,2,0.1,0.3", "cad.csv", "name,mass,x (mm),y,z\na,5,9000,3.1,-1.6",
			"tank.obj", "v 8 3 -1.9\nv 9 3 -1.9\nv 8 3.6 -1.9\nv 8 3 -1.3\nf 1 3 2\nf 1 2 4\nf 2 3 4\nf 3 1 4")
		wantMass(t, b.Masses[0], 9, 1, -0.5, 0.4)
		wantMass(t, b.Masses[2], 5, 2, 0.1, 0.3)
		for what, got := range map[string][2]r3.Vec{
			"K": {b.Vessel.Keel, {X: 2.5}}, "the lowest corner": {b.Vessel.Hull.Bounds().Min, {Y: -1, Z: -0.3}},
			"the opening": {b.ClosedOpenings[0].At, {X: 3, Y: -1, Z: 0.5}}, "the tank": {b.TankSpaces()[0].Space.Centre(), {X: 1.25, Y: 0.15, Z: 0.15}},
		} {
			boattest.Near(t, fmt.Sprintf("%s: error of %s %v", positions, what, got[0]), r3.Norm(r3.Sub(got[0], got[1])), 0, 1e-6)
		}
	}
}
