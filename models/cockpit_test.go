package models_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/internal/hullform/carve"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// hollowed returns a block 10 m by 4 m by 2 m, with boxes cut from it.
func hollowed(cuts ...r3.Box) *mesh.Mesh {
	solid := new(carve.Solid).Add(carve.Box(r3.Vec{Y: -2}, r3.Vec{X: 10, Y: 2, Z: 2}))
	for _, cut := range cuts {
		solid.Cut(carve.Box(cut.Min, cut.Max))
	}
	return solid.Mesh(rand.New(rand.NewPCG(1, 1)))
}

var (
	midRecess = r3.NewBox(3, -1, 0.8, 7, 1, 3)
	sidePipe  = r3.NewBox(4.95, 0, 0.8, 5.05, 3, 0.88)
	hairPipe  = r3.NewBox(4.99, 0, 0.8, 5.01, 3, 0.82)
	foreCabin = r3.NewBox(7.3, -1.5, 0.3, 9.5, 1.5, 1.8)
	cabinDoor = r3.NewBox(6.9, -0.3, 1.1, 7.4, 0.3, 1.7)
)

const midCockpit = "cockpits: [{name: well, box: [[3, -1, 0.8], [7, 1, 2]], drains: [{at: [5, 2, 0.8]}]}]\n"

func codesOf(b *models.Boat) (codes []string) {
	for _, d := range b.Diagnostics {
		codes = append(codes, string(d.Code))
	}
	return codes
}

func TestCockpitIsTheSameHoweverMuchOfItIsDrawn(t *testing.T) {
	for name, hull := range map[string]*mesh.Mesh{
		"not drawn": hollowed(), "recess": hollowed(midRecess), "recess and drain": hollowed(midRecess, sidePipe), "narrow drain": hollowed(midRecess, hairPipe),
	} {
		t.Run(name, func(t *testing.T) {
			b := build(t, hull, decked+midCockpit+"masses: [{mass: 40 t, at: [5, 0, 0.6]}]")
			if len(b.Inlets)+len(b.Warnings) > 0 {
				t.Errorf("inlets %v, warnings %q", b.Inlets, b.Warnings)
			}
			// 40 m³ = 40 T − 8 (T − 0.8). A drawn pipe may be left to the sea.
			s := b.Study(models.Condition{})
			boattest.Near(t, "sole", solved(s.Cockpits(t.Context()))(t)[0].Height, 0.8-1.05, 1e-3)
			swl, volumes := rules.StaticWaterline(b)
			boattest.Near(t, "SWL", swl.Point.Z, 2, 1e-9)
			boattest.Near(t, "volume under SWL", volumes.SWL-volumes.MotorWell, 80-9.6, 0.01)
		})
	}
}

func TestCockpitOpenAtTheTransomLeavesSWLAlone(t *testing.T) {
	b := build(t, hollowed(r3.NewBox(-1, -1.6, 0.8, 4, 1.6, 3)), boattest.Hull+"cockpits: [{box: [[0, -1.6, 0.8], [4, 1.6, 2]]}]")
	swl, volumes := rules.StaticWaterline(b)
	boattest.Near(t, "SWL", swl.Point.Z, 2, 1e-9)
	boattest.Near(t, "volume under SWL", volumes.SWL-volumes.MotorWell, 80-4*3.2*1.2, 1e-6)
	if len(b.Warnings) > 0 {
		t.Error(b.Warnings)
	}
}

func TestOverlappingCockpitsAndWellsAreLostOnce(t *testing.T) {
	_, volumes := rules.StaticWaterline(lighter(t, `motor_wells: [{x: [0, 1], y: [-1, 1], floor: 1, wall_top: 2}]
cockpits: [{box: [[0, -1, 1], [3, 1, 2]]}, {box: [[2, -1, 1], [4, 1, 2]]}]`))
	boattest.Near(t, "wells", volumes.MotorWell, 8, 1e-9)
}

func TestCockpitHidesNoWayIn(t *testing.T) {
	facing := r3.NewBox(7, -0.3, 1.1, 7.4, 0.3, 1.7)
	for name, c := range map[string]struct {
		hull    *mesh.Mesh
		cockpit string
		z       float64
	}{
		"a door to the cabin":       {hollowed(midRecess, sidePipe, foreCabin, cabinDoor), midCockpit, 1.1},
		"a hatch in the sole":       {hollowed(midRecess, r3.NewBox(4, -1.5, 0.2, 6, 1.5, 0.6), r3.NewBox(4.5, -0.3, 0.5, 5, 0.3, 1)), midCockpit, 0.8},
		"a recess beyond the box":   {hollowed(r3.NewBox(3, -1, 0.8, 9, 1, 3), sidePipe), midCockpit, 0.8},
		"a hole to another room":    {hollowed(midRecess, foreCabin, r3.NewBox(8, 1, 1, 8.2, 3, 1.2)), midCockpit, 1},
		"a door from an open stern": {hollowed(r3.NewBox(-1, -1, 0.8, 7, 1, 3), foreCabin, facing), "cockpits: [{box: [[0, -1, 0.8], [7.1, 1, 2]]}]", 1.1},
	} {
		swl, _ := rules.StaticWaterline(build(t, c.hull, decked+c.cockpit))
		boattest.Near(t, name, swl.Point.Z, c.z, 1e-3)
	}
}

func TestAStatedDrainHidesNoLargerHole(t *testing.T) {
	const cockpit = "cockpits: [{box: [[3, -2, 0.8], [7, 2, 2]], drains: [{at: [6.8, 2, 0.8]}]}]"
	for name, c := range map[string]struct {
		hole r3.Box
		z    float64
	}{
		"a freeing port":        {r3.NewBox(6, 1.9, 0.8, 6.9, 2.1, 1), 2},
		"down past the sole":    {r3.NewBox(6.6, 1.9, 0.4, 6.9, 2.1, 0.85), 0.4},
		"on beyond the cockpit": {r3.NewBox(6.5, 1.9, 0.8, 9, 2.1, 1), 0.8},
	} {
		swl, _ := rules.StaticWaterline(build(t, hollowed(r3.NewBox(0.05, -1.95, 0.05, 9.95, 1.95, 1.95), c.hole), decked+cockpit))
		boattest.Near(t, name, swl.Point.Z, c.z, 1e-3)
	}
}

func TestNamingTheRecessAsClosedSettlesItsDoor(t *testing.T) {
	hull := hollowed(midRecess, foreCabin, cabinDoor)
	if b := build(t, hull, decked+midCockpit); !slices.Contains(codesOf(b), "cockpit_leads_on") {
		t.Error(b.Warnings)
	}
	b := build(t, hull, decked+midCockpit+"closed_openings: [{at: [5, 0, 2]}]")
	if _, volumes := rules.StaticWaterline(b); len(b.Inlets)+len(b.Warnings) > 0 || volumes.MotorWell < 9.599 {
		t.Errorf("inlets %v, warnings %q, %g m³", b.Inlets, b.Warnings, volumes.MotorWell)
	}
}

func TestBoxOverAnOpenShell(t *testing.T) {
	punt := hullform.Punt(10, 4, 2)
	whole := build(t, punt, boattest.Hull+"cockpits: [{box: [[0, -2, 0.8], [10, 2, 2]], drains: [{at: [0, 0, 0.8]}]}]")
	if len(whole.Inlets) != 1 || !slices.Equal(codesOf(whole), []string{"cockpit_undrawn"}) {
		t.Errorf("inlets %v, warnings %q", whole.Inlets, whole.Warnings)
	}
	swl, _ := rules.StaticWaterline(build(t, punt, boattest.Hull+"cockpits: [{box: [[0, -2, 0.8], [4, 2, 1.5]]}]"))
	boattest.Near(t, "SWL at the top of its wall", swl.Point.Z, 1.5, 1e-9)
}

func TestDrawnDrainNamesTheKey(t *testing.T) {
	b := build(t, hollowed(midRecess, sidePipe), decked)
	if len(b.Warnings) != 1 || !strings.Contains(b.Warnings[0], "cockpits: [{box: [[3, -1, 0.8], [7, 1, 2]]}]") {
		t.Error(b.Warnings)
	}
	if b := build(t, hollowed(midRecess, r3.NewBox(4.9, 0, 1.5, 5.1, 3, 1.6)), decked); len(b.Warnings) > 0 {
		t.Errorf("a hole high in the side: %q", b.Warnings)
	}
}

func TestSwampedCockpitHoldsWaterUpToItsDrain(t *testing.T) {
	for drain, water := range map[string]float64{"0.8": 0, "1.3": 4} {
		b := build(t, hollowed(midRecess), decked+`masses: [{mass: 10 t, at: [5, 0, 0.5]}]
flotation: [{box: [[0, -2, 0], [10, 2, 2]]}]
cockpits: [{box: [[3, -1, 0.8], [7, 1, 2]], drains: [{at: [5, 0, `+drain+"]}]}]")
		e := solved(b.Study(models.Condition{Swamped: true}).Equilibrium(t.Context()))(t)
		boattest.Near(t, "draft with the drain at "+drain, e.Draft, (10+water)/40, 1e-7)
	}
}

func TestSelfBailerWithFoamUnderHerSoleIsRated(t *testing.T) {
	const (
		boat = boattest.Hull + `zone: 3
masses: [{mass: 250, at: [2, 0, 0.25]}]
seats: [{width: 1.4, at: [2, 0, 0.45]}, {width: 1.4, at: [2, 0, 0.45]}]
flotation: [{box: [[0, -1, 0], [4, 1, 0.25]]}]
`
		cockpit = "cockpits: [{box: [[0.05, -0.85, 0.25], [3.95, 0.85, 0.7]], drains: [{at: [0, 0.7, 0.25], pair: true}]}]"
	)
	drawn := new(carve.Solid).Add(carve.Box(r3.Vec{Y: -0.9}, r3.Vec{X: 4, Y: 0.9, Z: 0.7})).
		Cut(carve.Box(r3.Vec{X: 0.05, Y: -0.85, Z: 0.25}, r3.Vec{X: 3.95, Y: 0.85, Z: 1})).
		Cut(carve.Box(r3.Vec{X: -1, Y: 0.65, Z: 0.25}, r3.Vec{X: 1, Y: 0.75, Z: 0.3})).Mesh(rand.New(rand.NewPCG(1, 1)))
	for name, hull := range map[string]*mesh.Mesh{"drawn": drawn, "a shell": hullform.Punt(4, 1.8, 0.7), "a solid": hullform.Box(4, 1.8, 0.7)} {
		b := build(t, hull, boat+cockpit)
		e := solved(b.AssumeOpen().Study(models.Condition{Swamped: true}).Equilibrium(t.Context()))(t)
		boattest.Near(t, name+": swamped draft", e.Draft, 0.25/7.2, 1e-4)
		if r := solved(rules.Rate(t.Context(), b, rules.Options{}))(t); r.Persons < 3 || e.State != hydro.Afloat {
			t.Errorf("%s: %d persons by %v, and %s when swamped", name, r.Persons, r.GovernedBy, e.State)
		}
	}
}

func TestCockpitTakesNoDrainOfARecessThatIsAlike(t *testing.T) {
	hull := hollowed(r3.NewBox(1, -1, 0.8, 3, 1, 3), r3.NewBox(1.95, 0, 0.8, 2.05, 3, 0.88), r3.NewBox(6, -1, 0.8, 8, 1, 3), r3.NewBox(6.95, 0, 0.8, 7.05, 3, 0.88))
	swl, _ := rules.StaticWaterline(build(t, hull, decked+"cockpits: [{box: [[1, -1, 0.8], [3, 1, 2]]}]"))
	boattest.Near(t, "z of SWL", swl.Point.Z, 0.8, 1e-9)
	boattest.Near(t, "its x", swl.Point.X, 7, 0.06)
}

func TestFlotationCountsInACockpitOnlyIfItStandsThere(t *testing.T) {
	const boat = decked + midCockpit + "masses: [{mass: 34 t, at: [5, 0, 0.3]}]\nflotation: [{box: [[0, -2, 0], [10, 2, 0.8]]}, "
	for _, c := range []struct {
		name, box string
		draft     float64
		warnings  []string
	}{
		// The foam under the sole bears 32 t, and the other 2 t sink her by 2 m³ over the waterplane that is left.
		{"a bench", "[[3, -1, 0.8], [7, 1, 1.8]], share: 0.5", 0.8 + 2.0/4, nil},
		{"the walls", "[[3, -2, 0.8], [7, 2, 1.8]]", 0.8 + 2.0/8, []string{"flotation_in_cockpit"}},
	} {
		b := build(t, hollowed(), boat+"{box: "+c.box+"}]")
		boattest.Near(t, c.name, solved(b.Study(models.Condition{Swamped: true}).Equilibrium(t.Context()))(t).Draft, c.draft, 1e-7)
		if !slices.Equal(codesOf(b), c.warnings) {
			t.Errorf("%s: %q", c.name, b.Warnings)
		}
	}
}
