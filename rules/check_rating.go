package rules

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/models"
)

// byRating gives a verdict by a book that is written in Go, which loads her in its own ways.
func (v *Verdict) byRating(ctx context.Context, limitKG bool) error {
	b, c := v.subject.boat, v.Condition
	study := b.Study(c)
	v.weigh(study, cmp.Or(c.PersonKg, b.PersonMass))
	if limitKG {
		v.Limit = &KGLimit{Why: "it is found only for a book that is written as data"}
	}
	if why := unrated(c); why != "" {
		v.Status, v.Warnings = NotAssessed, []string{fmt.Sprintf("This condition cannot be checked by %s: %s.", v.Book.Noun, why)}
		return nil
	}
	equipped := b.EquippedAs(c)
	r, err := Rate(ctx, equipped, Options{Book: v.Book, Persons: c.Persons})
	if err != nil {
		return err
	}
	v.Missing, v.Doubts, v.Readings, v.NotCovered, v.Criteria = r.Missing, r.Doubts, r.Readings, r.NotCovered, r.Criteria
	for _, d := range r.ofBook {
		v.Warnings = append(v.Warnings, d.Text)
	}
	f, err := v.placesIn(ctx, r, study)
	if err != nil {
		return err
	}
	v.Criteria = append(v.Criteria, clause{
		id: "rating", title: "Rating", requirement: "the rating allows the condition's persons, and at least one, by their number and by their weight",
	}.criterion(f))
	for i, criterion := range v.Criteria {
		v.Criteria[i].Checks = slices.SortedStableFunc(slices.Values(criterion.Checks), func(a, b Check) int { return cmp.Compare(min(a.Margin(), 0), min(b.Margin(), 0)) })
	}
	v.conclude()
	return v.warnIfAwash(ctx, study)
}

// unrated says why no rating speaks for a condition, or is empty if one does.
func unrated(c models.Condition) string {
	switch {
	case len(c.Flooded) > 0 || c.Swamped:
		return "it is flooded, and a rating is for the intact boat"
	case len(c.Added) > 0 || c.Rise != 0 || c.Moment != 0 || c.Lever != nil:
		return "it moves or heels her in a way that a rating does not take in"
	}
	return ""
}

// placesIn compares what is really aboard with what a rating allows. That is for
// persons of the book's own mass and for full tanks, and a slack or an empty one may serve her worse.
func (v *Verdict) placesIn(ctx context.Context, r *Rating, study *models.Study) (f finding, _ error) {
	n := v.Condition.Persons
	f.checks = []Check{{What: "places", Required: float64(max(n, 1)), Actual: float64(r.Persons), Unit: "persons"}}
	allowed := r
	if slices.ContainsFunc(study.Tanks(), func(t hydro.Tank) bool { return t.Fill < 1 }) {
		book := *v.Book
		book.asFilled = true
		_, slack, err := book.count(ctx, study.Boat.EquippedAs(v.Condition), Options{})
		if err != nil {
			return f, err
		}
		if v.Missing = addMissing(v.Missing, slack.Missing...); slack.Persons < r.Persons {
			allowed, f.checks[0].Actual = slack, float64(slack.Persons)
			f.working = fmt.Sprintf("she is rated for %s with full tanks, but for %d with them as they are filled", persons(r.Persons), slack.Persons)
		}
	}
	for _, c := range allowed.by.(loadLimiter).carries(allowed.Persons, float64(n)*v.PersonKg) {
		if f.checks = append(f.checks, c); c.Margin() < 0 && f.checks[0].Margin() >= 0 {
			f.working = words.Joined("; ", f.working, fmt.Sprintf("the %s is over what her rating allows", c.What))
		}
	}
	f = f.judged()
	if _, unknown := study.Load(); unknown != nil {
		return f, nil //nolint:nilerr // the rating names the key
	}
	rest, err := study.Equilibrium(ctx)
	if rest.State != hydro.Afloat {
		f.status, f.working = Fail, fmt.Sprintf("as the condition loads her she is %s", rest.State)
	}
	return f, err
}
