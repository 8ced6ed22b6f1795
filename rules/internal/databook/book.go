package databook

import "github.com/plimsoll-hull/plimsoll/internal/expression"

// Book is a rule book, with its expressions compiled. Nothing changes it once it is read.
type Book struct {
	Name, Purpose string
	PersonKg      float64 // 0 if it takes the boat's
	// Parameters are figures that a boat file's parameters replace. One that is nil has no default.
	Parameters   map[string]*float64
	Let          map[string]*expression.Expr
	Criteria     []*Criterion
	Alternatives []Alternative
	Notes        []Note
}

// Criterion bounds a figure.
type Criterion struct {
	ID, Clause, Title, Unit string
	// When, AtLeast and AtMost may be nil, but not both bounds.
	When, Value, AtLeast, AtMost *expression.Expr
	// Loadings are each tried, and the worst counts.
	Loadings []Loading
}

// Alternative is another way to satisfy some of a book's criteria.
type Alternative struct {
	Name      string
	When      *expression.Expr // nil if it is open to every boat
	InPlaceOf []string
	Criteria  []*Criterion
}

// Note is something that a result says beside its figures.
type Note struct {
	Kind             NoteKind
	ID, Clause, Text string
	When             *expression.Expr // nil if it is always said
	For              []string         // if given, it is said only where one of these criteria is assessed
}

// NoteKind is the key under which a note is listed in a book.
type NoteKind string

// The kinds of note.
const (
	OutsideScope NoteKind = "outside_scope"
	Warning      NoteKind = "warnings"
	Reading      NoteKind = "readings"
	SecondHand   NoteKind = "second_hand"
	LeftOut      NoteKind = "left_out"
)

// AllCriteria returns the book's own criteria, and then those of its alternatives.
func (b *Book) AllCriteria() (all []*Criterion) {
	all = append(all, b.Criteria...)
	for _, a := range b.Alternatives {
		all = append(all, a.Criteria...)
	}
	return all
}
