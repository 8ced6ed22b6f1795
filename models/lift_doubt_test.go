package models_test

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/models"
)

// doubtKeys returns each doubt's code and the key that settles it.
func doubtKeys(b *models.Boat) string {
	var list []string
	for _, a := range b.Ambiguities {
		list = append(list, fmt.Sprint(a.Code, " ", a.Settings[0].Key))
	}
	return strings.Join(list, "; ")
}

// readOtherwise returns the other reading of a boat's first doubt, in which none is left.
func readOtherwise(t *testing.T, b *models.Boat) *models.Boat {
	t.Helper()
	if len(b.Ambiguities) == 0 {
		t.Fatal("no doubt")
	}
	other, err := b.Ambiguities[0].Other(t.Context())
	if err != nil || len(other.Ambiguities) > 0 {
		t.Fatalf("the other reading is still in doubt, or %v", err)
	}
	return other
}

// keptOut returns what a swamped boat's materials and regions displace, in m³.
func keptOut(t *testing.T, b *models.Boat) float64 {
	t.Helper()
	s, err := b.Swamp(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	volume := s.MaterialVolume
	for _, r := range s.Regions {
		volume += r.Volume
	}
	return volume
}

func dinghyWith(t *testing.T, text string) *models.Boat {
	t.Helper()
	return build(t, hullform.Punt(4, 1.6, 0.6), boattest.Hull+text)
}

const (
	sideFoam     = "flotation: [{box: [[0, 0.7, 0.2], [4, 0.8, 0.6]], pair: true}]\n" // 0.32 m³
	perCubicFoot = 16.018463
)

func TestWhichDensitiesAreDoubted(t *testing.T) {
	const hull, unit, twice = "{mass: 80, at: [2, 0, 0.2]}, ", "density_unit masses[1].density_confirmed", "foam_twice masses[1].density_confirmed"
	for _, c := range []struct{ mass, flotation, want string }{
		{"mass: 10, shell: true, density: 249", "", unit},
		{"mass: 10, shell: true, density: 250", "", ""},
		{"mass: 10, shell: true, density: 168 lb/ft3", "", ""},
		{"mass: 10, shell: true, density: 11.3 t/m3", "", ""},
		{"mass: 10, shell: true, density: 168, density_confirmed: true", "", ""},
		{"mass: 10, shell: true, density: 80, name: foam core", "", ""},
		{"mass: 21, density: 80, name: foam sandwich", "", unit},
		{"mass: 21, density: 168", "", unit},
		{"mass: 19, density: 168", "", ""},
		{"mass: 11, density: 168, pair: true", "", unit},
		{"mass: 10, density: 168, role: outboard", "", unit},
		{"mass: 10, density: 490, name: steel keel", "", unit},
		{"mass: 10, density: 1000, name: steel keel", "", ""},
		{"mass: 90, density: 490, name: plywood", "", ""},
		{"mass: 8, density: 32", "flotation: []", ""},
		{"mass: 8, density: 249", sideFoam, twice},
		{"mass: 8, density: 250", sideFoam, ""},
		{"mass: 8, density: 32, density_confirmed: true", sideFoam, ""},
		{"mass: 8, density: 32", strings.Replace(sideFoam, "pair", "kind: air, pair", 1), ""},
		{"mass: 8, density: 32", "flotation: [{box: [[1, -0.5, 0], [3, 0.5, 0.5]]}]", ""}, // it lies in the region
	} {
		b := dinghyWith(t, "masses: ["+hull+"{at: [2, 0.1, 0.3], "+c.mass+"}]\n"+c.flotation)
		if got := doubtKeys(b); got != c.want {
			t.Errorf("%s, %s: doubts %q, want %q", c.mass, c.flotation, got, c.want)
		}
	}
}

func TestFoamListedTwiceLiftsOnceInTheOtherReading(t *testing.T) {
	const hull, foam = "masses: [{mass: 150, at: [2, 0, 0.2]}", "{mass: 8, at: [2, 0, 0.3], density: 32}"
	own := dinghyWith(t, sideFoam+hull+", "+foam+"]")
	loaded, err := dinghyWith(t, sideFoam+hull+"]\nconditions: [{name: out, masses: ["+foam+"]}]").ForRating("out")
	if err != nil {
		t.Fatal(err)
	}
	for _, b := range []*models.Boat{own, loaded} {
		boattest.Near(t, "the other reading", keptOut(t, readOtherwise(t, b)), 0.32, 1e-6)
		boattest.Near(t, "as written", keptOut(t, b), 0.57, 1e-6)
	}
}

func TestABareDensityIsReadInItsLikelyUnit(t *testing.T) {
	for density, want := range map[float64]struct {
		unit string
		size float64
	}{168: {"168 lb/ft3", perCubicFoot}, 16: {"16 lb/ft3", perCubicFoot}, 15: {"15 t/m3", 1000}} {
		b := dinghyWith(t, fmt.Sprintf("flotation: []\nmasses: [{mass: 150, at: [2, 0, 0.2], shell: true, density: %g}]", density))
		boattest.Near(t, want.unit, keptOut(t, readOtherwise(t, b)), 150/density/want.size, 1e-6)
		if !strings.Contains(b.Ambiguities[0].Text, want.unit) {
			t.Error(b.Ambiguities[0].Text)
		}
	}
	plated := dinghyWith(t, "masses: [{surface: hull, thickness: 3 mm, density: 168}]")
	boattest.Near(t, "the plating's mass", readOtherwise(t, plated).Masses[0].Kg, perCubicFoot*plated.Masses[0].Kg, 1e-3)
}

func TestWhichFlotationIsAmongPeople(t *testing.T) {
	const (
		seat = "seats: [{width: 1.5, at: [2, 0, 0.3]}]"
		crew = "crew: {x: 2, z: 0.3}"
		area = "passenger_areas: [{x: [1, 3], y: [-0.7, 0.7], floor: 0.1}]"
	)
	for _, c := range []struct {
		people, region string
		doubted        bool
	}{
		{seat, "box: [[0, -1, 0], [4, 1, 0.36]]", true},
		{seat, "box: [[0, -1, 0], [4, 1, 0.35]]", false},
		{seat, "box: [[0, -1, 0], [4, 1, 0.6]], share: 0.51", true},
		{seat, "box: [[0, -1, 0], [4, 1, 0.6]], share: 0.49", false},
		{seat, "box: [[0, -1, 0], [4, 1, 0.6]], confirmed: true", false},
		{seat, "box: [[0, -1, 0], [4, 1, 0.6]], sealed: true", false},
		{seat, "box: [[0, 0, 0], [4, 1, 0.6]], pair: true", true},
		{crew, "box: [[1.74, -1, 0], [2.26, 1, 0.6]]", true},
		{crew, "box: [[1.76, -1, 0], [2.24, 1, 0.6]]", false},
		{area, "box: [[0, -1, 0], [2.02, 1, 0.3]]", true},
		{area, "box: [[0, -1, 0], [1.98, 1, 0.3]]", false},
		{area, "box: [[0, -1, 0], [4, 1, 0.1]]", false},
	} {
		b := dinghyWith(t, c.people+"\nflotation: [{"+c.region+"}]")
		if got := doubtKeys(b); (got == "flotation_among_people flotation[0].confirmed") != c.doubted || (got != "") != c.doubted {
			t.Errorf("%s, %s: doubts %q", c.people, c.region, got)
		}
	}
}

func TestOneFalseFloatDoesNotHideAnother(t *testing.T) {
	b := dinghyWith(t, `masses: [{mass: 150, at: [0.2, 0, 0.3], density: 168}, {name: foam, mass: 3, at: [2, 0, 0.1], density: 30}]
flotation: [{box: [[3.5, -0.5, 0], [4, 0.5, 0.2]]}]`)
	if len(b.Ambiguities) != 2 {
		t.Fatal(doubtKeys(b))
	}
	boattest.Near(t, "kept out", keptOut(t, readOtherwise(t, b)), 0.1+150/(168*perCubicFoot), 1e-6)
}

func TestClosingARecessThatHoldsPeople(t *testing.T) {
	const closed, doubt = "closed_openings: [{at: [5, 0, 2]}]\n", "cockpit_closed closed_openings[0].confirmed"
	const crew = "crew: {x: 5, z: 1.5}\n"
	recess := func(length float64) r3.Box { return r3.NewBox(5-length/2, -0.5, 1, 5+length/2, 0.5, 3) }
	for _, c := range []struct {
		length     float64
		text, want string
	}{
		{2, closed, ""},
		{1.02, closed + crew, doubt},
		{0.98, closed + crew, ""},
		{2, closed + "seats: [{width: 1, at: [5, 0, 2.39]}]", doubt},
		{2, closed + "seats: [{width: 1, at: [5, 0, 2.41]}]", ""},
		{2, closed + "seats: [{width: 1, at: [6.29, 0, 2]}]", doubt},
		{2, closed + "seats: [{width: 1, at: [6.31, 0, 2]}]", ""},
		{2, closed + "passenger_areas: [{x: [4, 6], y: [-0.5, 0.5], floor: 1}]", doubt},
		{2, closed + "passenger_areas: [{x: [4, 6], y: [-0.5, 0.5], floor: 2}]", ""},
		{2, crew + "closed_openings: [{at: [5, 0, 2]}, {at: [4.5, 0, 2], confirmed: true}]", ""},
		{2, closed + crew + "cockpits: [{box: [[4, -0.5, 1], [5.62, 0.5, 2]], drains: [{at: [4, 0, 1]}]}]", ""},
		{2, closed + crew + "cockpits: [{box: [[4, -0.5, 1], [5.58, 0.5, 2]], drains: [{at: [4, 0, 1]}]}]", doubt},
	} {
		if got := doubtKeys(build(t, hollowed(recess(c.length)), decked+c.text)); got != c.want {
			t.Errorf("%g m, %s: doubts %q, want %q", c.length, c.text, got, c.want)
		}
	}
	b := build(t, hollowed(recess(2)), decked+crew+"closed_openings: [{at: [5, 0, 2]}, {at: [4.5, 0, 1]}]")
	hasRim := func(b *models.Boat) bool {
		return slices.ContainsFunc(b.Inlets, func(in models.Inlet) bool { return in.Kind == models.InletRim })
	}
	if hasRim(b) || !hasRim(readOtherwise(t, b)) {
		t.Error("only the other reading should have a rim")
	}
}
