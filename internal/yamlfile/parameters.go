package yamlfile

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/expression"
	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/internal/spelling"
)

// ParametersKey is the top-level key whose names a setting may use bare.
const ParametersKey = "parameters"

// parameter is a named number that expressions can use.
type parameter struct {
	name     string
	typed    Value
	number   float64
	hasUnit  bool // it, or one that it rests on, was given with a unit
	resolved bool
}

// Parameters reads a mapping of names to numbers, which may be expressions of
// one another in any order. Every number that is read afterwards may use them.
func (v Value) Parameters(each func(name string, number float64)) {
	v.Named("{spacing: 3}", func(typed string, value Value) {
		name := Normal(typed)
		if !expression.IsName(name) {
			value.Fail("an expression could not use this name: start with a letter, use only letters, digits and _, and choose no word of the language")
		}
		v.r.parameters = append(v.r.parameters, &parameter{name: name, typed: value})
	})
	for _, p := range v.r.parameters {
		if v.r.resolve(p, nil) == nil {
			each(p.name, p.number)
		}
	}
}

// resolve finds a parameter's number. Those waiting need it for their own.
func (r *reader) resolve(p *parameter, waiting []string) error {
	switch i := slices.Index(waiting, p.name); {
	case r.failed[p.typed.Path]:
		return ErrReported
	case p.resolved:
		return nil
	case i >= 0:
		p.typed.Fail(fmt.Sprintf("it rests on itself, in a circle (%s): give one of these a number", strings.Join(append(waiting[i:], p.name), " → ")))
		return ErrReported
	}
	text, ok := p.typed.Text("one number")
	switch {
	case !ok:
	case isExpression(text):
		p.number, p.hasUnit, ok = p.typed.evaluate(text, append(waiting, p.name))
	default:
		kind := quantity.KindOf(text)
		p.number, ok = p.typed.Number(kind, "")
		p.hasUnit = kind != quantity.Plain && kind != quantity.Share
	}
	if p.resolved = ok; !ok {
		return ErrReported
	}
	return nil
}

func isExpression(text string) bool { return strings.HasPrefix(text, "=") }

func (r *reader) parameterNames() (names []string) {
	for _, p := range r.parameters {
		names = append(names, p.name)
	}
	return names
}

// compile returns an expression of some parameters, and keeps it for later readings.
func (f *File) compile(text string, names []string) (*expression.Expr, error) {
	key := [2]string{text, strings.Join(names, " ")}
	if e, kept := f.formulas.Load(key); kept {
		return e.(*expression.Expr), nil
	}
	e, err := expression.Compile(text, expression.Numbers(names...))
	if err == nil {
		f.formulas.Store(key, e)
	}
	return e, err
}

// evaluate returns the value of an expression, and whether it rests on a
// parameter that has a unit.
func (v Value) evaluate(text string, waiting []string) (x float64, hasUnit, ok bool) {
	names := v.r.parameterNames()
	e, err := v.r.compile(text[1:], names)
	if err == nil {
		err = e.Gives(expression.Number)
	}
	var result expression.Value
	if err == nil {
		result, err = e.Eval(func(c expression.Call) (expression.Value, error) {
			p := v.r.parameters[slices.Index(names, c.Name)]
			err := v.r.resolve(p, waiting)
			hasUnit = hasUnit || p.hasUnit
			return expression.Value{Number: p.number}, err
		})
	}
	switch {
	case err == nil:
		return result.Number, hasUnit, true
	case strings.Count(text, "(") > strings.Count(text, ")") && !v.quoted:
		v.Fail(v.Shown() + " lacks a closing bracket: within a list or braces, put an expression that has a comma in quotes")
	default:
		v.FailWith(err)
	}
	return 0, false, false
}

// computed reads a number that is an expression. Like a bare number it is in the
// given unit, so a parameter that was turned into the usual ones cannot serve.
func (v Value) computed(text, unit string) (float64, bool) {
	x, hasUnit, ok := v.evaluate(text, nil)
	if ok && hasUnit && unit != "" && unit != "m" {
		v.Fail(fmt.Sprintf("this number is in %s, but %s uses a parameter that has a unit of its own: give that parameter as a bare number", unit, v.Shown()))
		return 0, false
	}
	return x, ok
}

// HasUnit reports whether the value is a number with a unit of that kind, or an
// expression that rests on a parameter with any unit.
func (v Value) HasUnit(kind quantity.Kind) bool {
	if !isExpression(v.text) {
		return quantity.HasUnit(v.text, kind)
	}
	_, hasUnit, _ := v.evaluate(v.text, nil)
	return hasUnit
}

// settingPath returns the path that a setting's key stands for: a parameter's,
// if the file has one of that name. A setting cannot add one, since nothing
// in the file would follow it.
func settingPath(root *node, key string) (string, error) {
	known := root.lookup(ParametersKey).value.names()
	name, isParameter := strings.CutPrefix(Normal(key), ParametersKey+".")
	switch {
	case slices.Contains(known, name):
		return Join(ParametersKey, name), nil
	case isParameter:
		return key, errors.New(spelling.NoSuch("parameter", name, known))
	}
	return key, nil
}
