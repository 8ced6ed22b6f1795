package hydro

import (
	"context"
	"errors"
	"math"
	"reflect"
	"strings"
	"sync"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// The usual box is 5 m × 2 m × 1.2 m and carries 5 t, at a draft of 0.5 m. It
// is wall-sided to 26.6°.
const boxBM, boxKB = 2.0 / 3, 0.25

func wallSided(gm float64, heel Degrees) float64 {
	tan := math.Tan(heel.Radians())
	return math.Sin(heel.Radians()) * (gm + boxBM*tan*tan/2)
}

func TestFloatUpright(t *testing.T) {
	e := mustFloat(t, openBox(5, 2, 1.2), weighing(5000, 2.5, 0, 0.6), Afloat)
	if e.Attitude != (Attitude{}) || math.Signbit(float64(e.Heel)) {
		t.Errorf("attitude = %+v, want exactly level", e.Attitude)
	}
	wantWithin(t, "draft", e.Draft, 0.5, 1e-10)
	wantWithin(t, "GM", e.GM, boxKB+boxBM-0.6, 1e-10)
	wantWithin(t, "clearance", e.Clearance.Height, 0.7, 1e-10)
}

func TestFloatTrimsAsTheWallSidedFormulaHasIt(t *testing.T) {
	const tan, bml = 0.1, 25.0 / 6
	ahead := tan * (boxKB + bml - 0.6 + bml*tan*tan/2)
	e := mustFloat(t, openBox(5, 2, 1.2), weighing(5000, 2.5+ahead, 0, 0.6), Afloat)
	wantWithin(t, "trim", e.Trim, atanDegrees(tan), 1e-7)
	wantWithin(t, "draft aft", e.DraftAft, 0.25, 1e-8)
	wantWithin(t, "draft forward", e.DraftFore, 0.75, 1e-8)
	wantWithin(t, "x of the lowest inlet", e.Clearance.At.X, 5, 0)
}

func TestFloatHeelsUnderAMomentOrAWeight(t *testing.T) {
	v := openBox(5, 2, 1.2)
	for _, heel := range []Degrees{0.001, 3, 25, -17} {
		lever := wallSided(boxKB+boxBM-0.6, heel)
		load := weighing(5000, 2.5, 0, 0.6)
		load.Moment = 5000 * lever
		e := mustFloat(t, v, load, Afloat)
		wantWithin(t, "heel under a moment", e.Heel, heel, 2e-6)
		wantWithin(t, "GZ", e.GZ(), lever, 5e-8)
		e = mustFloat(t, v, weighing(5000, 2.5, -lever/math.Cos(heel.Radians()), 0.6), Afloat)
		wantWithin(t, "heel under a weight", e.Heel, heel, 2e-6)
	}
}

func TestLoll(t *testing.T) {
	v := openBox(5, 2, 1.2)
	for _, gm := range []float64{-0.05, -1e-3, -1e-4} {
		want := atanDegrees(math.Sqrt(-2 * gm / boxBM))
		tolerance := Degrees(5e-8 / -gm / radiansPerDegree)
		wantWithin(t, "loll", mustFloat(t, v, weighing(5000, 2.5, 0, boxKB+boxBM-gm), Afloat).Heel, want, tolerance)
	}
	if e := mustFloat(t, v, weighing(5000, 2.5, 1e-4, 0.95), Afloat); e.Heel > -17 {
		t.Errorf("with G a tenth of a millimetre to port she lolls to %g°", e.Heel)
	}
	wantWithin(t, "heel with no GM", mustFloat(t, v, weighing(5000, 2.5, 0, boxKB+boxBM), Afloat).Heel, 0, 0)
}

func TestLollIsToStarboardWhenOnlyRoundingIsLopsided(t *testing.T) {
	for _, y := range []float64{0.1, 0.27, -0.27, 1.671, -3.7375, 72.3, -72.3} {
		v := inFreshWater(hullform.Box(5, 2, 1.2).Map(func(p r3.Vec) r3.Vec {
			return xyz(p.X, float64(float32(p.Y+y)), p.Z)
		}))
		load := weighing(5000, 2.5, y, 0.95)
		want := atanDegrees(math.Sqrt(2 * (0.95 - boxKB - boxBM) / boxBM))
		wantWithin(t, "loll", mustFloat(t, v, load, Afloat).Heel, want, 0.02)
		if c := mustCurve(t, v, load); c.MaxGZ < 0.01 {
			t.Errorf("centred on y = %g, the range of stability is taken to end at %v°", y, *c.VanishingAngle)
		}
	}
}

// The first hump of this curve ends as the deck edge goes under; a second,
// higher one comes from the cabin.
func TestFloatStopsInANarrowRangeOfStability(t *testing.T) {
	v := inFreshWater(mesh.Join(hullform.Box(6, 2, 0.4), block(0, -1, 0.7, 6, 1, 2)))
	load := weighing(4200, 3, 0, 0.7)
	first := mustCurve(t, v, load)
	if *first.MaxGZHeel > 10 {
		t.Fatalf("the first hump is at %g°", *first.MaxGZHeel)
	}
	load.Moment = 4200 * first.MaxGZ * (1 - 1e-5)
	wantWithin(t, "heel just short of the hump", mustFloat(t, v, load, Afloat).Heel, *first.MaxGZHeel-0.02, 0.02)
	load.Moment = 4200 * first.MaxGZ * (1 + 1e-5)
	if e := mustFloat(t, v, load, Afloat); e.Heel < 20 {
		t.Errorf("just past the hump she rests at %g°", e.Heel)
	}
}

// With her wide deck exactly awash, the waterplane just below says that she is
// stable, but any heel puts half of that deck under.
func TestFloatAtAKinkInTheWaterplane(t *testing.T) {
	v := inFreshWater(mesh.Join(hullform.Box(4, 2, 0.5), block(1.5, -0.125, 0.5, 2.5, 0.125, 2)))
	e, err := v.Float(t.Context(), weighing(4000, 2, 0, 0.6))
	if err != nil || e.State == Afloat && math.Abs(float64(e.Heel)) < 1 {
		t.Errorf("%s at %+v, error %v; want her to fall over", e.State, e.Attitude, err)
	}
}

func TestStates(t *testing.T) {
	v := openBox(5, 2, 1.2)
	mustFloat(t, v, weighing(12001, 2.5, 0, 0.3), Sunk)
	mustFloat(t, v, weighing(11999, 2.5, 0, 0.3), Afloat)
	mustFloat(t, v, weighing(5000, 2.5, 0, 1.5), Capsized)
	if e := mustFloat(t, v, weighing(10000, 2.5, -0.15, 0.3), Flooded); e.Clearance.Height >= 0 || e.Clearance.At.Y != -1 {
		t.Errorf("flooded at %+v", e.Clearance)
	}
	// Short and wide, she is stiff in heel and goes over by the bow.
	mustFloat(t, openBox(1, 5, 1), weighing(2500, 0.5, 0, 1), Capsized)
}

func TestWaterThatEntersOnTheWayFloodsHer(t *testing.T) {
	v := twinHulls(hullform.Box(6, 0.5, 1), 3)
	// This vent in the lee hull's inner side goes under as that hull takes all
	// the weight, and comes out again as she heels on.
	v.Inlets = []Inlet{vent(xyz(3, -1.25, 0.35))}
	load := weighing(1200, 3, 0, 0.2)
	e, err := v.FloatAtHeel(t.Context(), load, 40)
	if err != nil || e.State != Flooded || e.Clearance.Height <= 0 {
		t.Errorf("%s with %+v, error %v; want flooded, though the vent is clear again", e.State, e.Clearance, err)
	}
	if c := mustCurve(t, v, load, 2, 40); c.Rows[0].Flooded || !c.Rows[1].Flooded {
		t.Errorf("rows = %+v, want only the second flooded", c.Rows)
	}
}

func TestSharesOfACatamaran(t *testing.T) {
	v := twinHulls(hullform.Box(6, 0.5, 1), 3)
	e := mustFloat(t, v, weighing(1800, 3, -0.4, 0.8), Afloat)
	want := 0.5 + 1.5*math.Tan(e.Heel.Radians())/0.3/2
	wantWithin(t, "starboard share", e.Shares[0], want, 1e-9)
	wantWithin(t, "port share", e.Shares[1], 1-want, 1e-9)
}

func TestAWellIsTakenFromTheHullsThatItLiesIn(t *testing.T) {
	v := twinHulls(hullform.Box(6, 1, 1), 1)
	v.Wells = []*Body{NewBody(block(0, -0.3, 0, 1, 0.1, 1)), NewBody(block(5, -0.9, 0, 6, -0.4, 1))}
	e, err := v.FloatAt(t.Context(), 3000, Attitude{})
	if err != nil {
		t.Fatal(err)
	}
	wantWithin(t, "starboard share", e.Shares[0], (6-0.3-0.5)/(12-0.4-0.5), 1e-12)
}

func TestAWellGivesNoBuoyancy(t *testing.T) {
	for _, floor := range []float64{0, 0.3} {
		well := block(0, -0.9, floor, 1, -0.2, 1.2)
		v, notched := openBox(5, 2, 1.2), inFreshWater(mesh.Join(hullform.Box(5, 2, 1.2), well.Flip()))
		v.Wells = []*Body{NewBody(well)}
		got, want := mustFloat(t, v, weighing(5000, 2.5, 0, 0.5), Afloat), mustFloat(t, notched, weighing(5000, 2.5, 0, 0.5), Afloat)
		wantWithin(t, "heel", got.Heel, want.Heel, 1e-6)
		wantWithin(t, "trim", got.Trim, want.Trim, 1e-6)
		wantWithin(t, "volume", got.Volume, 5, 5e-9)
		wantWithin(t, "GM", got.GM, want.GM, 1e-7)
		wantWithin(t, "GM from the waterplane", got.Waterplane.Transverse/5-r3.Dot(r3.Sub(got.Gravity, got.Centre), got.Up()), want.GM, 1e-7)
		wantWithin(t, "product of inertia", got.Waterplane.Product, want.Waterplane.Product, 1e-7)
	}
}

func TestTheLiquidInATankShifts(t *testing.T) {
	v := openBox(5, 2, 1.2)
	tank := Tank{Space: NewBody(block(2, -0.6, 0, 3, 0.6, 1)), Density: 800}
	for _, fill := range []float64{0, 0.5, 1} {
		tank.Fill = fill
		load := weighing(5000-960*fill, 2.5, 0, 0.5)
		load.Tanks = []Tank{tank}
		kg := (0.5*(5000-960*fill) + 960*fill*fill/2) / 5000
		gm, loss := boxKB+boxBM-kg, 0.0
		if fill == 0.5 {
			loss = 800 * 1.2 * 1.2 * 1.2 / 12 / 5000
		}
		e := mustFloat(t, v, load, Afloat)
		wantWithin(t, "KG", load.Centre().Z, kg, 1e-10)
		wantWithin(t, "solid GM", e.SolidGM, gm, 1e-9)
		wantWithin(t, "GM", e.GM, gm-loss, 1e-9)
		// The tank is wall-sided too, so its liquid moves as B does.
		const heel Degrees = 20
		want := wallSided(gm, heel) - loss*math.Sin(heel.Radians())*(1+math.Pow(math.Tan(heel.Radians()), 2)/2)
		wantWithin(t, "GZ", mustCurve(t, v, load, heel).Rows[0].GZ, want, 1e-9)
	}
}

func TestFloatAtAHeldAttitude(t *testing.T) {
	v := openBox(5, 2, 1.2)
	e, err := v.FloatAt(t.Context(), 5000, Attitude{Heel: 10, Trim: -2})
	if err != nil || e.State != Afloat || e.Attitude != (Attitude{10, -2}) {
		t.Fatalf("%s at %+v, error %v", e.State, e.Attitude, err)
	}
	wantWithin(t, "draft", e.Draft, 0.5, 1e-9)
	e, err = v.FloatAtHeel(t.Context(), weighing(5000, 2.5, 0, 0.5), -90)
	if err != nil || e.State != Flooded || e.Draft != 0 {
		t.Fatalf("%s at a draft of %g, error %v", e.State, e.Draft, err)
	}
	wantWithin(t, "GZ on her side", e.GZ(), -0.1, 1e-9)
}

func TestFloatFarFromTheOrigin(t *testing.T) {
	hull, shift := skiff(18).Hull.Mesh(), xyz(2e4, -1e4, 3e3)
	want := mustFloat(t, inFreshWater(hull), weighing(400, 1.8, -0.1, 0.45), Afloat)
	got := mustFloat(t, inFreshWater(hull.Translate(shift)), weighing(400, 1.8+shift.X, shift.Y-0.1, 0.45+shift.Z), Afloat)
	wantWithin(t, "heel", got.Heel, want.Heel, 1e-5)
	wantWithin(t, "draft", got.Draft, want.Draft, 1e-7)
}

// So far out, neighbouring floats are too far apart to meet the tolerance.
func TestFailingToConvergeGivesNoNumber(t *testing.T) {
	v := inFreshWater(hullform.Box(5, 2, 1).Translate(r3.Vec{Z: 1e12}))
	e, err := v.Float(t.Context(), weighing(1234, 2.5, 0.1, 1e12))
	if !errors.Is(err, ErrNotConverged) || !reflect.DeepEqual(e, Equilibrium{}) {
		t.Errorf("got %+v, error %v", e, err)
	}
}

func TestBadInputIsAnError(t *testing.T) {
	nan := math.NaN()
	for want, spoil := range map[string]func(*Vessel, *Load){
		"total mass is 0":  func(_ *Vessel, l *Load) { l.Masses = nil },
		"total mass is -1": func(_ *Vessel, l *Load) { l.Masses[0].Kg = -1 },
		"mass 1":           func(_ *Vessel, l *Load) { l.Masses[0].At.Z = nan },
		"moment":           func(_ *Vessel, l *Load) { l.Moment = math.Inf(1) },
		"no volume":        func(_ *Vessel, l *Load) { l.Tanks = []Tank{{Density: 1}} },
		"fill":             func(v *Vessel, l *Load) { l.Tanks = []Tank{{Space: v.Hull, Density: 1, Fill: 1.5}} },
		"density of 0":     func(v *Vessel, l *Load) { l.Tanks = []Tank{{Space: v.Hull}} },
		"no hull":          func(v *Vessel, _ *Load) { v.Hull = nil },
		"wound outward":    func(v *Vessel, _ *Load) { v.Hull = NewBody(v.Hull.Mesh().Flip()) },
		"water's density":  func(v *Vessel, _ *Load) { v.Density = nan },
		"length":           func(v *Vessel, _ *Load) { v.Length = 0 },
		"no body":          func(v *Vessel, _ *Load) { v.Wells = []*Body{nil} },
		`inlet "vent"`:     func(v *Vessel, _ *Load) { v.Inlets = []Inlet{vent(xyz(0, nan, 0))} },
	} {
		v, load := openBox(5, 2, 1), weighing(1000, 2.5, 0, 0.3)
		spoil(v, &load)
		if _, err := v.Float(t.Context(), load); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("error = %v, want one with %q", err, want)
		}
	}
	if _, err := openBox(5, 2, 1).GZ(t.Context(), weighing(1000, 2.5, 0, 0.3), []Degrees{181}); err == nil {
		t.Error("a heel of 181° was accepted")
	}
}

func TestCancelling(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	v, load := skiff(12), weighing(400, 1.8, 0, 0.4)
	_, floating := v.Float(ctx, load)
	_, curve := v.GZ(ctx, load, []Degrees{10})
	_, cross := v.KN(ctx, []float64{400}, []Degrees{10})
	for _, err := range []error{floating, curve, cross} {
		if !errors.Is(err, context.Canceled) {
			t.Errorf("error = %v, want it cancelled", err)
		}
	}
}

func TestOneVesselServesManyGoroutines(t *testing.T) {
	v, load := skiff(12), weighing(400, 1.8, -0.1, 0.4)
	load.Tanks = []Tank{{Space: NewBody(block(1, -0.3, 0.1, 1.5, 0.3, 0.3)), Density: 740, Fill: 0.4}}
	want := mustFloat(t, v, load, Afloat)
	var group sync.WaitGroup
	for range 8 {
		group.Go(func() {
			if got, err := v.Float(t.Context(), load); err != nil || !reflect.DeepEqual(got, want) {
				t.Errorf("got %+v, error %v; want %+v", got, err, want)
			}
		})
	}
	group.Wait()
}
