package workbench

import (
	"reflect"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/internal/viewer"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

func moved(s shape, by r3.Vec) change {
	c := change{Do: doPlace, Key: s.Key, Copy: &s.Copy}
	for _, p := range s.Points {
		c.Points = append(c.Points, viewer.PointOf(r3.Add(p.Vec(), by)))
	}
	return c
}

// However the file gives a place, each copy of each item ends where it was dragged to.
func TestDraggedItemsLandWhereTheyWerePut(t *testing.T) {
	punt := hullform.Punt(5, 1.6, 0.8)
	drawn := punt.Map(func(p r3.Vec) r3.Vec { return r3.Vec{X: -1000 * p.Y, Y: 1000*p.X + 700, Z: 1000*p.Z + 200} })
	const well = "motor_wells: [{x: [0.5, 0], y: [0.2, 0.5], floor: 0.3, wall_top: 0.6, pair: true}]\n"
	for name, c := range map[string]struct {
		cad  bool
		text string
	}{
		"pairs": {false, `hull: {file: hull.stl, units: m}
masses: [{mass: 200, at: [2, 0, 0.3]}, {mass: 9, at: [1, -0.4, 0.3], pair: true}]
flotation: [{box: [[3, 0.6, 0.5], [2, 0.3, 0.2]], pair: true}]
conditions: [{name: laden, masses: [{mass: 20, at: [3, 0.2, 0.3], pair: true}]}]
` + well},
		"twin": {false, `hull: {file: hull.stl, units: m, twin: 3}
masses: [{mass: 200, at: [2, 0.1, 0.3], per_hull: true}, {mass: 9, at: [1, 0.4, 0.3], pair: true, per_hull: true}]
tanks: [{box: [[2, -0.1, 0.2], [3, 0.3, 0.4]], density: 800, per_hull: true}]
`},
		"cad": {true, `parameters: {bay: 900}
positions: cad
hull: {file: hull.stl, units: mm, up: +z, bow: +y, origin: hull, scale: 1.1, stretch: [1, 1.2, 1]}
masses: [{mass: 200, at: [0, =3 * bay, 0.5 m]}, {mass: 9, at: [400, "1700,5", 20 in], pair: true}]
flotation: [{box: [[-600, =4 * bay, 400], [-300, 2700, 700]], pair: true}]
` + well},
	} {
		t.Run(name, func(t *testing.T) {
			r, hull := serve(t), punt
			if c.cad {
				hull = drawn
			}
			d := r.boat(hull, c.text)
			for i, s := range r.view(d).Scene.Shapes {
				change := moved(s, r3.Vec{X: 0.21, Y: 0.07, Z: 0.033})
				for k, got := range r.view(r.changed(d, change)).Scene.Shapes[i].Points {
					boattest.Near(t, s.Name+" is off by", r3.Norm(r3.Sub(got.Vec(), change.Points[k].Vec())), 0, 0.001)
				}
			}
		})
	}
}

func TestAMoveKeepsHowNumbersWereTyped(t *testing.T) {
	r := serve(t)
	for typed, want := range map[string]string{
		"[2.000, 0.0, 0.30]":            "[2.25, 0.0, 0.30]",
		"[2000 mm, 0, 1 ft]":            "[2250 mm, 0, 1 ft]",
		"[=half, 0, =half / 8]":         "[=half + 0.25, 0, =half / 8]",
		"[=half + 0.1, 0, 0.3]":         "[=half + 0.35, 0, 0.3]",
		"[=half - 0.25, 0, 0.3]":        "[=half, 0, 0.3]",
		`["=min(half, 3)", 0, 0.3]`:     `['=min(half, 3) + 0.25', 0, 0.3]`,
		`["=half > 1 ? 2 : 3", 0, 0]`:   `['=(half > 1 ? 2 : 3) + 0.25', 0, 0]`,
		`["=(half) > 1 ? 2 : 3", 0, 0]`: `['=((half) > 1 ? 2 : 3) + 0.25', 0, 0]`,
		`["=(half > 1 ? 2 : 3)", 0, 0]`: `['=(half > 1 ? 2 : 3) + 0.25', 0, 0]`,
		`[6 ft 6 in, 0, 0.3]`:           "[87.84 in, 0, 0.3]",
	} {
		const before, after = "parameters: {half: 2}\nhull: {file: hull.stl, units: m}\nmasses:\n  - {mass: 200, at: ", "}   # weighed\n"
		d := r.boat(hullform.Punt(5, 1.6, 0.8), before+typed+after)
		e := must(r.edit(t.Context(), editRequest{d, d.Text, []change{moved(r.view(d).Scene.Shapes[0], r3.Vec{X: 0.25})}}))
		if e.Text != before+want+after || strings.Contains(typed, "=") != (len(e.Notes) == 1) {
			t.Errorf("%s became\n%s\nwith notes %q; want %s", typed, e.Text, e.Notes, want)
		}
	}
}

func TestASecondDeckLineCostsNoComment(t *testing.T) {
	r := serve(t)
	d := r.boat(hullform.Punt(5, 1.6, 0.8), "hull: {file: hull.stl, units: m}\ndeck_lines:\n  - [0, 0.8, 0.8] # taped\n  - [5, 0.8, 0.8]\n")
	_, err := r.edit(t.Context(), editRequest{d, d.Text, []change{{Do: doAdd, Key: "deck_lines", Points: line{{0, 0.7, 0.8}, {5, 0.7, 0.8}}}}})
	if err == nil || !strings.Contains(err.Error(), "comments") {
		t.Errorf("got %v, want a refusal", err)
	}
}

func TestEveryKeyCanBeTypedBackAsItIsShown(t *testing.T) {
	r := serve(t)
	for _, name := range []string{"skiff", "cruiser"} {
		d := r.sampleDraft(name)
		var changes []change
		for key, v := range must(r.edit(t.Context(), editRequest{draft: d})).Values {
			if v.Text != "" {
				changes = append(changes, change{Do: doSet, Key: key, Value: v.Text, Parts: v.Parts})
			}
		}
		was, now := must(r.boatOf(t.Context(), d)), must(r.boatOf(t.Context(), r.changed(d, changes...)))
		if len(changes) < 40 || !reflect.DeepEqual(was.Description.Entries(), now.Description.Entries()) {
			t.Errorf("typing in the %d values of the %s changed her", len(changes), name)
		}
	}
}

func TestAnswersLeadToAFinalRating(t *testing.T) {
	r := serve(t)
	d := r.boat(hullform.Punt(6, 2, 0.8), "hull: {file: hull.stl, units: m}\nzone: 3\n")
	pointed := map[string]change{
		"masses": {Do: doAdd, Key: "masses", Fields: []field{{"name", "hull: bare"}, {"mass", "700 lb"}}, Points: line{{2.6, 0, 0.3}}},
		"seats":  {Do: doAdd, Key: "seats", Fields: []field{{"width", "1,9"}}, Points: line{{2.6, 0, 0.3}}},
	}
	for range 10 {
		b := r.view(d)
		if len(b.Questions) == 0 {
			if b.Rating.Provisional || b.Rating.Persons != 4 {
				t.Errorf("with nothing left to ask, she has %+v", b.Rating)
			}
			return
		}
		switch q := b.Questions[0]; {
		case len(q.Answers) == 0:
			d = r.changed(d, change{Do: doSet, Key: q.Field, Value: "8"})
		case pointed[q.Answers[0].Point].Key != "":
			d = r.changed(d, pointed[q.Answers[0].Point])
		default:
			d = r.changed(d, q.Answers[len(q.Answers)-1].Changes...)
		}
	}
	t.Errorf("the questions do not end: %+v", r.view(d).Questions)
}

func TestTheDeckLineAsShownChangesNothing(t *testing.T) {
	r := serve(t)
	for _, name := range []string{"daysailer", "pontoon"} {
		d := r.sampleDraft(name)
		b := must(r.boatOf(t.Context(), d))
		if b.Hull.Twin != 0 {
			continue
		}
		stated := must(r.boatOf(t.Context(), r.changed(d, asFound(b).Changes...)))
		boattest.Near(t, name+"'s SWL", stated.StaticWaterline().Plane.Z(2, 0), b.StaticWaterline().Plane.Z(2, 0), 0.003)
	}
}

func TestAppliedAdviceGainsThePerson(t *testing.T) {
	r := serve(t)
	skiff := r.sampleDraft("skiff")
	seen := map[rules.Change]bool{}
	for _, d := range []draft{
		skiff,
		r.changed(skiff, change{Do: doSet, Key: "flotation", Value: "[]"}),
		r.changed(skiff, change{Do: doSet, Key: "free_area", Value: "20 sq ft"}),
		r.changed(skiff, change{Do: doSet, Key: "seats", Value: "[{width: 1300 mm, at: [2, 0, 0.4]}]"}),
	} {
		b := must(r.boatOf(t.Context(), d))
		rating := must(r.rate(t.Context(), d, b))
		for _, a := range rating.Advice {
			changes := applying(b, rating, a)
			if changes == nil {
				continue
			}
			seen[a.Change] = true
			after := must(rules.Rate(t.Context(), must(r.boatOf(t.Context(), r.changed(d, changes...))), rules.Options{Persons: rating.AdviceFor}))
			if c := after.Criterion(a.Criterion); c.Status != rules.Pass {
				t.Errorf("after %q: %s", a.Text, c.Working)
			}
		}
	}
	if len(seen) != 5 {
		t.Errorf("tried only %v", seen)
	}
}

func TestTheRatingIsThatOfTheSavedFile(t *testing.T) {
	r := serve(t)
	d := r.sampleDraft("skiff")
	b := must(models.Load(t.Context(), r.path(d.File), models.Options{}))
	for _, d.Book = range rules.BookIDs()[:2] {
		want, got := must(rules.Rate(t.Context(), b, rules.Options{Book: must(rules.LoadBook(d.Book))})), r.view(d).Rating
		if got.Persons != want.Persons || got.Provisional != want.Provisional ||
			!slices.EqualFunc(got.Criteria, want.Criteria, func(a criterionView, b rules.Criterion) bool { return a.Working[0] == b.Working }) {
			t.Errorf("by %s the page has %+v", d.Book, got)
		}
	}
	unsaved := documentRequest{r.changed(d, change{Do: doSet, Key: "zone", Value: "2"}), "report", "html"}
	if _, err := r.document(t.Context(), unsaved); err == nil {
		t.Error("a report was made of edits that no file holds")
	}
}

func TestPickingUsesTheWholeMesh(t *testing.T) {
	const length, beam, draft = 6, 2.4, 0.4
	r := serve(t)
	id := r.view(r.boat(hullform.Wigley(length, beam, draft, 1, 2*shownFaces), "hull: {file: hull.stl, units: m}\n")).Scene.Hull
	if !must(r.hull(t.Context(), onHull{Hull: id})).Thinned {
		t.Error("the display was not thinned")
	}
	sight := onHull{Hull: id, From: viewer.Point{2, 0, 0.3}, Along: viewer.Point{0, 1, 0}}
	const halfBreadth = beam / 2 * (1 - 1.0/9) * (1 - 1.0/16)
	boattest.Near(t, "the near side", must(r.pick(t.Context(), sight)).At[1], -halfBreadth, 1e-4)
	sight.Cut = &viewer.Plane{Normal: viewer.Point{0, 1, 0}}
	boattest.Near(t, "the side behind the cut", must(r.pick(t.Context(), sight)).At[1], halfBreadth, 1e-4)
}

func TestADeckLineIsAddedBesideOthers(t *testing.T) {
	r := serve(t)
	const first = "[[0, 0.8, 0.8], [5, 0.8, 0.8]]"
	for _, stated := range []string{first, "[" + first + "]"} {
		d := r.boat(hullform.Punt(5, 1.6, 0.8), "hull: {file: hull.stl, units: m}\ndeck_lines: "+stated+"\n")
		d = r.changed(d, change{Do: doAdd, Key: "deck_lines", Points: line{{5, 0.7, 0.8}, {0, 0.7, 0.8}}})
		lines := must(models.ParseDescription([]byte(d.Text), "boat.yaml")).DeckLines
		if len(lines) != 2 || lines[1][0] != (r3.Vec{Y: 0.7, Z: 0.8}) {
			t.Errorf("want a second line, from the stern, in\n%s", d.Text)
		}
	}
}
