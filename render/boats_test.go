package render_test

import (
	"context"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/render"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// testBoat is a hull and its description, which a test may alter before it draws her.
type testBoat struct {
	models.Description
	hull  *mesh.Mesh
	added []hydro.Mass
}

// bare describes nothing but a hull.
func bare(hull *mesh.Mesh) testBoat {
	file := models.HullFile{File: "/somewhere/hull.stl", Units: mesh.Metre, Up: mesh.PlusZ, Bow: mesh.PlusX}
	return testBoat{Description: models.Description{Hull: file}, hull: hull}
}

// puntAt is an open box 5 × 1.6 × 0.6 m, with the foot of her transom at origin.
// Her 400 kg float her level at a draft of 0.05 m, and her rating is final.
func puntAt(origin r3.Vec) testBoat {
	at := func(x, y, z float64) *r3.Vec { return new(r3.Add(origin, r3.Vec{X: x, Y: y, Z: z})) }
	b := bare(hullform.Punt(5, 1.6, 0.6).Translate(origin))
	b.Name, b.Zone = "Punt", 3
	b.Masses = []models.Mass{{Name: "hull", Kg: 400, At: at(2.5, 0, 0.25)}}
	b.Seats = []models.Seat{{Name: "after", Width: 0.9, At: at(1.5, 0, 0.3)}, {Name: "forward", Width: 0.9, At: at(3.5, 0, 0.3)}}
	b.Flotation = []models.Flotation{
		{Name: "port", Region: models.Region{Box: &r3.Box{Min: *at(0.5, 0.5, 0.1), Max: *at(4.5, 1, 0.55)}}},
		{Name: "starboard", Region: models.Region{Box: &r3.Box{Min: *at(0.5, -1, 0.1), Max: *at(4.5, -0.5, 0.55)}}},
	}
	b.Openings, b.TransomCutout = []models.Opening{}, &models.Cutout{}
	b.FreeArea, b.CabinVolume, b.EquipmentVolume = new(6.0), new(0.0), new(0.0)
	return b
}

// solved builds her, and rates her if she can be.
func (b testBoat) solved(t testing.TB) render.Subject {
	t.Helper()
	boat, err := models.Build(t.Context(), &b.Description, models.Options{
		Added: b.added,
		ReadMesh: func(context.Context, string, mesh.ReadOptions) (*mesh.File, error) {
			return &mesh.File{Mesh: b.hull}, nil
		},
	})
	if err != nil {
		t.Fatal(err)
	}
	rating, _ := rules.Rate(t.Context(), boat, rules.Options{}) // Draw meets the same error
	return render.Subject{Boat: boat, Rating: rating}
}

func (b testBoat) drawn(t testing.TB, v render.View) (render.Subject, *sheet.Sheet) {
	t.Helper()
	s := b.solved(t)
	return s, composed(t, s, v)
}

func composed(t testing.TB, s render.Subject, v render.View) *sheet.Sheet {
	t.Helper()
	drawing, err := render.Compose(t.Context(), s, v)
	if err != nil {
		t.Fatal(err)
	}
	return drawing
}
