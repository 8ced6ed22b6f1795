package envelope

import (
	"math"
	"testing"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// mustBuild also checks what the documentation promises of every envelope.
func mustBuild(t testing.TB, m *mesh.Mesh, opt Options) *Envelope {
	t.Helper()
	e, err := Build(t.Context(), m, opt)
	if err != nil {
		t.Fatal(err)
	}
	wantSound(t, e)
	return e
}

func wantSound(t testing.TB, e *Envelope) {
	t.Helper()
	if open := boundaryOf(e.Mesh.Faces, len(e.Mesh.Vertices)); len(open) > 0 {
		t.Errorf("the envelope has %d open edges, one at %v", len(open), e.Mesh.Vertices[open[0].from])
	}
	if used := len(withoutUnused(e.Mesh).Vertices); used != len(e.Mesh.Vertices) {
		t.Errorf("the envelope uses %d of its %d vertices", used, len(e.Mesh.Vertices))
	}
	if v := e.Mesh.Volume(); !(v > 0) {
		t.Errorf("the envelope's volume is %g", v)
	}
	lids := 0
	for i, o := range e.Openings {
		lids += len(o.Lid.Faces)
		if !(o.Area > 0 && o.PlanArea >= 0 && o.VolumeBehind > 0) || i > 0 && o.Lowest.Z < e.Openings[i-1].Lowest.Z {
			t.Errorf("opening %d has area %g, plan area %g, volume %g and height %g", i, o.Area, o.PlanArea, o.VolumeBehind, o.Lowest.Z)
		}
	}
	if e.SkinFaces+lids != len(e.Mesh.Faces) {
		t.Errorf("%d faces of skin and %d of lids do not make %d", e.SkinFaces, lids, len(e.Mesh.Faces))
	}
	for _, r := range e.Repairs {
		if r.Count <= 0 || r.Text == "" || math.IsNaN(r.Size+r.At.X+r.At.Y+r.At.Z) {
			t.Errorf("repair %+v", r)
		}
	}
}

func wantNear(t testing.TB, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s = %.9g, want %.9g within %.2g", what, got, want, tolerance)
	}
}
