package rules

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

// stated gives every key that a final rating needs, but flotation and her load.
const stated = "zone: 3\nseats: [{width: 9}]\ncabin_volume: 0\nequipment_volume: 0\ntransom_cutout: none\n"

// seating returns a boat whose rating is final, and is n by her free area.
func seating(t *testing.T, n int, more string) *models.Boat {
	t.Helper()
	text := fmt.Sprintf("%s%s%sfree_area: %.1f\n", hullKey, stated, level(6, 400, 0.3, 0.3), 0.7*float64(n))
	return build(t, hullform.Punt(6, 2.2, 0.9), text+"openings: ["+more+"]")
}

// unsure gives a boat an ambiguity and its warning, as Build does.
func unsure(b *models.Boat, key string, other *models.Boat, err error) *models.Boat {
	c := *b
	a := models.Ambiguity{Diagnostic: models.Diagnostic{
		Severity: diagnostic.Warning, Code: "test", At: &r3.Vec{X: 1}, Text: "a slot at [1, 0, 0]", Settings: []diagnostic.Setting{{Key: key}},
	}}
	if other != nil || err != nil {
		a.Other = func(context.Context) (*models.Boat, error) { return other, err }
	}
	c.Ambiguities, c.Diagnostics = append(slices.Clip(c.Ambiguities), a), append(slices.Clip(c.Diagnostics), a.Diagnostic)
	return &c
}

func missingKeys(r *Rating) string {
	return strings.Join(keysOf(r.Missing), " ")
}

func TestBothReadingsAreRatedAndTheLowerHolds(t *testing.T) {
	three, five, seven := seating(t, 3, ""), seating(t, 5, ""), seating(t, 7, "")
	for _, c := range []struct {
		name          string
		boat          *models.Boat
		persons       int
		missing, says string
	}{
		{"the same", unsure(five, "a", five, nil), 5, "", ""},
		{"higher", unsure(five, "a", seven, nil), 5, "a", "a slot at [1, 0, 0]; one reading gives 5 persons and the other 7, and the lower holds until a settles it"},
		{"lower", unsure(five, "a", three, nil), 3, "a", "gives 3 persons and the other 5"},
		{"lower twice over", unsure(seven, "a", unsure(five, "b", three, nil), nil), 3, "a b", "gives 5 persons and the other 7"},
		{"one of two matters", unsure(unsure(five, "a", five, nil), "b", seven, nil), 5, "b", "the other 7"},
		{"two with one key", unsure(unsure(five, "a", seven, nil), "a", seven, nil), 5, "a", "and 1 more"},
		{"no other", unsure(five, "a", nil, nil), 5, "a", "a settles it"},
		{"the other is faulty", unsure(five, "a", nil, errors.New("no hull")), 5, "a", "cannot be rated"},
	} {
		t.Run(c.name, func(t *testing.T) {
			r := rateBoat(t, c.boat, 0)
			wantRating(t, r, c.persons, Area)
			if missingKeys(r) != c.missing || r.Provisional != (c.missing != "") || len(r.Warnings) != len(r.Doubts) {
				t.Fatalf("provisional %v, lacking %v, with doubts %v and warnings %q", r.Provisional, r.Missing, r.Doubts, r.Warnings)
			}
			if r.Provisional {
				wantText(t, r.Missing[0].Why, c.says)
				if d := r.Doubts[0]; d.At.X != 1 || d.Text != r.Warnings[0] || (d.Persons != nil) != strings.Contains(d.Text, "the lower holds") {
					t.Errorf("the doubt is %+v", d)
				}
			}
		})
	}
}

func TestReadingsThatAgreeKeepTheCautiousSWL(t *testing.T) {
	r := rateBoat(t, unsure(seating(t, 3, "{name: slot, at: [1, 0, 0.7]}"), "a", seating(t, 3, ""), nil), 0)
	if r.Provisional || r.SWL.SetBy != "slot" {
		t.Errorf("she lacks %v, and SWL is set by the %s", r.Missing, r.SWL.SetBy)
	}
}

func TestAStatedSizeAcrossAThresholdIsDoubted(t *testing.T) {
	const motor, sail = "free_area: 3.5\n", "propulsion: sail\n"
	for _, c := range []struct {
		length, beam float64
		text         string
		persons      int
		says         string // empty if she is final
	}{
		{5.4, 2, motor + "length: 5.6\nflotation: []", 0, "L is 5.60 m as stated and 5.40 m as measured, either side of the guideline's 5.5 m; one reading gives 0 persons and the other 5"},
		{5.4, 2, motor + "length: 5.6\nflotation: []\ndimensions_confirmed: true", 5, ""},
		{5.6, 2, motor + "length: 5.5\nflotation: []", 0, "the other 5"},
		{5.4, 2, motor + "length: 5.6", 5, "without flotation"},
		{5.4, 2, motor + "length: 5.6\n" + sideFoam(5.4, 0.7, 1, 0.2, 1.6), 5, ""},
		{5.6, 2, motor + "length: 5.7\nflotation: []", 5, ""},
		{7.5, 3, sail + "length: 7.7", 5, "7.6 m; one reading gives 5 persons and the other 7"},
		{7.65, 2.2, sail + "beam: 2.4", 5, "L × B is 18.36 m² as stated"},
		{15.2, 4, motor + "length: 14.9", 5, "cannot be rated"},
	} {
		r := rate(t, hullform.Punt(c.length, c.beam, 1.6), stated+"openings: []\n"+level(c.length, 600, 0.3, 0.3)+c.text)
		if r.Persons != c.persons || r.Provisional != (c.says != "") {
			t.Errorf("%g m with %q is rated %d and lacks %v", c.length, c.text, r.Persons, r.Missing)
		} else if r.Provisional {
			wantText(t, missingKeys(r), "dimensions_confirmed")
			wantText(t, r.Missing[0].Why, c.says)
		}
	}
}

func TestAStatedLengthIsNotBlamedOnAnotherAmbiguity(t *testing.T) {
	b := build(t, hullform.Punt(5.4, 2, 1.6), hullKey+stated+level(5.4, 600, 0.3, 0.3)+"openings: []\nfree_area: 3.5\nlength: 5.6\nflotation: []")
	if r := rateBoat(t, unsure(b, "a", b, nil), 0); missingKeys(r) != "dimensions_confirmed" {
		t.Errorf("she lacks %v", r.Missing)
	}
}

func TestAReadingThatFailsHerHoldsThoughHerPersonsAreTheSame(t *testing.T) {
	with := func(flotation string) *models.Boat {
		return build(t, jonBoat, usKeys+hull200+flatTen+wholeArea+flotation)
	}
	floats, sinks := with(sideBandsOf(0.8, "foam")), with("flotation: []")
	if r := ratingBy(t, floats, &us183); r.Provisional || r.Fails != nil {
		t.Fatalf("with foam she lacks %v and fails %v", r.Missing, r.Fails)
	}
	for _, b := range []*models.Boat{unsure(floats, "a", sinks, nil), unsure(sinks, "a", floats, nil)} {
		r := ratingBy(t, b, &us183)
		if missingKeys(r) != "a" || len(r.Fails) != 3 {
			t.Fatalf("she lacks %v and fails %v", r.Missing, r.Fails)
		}
		wantText(t, r.Missing[0].Why, "and by the other nothing")
	}
}

func TestTheLowerLabelHoldsThoughHerPersonsAreTheSame(t *testing.T) {
	of := func(hull *mesh.Mesh, lb int) *models.Boat {
		return build(t, hull, usKeys+fmt.Sprintf("masses: [{mass: %d lb}]\nbottom: flat\nengine: {kind: outboard}\nlabel: {power: 10 hp}\n", lb))
	}
	light, heavy := of(jonBoat, 200), of(jonBoat, 250)
	for _, b := range []*models.Boat{unsure(light, "a", heavy, nil), unsure(heavy, "a", light, nil)} {
		r := ratingBy(t, b, &us183)
		if r.Persons != 5 || r.Capacity.Label.WeightLb != 848 || r.Doubts != nil { // (4492.8 − 250) ÷ 5
			t.Errorf("she has %d persons and %+v, with doubts %v", r.Persons, r.Capacity.Label, r.Doubts)
		}
	}
	if a, b := (&search{marked: []float64{600, 900, 10}}), (&search{marked: []float64{610, 900, 5}}); a.covers(b) || b.covers(a) {
		t.Error("one of two labels, each lower in some figure, stands for both")
	}
}

// A box of 6 × 2 m at a draft of 0.25 m weighs 3000 kg, of which 100 are the test's.
func TestSheIsRatedAsInclinedIfThatGivesFewer(t *testing.T) {
	const test = `inclining:
  waterline: [[0, 0.25], [6, 0.25]]
  trials:
    - {masses: [{mass: 100, at: [3, 0, 0.3]}], heel: 0}
    - {masses: [{mass: 100, at: [3, -1.213, 0.3]}], heel: 2}
    - {masses: [{mass: 100, at: [3, 1.213, 0.3]}], heel: -2}
`
	rated := func(kg float64, more string) *Rating {
		r, err := Rate(t.Context(), build(t, hullform.Punt(6, 2, 0.6), hullKey+stated+level(6, kg, 0.3, 0.3)+"free_area: 11\nopenings: []\nflotation: []\n"+more), Options{})
		if err != nil {
			t.Fatal(err)
		}
		return r
	}
	light, heavy, tested := rated(900, ""), rated(2900, ""), rated(900, test)
	if light.Persons <= heavy.Persons || tested.Persons != heavy.Persons || !tested.Provisional || !strings.Contains(missingKeys(tested), "inclining") {
		t.Errorf("she carries %d as listed and %d at her true mass, but is rated %d, without %q", light.Persons, heavy.Persons, tested.Persons, missingKeys(tested))
	}
}
