package survey

import (
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// orientations lists the 24 ways in which a file can hold a boat.
func orientations() [][2]mesh.Axis {
	var out [][2]mesh.Axis
	for u, ups := range directions {
		for b, bows := range directions {
			for i := 0; u != b && i < 4; i++ {
				out = append(out, [2]mesh.Axis{ups[i/2], bows[i%2]})
			}
		}
	}
	return out
}

// drawn turns a mesh in boat axes to the given ones, in millimetres, off the origin.
func drawn(m *mesh.Mesh, up, bow mesh.Axis) *mesh.Mesh {
	x, z := bow.Vec(), up.Vec()
	y := r3.Cross(z, x)
	return m.Map(func(v r3.Vec) r3.Vec {
		return r3.Scale(1000, r3.Add(r3.Scale(v.X+3, x), r3.Add(r3.Scale(v.Y-7, y), r3.Scale(v.Z+1, z))))
	})
}

// checkAxes tries a hull in every orientation. If her ends are alike, either will do.
func checkAxes(t testing.TB, m *mesh.Mesh, endsAlike bool) {
	t.Helper()
	for _, o := range orientations() {
		a := FindAxes(drawn(m, o[0], o[1]), "", "")
		along := r3.Dot(a.Bow.Vec(), o[1].Vec())
		if a.Up != o[0] || along == 0 || along < 0 && !endsAlike || endsAlike && a.BowEvidence == Plain {
			t.Fatalf("drawn with up %s and bow %s, found %+v", o[0], o[1], a)
		}
	}
}

func halfOf(m *mesh.Mesh) *mesh.Mesh { return m.Trim(mesh.Plane{Normal: r3.Vec{Y: 1}}) }

// sloop is the launch with a mast and two sails, whose clews are so far to port.
func sloop(sheeted float64) *mesh.Mesh {
	sails := &mesh.Mesh{
		Vertices: []r3.Vec{{X: 3.5, Z: 1.6}, {X: 0.3, Y: sheeted, Z: 1.6}, {X: 3.5, Z: 9}, {X: 6, Z: 1.2}, {X: 3.3, Y: sheeted * 0.7, Z: 1.3}},
		Faces:    []mesh.Face{{0, 1, 2}, {2, 1, 0}, {3, 4, 2}, {2, 4, 3}},
	}
	return mesh.Join(launch(true, plainSide), block(3.5, 3.6, -0.05, 0.05, 0.5, 9), block(2.5, 3.3, -0.04, 0.04, -1.3, 0.05), sails)
}

// wingTrimaran has floats 3 m long, under a wing that runs on for 2 m beyond them.
func wingTrimaran() *mesh.Mesh {
	wing := hullform.Loft([]mesh.Polyline{
		{{Z: 0.6}, {Y: 1.6, Z: 0.6}, {Y: 1.6, Z: 0.9}}, {{X: 3, Z: 0.6}, {X: 3, Y: 1.6, Z: 0.6}, {X: 3, Y: 1.6, Z: 0.9}}, {{X: 5, Z: 0.6}, {X: 5, Y: 0.3, Z: 0.6}, {X: 5, Y: 0.3, Z: 0.9}},
	}, true)
	return mesh.Join(float(7, 1, 0), wing, pair(block(0, 3, 1.3, 1.6, 0.1, 0.7)))
}

func TestFindAxesInEveryOrientation(t *testing.T) { run(t, orientedHulls()) }

func orientedHulls() (out []fixture) {
	solid := launch(true, plainSide)
	scrambled := &mesh.Mesh{Vertices: solid.Vertices, Faces: slices.Clone(solid.Faces)}
	random := rand.New(rand.NewPCG(1, 2))
	for i, f := range scrambled.Faces {
		if random.IntN(2) == 0 {
			scrambled.Faces[i] = mesh.Face{f[1], f[0], f[2]}
		}
	}
	for name, m := range map[string]*mesh.Mesh{
		"open":             launch(false, plainSide),
		"coracle":          launch(false, plainSide).Map(func(v r3.Vec) r3.Vec { v.X /= 2; return v }),
		"mixed winding":    scrambled,
		"half":             halfOf(launch(false, plainSide)),
		"decked half":      halfOf(solid),
		"cabin":            withCabin(0.35, 0.7, 0.25, 0.1, 0.9),
		"houseboat":        withCabin(0.1, 0.85, 0.03, 0, 2),
		"mast and keel":    mesh.Join(solid, block(3.5, 3.6, -0.05, 0.05, 0.5, 9), block(2.5, 3.3, -0.04, 0.04, -1.3, 0.05)),
		"sloop":            sloop(0.3),
		"sloop on a reach": sloop(1.5),
		"wing trimaran":    wingTrimaran(),
		"twin keels":       mesh.Join(solid, pair(block(1.5, 3.8, 0.5, 0.6, -0.7, 0.2))),
		"rudder, sprit":    mesh.Join(solid, block(-0.5, 0, -0.02, 0.02, -0.4, 0.7), block(5.2, 7.2, -0.05, 0.05, 0.98, 1.08)),
		"one fender":       mesh.Join(solid, block(2.1, 2.5, 0.9, 1.15, 0.3, 0.75)),
		"motor cat":        mesh.Join(pair(hullform.Demihull().Translate(r3.Vec{Y: 1})), block(0.5, 4.5, -1, 1, 0.6, 0.8)),
		"sample skiff":     hullform.Skiff(),
		"sample sailer":    hullform.Daysailer(),
		"sample pontoon":   hullform.Pontoon(),
		"sample RIB":       hullform.RIB(),
	} {
		out = append(out, fixture{"axes: " + name, func(t testing.TB) { checkAxes(t, m, false) }})
	}
	return out
}

func TestFindAxesWhenTheEndsAreAlike(t *testing.T) {
	cat := pair(float(7, 0.8, 1.3))
	for name, m := range map[string]*mesh.Mesh{
		"punt":            hullform.Punt(5, 1.8, 0.6),
		"double-ender":    float(7, 1.6, 0),
		"catamaran":       cat,
		"house on floats": mesh.Join(pair(block(0, 7, 0.6, 1.15, 0, 0.87)), block(0.3, 5.5, -1.15, 1.15, 0.87, 2.5)),
		"bridge deck":     mesh.Join(cat, block(1.5, 5, -1.3, 1.3, 0.88, 1.05)),
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			checkAxes(t, m, true)
			if a := FindAxes(m, "", ""); a.Bow != mesh.PlusX || a.BowEvidence != Weak {
				t.Errorf("found %+v, want +x on weak evidence", a)
			}
		})
	}
}

func TestFindAxesKeepsTheUsualOnesOnWeakEvidence(t *testing.T) {
	for name, m := range map[string]*mesh.Mesh{
		"box":       hullform.Box(5, 1.8, 0.6),
		"deep box":  hullform.Box(4, 0.66, 1),
		"wide raft": hullform.Box(3, 3.2, 0.5),
		"cylinder":  hullform.Cylinder(5, 0.5, 48),
		"sheet":     {Vertices: []r3.Vec{{}, {X: 1}, {Y: 1}}, Faces: []mesh.Face{{0, 1, 2}}},
		"empty":     {},
		"nil":       nil,
	} {
		if got, want := FindAxes(m, "", ""), (Axes{Up: mesh.PlusZ, Bow: mesh.PlusX}); got != want {
			t.Errorf("%s: found %+v, want %+v", name, got, want)
		}
	}
}

func TestFindAxesKeepsWhatIsGiven(t *testing.T) {
	m := drawn(launch(false, plainSide), mesh.PlusY, mesh.MinusZ)
	for _, c := range []struct {
		m       *mesh.Mesh
		up, bow mesh.Axis
		want    Axes
	}{
		{m, "", "", Axes{mesh.PlusY, mesh.MinusZ, Plain, Plain}},
		{m, mesh.PlusY, "", Axes{mesh.PlusY, mesh.MinusZ, Stated, Plain}},
		{m, "", mesh.PlusZ, Axes{mesh.PlusY, mesh.PlusZ, Plain, Stated}},
		{m, mesh.MinusX, mesh.PlusY, Axes{mesh.MinusX, mesh.PlusY, Stated, Stated}},
		{hullform.Box(1, 1, 1), mesh.MinusX, "", Axes{mesh.MinusX, mesh.PlusY, Stated, Weak}},
		{hullform.Box(1, 1, 1), "", mesh.PlusZ, Axes{mesh.PlusY, mesh.PlusZ, Weak, Stated}},
	} {
		if got := FindAxes(c.m, c.up, c.bow); got != c.want {
			t.Errorf("given %q and %q, found %+v, want %+v", c.up, c.bow, got, c.want)
		}
	}
}

// A hull that lies athwart the usual axes is turned, but her bow is still a guess.
func TestFindAxesOwnsUpToEndsThatAreAlike(t *testing.T) {
	m := hullform.Box(5, 1.5, 0.6).Map(func(v r3.Vec) r3.Vec { return r3.Vec{X: -v.Y, Y: v.X, Z: v.Z} })
	if a := FindAxes(m, mesh.PlusZ, ""); a.Bow != mesh.PlusY || a.BowEvidence != Weak {
		t.Errorf("found %+v, want the bow at +y on weak evidence", a)
	}
}

func TestFindAxesSeesPastAMast(t *testing.T) {
	cat := mesh.Join(pair(float(7, 0.8, 1.3)), block(1.5, 5, -1.3, 1.3, 0.88, 0.9), block(4, 4.12, -0.06, 0.06, 0.9, 11))
	if a := FindAxes(cat, "", ""); a.Up != mesh.PlusZ || a.UpEvidence == Weak {
		t.Errorf("found %+v", a)
	}
}

// A boat drawn the usual way must never be turned, or refused for her axes.
func TestFindAxesLeavesEveryFormAsItIs(t *testing.T) {
	for _, f := range allForms() {
		if a := FindAxes(f.mesh, "", ""); a.Up != mesh.PlusZ || a.Bow != mesh.PlusX {
			t.Errorf("%s: found %+v", f.name, a)
		}
	}
}

// splitOften splits each of the first faces into 4^times, and leaves the rest whole.
func splitOften(m *mesh.Mesh, faces, times int) *mesh.Mesh {
	out := &mesh.Mesh{Vertices: slices.Clone(m.Vertices), Faces: slices.Clone(m.Faces[faces:])}
	var split func(f mesh.Face, times int)
	split = func(f mesh.Face, times int) {
		if times == 0 {
			out.Faces = append(out.Faces, f)
			return
		}
		n := int32(len(out.Vertices))
		for k := range f {
			out.Vertices = append(out.Vertices, r3.Scale(0.5, r3.Add(out.Vertices[f[k]], out.Vertices[f[(k+1)%3]])))
		}
		for _, part := range []mesh.Face{{f[0], n, n + 2}, {n, f[1], n + 1}, {n + 2, n + 1, f[2]}, {n, n + 1, n + 2}} {
			split(part, times-1)
		}
	}
	for _, f := range m.Faces[:faces] {
		split(f, times)
	}
	return out
}

func TestFindAxesDoesNotDependOnHowFacesAreSplit(t *testing.T) {
	skiff := hullform.Skiff()
	want := FindAxes(skiff, "", "")
	for _, m := range []*mesh.Mesh{splitOften(skiff, len(skiff.Faces), 4), splitOften(skiff, 3, 8)} {
		if got := FindAxes(m, "", ""); got != want {
			t.Errorf("with %d faces found %+v, want %+v", len(m.Faces), got, want)
		}
	}
}

func TestEvidenceForTheAxes(t *testing.T) { run(t, evidence()) }

func evidence() (out []fixture) {
	shortened := func(by float64) *mesh.Mesh {
		return launch(false, plainSide).Map(func(v r3.Vec) r3.Vec { v.X *= by; return v })
	}
	for _, c := range []struct {
		name    string
		mesh    *mesh.Mesh
		up, bow Evidence
	}{
		{"open launch", launch(false, plainSide), Plain, Plain},
		{"decked launch", launch(true, plainSide), Plain, Plain},
		{"beamy launch", shortened(0.75), Plain, Plain},
		{"coracle", shortened(0.5), Likely, Likely},
		{"catamaran", mesh.Join(pair(float(7, 0.8, 1.3)), block(1.5, 5, -1.3, 1.3, 0.88, 1.05)), Likely, Weak},
		{"grooved box", section(true, offsets{{0, 0.08}, {0.3, 0.08}, {0.3, 0}, {0.9, 0}, {0.9, 0.7}}...), Weak, Weak},
		{"tunnelled box", section(true, offsets{{0, 0.2}, {0.35, 0.2}, {0.35, 0}, {0.9, 0}, {0.9, 0.7}}...), Likely, Weak},
		{"tapered box", blunt(1.65), Weak, Weak},
		{"scow", section(false, offsets{{}, {0.9, 0}, {0.9, 0.7}}...).Map(func(v r3.Vec) r3.Vec { v.Z = max(v.Z, 0.05*v.X); return v }), Plain, Likely},
		{"house on one side", mesh.Join(launch(false, plainSide), block(2, 2.8, 0.2, 0.8, 0.3, 0.8)), Plain, Plain},
		{"wedge", blunt(0.2), Weak, Plain},
		{"cylinder", hullform.Cylinder(5, 0.5, 48), Weak, Weak},
	} {
		out = append(out, fixture{"evidence: " + c.name, func(t testing.TB) {
			if got, want := FindAxes(c.mesh, "", ""), (Axes{mesh.PlusZ, mesh.PlusX, c.up, c.bow}); got != want {
				t.Errorf("found %+v, want %+v", got, want)
			}
		}})
	}
	return out
}
