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
// A test must hold to both sides; a number that differs
// between them is that of [models.Study.WorseSide].
func Measure(ctx context.Context, s *models.Study, opt Options, expressions ...*Expression) ([]Measurement, error) {
	var rated *Rating
	c := s.Condition
	subject := vocabulary.Subject{Study: s, Persons: c.Persons, PersonKg: personKg(0, s.Boat, c), MostPersons: mostPersonsOf(s.Boat, c)}
	subject.Rating = ratingTerm(sync.OnceValues(func() (_ *Rating, err error) {
		rated, err = cmp.Or(opt.Book, &unece).rateStudy(ctx, s)
		return rated, err
	}))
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
		all[i].qualify(e, s.Boat, rated)
	}
	return all, nil
}

// rateStudy rates her with the condition's masses. A book that refuses her leaves
// her without this figure, and with all the others.
func (bk Book) rateStudy(ctx context.Context, s *models.Study) (r *Rating, err error) {
	b, c := s.Boat, s.Condition
	if slices.ContainsFunc(b.Conditions, func(listed models.Condition) bool { return listed.Name == c.Name }) {
		c.Flooded = nil
		b = b.EquippedAs(c)
	}
	if err = b.CheckUnits(); err == nil {
		r, err = bk.rateBriefly(ctx, b)
	}
	if refusal, refused := errors.AsType[models.Diagnostic](err); refused && refusal.Code != "mass_unknown" {
		return nil, vocabulary.NoFigure(refusal.Text)
	}
	return r, err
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
	m.Assumed = appendNew(slices.Clip(m.Assumed), doubts...)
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
