package rules

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

// punt is an open box of 5 × 1.8 × 0.6 m, and puntMass floats her level at 1/30 m.
var punt = hullform.Punt(5, 1.8, 0.6)

const puntMass = "zone: 3\nmasses: [{mass: 300, at: [2.5, 0, 0.25]}]\n"

func rateBoat(t testing.TB, b *models.Boat, persons int) *Rating {
	t.Helper()
	r, err := Rate(t.Context(), b, Options{Persons: persons})
	if err != nil {
		t.Fatal(err)
	}
	return r
}

func rate(t testing.TB, hull *mesh.Mesh, text string) *Rating {
	t.Helper()
	return rateBoat(t, build(t, hull, hullKey+text), 0)
}

func wantStatus(t *testing.T, r *Rating, id ID, want Status) {
	t.Helper()
	if c := r.Criterion(id); c.Status != want {
		t.Errorf("%s is %s (%s), want %s", id, c.Status, c.Working, want)
	}
}

func wantRating(t *testing.T, r *Rating, persons int, governedBy ...ID) {
	t.Helper()
	if r.Persons != persons || !slices.Equal(r.GovernedBy, governedBy) {
		t.Errorf("rated %d by %v, want %d by %v", r.Persons, r.GovernedBy, persons, governedBy)
	}
}

// exported rounds a mesh as an STL file does.
func exported(m *mesh.Mesh) *mesh.Mesh {
	return m.Map(func(v r3.Vec) r3.Vec {
		return r3.Vec{X: float64(float32(v.X)), Y: float64(float32(v.Y)), Z: float64(float32(v.Z))}
	})
}

func TestRoundingEdges(t *testing.T) {
	for value, want := range map[float64]int{-3: 0, 0.49: 0, 0.5: 1, 2.5: 3, 3.499: 3, 3.5: 4, 1e300: mostPersons} {
		if got := nearest(value); got != want {
			t.Errorf("nearest(%g) = %d, want %d", value, got, want)
		}
	}
	for n := 1; n <= 60; n++ {
		for _, each := range []float64{seatEach, areaEach} {
			typed := math.Round(float64(n)*each*100) / 100
			if places(typed, each) != n || places(typed-0.0001, each) != n-1 {
				t.Errorf("%g is not exactly %d places of %g", typed, n, each)
			}
		}
	}
}

func TestAHalfGoesUpThoughTheMeshIsRounded(t *testing.T) {
	// 2 × 5 × 1.8 × (0.6 − 150/9000) is 10.5, but float32 makes 1.8 a little less.
	r := rate(t, exported(punt), "masses: [{mass: 150, at: [2.5, 0, 0.2]}]")
	wantRating(t, r, 11, Dimensions)
}

func TestPuntByHand(t *testing.T) {
	r := rate(t, punt, "masses: [{mass: 300, at: [2.5, 0, 0.25]}, {mass: 60, at: [2.5, 0, 0.1], portable: true}]\n"+
		"tanks: [{box: [[2, -0.25, 0], [3, 0.25, 0.2]], density: 800, fill: 0.1}]\n"+
		"equipment_volume: 0.12\nfree_area: 4.9\nseats: [{width: 1.35}, {width: 1.3}, {width: 0.8}]")
	boattest.Near(t, "volume", *r.Criterion(Volume).Value, 2.667*(5.4-0.38-0.12), 1e-9)
	boattest.Near(t, "dimensions", *r.Criterion(Dimensions).Value, 2*5*1.8*(0.6-0.44/9), 1e-7)
	if area := *r.Criterion(Area).Limit; area != 7 {
		t.Errorf("4.9 m² is %d places", area)
	}
	wantRating(t, r, 3+2+1, Seats)
	wantStatus(t, r, Sail, NotApplicable)
	wantStatus(t, r, Freeboard, NotAssessed)
}

func TestStaticWaterlines(t *testing.T) {
	const cutout = "transom_cutout: {sill: 0.42, width: 0.5}\n"
	well := func(y, holeCm2 float64) string {
		return fmt.Sprintf("motor_wells: [{x: [0, 0.5], y: [%g, %g], floor: 0.3, wall_top: 0.55, holes: "+
			"[{at: [0.5, 0, 0.48], area_cm2: 25}, {at: [0.5, 0.1, 0.48], area_cm2: %g}]}]\n", -y, y, holeCm2)
	}
	for _, c := range []struct {
		name, text   string
		kind         SWLKind
		depth, wells float64
	}{
		{"no cut-out", "", SWL1, 0.6, 0},
		{"an opening", "openings: [{at: [1, 0.9, 0.5]}]", SWL1, 0.5, 0},
		{"a cut-out", cutout, SWL3, 0.42, 0},
		{"a well with 45 cm² of holes", cutout + well(0.35, 20), SWL2, 0.55, 0.5 * 0.7 * 0.25},
		{"a well with more holes", cutout + well(0.35, 20.01), SWL2, 0.48, 0.5 * 0.7 * 0.18},
		{"a well as wide as the cut-out", cutout + well(0.25, 1), SWL2, 0.55, 0.5 * 0.5 * 0.25},
		{"a well narrower than the cut-out", cutout + well(0.2, 1), SWL3, 0.42, 0.5 * 0.4 * 0.12},
	} {
		t.Run(c.name, func(t *testing.T) {
			r := rate(t, punt, puntMass+c.text)
			if r.SWL.Kind != c.kind {
				t.Errorf("kind is %s, want %s", r.SWL.Kind, c.kind)
			}
			boattest.Near(t, "depth", r.SWL.Depth, c.depth, 1e-12)
			boattest.Near(t, "volume", r.Volumes.SWL, 9*c.depth, 1e-12)
			boattest.Near(t, "well", r.Volumes.MotorWell, c.wells, 1e-12)
		})
	}
}

func TestSWLIsParallelToTheDeckLinesEnds(t *testing.T) {
	// The sheer is 0.6 + 0.2 u², which lies 0.05 m under its chord amidships.
	dinghy := hullform.Dinghy{Length: 4, Beam: 1.6, Depth: 0.6, SheerRise: 0.2, Fullness: 3, Stations: 24}
	r := rate(t, dinghy.Mesh(), "masses: [{mass: 150}]")
	boattest.Near(t, "slope", r.SWL.Slope.Radians(), math.Atan2(0.2, 4), 1e-12)
	boattest.Near(t, "depth", r.SWL.Depth, 0.65, 1e-12)
	boattest.Near(t, "x of the point", r.SWL.Point.X, 2, 1e-12)
	boattest.Near(t, "the light waterline's tilt from SWL", r3.Norm(r3.Sub(r.Light.Normal, r.SWL.Plane.Normal)), 0, 1e-12)
}

func TestSailFormulasChangeOver(t *testing.T) {
	for _, c := range []struct{ length, beam, want float64 }{
		{7.6, 2, 0.714 * 7.6},
		{float64(float32(7.6)) * (1 + 1e-7), 2, 0.714 * 7.6},
		{7.61, 2, 0.2 * (7.61*2 + 10)},     // both apply, and the second is less
		{7.6, 2.24, 0.2 * (7.6*2.24 + 10)}, // just over 17 m²: the same
		{7.6, 17 / 7.6, 0.714 * 7.6},
		{7, 2.8, 0.714 * 7}, // both apply, and the first is less
		{7.7, 3, 0.2 * (7.7*3 + 10)},
		{7.6, 3, 0.714 * 7.6},
	} {
		got, _ := sailFormula(c.length, c.beam)
		boattest.Near(t, fmt.Sprintf("%g × %g", c.length, c.beam), got, c.want, 1e-5)
	}
}

func TestASailingBoatNeedsNoMassOrSeats(t *testing.T) {
	r := rate(t, punt, "propulsion: sail")
	wantRating(t, r, 4, Sail)
	wantStatus(t, r, Volume, NotApplicable)
	wantStatus(t, r, Seats, NotApplicable)
	wantRating(t, rate(t, punt, "propulsion: sail\ndeclared_limits: {strength: 5, sail_handling: 3}"), 3, Declared)
	wantRating(t, rate(t, punt, "propulsion: sail\nseats: [{width: 1}]"), 2, Seats)
}

func TestOnlyAMultihullIsUnusual(t *testing.T) {
	twin := "hull: {file: hull.stl, units: m, up: +z, bow: +x, twin: 2}\n" + puntMass
	r := rateBoat(t, build(t, hullform.Box(5, 0.5, 0.6), twin), 0)
	wantStatus(t, r, Dimensions, NotApplicable)
	boattest.Near(t, "B", r.Beam, 2.5, 1e-12)
	if r.Form != models.FormUnusual || rate(t, punt, puntMass).Form != models.FormConventional {
		t.Error("a twin hull must be unusual, and a punt conventional")
	}
}

func TestRefusals(t *testing.T) {
	for _, c := range []struct {
		hull       *mesh.Mesh
		text, says string
	}{
		{hullform.Punt(15.001, 3, 1), hullKey + puntMass, "L is 15.001 m"},
		{punt, hullKey, "mass"},
		{hullform.Punt(14, 5, 2), "hull: {file: hull.stl}\n" + puntMass, "4.27 m if drawn in feet"},
	} {
		_, err := Rate(t.Context(), build(t, c.hull, c.text), Options{})
		if err == nil || !strings.Contains(err.Error(), c.says) || !strings.Contains(err.Error(), "boat.yaml") {
			t.Errorf("got %v, want an error that names the file and says %q", err, c.says)
		}
	}
	if r := rate(t, hullform.Punt(15, 3, 1), puntMass); r.Persons == 0 {
		t.Error("a boat of exactly 15 m was rated 0")
	}
}

func TestABoatTooHeavyToFloatIsRatedNought(t *testing.T) {
	r := rate(t, punt, "masses: [{mass: 9000, at: [2.5, 0, 0.2]}]\ncrew: {x: 2.5, z: 0.3}")
	wantRating(t, r, 0, Volume, Dimensions, Freeboard, HeelLight, HeelLoaded)
}

func TestASailingBoatThatCannotFloatIsWarnedOf(t *testing.T) {
	for text, says := range map[string]string{
		"masses: [{mass: 9000}]": "does not float",
		"masses: [{mass: 900}]\nopenings: [{name: drain, at: [0, 0, 0.05]}]": "water enters at the drain",
	} {
		if r := rate(t, punt, "propulsion: sail\n"+text); len(r.Warnings) != 1 || !strings.Contains(r.Warnings[0], says) {
			t.Errorf("%s gave %q", text, r.Warnings)
		}
	}
}

func TestPortableGearAloneIsNotHerMass(t *testing.T) {
	r := rate(t, punt, "masses: [{mass: 300, at: [2.5, 0, 0.25], portable: true}]")
	if !slices.ContainsFunc(r.Missing, func(m Missing) bool { return m.Key == "masses" }) {
		t.Errorf("masses is not among %v", r.Missing)
	}
}

func TestADraftIsNeverNegative(t *testing.T) {
	// She sits on her stern, with the middle of her bottom in the air.
	r := rate(t, punt, "masses: [{mass: 300, at: [0.5, 0, 0.1]}]")
	if height := midHeight(r.Boat, *r.Light); height >= 0 {
		t.Fatalf("the light waterline is at %g m", height)
	}
	boattest.Near(t, "dimensions", *r.Criterion(Dimensions).Value, 2*5*1.8*0.6, 1e-9)
}
