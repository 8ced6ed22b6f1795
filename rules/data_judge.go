package rules

import (
	"fmt"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/expression"
	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules/internal/databook"
)

const floodsAtRest = "water enters as she lies"

// judgement is what a book that is written as data finds of one condition.
type judgement struct {
	outcomes []outcome       // of [databook.Book.AllCriteria], in order
	notes    []databook.Note // those that bear on her
}

// status returns the worst of the outcomes. It is NotApplicable if no criterion applies.
func (j judgement) status() Status {
	status := NotApplicable
	for _, o := range j.outcomes {
		status = worse(status, o.status)
	}
	return status
}

// needs returns the keys for want of which any criterion was not assessed.
func (j judgement) needs() (keys []string) {
	for _, o := range j.outcomes {
		keys = appendNew(keys, o.needs...)
	}
	return keys
}

// judge applies every criterion of the book.
func (t *trial) judge() (judgement, error) {
	found, err := t.each(t.book.Criteria)
	if err != nil {
		return judgement{}, err
	}
	lost, err := t.failIfLost(found)
	if err != nil {
		return judgement{}, err
	}
	others, err := t.alternatives(found.outcomes, lost)
	if err != nil {
		return judgement{}, err
	}
	found.outcomes = append(found.outcomes, others...)
	found.notes, err = t.notes(found.outcomes)
	return found, err
}

func (t *trial) each(criteria []*databook.Criterion) (found judgement, _ error) {
	for _, c := range criteria {
		o, err := t.worst(c)
		if err != nil {
			return judgement{}, fmt.Errorf("criterion %s: %w", c.ID, err)
		}
		found.outcomes = append(found.outcomes, o)
	}
	return found, nil
}

// failIfLost fails what applies to a boat that sinks, capsizes or floods at
// rest in the condition as it is given, and everything if nothing applies.
func (t *trial) failIfLost(found judgement) (lost bool, _ error) {
	var f finding
	if rest, err := t.asGiven().Rest(); rest.State == hydro.Flooded {
		f.working = floodsAtRest
	} else if err := f.explain(err); err != nil || f.status != Fail {
		return false, err
	}
	noneApplies := found.status() == NotApplicable
	for i, o := range found.outcomes {
		if o.status != NotApplicable || noneApplies {
			found.outcomes[i].status, found.outcomes[i].working = Fail, f.working
		}
	}
	return true, nil
}

// alternatives tries each, in order, while any criterion that it replaces is
// unmet, and waives those if it is met. It returns the outcomes of their own
// criteria. None serves a boat that is lost.
func (t *trial) alternatives(required []outcome, lost bool) ([]outcome, error) {
	unmet := func(a databook.Alternative) (list []*outcome) {
		for i, o := range required {
			if (o.status == Fail || o.status == NotAssessed) && !lost && slices.Contains(a.InPlaceOf, o.ID) {
				list = append(list, &required[i])
			}
		}
		return list
	}
	own, whole := make([][]outcome, len(t.book.Alternatives)), make([]outcome, len(t.book.Alternatives))
	for k, a := range t.book.Alternatives {
		if unmet(a) == nil {
			continue
		}
		var err error
		if whole[k], own[k], err = t.alternative(a); err != nil {
			return nil, err
		}
		for _, o := range unmet(a) {
			switch whole[k].status {
			case Pass:
				o.status, o.working, o.needs = Waived, "in its place she meets "+a.Name, nil
				o.Assumed = slices.Concat(o.Assumed, whole[k].Assumed)
			case NotAssessed:
				o.working = words.Joined("; ", o.working, a.Name+" may serve in its place, but "+lacking(whole[k].needs...).working)
			}
		}
	}
	for k, a := range t.book.Alternatives {
		if whole[k].status != Pass && unmet(a) == nil {
			own[k] = excusedAll(a, "an alternative that she does not need: "+a.Name)
		}
	}
	return slices.Concat(own...), nil
}

// alternative returns how an alternative stands as a whole, and the outcomes of its criteria.
func (t *trial) alternative(a databook.Alternative) (outcome, []outcome, error) {
	whole, sides, err := t.holds(a.When)
	if err != nil || sides < len(bothSides) {
		return whole, excusedAll(a, fmt.Sprintf("%s applies when %s", a.Name, a.When)), err
	}
	own, err := t.each(a.Criteria)
	whole.status, whole.needs = own.status(), slices.Sorted(slices.Values(own.needs()))
	if len(a.Criteria) == 0 {
		whole.status = Pass
	}
	return whole, own.outcomes, err
}

func excusedAll(a databook.Alternative, why string) (outcomes []outcome) {
	for _, c := range a.Criteria {
		outcomes = append(outcomes, outcome{Criterion: c, side: models.Starboard, finding: finding{status: NotApplicable, working: why}})
	}
	return outcomes
}

// holds counts the sides on which a test is true. The outcome says why that could not be told.
func (t *trial) holds(when *expression.Expr) (o outcome, sides int, _ error) {
	if when == nil {
		return o, len(bothSides), nil
	}
	for _, side := range bothSides {
		v, err := t.scope(databook.Loading{}, side).Eval(when, &o.Trace)
		if err := o.explain(err); err != nil {
			return o, 0, err
		}
		if err == nil && v.Truth {
			sides++
		}
	}
	return o, sides, nil
}

// notes returns those that are true of her on either side, and warns where her scope cannot be told.
func (t *trial) notes(outcomes []outcome) (notes []databook.Note, _ error) {
	for _, n := range t.book.Notes {
		used := func(o outcome) bool { return slices.Contains(n.For, o.ID) && o.assessed() }
		if len(n.For) > 0 && !slices.ContainsFunc(outcomes, used) {
			continue
		}
		switch o, sides, err := t.holds(n.When); {
		case err != nil:
			return nil, err
		case sides > 0:
			notes = append(notes, n)
		case n.Kind == databook.OutsideScope && o.status == NotAssessed:
			notes = append(notes, databook.Note{Kind: databook.Warning,
				Text: fmt.Sprintf("Without %s it is not known whether she is within the book's scope.", strings.Join(o.needs, ", "))})
		}
	}
	return notes, nil
}
