package databook

import (
	"fmt"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/expression"
	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/internal/spelling"
	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
)

// Limits on a book, beside those on any YAML file and on each expression. The
// largest built-in book takes under a fifth of each.
const (
	mostItems = 200    // in each list of criteria, alternatives, notes or names
	mostText  = 50_000 // characters of all its expressions, with aliases written out
)

var format = yamlfile.Format{
	Subject: "book", Least: "book: 1, and a list of criteria", IfTooLarge: ": is this one?",
	OtherNames: map[string][]string{
		"min": {"at_least"}, "minimum": {"at_least"}, "max": {"at_most"}, "maximum": {"at_most"}, "name": {"title"}, "title": {"name"},
		"if": {"when"}, "actual": {"value"}, "rules": {"criteria"}, "format": {"book"},
	},
}

// Read reads a book. Its expressions may use the given parameters of a boat
// without declaring them. The error lists every fault, with its line and its mend.
func Read(file string, data []byte, parameters []string) (*Book, error) {
	book, _, err := yamlfile.Read(format.Parse(file, data), nil, func(v yamlfile.Value) *Book {
		r := newReader(parameters)
		r.read(v)
		return r.book
	})
	if err != nil {
		return nil, err
	}
	return book, nil
}

// reader holds what has been read of a book so far.
type reader struct {
	book     *Book
	usable   []expression.Name // by its expressions; of two that are spelt alike, the first holds
	own      []string          // the names that it declares
	open     []string          // the names under let that are being compiled
	loadings map[string][]Loading
	ids      []string
	formulas int // characters of its expressions
}

func newReader(parameters []string) *reader {
	r := &reader{book: &Book{Parameters: map[string]*float64{}, Let: map[string]*expression.Expr{}}, loadings: map[string][]Loading{}}
	r.inherit(parameters)
	return r
}

func (r *reader) read(v yamlfile.Value) {
	b := r.book
	if v.Key("hull").Stated() {
		v.Fail("this is a boat file, not a rule book: a book starts with book: 1")
		return
	}
	keys := []yamlfile.Key{
		{Name: "book", Needed: "start a rule book with book: 1", Read: readVersion},
		{Name: "name", Read: wordsTo(&b.Name)},
		{Name: "purpose", Read: wordsTo(&b.Purpose)},
		{Name: "person_mass", Read: func(v yamlfile.Value) { b.PersonKg = number(v, quantity.Mass, 10, 500) }},
		{Name: "parameters", Read: r.readParameters},
		{Name: "let", Read: r.readLet},
		{Name: "loadings", Read: r.readLoadings},
		{Name: "criteria", Needed: "list what she must meet, such as [{id: gm, value: gm, at_least: 0.35}]", Read: func(v yamlfile.Value) {
			if b.Criteria = r.readCriteria(v); len(b.Criteria) == 0 {
				v.Reject(v.Path, "a book needs at least one criterion")
			}
		}},
		{Name: "alternatives", Read: r.readAlternatives},
	}
	for _, kind := range []NoteKind{OutsideScope, Warning, Reading, SecondHand, LeftOut} {
		keys = append(keys, yamlfile.Key{Name: string(kind), Read: func(v yamlfile.Value) { r.readNotes(v, kind) }})
	}
	v.Keys(keys...)
}

func readVersion(v yamlfile.Value) {
	if version, ok := v.Whole(); ok && version != 1 {
		v.Fail(fmt.Sprintf("this version of Plimsoll reads books of form 1, not %d: write book: 1, or use a later version", version))
	}
}

// words reads a text, with single spaces.
func words(v yamlfile.Value) string {
	text, _ := v.Text("some words")
	return strings.Join(strings.Fields(text), " ")
}

func wordsTo(to *string) func(yamlfile.Value) { return func(v yamlfile.Value) { *to = words(v) } }

func number(v yamlfile.Value, kind quantity.Kind, least, most float64) float64 {
	x, ok := v.Number(kind, "")
	if ok && !(least <= x && x <= most) {
		v.Fail(fmt.Sprintf("%s must be from %g to %g", v.Shown(), least, most))
	}
	return x
}

// items returns those of a list, or none if they are too many.
func items(v yamlfile.Value) []yamlfile.Value {
	list := v.Items()
	if len(list) > mostItems {
		v.Fail(fmt.Sprintf("it has %d items, and the most is %d: part the book in two", len(list), mostItems))
		return nil
	}
	return list
}

// knownIDs returns a list of ids, each of which must be among some.
func knownIDs(v yamlfile.Value, among []string) []string {
	ids := v.Names()
	for _, id := range ids[:min(len(ids), mostItems)] {
		if !slices.Contains(among, id) && len(among) > 0 {
			v.Fail(spelling.NoSuch("criterion", id, among))
		}
	}
	if len(ids) > mostItems {
		v.Fail(fmt.Sprintf("it has %d items, and the most is %d", len(ids), mostItems))
	}
	return ids
}

func (r *reader) readAlternatives(v yamlfile.Value) {
	required := slices.Clone(r.ids)
	for _, item := range items(v) {
		var a Alternative
		item.AsOne(func() {
			item.Keys(
				yamlfile.Key{Name: "name", Needed: "give the alternative a name, such as its clause", Read: wordsTo(&a.Name)},
				yamlfile.Key{Name: "when", Read: r.condition(&a.When)},
				yamlfile.Key{Name: "in_place_of", Needed: "list the ids of the criteria that it replaces", Read: func(v yamlfile.Value) { a.InPlaceOf = knownIDs(v, required) }},
				yamlfile.Key{Name: "criteria", Read: func(v yamlfile.Value) { a.Criteria = r.readCriteria(v) }},
			)
		})
		if a.When == nil && len(a.Criteria) == 0 {
			item.Reject(item.Path, "this alternative asks for nothing, so every boat would meet it: give criteria, or when")
		}
		r.book.Alternatives = append(r.book.Alternatives, a)
	}
}

func (r *reader) readNotes(v yamlfile.Value, kind NoteKind) {
	for i, item := range items(v) {
		n := Note{Kind: kind, ID: fmt.Sprintf("%s_%d", kind, i+1)}
		if item.IsScalar() {
			n.Text = words(item)
		} else {
			item.Keys(
				yamlfile.Key{Name: "id", Read: wordsTo(&n.ID)},
				yamlfile.Key{Name: "clause", Read: wordsTo(&n.Clause)},
				yamlfile.Key{Name: "when", Read: r.condition(&n.When)},
				yamlfile.Key{Name: "for", Read: func(v yamlfile.Value) { n.For = knownIDs(v, r.ids) }},
				yamlfile.Key{Name: "text", Needed: "give what it says", Read: wordsTo(&n.Text)},
			)
		}
		r.book.Notes = append(r.book.Notes, n)
	}
}
