package vocabulary

import (
	"context"
	"errors"
	"strings"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/expression"
	"github.com/plimsoll-hull/plimsoll/models"
)

// Unknown is the error for a figure that needs a boat-file key which is absent.
type Unknown string

func (u Unknown) Error() string { return "needs " + string(u) }

// NoFigure is the error for a figure that this boat does not have. It says why.
type NoFigure string

func (n NoFigure) Error() string { return string(n) }

// Subject is a boat in the condition that is measured.
type Subject struct {
	Study *models.Study
	// Persons are aboard, of PersonKg each, whether or not a book has moved them.
	Persons  int
	PersonKg float64
	// MostPersons are those of her fullest condition.
	MostPersons int
	// Rating returns her rating, and the keys that could lower it.
	Rating func() (persons int, missing []string, err error)
	// Unplaced, if set, is why the persons could not be put where a book wants them.
	Unplaced error
}

// Scope evaluates expressions for one subject, heeled to one side. It keeps each
// figure that it solves. It serves one task, and is not safe for concurrent use.
type Scope struct {
	Subject
	Side models.Side
	// Parameters and Let come before the vocabulary. The boat file's value of a
	// parameter replaces the one here, and one that has neither is unknown.
	Parameters map[string]*float64
	Let        map[string]*expression.Expr

	ctx     context.Context
	boat    *models.Boat
	answers map[question]answer
	heeled  map[string]hydro.Equilibrium // by the text of the moment
	float   *float
	trace   *Trace // of the evaluation in hand
}

// NewScope returns a scope that has solved nothing yet.
func NewScope(ctx context.Context, subject Subject, side models.Side) *Scope {
	return &Scope{
		Subject: subject, Side: side, ctx: ctx, boat: subject.Study.Boat,
		answers: map[question]answer{}, heeled: map[string]hydro.Equilibrium{},
	}
}

// question is a name with its arguments.
type question struct {
	name    string
	numbers [3]float64
	word    string
}

type answer struct {
	value expression.Value
	err   error
	trace Trace
}

// Eval returns an expression's value, and adds to a trace what lay behind it.
// Each of the error's [expression.Causes] that is no [Unknown], [NoFigure] or
// fault of arithmetic means that the work itself failed.
func (s *Scope) Eval(e *expression.Expr, trace *Trace) (expression.Value, error) {
	s.trace = trace
	return e.Eval(s.resolve)
}

func (s *Scope) resolve(c expression.Call) (expression.Value, error) {
	if let := s.Let[c.Name]; let != nil && let.Varying() > 0 {
		return let.At(s.resolve, c.Heel)
	}
	q := question{name: c.Name}
	for i, arg := range c.Args {
		q.numbers[i], q.word = arg.Number, q.word+arg.Word
	}
	a, solved := s.answers[q]
	if !solved {
		outer := s.trace
		s.trace = &a.trace
		a.value, a.err = s.solve(c)
		s.trace, s.answers[q] = outer, a
	}
	s.trace.add(a.trace)
	return a.value, a.err
}

func (s *Scope) solve(c expression.Call) (expression.Value, error) {
	if err := s.ctx.Err(); err != nil {
		return expression.Value{}, err
	}
	if let := s.Let[c.Name]; let != nil {
		v, err := let.Eval(s.resolve)
		if err == nil && v.Type == expression.Number {
			s.trace.Steps = append(s.trace.Steps, Step{c.Name, v.Number})
		}
		return v, err
	}
	if value, declared := s.Parameters[c.Name]; declared && len(c.Args) == 0 {
		for _, p := range s.boat.Parameters {
			if strings.ToLower(p.Name) == c.Name {
				value = &p.Value
			}
		}
		if value == nil {
			return expression.Value{}, Unknown("parameters." + c.Name)
		}
		return expression.Value{Number: *value}, nil
	}
	return Named(c.Name).solve(s, c.Args)
}

// load returns all that is aboard, or an [Unknown].
func (s *Scope) load() (hydro.Load, error) {
	if s.Unplaced != nil {
		return hydro.Load{}, s.Unplaced
	}
	load, err := s.Study.Load()
	if d, ok := errors.AsType[models.Diagnostic](err); ok && len(d.Settings) > 0 {
		err = Unknown(d.Settings[0].Key)
	}
	return load, err
}

// Rest returns how she lies, or a [NoFigure] if she sinks or capsizes.
func (s *Scope) Rest() (hydro.Equilibrium, error) {
	if _, err := s.load(); err != nil {
		return hydro.Equilibrium{}, err
	}
	return floating(s.Study.Equilibrium(s.ctx))
}

// upright is like Rest, but holds her at no heel.
func (s *Scope) upright() (hydro.Equilibrium, error) {
	if _, err := s.load(); err != nil {
		return hydro.Equilibrium{}, err
	}
	if e, err := s.Rest(); err == nil && e.Heel == 0 {
		return e, nil
	}
	return floating(s.Study.Upright(s.ctx, 0))
}

const (
	sinks    NoFigure = "she sinks"
	capsizes NoFigure = "she capsizes"
)

func floating(e hydro.Equilibrium, err error) (hydro.Equilibrium, error) {
	switch {
	case err != nil || e.Floats():
		return e, err
	case e.State == hydro.Sunk:
		return e, sinks
	}
	return e, capsizes
}
