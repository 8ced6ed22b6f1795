package rules

import (
	"cmp"
	"fmt"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/rules/internal/databook"
)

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

// inWords returns the finding in full. A condition is named where one of several is the worst.
func (o outcome) inWords(condition string) finding {
	f := o.finding
	if f.working = o.remark(condition); f.checks != nil {
		f.working = words.Joined("; ", comparison(f.checks[0]), f.working)
	}
	if f.status != NotAssessed {
		f.needs = nil
	}
	return f
}

// remark says what an outcome's figures do not: where she is worst, and why else it stands as it does.
func (o outcome) remark(condition string) string {
	switch o.status {
	case NotApplicable:
		return o.working
	case NotAssessed:
		return words.Joined("; ", lacking(o.needs...).working, o.working)
	}
	where := []string{condition, o.loading.String()}
	if o.lopsided {
		where = append(where, "to "+o.side.String())
	}
	return words.Joined("; ", o.working, words.Joined(", ", where...))
}

var productSigns = strings.NewReplacer(".", "·", "*", "·", " ", "·", "-", "·")

// unitSymbol returns a unit as results write it, however a book does.
func unitSymbol(unit string) string {
	switch plain := productSigns.Replace(strings.ToLower(unit)); plain {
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
			*to = appendNew(*to, words.Joined(": ", note.Clause, note.Text))
		}
	}
	return n
}
