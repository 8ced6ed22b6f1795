package models_test

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

// inclinedBox returns a test on a box of 5 × 2 × 1 m, by the wall-sided formula. She
// weighs 2500 kg at a height of 0.6 m, with 400 kg of water 0.2 m deep in a tank of
// 2 × 1 m, and 100 kg of test masses at 1 m. Each reading is out by its error.
func inclinedBox(heels, errors []float64) string {
	const (
		kg, draft = 3000.0, 0.3
		bm        = 2 * 2 / (12 * draft)
		surface   = 1000 * 2.0 / 12 / kg
		gm        = draft/2 + bm - (2500*0.6+400*0.1+100*1)/kg - surface
	)
	text := boattest.Hull + "tanks: [{name: water, box: [[1.5, -0.5, 0], [3.5, 0.5, 0.4]], density: 1000}]\n" +
		"conditions: [{name: test, fills: {water: 50%}}]\ninclining:\n  waterline: [[0, 0.3], [5, 0.3]]\n  trials:\n"
	for i, heel := range heels {
		tan := math.Tan(heel * math.Pi / 180)
		text += fmt.Sprintf("    - {masses: [{mass: 100, at: [2.5, %v, 1]}], heel: %v}\n", -kg/100*tan*(gm+(bm-surface)/2*tan*tan), heel+errors[i])
	}
	return text
}

func incline(t *testing.T, text string) (*models.Inclined, error) {
	t.Helper()
	b := build(t, mesh.Box(r3.NewBox(0, -1, 0, 5, 1, 1)), text)
	return b.Incline(t.Context(), b.Conditions[0])
}

func TestInclineGivesBackTheBoat(t *testing.T) {
	found, err := incline(t, inclinedBox([]float64{0, 2, 5, -3}, make([]float64, 4)))
	if err != nil || len(found.Diagnostics) > 0 {
		t.Fatal(err, found)
	}
	boattest.Near(t, "mass", found.Kg.Value, 2500, 1e-3)
	boattest.Near(t, "LCG", found.X.Value, 2.5, 1e-6)
	boattest.Near(t, "TCG", found.Y.Value, 0, 1e-6)
	boattest.Near(t, "VCG", found.Z.Value, 0.6, 1e-6)
	boattest.Near(t, "what was deducted", found.KnownKg, 400, 1e-6)
	// Two heights, each good to 2 mm, over a waterplane of 10 m².
	boattest.Near(t, "the error of the mass", found.Kg.Error, 20/math.Sqrt2, 0.05)
}

func TestInclineSaysWhatItCannotKnow(t *testing.T) {
	for _, c := range []struct {
		name          string
		heels, errors []float64
		fixed         bool
		says          string
	}{
		{"one bad reading", []float64{0, 2, 4, -2, -4}, []float64{0, 0.5, 0, 0, 0}, true, "trial 2"},
		{"two trials", []float64{0, 3}, []float64{0, 0}, true, "no reading is checked"},
		{"one trial", []float64{3}, []float64{0}, false, "do not fix VCG"},
		{"nothing moved", []float64{0, 0, 0}, []float64{0, 0.02, -0.02}, false, "do not fix VCG"},
		{"only scatter", []float64{0, 0, 0, 0}, []float64{0, 0.4, -0.5, 0.2}, false, "do not fix VCG"},
		{"the same place thrice", []float64{3, 3, 3}, []float64{0, 0, 0}, false, "do not fix VCG"},
		{"too little heel", []float64{0, 0.05, -0.05}, []float64{0, 0, 0}, false, "do not fix VCG"},
		{"little heel", []float64{0, 0.25, -0.25}, []float64{0, 0, 0}, true, "fix VCG only to"},
	} {
		found, err := incline(t, inclinedBox(c.heels, c.errors))
		if err != nil {
			t.Errorf("%s: %v", c.name, err)
		} else if said := models.Diagnostics(found.Diagnostics).Error(); found.Z.Fixed != c.fixed || !found.Kg.Fixed || !strings.Contains(said, c.says) {
			t.Errorf("%s: VCG is %+v, with %s", c.name, found.Z, said)
		}
	}
}

func TestInclineRefusesImpossibleReadings(t *testing.T) {
	for text, want := range map[string]string{
		inclinedBox([]float64{0, 2, -2}, []float64{0, -4, 4}):                                "positive to starboard",
		strings.ReplaceAll(inclinedBox([]float64{0, 2}, []float64{0, 0}), " 0.3]", " 0.03]"): "known to be aboard",
	} {
		if found, err := incline(t, text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v and %v, want %q", found, err, want)
		}
	}
}

func TestInclineWarnsOfAFillThatWasNotStated(t *testing.T) {
	found, err := incline(t, strings.Replace(inclinedBox([]float64{0, 2, -2}, make([]float64, 3)), "{water: 50%}", "none", 1))
	if err != nil || len(found.Diagnostics) != 1 || found.Diagnostics[0].Code != "fill_assumed" {
		t.Errorf("got %v and %v", found, err)
	}
}
