package models_test

import (
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

// demihullAt returns a box 6 m by 0.6 m by 0.8 m about a y.
func demihullAt(y float64) *mesh.Mesh { return hullform.Box(6, 0.6, 0.8).Translate(r3.Vec{Y: y}) }

func blockAt(y, z float64) *mesh.Mesh {
	return hullform.Box(1, 0.2, 0.2).Translate(r3.Vec{X: 2, Y: y, Z: z})
}

func cadHull(keys string) string {
	return "positions: cad\nhull: {file: hull.stl, units: m, up: +z, bow: +x, deck: watertight, " + keys + "}\n"
}

func warns(b *models.Boat, code string) bool {
	return slices.ContainsFunc(b.Diagnostics, func(d models.Diagnostic) bool { return string(d.Code) == code })
}

func TestPerHullItemsAreReadAsDrawn(t *testing.T) {
	// In each, Y is drawn 0.2 m outboard of a hull's centreplane, and the hulls end up 3 m apart.
	for name, c := range map[string]struct {
		hull  *mesh.Mesh
		keys  string
		y     float64
		typed []string // Y, and 0.1 m to each side of it
		warns bool
	}{
		"to starboard":      {demihullAt(-1), "twin: 3", -1.2, []string{"-1.2", "-1.3", "-1.1"}, false},
		"to port":           {demihullAt(2), "twin: 3, origin: hull", 2.2, []string{"2.2", "2.1", "2.3"}, false},
		"about y = 0":       {demihullAt(0), "twin: 3", 0.2, []string{"0.2", "0.1", "0.3"}, false},
		"either way":        {demihullAt(0.1), "twin: 3", 0.3, []string{"0.3", "0.2", "0.4"}, true},
		"from the centre":   {demihullAt(-3), "twin: 3", 0.2, []string{"0.2", "0.1", "0.3"}, true},
		"mirrored":          {demihullAt(-1.5), "mirror: true", -1.7, []string{"-1.7", "-1.8", "-1.6"}, false},
		"both, then origin": {mesh.Join(demihullAt(4), demihullAt(7)), "origin: hull", 7.2, []string{"7.2", "7.1", "7.3"}, false},
	} {
		t.Run(name, func(t *testing.T) {
			table := filepath.Join(t.TempDir(), "masses.csv")
			if err := os.WriteFile(table, []byte("name,mass (kg),x (m),y (m),z (m)\npump,5,3,"+c.typed[0]+",0.5\n"), 0o600); err != nil {
				t.Fatal(err)
			}
			text := strings.NewReplacer("Y", c.typed[0], "LO", c.typed[1], "HI", c.typed[2], "TABLE", table).Replace(
				cadHull(c.keys+", parts: [{file: skeg.stl, per_hull: true}]") + `masses: [{mass: 400, at: [3, Y, 0.5], per_hull: true}, {table: 'TABLE', per_hull: true}]
openings: [{at: [3, Y, 0.5], per_hull: true}]
closed_openings: [{at: [3, Y, 0.5], per_hull: true}]
marks: [{at: [3, Y, 0.5], per_hull: true}]
seats: [{width: 1, at: [3, Y, 0.5], per_hull: true}]
tanks: [{file: tank.stl, density: 1000, per_hull: true}]
flotation: [{box: [[4, LO, 0], [5, HI, 0.4]], per_hull: true}]
compartments: [{box: [[4, LO, 0], [5, HI, 0.4]], per_hull: true}]
cockpits: [{box: [[1, LO, 0.6], [2, HI, 1]], per_hull: true, drains: [{at: [1, Y, 0.6]}]}]
motor_wells: [{x: [0, 0.4], y: [0.1, 0.3], floor: 0.6, wall_top: 0.8, per_hull: true, holes: [{at: [0.4, Y, 0.7], area_cm2: 5}]}]`)
			b := buildOn(t, boattest.Meshes{"hull.stl": c.hull, "tank.stl": blockAt(c.y, 0.1), "skeg.stl": blockAt(c.y, -0.1)}, describe(t, text))
			for i, want := range []float64{-1.7, 1.7} {
				for kind, got := range map[string]float64{
					"mass": b.Masses[i].At.Y, "row": b.Masses[2+i].At.Y, "opening": b.Openings[i].At.Y, "closed": b.ClosedOpenings[i].At.Y,
					"mark": b.Marks[i].At.Y, "seat": b.Seats[i].At.Y, "tank": b.TankSpaces()[i].Space.Centre().Y,
					"flotation": b.Flotation[i].Box.Center().Y, "compartment": b.Compartments[i].Box.Center().Y,
					"cockpit": b.Cockpits[i].Box.Center().Y, "drain": b.Cockpits[i].Drains[0].At.Y,
					"well": b.MotorWells[i].Y[0]/2 + b.MotorWells[i].Y[1]/2, "hole": b.MotorWells[i].Holes[0].At.Y,
				} {
					boattest.Near(t, kind, got, want, 1e-6)
				}
				boattest.Near(t, "skeg", math.Abs(b.Vessel.Hull.Extreme(r3.Vec{Y: want / 100, Z: -1}).Y), 1.8, 1e-6)
				boattest.Near(t, "tank's volume", b.TankSpaces()[i].Space.Volume(), 0.04, 1e-6)
				boattest.Near(t, "written back", b.Placement("openings", i).Position(b.Openings[i].At).Y, c.y, 1e-6)
			}
			if warns(b, "per_hull_y") != c.warns {
				t.Errorf("warnings: %q", b.Warnings)
			}
		})
	}
}

func TestOtherItemsFollowADemihullDrawnToOneSide(t *testing.T) {
	b := buildOn(t, boattest.Meshes{"hull.stl": demihullAt(-1), "tank.stl": blockAt(-1.2, 0.1)}, describe(t, cadHull("twin: 3")+`
masses: [{mass: 900, at: [3, 0, 0.5]}, {mass: 1, at: [3, 0.4, 0.9]}, {mass: 1, at: [3, 1, 0.5]}]
openings: [{at: [3, -1.3, 0.5], pair: true}]
tanks: [{file: tank.stl, density: 1000}]
engine: {at: [0, -1, 0.8]}
compartments: [{box: [[4, -1.3, 0], [5, 1.3, 1]]}, {box: [[1, -1.6, 0], [2, -0.4, 1]]}]`))
	for name, c := range map[string][2]float64{
		"amidships": {b.Masses[0].At.Y, 0}, "between the hulls": {b.Masses[1].At.Y, 0.4}, "on the image": {b.Masses[2].At.Y, 1.5},
		"pair": {b.Openings[1].At.Y, 1.8}, "mesh": {b.TankSpaces()[0].Space.Centre().Y, -1.7}, "engine": {b.Engine.At.Y, -1.5},
		"across": {b.Compartments[0].Box.Size().Y, 3.6}, "round one hull": {b.Compartments[1].Box.Max.Y, -0.9},
		"written back": {b.Placement("openings", 1).Position(b.Openings[1].At).Y, -1.3},
		"a new one":    {b.Placement("", 0).Position(r3.Vec{Y: -1.6}).Y, -1.1},
	} {
		boattest.Near(t, name, c[0], c[1], 1e-6)
	}
	if !warns(b, "moved_with_hull") {
		t.Errorf("warnings: %q", b.Warnings)
	}
}

func TestOnlyMeshesFollowTheHullInBoatAxes(t *testing.T) {
	b := buildOn(t, boattest.Meshes{"hull.stl": demihullAt(-1), "tank.stl": blockAt(-1.2, 0.1)}, describe(t, `hull: {file: hull.stl, units: m, twin: 3}
marks: [{at: [3, -1.2, 0.5]}, {at: [3, -0.9, 0.5], per_hull: true}]
tanks: [{file: tank.stl, density: 1000, per_hull: true}]`))
	boattest.Near(t, "mark", b.Marks[0].At.Y, -1.2, 1e-9)
	boattest.Near(t, "mark per hull", b.Marks[1].At.Y, -0.6, 1e-9)
	boattest.Near(t, "tank", b.TankSpaces()[0].Space.Centre().Y, -1.7, 1e-6)
}
