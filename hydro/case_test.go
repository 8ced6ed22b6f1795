package hydro

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

func mustSolve(t *testing.T, v *Vessel, c Case, want State) Equilibrium {
	t.Helper()
	e, err := v.Solve(t.Context(), c)
	if err != nil || e.State != want {
		t.Fatalf("state %q at %+v, error %v; want %q", e.State, e.Attitude, err, want)
	}
	return e
}

func TestALeverThatFallsAsTheCosineIsAMassMovedAcross(t *testing.T) {
	v := openBox(6, 2, 1)
	lever := func(heel Degrees) float64 { return 0.15 * math.Cos(heel.Radians()) }
	c := Case{Load: weighing(4000, 3, 0, 0.5), Lever: lever}
	moved := mustFloat(t, v, weighing(4000, 3, -0.15, 0.5), Afloat)
	e := mustSolve(t, v, c, Afloat)
	wantWithin(t, "heel", e.Heel, moved.Heel, 1e-5)

	curve, err := v.Levers(t.Context(), c, []Degrees{e.Heel})
	if err != nil {
		t.Fatal(err)
	}
	wantWithin(t, "GZ where she rests", curve.Rows[0].GZ, curve.Rows[0].Heeling, 1e-7)
}

// A room amidships takes its share of the waterplane and of its inertia.
func TestAFloodedRoomIsLostBuoyancy(t *testing.T) {
	v := openBox(10, 3, 2)
	room := Flooding{Space: NewBody(block(4, -1.5, 0, 6, 1.5, 2)), Permeability: 0.8}
	c := Case{Load: weighing(20000, 5, 0, 0.8), Flooded: []Flooding{room}}
	const length = 10 - 0.8*2
	draft := 20 / (length * 3)
	gm := draft/2 + length*27/12/20 - 0.8

	e := mustSolve(t, v, c, Afloat)
	wantWithin(t, "draft", e.Draft, draft, 1e-9)
	wantWithin(t, "volume", e.Volume, 20, 1e-7)
	wantWithin(t, "GM", e.GM, gm, 1e-8)
	wantWithin(t, "KB", e.KB, draft/2, 1e-9)
	wantWithin(t, "KG", e.KG, 0.8, 1e-9)
	wantWithin(t, "clearance", e.Clearance.Height, 2-draft, 1e-9)

	curve, err := v.Levers(t.Context(), c, []Degrees{15})
	if err != nil {
		t.Fatal(err)
	}
	sin, tan := math.Sin(Degrees(15).Radians()), math.Tan(Degrees(15).Radians())
	wantWithin(t, "wall-sided GZ", curve.Rows[0].GZ, sin*(gm+length*27/12/20*tan*tan/2), 1e-8)

	c.Load = weighing(51000, 5, 0, 0.8)
	mustSolve(t, v, c, Sunk)
}

func TestSwampedLeversAgreeWithSwampedEquilibria(t *testing.T) {
	v := openBox(4, 1.6, 0.6)
	foam := NewBody(mesh.Join(block(0, -0.8, 0.1, 4, -0.55, 0.6), block(0, 0.55, 0.1, 4, 0.8, 0.6)))
	swamping := &Swamping{Compartments: []Compartment{{Space: v.Hull, Lifts: []Lift{{Body: foam, Scale: 1}}}}}
	c := Case{Load: weighing(400, 2, 0, 0.3), Swamping: swamping}
	c.Load.Moment = 40
	e := mustSolve(t, v, c, Afloat)
	curve, err := v.Levers(t.Context(), c, []Degrees{e.Heel})
	if err != nil {
		t.Fatal(err)
	}
	wantWithin(t, "GZ", curve.Rows[0].GZ, 0.1, 1e-7)
	wantWithin(t, "area", curve.Rows[0].Area, 0.1/2*e.Heel.Radians(), 1e-5)
	if curve.FloodAngle != nil {
		t.Errorf("she is full already, but floods at %v", *curve.FloodAngle)
	}
}

func TestASwampedBoatOnHerSideHasCapsized(t *testing.T) {
	v := openBox(4, 1.6, 0.6)
	foam := NewBody(block(0, 0.4, 0, 4, 0.8, 0.6))
	swamping := &Swamping{Compartments: []Compartment{{Space: v.Hull, Lifts: []Lift{{Body: foam, Scale: 1}}}}}
	c := Case{Load: weighing(400, 2, 0, 0.25), Swamping: swamping}
	mustSolve(t, v, c, Capsized)
	if e, err := v.Hold(t.Context(), c, 85); err != nil || !e.OnHerSide() {
		t.Errorf("held at 85° she is not on her side: %+v, %v", e.Attitude, err)
	}
}

func TestCpTakesTheGreatestSection(t *testing.T) {
	// Her breadth tapers from 2 m at x = 1.03 to nothing at both ends.
	hull := block(0, -1, 0, 1.03, 1, 1).Map(func(p r3.Vec) r3.Vec { return xyz(p.X, p.Y*p.X/1.03, p.Z) })
	bow := block(1.03, -1, 0, 5, 1, 1).Map(func(p r3.Vec) r3.Vec { return xyz(p.X, p.Y*(5-p.X)/3.97, p.Z) })
	rows, err := inFreshWater(mesh.Join(hull, bow)).Table(t.Context(), []Level{{Waterline: 0.3}})
	if err != nil {
		t.Fatal(err)
	}
	wantWithin(t, "greatest section", rows[0].MaxSectionArea, 0.6, 0.0006)
	wantWithin(t, "Cp", rows[0].Cp, 0.5, 0.0005)
	wantWithin(t, "KB", rows[0].KB, 0.15, 1e-12)
}

func TestEachHullHasHerOwnCoefficients(t *testing.T) {
	hulls := twinHulls(block(0, -0.25, 0, 6, 0.25, 1), 3).EachHull()
	if len(hulls) != 2 {
		t.Fatalf("%d hulls", len(hulls))
	}
	for _, hull := range hulls {
		rows, err := hull.Table(t.Context(), []Level{{Waterline: 0.4}})
		if err != nil {
			t.Fatal(err)
		}
		for _, c := range []float64{rows[0].Cb, rows[0].Cp, rows[0].Cm, rows[0].Cwp} {
			wantWithin(t, "coefficient of a box", c, 1, 1e-9)
		}
	}
}
