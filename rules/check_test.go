package rules

import (
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

func bookOf(t testing.TB, text string, parameters ...string) *Book {
	t.Helper()
	bk, err := parseBook([]byte("book: 1\n"+text), "test.yaml", parameters...)
	if err != nil {
		t.Fatal(err)
	}
	return bk
}

const (
	gmBook    = "criteria: [{id: gm, value: gm, at_least: 0.35}]\n"
	floodBook = "criteria: [{id: flood, value: flood_angle, at_least: 45}]\n"
)

func (b barge) edited(t testing.TB, pairs ...string) *models.Boat {
	return build(t, b.mesh(), strings.NewReplacer(pairs...).Replace(b.file()))
}

func wantVerdict(t *testing.T, v Verdict, status Status, missing ...string) {
	t.Helper()
	if got := keysOf(v.Missing); v.Status != status || !slices.Equal(got, missing) {
		t.Errorf("the verdict is %s without %q, want %s without %q\n%+v", v.Status, got, status, missing, v.Criteria)
	}
}

func wantWarning(t *testing.T, warnings []string, words string) {
	t.Helper()
	if !slices.ContainsFunc(warnings, func(w string) bool { return strings.Contains(w, words) }) {
		t.Errorf("no warning says %q: %q", words, warnings)
	}
}

func TestWhatIsUnknownIsNamedAndNeverPassed(t *testing.T) {
	v := verdictOn(t, ferry().with(4, "").build(t), loadBook(t, "imo-2008"))
	wantVerdict(t, v, NotAssessed, "windage", "bilge", "speed")
	if c := criterionOf(v, "wind_roll"); c.Status != NotAssessed || !slices.Equal(c.Needs, []string{"windage", "bilge"}) {
		t.Errorf("wind_roll is %s for want of %q", c.Status, c.Needs)
	}
	closed := ferry()
	closed.vent = r2.Vec{}
	wantVerdict(t, verdictOn(t, closed.build(t), bookOf(t, floodBook)), Pass)
	wantVerdict(t, verdictOn(t, closed.edited(t, "openings: []\n", ""), bookOf(t, floodBook)), NotAssessed, "openings")
	wantVerdict(t, verdictOn(t, ferry().with(1, "").edited(t, "crew:", "# "), bookOf(t, gmBook)), NotAssessed, "crew")
	wantVerdict(t, verdictOn(t, ferry().edited(t, "masses:", "# "), bookOf(t, gmBook)), NotAssessed, "masses")
	wantVerdict(t, verdictOn(t, ferry().build(t), bookOf(t, "criteria: [{id: a, value: gm, at_least: 0, when: length > 99}]")), NotAssessed)
}

func TestAHeelingTestIsNoPassWithoutOpenings(t *testing.T) {
	b := ferry().with(12, "windage: []\nwaters: protected\ndeck_type: flush\n")
	b.vent = r2.Vec{}
	unlisted := b.edited(t, "openings: []\n", "")
	for _, bk := range []*Book{loadBook(t, "us-46cfr178"), bookOf(t, "loadings: {crowd: {towards: side}}\ncriteria: [{id: a, loading: crowd, value: heel, at_most: 9}]")} {
		wantVerdict(t, verdictOn(t, b.build(t), bk), Pass)
		wantVerdict(t, verdictOn(t, unlisted, bk), NotAssessed, "openings")
		if _, limit := limitOn(t, unlisted, bk); !limit.UpperBound {
			t.Errorf("by %s the limiting KG is final without her openings", bk.ID)
		}
	}
	wantVerdict(t, verdictOn(t, unlisted, bookOf(t, "criteria: [{id: gm, value: gm, at_least: 0.2}]")), Pass)
}

func TestAScopeThatCannotBeToldIsWarnedOf(t *testing.T) {
	v := verdictOn(t, pontoon().with(8, "windage: []\n").build(t), loadBook(t, "us-46cfr178"))
	if len(v.Warnings) != 1 || !strings.Contains(v.Warnings[0], "Without waters") {
		t.Errorf("the warnings are %q", v.Warnings)
	}
}

func TestABaselineMovesNoHeelingArm(t *testing.T) {
	b := ferry().with(12, "windage: []\nwaters: protected\ndeck_type: flush\nbilge: round\nspeed: 9\n")
	for _, c := range []struct {
		book, baseline string
		ids            []string
	}{
		{"imo-2008", "0.5", []string{"wind_heel", "turn_heel"}},
		{"imo-2008", "-0.2", []string{"wind_heel", "turn_heel", "wind_roll"}}, // the roll takes a moulded draft, but none past her keel
		{"us-46cfr170", "0.5", []string{"weather_gm"}},
	} {
		bk := loadBook(t, c.book)
		plain, moved := verdictOn(t, b.build(t), bk), verdictOn(t, b.edited(t, "units: m", "units: m, baseline: "+c.baseline), bk)
		for _, id := range c.ids {
			boattest.Near(t, id+" from "+c.baseline, criterionOf(moved, id).Checks[0].Margin(), criterionOf(plain, id).Checks[0].Margin(), 1e-7)
		}
	}
}

func TestABoatThatIsLostAtRestPassesNothing(t *testing.T) {
	for why, change := range map[string]func(*barge){
		"she sinks":    func(b *barge) { b.kg = 110000 },
		"she capsizes": func(b *barge) { b.vcg = 2.3 },
		"water enters": func(b *barge) { b.vent.Y = 0.9 },
	} {
		b := ferry()
		change(&b)
		for _, criteria := range []string{"value: length, at_least: 1", "value: flood_angle, at_most: 200", "value: 1, at_least: 0, when: length > 99"} {
			v := verdictOn(t, b.build(t), bookOf(t, "criteria: [{id: a, "+criteria+"}]\nalternatives: [{name: any, when: true, in_place_of: a}]"))
			if v.Status != Fail || !strings.Contains(v.Criteria[0].Working, why) {
				t.Errorf("where %s, %s is %s: %s", why, criteria, v.Status, v.Criteria[0].Working)
			}
		}
	}
}

func TestAFigureThatMeansNothingFails(t *testing.T) {
	for criterion, why := range map[string]string{
		"value: heel_under(9000), at_most: 60":                 "water enters",
		"value: heel_under(90000), at_least: 15":               "capsizes",
		"value: sqrt(-gm), at_most: 1":                         "not a number",
		"value: gm, at_most: 1 / persons":                      "not a number",
		"value: heel_under(sqrt(1 - phi) * 5000), at_most: 60": "not a number",
	} {
		b := ferry()
		b.vent.Y = 1.6
		if c := verdictOn(t, b.build(t), bookOf(t, "criteria: [{id: a, "+criterion+"}]")).Criteria[0]; c.Status != Fail || !strings.Contains(c.Working, why) {
			t.Errorf("%s is %s: %s", criterion, c.Status, c.Working)
		}
	}
}

func TestTheGMOfABoatThatLollsIsNegative(t *testing.T) {
	b := ferry()
	b.vcg = 1.56
	boattest.Near(t, "GM", verdictOn(t, b.build(t), bookOf(t, gmBook)).Criteria[0].Checks[0].Actual, b.seated(0).gm(), 1e-6)
}

func TestTheWorseSideIsReported(t *testing.T) {
	for side, y := range map[string]string{"port": "1.5", "starboard": "-1.5"} {
		c := verdictOn(t, ferry().edited(t, "[6, 1.5, 2.2], pair: true", "[6, "+y+", 2.2]"), bookOf(t, floodBook)).Criteria[0]
		boattest.Near(t, "flooding angle", c.Checks[0].Actual, ferry().seated(0).flood(), 1e-5)
		if c.Working != "to "+side {
			t.Errorf("with a vent to %s: %q", side, c.Working)
		}
	}
}

func TestADoubtThatChangesTheVerdictIsNoPass(t *testing.T) {
	b := ferry()
	b.vent = r2.Vec{}
	b = b.with(0, "deck_lines: [[0, 1.8, 2.4], [12, 1.8, 2.4]]\n") // so deep a solid is in doubt otherwise
	solid := b.edited(t, ", deck: watertight", "")
	wantVerdict(t, verdictOn(t, solid, bookOf(t, gmBook)), Pass)
	v := verdictOn(t, solid, bookOf(t, floodBook))
	if wantVerdict(t, v, NotAssessed, "hull.deck"); len(v.Doubts) != 1 || !strings.Contains(v.Doubts[0].Text, "she fails") {
		t.Errorf("the doubts are %+v", v.Doubts)
	}
	wantVerdict(t, verdictOn(t, b.with(0, "deck_type: open\n").build(t), bookOf(t, floodBook)), Fail)
	wantVerdict(t, verdictOn(t, b.with(0, "deck_type: flush\n").edited(t, ", deck: watertight", ""), bookOf(t, floodBook)), NotAssessed, "hull.deck")

	unreadable := *b.build(t)
	unreadable.Ambiguities = []models.Ambiguity{{Diagnostic: models.Diagnostic{Text: "a tangle", Settings: []models.Setting{{Key: "hull.file"}}}}}
	wantVerdict(t, verdictOn(t, &unreadable, bookOf(t, gmBook)), NotAssessed, "hull.file")
	guessed := *b.build(t)
	guessed.BowSource = models.Guessed
	wantVerdict(t, verdictOn(t, &guessed, bookOf(t, gmBook)), NotAssessed, "hull.bow")
}

func TestAnAlternativeWaivesOnlyWhatItReplaces(t *testing.T) {
	for _, c := range []struct {
		alternative string
		want        []Status
	}{
		{"criteria: [{id: c, value: 1, at_least: 0}]", []Status{Waived, Fail, Pass}},
		{"criteria: [{id: c, value: 1, at_least: 2}]", []Status{Fail, Fail, Fail}},
		{"criteria: [{id: c, value: speed, at_least: 0}]", []Status{Fail, Fail, NotAssessed}},
		{"criteria: [{id: c, value: 1, at_least: 0, when: false}]", []Status{Fail, Fail, NotApplicable}},
		{"when: false, criteria: [{id: c, value: 1, at_least: 0}]", []Status{Fail, Fail, NotApplicable}},
		{`when: waters == "protected"`, []Status{Fail, Fail}},
		{"when: length < 15", []Status{Waived, Fail}},
	} {
		var got []Status
		bk := bookOf(t, "criteria: [{id: a, value: 0, at_least: 1}, {id: b, value: 0, at_least: 1}]\nalternatives: [{name: other, in_place_of: a, "+c.alternative+"}]")
		for _, criterion := range verdictOn(t, ferry().build(t), bk).Criteria {
			got = append(got, criterion.Status)
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%s gives %s, want %s", c.alternative, got, c.want)
		}
	}
}

func TestMGN280AsksForGZOnlyWhereTheHeelTestIsNotEnough(t *testing.T) {
	b := ferry()
	b.vent.Y = 1.8 // she floods at 25°
	for keys, want := range map[string]Status{"15 protected": Pass, "16 protected": Fail, "15 exposed": Fail, "0 protected": Fail} {
		var waters string
		_, _ = fmt.Sscan(keys, &b.persons, &waters)
		wantVerdict(t, verdictOn(t, b.with(b.persons, "deck_type: flush\nwaters: "+waters+"\n").build(t), loadBook(t, "uk-mgn280")), want)
	}
	wantVerdict(t, verdictOn(t, b.with(15, "deck_type: flush\nwaters: protected\nparameters: {stability_book: 1}\n").build(t), loadBook(t, "uk-mgn280")), Fail)
}

func TestPeopleCrossToTheLowSide(t *testing.T) {
	b := ferry().with(12, "deck_type: flush\n")
	want := b.crowded(75, 1.3).rest(0, 0)
	for _, areas := range []string{
		"{x: [3, 9], y: [1, 1.5], floor: 2.4, pair: true}",
		"{x: [3, 9], y: [1, 1.5], floor: 2.4, pair: true}, {x: [3, 9], y: [-1, 1], floor: 2.4}",
		"{x: [3, 6], y: [-1.5, 1.5], floor: 2.4}, {x: [6, 9], y: [-1.5, 1.5], floor: 2.4}",
	} {
		v := verdictOn(t, b.edited(t, "{x: [3, 9], y: [-1.5, 1.5], floor: 2.4}", areas), loadBook(t, "uk-mgn280"))
		boattest.Near(t, areas, criterionOf(v, "heel_test").Checks[0].Actual, want, 1e-5)
	}
}

func TestALoadingFillsTheTanks(t *testing.T) {
	b := ferry().with(0, "tanks: [{name: fuel, box: [[5, -1, 0.2], [7, 1, 1.2]], density: 800, fill: 0.1}]\n")
	v := verdictOn(t, b.build(t), bookOf(t, "loadings: {test: {fills: [25%, 75%]}}\ncriteria: [{id: a, loading: test, value: mass, at_most: 1e6}]"))
	boattest.Near(t, "mass", v.Criteria[0].Checks[0].Actual, 47000+0.75*4*800, 1e-3)
}

func TestPersonsWeighTheMoreOfTheBookAndTheBoat(t *testing.T) {
	for _, c := range []struct {
		book, boat string
		want       float64
	}{{"", "", 75}, {"", "person_mass: 60\n", 60}, {"person_mass: 60\n", "", 60}, {"person_mass: 80\n", "person_mass: 90\n", 90}, {"person_mass: 80\n", "person_mass: 70\n", 80}} {
		v := verdictOn(t, ferry().with(10, c.boat).build(t), bookOf(t, c.book+gmBook))
		boattest.Near(t, c.book+c.boat, v.Kg, 47000+10*c.want, 1e-6)
	}
}

func TestABoatsParametersReachABook(t *testing.T) {
	b := ferry().with(0, "parameters: {Crane: 3, reach: 5, gm: 9}\n").build(t)
	bk := bookOf(t, "parameters: {crane: 1, hook: 7, sail: unknown}\n"+
		"criteria: [{id: a, value: crane * reach * hook, at_least: gm}, {id: b, value: sail, at_least: 0}]", "Crane", "reach", "gm")
	v := verdictOn(t, b, bk)
	wantVerdict(t, v, NotAssessed, "parameters.sail")
	boattest.Near(t, "product", v.Criteria[0].Checks[0].Actual, 105, 0)
	boattest.Near(t, "her own GM", v.Criteria[0].Checks[0].Required, ferry().seated(0).gm(), 1e-6)
}

func TestAMisspeltParameterDoesNotTakeTheDefault(t *testing.T) {
	bk := bookOf(t, "parameters: {inflatable: 0}\ncriteria: [{id: a, value: inflatable, at_most: 0}]")
	v := verdictOn(t, ferry().with(0, "parameters: {inflateable: 1}\n").build(t), bk)
	wantVerdict(t, v, NotAssessed, "parameters.inflatable")
	wantWarning(t, v.Warnings, "inflateable looks like the book's inflatable")

	v = verdictOn(t, ferry().with(0, "parameters: {reach: 1}\n").build(t), bk)
	wantVerdict(t, v, Pass)
	if len(v.Readings) != 1 || !strings.Contains(v.Readings[0].Text, "inflatable = 0") {
		t.Errorf("the default is not among the readings: %+v", v.Readings)
	}
	wantVerdict(t, verdictOn(t, ferry().with(0, "parameters: {inflateable: 1, inflatable: 0}\n").build(t), bk), Pass)
}

func limitOn(t *testing.T, b *models.Boat, bk *Book) (*Compliance, *KGLimit) {
	t.Helper()
	c, err := CheckConditions(t.Context(), b, CheckOptions{Books: []*Book{bk}, LimitKG: true})
	if err != nil {
		t.Fatal(err)
	}
	return c, c.Verdicts[0].Limit
}

func TestLimitingKG(t *testing.T) {
	for _, height := range []float64{0.5, 1.4, 2.3} { // she passes, fails and capsizes
		b := ferry().with(20, "")
		b.vcg = height
		s := b.seated(75)
		if _, limit := limitOn(t, b.build(t), bookOf(t, gmBook)); limit.KG == nil || limit.UpperBound || !slices.Equal(limit.GovernedBy, []ID{"gm"}) {
			t.Errorf("from %g: %+v", height, limit)
		} else if short := s.g.Y + s.gm() - 0.35 - *limit.KG; short < 0 || short > 2e-4 {
			t.Errorf("from %g the limit is %g m under the true one", height, short)
		}
	}
	if _, limit := limitOn(t, ferry().build(t), bookOf(t, floodBook)); limit.KG != nil {
		t.Errorf("no KG helps a low vent, but got %g", *limit.KG)
	}
	if _, limit := limitOn(t, ferry().build(t), loadBook(t, "imo-2008")); !limit.UpperBound {
		t.Error("without her windage, the limit must be only an upper bound")
	}
}

func TestLimitCurveFollowsTheMetacentre(t *testing.T) {
	c, _ := limitOn(t, ferry().edited(t, "{name: loaded, persons: 0}", "{name: a}, {name: b, persons: 90}"), bookOf(t, gmBook))
	curves, err := c.LimitCurves(t.Context())
	if err != nil || len(curves) != 1 || len(curves[0].Points) != 11 {
		t.Fatalf("got %+v, %v", curves, err)
	}
	for _, p := range curves[0].Points {
		draft := p.Kg / 1000 / 12 / 3.6
		boattest.Near(t, fmt.Sprint("limit at ", p.Kg), *p.KG, draft/2+3.6*3.6/12/draft-0.35, 2e-4)
	}
}

func TestLimitCurveKeepsToTheLowerLimitBetweenConditions(t *testing.T) {
	bk := bookOf(t, `criteria: [{id: kg, value: kg, at_most: "persons > 0 ? 1.4 : 1.2"}]`)
	c, _ := limitOn(t, ferry().edited(t, "{name: loaded, persons: 0}", "{name: a}, {name: b, persons: 30}"), bk)
	curves, err := c.LimitCurves(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	points := curves[0].Points
	rise := slices.IndexFunc(points, func(p LimitPoint) bool { return *p.KG > 1.3 })
	boattest.Near(t, "the last mass at the lower limit", points[rise-1].Kg, 47000+30*75, 0.1)
}

func TestDiagramsEncloseTheAreasThatWereJudged(t *testing.T) {
	v := verdictOn(t, ferry().with(12, "windage: []\nbilge: round\nspeed: 8\n").build(t), loadBook(t, "imo-2008"))
	diagrams, err := v.Diagrams(t.Context())
	if err != nil || len(diagrams) != 3 {
		t.Fatalf("got %d diagrams, %v", len(diagrams), err)
	}
	enclosed := func(s Shape) (area float64) {
		for i, p := range s.Points {
			area += r2.Cross(p, s.Points[(i+1)%len(s.Points)]) / 2
		}
		return math.Abs(area) * toRadians
	}
	roll := criterionOf(v, "wind_roll").Checks[0]
	boattest.Near(t, "area to 30°", enclosed(diagrams[0].Areas[0]), criterionOf(v, "area_0_30").Checks[0].Actual, 1e-4)
	boattest.Near(t, "area b", enclosed(diagrams[1].Areas[0]), roll.Actual, 1e-4)
	boattest.Near(t, "area a", enclosed(diagrams[1].Areas[1]), roll.Required, 1e-4)
	crowd := diagrams[2]
	boattest.Near(t, "the crowd's lever", crowd.Levers[0].Points[0].Y, 900*1.25/47900, 1e-9)
	boattest.Near(t, "GZ upright", crowd.GZ[0].Y, 0, 1e-9)
}

func TestRatingByADataBook(t *testing.T) {
	bk := bookOf(t, `criteria: [{id: heel, value: heel_under(persons * 75 * 1.5), at_most: 7}, {id: gm, value: gm, at_least: 0}]`)
	high, want := ferry(), 0
	high.kg, high.vcg = 47500, (47000*1.15+500*4)/47500
	for high.persons = 1; high.seated(75).rest(float64(high.persons)*75*1.5/high.seated(75).mass, 0) <= 7; high.persons++ {
		want++
	}
	b := ferry().edited(t, "{name: loaded, persons: 0}", "{name: a, persons: 2}, {name: b, persons: 5, masses: [{mass: 500, at: [6, 0, 4]}]}, "+
		"{name: no persons, masses: [{mass: 5000, at: [6, 0, 4]}]}")
	r, err := Rate(t.Context(), b, Options{Book: bk})
	if err != nil {
		t.Fatal(err)
	}
	if wantRating(t, r, want, "heel"); r.Provisional || !strings.Contains(r.Criteria[0].Working, `in "b"`) {
		t.Errorf("provisional: %v; %s", r.Provisional, r.Criteria[0].Working)
	}
	if _, err := Rate(t.Context(), b, Options{Book: bookOf(t, "criteria: [{id: a, value: speed, at_most: 9}]")}); err == nil || !strings.Contains(err.Error(), "give speed") {
		t.Errorf("with nothing assessed, got %v", err)
	}
}

func TestAdviceByADataBookIsTheLeastThatServes(t *testing.T) {
	for change, c := range map[Change]struct {
		book  string
		step  float64
		apply func(*barge, float64)
	}{
		LowerGravity: {gmBook, 0.005, func(b *barge, by float64) { b.vcg -= by }},
		LessMass:     {"criteria: [{id: f, value: freeboard, at_least: 1.29}]", 5, func(b *barge, kg float64) { b.kg -= kg }},
	} {
		rate := func(amount float64) *Rating {
			b := ferry().with(1, "")
			c.apply(&b, amount)
			r, err := Rate(t.Context(), b.build(t), Options{Book: bookOf(t, c.book)})
			if err != nil {
				t.Fatal(err)
			}
			return r
		}
		r := rate(0)
		if len(r.Advice) == 0 || r.Advice[0].Change != change {
			t.Fatalf("got %+v, want %s", r.Advice, change)
		}
		if amount := r.Advice[0].Amount; rate(amount).Persons <= r.Persons || rate(amount-c.step).Persons > r.Persons {
			t.Errorf("%q is not the least for one more than %d", r.Advice[0].Text, r.Persons)
		}
	}
}

func sample(t *testing.T, name string) *models.Boat {
	t.Helper()
	file, hull, err := models.Sample(name)
	if err != nil {
		t.Fatal(err)
	}
	return buildOn(t, boattest.Meshes{name + ".stl": hull}, describe(t, string(file)))
}

func TestSamplesAreFullyAssessed(t *testing.T) {
	for name, books := range map[string][]string{"pontoon": {"us-46cfr170", "us-46cfr178", "uk-mgn280"}, "cruiser": embedded} {
		options := CheckOptions{}
		for _, id := range books {
			options.Books = append(options.Books, loadBook(t, id))
		}
		c, err := CheckConditions(t.Context(), sample(t, name), options)
		if err != nil {
			t.Fatal(err)
		}
		for _, v := range c.Verdicts {
			suits := v.Book.ID != "imo-2008"
			if len(v.Missing) > 0 || suits && v.Status != Pass {
				t.Errorf("%s, %s, by %s is %s without %q", name, v.Condition.Name, v.Book.ID, v.Status, keysOf(v.Missing))
			}
		}
	}
}

// The floats' section must take in neither the platform between them nor its overhang.
func TestAFloatsSectionIsItsOwn(t *testing.T) {
	b := sample(t, "pontoon")
	boattest.Near(t, "a round float", measured(t, b, "float_section"), 14*0.32*0.32*math.Sin(2*math.Pi/28), 1e-4)
	boxes := pontoon()
	platform := mesh.Box(r3.NewBox(0.5, -1.6, 0.699, 7.5, 1.6, 0.8))
	boattest.Near(t, "a box under a platform", measured(t, build(t, mesh.Join(boxes.mesh(), platform), boxes.file()), "float_section"), 0.49, 1e-3)
}

func TestANegativeMomentIsNoSmallHeel(t *testing.T) {
	b := ferry().build(t)
	boattest.Near(t, "heel", measured(t, b, "heel_under(-3000)"), measured(t, b, "heel_under(3000)"), 1e-6)
}

func TestALimitIsOnlyAnUpperBoundIfThatOfEitherReadingIs(t *testing.T) {
	bk := bookOf(t, "criteria: [{id: gm, value: gm, at_least: 0.35}, {id: slow, value: speed, at_most: 9}]")
	known := ferry().with(0, "speed: 8\n").build(t)
	if _, limit := limitOn(t, known, bk); limit.KG == nil || limit.UpperBound {
		t.Errorf("with one reading, got %+v", limit)
	}
	if _, limit := limitOn(t, unsure(known, "a", ferry().build(t), nil), bk); limit.KG == nil || !limit.UpperBound {
		t.Errorf("with another that is not fully assessed, got %+v", limit)
	}
}

func TestALimitIsOnlyAnUpperBoundIfItRestsOnAGuessOrARating(t *testing.T) {
	guessed := *ferry().build(t)
	guessed.BowSource = models.Guessed
	if _, limit := limitOn(t, &guessed, bookOf(t, gmBook)); limit.KG == nil || !limit.UpperBound {
		t.Errorf("with her axes guessed, got %+v", limit)
	}
	rated := bookOf(t, "criteria: [{id: gm, value: gm, at_least: 0.35}, {id: places, value: rating, at_least: 1}]")
	if _, limit := limitOn(t, sample(t, "skiff"), rated); limit.KG == nil || !limit.UpperBound {
		t.Errorf("with a rating, which is for her KG as it is, got %+v", limit)
	}
}

func TestEveryBookWarnsOfASoleUnderWater(t *testing.T) {
	b := ferry().with(4, "cockpits: [{name: aft, box: [[1, -0.5, 0.9], [2, 0.5, 3]], drains: [{at: [0, 0, 0.9]}]}]\n").build(t)
	const words = `the sole of "aft" is`
	wantWarning(t, verdictOn(t, b, bookOf(t, gmBook)).Warnings, words)
	wantWarning(t, verdictOn(t, b, loadBook(t, "unece")).Warnings, words)
	r, err := Rate(t.Context(), b, Options{Book: bookOf(t, "criteria: [{id: a, value: persons, at_most: 3}]")})
	if err != nil {
		t.Fatal(err)
	}
	wantWarning(t, r.Warnings, words)
}

func TestAWindPressureInPoundsIsWarnedOf(t *testing.T) {
	const keys = "waters: exposed\ndeck_type: flush\nwindage: []\nparameters: {wind_pressure: %d}\n"
	bk := loadBook(t, "us-46cfr178")
	wantWarning(t, verdictOn(t, ferry().with(4, fmt.Sprintf(keys, 15)).build(t), bk).Warnings, "less than is usual")
	if v := verdictOn(t, ferry().with(4, fmt.Sprintf(keys, 80)).build(t), bk); v.Warnings != nil {
		t.Errorf("a higher pressure gives %q", v.Warnings)
	}
}
