package rules

import (
	"cmp"
	"context"
	"fmt"
	"slices"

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
	r, err := Rate(ctx, b.EquippedAs(c), Options{Book: v.Book, Persons: c.Persons})
	if err != nil {
		return err
	}
	v.Missing, v.Doubts, v.Readings, v.NotCovered, v.Criteria = r.Missing, r.Doubts, r.Readings, r.NotCovered, r.Criteria
	for _, d := range r.ofBook {
		v.Warnings = append(v.Warnings, d.Text)
	}
	f, err := placesIn(ctx, r, study)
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

// placesIn compares her persons with her rating as she is loaded, and fails her if she does not lie safely so.
func placesIn(ctx context.Context, r *Rating, study *models.Study) (f finding, _ error) {
	f.checks = []Check{{What: "places", Required: float64(max(study.Condition.Persons, 1)), Actual: float64(r.AsLoaded), Unit: "persons"}}
	if f = f.judged(); r.AsLoaded < r.Persons {
		f.working = r.fewerAsLoaded()
	}
	if _, unknown := study.Load(); unknown != nil {
		return f, nil //nolint:nilerr // the rating names the key
	}
	danger, err := dangerAtRest(ctx, study)
	if danger != "" {
		f.status, f.working = Fail, "as the condition loads her, "+danger
	}
	return f, err
}
