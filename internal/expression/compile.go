package expression

import (
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/expr-lang/expr/ast"
	"github.com/expr-lang/expr/file"
	"github.com/expr-lang/expr/parser"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
)

// Compile reads an expression that may use the given names. Of two that are
// spelt alike, the first holds. The error says what to mend, but not where the
// text came from.
func Compile(text string, names []Name) (*Expr, error) {
	root, err := parse(text)
	if err != nil {
		return nil, err
	}
	c := compiler{Expr: &Expr{text: strings.TrimSpace(text)}, names: names}
	if c.term, err = c.compile(root); err != nil {
		return nil, err
	}
	return c.Expr, nil
}

var (
	// typography turns the signs of a printed formula into those of a keyboard.
	typography = strings.NewReplacer("×", "*", "·", "*", "÷", "/", "−", "-", "–", "-", "²", "^2", "³", "^3",
		"≤", "<=", "≥", ">=", "≠", "!=", "φ", Heel, "π", "pi", "°", "", "\u00a0", " ")
	curlyQuotes  = strings.NewReplacer("“", `"`, "”", `"`)
	outsideWords = regexp.MustCompile(`"[^"]*"|'[^']*'|[^"']+`)
	decimalComma = regexp.MustCompile(`\d,\d`)
	loneEquals   = regexp.MustCompile(`(^|[^<>=!])=([^=]|$)`)
)

func parse(text string) (ast.Node, error) {
	switch {
	case len(text) > maxLength:
		return nil, fmt.Errorf("the expression has %d characters, and the most is %d: give names to its parts", len(text), maxLength)
	case strings.TrimSpace(text) == "":
		return nil, errors.New("the expression is empty")
	}
	comment := false
	plain := outsideWords.ReplaceAllStringFunc(curlyQuotes.Replace(text), func(part string) string {
		if part[0] == '"' || part[0] == '\'' {
			return part
		}
		part = typography.Replace(part)
		comment = comment || strings.Contains(part, "//") || strings.Contains(part, "/*")
		return part
	})
	if comment { // the parser would drop the rest, so that 7 // 2 came to 7
		return nil, fmt.Errorf("%s cannot be read: divide with one /", quantity.Quote(text))
	}
	tree, err := parser.Parse(plain)
	if err != nil {
		return nil, fmt.Errorf("%s cannot be read: %s", quantity.Quote(text), mend(plain, err))
	}
	return tree.Node, nil
}

// mend says what is wrong with a text that the parser refused.
func mend(text string, err error) string {
	fault, placed := errors.AsType[*file.Error](err)
	switch open := strings.Count(text, "(") - strings.Count(text, ")"); {
	case open > 0:
		return "a ) is missing; within { } or [ ], put quotes round an expression that has a comma"
	case open < 0:
		return "a ( is missing"
	case loneEquals.MatchString(text):
		return "compare with ==, <= or >="
	case !placed:
		return err.Error()
	case strings.Contains(fault.Message, `","`) && decimalComma.MatchString(text):
		return "write a decimal point, not a comma"
	case strings.Contains(fault.Message, "EOF"), strings.Contains(fault.Message, "end of expression"):
		return "it ends too soon"
	case strings.HasPrefix(fault.Message, "unexpected token"), strings.HasPrefix(fault.Message, "bad number"):
		return fmt.Sprintf("something is amiss at character %d: write each *, and no units", fault.From+1)
	}
	return fault.Message
}

// compiler turns a syntax tree into terms, and checks their types.
type compiler struct {
	*Expr
	names []Name
}

func (c *compiler) compile(node ast.Node) (term, error) {
	if err := c.count(1); err != nil {
		return term{}, err
	}
	switch n := node.(type) {
	case *ast.IntegerNode:
		return constant(Value{Number: float64(n.Value)}), nil
	case *ast.FloatNode:
		return constant(Value{Number: n.Value}), nil
	case *ast.BoolNode:
		return constant(truth(n.Value)), nil
	case *ast.StringNode:
		word := constant(Value{Type: Word, Word: n.Value})
		word.words = []string{n.Value}
		return word, nil
	case *ast.IdentifierNode:
		return c.call(n.Value, nil)
	case *ast.BuiltinNode:
		return c.call(n.Name, n.Arguments)
	case *ast.CallNode:
		if callee, ok := n.Callee.(*ast.IdentifierNode); ok {
			return c.call(callee.Value, n.Arguments)
		}
	case *ast.UnaryNode:
		return c.unary(n)
	case *ast.BinaryNode:
		return c.binary(n)
	case *ast.ConditionalNode:
		return c.conditional(n)
	}
	return term{}, unsupported(node.String())
}

func unsupported(what string) error {
	return fmt.Errorf("%s has no meaning here: use numbers, names, functions, + - * / ^, comparisons, and, or, not, and a ? b : c", quantity.Quote(what))
}

func (c *compiler) count(terms int) error {
	if c.terms += terms; c.terms > maxTerms {
		return fmt.Errorf("the expression has over %d terms: give names to its parts", maxTerms)
	}
	return nil
}

// all compiles nodes that must have one type.
func (c *compiler) all(wanted Type, nodes ...ast.Node) ([]term, error) {
	terms := make([]term, len(nodes))
	for i, node := range nodes {
		var err error
		if terms[i], err = c.compile(node); err != nil {
			return nil, err
		}
		if err := terms[i].is(wanted); err != nil {
			return nil, fmt.Errorf("at %s: %w", quantity.Quote(node.String()), err)
		}
	}
	return terms, nil
}

func anyVaries(terms ...term) bool {
	return slices.ContainsFunc(terms, func(t term) bool { return t.varies })
}

// combine returns the term that evaluates all its operands, so that every
// name that fails is reported, and then applies an operation to them.
func combine(typ Type, operands []term, apply func(frame, []Value) (Value, error)) term {
	return term{typ: typ, varies: anyVaries(operands...), eval: func(f frame) (Value, error) {
		values := make([]Value, len(operands))
		var failed error
		for i, operand := range operands {
			var err error
			if values[i], err = operand.eval(f); err != nil {
				failed = join(failed, err)
			}
		}
		if failed != nil {
			return Value{}, failed
		}
		return apply(f, values)
	}}
}

// join is like errors.Join, but keeps one flat list that has each error once.
func join(errs ...error) error {
	var list []error
	for _, err := range errs {
		for _, cause := range Causes(err) {
			if !slices.ContainsFunc(list, func(e error) bool { return e.Error() == cause.Error() }) {
				list = append(list, cause)
			}
		}
	}
	return errors.Join(list...)
}

// Causes returns each of the errors that an evaluation met.
func Causes(err error) []error {
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		return joined.Unwrap()
	} else if err == nil {
		return nil
	}
	return []error{err}
}
