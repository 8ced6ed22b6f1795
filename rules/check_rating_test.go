package rules

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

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

// placesOf returns how many persons a check by a book in Go finds room for.
func placesOf(v Verdict) int { return int(criterionOf(v, "rating").Checks[0].Actual) }

func TestABookInGoChecksByItsRating(t *testing.T) {
	b := sample(t, "pontoon")
	n := ratingBy(t, b, &unece).Persons
	wantVerdict(t, verdictIn(t, b, &unece, models.Condition{Persons: n}), Pass)
	wantVerdict(t, verdictIn(t, b, &unece, models.Condition{Persons: n + 1}), Fail)
}

func TestHeavyPersonsAreHeldToTheMassOfTheRating(t *testing.T) {
	b := sample(t, "skiff")
	n := ratingBy(t, b, &unece).Persons
	fits := bookOf(t, "criteria: [{id: a, value: persons, at_most: rating}]")
	for _, bk := range []*Book{&unece, fits} {
		wantVerdict(t, verdictIn(t, b, bk, models.Condition{Persons: n - 1, PersonKg: float64(n*PersonKg)/float64(n-1) - 0.1}), Pass)
		wantVerdict(t, verdictIn(t, b, bk, models.Condition{Persons: n, PersonKg: PersonKg + 1}), Fail)
	}
	if r := ratingBy(t, seating(t, 5, "").EquippedAs(models.Condition{PersonKg: 165.35 * pound}), &unece); r.AsLoaded != 5 {
		t.Errorf("75 kg in pounds leaves %d places", r.AsLoaded)
	}
	r := ratingBy(t, seating(t, 5, "").EquippedAs(models.Condition{PersonKg: 110}), &unece)
	if r.Persons != 5 || r.AsLoaded != 3 { // 375 kg
		t.Errorf("she is rated %d, and may carry %d of 110 kg", r.Persons, r.AsLoaded)
	}
	wantWarning(t, r.Warnings, "may carry only 3: her persons weigh 110 kg each")
}

func TestGearCountsAgainstTheUSLabel(t *testing.T) {
	// Her label gives 858 lb, and table 183.75 takes 185 lb of it for 10 hp.
	b := build(t, jonBoat, usKeys+flatTen+wholeArea+hull200+"crew: {x: 6 ft, z: 1 ft}\n")
	for _, c := range []struct {
		gearLb, eachLb float64
		portable       bool
		want           int
	}{
		{0, 141, true, 5}, {249, 141, true, 3}, {251, 141, true, 2}, {700, 141, true, 0},
		{0, 0, true, 4}, // a condition's persons weigh 75 kg
		{0, 200, true, 3}, {272, 200, true, 2}, {274, 200, true, 1},
		{251, 141, false, 2}, // as boat weight alone, it would leave 5
	} {
		gear := models.Mass{Name: "cargo", Kg: c.gearLb * pound, At: &r3.Vec{X: 6 * foot, Z: 0.05}, Portable: c.portable}
		v := verdictIn(t, b, &us183, models.Condition{Persons: 1, PersonKg: c.eachLb * pound, Masses: []models.Mass{gear}})
		if placesOf(v) != c.want {
			t.Errorf("%+v leaves %d places", c, placesOf(v))
		}
	}
}

func TestGearThatHeelsHerIsWarnedOfByTheUSBook(t *testing.T) {
	with := func(y float64) Verdict {
		b := build(t, jonBoat, usKeys+flatTen+wholeArea+fmt.Sprintf("masses: [{mass: 200 lb, at: [6 ft, 0, 0.5 ft]}, {mass: 300 lb, at: [6 ft, %g ft, 0.5 ft], portable: true}]", y))
		return verdictIn(t, b, &us183, models.Condition{})
	}
	// GM is 7.57 ft, so 300 lb heels her by 5° from 1.1 ft.
	if v := with(1); v.Warnings != nil {
		t.Errorf("a small list gives %q", v.Warnings)
	}
	wantWarning(t, with(1.4).Warnings, "she lists 7°")

	b := build(t, jonBoat, usKeys+flatTen+wholeArea+"masses: [{mass: 200 lb, at: [6 ft, 0, 0.5 ft]}, {mass: 300 lb, at: [6 ft, 2 ft, 4 ft], portable: true}]")
	if r := ratingBy(t, b, &us183); r.Persons != 5 || r.AsLoaded != 0 {
		t.Errorf("with gear that capsizes her she is rated %d, and may carry %d", r.Persons, r.AsLoaded)
	}
}

func TestADeckLineUnderWaterIsNoPass(t *testing.T) {
	low := ferry()
	low.vent, low.kg, low.vcg = r2.Vec{}, 90000, 0.6
	b := low.edited(t, "at: [6, 0, ", "at: [6, 0.3, ")
	v := verdictOn(t, b, bookOf(t, gmBook))
	wantWarning(t, v.Warnings, "her deck line is")
	f, err := placesIn(t.Context(), &Rating{Persons: 5, AsLoaded: 5}, b.Study(models.Condition{}))
	if err != nil || f.status != Fail || !strings.Contains(f.working, "deck line") {
		t.Errorf("got %+v, %v", f, err)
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
	in := func(fill float64, persons int) models.Condition {
		return models.Condition{Persons: persons, Fills: []models.Fill{{Tank: "water", Share: fill}}}
	}
	full, slack := ratingBy(t, b, &unece).Persons, placesOf(verdictIn(t, b, &unece, in(0.5, 1)))
	if got := placesOf(verdictIn(t, b, &unece, in(1, 1))); got != full || slack >= full {
		t.Fatalf("she is rated %d, and has %d places with the tank full and %d with it slack", full, got, slack)
	}
	r := ratingBy(t, b.EquippedAs(in(0.5, 0)), &unece)
	if wantWarning(t, r.Warnings, "her tanks serve her worse"); r.Persons != full || r.AsLoaded != slack {
		t.Errorf("with the tank slack she is rated %d, and may carry %d", r.Persons, r.AsLoaded)
	}
	if v := verdictIn(t, b, bookOf(t, "criteria: [{id: a, value: persons, at_most: rating}]"), in(0.5, full)); v.Status != Fail {
		t.Errorf("by her rating in a book, she is %s", v.Status)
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

func TestAClaimSaysThatItIsNotForHerConditions(t *testing.T) {
	b := sample(t, "trimaran")
	r, err := Rate(t.Context(), b, Options{Persons: 2})
	if err != nil {
		t.Fatal(err)
	}
	wantWarning(t, r.Warnings, `not as in a condition such as "sailing"`)
	if r := ratingBy(t, b, &unece); r.Warnings != nil {
		t.Errorf("a plain rating warns %q", r.Warnings)
	} else {
		wantWarning(t, r.NotCovered, "check her for those")
	}
}
