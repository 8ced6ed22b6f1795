package rules

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/plimsoll-hull/plimsoll/internal/parallel"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules/internal/vocabulary"
)

// CheckOptions are what [CheckConditions] takes beside the boat.
type CheckOptions struct {
	Books []*Book
	// Conditions are those that are checked. They are all of hers if nil.
	Conditions []models.Condition
	// LimitKG asks for each verdict's Limit, which takes some ten times the work.
	LimitKG bool
}

// Compliance is how a boat's conditions stand against some books.
type Compliance struct {
	Boat *models.Boat
	// Passes is set only if every verdict is shown to pass.
	Passes   bool
	Verdicts []Verdict // by book, and then by condition
}

// Verdict is how one condition stands against one book.
type Verdict struct {
	Book      *Book
	Condition models.Condition
	// Status is Pass, Fail, or else NotAssessed: a criterion was not assessed, none
	// applies, or a pass would rest on one of Missing.
	Status Status
	// Criteria are in the book's order. Each that has figures has the worst as its first
	// check. By a book that is written as data, Working has only what those do not say.
	Criteria []Criterion
	Missing  []Missing
	Doubts   []Doubt // those that would change the verdict; their keys are among Missing
	Notes

	// PersonKg is as the book takes it, and so are Kg, all her mass, and KG, the
	// height of its centre above the baseline. They are 0 if they are unknown.
	PersonKg, Kg, KG float64
	// Limit is nil unless it was asked for.
	Limit *KGLimit

	subject *dataBoat
}

// CheckConditions applies each book to each condition. A book that is written in
// Go is applied by its rating, which must allow the condition's persons, and
// refuses the boats that [Rate] does.
func CheckConditions(ctx context.Context, b *models.Boat, opt CheckOptions) (*Compliance, error) {
	if err := b.CheckUnits(); err != nil {
		return nil, err
	}
	conditions := opt.Conditions
	if conditions == nil {
		conditions = b.AllConditions()
	}
	if len(opt.Books) == 0 || len(conditions) == 0 || slices.Contains(opt.Books, nil) {
		return nil, errors.New("a check needs at least one book and one condition")
	}
	subject := forDataBooks(ctx, b)
	result := &Compliance{Boat: b, Verdicts: make([]Verdict, len(opt.Books)*len(conditions))}
	err := parallel.Each(ctx, len(conditions), func(i int) (err error) {
		loaded := map[setting]vocabulary.Subject{}
		for k, book := range opt.Books {
			v := &result.Verdicts[k*len(conditions)+i]
			if *v = (Verdict{Book: book, Condition: conditions[i], subject: subject}); book.data == nil {
				err = v.byRating(ctx, opt.LimitKG)
			} else {
				err = v.byData(ctx, opt.LimitKG, loaded)
			}
			if err != nil {
				return placed(b, fmt.Sprintf("%q by %s", v.Condition.Name, book.ID), err)
			}
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	result.Passes = !slices.ContainsFunc(result.Verdicts, func(v Verdict) bool { return v.Status != Pass })
	return result, nil
}

func (v *Verdict) weigh(s *models.Study, personKg float64) {
	v.PersonKg, v.Kg = personKg, s.Kg()
	if load, err := s.Load(); err == nil {
		v.KG = load.Centre().Z - s.Boat.Vessel.Keel.Z
	}
}

// conclude gives the verdict the status that its criteria and what is missing allow.
func (v *Verdict) conclude() {
	v.Status = NotApplicable
	for _, c := range v.Criteria {
		v.Status = worse(v.Status, c.Status)
	}
	switch {
	case v.Status == Fail:
	case v.Status == NotAssessed, len(v.Missing) > 0:
		v.Status = NotAssessed
	case v.Status.satisfied():
		v.Status = Pass
	default:
		v.Status, v.Warnings = NotAssessed, append(v.Warnings, "No criterion of the book applies to her in this condition.")
	}
}
