package databook

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/expression"
	"github.com/plimsoll-hull/plimsoll/models"
)

// Judgement is what a book finds of one condition.
type Judgement struct {
	Outcomes []Outcome // of [Book.AllCriteria], in order
	Notes    []Note    // those that bear on her
}

// Status returns the worst of the outcomes. It is NotApplicable if no criterion applies.
func (j Judgement) Status() (worst Status) {
	for _, o := range j.Outcomes {
		worst = max(worst, o.Status)
	}
	return worst
}

// Judge applies every criterion of a book.
func (t *Trial) Judge(ctx context.Context, b *Book) (Judgement, error) {
	j := t.newJudge(ctx, b)
	required, err := j.each(b.Criteria)
	if err != nil {
		return Judgement{}, err
	}
	if err := j.failIfLost(required); err != nil {
		return Judgement{}, err
	}
	others, err := j.alternatives(required)
	if err != nil {
		return Judgement{}, err
	}
	found := Judgement{Outcomes: slices.Concat(required, others)}
	found.Notes, err = j.notes(found.Outcomes)
	return found, err
}

func (j *judge) each(criteria []*Criterion) (outcomes []Outcome, _ error) {
	for _, c := range criteria {
		o, err := j.worst(c)
		if err != nil {
			return nil, fmt.Errorf("criterion %s: %w", c.ID, err)
		}
		outcomes = append(outcomes, o)
	}
	return outcomes, nil
}

// lost says why the condition as it is given can pass nothing, if it cannot.
func (j *judge) lost() (string, error) {
	var o Outcome
	rest, err := j.scope(Loading{}, models.Starboard).Rest()
	if rest.State == hydro.Flooded {
		return "water enters as she lies", nil
	}
	err = o.Explain(err)
	return o.Why, err
}

// failIfLost fails what applies to a boat that sinks, capsizes or floods at
// rest, and everything if nothing applies.
func (j *judge) failIfLost(outcomes []Outcome) error {
	why, err := j.lost()
	anyApplies := Judgement{Outcomes: outcomes}.Status() != NotApplicable
	for i, o := range outcomes {
		if why != "" && (o.Status != NotApplicable || !anyApplies) {
			outcomes[i].Status, outcomes[i].Why = Fail, why
		}
	}
	return err
}

// alternatives tries each, in order, while any criterion that it replaces is
// unmet, and waives those if it is met. It returns the outcomes of their own criteria.
func (j *judge) alternatives(required []Outcome) ([]Outcome, error) {
	lost, err := j.lost()
	if err != nil {
		return nil, err
	}
	unmet := func(a Alternative) (indices []int) {
		for i, o := range required {
			if o.Status > Waived && lost == "" && slices.Contains(a.InPlaceOf, o.ID) {
				indices = append(indices, i)
			}
		}
		return indices
	}
	own, met := make([][]Outcome, len(j.book.Alternatives)), make([]bool, len(j.book.Alternatives))
	for k, a := range j.book.Alternatives {
		if len(unmet(a)) == 0 {
			continue
		}
		var gate Outcome
		if gate, own[k], err = j.alternative(a); err != nil {
			return nil, err
		}
		met[k] = gate.Status == Pass
		for _, i := range unmet(a) {
			required[i].weigh(a, gate)
		}
	}
	for k, a := range j.book.Alternatives {
		if !met[k] && len(unmet(a)) == 0 {
			own[k] = excused(a, "an alternative that she does not need: "+a.Name)
		}
	}
	return slices.Concat(own...), nil
}

// weigh changes an unmet criterion by how an alternative to it stands.
func (o *Outcome) weigh(a Alternative, gate Outcome) {
	switch gate.Status {
	case Pass:
		o.Status, o.Why, o.Needs = Waived, "in its place she meets "+a.Name, nil
		o.Assumed = slices.Concat(o.Assumed, gate.Assumed)
	case NotAssessed:
		o.Why = strings.TrimPrefix(fmt.Sprintf("%s; %s may serve in its place, but needs %s", o.Why, a.Name, strings.Join(gate.Needs, ", ")), "; ")
	}
}

// alternative returns how an alternative stands as a whole, and the outcomes of its criteria.
func (j *judge) alternative(a Alternative) (gate Outcome, own []Outcome, err error) {
	open := 0
	if gate, open, err = j.holds(a.When); err != nil {
		return gate, nil, err
	} else if open < len(sides) {
		return gate, excused(a, fmt.Sprintf("%s applies when %s", a.Name, a.When)), nil
	}
	if own, err = j.each(a.Criteria); len(a.Criteria) == 0 {
		gate.Status = Pass
	}
	for _, o := range own {
		gate.Status, gate.Needs = max(gate.Status, o.Status), append(gate.Needs, o.Needs...)
	}
	slices.Sort(gate.Needs)
	gate.Needs = slices.Compact(gate.Needs)
	return gate, own, err
}

func excused(a Alternative, why string) (outcomes []Outcome) {
	for _, c := range a.Criteria {
		outcomes = append(outcomes, Outcome{Criterion: c, Side: models.Starboard, Why: why})
	}
	return outcomes
}

// holds counts the sides on which a condition is true. The outcome says why it could not be told.
func (j *judge) holds(when *expression.Expr) (o Outcome, count int, _ error) {
	if when == nil {
		return o, len(sides), nil
	}
	for _, side := range sides {
		v, err := j.scope(Loading{}, side).Eval(when, &o.Trace)
		if err := o.Explain(err); err != nil {
			return o, 0, err
		}
		if err == nil && v.Truth {
			count++
		}
	}
	return o, count, nil
}

// notes returns those that are true of her on either side, and warns where her scope cannot be told.
func (j *judge) notes(outcomes []Outcome) (notes []Note, _ error) {
	for _, n := range j.book.Notes {
		used := func(o Outcome) bool {
			return slices.Contains(n.For, o.ID) && o.Status != NotApplicable && o.Status != NotAssessed
		}
		if len(n.For) > 0 && !slices.ContainsFunc(outcomes, used) {
			continue
		}
		switch o, count, err := j.holds(n.When); {
		case err != nil:
			return nil, err
		case count > 0:
			notes = append(notes, n)
		case n.Kind == OutsideScope && o.Status == NotAssessed:
			notes = append(notes, Note{Kind: Warning, Text: fmt.Sprintf("Without %s it is not known whether she is within the book's scope.", strings.Join(o.Needs, ", "))})
		}
	}
	return notes, nil
}
