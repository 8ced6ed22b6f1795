package rules

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	"github.com/plimsoll-hull/plimsoll/internal/parallel"
	"github.com/plimsoll-hull/plimsoll/models"
)

// Rate applies the whole guideline, or another book, to a boat. What is unknown makes the rating
// provisional, not an error, and so does an ambiguity whose two readings give
// different numbers, of which the lower holds. It refuses a boat outside the book's scope, one
// whose units are in doubt, and a motor boat of unknown mass, each with a
// [models.Diagnostic]. If an equilibrium cannot be solved, the error wraps
// [hydro.ErrNotConverged].
func Rate(ctx context.Context, b *models.Boat, opt Options) (*Rating, error) {
	if err := b.CheckUnits(); err != nil {
		return nil, err
	}
	if opt.Persons < 0 {
		return nil, diagnostic.Diagnostic{Severity: diagnostic.Error, Code: "negative_persons", Text: "the number of persons cannot be negative"}
	}
	r, err := cmp.Or(opt.Book, &unece).rate(ctx, b, opt)
	if _, placed := errors.AsType[diagnostic.Diagnostic](err); err != nil && !placed {
		err = fmt.Errorf("%s: %w", fileOf(b), err)
	}
	return r, err
}

func fileOf(b *models.Boat) string {
	return cmp.Or(b.Path, b.Hull.File)
}

// count finds the number of persons, and what is missing for it to be final.
func (bk Book) count(ctx context.Context, b *models.Boat, opt Options) (*search, *Rating, error) {
	s, doubts, err := bk.searchCautiously(ctx, b)
	if err != nil {
		return nil, nil, err
	}
	b = s.boat
	r := &Rating{
		Book: bk, Boat: b, Length: b.Length, Beam: b.Beam, Diagnostics: doubts.reword(b.Diagnostics),
		Missing: addMissing(guessed(b), slices.Concat(doubts.missing(), s.unknown(), s.needs)...), Doubts: doubts.open,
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
	if err := parallel.Do(ctx, func() error { return s.advise(ctx, r) }, func() error { return s.complete(ctx, r) }); err != nil {
		return nil, err
	}
	if err := r.warnOfSoles(ctx); err != nil {
		return nil, err
	}
	if err := r.warnOfWetDeck(ctx); err != nil {
		return nil, err
	}
	r.Warnings = r.Diagnostics.Lines()
	return r, nil
}

// guessed lists the units and axes that were not stated, after the keys of a design that cannot exist.
func guessed(b *models.Boat) []Missing {
	var missing []Missing
	for _, d := range b.Impossible() {
		missing = addMissing(missing, Missing{d.Settings[0].Key, "no such boat can exist: " + d.Text})
	}
	if b.UnitsSource != models.Stated {
		missing = append(missing, Missing{"hull.units", fmt.Sprintf("%s was guessed from the mesh's size", b.Hull.Units)})
	}
	if b.UpSource == models.Guessed || b.UpSource == models.InDoubt {
		missing = append(missing, Missing{"hull.up", fmt.Sprintf("%s was taken as up, but was not stated", b.Hull.Up)})
	}
	if b.BowSource == models.Guessed || b.BowSource == models.InDoubt {
		missing = append(missing, Missing{"hull.bow", fmt.Sprintf("%s was taken as the bow, but was not stated", b.Hull.Bow)})
	}
	return missing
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
	for i, c := range s.clauses {
		if !c.passOrFail && !r.Criteria[i].allows(r.Persons+1) {
			r.GovernedBy = append(r.GovernedBy, c.id)
		}
		if c.passOrFail && found[i].status == Fail {
			r.Fails = append(r.Fails, c.id)
		}
		if found[i].assessed() {
			r.Readings = append(r.Readings, c.readings...)
		}
		if tried := found[i].tried; len(tried) > 0 {
			worst := tried[0]
			worst.Criterion, worst.Role = c.id, c.role
			r.Conditions = append(r.Conditions, worst)
		}
	}
	return err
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

// allows reports whether nothing is known to keep the criterion's limit under n.
func (c Criterion) allows(n int) bool {
	return c.Limit == nil || c.OrMore || *c.Limit >= n
}
