package databook

import (
	"errors"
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

// names are what a book's expressions can use. The book's own come before the
// vocabulary, so that a later term cannot change what a book means.
type names struct {
	usable []expression.Name
	own    []string
	// pending are parts of let that are not yet compiled, and open those that are being.
	pending map[string]yamlfile.Value
	open    []string
}

// inherit starts with the vocabulary, and such of a boat's parameters as do not hide it.
func (n *names) inherit(parameters []string, b *Book) {
	n.usable, n.pending = slices.Clone(vocabulary.Names), map[string]yamlfile.Value{}
	for _, name := range parameters {
		if name = strings.ToLower(name); vocabulary.Named(name) == nil {
			n.usable, b.Parameters[name] = append(n.usable, expression.Name{Name: name}), nil
		}
	}
}

var plainName = regexp.MustCompile(`^[\pL_][\pL\pN_]{0,63}$`)

// declare makes a name the book's own, or reports why it cannot be.
func (n *names) declare(typed string, v yamlfile.Value) (name string, ok bool) {
	name = strings.ToLower(strings.TrimSpace(typed))
	usable := func() bool { // as a word of the language, such as "or", is not
		e, err := expression.Compile(name, expression.Numbers(name))
		return err == nil && len(e.Uses()) == 1 && name != expression.Heel
	}
	switch {
	case !plainName.MatchString(name) || !usable():
		v.Fail(quantity.Quote(typed) + " cannot be a name: use letters, digits and _, start with a letter, and choose no word of the language")
	case slices.Contains(n.own, name):
		v.Fail(fmt.Sprintf("%q is a parameter too: keep one", name))
	case len(n.own) >= mostItems:
		v.Fail(fmt.Sprintf("the book has over %d names of its own: part it in two", mostItems))
	default:
		n.own = append(n.own, name)
		n.usable = slices.DeleteFunc(n.usable, func(known expression.Name) bool { return known.Name == name })
		return name, true
	}
	return name, false
}

func (n *names) unitOf(e *expression.Expr) string {
	if e == nil || len(e.Uses()) == 0 || slices.Contains(n.own, e.Uses()[0]) {
		return ""
	}
	return vocabulary.UnitOf(e)
}

func (r *reader) readParameters(v yamlfile.Value) {
	v.Named("{required_crew: 0}", func(typed string, v yamlfile.Value) {
		name, ok := r.names.declare(typed, v)
		if !ok {
			return
		}
		r.names.usable, r.book.Parameters[name] = append(r.names.usable, expression.Name{Name: name}), nil
		if v.Word() != "unknown" {
			x, _ := v.Number(quantity.Plain, "")
			r.book.Parameters[name] = &x
		}
	})
}

// readLet compiles each name after those that it uses, in whatever order they are written.
func (r *reader) readLet(v yamlfile.Value) {
	var order []string
	v.Named("{arm: beam / 2}", func(typed string, v yamlfile.Value) {
		if name, ok := r.names.declare(typed, v); ok {
			r.names.pending[name], order = v, append(order, name)
			delete(r.book.Parameters, name)
		}
	})
	for _, name := range order {
		r.compileLet(name)
	}
}

func (r *reader) compileLet(name string) {
	n := &r.names
	v, pending := n.pending[name]
	if !pending {
		return
	}
	n.open = append(n.open, name)
	e := r.compile(v, "")
	n.open = n.open[:len(n.open)-1]
	if delete(n.pending, name); e != nil {
		n.usable, r.book.Let[name] = append(n.usable, e.Named(name)), e
	}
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
	kinds := map[string]quantity.Kind{"m": quantity.Length, "deg": quantity.Angle, "°": quantity.Angle, "kg": quantity.Mass, "m²": quantity.Area}
	for {
		e, err := expression.Compile(text, r.names.usable)
		if err == nil {
			return e
		}
		if x, notNumber := quantity.Parse(text, kinds[unit]); notNumber == nil {
			text = strconv.FormatFloat(x, 'e', -1, 64)
			if short := strconv.FormatFloat(x, 'f', -1, 64); len(short) < 16 {
				text = short
			}
		} else if !r.supply(v, err) {
			return nil
		}
	}
}

// supply compiles the part of let for want of which an expression failed, and
// reports whether to try again. Otherwise it records the fault.
func (r *reader) supply(v yamlfile.Value, err error) bool {
	n := &r.names
	unknown, isUnknown := errors.AsType[expression.UnknownName](err)
	name := strings.ToLower(unknown.Name)
	_, pending := n.pending[name]
	switch at := slices.Index(n.open, name); {
	case !isUnknown:
		v.Fail(err.Error())
	case at >= 0:
		v.Fail(fmt.Sprintf("%s is defined by itself, in a circle (%s): write one of them without the other", name, strings.Join(append(slices.Clone(n.open[at:]), name), " uses ")))
	case pending:
		r.compileLet(name)
		return true
	case slices.Contains(n.own, name): // its own fault is listed
		v.Suppress(v.Path)
	default:
		var later []expression.Name
		for _, own := range n.own {
			later = append(later, expression.Name{Name: own})
		}
		_, err = expression.Compile(unknown.Name, append(later, n.usable...))
		v.Fail(err.Error())
	}
	return false
}
