package rules

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"sync"

	"github.com/plimsoll-hull/plimsoll/internal/expression"
	"github.com/plimsoll-hull/plimsoll/models"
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
	parameters map[string]*float64 // those that it may name, without values
}

// ParseExpression reads a formula that may also name parameters of a boat file,
// which come before the vocabulary. The error says what to mend.
func ParseExpression(text string, parameters ...string) (*Expression, error) {
	e := &Expression{parameters: map[string]*float64{}}
	var names []expression.Name
	for _, name := range parameters {
		name = strings.ToLower(name)
		e.parameters[name], names = nil, append(names, expression.Name{Name: name})
	}
	var err error
	if e.compiled, err = expression.Compile(text, append(names, vocabulary.Names...)); err != nil {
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
	if _, isParameter := e.parameters[strings.ToLower(e.String())]; isParameter {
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
// A test must hold to both sides; a number that differs between them is that of
// [models.Study.WorseSide]. A value that is not shown to stand by the other reading
// of an ambiguity has that one's key among its Assumed.
func Measure(ctx context.Context, s *models.Study, opt Options, expressions ...*Expression) ([]Measurement, error) {
	var rated *Rating
	rate := sync.OnceValues(func() (_ *Rating, err error) { // it tries both readings itself
		rated, err = cmp.Or(opt.Book, &unece).rateIn(ctx, s.Boat, s.Condition)
		return rated, err
	})
	d := forDataBooks(ctx, s.Boat)
	if d.boat != s.Boat {
		s = d.boat.Study(s.Condition)
	}
	all, err := measureAll(ctx, s, rate, expressions)
	if err != nil {
		return nil, err
	}
	for i, e := range expressions {
		m := &all[i]
		if m.Assumed = appendNew(slices.Clip(m.Assumed), keysOf(guessed(s.Boat))...); rated != nil && slices.Contains(e.compiled.Uses(), "rating") {
			m.GovernedBy, m.Fails, m.UpperBound, m.Warnings = rated.GovernedBy, rated.Fails, rated.UpperBound, rated.Diagnostics
		}
	}
	for _, other := range d.others {
		var there []Measurement // nil if she cannot be measured so
		if d := other.read(); d != nil {
			there, _ = measureAll(ctx, d.boat.Study(s.Condition), rate, expressions)
		}
		for i, e := range expressions {
			if m := &all[i]; m.Value != nil && (m.Holds() || !e.IsTest()) && (there == nil || !m.standsBeside(there[i])) {
				m.Assumed = appendNew(m.Assumed, other.Settings[0].Key)
			}
		}
	}
	return all, ctx.Err()
}

// standsBeside reports whether a value is the same as another, to the figures that anyone reads.
func (m Measurement) standsBeside(other Measurement) bool {
	const share, least = 1e-3, 5e-4
	return other.Value != nil && math.Abs(*m.Value-*other.Value) <= max(share*math.Abs(*m.Value), least)
}

// measureAll evaluates each expression for one reading of her, to both sides.
func measureAll(ctx context.Context, s *models.Study, rate func() (*Rating, error), expressions []*Expression) ([]Measurement, error) {
	c := s.Condition
	subject := vocabulary.Subject{Study: s, Persons: c.Persons, PersonKg: personKg(0, s.Boat, c), MostPersons: mostPersonsOf(s.Boat, c), Rating: ratingTerm(c.Persons, rate)}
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
	}
	return all, nil
}

func (e *Expression) measure(s *vocabulary.Scope) (Measurement, error) {
	s.Parameters = e.parameters
	var o outcome
	v, err := s.Eval(e.compiled, &o.Trace)
	if o.Moments != nil { // water that entered under one would leave her no value
		o.AssumeNoOpenings(s.Study.Boat)
	}
	m := Measurement{Assumed: o.Assumed}
	switch failed := o.explain(err); {
	case failed != nil:
		return m, failed
	case o.working != "":
		m.Why = o.working
	case o.needs != nil:
		m.Why, m.Needs = lacking(o.needs...).working, o.needs
	case o.Lost != "" && (e.IsTest() || v.Number != vocabulary.Never):
		m.Why = string(o.Lost)
	case v.Truth:
		m.Value = new(1.0)
	default:
		m.Value = &v.Number
	}
	return m, nil
}
