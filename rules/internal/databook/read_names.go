package databook

import (
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/expression"
	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
	"github.com/plimsoll-hull/plimsoll/rules/internal/vocabulary"
)

// inherit gives the book the vocabulary, and such of a boat's parameters as hide
// neither that nor a name of the language, such as the heel.
func (r *reader) inherit(parameters []string) {
	r.usable = slices.Clone(vocabulary.Names)
	for _, name := range parameters {
		name = strings.ToLower(name)
		if _, unknown := expression.Compile(name, nil); unknown != nil && vocabulary.Named(name) == nil {
			r.usable, r.book.Parameters[name] = append(r.usable, expression.Name{Name: name}), nil
		}
	}
}

var plainName = regexp.MustCompile(`^[\pL_][\pL\pN_]{0,63}$`)

// declare makes a name the book's own, or reports why it cannot be. It comes
// before the vocabulary, so that a later term cannot change what a book means.
func (r *reader) declare(n expression.Name, v yamlfile.Value) bool {
	switch {
	case !plainName.MatchString(n.Name) || !expression.IsName(n.Name) || n.Name == expression.Heel:
		v.Fail(quantity.Quote(n.Name) + " cannot be a name: use letters, digits and _, start with a letter, and choose no word of the language")
	case slices.Contains(r.own, n.Name):
		v.Fail(fmt.Sprintf("%q is a parameter too: keep one", n.Name))
	case len(r.own) >= mostItems:
		v.Fail(fmt.Sprintf("the book has over %d names of its own: part it in two", mostItems))
	default:
		r.own, r.usable = append(r.own, n.Name), slices.Insert(r.usable, 0, n)
		return true
	}
	return false
}

func lower(name string) string { return strings.ToLower(strings.TrimSpace(name)) }

func (r *reader) readParameters(v yamlfile.Value) {
	v.Named("{required_crew: 0}", func(typed string, v yamlfile.Value) {
		name := lower(typed)
		if !r.declare(expression.Name{Name: name}, v) {
			return
		}
		if r.book.Parameters[name] = nil; v.Word() != "unknown" {
			x, _ := v.Number(quantity.Plain, "")
			r.book.Parameters[name] = &x
		}
	})
}

// readLet declares all its names before it compiles any, so their order does not matter.
func (r *reader) readLet(v yamlfile.Value) {
	var declared []expression.Name
	v.Named("{arm: beam / 2}", func(typed string, v yamlfile.Value) {
		name := lower(typed)
		n := expression.Name{Name: name, Define: func() (*expression.Expr, error) { return r.define(name, v) }}
		if r.declare(n, v) {
			declared = append(declared, n)
			delete(r.book.Parameters, name)
		}
	})
	for _, n := range declared {
		_, _ = n.Define() // it records its own fault
	}
}

// define returns the expression of a name under let, which is compiled when it is first wanted.
func (r *reader) define(name string, v yamlfile.Value) (*expression.Expr, error) {
	if e := r.book.Let[name]; e != nil {
		return e, nil
	}
	if at := slices.Index(r.open, name); at >= 0 {
		circle := strings.Join(r.open[at:], " uses ") + " uses " + name
		return nil, fmt.Errorf("%s is defined by itself, in a circle (%s): write one of them without the other", name, circle)
	}
	r.open = append(r.open, name)
	e := r.compile(v, "")
	if r.open = r.open[:len(r.open)-1]; e == nil {
		return nil, yamlfile.ErrReported
	}
	r.book.Let[name] = e
	return e, nil
}

func (r *reader) condition(to **expression.Expr) func(yamlfile.Value) {
	return func(v yamlfile.Value) { *to = r.expression(v, expression.Truth, "") }
}

// expression returns nil after a fault.
func (r *reader) expression(v yamlfile.Value, wanted expression.Type, unit string) *expression.Expr {
	e := r.compile(v, unit)
	if e == nil {
		return nil
	}
	if err := e.Gives(wanted); err != nil {
		v.Fail(err.Error())
		return nil
	}
	return e
}

// compile reads an expression, or a number as a boat file would have it, such as 35 cm.
func (r *reader) compile(v yamlfile.Value, unit string) *expression.Expr {
	text := words(v)
	if v.Failed(v.Path) {
		return nil
	}
	if r.formulas += len(text); r.formulas > mostText {
		v.Fail(fmt.Sprintf("the book's expressions have over %d characters in all: part it in two", mostText))
		return nil
	}
	text = strings.TrimPrefix(text, "=")
	e, err := expression.Compile(text, r.usable)
	if err != nil {
		if x, notNumber := quantity.ParseIn(text, quantity.KindOf("1 "+unit), unit); notNumber == nil {
			e, err = expression.Compile(figure(x), nil)
		}
	}
	if err != nil {
		v.FailWith(err)
	}
	return e
}

// figure writes a number in full, with an exponent only if it would be long without.
func figure(x float64) string {
	if short := strconv.FormatFloat(x, 'f', -1, 64); len(short) < 16 {
		return short
	}
	return strconv.FormatFloat(x, 'e', -1, 64)
}
