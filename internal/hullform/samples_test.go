package hullform

import (
	"math"
	"testing"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

func TestSampleHullsAreClosedSolids(t *testing.T) {
	for _, c := range []struct {
		name         string
		hull         *mesh.Mesh
		length, beam float64
	}{
		{"skiff", Skiff(), 4.6, 1.8},
		{"demihull", Demihull(), 6, 0.6},
		{"daysailer", Daysailer(), 5.8, 2.1},
		{"pontoon", Pontoon(), 6.1, 2.4},
		{"rib", RIB(), 4.2, 1.9},
		{"cruiser", Cruiser(), 9, 3.1},
	} {
		t.Run(c.name, func(t *testing.T) {
			uses := map[[2]int32]int{}
			for i, f := range c.hull.Faces {
				if area := c.hull.Triangle(i).Area(); !(area > 1e-8) {
					t.Errorf("face %v has an area of %g", c.hull.Triangle(i), area)
				}
				for k := range f {
					uses[[2]int32{f[k], f[(k+1)%3]}]++
				}
			}
			for e, n := range uses {
				if back := uses[[2]int32{e[1], e[0]}]; n != 1 || back != 1 {
					t.Fatalf("the edge at %v is used %d times one way and %d the other", c.hull.Vertices[e[0]], n, back)
				}
			}
			if v := c.hull.Volume(); v <= 0 {
				t.Errorf("volume %g: wound inward", v)
			}
			if size := c.hull.Bounds().Size(); math.Abs(size.X-c.length) > 1e-3 || math.Abs(size.Y-c.beam) > 1e-3 {
				t.Errorf("size %v, want %g by %g", size, c.length, c.beam)
			}
		})
	}
}
