package render_test

import (
	"errors"
	"io"
	"math"
	"regexp"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/render"
)

func TestASectionIsCutAnywhereAlongHer(t *testing.T) {
	box := bare(hullform.Box(10, 4, 2))
	box.Masses = []models.Mass{{Kg: 20_000, At: &r3.Vec{X: 5, Z: 1}}}
	boat := box.solved(t).Boat
	for _, x := range []float64{0, 3.3, 10} {
		text := says(composed(t, render.Subject{Boat: boat, SectionX: &x}, render.Section))
		for _, want := range []string{"4.000 m", "0.500 m", "2.000 m²", "2.000, −2.000"} { // breadth, waterline, area under it, offsets
			if !strings.Contains(text, want) {
				t.Errorf("at x = %g, %q is not in: %s", x, want, text)
			}
		}
	}
	err := render.Draw(t.Context(), io.Discard, render.Subject{Boat: boat, SectionX: new(10.1)}, render.Section, render.SVG)
	if _, ok := errors.AsType[*render.MissingError](err); !ok || !strings.Contains(err.Error(), "0.000 m to 10.000 m") {
		t.Errorf("a cut that misses her gives: %v", err)
	}
}

func TestImperialDrawingsHaveNoMetricFigure(t *testing.T) {
	subject := puntAt(r3.Vec{}).solved(t)
	subject.Imperial = true
	metric := regexp.MustCompile(`[\d,] (m|kg|m²|m³|t)\b`)
	for _, v := range viewsOfAnyBook() {
		for _, text := range composed(t, subject, v).Texts {
			if metric.MatchString(text.Text) {
				t.Errorf("%s says %q", v, text.Text)
			}
		}
	}
}

// A ruler's figures, the scale bar and the hull must agree.
func TestAnImperialGridIsInFeet(t *testing.T) {
	const breadthInFeet = 10
	d := composed(t, render.Subject{Boat: bare(hullform.Box(9, 3.048, 1.5)).solved(t).Boat, Imperial: true}, render.Section)
	perFoot := sheet.Bounds(d.Layer("hull")...).Size().X / breadthInFeet
	at := map[string]float64{}
	for _, text := range d.Texts {
		at[strings.TrimSuffix(text.Text, ".0")] = text.At.X
	}
	boattest.Near(t, "from −4 to −2 ft", math.Abs(at["−4"]-at["−2"]), 2*perFoot, 0.2)
	if _, stated := at["1 ft"]; !stated {
		t.Fatalf("no scale bar of 1 ft: %s", says(d))
	}
	boattest.Near(t, "the scale bar", sheet.Bounds(d.Layer("scale-bar")...).Size().X, perFoot, 0.2)
}

func TestSeatsAndAreasAreDrawnAtTheirSize(t *testing.T) {
	box := bare(hullform.Box(10, 4, 2))
	box.Masses = []models.Mass{{Kg: 5000, At: &r3.Vec{X: 5, Z: 1}}}
	box.Seats = []models.Seat{{Name: "thwart", Width: 3, At: &r3.Vec{X: 2, Z: 1}}, {Name: "bench", Width: 2.5, At: &r3.Vec{X: 6, Y: 1.6, Z: 1}}}
	box.FreeArea = new(12.0)
	box.PassengerAreas = []models.PassengerArea{{Name: "deck", X: [2]float64{1, 6}, Y: [2]float64{-1, 1}, Floor: 1}}
	_, d := box.drawn(t, render.Waterlines)
	deck, free, seats := sheet.Bounds(d.Layer("passenger-area")...).Size(), sheet.Bounds(d.Layer("free-area")...).Size(), d.Layer("seat-extent")
	scale := sheet.Bounds(d.Layer("hull")[0]).Size().X / 10
	boattest.Near(t, "the passenger area", deck.X*deck.Y/scale/scale, 10, 0.05)
	boattest.Near(t, "the free area", free.X*free.Y/scale/scale, 12, 0.05)
	boattest.Near(t, "the thwart, across her", sheet.Bounds(seats[0]).Size().Y/scale, 3, 0.01)
	boattest.Near(t, "the bench, along her", sheet.Bounds(seats[1]).Size().X/scale, 2.5, 0.01)
}
