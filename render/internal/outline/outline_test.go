package outline

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

func fromAbove(v r3.Vec) r3.Vec { return r3.Scale(100, v) }

func check(t *testing.T, rings []sheet.Line, count int, area float64) {
	t.Helper()
	var got, perimeter float64
	for _, ring := range rings {
		perimeter += ring.Length()
		for i := 1; i < len(ring); i++ {
			got += r2.Cross(ring[i-1], ring[i]) / 2
		}
	}
	if len(rings) != count || math.Abs(got-area) > finest*perimeter {
		t.Errorf("%d rings of area %g, want %d of %g", len(rings), got, count, area)
	}
}

func TestShadowOfAFineMeshIsSmall(t *testing.T) {
	rings := Shadow(hullform.Wigley(4, 1, 0.3, 0.5, 100_000), fromAbove)
	check(t, rings, 1, 400*100*2.0/3)
	if len(rings[0]) > 200 {
		t.Errorf("%d points", len(rings[0]))
	}
}

func TestCoverOfAnOpenSurface(t *testing.T) {
	fromSide := func(v r3.Vec) r3.Vec { return fromAbove(r3.Vec{X: v.X, Y: v.Z, Z: v.Y}) }
	check(t, Cover(hullform.Punt(4, 1, 0.5), fromSide), 1, 400*50)
}

// The fan that closes two clipped hulls spans the tunnel between them, once each way.
func TestOverlappingFansCastNoShadow(t *testing.T) {
	twin := mesh.Join(hullform.Box(4, 0.5, 1), mesh.Box(r3.Box{Min: r3.Vec{Y: 1}, Max: r3.Vec{X: 4, Y: 1.5, Z: 1}}))
	cut := twin.Clip(mesh.PlaneThrough(r3.Vec{Z: 0.5}, r3.Vec{X: 0.1, Z: 1}))
	check(t, Shadow(cut, fromAbove), 2, 2*400*50)

	var section []sheet.Line
	for _, s := range cut.Section(mesh.PlaneThrough(r3.Vec{X: 1}, r3.Vec{X: 1})) {
		section = append(section, sheet.Line{sheet.Pt(100*s[0].Y, 100*s[0].Z), sheet.Pt(100*s[1].Y, 100*s[1].Z)})
	}
	check(t, Enclosed(section), 2, 2*50*40)
}

func TestEnclosedKeepsHolesAndBridgesCracks(t *testing.T) {
	cracked := sheet.Line{sheet.Pt(0, 50), sheet.Pt(0, 0), sheet.Pt(100, 0), sheet.Pt(100, 100), sheet.Pt(0, 100), sheet.Pt(0, 51)}
	hole := sheet.Line{sheet.Pt(20, 20), sheet.Pt(20, 40), sheet.Pt(40, 40), sheet.Pt(40, 20), sheet.Pt(20, 20)}
	check(t, Enclosed([]sheet.Line{cracked, hole}), 2, 100*100-20*20)
}

func TestNothingHasNoOutline(t *testing.T) {
	check(t, Shadow(&mesh.Mesh{}, fromAbove), 0, 0)
	check(t, Enclosed(nil), 0, 0)
	check(t, Enclosed([]sheet.Line{{sheet.Pt(0, 0), sheet.Pt(math.NaN(), 1)}}), 0, 0)
}
