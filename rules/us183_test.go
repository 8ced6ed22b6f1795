package rules

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

func boxFt(length, beam, depth float64) *mesh.Mesh {
	return hullform.Box(length*foot, beam*foot, depth*foot)
}

// jonBoat displaces 4492.8 lb.
var jonBoat = boxFt(12, 4, 1.5)

const (
	usKeys    = hullKey + "openings: []\ntransom_cutout: none\n"
	hull200   = "masses: [{mass: 200 lb, at: [6 ft, 0, 0.5 ft]}]\n"
	flatTen   = "bottom: flat\nengine: {kind: outboard, power: 10 hp, at: [0, 0, 1.5 ft], battery_at: [1 ft, 0, 0], tank_at: [2 ft, 0, 0]}\n"
	rowed     = "engine: {kind: none}\n"
	wholeArea = "passenger_areas: [{x: [2 ft, 10 ft], y: [-2 ft, 2 ft], floor: 0, seat: 1 ft}]\n"
)

func rateUS(t *testing.T, hull *mesh.Mesh, text string) *Rating {
	t.Helper()
	r, err := Rate(t.Context(), build(t, hull, usKeys+text), Options{Book: &us183})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func TestUSCapacitiesOfEachClass(t *testing.T) {
	inboard := func(hull, machinery float64) string {
		return fmt.Sprintf("masses: [{mass: %g lb}, {mass: %g lb, role: machinery}]\nengine: {kind: inboard}", hull, machinery)
	}
	launch := boxFt(16, 5, 9000/62.4/80+1e-9)
	for _, c := range []struct {
		name            string
		hull            *mesh.Mesh
		text            string
		weight, persons float64
		n               int
	}{
		{"outboard", jonBoat, hull200 + flatTen, 858, 673, 5},
		{"manual", jonBoat, hull200 + rowed, 1287, 1159, 8},
		{"2 hp", jonBoat, hull200 + "engine: {kind: outboard, power: 2}", 1287, 1134, 8},
		{"just over 2 hp", jonBoat, hull200 + "engine: {kind: outboard, power: 2.01}", 858, 814, 6},
		{"in any water", jonBoat, hull200 + flatTen + "water_density: 1025", 858, 673, 5},
		{"her own motor and gear left out", jonBoat, "masses: [{mass: 200 lb}, {mass: 40, role: outboard}, {mass: 9, portable: true}]\n" + flatTen, 858, 673, 5},
		{"a heavier motor", jonBoat, hull200 + "engine: {kind: outboard, power: 10, dry_mass: 200 lb}", 858, 568, 4},
		{"heavy machinery", launch, inboard(1100, 700), 1028, 1028, 8},
		{"light machinery", launch, inboard(1100, 300), 1280, 1280, 9},
		{"a battery is not all her machinery", launch, "masses: [{mass: 1350 lb}, {mass: 50 lb, role: battery}]\nengine: {kind: inboard}", 1085, 1085, 8},
		{"but is part of it", launch, "masses: [{mass: 1100 lb}, {mass: 250 lb, role: machinery}, {mass: 50 lb, role: battery}]", 1280, 1280, 9},
		{"no machinery named", launch, "masses: [{mass: 1400 lb}]\nengine: {kind: inboard}", 1085, 1085, 8},
	} {
		r := rateUS(t, c.hull, c.text)
		if got := r.Capacity; got.WeightLb != c.weight || got.PersonsLb != c.persons || r.Persons != c.n {
			t.Errorf("%s: W %g, P %g, %d persons; want %g, %g, %d", c.name, got.WeightLb, got.PersonsLb, r.Persons, c.weight, c.persons, c.n)
		}
		if !r.Provisional || !strings.Contains(missingKeys(r), "flotation") {
			t.Errorf("%s: without flotation she lacks only %v", c.name, missingKeys(r))
		}
	}
}

func TestUSWholePersonsStepUpAtTheHalves(t *testing.T) {
	for n, pounds := range map[int]float64{1: 38.5, 2: 179.5, 3: 320.5, 4: 461.5, 5: 602.5} {
		at, _ := wholePersons(pounds)
		if under, _ := wholePersons(pounds - 0.01); at != n || under != n-1 || poundsFor(n) != pounds {
			t.Errorf("%g lb gives %d persons, and just under it %d", pounds, at, under)
		}
	}
	if got := wholePounds((&dryTest{sideLb: 328}).personsLb()); got != 546 {
		t.Errorf("328 lb at the side gives %g lb", got)
	}
}

func TestUSMotorTableAddsUpToColumn9(t *testing.T) {
	for i, want := range []float64{32, 44, 94, 185, 234, 350, 459, 628, 649, 723, 762, 863, 914, 1117} {
		if m := table18375[i]; m.total() != want || math.Abs(m.swamped-0.85*m.running) > 1 {
			t.Errorf("row %+v totals %g, want %g", m, m.total(), want)
		}
	}
}

func TestUSHorsepowerOnEachSideOfEachStep(t *testing.T) {
	for _, c := range []struct{ factor, other, flat, remote float64 }{
		{35.4, 3, 3, 3}, {35.5, 5, 3, 5}, {39.4, 5, 3, 5}, {39.5, 7.5, 5, 7.5}, {42.4, 7.5, 5, 7.5}, {42.5, 10, 7.5, 10},
		{45.4, 10, 7.5, 10}, {45.5, 15, 10, 15}, {52.5, 15, 10, 15}, {52.6, 20, 15, 20}, {100, 55, 35, 110}, {100.1, 60, 40, 115},
	} {
		other, _ := tableHorsepower(c.factor, false, false)
		flat, _ := tableHorsepower(c.factor, true, false)
		if remote, _ := tableHorsepower(c.factor, false, true); other != c.other || flat != c.flat || remote != c.remote {
			t.Errorf("%+v: got %g, %g and %g hp", c, other, flat, remote)
		}
	}
}

func TestUSTooMuchPowerFailsHerButLeavesHerCapacity(t *testing.T) {
	for power, fails := range map[string]bool{"10": false, "10.1": true} {
		r := rateUS(t, jonBoat, hull200+"bottom: flat\nengine: {kind: outboard, power: "+power+"}")
		if slices.Contains(r.Fails, usPower) != fails || r.Persons != 5 || *r.Capacity.Horsepower != 10 {
			t.Errorf("with %s hp she fails %v, with %d persons", power, r.Fails, r.Persons)
		}
	}
	wide := boxFt(16, 6, 2)
	for height, want := range map[string]Label{"20 in": {Horsepower: 105, WithoutRemote: 55}, "19.9 in": {Horsepower: 55}} {
		got := rateUS(t, wide, hull200+"bottom: other\nengine: {kind: outboard, remote_steering: true, transom_height: "+height+"}").Capacity.Label
		if got.Horsepower != want.Horsepower || got.WithoutRemote != want.WithoutRemote {
			t.Errorf("with a transom of %s she is marked %+v", height, got)
		}
	}
	if keys := missingKeys(rateUS(t, wide, hull200+"engine: {remote_steering: true}")); keys != "engine.kind flotation bottom engine.transom_height passenger_areas engine.at engine.battery_at" {
		t.Errorf("she lacks %v", keys)
	}
}

// With a notch in her transom she displaces most when trimmed by the head until
// her stem is as low as the notch. Level by her sheer, she has only its depth.
func TestUSFloatPlaneTakesTheBetterWayToBeLevel(t *testing.T) {
	text := hullKey + hull200 + flatTen + "transom_cutout: {sill: 1 ft, width: 2 ft}\n"
	r, err := Rate(t.Context(), build(t, jonBoat, text), Options{Book: &us183})
	if err != nil {
		t.Fatal(err)
	}
	boattest.Near(t, "displacement", r.Capacity.DisplacementLb, 62.4*12*4*1.25, 0.01)
	boattest.Near(t, "slope", r.SWL.Slope, math.Atan(0.5/12)*180/math.Pi, 1e-4)
}

func TestUSOneSmallHoleInAMotorWellIsIgnored(t *testing.T) {
	displaced := func(engine, holes string) float64 {
		return rateUS(t, jonBoat, hull200+engine+"motor_wells: [{x: [0, 1 ft], y: [-1 ft, 1 ft], floor: 0.5 ft, wall_top: 1.5 ft, holes: ["+holes+"]}]").Capacity.DisplacementLb
	}
	hole := func(y, area float64) string { return fmt.Sprintf("{at: [1 ft, %g, 1 ft], area_cm2: %g},", y, area) }
	whole := 62.4 * (72 - 2)
	boattest.Near(t, "with one hole", displaced(flatTen, hole(0, 45.6)), whole, 0.01)
	for name, got := range map[string]float64{
		"a larger one": displaced(flatTen, hole(0, 45.7)), "two": displaced(flatTen, hole(0, 5)+hole(0.1, 5)), "no motor": displaced(rowed, hole(0, 5)),
	} {
		if got > 0.9*whole {
			t.Errorf("with %s she displaces %g lb", name, got)
		}
	}
}

// Heeled to her gunwale with her chine out of the water, a box displaces a
// triangle, whose centre must be under that of her weights.
func TestUSDryStabilityOfABox(t *testing.T) {
	const length, beam, depth, boat, kg, seat = 10.0, 3.5, 1.25, 300.0, 0.5, 1.0
	r := rateUS(t, boxFt(length, beam, depth), "masses: [{mass: 300 lb, at: [5 ft, 0, 0.5 ft]}]\nengine: {kind: inboard}\n"+
		"passenger_areas: [{x: [2 ft, 8 ft], y: [-1.75 ft, 1.75 ft], floor: 0, seat: 1 ft}]")
	a := *r.Capacity.SideWeightLb
	leg := 2 * (boat + a) / 62.4 / length / depth // along her bottom
	inboard, up := boat*beam/2/(boat+a), (boat*kg+a*seat)/(boat+a)
	boattest.Near(t, "G from the vertical through B", inboard-leg/3, (up-depth/3)*depth/leg, 1e-4)
	if leg > beam || r.Capacity.PersonsLb != min(r.Capacity.WeightLb, math.Floor(a/0.6)) {
		t.Errorf("A = %g lb gave %+v", a, r.Capacity)
	}
}

func TestUSDryStabilityIsCalledForUnder550Pounds(t *testing.T) {
	for boat, want := range map[float64]Status{642.7: NotApplicable, 642.9: NotAssessed} {
		r := rateUS(t, jonBoat, fmt.Sprintf("masses: [{mass: %g lb, at: [6 ft, 0, 0.5 ft]}]\nengine: {kind: inboard}", boat))
		if got := r.Criterion(usDryStability).Status; got != want || r.Persons != 4 {
			t.Errorf("at %g lb it is %s, with %d persons", boat, got, r.Persons)
		}
	}
}

func TestUSLabelLimitsHerPersonsAndMayNotExceedTheMost(t *testing.T) {
	r := rateUS(t, jonBoat, hull200+flatTen+"label: {weight: 700 lb, persons_weight: 480 lb}")
	if c := r.Capacity; r.Persons != 4 || c.PersonsLb != 673 || c.Label.PersonsLb != 480 || c.Label.WeightLb != 700 || r.Fails != nil {
		t.Errorf("%d persons, %+v, failing %v", r.Persons, c, r.Fails)
	}
	for label, fails := range map[string]bool{"weight: 858 lb": false, "weight: 859 lb": true, "persons_weight: 673 lb": false, "persons_weight: 674 lb": true} {
		if r := rateUS(t, jonBoat, hull200+flatTen+"label: {"+label+"}"); slices.Contains(r.Fails, usLabel) != fails || r.Persons != 5 {
			t.Errorf("with %s she fails %v, with %d persons", label, r.Fails, r.Persons)
		}
	}
}

func TestUSRefusesWhatItDoesNotCover(t *testing.T) {
	for want, b := range map[string]*models.Boat{
		"under 20 ft":     build(t, boxFt(20, 6, 2), usKeys+hull200),
		"sailing":         build(t, jonBoat, usKeys+hull200+"propulsion: sail"),
		"monohulls":       build(t, jonBoat, "hull: {file: hull.stl, units: m, up: +z, bow: +x, twin: 2}\n"+hull200),
		"her own mass":    build(t, jonBoat, usKeys),
		"engine.dry_mass": build(t, jonBoat, usKeys+hull200+"engine: {kind: outboard, power: 351}"),
	} {
		_, err := Rate(t.Context(), b, Options{Book: &us183})
		if _, ok := errors.AsType[models.Diagnostic](err); !ok || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want a refusal with %q", err, want)
		}
	}
	if r := rateUS(t, boxFt(19.99, 6, 2), hull200+rowed); r.Persons == 0 || r.Doubts != nil {
		t.Errorf("just under 20 ft she has %d persons, and doubts %v", r.Persons, r.Doubts)
	}
	if r := rateUS(t, boxFt(20.1, 6, 2), hull200+rowed+"length: 19.9 ft"); !strings.Contains(missingKeys(r), "dimensions_confirmed") {
		t.Errorf("stated under 20 ft and measured over it, she lacks only %v", missingKeys(r))
	}
}

func TestUSTestsDoNotEaseWhenThePassengerAreaIsDivided(t *testing.T) {
	rate := func(spans ...string) *Rating {
		areas := "passenger_areas: [{floor: 0, seat: 1 ft, " + strings.Join(spans, "}, {floor: 0, seat: 1 ft, ") + "}]\n"
		return rateUS(t, jonBoat, "masses: [{mass: 200 lb, at: [6 ft, 0, 0.5 ft]}]\n"+strings.Replace(flatTen, "10 hp", "25 hp", 1)+areas+sideBandsOf(0.8, "foam"))
	}
	whole := rate("x: [1, 3], y: [-0.6, 0.6]")
	benches := rate("x: [1, 3], y: [0.3, 0.6]", "x: [1, 3], y: [-0.6, -0.3]")
	boattest.Near(t, "A with a bench each side", *benches.Capacity.SideWeightLb, *whole.Capacity.SideWeightLb, 0.02)

	heel := func(r *Rating) float64 { return math.Abs(float64(*r.Criterion(stabilityTest.id).Heel)) }
	waisted := rate("x: [1, 1.99], y: [-0.6, 0.6]", "x: [1.99, 2.01], y: [-0.2, 0.2]", "x: [2.01, 3], y: [-0.6, 0.6]")
	if heel(whole) < 1 || heel(waisted) < heel(whole) {
		t.Errorf("swamped she heels %.2f°, and %.2f° with a narrow way between two areas", heel(whole), heel(waisted))
	}
}

func TestUSTwinMotorsCountTogether(t *testing.T) {
	r := rateUS(t, jonBoat, "masses: [{mass: 200 lb, at: [6 ft, 0, 0.5 ft]}, {mass: 70 lb, at: [0, 1 ft, 1 ft], role: outboard, pair: true}]\n"+
		"engine: {kind: outboard, power: 6}\n"+wholeArea+sideBandsOf(0.8, "foam"))
	boattest.Near(t, "heel with the table's motor between them", float64(*r.Criterion(unloadedTest.id).Heel), 0, 1e-6)
	if !slices.ContainsFunc(r.Warnings, func(w string) bool { return strings.Contains(w, "weighs 140 lb") }) {
		t.Errorf("no warning has the weight of both: %q", r.Warnings)
	}
}

func TestUSCockpitsDisplaceNothing(t *testing.T) {
	r := rateUS(t, jonBoat, hull200+rowed+"cockpits: [{box: [[2 ft, -1 ft, 1 ft], [8 ft, 1 ft, 3 ft]], drains: [{at: [0, 0, 1 ft]}]}]\n")
	boattest.Near(t, "D", r.Capacity.DisplacementLb, 62.4*(12*4*1.5-6*2*0.5), 1e-3)
}

func TestUSTransomHeightIsHeldAgainstTheMesh(t *testing.T) {
	for depthIn, doubted := range map[float64]bool{18.9: true, 19.1: false} {
		r := rateUS(t, boxFt(16, 5, depthIn/12), hull200+"bottom: flat\nengine: {kind: outboard, remote_steering: true, transom_height: 20 in}")
		if got := slices.Contains(keysOf(r.Missing), "engine.transom_height"); got != doubted {
			t.Errorf("drawn %g in high, she lacks %v", depthIn, r.Missing)
		}
	}
}
