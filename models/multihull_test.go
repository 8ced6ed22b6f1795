package models_test

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

const degreesPerRadian = 180 / math.Pi

// boxHull is 8 m long, and lies about y = 0.
func boxHull(beam, depth float64) *mesh.Mesh {
	return mesh.Box(r3.NewBox(0, -beam/2, 0, 8, beam/2, depth))
}

// multihullFile is a boat file with further keys for her hull, and G at (4, 0, 0.5).
func multihullFile(hull string, kg float64) string {
	return fmt.Sprintf("hull: {file: hull.stl, units: m, up: +z, bow: +x, deck: watertight, %s}\nmasses: [{mass: %g, at: [4, 0, 0.5]}]\n", hull, kg)
}

// leverAt returns GZ of a boat heeled to starboard, with G at a height of 0.5 m.
func leverAt(tan, yB, zB float64) float64 { return (-yB - (0.5-zB)*tan) / math.Hypot(1, tan) }

const bridgeDeck = "twin: 4, parts: [{name: bridge deck, box: [[1, -1.6, 0.9], [6, 1.6, 1.2]]}"

func TestBoxCatamaranMeetsHerClosedForms(t *testing.T) {
	const length, beam, depth, spacing, kg = 8, 0.8, 1.2, 4, 1600
	const draft = kg / 1000.0 / (2 * length * beam)
	ctx := t.Context()
	b := build(t, boxHull(beam, depth), multihullFile(bridgeDeck+"]", kg)+"sails: {area: 40, height: 6}")
	s := b.Study(models.Condition{})
	boattest.Near(t, "wet deck", solved(s.WetDeck(ctx))(t).Height, 0.9-draft, 1e-8)
	for _, h := range solved(s.Hulls(ctx))(t) {
		boattest.Near(t, h.Name+" draft", h.Draft, draft, 1e-8)
		boattest.Near(t, h.Name+" share", h.Share, 0.5, 1e-8)
		boattest.Near(t, h.Name+" reserve", h.Reserve, length*beam*(depth-draft), 1e-7)
	}

	// The water passes through the windward hull's inner chine, and the lee hull carries her.
	tan := 2 * draft / (spacing - beam/2)
	moment := kg * leverAt(tan, -spacing/2-beam*beam*tan/(24*draft), draft+beam*beam*tan*tan/(48*draft))
	for _, side := range []models.Side{models.Starboard, models.Port} {
		stages := solved(s.Stages(ctx, side))(t)
		boattest.Near(t, "lift-out", stages.LiftOut.Heel, float64(side)*math.Atan(tan)*degreesPerRadian, 1e-5)
		boattest.Near(t, "its moment", stages.LiftOut.Moment, moment, 1e-3)
		boattest.Near(t, "its wind", *stages.LiftOut.Wind, math.Sqrt(2*moment*9.80665/(1.225*1.5*40*(6+draft/2))), 1e-5)
		if stages.FloatUnder != nil || stages.MainHullOut != nil {
			t.Errorf("a catamaran has floats: %+v", stages)
		}
	}

	// With her stem heads awash, a wedge as deep as her bows carries her.
	wedge := 2 * length * draft / depth
	bows := solved(s.BowsUnder(ctx))(t)
	boattest.Near(t, "trim", bows.Trim, math.Atan2(depth, wedge)*degreesPerRadian, 1e-5)
	boattest.Near(t, "burying moment", bows.Moment, kg*leverAt(depth/wedge, wedge/3-length/2, depth/3), 1e-3)

	// Heeled, the wet deck is lowest at its lee edge, and each hull at its lee chine.
	heeled := b.Study(models.Condition{Moment: 1500})
	sin, cos := math.Sincos(solved(heeled.Equilibrium(ctx))(t).Heel.Radians())
	boattest.Near(t, "heeled wet deck", solved(heeled.WetDeck(ctx))(t).Height, (0.9-draft)*cos-1.6*sin, 1e-8)
	boattest.Near(t, "lee draft", solved(heeled.Hulls(ctx))(t)[0].Draft, draft*cos+2.4*sin, 1e-8)
}

func TestFloodingTakesFromAHullsReserve(t *testing.T) {
	b := build(t, boxHull(0.8, 1.2), multihullFile("twin: 4", 1600)+"compartments: [{name: hold, box: [[3, 1, 0], [5, 3, 2]], permeability: 0.5}]")
	hulls := solved(b.Study(models.Condition{Flooded: []string{"hold"}}).Hulls(t.Context()))(t)
	boattest.Near(t, "sound", hulls[0].Volume, 8*0.8*1.2, 1e-8)
	boattest.Near(t, "flooded", hulls[1].Volume, 7*0.8*1.2, 1e-8)
	boattest.Near(t, "both reserves", hulls[0].Reserve+hulls[1].Reserve, 15*0.8*1.2-1.6, 1e-7)
}

func floatsAt(arm float64) string {
	return fmt.Sprintf("parts: [{name: float, box: [[1, -0.15, 0.3], [7, 0.15, 0.7]], offset: [0, %g, 0], mirror: true}", arm)
}

func TestBoxTrimaranMeetsHerClosedForms(t *testing.T) {
	const floatVolume = 6 * 0.3 * 0.4
	ctx := t.Context()
	study := func(kg float64) *models.Study {
		return build(t, boxHull(1, 1), multihullFile(floatsAt(2)+"]", kg)).Study(models.Condition{})
	}
	heavy := study(1600)
	hulls := solved(heavy.Hulls(ctx))(t)
	share, _ := models.FloatShare(hulls)
	boattest.Near(t, "float share", share, floatVolume/1.6, 1e-8)
	boattest.Near(t, "a float's draft", hulls[0].Draft, 0.2-0.3, 1e-8)
	if wetDeck := solved(heavy.WetDeck(ctx))(t); wetDeck != nil || hulls[1].Name != "main hull" || hulls[2].Name != "port float" {
		t.Errorf("wet deck %v, hulls %+v", wetDeck, hulls)
	}

	// The water passes through the float's inner deck edge, and stands 0.7 − 1.35 tan
	// up the main hull's side, over a triangle of 0.11 m².
	tan := (2.11 - math.Sqrt(2.11*2.11-4*1.35*1.35*0.49)) / (2 * 1.35 * 1.35)
	side := 0.7 - 1.35*tan
	stages := solved(heavy.Stages(ctx, models.Starboard))(t)
	boattest.Near(t, "float under", stages.FloatUnder.Heel, math.Atan(tan)*degreesPerRadian, 1e-5)
	boattest.Near(t, "its moment", stages.FloatUnder.Moment, 880*leverAt(tan, side/tan/3-0.5, side/3)+720*leverAt(tan, -2, 0.5), 1e-3)

	// At 540 kg one float carries her, 0.3 m deep, as the main hull's chine leaves the water.
	stages = solved(study(540).Stages(ctx, models.Starboard))(t)
	boattest.Near(t, "main hull out", stages.MainHullOut.Heel, math.Atan(0.4)*degreesPerRadian, 1e-5)
	boattest.Near(t, "its moment", stages.MainHullOut.Moment, 540*leverAt(0.4, -2-0.3*0.4/12, 0.45+0.3*0.4*0.4/24), 1e-3)
	if stages.FloatUnder != nil || stages.MainHullOut.Wind != nil {
		t.Errorf("a float that can carry her goes under, or there is a wind without sails: %+v", stages)
	}
}

func TestDesignsThatCannotExist(t *testing.T) {
	deck := func(box string) string { return "twin: 4, parts: [{name: deck, box: " + box + "}]" }
	twoHulls := mesh.Join(boxHull(0.8, 1.2).Translate(r3.Vec{Y: 1}), boxHull(0.8, 1.2).Translate(r3.Vec{Y: -1}))
	vee := hullform.Prism(mesh.Polyline{{}, {Y: 1, Z: 1.2}, {Y: -1, Z: 1.2}}, 8)
	for _, c := range []struct {
		name, hull, want, says string
		mesh                   *mesh.Mesh
	}{
		{name: "sound", hull: bridgeDeck + ", {name: bench, box: [[2, -1, 1.2], [2.5, 1, 1.6]]}]"},
		{name: "hulls overlap", hull: "twin: 0.7", want: "hulls_overlap"},
		{name: "a gap for glue", hull: deck("[[1, -1.598, 0.9], [6, 1.598, 1.2]]")},
		{name: "a narrow deck", hull: deck("[[1, -1.59, 0.9], [6, 1.59, 1.2]]"), want: "part_touches_nothing", says: `"deck"`},
		{name: "a stated seam", hull: "seam: 0.02, " + deck("[[1, -1.59, 0.9], [6, 1.59, 1.2]]")},
		{name: "a low narrow deck is no float", hull: deck("[[1, -1.3, 0.3], [7, 1.3, 0.7]]"), want: "part_touches_nothing"},
		{name: "two parts carry only each other", want: "part_touches_nothing part_touches_nothing",
			hull: "parts: [{box: [[1, -1, 2], [2, 1, 2.1]]}, {box: [[1, -1, 2.1], [2, 1, 2.2]]}]"},
		{name: "within the bounds of a V", mesh: vee, hull: "parts: [{box: [[3, 0.6, 0], [3.5, 0.8, 0.2]]}]", want: "part_touches_nothing"},
		{name: "inside the hull", hull: "parts: [{box: [[3, -0.1, 0.3], [4, 0.1, 0.5]]}]"},
		{name: "a deck in the water", hull: deck("[[1, -1.6, 0.05], [6, 1.6, 0.4]]"), want: "wet_deck_in_water"},
		{name: "a leg in the water", hull: bridgeDeck + ", {name: leg, box: [[1, -0.05, -0.1], [1.3, 0.05, 1]]}]"},
		{name: "floats on undrawn beams", hull: floatsAt(2) + ", {name: fin, box: [[3, 1.98, 0], [3.4, 2.02, 0.3]], mirror: true}]"},
		{name: "floats with no name", hull: strings.Replace(floatsAt(2), "name: float, ", "", 1) + "]"},
		{name: "floats on beams", hull: floatsAt(2) + ", {box: [[3, -2, 0.7], [3.2, 2, 0.8]]}]"},
		{name: "floats in the hull", hull: floatsAt(0.5) + "]", want: "hulls_overlap", says: `"float"`},
		{name: "a twin with floats", hull: "twin: 1.5, " + floatsAt(3) + "]", want: "twin_with_floats"},
		{name: "a twin of twins", mesh: twoHulls, hull: "twin: 6", want: "twin_with_floats"},
		{name: "a third tube", hull: "twin: 4, parts: [{box: [[0, -0.4, 0], [8, 0.4, 1.2]]}]"},
		{name: "from her own origin", hull: "origin: hull, baseline: 0.3, " + bridgeDeck + "]"},
	} {
		t.Run(c.name, func(t *testing.T) {
			if c.mesh == nil {
				c.mesh = boxHull(0.8, 1.2)
			}
			b := build(t, c.mesh, multihullFile(c.hull, 1600))
			var codes []string
			for _, d := range b.Impossible() {
				codes = append(codes, string(d.Code))
			}
			if strings.Join(codes, " ") != c.want || !strings.Contains(b.Impossible().Error(), c.says) {
				t.Fatalf("got %v, want %q: %v", codes, c.want, b.Warnings)
			}
		})
	}
}

func TestImpossibleDesignIsNeverFinal(t *testing.T) {
	r := rateSample(t, writeSample(t, "catamaran"), func(d *models.Description) { d.Hull.Parts[1].Offset.Z = 0.2 })
	if !r.Provisional || len(r.Missing) != 1 || r.Missing[0].Key != "hull.parts" || !strings.Contains(r.Missing[0].Why, "aft bench") {
		t.Errorf("provisional: %v, for %v", r.Provisional, r.Missing)
	}
}

func TestPeopleMayPutTheWetDeckInTheWater(t *testing.T) {
	text := multihullFile("twin: 4, parts: [{box: [[3.8, -1.6, 0.15], [4.2, 1.6, 0.3]]}]", 1600) + "crew: {x: 4, z: 1}\ndeclared_limits: {strength: 10}\nzone: 3"
	b := build(t, boxHull(0.8, 1.2), text)
	laden := solved(b.Study(models.Condition{Persons: 10}).Impossible(t.Context()))(t)
	if len(b.Impossible()) != 0 || len(laden) != 1 {
		t.Errorf("as listed: %v; laden: %v", b.Impossible(), laden)
	}
	r := solved(rules.Rate(t.Context(), b, rules.Options{}))(t)
	if !slices.ContainsFunc(r.Warnings, func(w string) bool { return strings.HasPrefix(w, "with 10 persons aboard, the wet deck") }) {
		t.Errorf("%d persons by %v, and %q", r.Persons, r.GovernedBy, r.Warnings)
	}
}

func TestMultihullFiguresInExpressions(t *testing.T) {
	ctx := t.Context()
	s := build(t, boxHull(1, 1), multihullFile(floatsAt(2)+", {box: [[3, -2, 0.7], [3.2, 2, 0.8]]}]", 540)+"sails: {area: 20, height: 4}").Study(models.Condition{})
	out := solved(s.Stages(ctx, models.Starboard))(t).MainHullOut
	for text, want := range map[string]float64{
		"wet_deck": 0.7 - 0.0675, "hull_draft(2)": 0.0675, "hull_share(2)": 1, "hull_reserve(3)": 0.72, "float_share": 720.0 / 540, "float_under_angle": 180,
		"main_hull_out_angle": float64(out.Heel), "main_hull_out_moment": out.Moment, "main_hull_out_wind": *out.Wind * 3600 / 1852,
		"bows_under_moment": solved(s.BowsUnder(ctx))(t).Moment, "hull_draft(4)": math.NaN(), "float_under_wind": math.NaN(),
	} {
		got := solved(rules.Measure(ctx, s, rules.Options{}, solved(rules.ParseExpression(text))(t)))(t)[0]
		if (got.Value == nil) != math.IsNaN(want) {
			t.Errorf("%s: %+v, want %g", text, got, want)
		} else if got.Value != nil {
			boattest.Near(t, text, *got.Value, want, 1e-4)
		}
	}
}

func TestLowBridgeDeckLeavesTheDeckLinesAlone(t *testing.T) {
	for _, box := range []string{
		"[[3.8, -1.6, 0.15], [4.2, 1.6, 0.3]]", "[[1, -1.6, 0.15], [7, 1.6, 1.2]]", "[[1, -1.7, 0.3], [7, 1.7, 0.5]]", "[[1, -1.7, 0.5], [7, 1.7, 1.2]]", "[[0, -1.7, 0.4], [5, 1.7, 0.6]]",
	} {
		b := build(t, boxHull(0.8, 1.2), multihullFile("twin: 4, parts: [{box: "+box+"}]", 1600))
		boattest.Near(t, "SWL with a deck at "+box, b.StaticWaterline().Point.Z, 1.2, 1e-6)
	}
}
