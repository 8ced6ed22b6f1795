package models_test

import (
	"fmt"
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

const watertightHull = "hull: {file: hull.stl, units: m, up: +z, bow: +x, deck: watertight}\n"

func block(x0, y0, z0, x1, y1, z1 float64) *mesh.Mesh {
	return mesh.Box(r3.NewBox(x0, y0, z0, x1, y1, z1))
}

// walledPunt is the punt with thick walls, whose transom stands full height
// between each pair of ys and is cut down to 0.42 m elsewhere.
func walledPunt(ys ...float64) *mesh.Mesh {
	walls := []*mesh.Mesh{
		block(0, -0.9, 0, 5, 0.9, 0.03), block(4.97, -0.9, 0, 5, 0.9, 0.6), block(0, -0.9, 0, 0.05, 0.9, 0.42),
		block(0, -0.9, 0, 5, -0.87, 0.6), block(0, 0.87, 0, 5, 0.9, 0.6),
	}
	for pair := range slices.Chunk(ys, 2) {
		walls = append(walls, block(0, pair[0], 0, 0.05, pair[1], 0.6))
	}
	return mesh.Join(walls...)
}

func well(starboard, port, floor float64) string {
	return fmt.Sprintf("{x: [0, 0.5], y: [%g, %g], floor: %g, wall_top: 0.55}", starboard, port, floor)
}

// floodHeight returns the z at which water enters, or +Inf if it never does.
func floodHeight(b *models.Boat) float64 {
	if lowest, ok := b.Vessel.Clearance(mesh.Plane{Normal: r3.Vec{Z: 1}}); ok {
		return lowest.Height
	}
	return math.Inf(1)
}

func TestOnlyAWellsWallPassesForOne(t *testing.T) {
	const cutout = "transom_cutout: {sill: 0.45, width: 0.5}\n"
	leaning := func(m *mesh.Mesh, by func(r3.Vec) float64) *mesh.Mesh {
		return m.Map(func(v r3.Vec) r3.Vec { return r3.Vec{X: v.X + by(v), Y: v.Y, Z: v.Z} })
	}
	flared := hullform.Punt(5, 1, 0.8).Map(func(v r3.Vec) r3.Vec { return r3.Vec{X: v.X, Y: v.Y * (0.5 + 0.75*v.Z), Z: v.Z} })
	rakedTransom := leaning(walledPunt(-0.9, -0.35, 0.35, 0.9), func(v r3.Vec) float64 { return 0.25 * (0.6 - v.Z) * (1 - v.X/5) })
	rakedWall := leaning(block(0.5, -0.9, 0, 0.52, 0.9, 0.5), func(v r3.Vec) float64 { return 0.6 * (v.Z - 0.25) })
	for _, c := range []struct {
		name string
		hull *mesh.Mesh
		text string
		want float64
	}{
		{"not her flared side", flared, cutout, 0.55},
		{"not her thick, raked transom", rakedTransom, "", 0.55},
		{"a raked wall does, to its top", mesh.Join(punt, rakedWall), cutout, 0.5},
	} {
		b := build(t, c.hull, boattest.Hull+c.text+"motor_wells: ["+well(-0.35, 0.35, 0.25)+"]")
		boattest.Near(t, c.name, floodHeight(b), c.want, 1e-6)
	}
}

func TestHerSidesDoNotLowerAFullWidthWellsWall(t *testing.T) {
	b := build(t, punt, boattest.Hull+"motor_wells: [{x: [0, 0.5], y: [-0.9, 0.9], floor: 0.3, wall_top: 0.7}]")
	boattest.Near(t, "wall top", b.MotorWells[0].WallTop, 0.7, 0)
	boattest.Near(t, "flood height", floodHeight(b), 0.6, 1e-9)
}

func TestACutoutUnderTheWellsFloorOpensIntoTheBoat(t *testing.T) {
	const cutout = boattest.Hull + "transom_cutout: {sill: 0.3, width: 0.5}\n"
	b := build(t, punt, cutout+"motor_wells: ["+well(-0.35, 0.35, 0.4)+"]")
	boattest.Near(t, "under the floor", floodHeight(b), 0.3, 1e-9)
	wantWarning(t, b, "opens into the boat")
	b = build(t, punt, cutout+"motor_wells: ["+well(-0.35, 0.35, 0.3)+"]")
	boattest.Near(t, "level with the floor", floodHeight(b), 0.55, 1e-9)
	if len(b.Warnings) > 0 {
		t.Errorf("a sound well gave %q", b.Warnings)
	}
}

func TestEachOfTwoNotchesNeedsItsWell(t *testing.T) {
	hull := walledPunt(-0.9, -0.6, -0.2, 0.2, 0.6, 0.9)
	starboard, port := well(-0.6, -0.2, 0.3), well(0.2, 0.6, 0.3)
	for _, head := range []string{boattest.Hull, watertightHull} {
		for _, c := range []struct {
			wells string
			want  float64
		}{{starboard, 0.42}, {port, 0.42}, {starboard + ", " + port, 0.55}} {
			b := build(t, hull, head+"motor_wells: ["+c.wells+"]")
			boattest.Near(t, head+c.wells, floodHeight(b), c.want, 1e-6)
		}
	}
}

func TestDenyingADrawnCutoutIsWarnedOf(t *testing.T) {
	solid := mesh.Join(block(0, -0.9, 0, 5, 0.9, 0.3), block(0.5, -0.9, 0, 5, 0.9, 0.6), block(0, -0.9, 0, 0.5, -0.35, 0.6), block(0, 0.35, 0, 0.5, 0.9, 0.6))
	wantWarning(t, build(t, solid, boattest.Hull+"transom_cutout: none"), "taken to let no water in")
	wantWarning(t, build(t, walledPunt(-0.9, -0.3, 0.3, 0.9), boattest.Hull+"transom_cutout: none"), "water enters there")
}

func TestACockpitOnTheBridgeDeckIsNeitherHullsOpenTop(t *testing.T) {
	catamaran := mesh.Join(block(0, -1.3, 0, 6, -0.8, 0.7), block(0, 0.8, 0, 6, 1.3, 0.7), block(0.2, -0.85, 0.55, 5.8, 0.85, 0.6),
		block(0.2, -0.85, 0.55, 5.8, -0.75, 0.9), block(0.2, 0.75, 0.55, 5.8, 0.85, 0.9),
		block(0.2, -0.85, 0.55, 0.25, 0.85, 0.9), block(5.75, -0.85, 0.55, 5.8, 0.85, 0.9))
	boattest.Near(t, "the cockpit's rim", floodHeight(build(t, catamaran, watertightHull)), 0.9, 1e-6)
	var deckLines int
	for _, inlet := range build(t, catamaran, boattest.Hull).AssumeOpen().Inlets {
		if inlet.Kind == models.InletDeckLine {
			deckLines++
		}
	}
	if deckLines != 2 {
		t.Errorf("%d hulls flood at the deck line, want both", deckLines)
	}
}

func TestAFloatHighOutOfTheWaterKeepsItsOwnDeck(t *testing.T) {
	meshes := boattest.Meshes{"hull.stl": hullform.Punt(6, 1, 0.7), "ama.stl": hullform.Punt(3.5, 0.3, 0.3)}
	height := func(deck string) float64 {
		return floodHeight(buildOn(t, meshes, describe(t, "hull: {file: hull.stl, units: m, up: +z, bow: +x, deck: watertight, "+
			"parts: [{file: ama.stl, offset: [1, 1.9, 0.75], mirror: true, deck: "+deck+"}]}")))
	}
	boattest.Near(t, "an open float's rim", height("open"), 1.05, 1e-6)
	if got := height("watertight"); !math.IsInf(got, 1) {
		t.Errorf("with every deck watertight she floods at %g", got)
	}
}
