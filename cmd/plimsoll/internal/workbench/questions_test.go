package workbench

import (
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// asked returns the question of a title, whether or not it holds up her rating.
func asked(b *boatView, title string) (question, bool) {
	all := slices.Concat(b.Questions, b.Notes)
	if i := slices.IndexFunc(all, func(q question) bool { return q.Title == title }); i >= 0 {
		return all[i], true
	}
	return question{}, false
}

func TestDoubtsHaveButtonsThatSuitThem(t *testing.T) {
	r := serve(t)
	skiff, cruiser := r.sampleDraft("skiff"), r.sampleDraft("cruiser")
	decked := r.boat(mesh.Box(r3.Box{Max: r3.Vec{X: 5, Y: 1.6, Z: 0.8}}), "hull: {file: hull.stl, units: m, deck: watertight}\n")
	const sole, open, deck = "Point at a cockpit's sole", "She is an open boat", "Show her deck"
	for _, c := range []struct {
		boat              draft
		key, value, title string
		want              []string
	}{
		{skiff, "deck_type", "flush", "Deck type", []string{open, deck}},
		{skiff, "deck_type", "well", "Deck type", []string{sole, open, deck}},
		{skiff, "deck_type", "cockpit", "Cockpits", []string{sole, open, deck}},
		{decked, "deck_type", "cockpit", "Cockpits", []string{sole, "Show her deck type"}},
		{skiff, "cockpits", "[{box: [[1.3, -0.2, 0.19], [1.7, 0.2, 0.5]]}]", "Closed openings", []string{"Show the cockpits", "Point at a door or hatch", "Show the key"}},
		{cruiser, "masses[1].mass", "180", "Inclining test", []string{"Show the masses", "Show the test"}},
	} {
		d := r.changed(c.boat, change{Do: doSet, Key: c.key, Value: c.value})
		q, _ := asked(r.view(d), c.title)
		got := doc.Each(q.Answers, func(a answer) string { return a.Label })
		if !slices.Equal(got, c.want) {
			t.Errorf("with %s: %s, %q offers %q; want %q", c.key, c.value, c.title, got, c.want)
		}
		if i := slices.Index(got, open); i >= 0 {
			wantIn(t, q.Text, "deck_type is "+c.value)
			if after := r.view(r.changed(d, q.Answers[i].Changes...)); after.Rating.Provisional || after.Notes != nil {
				t.Errorf("as an open boat she is still asked %v and %v", after.Questions, after.Notes)
			}
		}
	}
}

func TestAButtonShowsTheItemInDoubt(t *testing.T) {
	r := serve(t)
	b := must(r.boatOf(t.Context(), r.sampleDraft("skiff")))
	for _, key := range []string{"tanks[1]", "flotation[2].sealed"} {
		if got := ask(b, key, "", nil).Answers; len(got) != 1 || got[0].Show != key {
			t.Errorf("a doubt of %s offers %+v", key, got)
		}
	}
}
