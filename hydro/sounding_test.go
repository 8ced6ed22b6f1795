package hydro_test

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// A vee, 3 m long and 1 m deep, is twice as wide as it is deep: its depth goes as the root of its fill.
func TestSoundingsOfAVee(t *testing.T) {
	vee := mesh.Box(r3.NewBox(0, -1, 2, 3, 1, 3)).Map(func(p r3.Vec) r3.Vec { return r3.Vec{X: p.X, Y: 5 + p.Y*(p.Z-2), Z: p.Z} })
	for _, fill := range []float64{0, 0.01, 0.25, 0.98, 1} {
		s, err := hydro.Tank{Space: hydro.NewBody(vee), Density: 800, Fill: fill}.Sound()
		if err != nil {
			t.Fatal(err)
		}
		depth, surface := math.Sqrt(fill), 0.0
		if fill > 0 && fill < 1 {
			breadth := 2 * depth
			surface = 800 * 3 * breadth * breadth * breadth / 12
			boattest.Near(t, "VCG", s.Centre.Z, 2+2*depth/3, 1e-8)
		}
		boattest.Near(t, "depth", s.Depth, depth, 1e-8)
		boattest.Near(t, "mass", s.Kg, 2400*fill, 1e-8)
		boattest.Near(t, "free surface", s.FreeSurface, surface, 1e-5)
	}
}
