package databook

import (
	"errors"
	"math"
	"slices"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/expression"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules/internal/vocabulary"
)

// Status is how a boat stands against a criterion. The worse has the greater value.
type Status int

// The statuses.
const (
	NotApplicable Status = iota
	Pass
	Waived // it is not met, but an alternative to it is
	NotAssessed
	Fail
)

// Outcome is a criterion on the side, and in the loading, that is worst.
type Outcome struct {
	*Criterion
	Status  Status
	Loading Loading
	Side    models.Side
	// Lopsided says that the other side gives other figures.
	Lopsided bool
	// Comparison is nil where there are no figures to compare.
	Comparison *Comparison
	Why        string   // what the figures do not say
	Needs      []string // the keys for want of which it was not assessed
	vocabulary.Trace
}

// Comparison is a figure and its bound.
type Comparison struct {
	Required, Actual float64
	AtMost           bool
}

// Margin is negative where the bound is not met, and infinitely so without figures.
func (c *Comparison) Margin() float64 {
	switch {
	case c == nil:
		return math.Inf(-1)
	case c.AtMost:
		return c.Required - c.Actual
	}
	return c.Actual - c.Required
}

// Worse reports whether an outcome is worse than another of the same criterion.
func (o Outcome) Worse(than Outcome) bool {
	if o.Status != than.Status {
		return o.Status > than.Status
	}
	return o.Comparison.Margin() < than.Comparison.Margin()
}

// alike reports whether two sides differ by no more than the rounding of a mesh.
func (o Outcome) alike(other Outcome) bool {
	const rounding = 1e-4
	a, b := o.Comparison, other.Comparison
	near := func(x, y float64) bool { return math.Abs(x-y) <= rounding*max(math.Abs(x), math.Abs(y), 0.1) }
	return o.Status == other.Status && (a == nil) == (b == nil) && (a == nil || near(a.Actual, b.Actual) && near(a.Required, b.Required))
}

// worst tries a criterion in each of its loadings, to each side.
func (j *judge) worst(c *Criterion) (worst Outcome, _ error) {
	var assumed []string
	for i, l := range c.Loadings {
		var both [2]Outcome
		for k, side := range sides {
			both[k] = Outcome{Criterion: c, Loading: l.forCondition(j.Boat, j.Condition), Side: side}
			if err := both[k].try(j.scope(l, side)); err != nil {
				return worst, err
			}
			assumed = append(assumed, both[k].Assumed...)
		}
		o, lopsided := both[0], !both[0].alike(both[1])
		if both[1].Worse(o) && lopsided {
			o = both[1]
		} else if both[1].Worse(o) { // the figures of the worse, under the same name on every machine
			o.Comparison = both[1].Comparison
		}
		if o.Lopsided = lopsided; i == 0 || o.Worse(worst) {
			worst = o
		}
	}
	slices.Sort(assumed)
	worst.Assumed = slices.Compact(assumed)
	return worst, nil
}

// try judges the criterion in one scope.
func (o *Outcome) try(s *vocabulary.Scope) error {
	if o.When != nil {
		applies, err := s.Eval(o.When, &o.Trace)
		if err != nil {
			return o.Explain(err)
		} else if !applies.Truth {
			o.Why, o.Trace = "applies when "+o.When.String(), vocabulary.Trace{Assumed: o.Assumed}
			return nil
		}
	}
	o.Status = Pass
	if err := o.compare(s); err != nil {
		return err
	}
	if o.Moments != nil || o.Loading.Towards != "" { // water that entered in the test would fail her
		o.AssumeNoOpenings(s.Study.Boat)
	}
	switch rest, err := s.Rest(); {
	case isUnknown(err): // the figures did not need her load, or have said so
	case err != nil:
		return o.Explain(err)
	case rest.State == hydro.Flooded:
		o.Status, o.Why = Fail, "water enters as she lies"
	case o.Lost != "":
		o.Status, o.Why = Fail, string(o.Lost)
	}
	if c := o.Comparison; o.Lost == vocabulary.Overturned && (c == nil || c.Actual != vocabulary.Never) {
		o.Comparison, o.Areas = nil, nil // they run to a heel that she never rests at
	}
	return nil
}

// compare sets the value against whichever bound it is nearer to failing.
func (o *Outcome) compare(s *vocabulary.Scope) error {
	// A figure that is on its limit by arithmetic may be this share off it by rounding.
	const rounding = 1e-12
	actual, failed := s.Eval(o.Value, &o.Trace)
	if err := o.Explain(failed); err != nil {
		return err
	}
	for i, bound := range []*expression.Expr{o.AtLeast, o.AtMost} {
		if bound == nil {
			continue
		}
		required, err := s.Eval(bound, &o.Trace)
		if err := o.Explain(err); err != nil {
			return err
		}
		c := &Comparison{Required: required.Number, Actual: actual.Number, AtMost: i == 1}
		if math.Abs(c.Margin()) <= rounding*math.Abs(c.Required) {
			c.Actual = c.Required
		}
		if failed == nil && err == nil && (o.Comparison == nil || c.Margin() < o.Comparison.Margin()) {
			o.Comparison = c
		}
	}
	if o.Comparison != nil && o.Comparison.Margin() < 0 {
		o.Status = Fail
	}
	return nil
}

// Explain turns an evaluation's error into a status. It returns one that is no fact about the boat.
func (o *Outcome) Explain(err error) error {
	for _, cause := range expression.Causes(err) {
		key, unknown := errors.AsType[vocabulary.Unknown](cause)
		_, noFigure := errors.AsType[vocabulary.NoFigure](cause)
		switch {
		case unknown:
			if o.Status = max(o.Status, NotAssessed); !slices.Contains(o.Needs, string(key)) {
				o.Needs = append(o.Needs, string(key))
			}
		case noFigure, errors.Is(cause, expression.ErrNotANumber):
			o.Status, o.Why = Fail, cause.Error()
		default:
			return cause
		}
	}
	return nil
}

func isUnknown(err error) bool {
	_, is := errors.AsType[vocabulary.Unknown](err)
	return is
}
