package main

import (
	"io"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

func TestADoubtHasItsKeyPlaceAndOtherNumber(t *testing.T) {
	withHulls(t)
	boat, err := models.Load(t.Context(), "punt.stl", models.Options{Mass: 300})
	if err != nil {
		t.Fatal(err)
	}
	r, err := rules.Rate(t.Context(), boat, rules.Options{})
	if err != nil {
		t.Fatal(err)
	}
	const text = "a slot at [1, 0, 0.3]; the other reading gives 15"
	r.Doubts = []rules.Doubt{{Key: "closed_openings", Text: text, At: &r3.Vec{X: 1, Z: 0.3}, Persons: new(15)}}
	r.Missing = append(r.Missing, rules.Missing{Key: "closed_openings", Why: text})
	for f, want := range map[format]string{
		asText: "closed_openings  " + text,
		asJSON: `"doubts":[{"key":"closed_openings","text":"` + text + `","at_m":[1,0,0.3],"persons":15}]`,
	} {
		var out strings.Builder
		a := newApp(&out, io.Discard)
		a.format = f
		if err := a.write(t.Context(), a.ratingDocument(r, nil)); err != nil || strings.Count(out.String(), want) != 1 {
			t.Errorf("%v, and not once %q in\n%s", err, want, out.String())
		}
	}
}

func TestEveryCriterionOfTheGuidelineHasItsColumns(t *testing.T) {
	withHulls(t)
	boat, err := models.Load(t.Context(), "punt.stl", models.Options{Mass: 300})
	if err != nil {
		t.Fatal(err)
	}
	r, err := rules.Rate(t.Context(), boat, rules.Options{})
	if err != nil {
		t.Fatal(err)
	}
	for _, c := range r.Criteria {
		if !slices.Contains(rateOrder.CSV, "criteria."+string(c.ID)+".status") {
			t.Errorf("%s has no columns: add them at the end of rateOrder in released.go", c.ID)
		}
	}
}

// The head of many ratings is written before any boat is known.
func TestManyRatingsHaveTheColumnsOfOne(t *testing.T) {
	withHulls(t)
	one, _, _ := plimsoll(t, "rate", "punt.stl", "--mass", "300", "--format", "csv")
	many, _, _ := plimsoll(t, "rate", "punt.stl", "box.stl", "--mass", "300", "--format", "csv")
	if one == "" || !strings.HasPrefix(many, one) {
		t.Errorf("one gives\n%smany give\n%s", one, many)
	}
}
