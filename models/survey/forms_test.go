package survey

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
)

// The launch that most tests start from is 6 m by 2 m, with a hard chine, a
// transom, a raked stem and a hollow sheer.
const launchLength, launchBeam = 6.0, 2.0

// sheer is the launch's port deck edge at u, from 0 at the stern to 1 at the stem.
func sheer(u float64) r3.Vec {
	half := 1 - 0.15*math.Pow(max(0.4-u, 0)/0.4, 2) - math.Pow(max(u-0.4, 0)/0.6, 2.5)
	return r3.Vec{X: launchLength * u, Y: max(half, 0), Z: 0.8 - 0.1*u + 0.35*u*u}
}

// lowerSide is the launch's keel and chine at u.
func lowerSide(u float64) mesh.Polyline {
	s, rise := sheer(u), 0.4*math.Pow(max(u-0.6, 0)/0.4, 3)
	rake := 0.5 * math.Pow(max(u-0.6, 0)/0.4, 2)
	return mesh.Polyline{{X: s.X - rake, Z: rise}, {X: s.X - 0.7*rake, Y: 0.85 * s.Y, Z: rise + 0.15}}
}

// launch lofts her with the given topsides above the chine, at 20 even stations
// and any further ones.
func launch(decked bool, topsides func(u float64, s r3.Vec) mesh.Polyline, further ...float64) *mesh.Mesh {
	us := slices.Clone(further)
	for i := range 21 {
		us = append(us, float64(i)/20)
	}
	slices.Sort(us)
	var sections []mesh.Polyline
	for _, u := range us {
		sections = append(sections, append(lowerSide(u), topsides(u, sheer(u))...))
	}
	return hullform.Loft(sections, decked)
}

func plainSide(_ float64, s r3.Vec) mesh.Polyline { return mesh.Polyline{s} }

// from returns points at offsets (outboard, up) from s. They close in on it
// towards the stem, so as never to cross the centreplane.
func from(s r3.Vec, offsets ...[2]float64) mesh.Polyline {
	var line mesh.Polyline
	for _, o := range offsets {
		line = append(line, r3.Vec{X: s.X, Y: s.Y + o[0]*min(1, 3*s.Y), Z: s.Z + o[1]})
	}
	return line
}

// withCabin stands a cabin between two stations, inset from the side and leaning in.
func withCabin(aft, fore, inset, lean, height float64) *mesh.Mesh {
	const wall = 1e-4
	return launch(true, func(u float64, s r3.Vec) mesh.Polyline {
		if u < aft || u > fore {
			return from(s, [2]float64{}, [2]float64{-inset, 0}, [2]float64{-inset - lean, 0})
		}
		return from(s, [2]float64{}, [2]float64{-inset, 0}, [2]float64{-inset - lean, height})
	}, max(aft-wall, 0), fore+wall)
}

// withTopsides gives the launch the same offsets from her sheer all along.
func withTopsides(offsets ...[2]float64) *mesh.Mesh {
	return launch(true, func(_ float64, s r3.Vec) mesh.Polyline { return from(s, offsets...) })
}

func cambered(_ float64, s r3.Vec) mesh.Polyline {
	var line mesh.Polyline
	for _, t := range []float64{1, 0.8, 0.6, 0.4, 0.2, 0} {
		line = append(line, r3.Vec{X: s.X, Y: t * s.Y, Z: s.Z + 0.1*s.Y*(1-t*t)})
	}
	return line
}

// reshapeStern moves the launch's transom along x by an amount that depends on the point.
func reshapeStern(m *mesh.Mesh, shift func(v r3.Vec) float64) *mesh.Mesh {
	return m.Map(func(v r3.Vec) r3.Vec {
		v.X += shift(v) * max(0, 1-v.X/2)
		return v
	})
}

func block(x0, x1, y0, y1, z0, z1 float64) *mesh.Mesh {
	return mesh.Box(r3.NewBox(x0, y0, z0, x1, y1, z1))
}

// pair returns a part and its mirror image about y = 0.
func pair(m *mesh.Mesh) *mesh.Mesh { return mesh.Join(m, m.Mirror(0)) }

// tube is a round float along x with its axis at (y, z), through stations of (x, radius).
func tube(y, z float64, stations ...[2]float64) *mesh.Mesh {
	var sections []mesh.Polyline
	for _, s := range stations {
		var half mesh.Polyline
		for i := range 13 {
			sin, cos := math.Sincos(math.Pi * float64(i) / 12)
			half = append(half, r3.Vec{X: s[0], Y: math.Round(1e12*s[1]*sin) / 1e12, Z: -s[1] * cos})
		}
		sections = append(sections, half)
	}
	return hullform.Loft(sections, true).Translate(r3.Vec{Y: y, Z: z})
}

// float is a decked, double-ended hull, 0.9 m deep, with its centreplane at y.
func float(length, beam, y float64) *mesh.Mesh {
	return hullform.Wigley(length, beam, 0.45, 0.9, 600).Translate(r3.Vec{Y: y})
}

// section lofts a 5 m punt of one half-section, given as (y, z) from the keel up.
func section(decked bool, points ...[2]float64) *mesh.Mesh {
	var ends [2]mesh.Polyline
	for _, p := range points {
		ends[0] = append(ends[0], r3.Vec{Y: p[0], Z: p[1]})
		ends[1] = append(ends[1], r3.Vec{X: 5, Y: p[0], Z: p[1]})
	}
	return hullform.Loft(ends[:], decked)
}

// openPunt is 5 m by 1.8 m by 0.6 m, with the given top edge to the port half of
// her transom, as (y, z) from the middle outward.
func openPunt(top ...[2]float64) *mesh.Mesh {
	m := &mesh.Mesh{}
	quad := func(a, b, c, d r3.Vec) {
		n := int32(len(m.Vertices))
		m.Vertices = append(m.Vertices, a, b, c, d)
		m.Faces = append(m.Faces, mesh.Face{n, n + 1, n + 2}, mesh.Face{n, n + 2, n + 3})
	}
	for i := 1; i < len(top); i++ {
		if a, b := top[i-1], top[i]; b[0] > a[0] {
			quad(r3.Vec{Y: a[0]}, r3.Vec{Y: a[0], Z: a[1]}, r3.Vec{Y: b[0], Z: b[1]}, r3.Vec{Y: b[0]})
		}
	}
	quad(r3.Vec{}, r3.Vec{Y: 0.9}, r3.Vec{X: 5, Y: 0.9}, r3.Vec{X: 5})
	quad(r3.Vec{Y: 0.9}, r3.Vec{Y: 0.9, Z: 0.6}, r3.Vec{X: 5, Y: 0.9, Z: 0.6}, r3.Vec{X: 5, Y: 0.9})
	quad(r3.Vec{X: 5}, r3.Vec{X: 5, Y: 0.9}, r3.Vec{X: 5, Y: 0.9, Z: 0.6}, r3.Vec{X: 5, Z: 0.6})
	return pair(m)
}

// prepared returns a mesh's envelope and body.
func prepared(t testing.TB, m *mesh.Mesh) (*envelope.Envelope, *hydro.Body) {
	t.Helper()
	env, err := envelope.Build(t.Context(), m, envelope.Options{})
	if err != nil {
		t.Fatal(err)
	}
	return env, hydro.NewBody(env.Mesh)
}

func measured(t testing.TB, m *mesh.Mesh, opt Options) *Survey {
	t.Helper()
	env, body := prepared(t, m)
	s, err := Measure(t.Context(), env, body, opt)
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func near(t testing.TB, what string, got, want, tolerance float64) {
	t.Helper()
	if !(math.Abs(got-want) <= tolerance) {
		t.Errorf("%s = %.7g, want %.7g within %g", what, got, want, tolerance)
	}
}

// fixture is a shape, with a check that it is read as a surveyor would read it.
type fixture struct {
	name  string
	check func(testing.TB)
}

func run(t *testing.T, fixtures []fixture) {
	for _, f := range fixtures {
		t.Run(f.name, func(t *testing.T) {
			t.Parallel()
			f.check(t)
		})
	}
}
