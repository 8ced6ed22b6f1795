package vocabulary

import (
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/expression"
)

// Term is one name of the vocabulary.
type Term struct {
	// Usage is its name, with any arguments in brackets. M is a heeling moment in
	// kg·m that may vary with the heel, and an argument in quotes is a name.
	Usage      string
	Unit, Help string
	figure
}

// figure is how a term is worked out.
type figure struct {
	typ   expression.Type
	words []string
	solve func(*Scope, []expression.Value) (expression.Value, error)
}

// Terms is the whole vocabulary. Callers must not change it.
var Terms = slices.Concat(boatTerms, loadTerms, restTerms, curveTerms, heelingTerms, deckTerms, passengerTerms, floatTerms, multihullTerms)

// Names are the Terms as expressions are compiled with them, in the same order.
var Names = func() (names []expression.Name) {
	for _, t := range Terms {
		name, args, _ := strings.Cut(strings.TrimSuffix(t.Usage, ")"), "(")
		n := expression.Name{Name: name, Type: t.typ, Words: t.words, Unit: t.Unit}
		for _, arg := range strings.Fields(strings.ReplaceAll(args, ",", " ")) {
			switch arg[0] {
			case 'M':
				n.Args = append(n.Args, expression.Formula)
			case '"':
				n.Args = append(n.Args, expression.Word)
			default:
				n.Args = append(n.Args, expression.Number)
			}
		}
		names = append(names, n)
	}
	return names
}()

// Named returns the term that has a name, or nil.
func Named(name string) *Term {
	if i := slices.IndexFunc(Names, func(n expression.Name) bool { return n.Name == name }); i >= 0 {
		return &Terms[i]
	}
	return nil
}

// UnitOf returns the unit of an expression that is one term, and otherwise "".
func UnitOf(e *expression.Expr) string {
	name, args, _ := strings.Cut(strings.ToLower(e.String()), "(")
	depth := 1
	closes := strings.IndexFunc(args, func(r rune) bool {
		depth += strings.Count(string(r), "(") - strings.Count(string(r), ")")
		return depth == 0
	})
	if t := Named(strings.TrimSpace(name)); t != nil && closes == len(args)-1 {
		return t.Unit
	}
	return ""
}

// function returns a number that takes arguments.
func function(solve func(s *Scope, args []expression.Value) (float64, error)) figure {
	return figure{solve: func(s *Scope, args []expression.Value) (expression.Value, error) {
		x, err := solve(s, args)
		return expression.Value{Number: x + 0}, err // adding zero drops the sign of a negative zero
	}}
}

func number(solve func(*Scope) (float64, error)) figure {
	return function(func(s *Scope, _ []expression.Value) (float64, error) { return solve(s) })
}

// known returns a number that every boat has.
func known[N ~int | ~float64](read func(*Scope) N) figure {
	return number(func(s *Scope) (float64, error) { return float64(read(s)), nil })
}

// word returns the value of a key that is one of some words.
func word[W ~string](key string, read func(*Scope) W, words ...W) figure {
	f := figure{typ: expression.Word, solve: func(s *Scope, _ []expression.Value) (expression.Value, error) {
		if w := read(s); w != "" {
			return expression.Value{Word: string(w)}, nil
		}
		return expression.Value{}, Unknown(key)
	}}
	for _, w := range words {
		f.words = append(f.words, string(w))
	}
	return f
}
