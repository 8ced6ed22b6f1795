package envelope

import (
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// takesShortCut reports whether it does, and if so checks it against the full method.
func takesShortCut(t *testing.T, name string, m *mesh.Mesh) bool {
	t.Helper()
	s, err := measure(t.Context(), m, Options{})
	if err != nil {
		t.Fatal(name, err)
	}
	if tidy, _ := shortCut(t.Context(), m, s); tidy == nil {
		return false
	}
	quick := mustBuild(t, m, Options{})
	full, err := fullMethod(t.Context(), m, s, Options{Progress: func(string, float64) {}})
	if err != nil {
		t.Fatal(name, err)
	}
	if len(quick.Openings) != len(full.Openings) {
		t.Fatalf("%s: %d openings by the short cut, %d in full", name, len(quick.Openings), len(full.Openings))
	}
	room := strayShare * full.Mesh.Volume()
	wantNear(t, name+": volume", quick.Mesh.Volume(), full.Mesh.Volume(), room)
	wantNear(t, name+": area", quick.Mesh.Area(), full.Mesh.Area(), strayShare*full.Mesh.Area())
	for i, o := range quick.Openings {
		wantNear(t, name+": flood height", o.Lowest.Z, full.Openings[i].Lowest.Z, 0)
		wantNear(t, name+": volume behind", o.VolumeBehind, full.Openings[i].VolumeBehind, room)
	}
	a, _ := quick.Sealed(t.Context())
	b, _ := full.Sealed(t.Context())
	wantNear(t, name+": sealed volume", a.Volume(), b.Volume(), room)
	return true
}

func TestTidyMeshesTakeTheShortCut(t *testing.T) {
	open, wigley := dinghy(20, false), toSingle(hullform.Wigley(6, 2.4, 0.4, 1, 4000), nil)
	needle := &mesh.Mesh{Vertices: wigley.Vertices, Faces: append([]mesh.Face{{3, 3, 9}}, wigley.Faces...)}
	for name, m := range map[string]*mesh.Mesh{
		"closed": wigley, "open": open, "inside out": open.Flip(), "with a collapsed face": needle,
		"off the centreplane": toSingle(wigley.Translate(r3.Vec{Y: 3.7}), nil),
		"two hulls":           mesh.Join(open, dinghy(9, true).Flip().Translate(r3.Vec{Y: 2})),
	} {
		if !takesShortCut(t, name, m) {
			t.Errorf("%s: the short cut was not taken", name)
		}
	}
	if e := mustBuild(t, wigley, Options{}); &e.Mesh.Faces[0] != &wigley.Faces[0] || &e.Mesh.Vertices[0] != &wigley.Vertices[0] {
		t.Error("a tidy mesh was copied")
	}
}

func TestClosedButUntidyMeshesDoNot(t *testing.T) {
	solid, tube := dinghy(12, true), hullform.Wigley(6, 1, 0.4, 0.5, 3000)
	// Bent by more than a turn about an axis athwartships, a shell passes
	// through itself though every face still looks away from the centreplane.
	coiled := tube.Map(func(v r3.Vec) r3.Vec {
		sin, cos := math.Sincos(v.X * 1.3)
		return r3.Vec{X: (2 - v.Z + 0.01*v.X) * sin, Y: v.Y, Z: -(2 - v.Z + 0.01*v.X) * cos}
	})
	crossed := tube.Map(func(v r3.Vec) r3.Vec { return r3.Vec{X: v.X, Y: v.Y * (v.X - 2), Z: v.Z} })
	shelf := sheet(r3.Vec{X: 1, Y: 0.2, Z: 0.5}, r3.Vec{X: 1}, r3.Vec{Y: 0.2})
	for name, m := range map[string]*mesh.Mesh{
		"coiled": coiled, "with its sides crossed": crossed,
		"walled":             thicken(dinghy(12, false), 0.05),
		"hollow":             thicken(solid, 0.05),
		"nested":             mesh.Join(solid, block(1, 2, -0.2, 0.2, 0.2, 0.4)),
		"overlapping":        mesh.Join(solid, solid.Translate(r3.Vec{X: 1})),
		"twice over":         {Vertices: solid.Vertices, Faces: append(solid.Flip().Flip().Faces, solid.Faces...)},
		"with a shelf":       mesh.Join(solid, shelf, shelf.Flip()),
		"dished":             solid.Map(func(v r3.Vec) r3.Vec { return r3.Vec{X: v.X, Y: v.Y, Z: v.Z + 0.2*v.Y*v.Y} }),
		"with a hole":        {Vertices: solid.Vertices, Faces: solid.Faces[1:]},
		"with a face turned": flipSome(solid, rand.New(rand.NewPCG(1, 1))),
	} {
		if takesShortCut(t, name, m) {
			t.Errorf("%s: the short cut was taken", name)
		}
	}
}

func TestTheShortCutAgreesWithTheFullMethod(t *testing.T) {
	random, taken := rand.New(rand.NewPCG(7, 7)), 0
	for range 60 {
		name, m, _ := randomHull(random)
		// Pulling one vertex about may or may not leave a plain shell.
		m = m.Translate(r3.Vec{})
		v := &m.Vertices[random.IntN(len(m.Vertices))]
		if *v = r3.Add(*v, randomVec(random, math.Pow(1e-4, random.Float64()))); takesShortCut(t, name, m) {
			taken++
		}
	}
	if taken < 10 {
		t.Errorf("only %d hulls took the short cut", taken)
	}
}
