package envelope

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// fuzzedMesh reads up to 24 shapes of ten bytes each: a kind, and three points on
// a coarse grid, so that faces often touch and overlap. The high bits of a byte
// nudge its coordinate by about one tolerance or another.
func fuzzedMesh(data []byte) *mesh.Mesh {
	nudges := [16]float64{0, 0, 0, 0, 1e-12, -1e-7, 4e-6, -1e-5, 3e-5, -1e-4, 6e-4, -3e-3, 0.01, -0.02, 0.1, 0.31}
	parts := []*mesh.Mesh{{}}
	for ; len(data) >= 10 && len(parts) <= 24; data = data[10:] {
		var t r3.Triangle
		for k := range t {
			at := func(axis int) float64 { b := data[1+3*k+axis]; return float64(b&15)/3 + nudges[b>>4] }
			t[k] = r3.Vec{X: at(0), Y: at(1), Z: at(2)}
		}
		switch box := mesh.Box(r3.Box{Min: t[0], Max: t[1]}); data[0] % 4 {
		case 0:
			parts = append(parts, fromTriangles([]r3.Triangle{t}))
		case 1:
			parts = append(parts, sheet(t[0], r3.Sub(t[1], t[0]), r3.Sub(t[2], t[0])))
		case 2:
			parts = append(parts, box)
		default:
			parts = append(parts, &mesh.Mesh{Vertices: box.Vertices, Faces: box.Faces[:12-data[0]/4%6]})
		}
	}
	return mesh.Join(parts...)
}

func FuzzBuild(f *testing.F) {
	f.Add([]byte{2, 0, 0, 0, 15, 6, 3, 0, 0, 0}, uint8(0))
	f.Add([]byte{11, 0, 0, 0, 15, 6, 3, 0, 0, 0, 2, 3, 0xb2, 0, 6, 0x64, 5, 0, 0, 0, 1, 9, 0xc0, 0, 9, 6, 0, 9, 0, 3}, uint8(0))
	f.Add([]byte{11, 0, 0, 0, 15, 6, 3, 0, 0, 0, 11, 0xe0, 0xe0, 0xe0, 0xdf, 0xd6, 3, 0, 0, 0, 0, 1, 1, 1, 9, 7, 2, 4, 4, 4}, uint8(9))
	f.Fuzz(func(t *testing.T, data []byte, seam uint8) {
		m := fuzzedMesh(data)
		e, err := Build(t.Context(), m, Options{Seam: float64(seam) * float64(seam) / 1e5, Closed: []r3.Vec{{X: 1, Y: 1, Z: 1}}})
		if err != nil {
			return
		}
		wantSound(t, e)
		sealed, err := e.Sealed(t.Context())
		if err != nil || math.IsNaN(sealed.Volume()) || len(boundaryOf(sealed.Faces, len(sealed.Vertices))) > 0 {
			t.Errorf("the sealed bodies are not closed: %v", err)
		}
		size := e.Source.Bounds().Size()
		if room := 4 * e.Seam; e.Mesh.Volume() > 1.2*(size.X+room)*(size.Y+room)*(size.Z+room) {
			t.Errorf("the envelope holds %g m³, in a box of %v", e.Mesh.Volume(), size)
		}
	})
}
