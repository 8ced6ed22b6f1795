package render

import (
	"math"
	"strings"
	"testing"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/models"
)

func TestNumeralsHaveTheRulesProportions(t *testing.T) {
	for digit, width := range []float64{3.6, 1, 3.6, 3.6, 4.6, 3.6, 3.6, 3.6, 3.6, 3.6} {
		size := sheet.Bounds(digitLines(digit)...).Size()
		if math.Abs(size.X+1-width) > 0.1 || math.Abs(size.Y+1-6) > 0.01 {
			t.Errorf("%d is %.2f by %.2f strokes, want %g by 6", digit, size.X+1, size.Y+1, width)
		}
	}
}

func TestALabelIsStruckThroughUnlessSheIsShownToPass(t *testing.T) {
	const boat = boattest.Hull + "openings: []\nengine: {kind: none}\nmasses: [{mass: 200 lb, at: [6 ft, 0, 0.5 ft]}]\n" +
		"passenger_areas: [{x: [2 ft, 10 ft], y: [-2 ft, 2 ft], floor: 0}]\n"
	for flotation, face := range map[string]string{
		"flotation: [{box: [[0, 1.6 ft, 0], [12 ft, 2 ft, 1.5 ft]], pair: true}]": "", "flotation: []": "FAILS: NOT VALID", "": "PROVISIONAL: NOT VALID",
	} {
		d, err := models.ParseDescription([]byte(boat+flotation), "boat.yaml")
		if err != nil {
			t.Fatal(err)
		}
		b, err := models.Build(t.Context(), d, models.Options{ReadMesh: boattest.Meshes{"hull.stl": hullform.Box(3.6576, 1.2192, 0.4572)}.Read})
		if err != nil {
			t.Fatal(err)
		}
		drawing, err := compose(t.Context(), Subject{Boat: b}, Label)
		if err != nil {
			t.Fatal(err)
		}
		var text string
		for _, line := range drawing.Texts {
			text += line.Text + "\n"
		}
		for _, want := range []string{"Persons or 1159 Pounds", "1287 Pounds, persons, gear", "Not Rated for Propulsion by Motor", face} {
			if !strings.Contains(text, want) {
				t.Errorf("with %q the label lacks %q", flotation, want)
			}
		}
		if struck := drawing.Layer("not-valid") != nil; struck != (face != "") {
			t.Errorf("with %q it is struck through: %v", flotation, struck)
		}
		boattest.Near(t, "the yellow field's width, in inches", sheet.Bounds(drawing.Layer("label-field")...).Size().X/72, 6, 1e-9)
	}
}
