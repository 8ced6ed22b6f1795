package rules

import (
	"context"
	"slices"

	"github.com/plimsoll-hull/plimsoll/internal/parallel"
)

// goal is what a clause is asked to advise on.
type goal struct {
	persons int
	found   finding // by that clause, with that many aboard
	limit   int     // what its formula allows, if it has one
	failing []ID    // every clause that stands in the way
}

func (g goal) fails(id ID) bool { return slices.Contains(g.failing, id) }

// advise says, for each clause that stands in the way, what AdviceFor persons would take.
func (s *search) advise(ctx context.Context, r *Rating) error {
	all := goal{persons: r.AdviceFor}
	for _, c := range r.Criteria {
		if c.Status == Fail || c.Limit != nil && !c.OrMore && *c.Limit < r.AdviceFor {
			all.failing = append(all.failing, c.ID)
		}
	}
	advice := make([][]Advice, len(s.clauses))
	err := parallel.Each(ctx, len(s.clauses), func(i int) (err error) {
		c, g := s.clauses[i], all
		if !g.fails(c.id) || slices.ContainsFunc(c.advisedWith, g.fails) || c.advise == nil {
			return nil
		}
		if c.limit != nil {
			g.limit = *c.limit
		}
		if g.found, err = c.test(ctx, g.persons); err == nil {
			advice[i], err = c.advise(ctx, g)
		}
		if len(advice[i]) == 0 {
			advice[i] = []Advice{{Change: NoChangeFound,
				Text: "No single small change of mass, freeboard or flotation was found with which she carries " + persons(g.persons) + "."}}
		}
		for j := range advice[i] {
			advice[i][j].Criterion = c.id
		}
		return err
	})
	r.Advice = slices.Concat(advice...)
	return err
}

// leastStep returns the least whole number from 1 to most that is enough, or 0
// if most is not. It halves the range, and only returns a number that it tried.
func leastStep(most int, enough func(step int) (bool, error)) (int, error) {
	if most < 1 {
		return 0, nil
	}
	if ok, err := enough(most); err != nil || !ok {
		return 0, err
	}
	for short := 0; most-short > 1; {
		middle := (short + most) / 2
		ok, err := enough(middle)
		switch {
		case err != nil:
			return 0, err
		case ok:
			most = middle
		default:
			short = middle
		}
	}
	return most, nil
}
