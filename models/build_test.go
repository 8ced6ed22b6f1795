package models_test

import (
	"fmt"
	"reflect"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

var (
	punt   = hullform.Punt(5, 1.8, 0.6)
	dinghy = hullform.Dinghy{Length: 4, Beam: 1.6, Depth: 0.6, SheerRise: 0.2, Fullness: 3, Stations: 24}.Mesh()
	// dinghyInCAD is the dinghy in millimetres, with y up and the bow to +z.
	dinghyInCAD = dinghy.Map(func(v r3.Vec) r3.Vec { return r3.Vec{X: 1000 * v.Y, Y: 1000 * v.Z, Z: 1000 * v.X} })
)

const inCAD = "hull: {file: hull.stl, units: mm, up: +y, bow: +z}\npositions: cad\n"

func wantPoint(t *testing.T, what string, got, want r3.Vec) {
	t.Helper()
	if !(r3.Norm(r3.Sub(got, want)) < 1e-9) {
		t.Errorf("%s = %v, want %v", what, got, want)
	}
}

func wantWarning(t *testing.T, b *models.Boat, text string) {
	t.Helper()
	if !slices.ContainsFunc(b.Warnings, func(w string) bool { return strings.Contains(w, text) }) {
		t.Errorf("no warning says %q among %q", text, b.Warnings)
	}
}

func TestABareMeshIsTurnedAndScaledByItsShape(t *testing.T) {
	b, err := models.Load(t.Context(), "hull.stl", models.Options{ReadMesh: boattest.Meshes{"hull.stl": dinghyInCAD}.Read})
	if err != nil {
		t.Fatal(err)
	}
	if h := b.Hull; h.Units != mesh.Millimetre || h.Up != mesh.PlusY || h.Bow != mesh.PlusZ || b.UpSource != models.Guessed {
		t.Errorf("took %s, up %s (%s) and bow %s", h.Units, h.Up, b.UpSource, h.Bow)
	}
	boattest.Near(t, "L", b.Length, 4, 1e-9)
}

func TestCADPositionsFollowTheMeshAndLeaveTheDescriptionAlone(t *testing.T) {
	const text = "hull: {file: hull.stl, units: mm, up: +y, bow: +z, scale: 2}\npositions: cad\n" +
		"masses: [{mass: 100, at: [0, 300, 1700]}]\nflotation: [{box: [[-100, 0, 500], [200, 300, 900]]}]\ncrew: {x: 3, z: 0.5}"
	d := describe(t, text)
	b := buildOn(t, boattest.Meshes{"hull.stl": dinghyInCAD}, d)
	wantPoint(t, "mass", *b.Masses[0].At, r3.Vec{X: 3.4, Z: 0.6})
	wantPoint(t, "corner", b.Flotation[0].Box.Min, r3.Vec{X: 1, Y: -0.2})
	boattest.Near(t, "crew", *b.Crew.X, 3, 0)
	if !reflect.DeepEqual(d, describe(t, text)) {
		t.Error("Build changed the description")
	}
}

func TestPerHullItemsFollowTheSpacing(t *testing.T) {
	for _, spacing := range []float64{2, 3} {
		// The hull is drawn far from y = 0.
		b := build(t, hullform.Box(6, 0.5, 0.7).Translate(r3.Vec{Y: -3.7}),
			fmt.Sprintf("hull: {file: hull.stl, units: m, twin: %g}\n", spacing)+
				"masses: [{name: engine, mass: 50, at: [1, 0.1, 0.4], per_hull: true}]\n"+
				"tanks: [{box: [[2, 0, 0], [3, 0.2, 0.5]], density: 800, per_hull: true}]")
		boattest.Near(t, "B", b.Beam, spacing+0.5, 1e-9)
		wantPoint(t, "starboard engine", *b.Masses[0].At, r3.Vec{X: 1, Y: -spacing/2 - 0.1, Z: 0.4})
		wantPoint(t, "port engine", *b.Masses[1].At, r3.Vec{X: 1, Y: spacing/2 + 0.1, Z: 0.4})
		wantPoint(t, "starboard tank", b.TankSpaces()[0].Space.Centre(), r3.Vec{X: 2.5, Y: -spacing/2 - 0.1, Z: 0.25})
		boattest.Near(t, "mass", b.Kg(), 2*(50+80), 1e-9)
	}
}

func TestPartsMakeATrimaranWithTheirOwnDecks(t *testing.T) {
	b := buildOn(t, boattest.Meshes{"hull.stl": hullform.Box(6, 1, 0.8), "ama.stl": hullform.Box(4, 0.3, 0.5)}, describe(t,
		"hull:\n  file: hull.stl\n  units: m\n  parts: [{file: ama.stl, offset: [1, 2, 0.1], mirror: true, deck: watertight}]"))
	boattest.Near(t, "volume", b.Vessel.Hull.Volume(), 4.8+2*0.6, 1e-9)
	boattest.Near(t, "B", b.Beam, 4.3, 1e-9)
	if inlets := b.AssumeOpen().Inlets; len(b.Inlets) != 0 || len(inlets) != 1 || inlets[0].Hull != 1 {
		t.Errorf("only the centre hull should be taken as open, but %d inlets were found", len(inlets))
	}
}

func TestTheCrewSitAtTheSeatsCentre(t *testing.T) {
	b := build(t, punt, boattest.Hull+"seats: [{width: 1.5, at: [1, 0, 0.3]}, {width: 0.5, at: [3, 0, 0.5]}]")
	boattest.Near(t, "x", *b.Crew.X, 1.5, 1e-12)
	boattest.Near(t, "z", *b.Crew.Z, 0.35, 1e-12)
	if b := build(t, punt, boattest.Hull+"seats: [{width: 1.5, at: [1, 0, 0.3]}, {width: 0.5}]"); b.Crew.X != nil {
		t.Error("a crew position was invented though one seat has no place")
	}
}

func TestWarnings(t *testing.T) {
	wantWarning(t, build(t, punt, boattest.Hull+"length: 5.2"), "length is stated as 5.2 m")
	wantWarning(t, build(t, punt, boattest.Hull+"masses: [{mass: 900, at: [2.5, 0.1, 0.3]}]"), "to port")
	wantWarning(t, build(t, punt, boattest.Hull+"masses: [{mass: 900, at: [2.5, 1.5, 2]}]"), "without people she capsizes")
	wantWarning(t, build(t, dinghyInCAD, inCAD+"masses: [{mass: 100, at: [0, 0.3, 1.7]}]"), "masses[0].at lies almost at the origin")
	if b := build(t, dinghyInCAD, inCAD+"openings: [{at: [0, 0, 0]}, {at: [0, 30, 0]}]\ncrew: {x: 0.002, z: 0.002}"); len(b.Warnings) > 0 {
		t.Errorf("sound positions from CAD gave %q", b.Warnings)
	}
	wantWarning(t, build(t, hullform.Punt(14, 5, 2), "hull: {file: hull.stl}"), "4.27 m if drawn in feet")
	wantWarning(t, build(t, punt, boattest.Hull+"tanks: [{box: [[1, 0, 0.5], [2, 0.5, 0.8]], density: 800}]"), "only the 50 litres")
	wantWarning(t, build(t, punt, boattest.Hull+"free_area: 42"), "more than L × B")
	wantWarning(t, build(t, punt, boattest.Hull+"seats: [{width: 51}]"), "seats[0].width")
	if b := build(t, punt, boattest.Hull+"length: 5.1\nmasses: [{mass: 900, at: [2.5, 0, 0.3]}, {name: mast, mass: 9, at: [3, 0, 3.5]}]"); len(b.Warnings) > 0 {
		t.Errorf("a sound boat file gave %q", b.Warnings)
	}
}

func TestBuildRefuses(t *testing.T) {
	const mass = "masses: [{mass: 100, at: [2, 0, 0.3]}]\n"
	for _, c := range []struct {
		name string
		hull *mesh.Mesh
		text string
		opt  models.Options
		says []string
	}{
		{"a missing mesh", punt, "hull: {file: absent.stl}", models.Options{}, []string{"boat.yaml:1", "absent.stl"}},
		{"every far position at once", punt, boattest.Hull + "masses: [{mass: 1, at: [2500, 0, 250]}]\nopenings: [{at: [6.3, 0, 0.5]}]",
			models.Options{}, []string{"boat.yaml:2: masses[0].at", "boat.yaml:3: openings[0].at"}},
		{"a far position from CAD", dinghyInCAD, inCAD + "openings: [{at: [3000, 0, 300]}]", models.Options{}, []string{"read in mm along the mesh's own axes"}},
		{"a crew from CAD", dinghyInCAD, inCAD + "crew: {x: 2000, z: 300}", models.Options{}, []string{"boat.yaml:3: crew", "give this one in metres"}},
		{"a well from CAD", dinghyInCAD, inCAD + "motor_wells: [{x: [0, 500], y: [-300, 300], floor: 200, wall_top: 400}]", models.Options{}, []string{"give this one in metres"}},
		{"a box in millimetres", punt, boattest.Hull + "flotation: [{box: [[0, -400, 0], [4000, 400, 120]]}]", models.Options{}, []string{"flotation[0].box"}},
		{"a turned mesh with positions", punt, "hull: {file: hull.stl, bow: -x}\n" + mass, models.Options{}, []string{"positions: cad"}},
		{"a shape that contradicts the default axes", dinghyInCAD, "hull: {file: hull.stl}\n" + mass, models.Options{}, []string{"up is +y and the bow is +z"}},
		{"a whole mass beside masses", punt, boattest.Hull + mass, models.Options{Mass: 5}, []string{"boat.yaml:2: masses", "add masses to hers"}},
		{"an added mass without hers", punt, boattest.Hull, models.Options{Added: []hydro.Mass{{Kg: 5}}}, []string{"Options.Added", "own mass is unknown"}},
		{"per_hull on a monohull", punt, boattest.Hull + "masses: [{mass: 1, per_hull: true}]", models.Options{}, []string{"two hulls"}},
		{"a tank outside the hull", punt, boattest.Hull + "tanks: [{box: [[1, 1, 0], [2, 1.2, 0.3]], density: 800}]", models.Options{}, []string{"tanks[0]", "inside the hull"}},
		{"a sill above the transom", punt, boattest.Hull + "transom_cutout: {sill: 0.7, width: 0.4}", models.Options{}, []string{"transom_cutout.sill"}},
		{"a seat in millimetres", punt, boattest.Hull + "seats: [{width: 1300}]", models.Options{}, []string{"seats[0].width", "1300 mm"}},
		{"seats under the keel", punt, boattest.Hull + "crew: {x: 2, z: -0.2}", models.Options{}, []string{"crew", "under the hull"}},
	} {
		t.Run(c.name, func(t *testing.T) {
			c.opt.ReadMesh = boattest.Meshes{"hull.stl": c.hull}.Read
			_, err := models.Build(t.Context(), describe(t, c.text), c.opt)
			for _, text := range c.says {
				if err == nil || !strings.Contains(err.Error(), text) {
					t.Errorf("got %v, want it to say %q", err, text)
				}
			}
		})
	}
}
