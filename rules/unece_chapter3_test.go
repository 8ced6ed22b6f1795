package rules

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
)

// level loads an open box so that she floats on an even keel.
func level(length, kg, kgHeight, seatHeight float64) string {
	return fmt.Sprintf("masses: [{mass: %g, at: [%g, 0, %g]}]\ncrew: {x: %g, z: %g}\n", kg, length/2, kgHeight, length/2, seatHeight)
}

// sideFoam fills both sides of a box from y outward, between two heights.
func sideFoam(length, y, halfBeam, low, high float64) string {
	return fmt.Sprintf("flotation: [{box: [[0, %[2]g, %[4]g], [%[1]g, %[3]g, %[5]g]]}, {box: [[0, -%[3]g, %[4]g], [%[1]g, -%[2]g, %[5]g]]}]\n",
		length, y, halfBeam, low, high)
}

// wallSided returns the heel of a box, in degrees, at which
// sin φ (GM + BM tan² φ / 2) equals the heeling lever.
func wallSided(gm, bm float64, lever func(heel float64) float64) float64 {
	low, high := 0.0, 1.0
	for range 60 {
		heel := (low + high) / 2
		if math.Sin(heel)*(gm+bm*math.Pow(math.Tan(heel), 2)/2) < lever(heel) {
			low = heel
		} else {
			high = heel
		}
	}
	return low * 180 / math.Pi
}

func TestEachClampOfTheFreeboards(t *testing.T) {
	for _, c := range []struct {
		zone          int
		length, f, ff float64
	}{
		{2, 2.9, 0.2, 0.29}, {2, 3, 0.201, 0.3}, {2, 9.9, 0.6633, 0.99}, {2, 10.1, 0.6767, 1}, {2, 14.9, 0.9983, 1}, {2, 15, 1, 1},
		{3, 2.9, 0.2, 0.203}, {3, 3.1, 0.2025, 0.217}, {3, 7.1, 0.3025, 0.497}, {3, 7.2, 0.305, 0.5}, {3, 14.9, 0.4975, 0.5}, {3, 15.1, 0.5, 0.5},
	} {
		f, ff := requiredFreeboard(c.zone, c.length)
		boattest.Near(t, fmt.Sprintf("f in zone %d at %g m", c.zone, c.length), f, c.f, 1e-12)
		boattest.Near(t, fmt.Sprintf("f_f in zone %d at %g m", c.zone, c.length), ff, c.ff, 1e-12)
	}
}

func TestTheBrokenLine(t *testing.T) {
	// With 4 persons she draws 0.05 m. f is 0.275 m and f_f 0.42 m.
	const vent = "openings: [{at: [5, 1, 0.5]}]\n"
	for _, c := range []struct {
		text   string
		margin float64
	}{
		{"", 0.75 - 0.42},
		{"foredeck: true", 0.75 - 0.275},
		{vent, 0.45 - (0.275+0.42)/2},
		{vent + "readings: {bow_step: true}", 0.45 - 0.42},
		{vent + "readings: {bow_share: 0.1}", 0.45 - 0.275},
		{"motor_wells: [{x: [0, 0.5], y: [-0.3, 0.3], floor: 0.1, wall_top: 0.8, holes: [{at: [0.5, 0, 0.15], area_cm2: 9}]}]", 0.1},
	} {
		b := build(t, hullform.Punt(6, 2, 0.8), hullKey+"zone: 3\n"+level(6, 300, 0.3, 0.3)+c.text)
		got := rateBoat(t, b, 4).Criterion(Freeboard)
		boattest.Near(t, "margin with "+c.text, *got.Margin, c.margin, 1e-7)
		boattest.Near(t, "f_f", *got.FF, 0.42, 1e-12)
	}
}

func TestHeelTestsOfABoxByTheWallSidedFormula(t *testing.T) {
	const length, beam, kg, n = 8.0, 2.0, 4000.0, 8
	total := kg + n*PersonKg
	draft := total / 1000 / (length * beam)
	bm := beam * beam / 12 / draft
	gm := draft/2 + bm - (kg*0.5+n*PersonKg*(0.6+0.3))/total
	for _, c := range []struct {
		text     string
		k        float64
		constant bool
	}{
		{"cabin_volume: 15", 0.6, false},
		{"cabin_volume: 15.01", 1, false},
		{"readings: {constant_moment: true}", 0.6, true},
	} {
		b := build(t, hullform.Punt(length, beam, 1.2), hullKey+level(length, kg, 0.5, 0.6)+c.text)
		got := rateBoat(t, b, n).Criterion(HeelLoaded)
		moment := c.k * n * PersonKg * 0.8
		heel := wallSided(gm, bm, func(heel float64) float64 {
			if c.constant {
				return moment / total
			}
			return moment / total * math.Cos(heel)
		})
		sin, cos := math.Sincos(heel * math.Pi / 180)
		boattest.Near(t, "moment", *got.Moment, moment, 1e-9)
		boattest.Near(t, "heel with "+c.text, *got.Heel, heel, 1e-5)
		boattest.Near(t, "clearance", *got.Clearance, (1.2-draft)*cos-beam/2*sin, 1e-6)
		if !(*got.Reserve > 0) {
			t.Errorf("reserve is %g", *got.Reserve)
		}
	}
}

func TestAnOpeningOnEitherSideFailsTheHeelTest(t *testing.T) {
	for _, y := range []float64{0.75, -0.75} {
		text := hullKey + level(6, 500, 0.35, 0.4) + fmt.Sprintf("openings: [{name: vent, at: [3, %g, 0.3]}]", y)
		r := rateBoat(t, build(t, hullform.Punt(6, 1.5, 0.85), text), 10)
		wantStatus(t, r, HeelLoaded, Fail)
		i := slices.IndexFunc(r.Conditions, func(c Condition) bool { return c.Criterion == HeelLoaded })
		if worse := r.Conditions[i]; worse.Moment*y >= 0 || worse.Equilibrium.Clearance.Inlet != "vent" {
			t.Errorf("with the vent at y = %g, the worse side is %q", y, worse.Name)
		}
	}
}

func TestFailingTheLightTestRatesNought(t *testing.T) {
	r := rate(t, hullform.Punt(4, 0.66, 0.5), "zone: 3\n"+level(4, 30, 0.2, 0.4))
	if r.Persons != 0 || r.Assessed != 1 || !slices.Contains(r.GovernedBy, HeelLight) {
		t.Errorf("rated %d by %v", r.Persons, r.GovernedBy)
	}
}

func TestAConstantMomentIsWarnedOfWhereItRatesLower(t *testing.T) {
	hull, warned := hullform.Punt(6.5, 1.45, 0.85), 0
	for seat := 0.3; seat < 0.6; seat += 0.03 {
		text := "zone: 3\n" + level(6.5, 520, 0.35, seat)
		r, strict := rate(t, hull, text), rate(t, hull, text+"readings: {constant_moment: true}")
		says := slices.ContainsFunc(r.Warnings, func(w string) bool { return strings.Contains(w, fmt.Sprintf("rated %d, not", strict.Persons)) })
		if says != (strict.Persons < r.Persons) {
			t.Errorf("seats at %.2f: rated %d and %d, with warnings %q", seat, r.Persons, strict.Persons, r.Warnings)
		}
		if says {
			warned++
		}
	}
	if warned == 0 {
		t.Error("no case had a lower rating, so the warning was not tried")
	}
}

func TestSwampingIsRequiredUpTo5Point5Metres(t *testing.T) {
	short := rate(t, exported(hullform.Punt(5.5, 2, 0.9)), level(5.5, 300, 0.3, 0.3)+"free_area: 3\nflotation: []")
	wantRating(t, short, 0, SwampedFloat, SwampedHeel)
	long := rate(t, hullform.Punt(5.501, 2, 0.9), level(5.5, 300, 0.3, 0.3)+"free_area: 3\nflotation: []")
	wantRating(t, long, 4, Area)
	wantStatus(t, long, SwampedFloat, NotApplicable)
}

func TestASwampedBoxByHand(t *testing.T) {
	// Brim-full, 0.48 m³ of foam and 0.01 m³ of battery keep water out. With
	// 5 persons she weighs 160 + 24 + 75 kg, so 0.231 m³ of the water aboard
	// stands above the sea, over 6.4 m².
	r := rate(t, hullform.Punt(4, 1.6, 0.6), "zone: 3\ncrew: {x: 2, z: 0.3}\nfree_area: 3.5\n"+sideFoam(4, 0.65, 0.8, 0.2, 0.6)+
		"masses: [{mass: 160, at: [2, 0, 0.25]}, {mass: 24, at: [2, 0, 0.13], density: 2400}]")
	wantRating(t, r, 5, Area)
	i := slices.IndexFunc(r.Conditions, func(c Condition) bool { return c.Criterion == SwampedFloat })
	boattest.Near(t, "draft", r.Conditions[i].Equilibrium.Draft, 0.6-0.231/6.4, 1e-7)
	boattest.Near(t, "moment", *r.Criterion(SwampedHeel).Moment, 35*0.8, 1e-9)
}

func TestTheSwampedLimitsCanBeChosen(t *testing.T) {
	hull := hullform.Punt(4, 1.6, 0.6)
	text := "zone: 3\nmasses: [{mass: 160, at: [1.6, 0, 0.25]}]\ncrew: {x: 2, z: 0.3}\n" + sideFoam(4, 0.65, 0.8, 0.2, 0.6)
	wantStatus(t, rate(t, hull, text), SwampedFloat, Pass)
	wantRating(t, rate(t, hull, text+"readings: {even_keel_deg: 0.01}"), 0, SwampedFloat)
	wantRating(t, rate(t, hull, text+"readings: {swamped_heel_deg: 0.01}"), 0, SwampedHeel)
}

func TestFlotationWaivesFreeboard(t *testing.T) {
	hull, text := hullform.Punt(6.4, 2.2, 0.54), "zone: 3\n"+level(6.4, 500, 0.3, 0.3)
	// 0.54 − (0.5 + 0.075 n) / 14.08 ≥ 0.448 holds up to n = 10.
	bare := rate(t, hull, text)
	wantRating(t, bare, 10, Freeboard)
	if slices.ContainsFunc(bare.Missing, func(m Missing) bool { return m.Key == "flotation" }) {
		t.Error("flotation is missing, though above 5.5 m it could only raise the rating")
	}
	wantRating(t, rate(t, hull, text+"flotation: []"), 10, Freeboard, SwampedFloat, SwampedHeel)
	foamed := rate(t, hull, text+sideFoam(6.4, 0.9, 1.1, 0.1, 0.54))
	wantRating(t, foamed, 14, Dimensions)
	wantStatus(t, foamed, Freeboard, Waived)
	if bare.Criterion(Freeboard).OrMore || !bare.Criterion(HeelLoaded).OrMore || bare.Criterion(Volume).OrMore {
		t.Error("only a limit at which the search ended is a floor")
	}
}

func TestEachAbsentKeyMakesARatingProvisional(t *testing.T) {
	keys := map[string]string{
		"crew": "crew: {x: 2, z: 0.3}", "seats": "seats: [{width: 1.4}]", "free_area": "free_area: 3.6", "openings": "openings: []",
		"cabin_volume": "cabin_volume: 0", "equipment_volume": "equipment_volume: 0", "transom_cutout": "transom_cutout: none",
		"flotation": sideFoam(4, 0.65, 0.8, 0.2, 0.6), "masses.at": "  at: [2, 0, 0.25]", "hull.units": "  units: m",
	}
	without := func(absent string) *Rating {
		line := func(key string) string {
			if key == absent {
				return ""
			}
			return keys[key] + "\n"
		}
		text := "hull:\n  file: hull.stl\n" + line("hull.units") + "masses:\n- mass: 160\n" + line("masses.at")
		for _, key := range []string{"crew", "seats", "free_area", "openings", "cabin_volume", "equipment_volume", "transom_cutout", "flotation"} {
			text += line(key)
		}
		return rateBoat(t, build(t, hullform.Punt(4, 1.6, 0.6), text), 0)
	}
	if r := without(""); r.Provisional || r.Persons != 3 {
		t.Errorf("a whole boat file is rated %d and lacks %v", r.Persons, r.Missing)
	}
	for key := range keys {
		if r := without(key); !r.Provisional || len(r.Missing) != 1 || r.Missing[0].Key != key {
			t.Errorf("without %s she lacks %v", key, r.Missing)
		}
	}
}

func TestPersonsChangesWhatIsReportedNotTheRating(t *testing.T) {
	b := build(t, punt, hullKey+puntMass+"free_area: 3.5\ncrew: {x: 2.5, z: 0.3}")
	r := rateBoat(t, b, 6)
	wantRating(t, r, 5, Area)
	wantStatus(t, r, Area, Fail)
	boattest.Near(t, "moment", *r.Criterion(HeelLoaded).Moment, 0.6*450*0.7, 1e-9)
}

func TestAClosedSolidFloodsAtHerDeckLineUnlessWatertight(t *testing.T) {
	text := "zone: 3\n" + level(6.4, 500, 0.3, 0.3)
	solid := hullform.Box(6.4, 2.2, 0.54)
	wantRating(t, rate(t, solid, text), 10, Freeboard)
	tight := "hull: {file: hull.stl, units: m, deck: watertight}\n"
	wantRating(t, rateBoat(t, build(t, solid, tight+text), 0), 14, Dimensions)
	wantRating(t, rateBoat(t, build(t, hullform.Punt(6.4, 2.2, 0.54), tight+text), 0), 14, Dimensions)
}

func TestRateCanBeCancelled(t *testing.T) {
	b := build(t, punt, hullKey+puntMass+"crew: {x: 2.5, z: 0.3}")
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Rate(ctx, b, Options{}); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
}

func TestPeopleAreAboveTheDeckOfADeckedBoat(t *testing.T) {
	// The sheer is 0.6 + 0.2 u², which is 0.65 m amidships.
	hull := hullform.Dinghy{Length: 6, Beam: 2, Depth: 0.6, SheerRise: 0.2, Fullness: 3, Stations: 24, Decked: true}.Mesh()
	const decked = "hull: {file: hull.stl, units: m, up: +z, bow: +x, deck: watertight}\n"
	seat := func(z float64) string { return fmt.Sprintf("seats: [{width: 1.8, at: [3, 0, %g]}]\n", z) }
	for text, under := range map[string]float64{
		decked + seat(0.3):                    0.65,
		decked + seat(0.9):                    0.9,
		decked + seat(0.3) + "crew: {x: 1.5}": 0.6125,
		decked + seat(0.3) + "crew: {z: 0.4}": 0.4,
		hullKey + seat(0.3):                   0.3,
	} {
		r := rateBoat(t, build(t, hull, "masses: [{mass: 500, at: [2.6, 0, 0.3]}]\n"+text), 0)
		for _, c := range r.Conditions {
			boattest.Near(t, c.Name+" with "+text, c.TestLoad[0].At.Z, under+0.3, 1e-9)
		}
	}
}

func TestLowerSeatsAreNotAdvisedUnderADeck(t *testing.T) {
	text := "hull: {file: hull.stl, units: m, deck: watertight}\nzone: 3\nmasses: [{mass: 520, at: [3.25, 0, 0.35]}]\nseats: [{width: 9, at: [3.25, 0, 0.4]}]"
	r := rateBoat(t, build(t, hullform.Box(6.5, 1.45, 0.8), text), 0)
	if !slices.Equal(r.GovernedBy, []ID{HeelLoaded}) || len(r.Advice) != 1 || r.Advice[0].Change != LowerGravity {
		t.Errorf("governed by %v, with advice %v", r.GovernedBy, r.Advice)
	}
}

func TestAConstantMomentReachesTheSwampedHeelTest(t *testing.T) {
	hull := hullform.Punt(4, 1.6, 0.6)
	text := "zone: 3\nfree_area: 3.5\n" + level(4, 160, 0.25, 0.3) + sideFoam(4, 0.65, 0.8, 0.2, 0.6)
	strict := rate(t, hull, text+"readings: {constant_moment: true}")
	c := strict.Conditions[slices.IndexFunc(strict.Conditions, func(c Condition) bool { return c.Criterion == SwampedHeel })]
	boattest.Near(t, "the moment applied", math.Abs(c.Load.Moment), 35*0.8, 1e-9)
	boattest.Near(t, "the load's distance from the centreplane", c.Load.Centre().Y, 0, 1e-9)
	boattest.Near(t, "the righting moment", math.Abs(c.Equilibrium.GZ())*c.Equilibrium.Kg, 35*0.8, 1e-4)

	// With the limit between the two readings' heels, only the stricter fails.
	between := (*strict.Criterion(SwampedHeel).Heel + *rate(t, hull, text).Criterion(SwampedHeel).Heel) / 2
	text += fmt.Sprintf("readings: {swamped_heel_deg: %f", between)
	wantRating(t, rate(t, hull, text+", constant_moment: true}"), 4, SwampedHeel)
	wantText(t, strings.Join(rate(t, hull, text+"}").Warnings, "\n"), "rated 4, not 5")
}

func TestAFigureWithCriteriaUnassessedIsAnUpperBound(t *testing.T) {
	const space = "seats: [{width: 9}]\nfree_area: 12\n"
	long := hullform.Punt(6.4, 2.2, 0.54)
	if !rate(t, long, "masses: [{mass: 500}]").UpperBound || !rate(t, punt, space+level(5, 300, 0.3, 0.3)).UpperBound {
		t.Error("a bare mesh, or a short boat of unknown flotation, is not an upper bound")
	}
	if r := rateBoat(t, build(t, long, hullKey+"zone: 3\n"+space+level(6.4, 500, 0.3, 0.3)), 12); !r.Provisional || r.UpperBound {
		t.Errorf("with only %v unknown, she is an upper bound", r.Missing)
	}
}
