package render_test

import (
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/render"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// awkwardBoats are those on which a layout is most likely to fail.
func awkwardBoats() map[string]testBoat {
	altered := func(alter func(*testBoat)) testBoat {
		b := puntAt(r3.Vec{})
		alter(&b)
		return b
	}
	hull := func(length, beam, y float64) *mesh.Mesh {
		return hullform.Wigley(length, beam, 0.4, 0.7, 400).Translate(r3.Vec{X: (5 - length) / 2, Y: y})
	}
	multihull := func(hulls ...*mesh.Mesh) testBoat {
		return altered(func(b *testBoat) {
			b.hull, b.Flotation, b.Hull.Deck, b.Masses[0].Kg = mesh.Join(hulls...), nil, models.DeckWatertight, 150
		})
	}
	return map[string]testBoat{
		"far origin": puntAt(r3.Vec{X: 25000, Y: -3737.5, Z: 1200}),
		"long names": altered(func(b *testBoat) {
			b.Name = strings.Repeat("Неутомимая ", 30)
			b.Hull.File = strings.Repeat("W", 200) + ".stl"
			b.Masses[0].Name, b.Seats[0].Name, b.Flotation[0].Name = b.Name, b.Name, b.Name
			b.Openings = []models.Opening{{Name: b.Name, At: r3.Vec{X: 1, Y: 0.8, Z: 0.5}}}
		}),
		"crowded": altered(func(b *testBoat) {
			for i := range 60 {
				b.Masses = append(b.Masses, models.Mass{Name: fmt.Sprint("item ", i), Kg: 1, At: &r3.Vec{X: 2 + float64(i)/60, Z: 0.3}})
			}
		}),
		"capsizes": altered(func(b *testBoat) { b.Masses[0].At.Z, b.Masses[0].Kg = 1.8, 1500 }),
		"on end":   altered(func(b *testBoat) { b.Masses[0].At.X = 0.02 }),
		"tall mast": altered(func(b *testBoat) {
			b.Masses = append(b.Masses, models.Mass{Name: "mast", Kg: 10, At: &r3.Vec{X: 3, Z: 1.8}})
		}),
		"top-heavy": altered(func(b *testBoat) {
			b.Masses = append(b.Masses, models.Mass{Name: "tower", Kg: 4000, At: &r3.Vec{X: 2.5, Z: 1.84}})
		}),
		"sinks":     altered(func(b *testBoat) { b.Masses[0].Kg = 6000 }),
		"catamaran": multihull(hull(5, 0.6, -1.2), hull(5, 0.6, 1.2)),
		"trimaran":  multihull(hull(4, 0.3, -2), hull(5, 0.9, 0), hull(4, 0.3, 2)),
		"proa":      multihull(hull(5, 0.9, 0), hull(4, 0.4, 2)),
	}
}

func checkLayout(t *testing.T, d *sheet.Sheet) {
	t.Helper()
	frame := sheet.Bounds(d.Layer("frame")...)
	var boxes []r2.Box
	for _, a := range d.Texts {
		box := a.Box()
		if !frame.Contains(box.Min) || !frame.Contains(box.Max) {
			t.Errorf("%q leaves the frame", a.Text)
		}
		if strings.Contains(a.Text, "NaN") || strings.Contains(a.Text, "Inf") || strings.Contains(a.Text, "somewhere") {
			t.Errorf("says %q", a.Text)
		}
		for i, other := range boxes {
			if sheet.Overlap(box, other) {
				t.Errorf("%q covers %q", a.Text, d.Texts[i].Text)
			}
		}
		boxes = append(boxes, box)
	}
	for _, shape := range d.Shapes {
		box := sheet.Bounds(shape.Lines...)
		if !frame.Contains(box.Min) || !frame.Contains(box.Max) {
			t.Errorf("a line of the layer %q leaves the frame", shape.Pen.Layer)
		}
		marker := slices.Contains([]string{"gravity", "buoyancy", "load", "mass", "seat", "lowest-inlet", "doubt", "swl-point"}, shape.Pen.Layer)
		if marker && slices.ContainsFunc(boxes, func(b r2.Box) bool { return sheet.Overlap(box, b) }) {
			t.Errorf("a marker of the layer %q touches text", shape.Pen.Layer)
		}
	}
	if d.Width > sheet.A4Width || d.Height > sheet.A4Height {
		t.Errorf("%.0f × %.0f pt does not fit A4", d.Width, d.Height)
	}
}

func TestAwkwardBoatsAreLaidOutCleanly(t *testing.T) {
	for name, b := range awkwardBoats() {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s := b.solved(t)
			for _, v := range flatViews {
				t.Run(string(v), func(t *testing.T) { checkLayout(t, composed(t, s, v)) })
			}
		})
	}
}

func checkViews(t *testing.T, boat *models.Boat, views ...render.View) {
	s := render.Subject{Boat: boat}
	for _, v := range views {
		t.Run(string(v), func(t *testing.T) {
			d := composed(t, s, v)
			checkLayout(t, d)
			if _, labels, found := strings.Cut(says(d), "No room"); found {
				t.Errorf("no room%s", labels)
			}
		})
	}
}

func TestSamplesAreLaidOutCleanly(t *testing.T) {
	for _, name := range models.SampleNames() {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			boat, err := sampleBoat(t.Context(), name)
			if err != nil {
				t.Fatal(err)
			}
			checkViews(t, boat, flatViews...)
		})
	}
}

func TestPublicHullsAreLaidOutCleanly(t *testing.T) {
	folder := os.Getenv("PLIMSOLL_HULLS")
	if folder == "" {
		t.Skip("needs the folder of public hulls in PLIMSOLL_HULLS")
	}
	files, err := os.ReadDir(folder)
	if err != nil {
		t.Fatal(err)
	}
	for _, file := range files {
		if !slices.Contains([]string{".stl", ".obj", ".gz"}, filepath.Ext(file.Name())) {
			continue
		}
		t.Run(file.Name(), func(t *testing.T) {
			boat, err := models.Load(t.Context(), filepath.Join(folder, file.Name()), models.Options{})
			if err != nil {
				t.Fatal(err)
			}
			checkViews(t, boat, render.Waterlines, render.Lines, render.Hydrostatics)
		})
	}
}

func TestManyDoubtsFitThePage(t *testing.T) {
	s := puntAt(r3.Vec{}).solved(t)
	for i := range 40 {
		text := strings.Repeat("a gap that may be a scupper ", 8)
		s.Rating.Doubts = append(s.Rating.Doubts, rules.Doubt{Key: "closed_openings", Text: text, At: &r3.Vec{X: float64(i) / 8, Y: 0.8, Z: 0.4}})
	}
	d := composed(t, s, render.Waterlines)
	checkLayout(t, d)
	if rings := len(d.Layer("doubt")); rings != 80 || !strings.Contains(says(d), "34 more places") {
		t.Errorf("%d rings, and says: %s", rings, says(d))
	}
}

func TestTheCopiesOfAnItemShareALabelInProfile(t *testing.T) {
	b := awkwardBoats()["catamaran"]
	b.Masses = append(b.Masses,
		models.Mass{Name: "motor", Kg: 20, At: &r3.Vec{X: 1, Z: 0.3}, PerHull: true},
		models.Mass{Name: "cell", Kg: 5, At: &r3.Vec{X: 3, Y: 0.1, Z: 0.3}, PerHull: true, Pair: true})
	_, d := b.drawn(t, render.Waterlines)
	wantAll(t, says(d), "2 × motor 20 kg", "4 × cell 5 kg")
}
