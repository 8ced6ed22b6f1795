package hydro

import (
	"math"
	"reflect"
	"runtime"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// worst keeps the largest of some errors, to be logged for docs/validation.md.
type worst float64

func (w *worst) add(got, want float64) { *w = max(*w, worst(math.Abs(got-want))) }

func (w worst) wantBelow(t *testing.T, what string, tolerance float64) {
	t.Helper()
	t.Logf("%s: largest error %.2g", what, float64(w))
	wantWithin(t, "largest error in "+what, float64(w), 0, tolerance)
}

func TestClosedFormWallSided(t *testing.T) {
	const gm = boxKB + boxBM - 0.6
	var lever, area worst
	for _, row := range mustCurve(t, openBox(5, 2, 1.2), weighing(5000, 2.5, 0, 0.6), heelsBy(-26, 26, 0.5)...).Rows {
		cos := math.Cos(row.Heel.Radians())
		lever.add(row.GZ, wallSided(gm, row.Heel))
		area.add(row.Area, gm*(1-cos)+boxBM/2*(1/cos+cos-2))
	}
	lever.wantBelow(t, "GZ", 1e-9)
	area.wantBelow(t, "area", 1e-9)
}

func TestClosedFormCylinder(t *testing.T) {
	v := inFreshWater(hullform.Cylinder(6, 1, 720))
	var lever worst
	for _, kg := range []float64{300, 9000, 18000} {
		// Where two sides meet, or midway along one, the prism is symmetric as the circle is.
		c := mustCurve(t, v, weighing(kg, 3, 0, 0.98), heelsBy(-180, 180, 2.25)...)
		if len(c.Rows) != 161 || c.VanishingAngle != nil {
			t.Fatalf("%d rows, vanishing at %v; want her to right herself from any heel", len(c.Rows), c.VanishingAngle)
		}
		for _, row := range c.Rows {
			lever.add(row.GZ, 0.02*math.Sin(row.Heel.Radians()))
		}
		wantAngle(t, "heel of greatest GZ", c.MaxGZHeel, 90, 0.5)
		wantWithin(t, "area", c.Area, 0.04, 1e-9)
	}
	lever.wantBelow(t, "GZ", 1e-9)
}

// A square log that floats half under has the wall-sided curve about each face.
func TestClosedFormAngles(t *testing.T) {
	const kg = 0.4
	v := openBox(8, 1, 1)
	v.Inlets = []Inlet{vent(xyz(4, -0.5, 0.8))}
	c := mustCurve(t, v, weighing(4000, 4, 0, kg), 0)
	gz := func(heel float64) float64 {
		sin, cos := math.Sincos(math.Remainder(heel, 90) * radiansPerDegree)
		return sin*(sin*sin/(cos*cos)-1)/12 + (0.5-kg)*math.Sin(heel*radiansPerDegree)
	}
	slope := func(heel float64) float64 { return gz(heel+1e-4) - gz(heel-1e-4) }
	top := crossing(slope, 60, 80, 0)

	var angle, peak worst
	angle.add(float64(*c.FloodAngle), float64(atanDegrees(0.3/0.5)))
	angle.add(float64(*c.DeckEdgeAngle), 45)
	if c.VanishingAngle != nil {
		t.Errorf("vanishing at %v, though GZ is positive to 180°", c.VanishingAngle)
	}
	peak.add(c.MaxGZ, gz(top))
	wantAngle(t, "heel of greatest GZ", c.MaxGZHeel, Degrees(top), 0.01)
	angle.wantBelow(t, "flooding and deck-edge angles", 1e-5)
	peak.wantBelow(t, "greatest GZ", 1e-8)
	if c.FloodPoint.Inlet != "vent" || math.Abs(c.FloodPoint.Height) > 1e-7 {
		t.Errorf("floods at %+v", c.FloodPoint)
	}
}

// Once one round hull is clear, B lies under the other's axis.
func TestClosedFormCatamaran(t *testing.T) {
	const radius, spacing, aboveAxes = 0.4, 3.0, 0.6
	hull := hullform.Cylinder(6, radius, 2880)
	v := twinHulls(hull, spacing)
	c := mustCurve(t, v, weighing(500*hull.Volume(), 3, 0, radius+aboveAxes), -20)
	var angle worst
	angle.add(float64(*c.LiftOutAngle), -math.Asin(radius/spacing)/radiansPerDegree)
	angle.add(float64(*c.VanishingAngle), -float64(atanDegrees(spacing/2/aboveAxes)))
	angle.wantBelow(t, "lift-out and vanishing angles", 1e-5)
	if c.MaxGZ < 1.4 || *c.MaxGZHeel < *c.LiftOutAngle || c.Area <= 0 || c.Rows[0].GZ >= 0 {
		t.Errorf("to port: %+v", c)
	}
}

func TestClosedFormSlopeIsGM(t *testing.T) {
	v, load := skiff(30), weighing(520, 1.8, 0, 0.45)
	load.Tanks = []Tank{{Space: NewBody(block(1, -0.4, 0.1, 1.6, 0.4, 0.3)), Density: 740, Fill: 0.5}}
	const heel Degrees = 0.001
	e := mustFloat(t, v, load, Afloat)
	// Heel is about her own x axis, which trim tilts.
	var gm worst
	gm.add(mustCurve(t, v, load, heel).Rows[0].GZ/heel.Radians(), e.GM*math.Cos(e.Trim.Radians()))
	gm.wantBelow(t, "the slope of GZ", 1e-8)
}

func TestClosedFormAreaIsTheRiseOfG(t *testing.T) {
	v, load := skiff(18), weighing(520, 1.8, 0, 0.45)
	load.Tanks = []Tank{{Space: NewBody(block(1, -0.4, 0.1, 1.6, 0.4, 0.3)), Density: 740, Fill: 0.5}}
	height := func(heel Degrees) float64 {
		e, err := v.FloatAtHeel(t.Context(), load, heel)
		if err != nil {
			t.Fatal(err)
		}
		return r3.Dot(r3.Sub(e.Gravity, e.Centre), e.Up())
	}
	const step = 0.05
	rows := mustCurve(t, v, load, heelsBy(0, 175, step)...).Rows
	var area, work float64
	var areaError, riseError worst
	for i := 2; i < len(rows); i += 2 {
		for j, weight := range []float64{1, 4, 1} {
			row := rows[i-j]
			area += weight * row.GZ * step * radiansPerDegree / 3
			work += weight * row.GZ * math.Cos(row.Trim.Radians()) * step * radiansPerDegree / 3
		}
		if i%134 == 0 {
			areaError.add(rows[i].Area, area)
			riseError.add(work, height(rows[i].Heel)-height(0))
		}
	}
	riseError.wantBelow(t, "the rise of G over B", 1e-8)
	areaError.wantBelow(t, "area, against Simpson's rule", 1e-6)
}

func TestCurveDependsOnNeitherRowsNorCores(t *testing.T) {
	v, load := skiff(18), weighing(520, 1.8, 0.02, 0.45)
	heels := heelsBy(-180, 180, 7)
	want := mustCurve(t, v, load, heels...)
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, cores := range []int{1, 7} {
		runtime.GOMAXPROCS(cores)
		if got := mustCurve(t, v, load, heels...); !reflect.DeepEqual(got, want) {
			t.Errorf("on %d cores: %+v, want %+v", cores, got, want)
		}
	}
	want.Rows = want.Rows[30:31]
	if got := mustCurve(t, v, load, heels[30]); !reflect.DeepEqual(got, want) {
		t.Errorf("with one row: %+v, want %+v", got, want)
	}
}

func TestCurveOfAVesselThatLolls(t *testing.T) {
	c := mustCurve(t, openBox(5, 2, 1.2), weighing(5000, 2.5, 0, 0.95), 10)
	loll := atanDegrees(math.Sqrt(2 * (0.95 - boxKB - boxBM) / boxBM))
	ends := mustCurve(t, openBox(5, 2, 1.2), weighing(5000, 2.5, 0, 0.95), loll, *c.VanishingAngle).Rows
	wantWithin(t, "GZ where it vanishes", ends[1].GZ, 0, 5e-8)
	wantWithin(t, "area", c.Area, ends[1].Area-ends[0].Area, 1e-9)
	if c.Rows[0].GZ >= 0 || *c.MaxGZHeel <= loll {
		t.Errorf("got %+v", c)
	}
}

func TestCurveOfAVesselThatLollsToTheOtherSide(t *testing.T) {
	v := openBox(5, 2, 1.2)
	want := mustCurve(t, v, weighing(5000, 2.5, 0, 0.95))
	got := mustCurve(t, v, weighing(5000, 2.5, 0.001, 0.95))
	wantWithin(t, "greatest GZ", got.MaxGZ, want.MaxGZ, 0.001)
	wantAngle(t, "vanishing angle", got.VanishingAngle, *want.VanishingAngle, 1)
}

func TestCurveWithNoStability(t *testing.T) {
	v := openBox(5, 2, 1.2)
	if c := mustCurve(t, v, weighing(5000, 2.5, 0, 1.5), 30); c.MaxGZHeel != nil || c.VanishingAngle != nil || c.Rows[0].GZ >= 0 {
		t.Errorf("top-heavy: %+v", c)
	}
	if c := mustCurve(t, v, weighing(13000, 2.5, 0, 0.5), 30); !reflect.DeepEqual(c, &Curve{Sunk: true}) {
		t.Errorf("too heavy: %+v", c)
	}
}

// Nearly awash and ballasted low, she rights herself end over end when she is
// held far past her beam ends.
func TestCurveEndsWhereShePitchPoles(t *testing.T) {
	c := mustCurve(t, openBox(2, 1, 1), weighing(1950, 1.01, 0, 0.1), 30, 180)
	if c.PitchPoleAngle == nil || *c.PitchPoleAngle < 90 || len(c.Rows) != 1 {
		t.Errorf("got %+v", c)
	}
}

func TestKN(t *testing.T) {
	v := inFreshWater(hullform.Box(5, 2, 1.2).Translate(xyz(7, -3, 2)))
	points, err := v.KN(t.Context(), []float64{5000, 13000}, []Degrees{-20, 0, 15})
	if err != nil || len(points) != 6 {
		t.Fatalf("%d points, error %v", len(points), err)
	}
	for _, p := range points[:3] {
		wantWithin(t, "KN", p.KN, wallSided(boxKB+boxBM, p.Heel), 1e-9)
	}
	if want := (CrossPoint{Kg: 13000, Heel: 15, Sunk: true}); points[5] != want {
		t.Errorf("got %+v, want %+v", points[5], want)
	}
	if points, err = skiff(12).KN(t.Context(), []float64{300}, []Degrees{0, 80}); err != nil || !points[1].Flooded {
		t.Fatalf("got %+v, error %v", points, err)
	}
	wantWithin(t, "trim when upright", points[0].Trim, 0, 1e-7)
}

func TestReserve(t *testing.T) {
	const gm = boxKB + boxBM - 0.6
	v, load := openBox(5, 2, 1.2), weighing(5000, 2.5, 0, 0.6)
	v.Inlets = append(v.Inlets, Inlet{Edges: mesh.Polyline{xyz(1, 1, 0.8)}.Segments()})
	load.Moment = 100
	e := mustFloat(t, v, load, Afloat)
	for _, c := range []struct {
		name  string
		sign  float64
		limit Degrees
		want  float64
	}{
		{"to the limit", 1, 22, 5000*wallSided(gm, 22) - 100},
		{"to the vent", -1, 22, 5000*wallSided(gm, atanDegrees(0.3)) + 100},
		{"already past the limit", 1, 2, 0},
	} {
		got, err := v.Reserve(t.Context(), load, e, c.sign, c.limit)
		if err != nil {
			t.Fatal(err)
		}
		wantWithin(t, c.name, got, c.want, 1e-4)
	}
	v.Inlets = nil
	got, err := v.Reserve(t.Context(), load, e, 1, 90)
	if err != nil {
		t.Fatal(err)
	}
	wantWithin(t, "to the top of the curve", got, 5000*mustCurve(t, v, load).MaxGZ-100, 1e-4)
	if _, err := v.Reserve(t.Context(), weighing(4000, 2.5, 0, 0.6), e, 1, 30); err == nil {
		t.Error("another load's equilibrium was accepted")
	}
}
