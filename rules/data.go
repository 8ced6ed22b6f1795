package rules

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules/internal/databook"
)

// tried is a boat as books that are written as data take her.
type tried struct {
	boat        *models.Boat
	ambiguities []models.Ambiguity // beside her own
	rating      func() (int, []string, error)
}

// forDataBooks takes her inlets as they are stated. Where a closed mesh may stand
// for an open boat, that is her other reading.
func forDataBooks(ctx context.Context, b *models.Boat) tried {
	t, open := tried{boat: b, rating: lazyRating(ctx, b, Options{})}, b.AssumeOpen()
	switch {
	case len(open.Inlets) == len(b.Inlets):
	case b.DeckType == models.DeckTypeOpen:
		t.boat = open
	case b.DeckType == "":
		t.ambiguities = []models.Ambiguity{{
			Diagnostic: diagnostic.Diagnostic{
				Severity: diagnostic.Warning, Code: "deck_unstated", Settings: []diagnostic.Setting{{Key: "hull.deck"}},
				Text: "her mesh is closed, but may stand for an open boat that floods at her deck line",
			},
			Other: func(context.Context) (*models.Boat, error) { return open, nil },
		}}
	}
	return t
}

// lazyRating returns a function that rates her when it is first called.
func lazyRating(ctx context.Context, b *models.Boat, opt Options) func() (int, []string, error) {
	rate := sync.OnceValues(func() (*Rating, error) { return Rate(ctx, b, opt) })
	return func() (persons int, missing []string, _ error) {
		r, err := rate()
		if err != nil {
			return 0, nil, err
		}
		return r.Persons, keysOf(r.Missing), nil
	}
}

func (t tried) trial(c models.Condition, mostPersons int) *databook.Trial {
	return &databook.Trial{Boat: t.boat, Condition: c, MostPersons: mostPersons, Rating: t.rating}
}

var statuses = [...]Status{
	databook.NotApplicable: NotApplicable, databook.Pass: Pass, databook.Waived: Waived, databook.NotAssessed: NotAssessed, databook.Fail: Fail,
}

// dataClause returns a criterion's clause, without its test.
func dataClause(c *databook.Criterion) clause {
	var bounds []string
	if c.AtLeast != nil {
		bounds = append(bounds, " ≥ "+c.AtLeast.String())
	}
	if c.AtMost != nil {
		bounds = append(bounds, " ≤ "+c.AtMost.String())
	}
	requirement := c.Value.String() + strings.Join(bounds, ", and")
	return clause{id: ID(c.ID), number: cmp.Or(c.Clause, c.ID), title: c.Title, phrase: "“" + c.Title + "”", requirement: requirement}
}

// dataFinding puts an outcome in words. A condition is named where one of several is the worst.
func dataFinding(o databook.Outcome, condition string) finding {
	f := finding{status: statuses[o.Status], working: remarkOn(o, condition)}
	if o.Status == databook.NotAssessed {
		f.needs = o.Needs
	}
	if c := o.Comparison; c != nil {
		f.checks = []Check{{What: o.Title, Required: c.Required, Actual: c.Actual, Unit: unitSymbol(o.Unit), AtMost: c.AtMost}}
		f.working = joined([]string{comparison(f.checks[0]), f.working}, "; ")
	}
	return f
}

// remarkOn says what an outcome's figures do not: where she is worst, and why else it stands as it does.
func remarkOn(o databook.Outcome, condition string) string {
	switch o.Status {
	case databook.NotApplicable:
		return o.Why
	case databook.NotAssessed:
		return joined([]string{lacking(o.Needs...).working, o.Why}, "; ")
	}
	where := []string{condition, o.Loading.String()}
	if o.Lopsided {
		where = append(where, "to "+o.Side.String())
	}
	return joined([]string{o.Why, joined(where, ", ")}, "; ")
}

func joined(parts []string, separator string) string {
	return strings.Join(slices.DeleteFunc(slices.Clone(parts), func(s string) bool { return s == "" }), separator)
}

// unitSymbol returns a unit as results write it, however a book does.
func unitSymbol(unit string) string {
	switch plain := strings.NewReplacer(".", "·", "*", "·", " ", "·", "-", "·").Replace(strings.ToLower(unit)); plain {
	case "deg", "degree", "degrees":
		return "°"
	case "m·rad", "kg·m":
		return plain
	case "m2", "m^2":
		return "m²"
	case "m3", "m^3":
		return "m³"
	}
	return unit
}

// comparison writes a check as "0.387 m (at least 0.150 m)".
func comparison(c Check) string {
	places, unit, bound := 3, strings.TrimRight(" "+c.Unit, " "), "least"
	switch c.Unit {
	case "°":
		places, unit = 1, c.Unit
	case "m·rad":
		places = 4
	}
	if c.AtMost {
		bound = "most"
	}
	return fmt.Sprintf("%s%s (at %s %s%s)", apart(c.Actual, c.Required, places), unit, bound, apart(c.Required, c.Actual, places), unit)
}

// stepsOf returns the book's own names that lay behind an outcome.
func stepsOf(o databook.Outcome) (figures []Figure) {
	for _, s := range o.Steps {
		figures = append(figures, Figure{Key: s.Name, Label: strings.ReplaceAll(s.Name, "_", " "), Value: s.Value})
	}
	return figures
}

// Notes are what a book says of a boat beside its figures.
type Notes struct {
	// OutsideScope says how she is not what the book is for, so that its criteria are borrowed.
	OutsideScope []string
	Warnings     []string
	Readings     []Reading
	SecondHand   []string // the book's figures that were not read in the rule itself
	NotCovered   []string // what the book leaves out
}

func notesOf(list []databook.Note) (n Notes) {
	texts := map[databook.NoteKind]*[]string{
		databook.OutsideScope: &n.OutsideScope, databook.Warning: &n.Warnings, databook.SecondHand: &n.SecondHand, databook.LeftOut: &n.NotCovered,
	}
	for _, note := range list {
		if to := texts[note.Kind]; to == nil {
			n.Readings = appendNew(n.Readings, Reading{ID: note.ID, Clause: note.Clause, Text: note.Text})
		} else {
			*to = appendNew(*to, joined([]string{note.Clause, note.Text}, ": "))
		}
	}
	return n
}

func appendNew[T comparable](list []T, item T) []T {
	if slices.Contains(list, item) {
		return list
	}
	return append(list, item)
}

// assumed says what was done without a key that a figure was taken at its best for.
func assumed(key string) Missing {
	if key == "openings" {
		return Missing{Key: key, Why: "taken as none; write [] if she has none"}
	}
	return Missing{Key: key, Why: "the rating that the book uses is provisional without it"}
}
