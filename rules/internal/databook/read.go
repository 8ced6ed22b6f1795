package databook

import (
	"fmt"
	"regexp"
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
	// What is decoded is compared where tabs leave a doubt, and compiled code never compares equal.
	var books []*Book
	var texts []string
	text, _, err := yamlfile.Read(format, file, data, nil, func(v yamlfile.Value) string {
		r := newReader(parameters)
		r.read(v)
		books, texts = append(books, r.book), append(texts, r.text.String())
		return r.text.String()
	})
	if err != nil {
		return nil, err
	}
	return books[slices.Index(texts, text)], nil
}

// reader holds what has been read of a book so far.
type reader struct {
	book     *Book
	names    names
	loadings map[string][]Loading
	ids      []string
	text     strings.Builder // each value's path and text
	formulas int             // characters of its expressions
}

func newReader(parameters []string) *reader {
	r := &reader{book: &Book{Parameters: map[string]*float64{}, Let: map[string]*expression.Expr{}}, loadings: map[string][]Loading{}}
	r.names.inherit(parameters, r.book)
	return r
}

func (r *reader) read(v yamlfile.Value) {
	b := r.book
	if _, isBoat := v.Peek("hull"); isBoat {
		v.Fail("this is a boat file, not a rule book: a book starts with book: 1")
		return
	}
	keys := []yamlfile.Key{
		{Name: "book", Needed: "start a rule book with book: 1", Read: readVersion},
		{Name: "name", Read: r.words(&b.Name)},
		{Name: "purpose", Read: r.words(&b.Purpose)},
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
	fmt.Fprintln(&r.text, b.PersonKg)
}

func readVersion(v yamlfile.Value) {
	if version, ok := v.Whole(); ok && version != 1 {
		v.Fail(fmt.Sprintf("this version of Plimsoll reads books of form 1, not %d: write book: 1, or use a later version", version))
	}
}

// words returns the reader of a text.
func (r *reader) words(to *string) func(yamlfile.Value) {
	return func(v yamlfile.Value) {
		text, _ := v.Text("some words")
		*to = strings.Join(strings.Fields(text), " ")
		fmt.Fprintln(&r.text, v.Path, *to)
	}
}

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

var plainID = regexp.MustCompile(`^[\pL\pN_.()-]{1,64}$`)

func (r *reader) readCriteria(v yamlfile.Value) (list []*Criterion) {
	for _, item := range items(v) {
		list = append(list, r.readCriterion(item))
	}
	if len(r.ids) > mostItems {
		v.Fail(fmt.Sprintf("the book has over %d criteria: part it in two", mostItems))
	}
	return list
}

func (r *reader) readCriterion(v yamlfile.Value) *Criterion {
	c := &Criterion{Loadings: []Loading{{}}}
	v.AsOne(func() {
		v.Keys(
			yamlfile.Key{Name: "id", Needed: "give the criterion a short name, such as id: gm", Read: func(v yamlfile.Value) { c.ID = r.newID(v) }},
			yamlfile.Key{Name: "clause", Read: r.words(&c.Clause)},
			yamlfile.Key{Name: "title", Read: r.words(&c.Title)},
			yamlfile.Key{Name: "unit", Read: r.words(&c.Unit)},
			yamlfile.Key{Name: "loading", Read: func(v yamlfile.Value) { c.Loadings = r.loadingNamed(v) }},
			yamlfile.Key{Name: "when", Read: r.condition(&c.When)},
			yamlfile.Key{Name: "value", Needed: "give what is measured, such as value: gm", Read: func(v yamlfile.Value) {
				if c.Value = r.expression(v, expression.Number, ""); c.Unit == "" {
					c.Unit = r.names.unitOf(c.Value)
				}
			}},
			yamlfile.Key{Name: "at_least", Read: func(v yamlfile.Value) { c.AtLeast = r.expression(v, expression.Number, c.Unit) }},
			yamlfile.Key{Name: "at_most", Read: func(v yamlfile.Value) { c.AtMost = r.expression(v, expression.Number, c.Unit) }},
		)
	})
	if !v.States(yamlfile.Join(v.Path, "at_least")) && !v.States(yamlfile.Join(v.Path, "at_most")) {
		v.Reject(v.Path, "the criterion has no limit: give at_least or at_most")
	}
	if c.Title == "" {
		c.Title = c.ID
	}
	return c
}

func (r *reader) newID(v yamlfile.Value) (id string) {
	switch r.words(&id)(v); {
	case v.Failed(v.Path):
	case !plainID.MatchString(id):
		v.Fail(v.Shown() + " cannot be an id: write one short word of letters, digits and _, and put the rest in title")
	case slices.Contains(r.ids, id):
		v.Fail(fmt.Sprintf("another criterion has the id %q too: give each its own", id))
	}
	r.ids = append(r.ids, id)
	return id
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
				yamlfile.Key{Name: "name", Needed: "give the alternative a name, such as its clause", Read: r.words(&a.Name)},
				yamlfile.Key{Name: "when", Read: r.condition(&a.When)},
				yamlfile.Key{Name: "in_place_of", Needed: "list the ids of the criteria that it replaces", Read: func(v yamlfile.Value) { a.InPlaceOf = knownIDs(v, required) }},
				yamlfile.Key{Name: "criteria", Read: func(v yamlfile.Value) { a.Criteria = r.readCriteria(v) }},
			)
		})
		if a.When == nil && len(a.Criteria) == 0 {
			item.Reject(item.Path, "this alternative asks for nothing, so every boat would meet it: give criteria, or when")
		}
		fmt.Fprintln(&r.text, a.InPlaceOf)
		r.book.Alternatives = append(r.book.Alternatives, a)
	}
}

func (r *reader) readNotes(v yamlfile.Value, kind NoteKind) {
	for i, item := range items(v) {
		n := Note{Kind: kind, ID: fmt.Sprintf("%s_%d", kind, i+1)}
		if item.IsScalar() {
			r.words(&n.Text)(item)
		} else {
			item.Keys(
				yamlfile.Key{Name: "id", Read: r.words(&n.ID)},
				yamlfile.Key{Name: "clause", Read: r.words(&n.Clause)},
				yamlfile.Key{Name: "when", Read: r.condition(&n.When)},
				yamlfile.Key{Name: "for", Read: func(v yamlfile.Value) { n.For = knownIDs(v, r.ids) }},
				yamlfile.Key{Name: "text", Needed: "give what it says", Read: r.words(&n.Text)},
			)
		}
		r.book.Notes = append(r.book.Notes, n)
	}
}
