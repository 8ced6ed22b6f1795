package hydro

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// swampedBox returns a box 4 m × 1.6 m × 0.6 m, brim-full but for the foam.
func swampedBox(foam ...*mesh.Mesh) (*Vessel, *Swamping) {
	v := openBox(4, 1.6, 0.6)
	c := Compartment{Space: v.Hull, Rim: boxRim(4, 1.6, 0.6)}
	for _, m := range foam {
		c.Lifts = append(c.Lifts, Lift{Body: NewBody(m), Scale: 1})
	}
	return v, &Swamping{Compartments: []Compartment{c}}
}

// sideFoam returns blocks of foam along both sides, from z = 0.2 to the rim.
func sideFoam(width float64) []*mesh.Mesh {
	return []*mesh.Mesh{block(0, 0.8-width, 0.2, 4, 0.8, 0.6), block(0, -0.8, 0.2, 4, width-0.8, 0.6)}
}

func mustFloatSwamped(t *testing.T, v *Vessel, load Load, s *Swamping, want State) Equilibrium {
	t.Helper()
	e, err := v.FloatSwamped(t.Context(), load, s)
	if err != nil || e.State != want {
		t.Fatalf("state %q at %+v, error %v; want %q", e.State, e.Attitude, err, want)
	}
	return e
}

// The box holds 3.84 m³, of which 0.48 m³ is foam, so 3.36 t of water is aboard.
// With 240 kg more she displaces 3.6 m³, at a draft of 3.6/6.4 = 0.5625 m.
//
// Heeled by tan φ = t, the water inside stands 0.6 − 0.8 t deep on the
// centreplane. Hull and water are both wall-sided, so their moments are those
// of trapezoids; the two free surfaces cancel but for the foam's.
func TestClosedFormSwampedBox(t *testing.T) {
	v, s := swampedBox(sideFoam(0.15)...)
	load := weighing(240, 2, 0, 0.35)
	e := mustFloatSwamped(t, v, load, s, Afloat)
	const foamArea, foamInertia = 1.2, 4 * (1.6*1.6*1.6 - 1.3*1.3*1.3) / 12
	moment := func(draft, inside float64) float64 { // of the net buoyancy, about the keel
		return 6.4*(draft*draft-inside*inside)/2 + foamArea*(inside*inside-0.2*0.2)/2
	}
	var length, angle worst
	length.add(e.Draft, 0.5625)
	length.add(e.Inside[0].Offset, 0.6)
	length.add(e.GM, (moment(0.5625, 0.6)+foamInertia)/0.24-0.35)
	wantWithin(t, "net volume", e.Volume, 0.24, 1e-9)
	if e.Attitude != (Attitude{}) || e.Clearance != nil {
		t.Errorf("attitude %+v, clearance %+v", e.Attitude, e.Clearance)
	}

	for _, tan := range []float64{0.05, -0.1} {
		inside := 0.6 - 0.8*math.Abs(tan)
		draft := inside + (0.24-foamArea*(inside-0.2))/6.4
		bm := foamInertia / 0.24
		heel := atanDegrees(tan)
		load.Moment = 240 * math.Sin(heel.Radians()) * (moment(draft, inside)/0.24 + bm - 0.35 + bm*tan*tan/2)
		e = mustFloatSwamped(t, v, load, s, Afloat)
		angle.add(float64(e.Heel), float64(heel))
		length.add(e.Draft, draft)
	}
	length.wantBelow(t, "draft and GM", 1e-8)
	angle.wantBelow(t, "heel", 1e-6)
}

func TestSwampedDinghiesHeelAsWorkedSeparately(t *testing.T) {
	load := weighing(160, 2, 0, 0.25)
	load.Masses = append(load.Masses, Mass{40, xyz(2, 0, 0.6)}, Mass{35, xyz(2, -0.8, 0.6)})
	v, s := swampedBox(sideFoam(0.09)...)
	wantWithin(t, "heel with scant foam", mustFloatSwamped(t, v, load, s, Afloat).Heel, 3.887112, 1e-5)

	half := math.Cbrt(24.0/2200) / 2
	load.Masses = append(load.Masses, Mass{24, xyz(2, 0, 0.13)})
	v, s = swampedBox(append(sideFoam(0.15), block(2-half, -half, 0.13-half, 2+half, half, 0.13+half))...)
	wantWithin(t, "heel with ample foam", mustFloatSwamped(t, v, load, s, Afloat).Heel, 2.626921, 1e-5)
}

// In float32 the rim is a hair above the foam, so upright the foam has no waterplane.
func TestSwampedGMWithFoamFlushWithTheRim(t *testing.T) {
	v, s := swampedBox(sideFoam(0.15)...)
	want := mustFloatSwamped(t, v, weighing(240, 2, 0, 0.35), s, Afloat).GM
	depth := float64(float32(0.6))
	v = openBox(4, 1.6, depth)
	s.Compartments[0].Space, s.Compartments[0].Rim = v.Hull, boxRim(4, 1.6, depth)
	e := mustFloatSwamped(t, v, weighing(240, 2, 0, 0.35), s, Afloat)
	wantWithin(t, "heel", e.Heel, 0, 0)
	wantWithin(t, "GM", e.GM, want, 0.02*want)
}

func TestSwampedStates(t *testing.T) {
	v, s := swampedBox(sideFoam(0.15)...)
	mustFloatSwamped(t, v, weighing(481, 2, 0, 0.3), s, Sunk)
	mustFloatSwamped(t, v, weighing(479, 2, 0, 0.3), s, Afloat)

	// Foam under the floor has no waterplane: she rolls until it breaks the surface.
	v, s = swampedBox(block(0, -0.4, 0, 4, 0.4, 0.12))
	if e := mustFloatSwamped(t, v, weighing(175, 2, 0, 0.28), s, Afloat); e.Heel < 30 {
		t.Errorf("with foam under the floor she rests at %g°", e.Heel)
	}
	mustFloatSwamped(t, v, weighing(370, 2, 0, 0.28), s, Capsized)
}

func TestSwampedWithNoRimFloatsOnHerFoamAlone(t *testing.T) {
	v, s := swampedBox(sideFoam(0.15)...)
	s.Compartments[0].Rim = nil
	load := weighing(240, 2.1, -0.05, 0.35)
	got, want := mustFloatSwamped(t, v, load, s, Afloat), mustFloat(t, inFreshWater(mesh.Join(sideFoam(0.15)...)), load, Afloat)
	wantWithin(t, "heel", got.Heel, want.Heel, 1e-6)
	wantWithin(t, "trim", got.Trim, want.Trim, 1e-6)
	wantWithin(t, "waterline", got.Waterline, want.Waterline, 1e-8)
}

func TestAWellHoldsNoWaterOfItsOwn(t *testing.T) {
	v, s := swampedBox(sideFoam(0.15)...)
	v.Wells = []*Body{NewBody(block(1.5, -0.5, 0.3, 2.5, 0.5, 0.6))}
	s.Compartments[0].Wells = v.Wells
	// The water inside stands above the sea over 5.4 m² rather than 6.4 m².
	wantWithin(t, "draft", mustFloatSwamped(t, v, weighing(240, 2, 0, 0.35), s, Afloat).Draft, 0.6-0.24/5.4, 1e-9)
}

func TestTheLiftOfAShell(t *testing.T) {
	v, s := swampedBox(sideFoam(0.15)...)
	c := &s.Compartments[0]
	c.Lifts = append(c.Lifts, Lift{Skin: NewSkin(hullform.Box(4, 1.6, 0.6)), Scale: 0.005})
	// Bottom and sides have 13.12 m², and the deck, which is dry, 6.4 m² more.
	const awash = 480 + 5*13.12
	e := mustFloatSwamped(t, v, weighing(awash-64, 2, 0, 0.2), s, Afloat)
	wantWithin(t, "draft", e.Draft, 0.59, 1e-9)
	const inertia = 4*(1.6*1.6*1.6-1.3*1.3*1.3)/12 + 0.005*(8*0.8*0.8+2*1.6*1.6*1.6/12)
	wantWithin(t, "GM", e.GM, e.Centre.Z+inertia/e.Volume-0.2, 1e-5)

	// Now she needs part of the deck's lift, which comes all at once.
	for _, g := range []r3.Vec{xyz(2, 0, 0.1), xyz(2.005, -0.002, 0.1)} {
		e := mustFloatSwamped(t, v, Load{Masses: []Mass{{awash + 16, g}}}, s, Afloat)
		wantWithin(t, "draft with the deck awash", e.Draft, 0.6, 1e-4)
		wantWithin(t, "heel with the deck awash", e.Heel, 0, 0.01)
	}
}

// She spills in turn over different corners of her rim, and so neither rests
// nor goes over.
func TestSwampedAndNeverAtRest(t *testing.T) {
	c := newTrial(7307)
	mustFloatSwamped(t, c.vessel, c.load, c.swamping, Capsized)
}

func TestBadSwampingIsAnError(t *testing.T) {
	v, _ := swampedBox()
	for i, s := range []*Swamping{
		nil,
		{Compartments: []Compartment{{}}},
		{Compartments: []Compartment{{Space: v.Hull, Rim: []r3.Vec{{X: math.NaN()}}}}},
		{Outside: []Lift{{Scale: 1}}},
		{Outside: []Lift{{Body: v.Hull, Scale: math.NaN()}}},
	} {
		if _, err := v.FloatSwamped(t.Context(), weighing(100, 2, 0, 0.3), s); err == nil {
			t.Errorf("swamping %d was accepted", i)
		}
	}
}
