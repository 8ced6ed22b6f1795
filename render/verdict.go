package render

import (
	"cmp"
	"fmt"
	"strings"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// What a reader takes in at a glance, in a report or on a drawing, must never
// show a boat as better than she is.

// notice is a reason why she is not shown to be safe.
type notice struct {
	fails         bool // or else it is only provisional
	heading, text string
}

// noticesOn returns why a rating cannot be signed, the gravest first.
func noticesOn(r *rules.Rating) (notices []notice) {
	switch {
	case r.Persons == 0:
		notices = []notice{{true, "Fails: no persons", "As described, she does not meet " + r.Book.Noun + " with even one person aboard."}}
	case len(r.Fails) > 0:
		notices = []notice{{true, "Fails", "As described, she fails " + clausesOf(r, r.Fails) + "."}}
	case r.AsLoaded == 0:
		notices = []notice{{true, "Fails as loaded", "She is rated for " + persons(r.Persons) + ", but as she is loaded she may carry nobody. A warning says why."}}
	case r.Assessed > r.Persons:
		notices = []notice{{true, "Fails with " + persons(r.Assessed), fmt.Sprintf(
			"She was assessed with %s aboard, and %s allows her no more than %d.", persons(r.Assessed), r.Book.Noun, r.Persons)}}
	}
	if r.Provisional {
		notices = append(notices, notice{false, "Provisional", "She is not shown to be safe. The rating may fall once these are given: " + keysOf(r.Missing) + "."})
	}
	return notices
}

func keysOf(missing []rules.Missing) string {
	return strings.Join(doc.Each(missing, func(m rules.Missing) string { return m.Key }), ", ")
}

// vouchedFor returns no more persons than a report shows the criteria for, or than her load leaves.
func vouchedFor(r *rules.Rating) int { return min(r.AsLoaded, r.Assessed) }

// fewerAsLoaded follows a rating that her load does not leave whole.
func fewerAsLoaded(r *rules.Rating) string {
	return when(r.AsLoaded < r.Persons, fmt.Sprintf("; as she is loaded, only %d", r.AsLoaded))
}

// statement is what a signature vouches for.
func statement(r *rules.Rating) string { return persons(vouchedFor(r)) + " " + useOf(r) }

// standingOf is for a report's title and the foot of every page.
func standingOf(r *rules.Rating) string {
	headings := doc.Each(noticesOn(r), func(n notice) string { return strings.ToUpper(n.heading) })
	return cmp.Or(strings.Join(headings, ", "), statement(r))
}

// rated gives the number, which is only a bound while a criterion is unassessed.
func rated(r *rules.Rating) string {
	return when(r.UpperBound && r.Persons > 0, "at most ") + persons(r.Persons)
}

// useOf says what the number holds for.
func useOf(r *rules.Rating) string {
	if r.Book.IsGuideline() {
		return fmt.Sprint("in zone ", r.Boat.Zone)
	}
	return "by " + r.Book.Noun
}

func governedBy(r *rules.Rating) string { return "Governed by " + clausesOf(r, r.GovernedBy) }

func clausesOf(r *rules.Rating, ids []rules.ID) string {
	clauses := doc.Each(doc.Each(ids, r.Criterion), func(c rules.Criterion) string { return c.Clause + " (" + strings.ToLower(c.Title) + ")" })
	return "clause" + when(len(clauses) > 1, "s") + " " + strings.Join(clauses, ", ")
}
