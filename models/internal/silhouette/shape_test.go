package silhouette

import (
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

func level(z float64) mesh.Plane { return mesh.Plane{Normal: r3.Vec{Z: 1}, Offset: z} }

func of(t testing.TB, m *mesh.Mesh, polygons ...[][2]float64) Shape {
	t.Helper()
	s, err := Of(t.Context(), m)
	if err == nil {
		s, err = s.With(t.Context(), polygons...)
	}
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestClosedForms(t *testing.T) {
	box := hullform.Box(4, 2, 1)
	for name, c := range map[string]struct {
		shape   Shape
		area, z float64 // above z = 0.5
	}{
		"closed":         {of(t, box), 2, 0.75},
		"open":           {of(t, hullform.Punt(4, 2, 1)), 2, 0.75},
		"both windings":  {of(t, mesh.Join(box, box.Flip())), 2, 0.75},
		"roof on no leg": {of(t, mesh.Join(box, mesh.Box(r3.NewBox(1, -1, 2, 3, 1, 3)))), 4, (0.75 + 2.5) / 2},
		"clockwise":      {of(t, box, [][2]float64{{0, 0}, {0, 2}, {2, 2}, {2, 0}}), 4, (0.75 + 1.5) / 2},
		"crossing sides": {of(t, box, [][2]float64{{0, 0}, {4, 0}, {2, 2}}), 3, (2*0.75 + 4.0/3) / 3},
		"bow tie":        {of(t, box, [][2]float64{{0, 1}, {2, 3}, {2, 1}, {0, 3}}), 4, (0.75 + 2) / 2},
	} {
		area, centre := c.shape.Above(level(0.5))
		boattest.Near(t, name+": area", area, c.area, 1e-12)
		boattest.Near(t, name+": height", centre.Z, c.z, 1e-12)
	}
}

func TestFineHullKeepsHerProfile(t *testing.T) {
	area, centre := of(t, hullform.Wigley(10, 1, 0.6, 1, 40_000)).Above(mesh.PlaneThrough(r3.Vec{Z: 0.2}, r3.Unit(r3.Vec{X: -0.08, Z: 1})))
	boattest.Near(t, "area", area, 4, 1e-9)
	boattest.Near(t, "x", centre.X, 10.0/3, 1e-9)
}

func TestScatteredTrianglesAgreeWithCountingPoints(t *testing.T) {
	random, m := rand.New(rand.NewPCG(1, 2)), &mesh.Mesh{}
	for i := range int32(30) {
		for range 3 {
			m.Vertices = append(m.Vertices, r3.Vec{X: random.Float64(), Z: random.Float64()})
		}
		m.Faces = append(m.Faces, mesh.Face{3 * i, 3*i + 1, 3*i + 2})
	}
	const n = 400
	var covered float64
	for k := range n * n {
		p := r3.Vec{X: (float64(k%n) + 0.5) / n, Z: (float64(k/n) + 0.5) / n}
		for i := range m.Faces {
			var turns float64
			for j, a := range m.Triangle(i) {
				turns += math.Copysign(1, r3.Cross(r3.Sub(m.Triangle(i)[(j+1)%3], a), r3.Sub(p, a)).Y)
			}
			if math.Abs(turns) == 3 {
				covered++
				break
			}
		}
	}
	area, _ := of(t, m).Above(level(0))
	boattest.Near(t, "area", area, covered/n/n, 3e-4)
}

func BenchmarkMillionTriangles(b *testing.B) {
	m := hullform.Dinghy{Length: 5, Beam: 2, Depth: 0.7, SheerRise: 0.2, Fullness: 2.5, Stations: 866}.Mesh()
	for b.Loop() {
		of(b, m)
	}
}
