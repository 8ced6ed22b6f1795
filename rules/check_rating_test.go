package rules

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/models"
)

func verdictIn(t *testing.T, b *models.Boat, bk *Book, c models.Condition) Verdict {
	t.Helper()
	all, err := CheckConditions(t.Context(), b, CheckOptions{Books: []*Book{bk}, Conditions: []models.Condition{c}})
	if err != nil {
		t.Fatal(err)
	}
	return all.Verdicts[0]
}

func ratingBy(t *testing.T, b *models.Boat, bk *Book) *Rating {
	t.Helper()
	r, err := Rate(t.Context(), b, Options{Book: bk})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// overloads lists the checks of her rating that she does not meet.
func overloads(v Verdict) (what []string) {
	for _, c := range criterionOf(v, "rating").Checks {
		if c.Margin() < 0 {
			what = append(what, c.What)
		}
	}
	return what
}

func TestABookInGoChecksByItsRating(t *testing.T) {
	b := sample(t, "pontoon")
	n := ratingBy(t, b, &unece).Persons
	wantVerdict(t, verdictIn(t, b, &unece, models.Condition{Persons: n}), Pass)
	wantVerdict(t, verdictIn(t, b, &unece, models.Condition{Persons: n + 1}), Fail)
}

func TestHeavyPersonsAreHeldToTheMassOfTheRating(t *testing.T) {
	b := sample(t, "skiff")
	n := ratingBy(t, b, &unece).Persons
	wantVerdict(t, verdictIn(t, b, &unece, models.Condition{Persons: n - 1, PersonKg: float64(n*PersonKg)/float64(n-1) - 0.1}), Pass)
	v := verdictIn(t, b, &unece, models.Condition{Persons: n, PersonKg: PersonKg + 1})
	if wantVerdict(t, v, Fail); !slices.Equal(overloads(v), []string{"mass of the persons"}) {
		t.Errorf("she fails on %q", overloads(v))
	}
	wantWarning(t, ratingBy(t, ferry().with(0, "person_mass: 100\n").build(t), &unece).Warnings, "her persons weigh 100 kg each")
}

func TestGearCountsAgainstTheUSLabel(t *testing.T) {
	const weightLb, motorLb = 858, 185 // her label, and table 183.75 for 10 hp
	for gear, want := range map[float64][]string{
		weightLb - motorLb - 2*PersonKg/pound - 1: nil,
		weightLb - motorLb - 2*PersonKg/pound + 1: {"weight of persons, motor and gear"},
	} {
		b := build(t, jonBoat, usKeys+flatTen+wholeArea+"crew: {x: 6 ft, z: 1 ft}\n"+
			fmt.Sprintf("masses: [{mass: 200 lb, at: [6 ft, 0, 0.5 ft]}, {mass: %.3f lb, at: [6 ft, 0, 0.2 ft], portable: true}]\n", gear))
		if got := overloads(verdictIn(t, b, &us183, models.Condition{Persons: 2, PersonKg: PersonKg})); !slices.Equal(got, want) {
			t.Errorf("with %.0f lb of gear she fails on %q, want %q", gear, got, want)
		}
	}
}

func TestAHeavyMotorThatLeavesNoRoomMakesTheUSRatingProvisional(t *testing.T) {
	for role, lb := range map[string]int{"outboard": 400, "battery": 300, "portable_tank": 300} {
		r := rateUS(t, jonBoat, flatTen+fmt.Sprintf("masses: [{mass: 200 lb}, {mass: %d lb, role: %s}]", lb, role))
		if !slices.Contains(keysOf(r.Missing), "label.persons_weight") {
			t.Errorf("with a heavy %s, she lacks only %q", role, keysOf(r.Missing))
		}
		wantWarning(t, r.Warnings, fmt.Sprintf("her %s weighs %d lb", strings.ReplaceAll(role, "_", " "), lb))
	}
	if r := rateUS(t, jonBoat, flatTen+"masses: [{mass: 200 lb}, {mass: 70 lb, role: outboard}]"); slices.Contains(keysOf(r.Missing), "label.persons_weight") {
		t.Error("a light motor is doubted")
	}
}

// A full tank in her bottom is ballast. Half full, its free surface takes most of her GM.
func TestASlackTankCountsInACheckByTheGuideline(t *testing.T) {
	b := build(t, hullform.Box(6, 1.6, 1), hullKey+"zone: 3\nopenings: []\nmasses: [{mass: 700, at: [3, 0, 0.6]}]\ncrew: {x: 3, z: 0.5}\n"+
		"tanks: [{name: water, box: [[0.5, -0.75, 0.02], [5.5, 0.75, 0.17]], density: 1000, fill: 1}]\n")
	places := func(fill float64) float64 {
		checks := criterionOf(verdictIn(t, b, &unece, models.Condition{Persons: 1, Fills: []models.Fill{{Tank: "water", Share: fill}}}), "rating").Checks
		return checks[slices.IndexFunc(checks, func(c Check) bool { return c.What == "places" })].Actual
	}
	full := float64(ratingBy(t, b, &unece).Persons)
	boattest.Near(t, "places with the tank full", places(1), full, 0)
	if slack := places(0.5); slack >= full {
		t.Errorf("she has %v places with the tank slack, and %v with it full", slack, full)
	}
}

func TestNoRatingSpeaksForAConditionThatItDoesNotTakeIn(t *testing.T) {
	b := sample(t, "skiff")
	rating, err := ParseExpression("rating")
	if err != nil {
		t.Fatal(err)
	}
	for name, c := range map[string]models.Condition{
		"swamped": {Swamped: true}, "raised": {Rise: 0.5}, "heeled": {Moment: 500}, "loaded": {Added: []hydro.Mass{{Kg: 300}}},
	} {
		if v := verdictIn(t, b, &unece, c); v.Status != NotAssessed || v.Warnings == nil || v.OutsideScope != nil {
			t.Errorf("%s, her verdict is %s, with %+v", name, v.Status, v.Notes)
		}
		if m, err := Measure(t.Context(), b.Study(c), Options{}, rating); err != nil || m[0].Value != nil {
			t.Errorf("%s, her rating is %+v, %v", name, m, err)
		}
	}
}

func TestTheRatingInABookIsWithTheMassesOfTheCondition(t *testing.T) {
	b := ferry().edited(t, "conditions: [", "conditions: [{name: light}, {name: deep, masses: [{mass: 40000, at: [6, 0, 1], outside: true}]}, ")
	deep := b.Conditions[1]
	light, want := ratingBy(t, b, &unece).Persons, ratingBy(t, b.EquippedAs(deep), &unece).Persons
	if want >= light {
		t.Fatalf("the cargo costs no persons: %d and %d", want, light)
	}
	v := verdictIn(t, b, bookOf(t, "criteria: [{id: a, value: rating, at_least: 0}]"), deep)
	boattest.Near(t, "rating", v.Criteria[0].Checks[0].Actual, float64(want), 0)
}
