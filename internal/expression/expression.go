package expression

import (
	"fmt"
	"slices"
	"sync"
)

// Limits on one expression.
const (
	maxLength = 2000 // bytes
	// maxTerms bounds its numbers, names and operations, with each name that
	// varies with [Heel] written out.
	maxTerms = 500
)

// Heel is the name of the variable of a [Formula].
const Heel = "phi"

// Type is a kind of value.
type Type int

// The types.
const (
	Number Type = iota
	Truth
	Word
	// Formula is for arguments only: a number that may vary with [Heel].
	Formula
)

func (t Type) String() string {
	return [...]string{"a number", "true or false", "a word in quotes", "a number"}[t]
}

// Value is a result or an argument. Its Type says which field holds it.
type Value struct {
	Type   Type
	Number float64
	Truth  bool
	Word   string // or the text of a [Formula]
	// At gives a [Formula] at any heel. It is safe for concurrent use if the scope is.
	At func(heel float64) (float64, error)
}

// Name is a value or a function that the caller supplies.
type Name struct {
	Name  string // in lower case
	Type  Type
	Args  []Type   // none for a plain value
	Words []string // all that a [Word] can be, so that a misspelt one is caught
	Unit  string   // of a [Number], if it has one: see [Expr.Units]
	// Define, if set, returns the expression that the name stands for. It is
	// called when the name is met, so that names can be defined in any order.
	Define func() (*Expr, error)
}

// Call asks a [Scope] for the value of a name.
type Call struct {
	Name string
	Args []Value
	Heel float64 // for a name that varies
}

// Scope gives the values of the names that an expression was compiled with. It
// is asked only for those that are reached, and its errors are returned wrapped.
type Scope func(Call) (Value, error)

// Numbers returns names for plain numbers, such as parameters.
func Numbers(names ...string) []Name {
	list := make([]Name, len(names))
	for i, name := range names {
		list[i].Name = name
	}
	return list
}

// IsName reports whether an expression could use a name, which is in lower case.
// It could not use a word of the language, such as "or".
func IsName(name string) bool {
	e, err := Compile(name, Numbers(name))
	return err == nil && slices.Equal(e.uses, []string{name})
}

// Expr is a compiled expression. It is safe for concurrent use.
type Expr struct {
	text string
	term
	terms int
	calls int // of the scope, that do not vary
	uses  []string
}

// String returns the expression as it was written.
func (e *Expr) String() string { return e.text }

// Uses returns the caller's names that it mentions, each once, in order.
func (e *Expr) Uses() []string { return slices.Clone(e.uses) }

// Units returns those of the names whose size its result keeps, each once: the names
// that are only added, subtracted, rounded or chosen among. A product, a quotient or a
// power has none, since it may be a conversion.
func (e *Expr) Units() []string { return slices.Clone(e.units) }

// Type returns the type of its result.
func (e *Expr) Type() Type { return e.typ }

// Varying returns 0 unless its result depends on [Heel], and then its number of terms.
func (e *Expr) Varying() int {
	if e.varies {
		return e.terms
	}
	return 0
}

// Gives returns an error unless the result has the given type. Only a [Formula] may vary.
func (e *Expr) Gives(t Type) error {
	if e.varies && t != Formula {
		return fmt.Errorf("%s is the heel, which has a value only within a heeling lever or moment", Heel)
	}
	return e.is(t)
}

// Eval returns the expression's value. Where several names fail, the error joins theirs.
func (e *Expr) Eval(scope Scope) (Value, error) { return e.At(scope, 0) }

// At is like Eval, with a value for [Heel].
func (e *Expr) At(scope Scope, heel float64) (Value, error) {
	return e.eval(frame{scope, make([]answer, e.calls), heel})
}

// frame is the state of one evaluation.
type frame struct {
	scope Scope
	// answers keep a formula from asking again, at each heel, for what does not vary.
	answers []answer
	heel    float64
}

type answer struct {
	once  sync.Once
	value Value
	err   error
}

// term is a part of an expression.
type term struct {
	typ    Type
	varies bool
	words  []string // all that a Word can be, if that is known
	units  []string // see [Expr.Units]
	eval   func(frame) (Value, error)
}

// inUnitsOf returns the term with the units of the operands whose size it keeps.
func (t term) inUnitsOf(operands ...term) term {
	for _, operand := range operands {
		for _, unit := range operand.units {
			if !slices.Contains(t.units, unit) {
				t.units = append(t.units, unit)
			}
		}
	}
	return t
}

func (t term) is(wanted Type) error {
	if t.typ != wanted && (t.typ != Number || wanted != Formula) {
		return fmt.Errorf("found %s in place of %s", t.typ, wanted)
	}
	return nil
}

func constant(v Value) term {
	return term{typ: v.Type, eval: func(frame) (Value, error) { return v, nil }}
}

func truth(is bool) Value { return Value{Type: Truth, Truth: is} }
