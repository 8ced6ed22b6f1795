package rules

import (
	"context"
	"errors"
	"reflect"
	"slices"
	"sync/atomic"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/models"
)

// listed is an assessment that has nothing but its clauses.
type listed []clause

func (l listed) clauses() []clause                     { return l }
func (listed) unknown() []Missing                      { return nil }
func (listed) ambiguities() []models.Ambiguity         { return nil }
func (listed) complete(context.Context, *Rating) error { return nil }

func rateBy(t *testing.T, b *models.Boat, clauses ...clause) (*Rating, error) {
	t.Helper()
	bk := Book{Noun: "the test", PersonKg: 80, apply: func(context.Context, Book, *models.Boat) (assessment, error) { return listed(clauses), nil }}
	return bk.rate(t.Context(), b, Options{})
}

// failsAt returns a clause that fails with those numbers of persons only.
func failsAt(id ID, counts ...int) clause {
	return clause{id: id}.tests(func(_ context.Context, n int) (finding, error) {
		if slices.Contains(counts, n) {
			return finding{status: Fail}, nil
		}
		return finding{status: Pass}, nil
	})
}

func TestABookOfStabilityCriteriaOverSeveralConditions(t *testing.T) {
	b := build(t, hullform.Punt(8, 2, 1.2), hullKey+level(8, 4000, 0.5, 0))
	var solved atomic.Int32
	gm := func(id ID, ballastKg float64) clause {
		return clause{id: id}.tests(func(ctx context.Context, n int) (finding, error) {
			solved.Add(1)
			e, err := b.Study(models.Condition{Added: []hydro.Mass{{Kg: ballastKg, At: r3.Vec{X: 4, Z: -1}}, {Kg: 80 * float64(n), At: r3.Vec{X: 4, Z: 1.5}}}}).Upright(ctx, 0)
			return finding{checks: []Check{{What: "GM", Required: 0.5, Actual: e.GM}}}.judged(), err
		})
	}
	want := 0
	for kg := 4080.0; kg/32000+16000.0/3/kg-(2000+1.5*(kg-4000))/kg >= 0.5; kg += 80 { // KB + BM − KG
		want++
	}
	r, err := rateBy(t, b, gm("departure", 2000), gm("arrival", 0))
	if err != nil {
		t.Fatal(err)
	}
	wantRating(t, r, want, "arrival")
	if c := r.Criterion("departure"); !c.OrMore || *c.Limit != want || r.Provisional {
		t.Errorf("the other condition allows %d (or more: %v), and she lacks %v", *c.Limit, c.OrMore, r.Missing)
	}
	if all := 2 * int(16*1.2*1000/80); int(solved.Load()) > all/2 {
		t.Errorf("%d conditions were solved for a rating of %d", solved.Load(), want)
	}
}

func TestEverySmallerNumberMustPass(t *testing.T) {
	r, err := rateBy(t, build(t, punt, hullKey), clause{id: "formula"}.allows(9, 9, ""), failsAt("dip", 4), failsAt("late", 8, 9))
	if err != nil {
		t.Fatal(err)
	}
	wantRating(t, r, 3, "dip")
	if late := r.Criterion("late"); *late.Limit != 7 || late.OrMore {
		t.Errorf("the other test allows %d", *late.Limit)
	}
}

func TestAClauseCanFailHerWithoutLoweringHerPersons(t *testing.T) {
	power := failsAt("power", 1, 2, 3, 4, 5, 6)
	power.passOrFail = true
	r, err := rateBy(t, build(t, punt, hullKey), power, clause{id: "persons"}.allows(5, 5.2, ""))
	if err != nil {
		t.Fatal(err)
	}
	wantRating(t, r, 5, "persons")
	wantStatus(t, r, "power", Fail)
}

func TestWhatAnyBookDidNotAssessIsMissing(t *testing.T) {
	b, wind := build(t, punt, hullKey), clause{id: "wind", phrase: "wind heel"}.lacks("windage")
	r, err := rateBy(t, b, wind, failsAt("gm", 6))
	if err != nil || r.Persons != 5 || !r.Provisional || !r.UpperBound || !slices.Equal(r.Missing, []Missing{{Key: "windage", Why: "wind heel was not assessed"}}) {
		t.Errorf("got %+v, %v", r, err)
	}
	if needs := r.Criterion("wind").Needs; !slices.Equal(needs, []string{"windage"}) {
		t.Errorf("the criterion needs %v", needs)
	}
	_, err = rateBy(t, b, wind)
	if d, ok := errors.AsType[models.Diagnostic](err); !ok || d.Code != "no_limit" {
		t.Errorf("with nothing to limit her, got %v", err)
	}
}

// backwards is an assessment with its clauses in the opposite order.
type backwards struct{ assessment }

func (b backwards) clauses() []clause {
	clauses := b.assessment.clauses()
	slices.Reverse(clauses)
	return clauses
}

func TestTheOrderOfTheClausesChangesNoResult(t *testing.T) {
	reversed := Book{Noun: unece.Noun, PersonKg: PersonKg, apply: func(ctx context.Context, bk Book, b *models.Boat) (assessment, error) {
		a, err := unece.apply(ctx, bk, b)
		return backwards{a}, err
	}}
	for _, foam := range []string{"", "flotation: []", sideFoam(6.4, 0.9, 1.1, 0.1, 0.54)} {
		b := build(t, hullform.Punt(6.4, 2.2, 0.54), hullKey+"zone: 3\n"+level(6.4, 500, 0.3, 0.3)+foam)
		want := rateBoat(t, b, 0)
		got, err := reversed.rate(t.Context(), b, Options{})
		if err != nil {
			t.Fatal(err)
		}
		slices.Reverse(got.Criteria)
		slices.SortStableFunc(got.Advice, func(p, q Advice) int {
			at := func(id ID) int { return slices.IndexFunc(got.Criteria, func(c Criterion) bool { return c.ID == id }) }
			return at(p.Criterion) - at(q.Criterion)
		})
		if got.Persons != want.Persons || !reflect.DeepEqual(got.Criteria, want.Criteria) || !reflect.DeepEqual(got.Advice, want.Advice) {
			t.Errorf("with %q, backwards gives %d and %v, not %d and %v", foam, got.Persons, got.Advice, want.Persons, want.Advice)
		}
	}
}

func TestCriteriaCanBeShownWithoutBeingKnown(t *testing.T) {
	r := rate(t, hullform.Punt(4, 1.6, 0.6), "zone: 3\nfree_area: 3.5\n"+level(4, 160, 0.25, 0.3)+sideFoam(4, 0.65, 0.8, 0.2, 0.6))
	for _, c := range r.Criteria {
		if c.Phrase == "" || c.Requirement == "" || (c.Status == Pass) != (len(c.Figures) > 0) {
			t.Errorf("%s is not described: %+v", c.ID, c)
		}
	}
	for _, c := range r.Conditions {
		e, err := c.Centred().Equilibrium(t.Context())
		if err != nil || c.Role == "" || c.Role != r.Criterion(c.Criterion).Role || max(e.Heel, -e.Heel) > upright || e.Kg != c.Equilibrium.Kg {
			t.Errorf("%s has the role %q, and centred weighs %g kg at %g°: %v", c.Name, c.Role, e.Kg, e.Heel, err)
		}
	}
}
