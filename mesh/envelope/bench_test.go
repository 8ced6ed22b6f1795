package envelope

import (
	"fmt"
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// untidy returns a walled dinghy with inner parts and a keel through her bottom,
// in patches, with T-junctions, wound anyhow and shuffled.
func untidy(triangles int) *mesh.Mesh {
	random := rand.New(rand.NewPCG(4, 2))
	hull := dinghyOf(triangles * 4 / 9)
	m := mesh.Join(thicken(hull, 0.03), innerParts(hull, random), block(1.5, 2.5, -0.03, 0.03, -0.4, 0.1))
	for _, do := range []func(*mesh.Mesh, *rand.Rand) *mesh.Mesh{splitSomeFaces, crack, flipSome, shuffle, toSingle} {
		m = do(m, random)
	}
	return m
}

// slivers returns a tube of long thin triangles that lies aslant the axes, with
// a fan at each end, and a block through it.
func slivers(triangles int) *mesh.Mesh {
	turn := r3.NewRotation(0.5, r3.Vec{Y: -0.3, Z: 1})
	return mesh.Join(hullform.Cylinder(5, 0.6, triangles/4), block(2, 2.5, -0.1, 0.1, -0.3, 0.5)).Map(turn.Rotate)
}

// crowd returns a barge with many small blocks, in her, on her and through her deck.
func crowd(triangles int) *mesh.Mesh {
	random := rand.New(rand.NewPCG(5, 1))
	parts, size := []*mesh.Mesh{mesh.Box(barge)}, 0.5/math.Cbrt(float64(triangles))
	for range triangles / 12 {
		at := r3.Vec{X: 0.1 + 4.7*random.Float64(), Y: 1.7*random.Float64() - 0.9, Z: 0.1 + 1.2*random.Float64()}
		parts = append(parts, block(at.X, at.X+size, at.Y, at.Y+size, at.Z, at.Z+size))
	}
	return mesh.Join(parts...)
}

func BenchmarkBuild(b *testing.B) {
	for _, kind := range []struct {
		name  string
		make  func(triangles int) *mesh.Mesh
		sizes []int
	}{
		{"tidy-closed", func(n int) *mesh.Mesh { return toSingle(hullform.Wigley(6, 2.4, 0.4, 1, n), nil) }, []int{1e4, 1e6}},
		{"tidy-open", dinghyOf, []int{1e4, 1e6}},
		{"walled", func(n int) *mesh.Mesh { return thicken(dinghyOf(n/2), 0.03) }, []int{5e4, 1e6}},
		{"untidy", untidy, []int{5e4, 1e6}},
		{"slivers", slivers, []int{1e4, 1e5}},
		{"bodies", crowd, []int{1e4, 1e5, 1e6}},
	} {
		for _, size := range kind.sizes {
			b.Run(fmt.Sprintf("%s/%d", kind.name, size), func(b *testing.B) {
				m := kind.make(size)
				b.ReportAllocs()
				for b.Loop() {
					if _, err := Build(b.Context(), m, Options{}); err != nil {
						b.Fatal(err)
					}
				}
				b.ReportMetric(float64(len(m.Faces)), "triangles")
			})
		}
	}
}
