package thin

import (
	"math"
	"testing"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
)

func TestThinnedHullKeepsItsShape(t *testing.T) {
	m := hullform.Dinghy{Length: 5, Beam: 1.8, Depth: 0.6, Fullness: 3, Stations: 300}.Mesh()
	const most = 5000
	got, err := To(t.Context(), m, most)
	if err != nil {
		t.Fatal(err)
	}
	if n := len(got.Faces); n > most || n < most/2 {
		t.Errorf("%d faces, want nearly %d", n, most)
	}
	if ratio := got.Area() / m.Area(); math.Abs(ratio-1) > 0.05 {
		t.Errorf("the area is %.3f of what it was", ratio)
	}
	// A mean of the vertices would round the transom's edge off by half a cell.
	if aft := got.Bounds().Min.X; math.Abs(aft) > 0.002 {
		t.Errorf("the transom moved to x = %g", aft)
	}
}

func TestSmallMeshIsKept(t *testing.T) {
	m := hullform.Box(4, 2, 1)
	if got, err := To(t.Context(), m, 12); got != m || err != nil {
		t.Errorf("got %v, %v", got, err)
	}
}
