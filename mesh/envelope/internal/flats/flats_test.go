package flats

import (
	"math"
	"runtime"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

const tolerance = 1e-6

// quartered splits each face in four, several times over.
func quartered(m *mesh.Mesh, times int) *mesh.Mesh {
	for range times {
		out, middles := &mesh.Mesh{Vertices: slices.Clone(m.Vertices)}, map[[2]int32]int32{}
		middle := func(a, b int32) int32 {
			key := [2]int32{min(a, b), max(a, b)}
			if _, ok := middles[key]; !ok {
				middles[key] = int32(len(out.Vertices))
				out.Vertices = append(out.Vertices, r3.Scale(0.5, r3.Add(m.Vertices[a], m.Vertices[b])))
			}
			return middles[key]
		}
		for _, f := range m.Faces {
			a, b, c := middle(f[0], f[1]), middle(f[1], f[2]), middle(f[2], f[0])
			out.Faces = append(out.Faces, mesh.Face{f[0], a, c}, mesh.Face{a, f[1], b}, mesh.Face{c, b, f[2]}, mesh.Face{a, b, c})
		}
		m = out
	}
	return m
}

func merged(t *testing.T, m *mesh.Mesh) *mesh.Mesh {
	t.Helper()
	faces, err := Merge(t.Context(), m, tolerance)
	if err != nil {
		t.Fatal(err)
	}
	return &mesh.Mesh{Vertices: m.Vertices, Faces: faces}
}

func TestTheSurfaceStaysTheSame(t *testing.T) {
	square := []r3.Vec{{}, {X: 1}, {X: 1, Y: 1}, {Y: 1}, {Z: 1}, {X: 0.5, Y: 0.4, Z: 1e-8}}
	for name, coarse := range map[string]*mesh.Mesh{
		"closed":             hullform.Box(5, 2, 1),
		"open":               hullform.Punt(5, 2, 1),
		"overlapping solids": hullform.RIB(),
		"three on an edge":   {Vertices: square, Faces: []mesh.Face{{0, 1, 2}, {0, 2, 3}, {0, 2, 4}}},
		"folded flat":        {Vertices: square, Faces: []mesh.Face{{0, 1, 2}, {1, 0, 5}}},
		"wound both ways":    {Vertices: square, Faces: []mesh.Face{{0, 1, 2}, {0, 3, 2}}},
	} {
		turn := r3.NewRotation(0.7, r3.Vec{X: 1, Y: 2, Z: 3})
		got := merged(t, quartered(coarse, 3).Map(func(v r3.Vec) r3.Vec {
			v = turn.Rotate(v)
			return r3.Vec{X: float64(float32(v.X)), Y: float64(float32(v.Y)), Z: float64(float32(v.Z))}
		}))
		if len(got.Faces) > 2*len(coarse.Faces) || math.Abs(got.Area()/coarse.Area()-1) > 1e-6 {
			t.Errorf("%s: %d faces of %g m², want %d of %g m²", name, len(got.Faces), got.Area(), len(coarse.Faces), coarse.Area())
		}
		if name == "overlapping solids" && math.Abs(got.Volume()/coarse.Volume()-1) > 1e-6 {
			t.Errorf("%s: volume %g, want %g", name, got.Volume(), coarse.Volume())
		}
	}
}

func TestOnlyWhatIsWithinTheToleranceGoes(t *testing.T) {
	for height, want := range map[float64]int{tolerance / 2: 2, 4 * tolerance: 4} {
		m := &mesh.Mesh{Vertices: []r3.Vec{{}, {X: 1}, {X: 1, Y: 1}, {Y: 1}, {X: 0.4, Y: 0.3, Z: height}}, Faces: []mesh.Face{{0, 1, 4}, {1, 2, 4}, {2, 3, 4}, {3, 0, 4}}}
		if got := len(merged(t, m).Faces); got != want {
			t.Errorf("a peak of %g leaves %d faces, want %d", height, got, want)
		}
	}
}

func TestErrorsDoNotAddUpOnAGentleCurve(t *testing.T) {
	const bend = 2e-3 // each vertex alone is within the tolerance of its neighbours
	height := func(v r3.Vec) float64 { return bend * (v.X*v.X + v.Y*v.Y) }
	flat := &mesh.Mesh{Vertices: []r3.Vec{{}, {X: 1}, {Y: 1}}, Faces: []mesh.Face{{0, 1, 2}}}
	got := merged(t, quartered(flat, 7).Map(func(v r3.Vec) r3.Vec { return r3.Vec{X: v.X, Y: v.Y, Z: height(v)} }))
	for i := range got.Faces {
		if c := got.Triangle(i).Centroid(); math.Abs(c.Z-height(c)) > 5*tolerance {
			t.Fatalf("the surface has moved by %g at %v", c.Z-height(c), c)
		}
	}
}

func TestTheResultIsTheSameOnAnyNumberOfCores(t *testing.T) {
	m := quartered(hullform.Box(5, 2, 1), 6)
	want := merged(t, m).Faces
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(1))
	if got := merged(t, m).Faces; !slices.Equal(got, want) || len(got) != 12 {
		t.Errorf("%d faces on one core and %d on all, want the same 12", len(got), len(want))
	}
}
