package spatial

import (
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

func TestAGridFindsEachFaceThatASearchOfAllDoesOnce(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	near := func(p r3.Vec, reach float64) r3.Vec {
		return r3.Add(p, r3.Scale(reach, r3.Vec{X: random.NormFloat64(), Y: random.NormFloat64(), Z: random.NormFloat64()}))
	}
	for _, size := range []float64{0, 0.05, 2} { // points, small faces, and slivers that make the cells coarser
		m := &mesh.Mesh{}
		for range 500 {
			p := near(r3.Vec{}, 1)
			AddFace(m, r3.Triangle{p, near(p, size), near(p, size/50)})
		}
		grid := NewGrid(m)
		for range 100 {
			box := Cube(near(r3.Vec{}, 2), random.Float64())
			var got, want []int32
			for face := range grid.Within(box) {
				got = append(got, face)
			}
			for i := range m.Faces {
				corners := m.Triangle(i)
				if bounds := Bounds(corners[:]...); geom.Overlap(&bounds, &box) {
					want = append(want, int32(i))
				}
			}
			if slices.Sort(got); !slices.Equal(got, want) {
				t.Fatalf("in %v it finds %v, want %v", box, got, want)
			}
		}
	}
}
