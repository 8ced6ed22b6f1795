package envelope

import (
	"fmt"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

func portOf(m *mesh.Mesh, y float64) *mesh.Mesh {
	return m.Trim(mesh.Plane{Normal: r3.Vec{Y: -1}, Offset: -y})
}

func TestHalfAHullWithAWholeKeelIsMirrored(t *testing.T) {
	for _, decked := range []bool{false, true} {
		for _, half := range []float64{0.01, 0.04, 0.12} {
			hull, keel := dinghy(20, decked), mesh.Join(block(1, 3.5, -half, half, -0.8, 0.1), block(1.5, 3, -0.15, 0.15, -1, -0.79))
			e := mustBuild(t, mesh.Join(portOf(hull, 0), keel), Options{})
			want := volumeBelow(mustBuild(t, mesh.Join(hull, keel), Options{}).Mesh, 0.5)
			wantNear(t, fmt.Sprint("volume with a keel of ", 2*half), volumeBelow(e.Mesh, 0.5), want, 1e-6)
			if len(e.Doubts) > 0 {
				t.Error(e.Doubts)
			}
		}
	}
}

func TestAHalfHullCutOffHerCentreplaneIsMendedOrInDoubt(t *testing.T) {
	for _, c := range []struct {
		cut, moved float64
		doubts     int
	}{{0, 0, 0}, {0, 3, 0}, {-0.02, 0, 0}, {-0.1, 0, 0}, {-0.3, 0, 0}, {-0.1, 3, 0}, {-0.1, 0.1, 0}, {0.02, 0, 1}, {0.1, 0, 1}} {
		for _, decked := range []bool{false, true} {
			half := portOf(dinghy(20, decked), c.cut).Translate(r3.Vec{Y: c.moved})
			for _, hull := range []*mesh.Mesh{half, half.Mirror(0)} {
				e := mustBuild(t, hull, Options{})
				got, want := volumeBelow(e.Mesh, 0.5), volumeBelow(dinghy(20, true), 0.5)
				if len(e.Doubts) != c.doubts || got > want+1e-6 || c.doubts == 0 && got < want-1e-6 {
					t.Errorf("%+v: volume %g for %g, doubts %v", c, got, want, e.Doubts)
				}
			}
		}
	}
}
