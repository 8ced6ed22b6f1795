package hydro

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

func xyz(x, y, z float64) r3.Vec { return r3.Vec{X: x, Y: y, Z: z} }

func block(x0, y0, z0, x1, y1, z1 float64) *mesh.Mesh {
	return mesh.Box(r3.NewBox(x0, y0, z0, x1, y1, z1))
}

// inFreshWater returns a watertight vessel whose centreplane is midway across m.
func inFreshWater(m *mesh.Mesh) *Vessel {
	b := m.Bounds()
	return &Vessel{Hull: NewBody(m), Density: 1000, Length: b.Size().X, Keel: xyz(b.Center().X, b.Center().Y, b.Min.Z)}
}

// openBox returns a box that floods over its top edge.
func openBox(length, beam, depth float64) *Vessel {
	v := inFreshWater(hullform.Box(length, beam, depth))
	v.DeckEdge = boxRim(length, beam, depth).Segments()
	v.Inlets = []Inlet{{Name: "rim", Edges: v.DeckEdge}}
	return v
}

func boxRim(length, beam, depth float64) mesh.Polyline {
	y := beam / 2
	return mesh.Polyline{xyz(0, y, depth), xyz(length, y, depth), xyz(length, -y, depth), xyz(0, -y, depth), xyz(0, y, depth)}
}

// twinHulls returns a catamaran of two copies of a hull, spacing apart.
func twinHulls(hull *mesh.Mesh, spacing float64) *Vessel {
	starboard, port := hull.Translate(r3.Vec{Y: -spacing / 2}), hull.Translate(r3.Vec{Y: spacing / 2})
	v := inFreshWater(mesh.Join(starboard, port))
	v.Hulls = []*Body{NewBody(starboard), NewBody(port)}
	return v
}

// skiff returns an open round-bilged boat of about 1.7 × stations² triangles.
func skiff(stations int) *Vessel {
	form := hullform.Dinghy{Length: 4.6, Beam: 1.7, Depth: 0.6, SheerRise: 0.15, Fullness: 3, Stations: stations}
	rim := freeEdges(form.Mesh())
	form.Decked = true
	v := inFreshWater(form.Mesh())
	v.DeckEdge, v.Inlets = rim, []Inlet{{Name: "gunwale", Edges: rim}}
	return v
}

// freeEdges returns the edges of m that have only one face.
func freeEdges(m *mesh.Mesh) (free []mesh.Segment) {
	edges := make(map[[2]int32]bool, 3*len(m.Faces))
	for _, f := range m.Faces {
		for i := range f {
			edges[[2]int32{f[i], f[(i+1)%3]}] = true
		}
	}
	for _, f := range m.Faces {
		for i := range f {
			if from, to := f[i], f[(i+1)%3]; !edges[[2]int32{to, from}] {
				free = append(free, mesh.Segment{m.Vertices[from], m.Vertices[to]})
			}
		}
	}
	return free
}

func startsOf(edges []mesh.Segment) (points []r3.Vec) {
	for _, e := range edges {
		points = append(points, e[0])
	}
	return points
}

func vent(at r3.Vec) Inlet { return Inlet{Name: "vent", Edges: []mesh.Segment{{at, at}}} }

func weighing(kg, x, y, z float64) Load { return Load{Masses: []Mass{{Kg: kg, At: xyz(x, y, z)}}} }

func heelsBy(from, to, step Degrees) (heels []Degrees) {
	for heel := from; heel <= to; heel += step {
		heels = append(heels, heel)
	}
	return heels
}

func atanDegrees(tan float64) Degrees { return Degrees(math.Atan(tan) / radiansPerDegree) }

func mustFloat(t *testing.T, v *Vessel, load Load, want State) Equilibrium {
	t.Helper()
	e, err := v.Float(t.Context(), load)
	if err != nil || e.State != want {
		t.Fatalf("state %q at %+v, error %v; want %q", e.State, e.Attitude, err, want)
	}
	return e
}

func mustCurve(t *testing.T, v *Vessel, load Load, heels ...Degrees) *Curve {
	t.Helper()
	c, err := v.GZ(t.Context(), load, heels)
	if err != nil {
		t.Fatal(err)
	}
	return c
}

func wantWithin[T ~float64](t *testing.T, what string, got, want, tolerance T) {
	t.Helper()
	if !(math.Abs(float64(got-want)) <= float64(tolerance)) {
		t.Errorf("%s = %.12g, want %.12g ± %g", what, got, want, tolerance)
	}
}

func wantAngle(t *testing.T, what string, got *Degrees, want, tolerance Degrees) {
	t.Helper()
	if got == nil {
		t.Fatalf("there is no %s, want %.9g", what, want)
	}
	wantWithin(t, what, *got, want, tolerance)
}
