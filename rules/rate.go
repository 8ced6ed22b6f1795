package rules

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	"github.com/plimsoll-hull/plimsoll/internal/parallel"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules/internal/vocabulary"
)

// Rate applies the whole guideline, or another book, to a boat. What is unknown makes the rating
// provisional, not an error, and so does an ambiguity whose two readings give
// different numbers or verdicts, of which the worse holds. It refuses a boat outside the book's scope, one
// whose units are in doubt, and a motor boat of unknown mass, each with a
// [models.Diagnostic]. If an equilibrium cannot be solved, the error wraps
// [hydro.ErrNotConverged].
func Rate(ctx context.Context, b *models.Boat, opt Options) (*Rating, error) {
	if opt.Persons < 0 {
		return nil, diagnostic.Diagnostic{Severity: diagnostic.Error, Code: "negative_persons", Text: "the number of persons cannot be negative"}
	}
	r, err := cmp.Or(opt.Book, &unece).rate(ctx, b, opt)
	return r, placed(b, "", err)
}

// count finds the number of persons, and what is missing for it to be final.
func (bk Book) count(ctx context.Context, b *models.Boat, opt Options) (*search, *Rating, error) {
	if err := b.CheckUnits(); err != nil {
		return nil, nil, err
	}
	s, doubts, err := bk.searchCautiously(ctx, b)
	if err != nil {
		return nil, nil, err
	}
	b = s.boat
	r := &Rating{
		Book: bk, Boat: b, Length: b.Length, Beam: b.Beam, Diagnostics: doubts.reword(b.Diagnostics),
		Missing: addMissing(guessed(b), slices.Concat(unsettled(doubts.open), s.unknown(), s.needs)...), Doubts: doubts.open,
		Persons: s.persons, Assessed: cmp.Or(opt.Persons, s.persons, 1), AdviceFor: max(opt.Persons, s.persons+1),
	}
	r.Provisional, r.UpperBound = len(r.Missing) > 0, len(s.needs) > 0
	return s, r, nil
}

// rate finds the number of persons, and then all that explains it.
func (bk Book) rate(ctx context.Context, b *models.Boat, opt Options) (*Rating, error) {
	s, r, err := bk.count(ctx, b, opt)
	if err != nil {
		return nil, err
	}
	if err := s.listCriteria(ctx, r); err != nil {
		return nil, err
	}
	ofBoat := len(r.Diagnostics)
	if err := parallel.Do(ctx, func() error { return s.advise(ctx, r) }, func() error { return s.complete(ctx, r) }); err != nil {
		return nil, err
	}
	r.ofBook = slices.Clone(r.Diagnostics[ofBoat:])
	if err := cmp.Or(s.findAsLoaded(ctx, r, b), r.warnIfAwash(ctx)); err != nil {
		return nil, err
	}
	r.noteConditions(b, opt.Persons > 0)
	r.NotCovered = append(r.NotCovered, closedCracks(b)...)
	r.Warnings = r.Diagnostics.Lines()
	return r, nil
}

// rateIn gives an expression its rating: the same persons as rate, with the masses of
// a condition, and with what governs, what she fails and what is missing. It leaves
// out the criteria and the advice, which cost most. A book that refuses her leaves
// her without this figure, and with all the others.
func (bk Book) rateIn(ctx context.Context, b *models.Boat, c models.Condition) (*Rating, error) {
	if why := unrated(c); why != "" {
		return nil, vocabulary.NoFigure("this condition has no rating: " + why)
	}
	if len(c.Masses)+len(c.Without)+len(c.Fills) > 0 || c.Persons > 0 || c.PersonKg > 0 ||
		slices.ContainsFunc(b.Conditions, func(listed models.Condition) bool { return listed.Name == c.Name }) {
		b = b.EquippedAs(c)
	}
	s, r, err := bk.count(ctx, b, Options{})
	if refusal, refused := errors.AsType[models.Diagnostic](err); refused && refusal.Code != "mass_unknown" {
		return nil, vocabulary.NoFigure(refusal.Text)
	} else if err != nil {
		return nil, err
	}
	if err := s.listFailing(ctx, r); err != nil {
		return nil, err
	}
	r.brief = true
	return r, cmp.Or(s.complete(ctx, r), s.findAsLoaded(ctx, r, b))
}

// listFailing names the clauses that fail with one person more, and those that
// fail her whatever her number.
func (s *search) listFailing(ctx context.Context, r *Rating) error {
	for _, c := range s.clauses {
		n, list := r.Persons+1, &r.GovernedBy
		if c.passOrFail {
			n, list = r.Assessed, &r.Fails
		}
		if f, err := c.test(ctx, n); err != nil {
			return err
		} else if f.status == Fail {
			*list = append(*list, c.id)
		}
	}
	return nil
}

// listCriteria gives each clause as it stands with the assessed number of persons.
func (s *search) listCriteria(ctx context.Context, r *Rating) error {
	r.Criteria = make([]Criterion, len(s.clauses))
	found := make([]finding, len(s.clauses))
	err := parallel.Each(ctx, len(s.clauses), func(i int) (err error) {
		c := s.clauses[i]
		if found[i], err = c.test(ctx, r.Assessed); err == nil && c.detail != nil {
			found[i], err = c.detail(ctx, found[i])
		}
		if r.Criteria[i] = c.criterion(found[i]); err == nil && c.limit == nil && !c.passOrFail {
			r.Criteria[i].Limit, r.Criteria[i].OrMore, err = s.ownLimit(ctx, c, found[i])
		}
		return err
	})
	if err != nil {
		return err
	}
	for i, c := range s.clauses {
		if found[i].assessed() {
			r.Readings = append(r.Readings, c.readings...)
		}
		if tried := found[i].tried; len(tried) > 0 {
			worst := tried[0]
			worst.Criterion, worst.Role = c.id, c.role
			r.Conditions = append(r.Conditions, worst)
		}
	}
	return s.listFailing(ctx, r)
}

// ownLimit returns the most persons that a tested clause allows, and whether
// that is only where the search ended. It has none unless it is assessed as
// reported, or with one more than the rating.
func (s *search) ownLimit(ctx context.Context, c clause, reported finding) (*int, bool, error) {
	next, err := c.test(ctx, s.persons+1)
	if err != nil || !reported.assessed() && !next.assessed() {
		return nil, false, err
	}
	limit, err := c.test.limit(ctx, s.ceiling)
	return &limit, limit == s.ceiling && next.status != Fail, err
}
