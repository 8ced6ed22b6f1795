package models_test

import (
	"errors"
	"os"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

var testedBox = mesh.Box(r3.NewBox(0, -1, 0, 5, 1, 1))

// listedAs gives masses to the box whose test shows 2500 ± 14 kg at [2.5, 0, 0.6 ± 0.009].
func listedAs(masses string) string {
	return inclinedBox([]float64{0, 3, -3}, make([]float64, 3)) + "  condition: test\nmasses: [" + masses + "]\n"
}

func TestMassesThatATestContradictsAreDoubted(t *testing.T) {
	for masses, says := range map[string]string{
		"{mass: 2500, at: [2.5, 0, 0.6]}":      "",
		"{mass: 2475, at: [2.5, 0, 0.6]}":      "",
		"{mass: 2468, at: [2.5, 0, 0.6]}":      "a mass of 2500.0",
		"{mass: 2468}":                         "a mass of 2500.0",
		"{mass: 2500, at: [2.5, 0, 0.59]}":     "",
		"{mass: 2500, at: [2.5, 0, 0.575]}":    "a VCG of 0.600",
		"{mass: 2500, at: [2.54, 0.015, 0.6]}": "",
		"{mass: 2500, at: [2.56, 0, 0.6]}":     "an LCG of 2.500",
		"{mass: 2500, at: [2.5, 0.025, 0.6]}":  "a TCG",
		"{mass: 2800, at: [2.5, 0, 0.7]}":      "", // the list is the worse boat
	} {
		b := build(t, testedBox, listedAs(masses))
		if says == "" && len(b.Ambiguities) > 0 || says != "" && (!slices.Equal(settlers(b), []string{"inclining"}) || !strings.Contains(b.Ambiguities[0].Text, says)) {
			t.Errorf("%s gave %+v, want %q", masses, b.Ambiguities, says)
		}
	}
}

func TestTheOtherReadingIsTheBoatAsInclined(t *testing.T) {
	for _, masses := range []string{
		"{mass: 1500, at: [2, 0, 0.3], density: 500}, {mass: 500, at: [3, 0, 0.7]}",
		"{mass: 2500, at: [2, 0, 0.3], density: 500}, {mass: 500, at: [3, 0, 0.7]}",
	} {
		added := hydro.Mass{Kg: 100, At: r3.Vec{X: 2.5, Z: 0.6}} // it was not aboard on the day
		b, err := models.Build(t.Context(), describe(t, listedAs(masses)), models.Options{ReadMesh: boattest.Meshes{"hull.stl": testedBox}.Read, Added: []hydro.Mass{added}})
		if err != nil || len(b.Ambiguities) != 1 {
			t.Fatal(err, b)
		}
		other, err := b.Ambiguities[0].Other(t.Context())
		if err != nil || len(other.Ambiguities) > 0 || other.Masses[0].Kg > b.Masses[0].Kg {
			t.Fatal(err, other.Ambiguities, other.Masses)
		}
		load, err := other.Study(models.Condition{Fills: []models.Fill{{Tank: "water"}}}).Load()
		if err != nil {
			t.Fatal(err)
		}
		boattest.Near(t, "mass", load.Kg(), 2600, 1e-3)
		boattest.Near(t, "LCG", load.Centre().X, 2.5, 1e-6)
		boattest.Near(t, "VCG", load.Centre().Z, 0.6, 1e-6)
	}
}

// A V of 90° at a draft of T has its metacentre at 4T/3, so she stiffens as she sinks.
func TestALighterBoatIsDoubtedIfSheIsLessStiff(t *testing.T) {
	vee := hullform.Prism(mesh.Polyline{{}, {Y: 1, Z: 1}, {Y: -1, Z: 1}}, 5)
	const test = boattest.Hull + `inclining:
  waterline: [[0, 0.6], [5, 0.6]]
  trials:
    - {masses: [{mass: 100, at: [2.5, 0, 0.5]}], heel: 0}
    - {masses: [{mass: 100, at: [2.5, -0.284, 0.5]}], heel: 3}
    - {masses: [{mass: 100, at: [2.5, 0.284, 0.5]}], heel: -3}
`
	if b := build(t, vee, test+"masses: [{mass: 1700, at: [2.5, 0, 0.5]}]"); slices.Contains(settlers(b), "inclining") {
		t.Errorf("the true list gave %+v", b.Ambiguities)
	}
	wantWarning(t, build(t, vee, test+"masses: [{mass: 2100, at: [2.5, 0, 0.5]}]"), "displacement × GM")
}

func TestATestThatFitsNoBoatIsADoubtWithNoOtherReading(t *testing.T) {
	b := build(t, testedBox, inclinedBox([]float64{0, 2, -2}, []float64{0, -4, 4})+"masses: [{mass: 2500, at: [2.5, 0, 0.6]}]")
	if !slices.Equal(settlers(b), []string{"inclining"}) || b.Ambiguities[0].Other != nil {
		t.Errorf("the ambiguities are %+v", b.Ambiguities)
	}
}

func TestAFitThatIsKeptServesOnlyTheSameTest(t *testing.T) {
	text, opt := listedAs("{mass: 2500, at: [2.5, 0, 0.6]}"), models.Options{ReadMesh: boattest.Meshes{"hull.stl": testedBox}.Read}
	hull, err := models.Prepare(t.Context(), describe(t, text), opt)
	if err != nil {
		t.Fatal(err)
	}
	for _, change := range [][2]string{{}, {" 0.3]", " 0.32]"}, {"water: 50%", "water: 10%"}, {"tanks:", "water_density: 1025\ntanks:"}, {"mass: 2500", "mass: 2400"}} {
		b, err := hull.Fit(t.Context(), describe(t, strings.ReplaceAll(text, change[0], change[1])), opt)
		if err != nil {
			t.Fatal(err)
		}
		if doubted := slices.Contains(settlers(b), "inclining"); doubted != (change[0] != "") {
			t.Errorf("with %q the ambiguities are %+v", change[1], b.Ambiguities)
		}
	}
}

// The box displaces 3 m³ in her test, so its water decides her mass: 75 kg more in the sea.
func TestATestStaysInTheWaterThatItWasMadeIn(t *testing.T) {
	const sea, own = "water_density: 1025\n", "inclining:\n  water_density: "
	fresh := listedAs("{mass: 2500, at: [2.5, 0, 0.6]}")
	for name, c := range map[string]struct {
		text, set string
		water     float64 // that she floats in
		doubted   bool
	}{
		"no false alarm":        {fresh, "water_density=1025", 1025, false},
		"the doubt stays":       {sea + fresh, "water_density=1000", 1000, true},
		"the key is taken out":  {sea + fresh, "water_density=", 1000, true},
		"by a parameter":        {"parameters: {rho: 1025}\nwater_density: =rho\n" + fresh, "rho=1000", 1000, true},
		"another key is mended": {sea + "zone: 7\n" + fresh, "water_density=1000 zone=2", 1000, true},
		"the water is mended":   {"water_density: 10250\n" + fresh, "water_density=1025", 1025, true},
		"its own, fresh":        {sea + strings.Replace(fresh, "inclining:", own+"1000", 1), "", 1025, false},
		"its own, salt":         {strings.Replace(fresh, "inclining:", own+"1025", 1), "water_density=1001", 1001, true},
		"its own is set":        {sea + fresh, "water_density=1010 inclining.water_density=1000", 1010, false},
	} {
		t.Run(name, func(t *testing.T) {
			t.Chdir(t.TempDir())
			if err := errors.Join(os.WriteFile("boat.yaml", []byte(c.text), 0o644), os.WriteFile("hull.stl", nil, 0o644)); err != nil {
				t.Fatal(err)
			}
			var settings []models.Setting
			for typed := range strings.FieldsSeq(c.set) {
				key, value, _ := strings.Cut(typed, "=")
				settings = append(settings, models.Setting{Key: key, Value: value})
			}
			d, err := new(models.Cache).DescribeWith("boat.yaml", settings)
			if err != nil {
				t.Fatal(err)
			}
			b, err := models.Build(t.Context(), d, models.Options{ReadMesh: boattest.Meshes{"hull.stl": testedBox}.Read})
			if err != nil {
				t.Fatal(err)
			}
			if doubted := slices.Contains(settlers(b), "inclining"); doubted != c.doubted || b.Vessel.Density != c.water {
				t.Errorf("in water of %g the ambiguities are %+v", b.Vessel.Density, b.Ambiguities)
			} else if doubted {
				wantWarning(t, b, "a mass of 2575.0")
			}
		})
	}
}
