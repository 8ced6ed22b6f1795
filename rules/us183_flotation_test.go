package rules

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/models"
)

// sideBandsOf is a band of the given width, in feet, down each side of the jon boat.
func sideBandsOf(width float64, kind string) string {
	return fmt.Sprintf("flotation: [{box: [[0, %g ft, 0], [12 ft, 2 ft, 1.5 ft]], pair: true, kind: %s}]\n", 2-width, kind)
}

func TestUSSubmergedWeights(t *testing.T) {
	for text, want := range map[string][2]float64{flatTen: {290.375, 0}, rowed: {1159 * 2 / 15.0, 32}} {
		a, err := applyUS183(t.Context(), us183, build(t, jonBoat, usKeys+hull200+text))
		if err != nil {
			t.Fatal(err)
		}
		people, gear := a.(*usBoat).sunkWeights()
		boattest.Near(t, "for persons", people, want[0], 1e-9)
		boattest.Near(t, "for gear", gear, want[1], 1e-9)
	}
}

func TestUSBasicFlotationOnEachSideOfHerWeight(t *testing.T) {
	const inboard = "masses: [{mass: 600 lb}]\nengine: {kind: inboard}\nlabel: {weight: 550 lb, persons_weight: 450 lb}\n"
	needed := (600 + 450*2/15.0 + 0.25*100) / 62.4 / 36 // ft of width
	for text, want := range map[string]Status{
		sideBandsOf(needed+1e-5, "foam"): Pass, sideBandsOf(needed-1e-5, "foam"): Fail,
		sideBandsOf(1, "air"): Fail, sideBandsOf(1, "integral_air"): Fail,
		"flotation: [{box: [[0, 0, 0], [12 ft, 2 ft, 1.5 ft]]}]": NotAssessed,
	} {
		if r := rateUS(t, jonBoat, inboard+text); r.Criterion(usBasicFlotation).Status != want || (want == Fail) != (r.Fails != nil) {
			t.Errorf("with %s: %+v", text, r.Criterion(usBasicFlotation))
		}
	}
}

func TestUSAirChambersThatCount(t *testing.T) {
	const chambers = "flotation:\n- {box: [[0, -2 ft, 0], [1 ft, 2 ft, 1 ft]], kind: air}\n- {box: [[1 ft, -2 ft, 0], [4 ft, 2 ft, 1 ft]], kind: air}\n" +
		"- {box: [[4 ft, -2 ft, 0], [6 ft, 2 ft, 1 ft]], kind: air}\n- {box: [[6 ft, -2 ft, 0], [6.5 ft, 2 ft, 1 ft]], kind: integral_air}\n"
	for engine, cubicFeet := range map[string]float64{flatTen: 4, rowed: 26} {
		boattest.Near(t, engine, keptOut(rateUS(t, jonBoat, hull200+engine+chambers).Swamped)/cubicFoot, cubicFeet, 1e-6)
	}
}

// On two bands of foam she is wall-sided, so her draft and heel have closed forms.
func TestUSLevelFlotationOnBandsOfFoam(t *testing.T) {
	const width, people, gear = 0.4, 1159 * 2 / 15.0, 32.0
	r := rateUS(t, jonBoat, hull200+rowed+wholeArea+sideBandsOf(width, "foam"))
	if r.Provisional || r.Fails != nil {
		t.Fatalf("she lacks %v and fails %v", r.Missing, r.Fails)
	}
	draft := func(lb float64) float64 { return lb / 62.4 / (2 * width * 12) }
	depth := func(id ID) float64 { return r.Criterion(id).Checks[2].Actual }
	boattest.Near(t, "depth loaded", depth(loadedTest.id), 12*(draft(200+people+gear)-1.5), 1e-4)
	boattest.Near(t, "depth unloaded", depth(unloadedTest.id), 12*(draft(200)-1.5), 1e-4)

	all := 200 + people/2 + gear
	const outer, inner = 2.0, 2 - width
	bm := 2 * 12 * (outer*outer*outer - inner*inner*inner) / 3 / (all / 62.4)
	gm := draft(all)/2 + bm - (200*0.5+people/2/3)/all
	tan := math.Tan(r.Criterion(stabilityTest.id).Heel.Radians())
	boattest.Near(t, "the side weight's lever", tan*(gm+bm*tan*tan/2), people/2*1.75/all, 1e-6)
}

func TestUSLevelFlotationOnEachSideOfItsLimits(t *testing.T) {
	judge := func(test levelTest, heel, depthIn float64) Status {
		a, err := applyUS183(t.Context(), us183, build(t, jonBoat, usKeys+hull200+rowed))
		if err != nil {
			t.Fatal(err)
		}
		return a.(*usBoat).judgeLevel(test, lying(heel, depthIn)).status
	}
	for _, test := range []levelTest{loadedTest, stabilityTest, unloadedTest} {
		heel, depth := map[ID]float64{stabilityTest.id: 20}[test.id]+10, map[ID]float64{stabilityTest.id: 6}[test.id]+6
		got := []Status{judge(test, heel-0.01, 0), judge(test, heel+0.01, 0), judge(test, 0, depth-0.01), judge(test, 0, depth+0.01)}
		if !slices.Equal(got, []Status{Pass, Fail, Pass, Fail}) {
			t.Errorf("%s: %v", test.id, got)
		}
	}
}

// lying has the jon boat trimmed by the stern about her deck amidships, until
// her deck is some inches under water 2 ft from her transom.
func lying(heel, depthIn float64) Condition {
	a := hydro.Attitude{Heel: hydro.Degrees(heel), Trim: hydro.Degrees(-math.Asin(depthIn/48) * 180 / math.Pi)}
	return Condition{Equilibrium: hydro.Equilibrium{State: hydro.Afloat, Attitude: a, Plane: a.Through(r3.Vec{X: 6 * foot, Z: 1.5 * foot})}}
}

func TestUSFoamThatIsAdvisedIsEnough(t *testing.T) {
	boat := hull200 + flatTen + wholeArea
	r := rateUS(t, jonBoat, boat+"flotation: []")
	i := slices.IndexFunc(r.Advice, func(a Advice) bool { return a.Change == MoreFlotation })
	if len(r.Fails) != 3 || r.Persons != 5 || i < 0 {
		t.Fatalf("with no foam she fails %v with %d persons, and is advised %+v", r.Fails, r.Persons, r.Advice)
	}
	for narrower, passes := range map[float64]bool{0: true, 0.002: false} {
		var regions []string
		for _, b := range r.Advice[i].Boxes {
			regions = append(regions, fmt.Sprintf("{box: [[%g, %g, %g], [%g, %g, %g]], kind: foam}", b.Min.X, b.Min.Y+narrower, b.Min.Z, b.Max.X, b.Max.Y-narrower, b.Max.Z))
		}
		if again := rateUS(t, jonBoat, boat+"flotation: ["+strings.Join(regions, ", ")+"]"); (again.Fails == nil) != passes {
			t.Errorf("with the foam advised, less %g m, she fails %v", narrower, again.Fails)
		}
	}
}

func TestTheSkiffHasAFinalUSRating(t *testing.T) {
	file, hull, err := models.Sample("skiff")
	if err != nil {
		t.Fatal(err)
	}
	r, err := Rate(t.Context(), buildOn(t, boattest.Meshes{"skiff.stl": hull}, describe(t, string(file))), Options{Book: &us183})
	if err != nil || r.Provisional || r.Fails != nil || r.Persons == 0 {
		t.Fatalf("%+v, %v", r, err)
	}
}
