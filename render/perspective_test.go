package render

import (
	"context"
	"fmt"
	"io"
	"math"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/render/internal/curves"
	"github.com/plimsoll-hull/plimsoll/render/internal/hidden"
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
	return subject{Study: curves.Study{Boat: b, Light: new(across(alongZ, waterline))}}
}

func TestPerspectiveOfAnOpenPunt(t *testing.T) {
	punt := hullform.Punt(4, 2, 1)
	drawing, err := portrait(t.Context(), bareHull(t, punt.Flip(), 0.6))
	if err != nil {
		t.Fatal(err)
	}
	camera := hidden.Look(punt.Bounds(), viewpoints[0].from)
	corners := onPlate([]mesh.Polyline{punt.Map(camera.Project).Vertices})
	frame := sheet.Fit(sheet.Bounds(corners...), sheet.Bounds(drawing.Layer(penHull.Layer)...))
	gap := func(pen sheet.Pen, v r3.Vec) float64 {
		seen := camera.Project(v)
		p, least := frame.Point(sheet.Pt(seen.X, seen.Y)), math.Inf(1)
		for _, line := range drawing.Layer(pen.Layer) {
			for i := 1; i < len(line); i++ {
				from, run := r2.Sub(p, line[i-1]), r2.Sub(line[i], line[i-1])
				least = min(least, r2.Norm(r2.Sub(from, r2.Scale(min(max(r2.Dot(from, run)/r2.Norm2(run), 0), 1), run))))
			}
		}
		return least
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
