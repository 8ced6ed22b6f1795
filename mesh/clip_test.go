package mesh_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

func wantClose(t *testing.T, what string, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) <= 1e-12*max(1, math.Abs(want))) {
		t.Errorf("%s = %.15g, want %.15g", what, got, want)
	}
}

func TestClipsAboveAndBelowMakeTheWhole(t *testing.T) {
	hull := hullform.Dinghy{Length: 4, Beam: 1.5, Depth: 0.6, SheerRise: 0.2, Fullness: 3, Stations: 24, Decked: true}.Mesh()
	twin := mesh.Join(hull, hull.Translate(r3.Vec{Y: 2}))
	random := rand.New(rand.NewPCG(1, 2))
	for range 200 {
		normal := r3.Vec{X: random.NormFloat64(), Y: random.NormFloat64(), Z: random.NormFloat64()}
		p := mesh.PlaneThrough(twin.Vertices[random.IntN(len(twin.Vertices))], normal)
		wantClose(t, "volume", twin.Clip(p).Volume()+twin.Clip(p.Flip()).Volume(), twin.Volume())
		wantClose(t, "area", twin.Trim(p).Area()+twin.Trim(p.Flip()).Area(), twin.Area())
	}
}

func TestClipBoxOnTheSolidsOwnFaces(t *testing.T) {
	box := hullform.Box(5, 2, 1)
	wantClose(t, "whole", box.ClipBox(box.Bounds()).Volume(), 10)
	corner := r3.Box{Min: r3.Vec{X: 4, Y: 0.5, Z: 0}, Max: r3.Vec{X: math.Inf(1), Y: 1, Z: 0.25}}
	wantClose(t, "corner", box.ClipBox(corner).Volume(), 0.125)
}

func TestSectionRunsAnticlockwiseInOneLoop(t *testing.T) {
	lines := mesh.Chain(hullform.Box(5, 2, 1).Section(mesh.Plane{Normal: r3.Vec{Z: 1}, Offset: 0.3}))
	if len(lines) != 1 || lines[0][0] != lines[0][len(lines[0])-1] {
		t.Fatalf("want one closed line, got %v", lines)
	}
	var area float64
	for _, s := range lines[0].Segments() {
		area += r3.Cross(s[0], s[1]).Z / 2
	}
	wantClose(t, "area", area, 10)
}

func TestGeneratedFormsAreWoundOutward(t *testing.T) {
	wantClose(t, "square prism", hullform.Cylinder(3, 1, 4).Volume(), 6)
	section := func(x float64) mesh.Polyline { return mesh.Polyline{{X: x}, {X: x, Y: 1}, {X: x, Y: 1, Z: 1}} }
	wantClose(t, "lofted box", hullform.Loft([]mesh.Polyline{section(1), section(4)}, true).Volume(), 6)
}

func TestFrameTurnsWithoutReflecting(t *testing.T) {
	turn, err := mesh.Frame{Unit: mesh.Millimetre, Up: mesh.PlusY, Forward: mesh.PlusZ}.Transform()
	if err != nil {
		t.Fatal(err)
	}
	if got, want := turn(r3.Vec{X: 1000, Y: 2000, Z: 4000}), (r3.Vec{X: 4, Y: 1, Z: 2}); got != want {
		t.Errorf("got %v, want %v", got, want)
	}
	if _, err := (mesh.Frame{Unit: mesh.Metre, Up: mesh.PlusY, Forward: mesh.MinusY}).Transform(); err == nil {
		t.Error("up and forward along one axis were accepted")
	}
}
