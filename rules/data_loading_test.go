package rules

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/models"
)

// withAreas returns the ferry with 20 persons and other passenger areas.
func withAreas(t *testing.T, areas string) *models.Boat {
	t.Helper()
	return ferry().with(20, "speed: 8\n").edited(t, "[{x: [3, 9], y: [-1.5, 1.5], floor: 2.4}]", areas)
}

func heelIn(t *testing.T, b *models.Boat, loading string) float64 {
	t.Helper()
	v := verdictOn(t, b, bookOf(t, "loadings: {a: "+loading+"}\ncriteria: [{id: a, loading: a, value: heel, at_most: 90}]"))
	return v.Criteria[0].Checks[0].Actual
}

func TestPeopleCrossAreasThatOverlapOnOneFloor(t *testing.T) {
	const areas = "[{x: [3, 9], y: [-0.5, 0.5], floor: %g}, {x: [3, 9], y: [%g, 1.5], floor: 2.4, pair: true}]"
	heel := func(floor, inner float64) float64 {
		return heelIn(t, withAreas(t, fmt.Sprintf(areas, floor, inner)), "{towards: side}")
	}
	boattest.Near(t, "heel with areas that overlap", heel(2.4, 0.49), heel(2.4, 0.5), 1e-6)
	if step, deck := heel(3.55, 0.49), heel(3.65, 0.49); deck > 0.9*step {
		t.Errorf("she heels %.2f° with an upper deck that nobody leaves, and %.2f° with a step", deck, step)
	}
}

func TestPeopleInTheMiddleOfADeckToOneSideHeelHer(t *testing.T) {
	b := withAreas(t, "[{x: [3, 9], y: [0.2, 1.4], floor: 2.4}]")
	s := ferry().with(20, "").standing(75)
	tan, bm := math.Tan(heelIn(t, b, "{towards: centre}")*math.Pi/180), s.length*s.beam*s.beam*s.beam/12/(s.mass/1000)
	boattest.Near(t, "the wall-sided lever", tan*(s.gm()+bm/2*tan*tan), s.personsKg*0.8/s.mass, 1e-6)
}

func TestALoadingIsNotCreditedWithBallastThatIsNotAboard(t *testing.T) {
	gm := func(tanks string) float64 {
		v := verdictOn(t, ferry().with(0, tanks).build(t), bookOf(t, "loadings: {a: {fills: 75%}}\ncriteria: [{id: a, loading: a, value: gm, at_least: 0}]"))
		return v.Criteria[0].Checks[0].Actual
	}
	const tank = "tanks: [{name: ballast, box: [[1, -0.2, 0], [11, 0.2, 0.6]], density: 1000, fill: %g}]\n"
	boattest.Near(t, "GM with the tank empty", gm(fmt.Sprintf(tank, 0.0)), gm(""), 1e-9)
	if filled := gm(fmt.Sprintf(tank, 1.0)); filled <= gm("") {
		t.Errorf("ballast that is aboard gives a GM of only %g m", filled)
	}
}

func TestAnUpperDeckThatTheCrewLeavesOutIsDoubted(t *testing.T) {
	b := withAreas(t, "[{x: [3, 9], y: [-1.5, 1.5], floor: 2.4}, {x: [3, 9], y: [-1.5, 1.5], floor: 4.4, seat: 4.9}]")
	low, high := ferry().with(20, "").seated(75).gm(), ferry().with(20, "").standing(75).gm()
	// They sit at 3.85 m on average, so their centre is higher than if they stood on the main deck.
	wantVerdict(t, verdictOn(t, b, bookOf(t, fmt.Sprintf("criteria: [{id: a, value: gm, at_least: %g}]", (low+high)/2))), NotAssessed, "crew")
	wantVerdict(t, verdictOn(t, b, bookOf(t, "criteria: [{id: a, value: gm, at_least: 0.2}]")), Pass)
	wantWarning(t, verdictOn(t, b, loadBook(t, "imo-2008")).Warnings, "the worst placing")
	if one := withAreas(t, "[{x: [3, 9], y: [-1.5, 1.5], floor: 2.4}]"); len(one.Ambiguities) > 0 {
		t.Errorf("persons on her floor are doubted: %v", one.Ambiguities)
	}
}

func TestAnOpenBoatsFreeboardByMGN280IsToHerCutout(t *testing.T) {
	b := build(t, hullform.Box(6, 2, 0.8), hullKey+"masses: [{mass: 1200, at: [3, 0, 0.3]}]\nopenings: []\ndeck_type: open\ntransom_cutout: {sill: 0.3, width: 0.6}")
	c := criterionOf(verdictOn(t, b, loadBook(t, "uk-mgn280")), "freeboard")
	if boattest.Near(t, "freeboard", c.Checks[0].Actual, 0.2, 1e-6); c.Status != Fail {
		t.Errorf("she is %s", c.Status)
	}
}

func TestTrimDoesNotMakeAHullWide(t *testing.T) {
	boattest.Near(t, "depth", measured(t, ferry().edited(t, "at: [6, 0, ", "at: [5.5, 0, "), "moulded_depth"), 2.4, 1e-6)
}

func TestTheIMOCodeIsBorrowedForASailingVessel(t *testing.T) {
	scope := func(keys string) []string {
		return verdictOn(t, ferry().with(0, keys).build(t), loadBook(t, "imo-2008")).OutsideScope
	}
	motor := scope("")
	wantWarning(t, slices.DeleteFunc(scope("propulsion: sail\n"), func(s string) bool { return slices.Contains(motor, s) }), "without sails")
}
