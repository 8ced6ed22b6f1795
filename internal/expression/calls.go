package expression

import (
	"fmt"
	"slices"
	"strings"

	"github.com/expr-lang/expr/ast"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/internal/spelling"
)

// call compiles a name, with its arguments if it has any.
func (c *compiler) call(typed string, args []ast.Node) (term, error) {
	name := strings.ToLower(typed)
	own := slices.IndexFunc(c.names, func(n Name) bool { return n.Name == name })
	builtIn := slices.IndexFunc(Functions, func(f Function) bool { return f.Name == name })
	switch {
	case own >= 0 && (builtIn < 0 || len(args) == len(c.names[own].Args)):
		return c.supplied(c.names[own], args)
	case builtIn >= 0:
		return c.function(Functions[builtIn], args)
	case name == Heel && len(args) == 0:
		return term{varies: true, eval: func(f frame) (Value, error) { return Value{Number: f.heel}, nil }}, nil
	}
	return term{}, c.unknown(typed)
}

func (c *compiler) unknown(typed string) error {
	var known []string
	for _, n := range c.names {
		known = append(known, n.Name)
	}
	for _, f := range Functions {
		known = append(known, f.Name)
	}
	nearest, likely := spelling.Nearest(strings.ToLower(typed), known)
	if likely {
		return fmt.Errorf("unknown name %s: did you mean %q?", quantity.Quote(typed), nearest) //nolint:staticcheck // it is a question
	}
	return fmt.Errorf("unknown name %s: the nearest is %q", quantity.Quote(typed), nearest)
}

// supplied compiles one of the caller's names.
func (c *compiler) supplied(n Name, nodes []ast.Node) (term, error) {
	if len(nodes) != len(n.Args) {
		return term{}, wrongCount(n.Name, len(n.Args), len(nodes))
	}
	varying, units := 0, []string(nil)
	if n.Unit != "" {
		units = []string{n.Unit}
	}
	if n.Define != nil {
		defined, err := n.Define()
		if err != nil {
			return term{}, err
		}
		n.Type, n.Words, units, varying = defined.typ, defined.words, defined.units, defined.Varying()
	}
	if !slices.Contains(c.uses, n.Name) {
		c.uses = append(c.uses, n.Name)
	}
	args := make([]term, len(nodes))
	for i, node := range nodes {
		arg, err := c.all(n.Args[i], node)
		if err != nil {
			return term{}, err
		}
		if args[i] = arg[0]; n.Args[i] == Formula {
			args[i] = formula(arg[0], node.String())
		} else if arg[0].varies { // she would be solved anew at every heel
			return term{}, fmt.Errorf("what %s is given cannot vary with %s", n.Name, Heel)
		}
	}
	t := combine(n.Type, args, func(f frame, values []Value) (Value, error) {
		v, err := f.scope(Call{n.Name, values, f.heel})
		if v.Type = n.Type; err == nil && !finite(v.Number) {
			err = fmt.Errorf("%s %w", n.Name, ErrNotANumber)
		}
		return v, err
	})
	if t.words, t.units, t.varies = n.Words, units, varying > 0; t.varies {
		return t, c.count(varying)
	}
	return c.once(t), nil
}

// once returns the term that is worked out only once in an evaluation.
func (c *compiler) once(t term) term {
	slot, eval := c.calls, t.eval
	c.calls++
	t.eval = func(f frame) (Value, error) {
		a := &f.answers[slot]
		a.once.Do(func() { a.value, a.err = eval(f) })
		return a.value, a.err
	}
	return t
}

// formula returns the term whose value is t as a function of the heel. Where t
// does not vary, the value is a plain number that has At and Word too.
func formula(t term, text string) term {
	return term{eval: func(f frame) (Value, error) {
		v, err := t.eval(frame{f.scope, f.answers, 0})
		if v.Word = text; t.varies {
			v.Type = Formula
		}
		v.At = func(heel float64) (float64, error) {
			v, err := t.eval(frame{f.scope, f.answers, heel})
			return v.Number, err
		}
		return v, err
	}}
}

func wrongCount(name string, wanted, given int) error {
	switch wanted {
	case 0:
		return fmt.Errorf("%s takes nothing in brackets: to multiply, write %s * (…)", name, name)
	case 1:
		return fmt.Errorf("%s takes 1 value in brackets, not %d", name, given)
	}
	return fmt.Errorf("%s takes %d values in brackets, not %d", name, wanted, given)
}
