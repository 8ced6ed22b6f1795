package render_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/render"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// pen is the error allowed in a place on the paper, in points: under half the
// width of the line that shows it.
const pen = 0.35

func near(t *testing.T, what string, got, want float64) {
	t.Helper()
	if !(math.Abs(got-want) <= pen) {
		t.Errorf("%s is at %.2f pt, want %.2f", what, got, want)
	}
}

// shapes returns the bounds of each shape on a layer, in the order drawn.
func shapes(t *testing.T, d *sheet.Sheet, layer string) []r2.Box {
	t.Helper()
	var boxes []r2.Box
	for _, s := range d.Shapes {
		if s.Pen.Layer == layer {
			boxes = append(boxes, sheet.Bounds(s.Lines...))
		}
	}
	if len(boxes) == 0 {
		t.Fatalf("nothing on the layer %q", layer)
	}
	return boxes
}

func TestWaterlinesStandAtTheirHeights(t *testing.T) {
	for _, origin := range []r3.Vec{{}, {X: 25000, Y: -3737.5, Z: 1200}} {
		b := puntAt(origin)
		b.Openings = []models.Opening{{Name: "vent", At: r3.Add(origin, r3.Vec{X: 1, Y: 0.8, Z: 0.45})}}
		_, d := b.drawn(t, render.Waterlines)
		hulls := shapes(t, d, "hull")
		profile, plan, section := hulls[0], hulls[1], hulls[2]
		scale := profile.Size().X / 5
		if ratio := sheet.Ratio(sheet.RoundScale(1.01 * scale)); !strings.Contains(says(d), ratio+" on A4") {
			t.Errorf("drawn at %s, which it does not state", ratio)
		}
		const loaded = (400 + 4*75) / 8000.0
		for layer, z := range map[string]float64{"swl": 0.45, "light": 0.05, "loaded": loaded} {
			lines := shapes(t, d, layer)
			near(t, layer+" in profile", lines[0].Center().Y, profile.Max.Y-z*scale)
			near(t, layer+" in section", lines[2].Center().Y, section.Max.Y-z*section.Size().X/1.6)
		}
		near(t, "f", shapes(t, d, "freeboard")[0].Max.Y, profile.Max.Y-(loaded+0.25)*scale)
		near(t, "f at the bow", shapes(t, d, "freeboard")[0].Min.Y, profile.Max.Y-(loaded+0.35)*scale)
		point := shapes(t, d, "swl-point")[1].Center()
		near(t, "the vent's x", point.X, plan.Min.X+scale)
		near(t, "the vent, to port", point.Y, plan.Min.Y)
		near(t, "the length of L", shapes(t, d, "dimension-L")[0].Size().X, profile.Size().X)
		near(t, "the top of B", shapes(t, d, "dimension-B")[0].Min.Y, plan.Min.Y)
		near(t, "the top of D", shapes(t, d, "dimension-D")[0].Min.Y, shapes(t, d, "swl")[2].Min.Y)
		near(t, "the top of d", shapes(t, d, "dimension-d")[0].Min.Y, shapes(t, d, "light")[2].Min.Y)
		near(t, "the flotation's length", shapes(t, d, "flotation")[0].Size().X, 4*scale)
		for _, want := range []string{"3.600 m³", "0.400 m³", "0.450 m", "d 0.050 m", "set by vent"} {
			if !strings.Contains(says(d), want) {
				t.Errorf("does not say %q", want)
			}
		}
	}
}

func TestSWLTiltsWithTheSheer(t *testing.T) {
	hull := hullform.Dinghy{Length: 5, Beam: 1.8, Depth: 0.6, SheerRise: 0.3, Fullness: 3, Stations: 30}
	s, d := bare(hull.Mesh()).drawn(t, render.Waterlines)
	profile := shapes(t, d, "hull")[0]
	scale := sheet.RoundScale(1.01 * profile.Size().X / 5)
	for _, end := range d.Layer("swl")[0] {
		x := (end.X - profile.Min.X) / scale
		// The sheer is 0.6 + 0.3 (x/5)², and its tangent at mid-length is parallel to its chord.
		near(t, "an end of SWL", end.Y, profile.Max.Y-scale*(0.675+0.06*(x-2.5)))
	}
	if s.Rating != nil || !strings.Contains(says(d), "without her mass") {
		t.Errorf("a boat with no mass says: %s", says(d))
	}
}

func TestALidIsNotDrawnAsDeck(t *testing.T) {
	for _, c := range []struct {
		boat       testBoat
		skin, lids float64 // lengths round the section, m
	}{{bare(hullform.Punt(5, 1.6, 0.6)), 2.8, 1.6}, {bare(hullform.Box(5, 1.6, 0.6)), 4.4, 0}} {
		_, d := c.boat.drawn(t, render.Waterlines)
		section := shapes(t, d, "hull")[2]
		length := func(layer string) (sum float64) {
			for _, l := range sheet.Clip(sheet.Inset(section, -1, -1), d.Layer(layer)...) {
				sum += l.Length()
			}
			return sum
		}
		scale := section.Size().X / 1.6
		near(t, "the end of the skin", length("hull"), c.skin*scale)
		near(t, "the end of the lid", length("lid"), c.lids*scale)
	}
}

func TestLinesFollowTheWigleyForm(t *testing.T) {
	const length, beam, draft = 5, 1.2, 0.5
	_, d := bare(hullform.Wigley(length, beam, draft, 0.9, 20_000).Translate(r3.Vec{Y: 7})).drawn(t, render.Lines)
	plan := shapes(t, d, "hull")[1]
	scale := sheet.RoundScale(1.01 * plan.Size().X / length)
	near(t, "the half-breadth", plan.Size().Y, beam/2*scale)
	waterlines := shapes(t, d, "waterline")
	if len(waterlines) != 8 {
		t.Fatalf("%d waterlines, want one each 0.1 m", len(waterlines))
	}
	for i, w := range waterlines {
		down := max(draft-0.1*float64(i+1), 0) / draft
		near(t, "a waterline's breadth", w.Size().Y, beam/2*(1-down*down)*scale)
	}
	stations := shapes(t, d, "station")
	const two, five, eight = 3, 6, 9 // their places among the stations
	near(t, "station 2", stations[two].Min.X, stations[five].Center().X-0.64*stations[five].Size().X/2)
	near(t, "station 8", stations[eight].Max.X, stations[five].Center().X+0.64*stations[five].Size().X/2)
	near(t, "the keel of station 8", stations[eight].Min.X, stations[five].Center().X)
}

func TestHeeledSectionIsInBalance(t *testing.T) {
	s, d := puntAt(r3.Vec{}).drawn(t, render.Heel)
	water, gravity, buoyancy := shapes(t, d, "water"), shapes(t, d, "gravity"), shapes(t, d, "buoyancy")
	if len(water) != 6 {
		t.Fatalf("%d pictures, want two intact sections, and two swamped with their profiles", len(water))
	}
	for i := range water {
		near(t, "the water's slope", water[i].Size().Y, 0)
		near(t, "G over B", gravity[i].Center().X, buoyancy[i].Center().X)
	}
	lid := d.Layer("lid")[1] // of the loaded test
	high, low := lid[0], lid[len(lid)-1]
	if low.X < high.X {
		high, low = low, high
	}
	loaded := s.Rating.Criterion("heel_loaded")
	near(t, "the starboard rim", low.Y, high.Y+lid.Length()*math.Sin(loaded.Heel.Radians()))
	near(t, "the water", water[1].Min.Y, low.Y+*loaded.Clearance*lid.Length()/1.6)
	near(t, "the flooding point", shapes(t, d, "lowest-inlet")[1].Max.Y, low.Y)
}

func TestALostBoatIsNotDrawnAfloat(t *testing.T) {
	for _, fate := range []string{"capsizes", "sinks"} {
		_, d := awkwardBoats()[fate].drawn(t, render.Heel)
		if !strings.Contains(says(d), "She "+fate) || len(d.Layer("water")) > 0 {
			t.Errorf("a boat that %s says: %s", fate, says(d))
		}
	}
}

// The equilibrium comes from the test, and the curves from another solution
// with the people on the centreplane. They must agree.
func TestLeversCrossAtTheEquilibrium(t *testing.T) {
	for name, alter := range map[string]func(*testBoat){
		"to starboard":    func(*testBoat) {},
		"to port":         func(b *testBoat) { b.Masses[0].At.Y = 0.1 },
		"constant moment": func(b *testBoat) { b.Readings.ConstantMoment = true },
	} {
		b := puntAt(r3.Vec{})
		alter(&b)
		s, d := b.drawn(t, render.GZ)
		for _, rest := range shapes(t, d, "equilibrium") {
			near(t, name+": GZ from the equilibrium", sheet.Distance(rest.Center(), d.Layer("gz")...), 0)
			near(t, name+": the heeling lever from it", sheet.Distance(rest.Center(), d.Layer("heeling-lever")...), 0)
		}
		upright, limit := shapes(t, d, "heeling-lever")[0].Min.X, shapes(t, d, "heel-limit")[0].Min.X
		test := s.Rating.Conditions[slices.IndexFunc(s.Rating.Conditions, func(c rules.Condition) bool { return c.Role == rules.RoleLoadedHeel })]
		centred := models.Condition{Added: []hydro.Mass{{Kg: float64(75 * test.Persons), At: r3.Vec{X: 2.5, Z: 0.6}}}}
		curve := must(s.Boat.Study(centred).Curve(t.Context(), models.Side(math.Copysign(1, test.Moment))))
		flood := upright + (limit-upright)/30*math.Abs(float64(*curve.FloodAngle))
		near(t, name+": the flooding angle", shapes(t, d, "flooding-angle")[0].Min.X, flood)
		near(t, name+": the end of the solid curve", shapes(t, d, "gz")[0].Max.X, flood)
		if strings.Contains(says(d), "Heel to port") != (name == "to port") {
			t.Errorf("%s says: %s", name, says(d))
		}
	}
}

func TestHydrostaticCurvesOfABox(t *testing.T) {
	_, d := puntAt(r3.Vec{}).drawn(t, render.Hydrostatics)
	figure := func(text string) r2.Vec {
		for _, candidate := range d.Texts {
			if candidate.Text == text {
				return candidate.Box().Center()
			}
		}
		t.Fatalf("no figure %s", text)
		return r2.Vec{}
	}
	// She displaces 8000 kg a metre, and her light draft is 0.05 m.
	displacement, light := d.Layer("curve")[0], shapes(t, d, "light")[0]
	at400 := light.Min.X + (figure("4000").X-light.Min.X)/10
	near(t, "400 kg from the curve", sheet.Distance(sheet.Pt(at400, light.Min.Y), displacement), 0)
	for _, areas := range shapes(t, d, "section-areas") {
		near(t, "the rise of a prism's section areas", areas.Size().Y, 0)
	}
}

func TestEquippedBoatIsHeeledTowardsHerOpening(t *testing.T) {
	for y, want := range map[float64]string{0.8: "Heel to port", -0.8: "Heel to starboard"} {
		b := puntAt(r3.Vec{})
		b.Seats, b.Masses[0].At.Y = nil, -y/100 // no heel tests, and a slight list the other way
		b.Openings = []models.Opening{{Name: "vent", At: r3.Vec{X: 2.5, Y: y, Z: 0.2}}}
		if _, d := b.drawn(t, render.GZ); !strings.Contains(says(d), want) || !strings.Contains(says(d), "Floods by vent") {
			t.Errorf("with a vent at y = %v: %s", y, says(d))
		}
	}
}

func TestLightDraftIsTheSameInEveryView(t *testing.T) {
	b := puntAt(r3.Vec{})
	b.Tanks = []models.Tank{{Name: "fuel", Region: models.Region{Box: &r3.Box{Min: r3.Vec{X: 2, Y: -0.5}, Max: r3.Vec{X: 3, Y: 0.5, Z: 0.4}}}, Density: 740, Fill: new(0.1)}}
	s := b.solved(t)
	alone, rated := composed(t, render.Subject{Boat: s.Boat}, render.Hydrostatics), composed(t, s, render.Hydrostatics)
	near(t, "the light waterline", shapes(t, alone, "light")[0].Min.Y, shapes(t, rated, "light")[0].Min.Y)
}

func TestAShortDepthIsNamedBesideItsOwnLine(t *testing.T) {
	b := puntAt(r3.Vec{})
	b.Openings = []models.Opening{{Name: "vent", At: r3.Vec{X: 2.5, Z: 0.2}}}
	_, d := b.drawn(t, render.Waterlines)
	depth := shapes(t, d, "dimension-D")[0]
	i := slices.IndexFunc(d.Texts, func(text sheet.Text) bool { return text.Text == sheet.Sub("D", "SWL")+" 0.200 m" })
	if box := d.Texts[i].Box(); box.Max.X > depth.Min.X || box.Min.X < depth.Min.X-15 || box.Max.Y < depth.Center().Y || box.Min.Y > depth.Center().Y {
		t.Errorf("the text is in %v, and its line in %v", box, depth)
	}
}

func TestASwampedBUnderTheKeelStaysInItsPicture(t *testing.T) {
	d := composed(t, render.Subject{Boat: must(sampleBoat(t.Context(), "rib"))}, render.Heel)
	seas := shapes(t, d, "sea")
	for i, b := range shapes(t, d, "buoyancy") {
		if !seas[i].Contains(b.Max) {
			t.Errorf("B of picture %d is at %v, outside %v", i+1, b, seas[i])
		}
	}
}

func TestEachDoubtIsMarkedAtItsPlace(t *testing.T) {
	s := puntAt(r3.Vec{}).solved(t)
	ambiguity := func(key, text string, at *r3.Vec) models.Ambiguity {
		return models.Ambiguity{Diagnostic: diagnostic.Diagnostic{Text: text, At: at, Settings: []diagnostic.Setting{{Key: key}}}}
	}
	// The gap is where her mass is, whose marker shows where the ring must be.
	s.Rating.Boat.Ambiguities = []models.Ambiguity{
		ambiguity("length", "a sprit", &r3.Vec{X: 5, Z: 0.6}),
		ambiguity("closed_openings", "a gap", &r3.Vec{X: 2.5, Z: 0.25}),
		ambiguity("hull.form", "no one place", nil),
	}
	s.Rating.Doubts = []rules.Doubt{{Key: "closed_openings", Text: "a gap; 9 persons if it is closed", At: &r3.Vec{X: 2.5, Z: 0.25}}}
	d := composed(t, s, render.Waterlines)
	checkLayout(t, d)
	rings, masses := shapes(t, d, "doubt"), shapes(t, d, "mass")
	if len(rings) != 4 {
		t.Fatalf("%d rings, want two in profile and two in plan", len(rings))
	}
	near(t, "the ring in profile", r2.Norm(r2.Sub(rings[0].Center(), masses[0].Center())), 0)
	near(t, "the ring in plan", r2.Norm(r2.Sub(rings[2].Center(), masses[1].Center())), 0)
	for want, times := range map[string]int{
		"Unsure (closed_openings): note 1": 2, "Note 1: a gap; 9 persons if it is closed.": 1, "a gap": 1,
		"Unsure (length): note 2": 2, "Note 3: unsure (hull.form settles it): no one place; her rating is the same either way.": 1, "No room": 0,
	} {
		if got := strings.Count(says(d), want); got != times {
			t.Errorf("says %q %d times, want %d: %s", want, got, times, says(d))
		}
	}
}

func TestAMultihullsCoefficientsAreThoseOfOneHull(t *testing.T) {
	pontoon := hullform.Box(5, 0.5, 0.6)
	_, d := bare(mesh.Join(pontoon.Translate(r3.Vec{Y: -1}), pontoon.Translate(r3.Vec{Y: 1}))).drawn(t, render.Hydrostatics)
	curves := d.Layer("curve")
	// All four are 1 for a box. Across both hulls, all but Cp would be 0.4.
	coefficients := sheet.Bounds(curves[len(curves)-4:]...)
	near(t, "the spread of the coefficients", coefficients.Size().X, 0)
	if !strings.Contains(says(d), "those of one hull") {
		t.Errorf("says: %s", says(d))
	}
}
