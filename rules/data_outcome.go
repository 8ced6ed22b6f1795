package rules

import (
	"errors"
	"math"
	"slices"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/expression"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules/internal/databook"
	"github.com/plimsoll-hull/plimsoll/rules/internal/vocabulary"
)

// outcome is the finding of a criterion that is written as data, on the side and
// in the loading that are worst. It has at most one check, and its working is
// only what that does not say.
type outcome struct {
	finding
	*databook.Criterion
	loading  databook.Loading
	side     models.Side
	lopsided bool // the other side gives other figures
	vocabulary.Trace
}

// margin is negative where the bound is not met, and infinitely so without figures.
func (o outcome) margin() float64 {
	if o.checks == nil {
		return math.Inf(-1)
	}
	return o.checks[0].Margin()
}

// worseThan compares two outcomes of the same criterion.
func (o outcome) worseThan(other outcome) bool {
	if o.status != other.status {
		return worse(o.status, other.status) == o.status
	}
	return o.margin() < other.margin()
}

// alike reports whether two sides differ by no more than the rounding of a mesh.
func (o outcome) alike(other outcome) bool {
	const rounding = 1e-4
	near := func(x, y float64) bool { return math.Abs(x-y) <= rounding*max(math.Abs(x), math.Abs(y), 0.1) }
	return o.status == other.status &&
		slices.EqualFunc(o.checks, other.checks, func(a, b Check) bool { return near(a.Actual, b.Actual) && near(a.Required, b.Required) })
}

// worst tries a criterion in each of its loadings, to each side.
func (t *trial) worst(c *databook.Criterion) (worst outcome, _ error) {
	var assumed []string
	for i, l := range c.Loadings {
		var both [2]outcome
		for k, side := range bothSides {
			both[k] = outcome{Criterion: c, loading: l.For(t.boat, t.condition), side: side}
			if err := both[k].try(t.scope(l, side)); err != nil {
				return worst, err
			}
			assumed = appendNew(assumed, both[k].Assumed...)
		}
		o, lopsided := both[0], !both[0].alike(both[1])
		if both[1].worseThan(o) && lopsided {
			o = both[1]
		} else if both[1].worseThan(o) { // the figures of the worse, under the same name on every machine
			o.checks = both[1].checks
		}
		if o.lopsided = lopsided; i == 0 || o.worseThan(worst) {
			worst = o
		}
	}
	slices.Sort(assumed)
	worst.Assumed = assumed
	return worst, nil
}

// try judges the criterion in one scope.
func (o *outcome) try(s *vocabulary.Scope) error {
	if o.When != nil {
		applies, err := s.Eval(o.When, &o.Trace)
		if err != nil {
			return o.explain(err)
		} else if !applies.Truth {
			o.status, o.working, o.Trace = NotApplicable, "applies when "+o.When.String(), vocabulary.Trace{Assumed: o.Assumed}
			return nil
		}
	}
	o.status = Pass
	if err := o.compare(s); err != nil {
		return err
	}
	if o.Moments != nil || o.loading.Towards != "" { // water that entered in the test would fail her
		o.AssumeNoOpenings(s.Study.Boat)
	}
	switch rest, err := s.Rest(); {
	case errors.As(err, new(vocabulary.Unknown)): // the figures did not need her load, or have said so
	case err != nil:
		return o.explain(err)
	case rest.State == hydro.Flooded:
		o.status, o.working = Fail, floodsAtRest
	case o.Lost != "":
		o.status, o.working = Fail, string(o.Lost)
	}
	if o.Lost == vocabulary.Overturned && (o.checks == nil || o.checks[0].Actual != vocabulary.Never) {
		o.checks, o.Areas = nil, nil // they run to a heel that she never rests at
	}
	return nil
}

// compare sets the value against whichever bound it is nearer to failing.
func (o *outcome) compare(s *vocabulary.Scope) error {
	// A figure that is on its limit by arithmetic may be this share off it by rounding.
	const rounding = 1e-12
	actual, failed := s.Eval(o.Value, &o.Trace)
	if err := o.explain(failed); err != nil {
		return err
	}
	for i, bound := range []*expression.Expr{o.AtLeast, o.AtMost} {
		if bound == nil {
			continue
		}
		required, err := s.Eval(bound, &o.Trace)
		if err := o.explain(err); err != nil {
			return err
		}
		c := Check{What: o.Title, Required: required.Number, Actual: actual.Number, Unit: unitSymbol(o.Unit), AtMost: i == 1}
		if math.Abs(c.Margin()) <= rounding*math.Abs(c.Required) {
			c.Actual = c.Required
		}
		if failed == nil && err == nil && (o.checks == nil || c.Margin() < o.margin()) {
			o.checks = []Check{c}
		}
	}
	if o.checks != nil && o.margin() < 0 {
		o.status = Fail
	}
	return nil
}

// explain turns an evaluation's error into a status. It returns one that is no fact about the boat.
func (f *finding) explain(err error) error {
	for _, cause := range expression.Causes(err) {
		switch key, unknown := errors.AsType[vocabulary.Unknown](cause); {
		case unknown:
			f.status, f.needs = worse(f.status, NotAssessed), appendNew(f.needs, string(key))
		case errors.As(cause, new(vocabulary.NoFigure)), errors.Is(cause, expression.ErrNotANumber):
			f.status, f.working = Fail, cause.Error()
		default:
			return cause
		}
	}
	return nil
}
