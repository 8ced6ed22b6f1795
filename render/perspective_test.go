package render

import (
	"context"
	"fmt"
	"io"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/render/internal/hidden"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// bareHull returns the subject for a mesh alone, with a level light waterline.
func bareHull(t testing.TB, m *mesh.Mesh, waterline float64) subject {
	t.Helper()
	d := &models.Description{Hull: models.HullFile{File: "hull.stl", Units: "m", Up: "+z", Bow: "+x"}}
	b, err := models.Build(t.Context(), d, models.Options{
		ReadMesh: func(context.Context, string, mesh.ReadOptions) (*mesh.File, error) { return &mesh.File{Mesh: m}, nil },
	})
	if err != nil {
		t.Fatal(err)
	}
	return subject{Boat: b, swl: rules.SWL{Plane: across(alongZ, 1)}, afloat: new(across(alongZ, waterline))}
}

func TestPerspectiveOfAnOpenPunt(t *testing.T) {
	punt := hullform.Punt(4, 2, 1)
	drawing, err := portrait(t.Context(), bareHull(t, punt.Flip(), 0.6))
	if err != nil {
		t.Fatal(err)
	}
	camera := hidden.Look(punt.Bounds(), viewpoints[0].from)
	corners := sheet.Mapped([]mesh.Polyline{punt.Map(camera.Project).Vertices}, sheet.Flat)
	frame := sheet.Fit(sheet.Bounds(corners...), sheet.Bounds(drawing.Layer(penHull.Layer)...))
	gap := func(pen sheet.Pen, v r3.Vec) float64 {
		return sheet.Distance(frame.Point(sheet.Flat(camera.Project(v))), drawing.Layer(pen.Layer)...)
	}
	for _, c := range []struct {
		what  string
		pen   sheet.Pen
		at    r3.Vec
		drawn bool
	}{
		{"the near chine", penHull, r3.Vec{X: 2, Y: -1}, true},
		{"the far chine, behind the transom", penHull, r3.Vec{X: 0.5, Y: 1}, false},
		{"the far corner, seen inside her", penHull, r3.Vec{X: 4, Y: 1, Z: 0.8}, true},
		{"a diagonal of the side", penHull, r3.Vec{X: 2, Y: -1, Z: 0.5}, false},
		{"the waterline on the near side", penLight, r3.Vec{X: 2, Y: -1, Z: 0.6}, true},
		{"the waterline on the transom", penLight, r3.Vec{Z: 0.6}, true},
		{"the waterline inside the far side", penLight, r3.Vec{X: 3, Y: 1, Z: 0.6}, false},
		{"the midship section on the side", penDetail, r3.Vec{X: 2, Y: -1, Z: 0.3}, true},
		{"the midship section on the lid", penDetail, r3.Vec{X: 2, Z: 1}, false},
		{"the flooding edge", penInlet, r3.Vec{X: 2, Y: 1, Z: 1}, true},
	} {
		if d := gap(c.pen, c.at); c.drawn && d > 0.1 || !c.drawn && d < 2 {
			t.Errorf("%s: the nearest line is %.2f pt away, but drawn should be %v", c.what, d, c.drawn)
		}
	}
}

func BenchmarkPerspective(b *testing.B) {
	for _, n := range []int{100_000, 1_000_000} {
		b.Run(fmt.Sprintf("triangles=%d", n), func(b *testing.B) {
			s := bareHull(b, hullform.Wigley(5, 1.5, 0.4, 0.7, n), 0.4)
			for b.Loop() {
				if err := Draw(b.Context(), io.Discard, Subject{Boat: s.Boat}, Perspective, SVG); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
