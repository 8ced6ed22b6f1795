package survey

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
)

// seeded makes a fixture of a check with each of so many seeds, and a way to draw from a range.
func seeded(name string, seeds int, check func(t testing.TB, between drawer)) (out []fixture) {
	for seed := range seeds {
		out = append(out, fixture{fmt.Sprint(name, " ", seed), func(t testing.TB) {
			random := rand.New(rand.NewPCG(uint64(seed), 7))
			check(t, func(lo, hi float64) float64 { return lo + (hi-lo)*random.Float64() })
		}})
	}
	return out
}

// asInFile rounds a point as an STL file does.
func asInFile(v r3.Vec) r3.Vec {
	return r3.Vec{X: float64(float32(v.X)), Y: float64(float32(v.Y)), Z: float64(float32(v.Z))}
}

// Whatever her proportions, rake and tessellation, a bare hull has no fittings and
// no doubts, and her deck line is her sheer.
func TestBareHullsMeasureExactly(t *testing.T) { run(t, bareHulls()) }

func bareHulls() []fixture {
	return seeded("bare hull", 120, func(t testing.TB, between drawer) {
		d := hullform.Dinghy{Length: between(2, 15), Fullness: between(1, 6), Stations: int(between(5, 50)), Decked: between(0, 1) < 0.5}
		d.Beam = d.Length * between(0.08, 0.5)
		d.Depth = min(d.Beam*between(0.2, 1.2), 0.25*d.Length)
		d.SheerRise = min(d.Depth*between(-0.1, 0.6), 0.08*d.Length)
		transom, stem := between(-0.8, 0.8), between(-0.4, 1)
		offset := r3.Vec{X: between(-9, 9), Y: between(-9, 9), Z: between(-2, 2)}
		sheerAt := func(x float64) float64 { // straight from station to station
			n := float64(d.Stations)
			i := math.Floor(x / d.Length * n)
			return d.Depth + d.SheerRise*(i*i+(2*i+1)*(x/d.Length*n-i))/(n*n)
		}
		m := d.Mesh().Map(func(v r3.Vec) r3.Vec {
			u := v.X / d.Length
			v.X += (sheerAt(v.X) - v.Z) * (transom*(1-u)*(1-u) - stem*u*u)
			return asInFile(r3.Add(v, offset))
		})
		s, box := measured(t, m, Options{}), m.Bounds()
		if len(s.Hulls) != 1 || len(s.Doubts) > 0 || s.Hulls[0].Cutout != nil {
			t.Fatalf("%+v: %d hulls, doubts %v, cut-out %v", d, len(s.Hulls), s.Doubts, s.Hulls[0].Cutout)
		}
		const rounding = 5e-6
		near(t, "L", s.Length, box.Size().X, exact)
		near(t, "B", s.Beam, box.Size().Y, exact)
		near(t, "centreplane", s.Centreplane, offset.Y, rounding)
		for _, line := range []mesh.Polyline{s.Hulls[0].Port, s.Hulls[0].Starboard} {
			near(t, "aft end", line[0].X, offset.X, rounding)
			near(t, "fore end", line[len(line)-1].X, offset.X+d.Length, rounding)
			worst := greatest(line, func(p r3.Vec) float64 { return math.Abs(p.Z - offset.Z - sheerAt(p.X-offset.X)) })
			near(t, "sheer", worst.Z-offset.Z, sheerAt(worst.X-offset.X), rounding)
		}
	})
}

// A heap of solids is no boat, but it must get an error or finite figures.
func TestAnyBodyGivesFiniteFigures(t *testing.T) { run(t, heaps()) }

func heaps() []fixture {
	return seeded("heap", 40, func(t testing.TB, between drawer) {
		var parts []*mesh.Mesh
		for range int(between(1, 8)) {
			part := block(between(0, 5), between(0, 5), between(-1, 1), between(-1, 1), between(0, 1), between(0, 1))
			if between(0, 1) < 0.3 {
				part = tube(between(-1, 1), between(0, 1), offsets{{between(0, 2), between(0, 0.5)}, {between(2, 5), between(0, 0.5)}}...)
			}
			shake := math.Pow(10, between(-6, 0))
			parts = append(parts, part.Map(func(v r3.Vec) r3.Vec {
				return r3.Add(v, r3.Vec{X: between(0, shake), Y: between(0, shake), Z: between(0, shake)})
			}))
		}
		m := mesh.Join(parts...)
		FindAxes(m, "", "")
		s, err := Measure(t.Context(), &envelope.Envelope{Mesh: m}, hydro.NewBody(m), Options{})
		if err != nil {
			return
		}
		if !(s.Length > 0 && s.Beam > 0) || math.IsNaN(0*(s.Length+s.Beam+s.Centreplane)) {
			t.Errorf("L %v, B %v, centreplane %v", s.Length, s.Beam, s.Centreplane)
		}
		for _, h := range s.Hulls {
			for _, line := range []mesh.Polyline{h.Port, h.Starboard} {
				if len(line) < 2 || !(line[0].X < line[len(line)-1].X) {
					t.Fatalf("deck line %v", line)
				}
				for _, p := range line {
					if math.IsNaN(0 * r3.Norm2(p)) {
						t.Fatalf("deck line %v", line)
					}
				}
			}
		}
	})
}

// CAD exports are never quite flat or square, and are often drawn with some trim.
func TestSlightlyUnevenHullsMeasureTheSame(t *testing.T) { run(t, unevenHulls()) }

func unevenHulls() (out []fixture) {
	const unevenness, trim = 0.0005, 0.04
	chosen := []string{"decked", "cambered deck", "reverse transom", "nearly flush cabin", "two strakes", "rudder",
		"inflatable with a strake", "low bridge deck and cabin", "trimaran", "platform over both ends"}
	for _, f := range allForms() {
		if !slices.Contains(chosen, f.name) {
			continue
		}
		out = append(out, seeded("uneven "+f.name, 2, func(t testing.TB, between drawer) {
			slope, uneven := between(-trim, trim), f
			uneven.height = func(x float64) float64 { return f.height(x) + slope*x }
			uneven.tolerance = max(f.tolerance, 0.02)
			uneven.check(t, measured(t, f.mesh.Map(func(v r3.Vec) r3.Vec {
				v.Z += slope * v.X
				return r3.Add(v, r3.Scale(unevenness, r3.Vec{X: between(-1, 1), Y: between(-1, 1), Z: between(-1, 1)}))
			}), Options{}), 0)
		})...)
	}
	return out
}
