package rules

import (
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/expression"
	"github.com/plimsoll-hull/plimsoll/models"
)

func measure(t testing.TB, b *models.Boat, text string) Measurement {
	t.Helper()
	e, err := ParseExpression(text, "fat")
	if err != nil {
		t.Fatal(err)
	}
	all, err := Measure(t.Context(), b.Study(b.AllConditions()[0]), Options{Book: bookOf(t, "criteria: [{id: a, value: persons, at_most: 3}]")}, e)
	if err != nil {
		t.Fatal(err)
	}
	return all[0]
}

func measured(t testing.TB, b *models.Boat, text string) float64 {
	t.Helper()
	m := measure(t, b, text)
	if m.Value == nil {
		t.Fatalf("%s has no value: %s", text, m.Why)
	}
	return *m.Value
}

func TestTheVocabularyOnABox(t *testing.T) {
	box := ferry().with(12, "windage: []\nspeed: 5 m/s\nwaters: exposed\nbilge_keel_area: 2\nparameters: {fat: 1.5}\nmarks: [{name: rail, at: [6, 1, 3], pair: true}]\n")
	box.vent.Y = 2.4
	s, open := box.seated(75), box.seated(75)
	open.vent = r2.Vec{}
	d, lever := s.draft(), 3000/s.mass
	heel := s.rest(lever, 0)
	b := box.build(t)
	for text, want := range map[string]float64{
		"length": 12, "beam": 3.6, "hulls": 1, "water_density": 1000, "bilge_keel_area": 2, "speed": 5, "fat * 2": 3, "rating": 3,
		`waters == "exposed" and propulsion == "motor"`: 1, "mass": 47900, "kg": s.g.Y, "persons + most_persons + flooded + cockpits": 24, "person_mass": 75,
		"heel": 0, "trim": 0, "draft": d, "lwl": 12, "bwl": 3.6, "volume": 47.9, "cb": 1, "wetted_area": 43.2 + 31.2*d, "waterplane_area": 43.2,
		"gm": s.gm(), "freeboard": 2.4 - d, "clearance": 2.4 - d, `mark("Rail")`: 3 - d, "windage_area": 12 * (2.4 - d), "windage_height": (2.4 - d) / 2,
		"gz(17.3)": s.gz(17.3), "gz(-17.3)": -s.gz(17.3), "area(3.3, 27.7)": s.area(3.3, 27.7), "area(-10, 20)": s.area(10, 20), "area(30, 20)": 0,
		"max_gz": s.gz(open.peak(1)), "max_gz_heel": open.peak(1), "max_gz_between(5, 22.2)": s.gz(22.2), "max_gz_heel_between(0, 80)": open.peak(1),
		"vanishing": firstZero(s.gz, 1), "flood_angle": s.flood(), "deck_edge_angle": s.deckAt(0), "immersion_angle(0.3)": s.deckAt(0.7 * (2.4 - d)), "lift_out_angle": 180,
		"heel_under(3000)": heel, "heel_under(3000 * cos(phi))": s.rest(0, lever), "heel_under(1e6)": 180,
		"freeboard_under(3000)": s.freeboard(heel), "clearance_under(3000)": s.height(s.vent, heel), "side_freeboard(3, 3000)": s.freeboard(heel),
		"vanishing_under(3000)":              firstZero(func(phi float64) float64 { return s.gz(phi) - lever }, heel+1),
		"area_above(3000 * cos(phi), 0, 30)": s.area(0, 30) - lever/2, "area_below(3000, -10, 0)": s.area(0, 10) + lever*10*toRadians,
		"lowest_station": 0, "mean_freeboard": 2.4 - d, "passenger_area": 18, "passenger_breadth": 3, "passenger_offset": 0.75,
	} {
		boattest.Near(t, text, measured(t, b, text), want, 1e-5*math.Abs(want)+1e-6)
	}
}

func TestAMeasurementSaysWhyItHasNoValue(t *testing.T) {
	b := ferry().with(0, "marks: [{name: rail, at: [6, 1, 3]}]\n").build(t)
	if m := measure(t, b, "windage_area * speed + fat"); !slices.Equal(m.Needs, []string{"windage", "speed", "parameters.fat"}) || m.Holds() {
		t.Errorf("got %+v", m)
	}
	for text, why := range map[string]string{`mark("rial")`: `did you mean "rail"`, "1 / heel": "not a number", "heel_under(1e6) > 5": "capsizes", "gz(200)": "no lever"} {
		if m := measure(t, b, text); m.Value != nil || !strings.Contains(m.Why, why) {
			t.Errorf("%s gives %+v", text, m)
		}
	}
}

func TestAHeelUnderAMomentRestsOnHerOpenings(t *testing.T) {
	b := ferry()
	b.vent = r2.Vec{}
	if m := measure(t, b.build(t), "heel_under(3000) < 20"); !m.Holds() || m.Assumed != nil {
		t.Errorf("with no openings, got %+v", m)
	}
	if m := measure(t, b.edited(t, "openings: []\n", ""), "heel_under(3000) < 20"); !m.Holds() || !slices.Equal(m.Assumed, []string{"openings"}) {
		t.Errorf("with them unknown, got %+v", m)
	}
}

func TestATestMustHoldToBothSides(t *testing.T) {
	b := ferry().edited(t, "[6, 1.5, 2.2], pair: true", "[6, 1.5, 2.2]")
	if measure(t, b, "flood_angle > 45").Holds() || !measure(t, b, "flood_angle > 30").Holds() {
		t.Error("she floods at 36° to port")
	}
	boattest.Near(t, "flood_angle", measured(t, b, "flood_angle"), ferry().seated(0).flood(), 1e-5)
}

// The figures are those of a ship or a boat that is only described, so the books'
// own formulas are worked out with them in place of the vocabulary.
func TestWorkedExamples(t *testing.T) {
	const foot, pound = 0.3048, 0.45359237
	type given = map[string]any
	ship := given{"lwl": 24.0, "beam": 6.0, "draft": 1.8, "keel_draft": 1.8, "bwl": 6.0, "volume": 0.5 * 24 * 6 * 1.8, "kg": 2.3, "gm": 0.8, "bilge": "round", "bilge_keel_area": 0.0,
		"mass": 132840.0, "windage_area": 70.0, "wind_arm": 2.6, "speed": 5.0}
	cockpit := func(waters string) given {
		return given{"deck_type": "cockpit", "waters": waters, "f": 30.0, "length": 36.0, "cockpit_length": 12.0}
	}
	for _, c := range []struct {
		book, name string
		given      given
		want       float64
	}{
		{"imo-2008", "lw1", given{"windage_area": 600.0, "wind_arm": 6.0, "mass": 6300e3}, 0.02936},
		{"imo-2008", "x1", ship, 0.8333}, {"imo-2008", "x2", ship, 0.82}, {"imo-2008", "c", ship, 0.43935}, {"imo-2008", "period", ship, 5.894},
		{"imo-2008", "s", ship, 0.1}, {"imo-2008", "r", ship, 0.8967}, {"imo-2008", "roll", ship, 22.30}, {"imo-2008", "lw1", ship, 0.07039},
		{"imo-2008", "turning", ship, 38745 / 9.81},
		{"us-46cfr170", "pressure", given{"waters": "protected", "length": 15.0}, 0.028131},
		{"us-46cfr170", "weather_gm", given{"waters": "protected", "length": 15.0, "windage_area": 30.0, "wind_arm": 1.8, "mass": 20000.0, "weather_angle": 14.0}, 0.3046},
		{"us-46cfr170", "least_gm", given{"passengers": 40.0, "person_mass": usPerson, "mass": 20000.0, "passenger_offset": 1.1, "passenger_angle": 14.0}, 0.4936},
		{"us-46cfr178", "passenger_moment", given{"passengers": 20.0, "person_mass": usPerson, "breadth": 10 * foot}, 6166.7 * foot * pound},
		{"us-46cfr178", "allowed", cockpit("protected"), 12.5}, {"us-46cfr178", "allowed", cockpit("exposed"), 11.25},
		{"us-46cfr178", "crowd_moment", given{"persons": 12.0, "person_mass": usPerson, "breadth": 8 * foot}, 6660 * foot * pound},
		{"uk-mgn280", "least_freeboard", given{"deck_type": "flush", "length": 10.0}, 0.4227},
		{"uk-mgn280", "least_freeboard", given{"deck_type": "stepped", "length": 10.0}, 0.2545},
		{"uk-mgn280", "least_freeboard", given{"deck_type": "open", "length": 10.0}, 0.5091},
	} {
		book := loadBook(t, c.book).data
		var scope expression.Scope
		scope = func(call expression.Call) (expression.Value, error) {
			switch value := c.given[call.Name].(type) {
			case float64:
				return expression.Value{Number: value}, nil
			case string:
				return expression.Value{Word: value}, nil
			}
			if call.Name == book.Criteria[0].ID {
				return book.Criteria[0].AtLeast.Eval(scope)
			}
			return book.Let[call.Name].Eval(scope)
		}
		got, err := scope(expression.Call{Name: c.name})
		if err != nil {
			t.Fatal(err)
		}
		boattest.Near(t, c.book+" "+c.name, got.Number, c.want, 2.5e-4*c.want)
	}
}

func TestAFigureThatTheOtherReadingChangesIsProvisional(t *testing.T) {
	higher := ferry()
	higher.vcg += 0.1
	b := unsure(ferry().build(t), "a", higher.build(t), nil)
	for text, want := range map[string][]string{"gm": {"a"}, "mass": nil, "gm > 0.1": nil, "kg < 1.2": {"a"}, "kg < 1": nil} {
		if got := measure(t, b, text).Assumed; !slices.Equal(got, want) {
			t.Errorf("%s assumes %q, want %q", text, got, want)
		}
	}
	if got := measure(t, unsure(ferry().build(t), "a", nil, nil), "mass").Assumed; !slices.Equal(got, []string{"a"}) {
		t.Errorf("with a reading that cannot be tried, mass assumes %q", got)
	}
}

func TestAMomentAtLiftOutIsNoFigureIfSheFloodsFirst(t *testing.T) {
	dry := pontoon().with(0, "")
	dry.kg = 700
	if m := measure(t, dry.build(t), "lift_out_moment"); m.Value == nil {
		t.Fatalf("with no opening, got %+v", m)
	}
	wet := dry.edited(t, "openings: []", "openings: [{at: [4, 1.45, 0.1], pair: true}]")
	if m := measure(t, wet, "lift_out_moment"); m.Value != nil || !strings.Contains(m.Why, "before a hull leaves the water") {
		t.Errorf("with a low vent, got %+v", m)
	}
	wantVerdict(t, verdictOn(t, wet, bookOf(t, "criteria: [{id: a, value: lift_out_moment, at_least: 1}]")), Fail)
}
