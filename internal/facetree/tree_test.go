package facetree

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

func randomVec(random *rand.Rand, size float64) r3.Vec {
	return r3.Scale(size, r3.Vec{X: random.NormFloat64(), Y: random.NormFloat64(), Z: random.NormFloat64()})
}

// fan returns n long thin triangles round one apex, aslant the axes.
func fan(n int) []r3.Triangle {
	turn := r3.NewRotation(1, r3.Vec{X: 1, Y: 2, Z: 3})
	rim := func(i int) r3.Vec {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(n))
		return turn.Rotate(r3.Vec{X: cos, Y: sin})
	}
	triangles := make([]r3.Triangle, n)
	for i := range triangles {
		triangles[i] = r3.Triangle{{}, rim(i), rim(i + 1)}
	}
	return triangles
}

func searchOf(t *testing.T, triangles []r3.Triangle) *Search {
	var m mesh.Mesh
	for i := range int32(len(triangles)) {
		m.Vertices, m.Faces = append(m.Vertices, triangles[i][:]...), append(m.Faces, mesh.Face{3 * i, 3*i + 1, 3*i + 2})
	}
	tree, err := New(t.Context(), m, nil)
	if err != nil {
		t.Fatal(err)
	}
	return &Search{Tree: tree}
}

func TestSearchesAgreeWithBruteForce(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	triangles := fan(500)
	for range 1000 {
		at, size := randomVec(random, 1), math.Pow(0.01, random.Float64())
		triangles = append(triangles, r3.Triangle{at, r3.Add(at, randomVec(random, size)), r3.Add(at, randomVec(random, size))})
	}
	s := searchOf(t, triangles)
	for range 500 {
		from, dir := randomVec(random, 1), randomVec(random, 1)
		want := Hit{-1, 5}
		for i := range triangles {
			if d := s.rayDistance(int32(i), from, dir); d > 0 && d < want.Distance {
				want = Hit{int32(i), d}
			}
		}
		if got := s.First(from, dir, 5); got != want {
			t.Fatalf("ray hit %v, want %v", got, want)
		}
		if want.Face < 0 {
			continue
		}
		at := r3.Add(from, r3.Scale(want.Distance, dir))
		if s.Escapes(from, dir) || !slices.Contains(s.Near(at, 1e-8), want.Face) {
			t.Fatalf("triangle %d was missed at %v", want.Face, at)
		}
		if !slices.Contains(s.Touching(r3.Triangle{from, r3.Add(at, dir), randomVec(random, 1)}, 1e-8, -1), want.Face) {
			t.Fatalf("triangle %d was missed by one that crosses it", want.Face)
		}
	}
}

func TestAFanIsSearchedInLogarithmicWork(t *testing.T) {
	work := func(n int) int64 {
		triangles := fan(n)
		s := searchOf(t, triangles)
		for i := range 100 {
			s.Near(triangles[i*n/100].Centroid(), 1e-9)
		}
		return s.Work
	}
	if small, large := work(500), work(50_000); large > 3*small {
		t.Errorf("a hundred times the triangles took %d steps against %d", large, small)
	}
}
