package hydro_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// exactly is the tolerance of closed forms and laws, on bodies of a few metres.
const exactly = 1e-12

func wantExactly(t *testing.T, what string, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) <= exactly*max(1, math.Abs(want))) {
		t.Errorf("%s = %.16g, want %.16g", what, got, want)
	}
}

func wantPoint(t *testing.T, what string, got, want r3.Vec) {
	t.Helper()
	if !(r3.Norm(r3.Sub(got, want)) <= exactly) {
		t.Errorf("%s = %v, want %v", what, got, want)
	}
}

func wantImmersion(t *testing.T, name string, got, want hydro.Immersion) {
	t.Helper()
	g, w := got.Waterplane, want.Waterplane
	wantExactly(t, name+": volume", got.Volume, want.Volume)
	wantPoint(t, name+": centre", got.Centre, want.Centre)
	wantExactly(t, name+": wetted area", got.WettedArea, want.WettedArea)
	wantExactly(t, name+": waterplane area", g.Area, w.Area)
	wantPoint(t, name+": waterplane centre", g.Centre, w.Centre)
	wantExactly(t, name+": transverse inertia", g.Transverse, w.Transverse)
	wantExactly(t, name+": longitudinal inertia", g.Longitudinal, w.Longitudinal)
	wantExactly(t, name+": product of inertia", g.Product, w.Product)
	wantExactly(t, name+": LWL", g.Length, w.Length)
	wantExactly(t, name+": BWL", g.Breadth, w.Breadth)
}

func rectangle(centre r3.Vec, length, breadth float64) hydro.Waterplane {
	area := length * breadth
	return hydro.Waterplane{
		Area: area, Centre: centre, Length: length, Breadth: breadth,
		Transverse: area * breadth * breadth / 12, Longitudinal: area * length * length / 12,
	}
}

// quartered splits every face in four, some times over, sharing no vertices.
func quartered(m *mesh.Mesh, times int) *mesh.Mesh {
	for range times {
		var parts []*mesh.Mesh
		for i := range m.Faces {
			c := m.Triangle(i)
			middle := func(a, b int) r3.Vec { return r3.Scale(0.5, r3.Add(c[a], c[b])) }
			parts = append(parts, &mesh.Mesh{
				Vertices: []r3.Vec{c[0], c[1], c[2], middle(0, 1), middle(1, 2), middle(2, 0)},
				Faces:    []mesh.Face{{0, 3, 5}, {3, 1, 4}, {5, 4, 2}, {3, 4, 5}},
			})
		}
		m = mesh.Join(parts...)
	}
	return m
}

func TestBodyMatchesClosedForms(t *testing.T) {
	const l, b, d, draft = 5.0, 2.0, 1.0, 0.4
	box := hullform.Box(l, b, d)
	wedge := hullform.Prism(mesh.Polyline{{}, {Y: b / 2, Z: d}, {Y: -b / 2, Z: d}}, l)
	// A right triangle in plan, with its square corner at the origin.
	prism := hullform.Prism(mesh.Polyline{{}, {Y: l}, {Z: b}}, d).Map(func(v r3.Vec) r3.Vec { return r3.Vec{X: v.Y, Y: v.Z, Z: v.X} })
	level := func(z float64) mesh.Plane { return hydro.Attitude{}.Through(r3.Vec{Z: z}) }
	middle, surface := r3.Vec{X: l / 2, Z: draft}, 2*(l*b+l*d+b*d)
	tanHeel, tanTrim := math.Tan(hydro.Degrees(15).Radians()), math.Tan(hydro.Degrees(5).Radians())
	for _, c := range []struct {
		name  string
		mesh  *mesh.Mesh
		plane mesh.Plane
		want  hydro.Immersion
	}{
		{"box", box, level(draft), hydro.Immersion{
			Volume: l * b * draft, Centre: r3.Vec{X: l / 2, Z: draft / 2}, WettedArea: l*b + 2*(l+b)*draft,
			Waterplane: rectangle(middle, l, b),
		}},
		{"heeled box", box, hydro.Attitude{Heel: 15}.Through(middle), hydro.Immersion{
			Volume: l * b * draft, WettedArea: l*b + 2*(l+b)*draft,
			Centre:     r3.Vec{X: l / 2, Y: -b * b * tanHeel / (12 * draft), Z: draft/2 + b*b*tanHeel*tanHeel/(24*draft)},
			Waterplane: rectangle(middle, l, b*math.Hypot(1, tanHeel)),
		}},
		{"trimmed box", box, hydro.Attitude{Trim: 5}.Through(middle), hydro.Immersion{
			Volume: l * b * draft, WettedArea: l*b + 2*(l+b)*draft,
			Centre:     r3.Vec{X: l/2 + l*l*tanTrim/(12*draft), Z: draft/2 + l*l*tanTrim*tanTrim/(24*draft)},
			Waterplane: rectangle(middle, l*math.Hypot(1, tanTrim), b),
		}},
		{"box on her side, a face in the plane", box, hydro.Attitude{Heel: 90}.Through(r3.Vec{Y: b / 2}), hydro.Immersion{
			Volume: l * b * d, Centre: r3.Vec{X: l / 2, Z: d / 2}, WettedArea: surface - l*d,
			Waterplane: rectangle(r3.Vec{X: l / 2, Y: b / 2, Z: d / 2}, l, d),
		}},
		{"box to her deck", box, level(d), hydro.Immersion{
			Volume: l * b * d, Centre: r3.Vec{X: l / 2, Z: d / 2}, WettedArea: surface - l*b,
			Waterplane: rectangle(r3.Vec{X: l / 2, Z: d}, l, b),
		}},
		{"box far under", box, level(1e12), hydro.Immersion{Volume: l * b * d, Centre: r3.Vec{X: l / 2, Z: d / 2}, WettedArea: surface}},
		{"box on the water", box, level(0), hydro.Immersion{}},
		{"wedge", wedge, level(draft), hydro.Immersion{
			Volume: l * draft * draft, Centre: r3.Vec{X: l / 2, Z: 2 * draft / 3}, WettedArea: 2*l*draft*math.Sqrt2 + 2*draft*draft,
			Waterplane: rectangle(middle, l, 2*draft),
		}},
		{"wedge on her keel", wedge, level(0), hydro.Immersion{}},
		{"prism", prism, level(draft), hydro.Immersion{
			Volume: l * b / 2 * draft, Centre: r3.Vec{X: l / 3, Y: b / 3, Z: draft / 2}, WettedArea: l*b/2 + (l+b+math.Hypot(l, b))*draft,
			Waterplane: hydro.Waterplane{
				Area: l * b / 2, Centre: r3.Vec{X: l / 3, Y: b / 3, Z: draft}, Length: l, Breadth: b,
				Transverse: l * b * b * b / 36, Longitudinal: b * l * l * l / 36, Product: -l * l * b * b / 72,
			},
		}},
	} {
		wantImmersion(t, c.name, hydro.NewBody(c.mesh).Immerse(c.plane), c.want)
		wantImmersion(t, c.name+", finely divided", hydro.NewBody(quartered(c.mesh, 4)).Immerse(c.plane), c.want)
	}
}

func TestWigleyConvergesAtSecondOrder(t *testing.T) {
	const l, b, draft = 6, 2.4, 0.4
	shortfall := func(rows int) float64 {
		body := hydro.NewBody(hullform.Wigley(l, b, draft, 1, 16*rows*rows))
		return 1 - body.Immerse(hydro.Attitude{}.Through(r3.Vec{Z: draft})).Volume/(4.0/9*l*b*draft)
	}
	coarse := shortfall(10)
	for _, rows := range []int{20, 40, 80} {
		fine := shortfall(rows)
		if order := math.Log2(coarse / fine); !(math.Abs(order-2) < 0.01) {
			t.Errorf("%d rows fall short by %g, which is order %g", rows, fine, order)
		}
		coarse = fine
	}
}

func roundBilged() *mesh.Mesh {
	return hullform.Dinghy{Length: 4, Beam: 1.6, Depth: 0.6, SheerRise: 0.2, Fullness: 2.5, Stations: 30, Decked: true}.Mesh()
}

// eachWaterplane tries a law on seeded planes that cut roundBilged well.
func eachWaterplane(law func(a hydro.Attitude, p mesh.Plane)) {
	r := rand.New(rand.NewPCG(7, 8))
	for range 100 {
		a := hydro.Attitude{Heel: hydro.Degrees(360*r.Float64() - 180), Trim: hydro.Degrees(120*r.Float64() - 60)}
		law(a, a.Through(r3.Vec{X: 1 + 2*r.Float64(), Y: 0.4*r.Float64() - 0.2, Z: 0.2 + 0.3*r.Float64()}))
	}
}

func TestAboveAndBelowMakeTheWhole(t *testing.T) {
	body := hydro.NewBody(roundBilged())
	wantExactly(t, "volume", body.Volume(), body.Mesh().Volume())
	eachWaterplane(func(_ hydro.Attitude, p mesh.Plane) {
		below, above := body.Immerse(p), body.Immerse(p.Flip())
		wantExactly(t, "volume", below.Volume+above.Volume, body.Volume())
		wantExactly(t, "area", below.WettedArea+above.WettedArea, body.Mesh().Area())
		wantExactly(t, "waterplane", below.Waterplane.Area, above.Waterplane.Area)
		wantPoint(t, "moment", r3.Add(r3.Scale(below.Volume, below.Centre), r3.Scale(above.Volume, above.Centre)), r3.Scale(body.Volume(), body.Centre()))
	})
}

func TestImmersionIgnoresTriangulationAndOrder(t *testing.T) {
	other := quartered(roundBilged(), 1)
	rand.New(rand.NewPCG(1, 1)).Shuffle(len(other.Faces), func(i, j int) { other.Faces[i], other.Faces[j] = other.Faces[j], other.Faces[i] })
	body, remade := hydro.NewBody(roundBilged()), hydro.NewBody(other)
	eachWaterplane(func(_ hydro.Attitude, p mesh.Plane) { wantImmersion(t, "remade", remade.Immerse(p), body.Immerse(p)) })
}

func TestTiltingTheWaterIsTurningTheBody(t *testing.T) {
	body := hydro.NewBody(roundBilged())
	eachWaterplane(func(a hydro.Attitude, p mesh.Plane) {
		move := func(v r3.Vec) r3.Vec {
			return r3.Vec{X: r3.Dot(a.Forward(), v) + 7, Y: r3.Dot(a.Port(), v) - 3, Z: p.Height(v)}
		}
		want := body.Immerse(p)
		want.Centre, want.Waterplane.Centre = move(want.Centre), move(want.Waterplane.Centre)
		wantImmersion(t, "turned", hydro.NewBody(body.Mesh().Map(move)).Immerse(hydro.Attitude{}.Through(r3.Vec{})), want)
	})
}

func TestWaterplaneIsTheRateOfImmersion(t *testing.T) {
	const step = 1e-6
	body := hydro.NewBody(roundBilged())
	eachWaterplane(func(_ hydro.Attitude, p mesh.Plane) {
		volume := func(by float64) float64 {
			return body.Immerse(mesh.Plane{Normal: p.Normal, Offset: p.Offset + by}).Volume
		}
		if rate, area := (volume(step)-volume(-step))/(2*step), body.Immerse(p).Waterplane.Area; !(math.Abs(rate-area) < 1e-7) {
			t.Errorf("under %v the volume grows at %v, but the waterplane is %v", p, rate, area)
		}
	})
}

func TestImmerseAllocatesNothing(t *testing.T) {
	body, p := hydro.NewBody(roundBilged()), hydro.Attitude{Heel: 17}.Through(r3.Vec{Z: 0.3})
	if n := testing.AllocsPerRun(10, func() { body.Immerse(p) }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

func TestAnEmptyBody(t *testing.T) {
	body, p := hydro.NewBody(&mesh.Mesh{}), hydro.Attitude{}.Through(r3.Vec{Z: 1})
	if body.Volume() != 0 || body.Bounds() != (r3.Box{}) || body.Extreme(p.Normal) != (r3.Vec{}) || body.Section(p) != nil || body.Immerse(p) != (hydro.Immersion{}) {
		t.Error("an empty body holds something")
	}
}

func TestSkinOfAPunt(t *testing.T) {
	skin := hydro.NewSkin(hullform.Punt(5, 2, 1))
	wantExactly(t, "area", skin.Area(), 10+14)
	area, centre := skin.Below(hydro.Attitude{}.Through(r3.Vec{Z: 0.5}))
	wantExactly(t, "wetted area", area, 10+7)
	wantPoint(t, "its centroid", centre, r3.Vec{X: 2.5, Z: 7 * 0.25 / 17})
}

func TestAttitudeAxes(t *testing.T) {
	eachWaterplane(func(a hydro.Attitude, _ mesh.Plane) {
		sinHeel, cosHeel := math.Sincos(a.Heel.Radians())
		sinTrim, cosTrim := math.Sincos(a.Trim.Radians())
		wantPoint(t, "up", a.Up(), r3.Vec{X: -sinTrim, Y: sinHeel * cosTrim, Z: cosHeel * cosTrim})
		wantPoint(t, "port", a.Port(), r3.Vec{Y: cosHeel, Z: -sinHeel})
		wantPoint(t, "forward", a.Forward(), r3.Vec{X: cosTrim, Y: sinHeel * sinTrim, Z: cosHeel * sinTrim})
	})
	for heel, want := range map[hydro.Degrees]r3.Vec{0: {Z: 1}, 90: {Y: 1}, 180: {Z: -1}, -90: {Y: -1}, -180: {Z: -1}, 630: {Y: -1}} {
		if got := (hydro.Attitude{Heel: heel}).Up(); got != want {
			t.Errorf("up at %v° is %v, want exactly %v", heel, got, want)
		}
	}
}
