package render

import (
	"fmt"
	"strings"

	"github.com/plimsoll-hull/plimsoll/rules"
)

// verdict is what a reader takes in at a glance, in a report or on a drawing, so
// it must never show a boat as better than she is.
type verdict struct {
	Notices   []notice // why the report cannot be signed, the gravest first
	Number    string
	Governed  string
	Running   string // for the title and the foot of every page
	Statement string // what a signature vouches for
	Plate     *plate
}

type notice struct{ Class, Heading, Text string }

type plate struct {
	Persons     int
	Use         string
	Provisional bool
}

// Signable reports whether the report has a signature block.
func (v verdict) Signable() bool { return len(v.Notices) == 0 }

func verdictOn(r *rules.Rating) verdict {
	// The report vouches for no more persons than it shows the criteria for.
	shown := min(r.Persons, r.Assessed)
	v := verdict{
		Number:    rated(r) + when(r.Provisional, ", provisional"),
		Governed:  when(len(r.GovernedBy) > 0, governedBy(r)+"."),
		Statement: persons(shown) + " " + useOf(r),
	}
	switch {
	case r.Persons == 0:
		v.Notices = append(v.Notices, notice{"failed", "Fails: no persons", "As described, she does not meet " + r.Book.Noun + " with even one person aboard."})
	case len(r.Fails) > 0:
		v.Notices = append(v.Notices, notice{"failed", "Fails", "As described, she fails " + clausesOf(r, r.Fails) + "."})
	case r.Assessed > r.Persons:
		v.Number = "Rated for " + v.Number
		v.Notices = append(v.Notices, notice{"failed", "Fails with " + persons(r.Assessed), fmt.Sprintf(
			"She was assessed with %s aboard, and %s allows her no more than %d.", persons(r.Assessed), r.Book.Noun, r.Persons)})
	default:
		v.Plate = &plate{Persons: shown, Use: "By " + r.Book.Noun, Provisional: r.Provisional}
		if r.Book.IsGuideline() {
			v.Plate.Use = zoneInWords(r.Boat.Zone)
		}
	}
	if shown < r.Persons {
		v.Governed += " This report assesses her with " + persons(shown) + ", and its plate is for that number."
	}
	if r.Provisional {
		var keys []string
		for _, m := range r.Missing {
			keys = append(keys, m.Key)
		}
		v.Notices = append(v.Notices, notice{"provisional", "Provisional",
			"She is not shown to be safe. The rating may fall once these are given: " + strings.Join(keys, ", ") + "."})
	}
	var headings []string
	for _, n := range v.Notices {
		headings = append(headings, strings.ToUpper(n.Heading))
	}
	if v.Running = strings.Join(headings, ", "); v.Signable() {
		v.Running = v.Statement
	}
	return v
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
	var clauses []string
	for _, id := range ids {
		c := r.Criterion(id)
		clauses = append(clauses, fmt.Sprintf("%s (%s)", c.Clause, strings.ToLower(c.Title)))
	}
	return "clause" + when(len(clauses) > 1, "s") + " " + strings.Join(clauses, ", ")
}

func zoneInWords(zone int) string {
	if zone == 3 {
		return "Zone 3: waves up to 0.6 m"
	}
	return "Zone 2: waves up to 1.2 m"
}
