package rules

import (
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

func wantText(t *testing.T, got, part string) {
	t.Helper()
	if !strings.Contains(got, part) {
		t.Errorf("%q does not say %q", got, part)
	}
}

func TestAFigureThatFailsDoesNotReadAsItsBound(t *testing.T) {
	_, err := Rate(t.Context(), build(t, hullform.Punt(15.002, 3, 1), hullKey+puntMass), Options{})
	wantText(t, err.Error(), "L is 15.002 m")
	// She draws 0.05 m with 4 persons, and f is 0.275 m.
	b := build(t, hullform.Punt(6, 2, 0.8), hullKey+"zone: 3\n"+level(6, 300, 0.3, 0.3)+"openings: [{at: [1, 1, 0.3249]}]\nfree_area: 4.899")
	r := rateBoat(t, b, 4)
	wantText(t, r.Criterion(Freeboard).Working, "stands 0.2749 m high and needs 0.2750 m")
	wantText(t, r.Criterion(Area).Working, "= 6.999, rounded down")
	wantText(t, unrounded(3.498), "3.498")
	wantText(t, unrounded(3.4999999), "3.50") // which rounds up
}

func TestAnInletIsPlacedOnce(t *testing.T) {
	b := *build(t, hullform.Punt(6, 2, 0.8), hullKey+"zone: 3\n"+level(6, 300, 0.3, 0.3))
	for _, z := range []float64{0.02, 0.3} {
		at := r3.Vec{X: 1, Y: 1, Z: z}
		b.Inlets = []models.Inlet{{Inlet: hydro.Inlet{Name: "hole at [1, 1, 0.4]", Edges: []mesh.Segment{{at, at}}}, Kind: models.InletHole}}
		b.Vessel.Inlets = []hydro.Inlet{b.Inlets[0].Inlet}
		r := rateBoat(t, &b, 6)
		texts := append([]string{r.Criterion(Freeboard).Working}, r.Warnings...)
		for _, a := range r.Advice {
			texts = append(texts, a.Text)
		}
		all := strings.Join(texts, "\n")
		wantText(t, all, "Raise the hole at [1.00, 1.00, ")
		if strings.Contains(all, "] at ") {
			t.Errorf("a place is given twice in:\n%s", all)
		}
	}
}

func TestANumberedInletIsNotRunIntoItsHeight(t *testing.T) {
	r := rate(t, punt, puntMass+"crew: {x: 2.5, z: 0.3}\nopenings: [{name: vent 1, at: [2, 0.9, 0.5]}]")
	wantText(t, r.Criterion(HeelLight).Working, "vent 1 clear by 0.")
}
