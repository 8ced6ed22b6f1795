package rules

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	"github.com/plimsoll-hull/plimsoll/internal/parallel"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules/internal/databook"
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

	tried tried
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
	c := checker{CheckOptions: opt, tried: forDataBooks(ctx, b)}
	c.readOthers(ctx)
	result := &Compliance{Boat: b, Verdicts: make([]Verdict, len(opt.Books)*len(conditions))}
	err := parallel.Each(ctx, len(conditions), func(i int) (err error) {
		trial := c.trial(conditions[i], fullestCondition(b))
		for k, book := range opt.Books {
			if result.Verdicts[k*len(conditions)+i], err = c.verdict(ctx, book, trial); err != nil {
				return inCondition(b, book, conditions[i], err)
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

func inCondition(b *models.Boat, bk *Book, c models.Condition, err error) error {
	if _, placed := errors.AsType[diagnostic.Diagnostic](err); placed {
		return err
	}
	return fmt.Errorf("%s: %q by %s: %w", fileOf(b), c.Name, bk.ID, err)
}

// fullestCondition returns the most persons that any of her conditions has.
func fullestCondition(b *models.Boat) (most int) {
	for _, c := range b.Conditions {
		most = max(most, c.Persons)
	}
	return most
}

// checker holds what all the verdicts on one boat share.
type checker struct {
	CheckOptions
	tried
	others []otherReading
}

func (c *checker) verdict(ctx context.Context, bk *Book, trial *databook.Trial) (Verdict, error) {
	v := Verdict{Book: bk, Condition: trial.Condition, tried: c.tried}
	if bk.data == nil {
		return v, v.byRating(ctx, c.LimitKG)
	}
	found, err := trial.Judge(ctx, bk.data)
	if err != nil {
		return v, err
	}
	subject := trial.Subject(bk.data, databook.Loading{}, models.Starboard)
	v.weigh(subject.Study, subject.PersonKg)
	v.list(found)
	if found.Status() == databook.Pass || found.Status() == databook.Waived {
		if err := c.doubt(ctx, &v); err != nil {
			return v, err
		}
	}
	v.conclude()
	if c.LimitKG {
		v.Limit, err = c.limit(ctx, bk, v.Condition, nil)
	}
	return v, err
}

func (v *Verdict) weigh(s *models.Study, personKg float64) {
	v.PersonKg, v.Kg = personKg, s.Kg()
	if load, err := s.Load(); err == nil {
		v.KG = load.Centre().Z - s.Boat.Vessel.Keel.Z
	}
}

// list takes in a judgement.
func (v *Verdict) list(found databook.Judgement) {
	v.Notes, v.Missing = notesOf(found.Notes), guessed(v.tried.boat)
	for _, o := range found.Outcomes {
		c, f := dataClause(o.Criterion), dataFinding(o, "")
		criterion := c.criterion(f)
		criterion.Figures, criterion.Unit, criterion.Working = stepsOf(o), o.Unit, remarkOn(o, "")
		v.Criteria = append(v.Criteria, criterion)
		for _, key := range f.needs {
			v.Missing = addMissing(v.Missing, Missing{Key: key, Why: c.phrase + " was not assessed"})
		}
		for _, key := range o.Assumed {
			v.Missing = addMissing(v.Missing, assumed(key))
		}
	}
}

// conclude gives the verdict the status that its criteria and what is missing allow.
func (v *Verdict) conclude() {
	has := func(s Status) bool {
		return slices.ContainsFunc(v.Criteria, func(c Criterion) bool { return c.Status == s })
	}
	switch {
	case has(Fail):
		v.Status = Fail
	case has(NotAssessed), len(v.Missing) > 0:
		v.Status = NotAssessed
	case has(Pass), has(Waived):
		v.Status = Pass
	default:
		v.Status, v.Warnings = NotAssessed, append(v.Warnings, "No criterion of the book applies to her in this condition.")
	}
}
