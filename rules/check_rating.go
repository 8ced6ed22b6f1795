package rules

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/plimsoll-hull/plimsoll/hydro"
)

// byRating gives a verdict by a book that is written in Go, which loads her in its own ways.
func (v *Verdict) byRating(ctx context.Context, limitKG bool) error {
	b, c := v.subject.boat, v.Condition
	study := b.Study(c)
	v.weigh(study, cmp.Or(c.PersonKg, b.PersonMass))
	if limitKG {
		v.Limit = &KGLimit{Why: "it is found only for a book that is written as data"}
	}
	if len(c.Flooded) > 0 {
		v.Status, v.OutsideScope = NotAssessed, []string{fmt.Sprintf("A flooded condition cannot be checked by %s, which rates an intact boat.", v.Book.Noun)}
		return nil
	}
	r, err := Rate(ctx, b.EquippedAs(c), Options{Book: v.Book, Persons: c.Persons})
	if err != nil {
		return err
	}
	v.Missing, v.Doubts, v.Readings, v.NotCovered = r.Missing, r.Doubts, r.Readings, r.NotCovered
	for _, criterion := range r.Criteria {
		criterion.Checks = slices.Clone(criterion.Checks)
		slices.SortStableFunc(criterion.Checks, func(a, b Check) int { return cmp.Compare(min(a.Margin(), 0), min(b.Margin(), 0)) })
		v.Criteria = append(v.Criteria, criterion)
	}
	places := clause{id: "rating", title: "Rating", requirement: "the rating allows the condition's persons, and at least one"}
	f := finding{checks: []Check{{What: "places", Required: float64(max(c.Persons, 1)), Actual: float64(r.Persons), Unit: "persons"}}}.judged()
	if _, unknown := study.Load(); unknown == nil {
		rest, err := study.Equilibrium(ctx)
		if err != nil {
			return err
		} else if rest.State != hydro.Afloat {
			f.status, f.working = Fail, fmt.Sprintf("as the condition loads her she is %s", rest.State)
		}
	}
	v.Criteria = append(v.Criteria, places.criterion(f))
	v.conclude()
	return nil
}
