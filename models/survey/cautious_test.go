package survey

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// drawer draws a number from a range.
type drawer = func(lo, hi float64) float64

// cruiser is a decked hull of random proportions, whose deck may droop into the stem.
type cruiser struct{ length, beam, depth, sheer, droop, rake, fullness float64 }

func newCruiser(between drawer) cruiser {
	c := cruiser{length: between(5, 14), sheer: between(0, 0.3), rake: between(0, 0.6), fullness: between(1.5, 3)}
	c.beam, c.depth = c.length*between(0.2, 0.35), c.length*between(0.1, 0.15)
	return c
}

// edge is her port deck edge at u, from 0 at the stern to 1 at the stem.
func (c cruiser) edge(u float64) r3.Vec {
	return r3.Vec{X: u * c.length, Y: c.beam / 2 * (1 - math.Pow(max(u-0.4, 0)/0.6, c.fullness)),
		Z: c.depth * (1 + c.sheer*u*u - c.droop*math.Pow(max(u-0.8, 0)/0.2, 2))}
}

// loft gives each section the points above the deck edge that a function returns.
func (c cruiser) loft(above func(u float64, edge r3.Vec) mesh.Polyline, further ...float64) *mesh.Mesh {
	for i := range 41 {
		further = append(further, float64(i)/40)
	}
	slices.Sort(further)
	var sections []mesh.Polyline
	for _, u := range further {
		e := c.edge(u)
		x := e.X - c.rake*c.depth*u*u
		sections = append(sections, append(mesh.Polyline{{X: x}, {X: x, Y: 0.85 * e.Y, Z: 0.2 * c.depth}}, above(u, e)...))
	}
	return hullform.Loft(sections, true)
}

// excess is how far the deck lines stand above her own, at most, as a share of the depth.
func (c cruiser) excess(s *Survey) float64 {
	over := func(p r3.Vec) float64 { return (p.Z - c.edge(min(max(p.X/c.length, 0), 1)).Z) / c.depth }
	return over(greatest(slices.Concat(s.Hulls[0].Port, s.Hulls[0].Starboard), over))
}

func TestACabinNeverRaisesTheDeckLine(t *testing.T) { run(t, cabins()) }

func cabins() []fixture {
	return seeded("cabin", 60, func(t testing.TB, between drawer) {
		c := newCruiser(between)
		aft, fore, height, slant := between(-0.3, 0.4), between(0.6, 1.3), c.depth*between(0.3, 2), max(1e-4, between(-0.04, 0.04))
		if aft < 0.04 {
			aft, fore = -1, min(fore, 0.9)
		} else if fore > 0.95 {
			fore = 2
		}
		inset, lean := max(0, between(-0.1, 0.05)), max(0, between(-0.2, 0.2))
		s := measured(t, c.loft(func(u float64, e r3.Vec) mesh.Polyline {
			up := min(max(min(u-aft, fore-u)/slant, 0), 1)
			return from(e, offsets{{}, {-inset, 0}, {-inset - lean*up, height * up}}...)
		}, max(aft, 0.01), max(aft+slant, 0.02), min(fore-slant, 0.98), min(fore, 0.99)), Options{})
		if excess := c.excess(s); excess > 0.02 {
			t.Errorf("%+v, cabin from %.2f to %.2f, inset %.3f, lean %.3f: the deck line is too high by %.3f of the depth", c, aft, fore, inset, lean, excess)
		}
	})
}

// flushHouse gives her a house from one share of her length to another, with a slope at each end.
func (c cruiser) flushHouse(aft, fore, height, lean, aftSlope, foreSlope float64) *mesh.Mesh {
	aftRun, foreRun := height/aftSlope/c.length, height/foreSlope/c.length
	corners := where([]float64{aft, aft + aftRun, fore - foreRun, fore}, func(u float64) bool { return u > 0 && u < 1 })
	return c.loft(func(u float64, e r3.Vec) mesh.Polyline {
		up := height * min(max(min((u-aft)/aftRun, (fore-u)/foreRun), 0), 1)
		return from(e, offsets{{}, {-lean * up, up}}...)
	}, corners...)
}

func TestALowFlushHouseIsNotTakenForTheSide(t *testing.T) {
	const upright, whole = 1000, 2
	c := cruiser{length: 8, beam: 2.6, depth: 1, sheer: 0.15, rake: 0.3, fullness: 2}
	for name, house := range map[string]struct{ aft, fore, height, lean, aftSlope, foreSlope float64 }{
		"to the stern":                  {-whole, 0.61, 0.12, 0, upright, upright},
		"to the stern, raked":           {-whole, 0.61, 0.18, 0.2, upright, 1},
		"to the stern, streamlined":     {-whole, 0.91, 0.5, 0, upright, 0.3},
		"to the stem":                   {0.41, whole, 0.18, 0.2, upright, upright},
		"to the stem, streamlined":      {0.41, whole, 0.3, 0, 0.2, upright},
		"amidships, with a sloping end": {0.31, 0.71, 0.18, 0, upright, 0.3},
		"amidships, with sloping ends":  {0.11, 0.91, 0.3, 0.2, 0.3, 0.3},
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			s := measured(t, c.flushHouse(house.aft, house.fore, house.height, house.lean, house.aftSlope, house.foreSlope), Options{})
			near(t, "the deck line's excess", c.excess(s), 0, 0.005)
			if len(s.Doubts) != 1 || s.Doubts[0].Key != keyDeckLines || s.Doubts[0].Other == nil {
				t.Fatalf("doubts %v, want one of the deck line, with another reading", s.Doubts)
			}
			near(t, "the other reading's excess", c.excess(s.Doubts[0].Other), house.height, 0.005)
		})
	}
}

func TestARimThatRisesIsNoHouse(t *testing.T) {
	for name, rise := range map[string]func(u float64) float64{
		"to the stem": func(u float64) float64 { return min(max(u-0.4, 0)/0.1, 1) },
		"amidships":   func(u float64) float64 { return min(max(min(u-0.2, 0.8-u), 0)/0.1, 1) },
	} {
		s := measured(t, launch(false, func(u float64, s r3.Vec) mesh.Polyline { return from(s, [2]float64{0, 0.15 * rise(u)}) }), Options{})
		checkDoubt(t, s, "")
		near(t, name, along(s.Hulls[0].Port, 3.6).Z, sheer(0.6).Z+0.15, exact)
	}
}

func TestAHouseNeverRaisesTheDeckLinesOfItsFloats(t *testing.T) { run(t, houses()) }

func houses() []fixture {
	return seeded("house", 40, func(t testing.TB, between drawer) {
		depth, half, width := between(0.5, 1.3), between(1.2, 2), between(0.5, 1)
		aft, fore, eaves := max(0, between(-0.5, 2)), min(10, between(8, 10.5)), max(0, between(-0.3, 0.3))
		s := measured(t, mesh.Join(pair(block(0, 10, half-width, half, 0, depth)), block(aft, fore, -half-eaves, half+eaves, depth, depth+between(1.8, 2.4))), Options{})
		for _, h := range s.Hulls {
			near(t, "top of the deck line", h.Extent.Max.Z, depth, 1e-6)
		}
		near(t, "B", s.Beam, 2*half, 1e-6)
		if len(s.Hulls) != 2 && len(s.Notes) == 0 {
			t.Errorf("floats %.2f m wide and %.2f m deep are one hull, and no note says so", width, depth)
		}
	})
}

func TestASpritNeverRaisesADroopingBow(t *testing.T) { run(t, sprits()) }

func sprits() []fixture {
	return seeded("sprit", 60, func(t testing.TB, between drawer) {
		c := newCruiser(between)
		c.droop = between(0, 0.45)
		heel, half := c.edge(between(0.8, 0.95)), c.beam*between(0.015, 0.08)
		z := heel.Z - c.depth*between(0.01, 0.1)
		sprit := block(heel.X, c.length*between(1.05, 1.2), -half, half, z, z+c.depth*between(0.06, 0.14))
		s := measured(t, mesh.Join(c.loft(plainSide), sprit), Options{})
		if excess := c.excess(s); excess > 0.03 {
			t.Errorf("%+v, sprit %v: the deck line is too high by %.3f of the depth", c, sprit.Bounds(), excess)
		}
		near(t, "L", s.Length, c.length, 0.01*c.length)
	})
}
