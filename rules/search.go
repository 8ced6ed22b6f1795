package rules

import (
	"context"
	"errors"
	"slices"
	"sync"

	"github.com/plimsoll-hull/plimsoll/internal/parallel"
	"github.com/plimsoll-hull/plimsoll/models"
)

// search is the number of persons that a book allows a boat.
type search struct {
	assessment
	boat    *models.Boat
	clauses []clause
	persons int
	// ceiling is as far as any clause's own limit is sought: the least that a
	// formula allows or, in a book with none, persons.
	ceiling int
	// needs are the keys for want of which a clause was not assessed with some
	// number up to persons.
	needs []Missing
	// fails names the clauses that she fails without losing persons.
	fails []string
	// marked holds her other capacities, if the book gives any.
	marked []float64
}

// search finds the largest n, up to the least that a formula allows, such that
// no clause fails with any number from 1 to n.
func (bk Book) search(ctx context.Context, b *models.Boat) (*search, error) {
	a, err := bk.apply(ctx, bk, b)
	if err != nil {
		return nil, err
	}
	s := &search{assessment: a, boat: b, clauses: a.clauses()}
	var formulas []int
	for _, c := range s.clauses {
		if c.limit != nil && !c.passOrFail {
			formulas = append(formulas, *c.limit)
		}
	}
	// With no formula to end the search, it ends with the load that must sink her.
	most := whole(b.Vessel.Hull.Volume()*b.Vessel.Density/bk.PersonKg + 1)
	if formulas != nil {
		most = slices.Min(formulas)
	}
	if s.persons, err = everyOne(s.clauses).limit(ctx, most); err != nil {
		return nil, err
	}
	if s.ceiling = most; formulas == nil {
		if s.ceiling = s.persons; s.persons == most {
			return nil, refusal(b, "no_limit", "no criterion of "+bk.Noun+" that could be assessed limits her number of persons")
		}
	}
	if l, labels := a.(labeller); labels {
		s.marked = l.capacities()
	}
	return s, s.listShortfalls(ctx)
}

// everyOne returns the test that fails if any clause that limits persons does.
func everyOne(clauses []clause) test {
	return func(ctx context.Context, n int) (finding, error) {
		for _, c := range clauses {
			if !c.passOrFail {
				if f, err := c.test(ctx, n); err != nil || f.status == Fail {
					return f, err
				}
			}
		}
		return finding{status: Pass}, nil
	}
}

// failsWith ends a search at the first number of persons that fails.
type failsWith int

func (n failsWith) Error() string { return "fails with " + persons(int(n)) }

// limit returns the largest n, up to most, such that no number from 1 to n fails.
func (try test) limit(ctx context.Context, most int) (int, error) {
	err := parallel.Each(ctx, most, func(i int) error {
		f, err := try(ctx, i+1)
		if err == nil && f.status == Fail {
			return failsWith(i + 1)
		}
		return err
	})
	if n, ok := errors.AsType[failsWith](err); ok {
		return int(n) - 1, nil
	} else if err != nil {
		return 0, err
	}
	return most, nil
}

// remembered returns a function that works out its answer for each number of
// persons once. It serves one rating, so all its calls have the same context.
func remembered[T any](work func(context.Context, int) (T, error)) func(context.Context, int) (T, error) {
	var known sync.Map
	return func(ctx context.Context, n int) (T, error) {
		answer, _ := known.LoadOrStore(n, sync.OnceValues(func() (T, error) { return work(ctx, n) }))
		return answer.(func() (T, error))()
	}
}

// listShortfalls fills in needs and fails.
func (s *search) listShortfalls(ctx context.Context) error {
	for _, c := range s.clauses {
		for n := 1; n <= max(s.persons, 1); n++ {
			f, err := c.test(ctx, n)
			if err != nil {
				return err
			}
			s.needs = addMissing(s.needs, c.unassessed(f)...)
			if c.passOrFail && f.status == Fail {
				s.fails = appendNew(s.fails, c.phrase)
			}
		}
	}
	return nil
}
