package rules

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/expression"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules/internal/databook"
	"github.com/plimsoll-hull/plimsoll/rules/internal/vocabulary"
)

// Term is one name of the vocabulary that books and expressions are written in.
type Term struct {
	Usage      string // such as "gm" or "area(φ1, φ2)"
	Unit, Help string
}

// Vocabulary lists the figures of a boat that an expression may name.
func Vocabulary() (terms []Term) {
	for _, t := range vocabulary.Terms {
		terms = append(terms, Term{t.Usage, unitSymbol(t.Unit), t.Help})
	}
	return terms
}

// Expression is a formula in the [Vocabulary]. It is safe for concurrent use.
type Expression struct {
	compiled   *expression.Expr
	parameters []string
}

// ParseExpression reads a formula that may also name parameters of a boat file,
// which come before the vocabulary. The error says what to mend.
func ParseExpression(text string, parameters ...string) (*Expression, error) {
	e := &Expression{}
	for _, name := range parameters {
		e.parameters = append(e.parameters, strings.ToLower(name))
	}
	var err error
	if e.compiled, err = expression.Compile(text, slices.Concat(expression.Numbers(e.parameters...), vocabulary.Names)); err != nil {
		return nil, err
	}
	if e.IsTest() {
		return e, e.compiled.Gives(expression.Truth)
	}
	return e, e.compiled.Gives(expression.Number)
}

func (e *Expression) String() string { return e.compiled.String() }

// IsTest reports whether the expression is true or false, rather than a number.
func (e *Expression) IsTest() bool { return e.compiled.Type() == expression.Truth }

// Unit returns that of an expression which is one term of the vocabulary, and otherwise "".
func (e *Expression) Unit() string {
	if uses := e.compiled.Uses(); len(uses) == 0 || slices.Contains(e.parameters, uses[0]) {
		return ""
	}
	return unitSymbol(vocabulary.UnitOf(e.compiled))
}

// Measurement is the value of an expression for one boat in one condition.
type Measurement struct {
	// Value is 1 or 0 for a test. It is nil if she has no such figure, and Why then says so.
	Value *float64
	Why   string
	// OtherSide is the number as she heels to the other side, if that differs.
	OtherSide *float64
	// Needs are the boat-file keys for want of which there is no value.
	Needs []string
	// Assumed are absent keys that could change the value.
	Assumed []string
	// These are the rating's, if the expression names that.
	GovernedBy, Fails []ID
	UpperBound        bool
	Warnings          models.Diagnostics
}

// Holds reports whether a test is shown to be true.
func (m Measurement) Holds() bool { return m.Value != nil && *m.Value != 0 }

// Measure evaluates expressions for a study, solving each figure once. The book
// of opt gives "rating", with the masses of a condition that is one of her own.
// A test must hold to both sides; a number that differs
// between them is that of [models.Study.WorseSide].
func Measure(ctx context.Context, s *models.Study, opt Options, expressions ...*Expression) ([]Measurement, error) {
	c, rated := s.Condition, ratedOnce{study: s, book: *cmp.Or(opt.Book, &unece)}
	subject := vocabulary.Subject{
		Study: s, Persons: c.Persons, PersonKg: new(databook.Book).PersonKgOn(s.Boat, c), MostPersons: max(c.Persons, fullestCondition(s.Boat)),
		Rating: func() (int, []string, error) { return rated.persons(ctx) },
	}
	starboard, port := vocabulary.NewScope(ctx, subject, models.Starboard), vocabulary.NewScope(ctx, subject, models.Port)
	all := make([]Measurement, len(expressions))
	for i, e := range expressions {
		a, errA := e.measure(starboard)
		b, errB := e.measure(port)
		if err := errors.Join(errA, errB); err != nil {
			return nil, fmt.Errorf("%s: %w", e, expression.Causes(err)[0])
		}
		const alike = 1e-6 // as a share: the rounding of a mesh
		switch all[i] = a; {
		case a.Value == nil, e.IsTest() && !a.Holds():
		case b.Value == nil, e.IsTest():
			all[i] = b
		case math.Abs(*a.Value-*b.Value) > alike*max(1, math.Abs(*a.Value)):
			side, err := s.WorseSide(ctx)
			if err != nil {
				return nil, err
			} else if side == models.Port {
				a, b = b, a
			}
			a.OtherSide = b.Value
			all[i] = a
		}
		all[i].qualify(e, s.Boat, rated.rating)
	}
	return all, nil
}

// qualify adds what else could change a value. A rating has tried both readings
// of each ambiguity; any other test holds only as far as they are settled.
func (m *Measurement) qualify(e *Expression, b *models.Boat, r *Rating) {
	doubts, uses := keysOf(guessed(b)), e.compiled.Uses()
	isRated := r != nil && slices.Contains(uses, "rating")
	if isRated {
		m.GovernedBy, m.Fails, m.UpperBound, m.Warnings = r.GovernedBy, r.Fails, r.UpperBound, r.Diagnostics
	}
	if e.IsTest() && m.Holds() && (!isRated || len(uses) > 1) {
		for _, a := range b.Ambiguities {
			doubts = append(doubts, a.Settings[0].Key)
		}
	}
	for _, key := range doubts {
		if !slices.Contains(m.Assumed, key) {
			m.Assumed = append(slices.Clip(m.Assumed), key)
		}
	}
}

func (e *Expression) measure(s *vocabulary.Scope) (Measurement, error) {
	s.Parameters = map[string]*float64{}
	for _, name := range e.parameters {
		s.Parameters[name] = nil
	}
	databook.Supply(s.Parameters, s.Study.Boat)
	var o databook.Outcome
	v, err := s.Eval(e.compiled, &o.Trace)
	m := Measurement{Assumed: o.Assumed}
	switch failed := o.Explain(err); {
	case failed != nil:
		return m, failed
	case o.Why != "":
		m.Why = o.Why
	case o.Needs != nil:
		m.Why, m.Needs = lacking(o.Needs...).working, o.Needs
	case o.Lost != "" && (e.IsTest() || v.Number != vocabulary.Never):
		m.Why = string(o.Lost)
	case v.Truth:
		m.Value = new(1.0)
	default:
		m.Value = &v.Number
	}
	return m, nil
}
