package models

import (
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/internal/hullform/carve"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/internal/audit"
)

// BenchmarkAudit times the checks of SWL on hulls of about a million triangles.
func BenchmarkAudit(b *testing.B) {
	const million = 1_000_000
	wigley := func() *mesh.Mesh { return hullform.Wigley(6, 2.4, 0.4, 1, million) }
	for _, c := range []struct {
		name string
		hull func() *mesh.Mesh
	}{
		{"wigley", wigley},
		{"wigley-with-bulb", func() *mesh.Mesh {
			return mesh.Join(wigley(), mesh.Box(r3.NewBox(2.5, -0.05, -0.6, 3.5, 0.05, 0.2)), mesh.Box(r3.NewBox(2.2, -0.2, -0.7, 3.8, 0.2, -0.55)))
		}},
		{"solid-with-a-leaning-well", func() *mesh.Mesh {
			well := carve.Prism([]r3.Vec{{X: 2, Y: -0.3, Z: -0.1}, {X: 3, Y: -0.3, Z: -0.1}, {X: 3, Y: 0.3, Z: -0.1}, {X: 2, Y: 0.3, Z: -0.1}}, r3.Vec{X: 0.6, Z: 1.2})
			return new(carve.Solid).Add(carve.Box(r3.Vec{Y: -1}, r3.Vec{X: 6, Y: 1, Z: 1})).Cut(well).Mesh(rand.New(rand.NewPCG(1, 2)))
		}},
		{"skiff", hullform.Skiff}, {"rib", hullform.RIB}, {"daysailer", hullform.Daysailer},
	} {
		b.Run("hull="+c.name, func(b *testing.B) {
			hull := c.hull()
			for len(hull.Faces) < million/2 {
				hull = quartered(hull)
			}
			d, err := ParseDescription([]byte("hull: {file: hull.stl, units: m, up: +z, bow: +x}"), "boat.yaml")
			if err != nil {
				b.Fatal(err)
			}
			boat, err := Build(b.Context(), d, Options{ReadMesh: boattest.Meshes{"hull.stl": hull}.Read})
			if err != nil {
				b.Fatal(err)
			}
			claim := boat.claim()
			b.ReportAllocs()
			for b.Loop() {
				if _, err := audit.Prepare(b.Context(), claim); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(len(hull.Faces)), "triangles")
		})
	}
}

// quartered splits each face into four.
func quartered(m *mesh.Mesh) *mesh.Mesh {
	fine, middles := &mesh.Mesh{Vertices: m.Vertices}, map[[2]int32]int32{}
	middle := func(a, b int32) int32 {
		edge := [2]int32{min(a, b), max(a, b)}
		if _, ok := middles[edge]; !ok {
			middles[edge] = int32(len(fine.Vertices))
			fine.Vertices = append(fine.Vertices, geom.Lerp(m.Vertices[edge[0]], m.Vertices[edge[1]], 0.5))
		}
		return middles[edge]
	}
	for _, f := range m.Faces {
		a, b, c := middle(f[0], f[1]), middle(f[1], f[2]), middle(f[2], f[0])
		fine.Faces = append(fine.Faces, mesh.Face{f[0], a, c}, mesh.Face{a, f[1], b}, mesh.Face{c, b, f[2]}, mesh.Face{a, b, c})
	}
	return fine
}
