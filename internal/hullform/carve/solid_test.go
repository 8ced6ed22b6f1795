package carve

import (
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"
)

func TestCarvedSolidIsWatertightAndHasItsVolume(t *testing.T) {
	for seed := range uint64(20) {
		var s Solid
		s.Add(Box(r3.Vec{}, r3.Vec{X: 4, Y: 2, Z: 1}))
		s.Cut(Box(r3.Vec{X: 1, Y: 1.5, Z: 0.5}, r3.Vec{X: 2, Y: 2, Z: 1})) // flush with two faces
		s.Cut(Prism([]r3.Vec{{X: 2.5, Y: -1, Z: 0.2}, {X: 3, Y: -1, Z: 0.2}, {X: 2.5, Y: -1, Z: 0.6}}, r3.Vec{X: 0.3, Y: 4, Z: 0.1}))
		s.Add(Box(r3.Vec{X: -1, Z: 0.5}, r3.Vec{X: 0.5, Y: 1, Z: 1}))
		m := s.Mesh(rand.New(rand.NewPCG(seed, 1)))
		if got, want := m.Volume(), 8-0.25-0.1*2+0.5; math.Abs(got-want) > 1e-9 {
			t.Errorf("seed %d: volume %.12g, want %g", seed, got, want)
		}
		runs := map[[2]int32]int{}
		for _, f := range m.Faces {
			for i := range f {
				runs[[2]int32{f[i], f[(i+1)%3]}]++
			}
		}
		for e, n := range runs {
			if n != 1 || runs[[2]int32{e[1], e[0]}] != 1 {
				t.Fatalf("seed %d: the edge from %v to %v is not shared by two faces", seed, m.Vertices[e[0]], m.Vertices[e[1]])
			}
		}
	}
}
