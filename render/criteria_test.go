package render_test

import (
	"errors"
	"io"
	"testing"

	"github.com/plimsoll-hull/plimsoll/render"
	"github.com/plimsoll-hull/plimsoll/rules"
)

func checked(t *testing.T, sample, id string, condition int) render.Subject {
	t.Helper()
	boat, err := sampleBoat(t.Context(), sample)
	if err != nil {
		t.Fatal(err)
	}
	book, err := rules.LoadBook(id)
	if err != nil {
		t.Fatal(err)
	}
	c, err := rules.CheckConditions(t.Context(), boat, rules.CheckOptions{Books: []*rules.Book{book}, Conditions: boat.AllConditions()[condition : condition+1]})
	if err != nil {
		t.Fatal(err)
	}
	return render.Subject{Compliance: c}
}

func TestGZShowsABooksLeversAndAreas(t *testing.T) {
	d := composed(t, checked(t, "cruiser", "imo-2008", 2), render.GZ)
	checkLayout(t, d)
	wantAll(t, says(d), "FAILS", "Heeling lever: gust", "Heeling lever: crowding", "Area 30° to 40°: 30.0° to 40.0°", "borrowed")
	d = composed(t, checked(t, "skiff", "imo-2008", 0), render.GZ)
	checkLayout(t, d)
	wantAll(t, says(d), "not assessed")
}

func TestLimitingKGIsDrawnOnlyForABookOfData(t *testing.T) {
	d := composed(t, checked(t, "pontoon", "us-46cfr178", 0), render.LimitKG)
	checkLayout(t, d)
	wantAll(t, says(d), "US 46 CFR 178", "loaded", "A condition that passes every book")
	for _, view := range []render.View{render.GZ, render.LimitKG} {
		err := render.Draw(t.Context(), io.Discard, checked(t, "pontoon", "unece", 0), view, render.SVG)
		if _, lacks := errors.AsType[*render.MissingError](err); !lacks {
			t.Errorf("%s by the guideline: %v", view, err)
		}
	}
}

func TestASheetNeverRoundsAShortfallAway(t *testing.T) {
	s := checked(t, "cruiser", "imo-2008", 0)
	for _, c := range s.Compliance.Verdicts[0].Criteria {
		if len(c.Checks) > 0 {
			c.Checks[0] = rules.Check{Required: 0.15, Actual: 0.1498, Unit: "m"}
		}
	}
	wantAll(t, says(composed(t, s, render.GZ)), "0.1498 m (≥ 0.1500)")
}
