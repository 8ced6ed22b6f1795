package expression

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/expr-lang/expr/ast"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
)

// ErrNotANumber is wrapped by the error for a step such as 1/0 or sqrt(-1).
var ErrNotANumber = errors.New("is not a number")

var arithmetic = map[string]func(a, b float64) float64{
	"+":  func(a, b float64) float64 { return a + b },
	"-":  func(a, b float64) float64 { return a - b },
	"*":  func(a, b float64) float64 { return a * b },
	"/":  func(a, b float64) float64 { return a / b },
	"^":  math.Pow,
	"**": math.Pow,
}

var comparisons = map[string]func(a, b float64) bool{
	"<":  func(a, b float64) bool { return a < b },
	"<=": func(a, b float64) bool { return a <= b },
	">":  func(a, b float64) bool { return a > b },
	">=": func(a, b float64) bool { return a >= b },
}

// numeric returns the term that works out a number from numbers, and refuses
// one that is not finite.
func numeric(what string, operands []term, work func(x []float64) float64) term {
	return combine(Number, operands, func(_ frame, values []Value) (Value, error) {
		x := make([]float64, len(values))
		for i, v := range values {
			x[i] = v.Number
		}
		if result := work(x); finite(result) {
			return Value{Number: result}, nil
		}
		shown := make([]string, len(x))
		for i := range x {
			shown[i] = strconv.FormatFloat(x[i], 'g', 4, 64)
		}
		if arithmetic[what] != nil {
			return Value{}, fmt.Errorf("%s %w", strings.Join(shown, " "+what+" "), ErrNotANumber)
		}
		return Value{}, fmt.Errorf("%s(%s) %w", what, strings.Join(shown, ", "), ErrNotANumber)
	})
}

func finite(x float64) bool { return math.Abs(x) <= math.MaxFloat64 }

func (c *compiler) unary(n *ast.UnaryNode) (term, error) {
	if n.Operator == "not" || n.Operator == "!" {
		operand, err := c.all(Truth, n.Node)
		return combine(Truth, operand, func(_ frame, v []Value) (Value, error) { return truth(!v[0].Truth), nil }), err
	}
	operand, err := c.all(Number, n.Node)
	apply := arithmetic[n.Operator]
	return numeric(n.Operator, operand, func(x []float64) float64 { return apply(0, x[0]) }).inUnitsOf(operand...), err
}

func (c *compiler) binary(n *ast.BinaryNode) (term, error) {
	if apply := arithmetic[n.Operator]; apply != nil {
		operands, err := c.all(Number, n.Left, n.Right)
		t := numeric(n.Operator, operands, func(x []float64) float64 { return apply(x[0], x[1]) })
		if n.Operator == "+" || n.Operator == "-" {
			t = t.inUnitsOf(operands...)
		}
		return t, err
	}
	if holds := comparisons[n.Operator]; holds != nil {
		operands, err := c.all(Number, n.Left, n.Right)
		return combine(Truth, operands, func(_ frame, v []Value) (Value, error) { return truth(holds(v[0].Number, v[1].Number)), nil }), err
	}
	switch n.Operator {
	case "and", "&&":
		return c.logical(n, false)
	case "or", "||":
		return c.logical(n, true)
	case "==", "!=":
		return c.among(n.Left, []ast.Node{n.Right}, n.Operator == "==")
	case "in":
		if list, ok := n.Right.(*ast.ArrayNode); ok {
			return c.among(n.Left, list.Nodes, true)
		}
		return term{}, errors.New(`"in" takes a list, such as deck_type in ["flush", "well"]`)
	}
	return term{}, unsupported(n.Operator)
}

// logical compiles "and" or "or". Its right side is reached only if the left
// is not the value that decides it.
func (c *compiler) logical(n *ast.BinaryNode, decides bool) (term, error) {
	sides, err := c.all(Truth, n.Left, n.Right)
	return term{typ: Truth, varies: anyVaries(sides...), eval: func(f frame) (Value, error) {
		if left, err := sides[0].eval(f); err != nil || left.Truth == decides {
			return left, err
		}
		return sides[1].eval(f)
	}}, err
}

// among compiles a test of whether a value is, or is not, one of some others.
func (c *compiler) among(node ast.Node, others []ast.Node, is bool) (term, error) {
	subject, err := c.compile(node)
	if err != nil {
		return term{}, err
	}
	choices, err := c.all(subject.typ, others...)
	if err != nil {
		return term{}, err
	}
	for _, choice := range choices {
		if err := canMatch(subject.words, choice.words); err != nil {
			return term{}, err
		}
	}
	return combine(Truth, append(choices, subject), func(_ frame, v []Value) (Value, error) {
		last := v[len(v)-1]
		same := func(o Value) bool { return o.Number == last.Number && o.Word == last.Word && o.Truth == last.Truth }
		return truth(slices.ContainsFunc(v[:len(v)-1], same) == is), nil
	}), nil
}

// canMatch refuses a comparison of words that could never hold, which would
// quietly switch a criterion off.
func canMatch(a, b []string) error {
	if len(a) < len(b) {
		a, b = b, a
	}
	if len(a) < 2 || len(b) == 0 || slices.ContainsFunc(b, func(word string) bool { return slices.Contains(a, word) }) {
		return nil
	}
	return fmt.Errorf("%s is never the word here: write one of %s", quantity.Quote(b[0]), strings.Join(a, ", "))
}

func (c *compiler) conditional(n *ast.ConditionalNode) (term, error) {
	test, err := c.all(Truth, n.Cond)
	if err != nil {
		return term{}, err
	}
	then, err := c.compile(n.Exp1)
	if err != nil {
		return term{}, err
	}
	otherwise, err := c.all(then.typ, n.Exp2)
	if err != nil {
		return term{}, err
	}
	return term{typ: then.typ, varies: anyVaries(test[0], then, otherwise[0]), eval: func(f frame) (Value, error) {
		switch is, err := test[0].eval(f); {
		case err != nil:
			return Value{}, err
		case is.Truth:
			return then.eval(f)
		}
		return otherwise[0].eval(f)
	}}.inUnitsOf(then, otherwise[0]), nil
}
