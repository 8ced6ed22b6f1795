package models_test

import (
	"fmt"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

func swamp(t *testing.T, meshes boattest.Meshes, text string) *models.Swamped {
	t.Helper()
	s, err := buildOn(t, meshes, describe(t, text)).Swamp(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return s
}

// totalLift returns what the lifts displace when all are under water.
func totalLift(s *models.Swamped) float64 {
	lifts := s.Outside
	for _, c := range s.Compartments {
		lifts = append(lifts, c.Lifts...)
	}
	var volume float64
	for _, lift := range lifts {
		if lift.Body != nil {
			volume += lift.Scale * lift.Body.Volume()
		} else {
			volume += lift.Scale * lift.Skin.Area()
		}
	}
	return volume
}

func TestManyOverlappingBoxesCountTheirUnionInFewFaces(t *testing.T) {
	const n = 60
	text, want := boattest.Hull+"flotation:\n", 0.0
	for i := range n {
		// Each is longer and lower than the last, so the union is a stair.
		length, height := 1+0.05*float64(i), 0.5-0.005*float64(i)
		text += fmt.Sprintf("- {box: [[0.5, -0.4, 0.1], [%g, 0.4, %g]]}\n", length, height)
		want += 0.05 * 0.8 * (height - 0.1)
	}
	want += 0.45 * 0.8 * 0.4 // the first step is 0.5 m long
	s := swamp(t, boattest.Meshes{"hull.stl": punt}, text)
	boattest.Near(t, "lift", totalLift(s), want, 1e-9)
	if faces := len(s.Compartments[0].Lifts[n-1].Body.Mesh().Faces); faces > 2000 {
		t.Errorf("the last step has %d faces", faces)
	}
}

// A tank drawn in CAD shares the hull's skin, and a well starts in the plane of its transom.
func TestAMeshThatSharesTheSkinLiftsAsABoxDoes(t *testing.T) {
	_, skiff, err := models.Sample("skiff")
	if err != nil {
		t.Fatal(err)
	}
	const boat = boattest.Hull + "motor_wells: [{x: [0, 0.49], y: [-0.33, 0.33], floor: 0.3, wall_top: 0.46}]\n" +
		"flotation:\n- {box: [[0, 0.35, 0], [0.5, 1, 0.5]], share: 0.5}\n"
	meshes := boattest.Meshes{"hull.stl": skiff}
	want := totalLift(swamp(t, meshes, boat+"- {box: [[-0.1, -1, -0.1], [4.7, 1, 1]]}"))
	for n := 1; n <= 3; n++ {
		boattest.Near(t, "lift", totalLift(swamp(t, meshes, boat+strings.Repeat("- {file: hull.stl}\n", n))), want, 1e-8)
	}
}

func TestWhatLiftsASwampedPunt(t *testing.T) {
	const (
		bow  = "{box: [[4, -1, -0.1], [5.5, 1, 0.7]]}" // 1.08 m³ of it is in the hull
		skin = 9 + 2*3 + 2*1.08
	)
	// The wedge is 0.16 m² in section, and runs from x = 3 to 5.
	wedge := hullform.Prism(mesh.Polyline{{Y: -0.4}, {Y: 0.4}, {Z: 0.4}}, 2).Translate(r3.Vec{X: 3})
	meshes := boattest.Meshes{"hull.stl": punt, "wedge.stl": wedge, "inside-out.stl": wedge.Flip()}
	for _, c := range []struct {
		name, text string
		want       float64
	}{
		{"nothing", "flotation: []", 0},
		{"a box, cut to the hull", "flotation: [" + bow + "]", 1.08},
		{"the same box twice", "flotation: [" + bow + ", " + bow + "]", 1.08},
		{"an overlap, at the lesser share", "flotation: [" + bow + ", {box: [[3, -1, 0], [4.5, 1, 1]], share: 0.5}]", 0.54 + 0.5*1.62},
		{"a mesh", "flotation: [{file: inside-out.stl}]", 0.32},
		{"the same mesh many times", "flotation: [" + strings.Repeat("{file: wedge.stl}, ", 30) + "]", 0.32},
		{"a mesh, then a box over it", "flotation: [{file: wedge.stl}, " + bow + "]", 1.08 + 0.16},
		{"a box, then a mesh through it", "flotation: [" + bow + ", {file: wedge.stl}]", 1.08 + 0.16},
		{"a tank in the foam", "flotation: [" + bow + "]\ntanks: [{box: [[3.5, 0, 0], [4.5, 0.5, 0.2]], density: 740}]", 1.08 + 0.05},
		{"foam in a motor well", "flotation: [{box: [[0, -1, 0], [1, 1, 1]]}]\nmotor_wells: [{x: [0, 0.5], y: [-0.3, 0.3], floor: 0.2, wall_top: 0.5}]", 1.08 - 0.12},
		{"a sealed box with no closed body", "flotation: [{box: [[4, -1, 0], [5, 1, 1]], sealed: true}]", 0},
		{"materials", "flotation: []\nmasses: [{mass: 50, at: [0, 0, 0.6], density: 2500}, {mass: 99, at: [2, 0, 0.3]}]", 0.02},
		{"material in the foam", "flotation: [" + bow + "]\nmasses: [{mass: 50, at: [4.5, 0, 0.3], density: 2500}]", 1.08},
		{"a shell", "flotation: []\nmasses: [{mass: 150, at: [2, 0, 0.3], density: 1500, shell: true}]", 0.1},
		{"a shell, less what lies in the foam", "flotation: [" + bow + "]\nmasses: [{mass: 150, at: [2, 0, 0.3], density: 1500, shell: true}]",
			1.08 + 0.1*(skin-1.8-1.2-1.08)/skin},
	} {
		t.Run(c.name, func(t *testing.T) {
			s := swamp(t, meshes, boattest.Hull+c.text)
			printed := s.MaterialVolume
			for _, r := range s.Regions {
				printed += r.Volume
			}
			boattest.Near(t, "lift", totalLift(s), c.want, 1e-6)
			boattest.Near(t, "the volumes reported", printed, c.want, 1e-6)
		})
	}
}

func TestEachHullIsSwampedToItsOwnRim(t *testing.T) {
	s := swamp(t, boattest.Meshes{"hull.stl": hullform.Punt(6, 0.6, 0.7)},
		"hull: {file: hull.stl, units: m, twin: 2}\nflotation: [{box: [[0, -2, 0], [1, 2, 1]]}]")
	if len(s.Compartments) != 2 {
		t.Fatalf("%d compartments", len(s.Compartments))
	}
	for i, c := range s.Compartments {
		y := float64(2*i - 1)
		boattest.Near(t, "foam", c.Lifts[0].Body.Volume(), 0.42, 1e-9)
		for _, p := range c.Rim {
			boattest.Near(t, "y of the rim", p.Y, y, 0.3+1e-9)
		}
		if len(c.Rim) < 4 {
			t.Errorf("hull %d has %d rim points", i, len(c.Rim))
		}
	}
}

func TestUnknownFlotationIsNotNone(t *testing.T) {
	if _, err := build(t, punt, boattest.Hull).Swamp(t.Context()); err == nil {
		t.Error("a boat with no flotation key was swamped")
	}
}

func TestADrawnWellWallHoldsIfItIsLower(t *testing.T) {
	for _, drawn := range []float64{0.5, 0.58} {
		wall := mesh.Box(r3.Box{Min: r3.Vec{X: 0.5, Y: -0.9}, Max: r3.Vec{X: 0.52, Y: 0.9, Z: drawn}})
		b := build(t, mesh.Join(punt, wall), boattest.Hull+
			"transom_cutout: {sill: 0.4, width: 0.5}\nmotor_wells: [{x: [0, 0.5], y: [-0.9, 0.9], floor: 0.2, wall_top: 0.55}]")
		lowest, _ := b.Vessel.Clearance(mesh.Plane{Normal: r3.Vec{Z: 1}})
		boattest.Near(t, "flood height", lowest.Height, min(drawn, 0.55), 1e-9)
	}
}

func TestAWatertightDeckDoesNotCloseAHalfDeckedBoatsCockpit(t *testing.T) {
	const watertight = "hull: {file: hull.stl, units: m, deck: watertight}"
	foredeck := mesh.Box(r3.Box{Min: r3.Vec{X: 4.2, Y: -0.9}, Max: r3.Vec{X: 5, Y: 0.9, Z: 0.6}})
	if b := build(t, mesh.Join(punt, foredeck), watertight); len(b.Inlets) != 1 {
		t.Errorf("the half-decked boat has %d inlets, want her cockpit", len(b.Inlets))
	}
	b := build(t, punt, watertight)
	wantWarning(t, b, "count as decked")
	if len(b.Inlets) != 0 {
		t.Errorf("the undecked model has %d inlets under her stated deck", len(b.Inlets))
	}
}
