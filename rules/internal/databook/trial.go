package databook

import (
	"cmp"
	"context"
	"maps"
	"strings"

	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules/internal/vocabulary"
)

// Trial is one condition of a boat, to be judged by any number of books, which
// share what is solved. It is not safe for concurrent use.
type Trial struct {
	Boat      *models.Boat
	Condition models.Condition
	// MostPersons and Rating are as in a [vocabulary.Subject].
	MostPersons int
	Rating      func() (persons int, missing []string, err error)

	subjects map[setting]vocabulary.Subject
}

// setting is one way in which a book loads the condition.
type setting struct {
	Loading
	side     models.Side // 0 unless the loading is to one side
	personKg float64
}

// PersonKgOn returns the mass of one person on a boat: the book's, unless her
// file or her condition states more.
func (b *Book) PersonKgOn(boat *models.Boat, c models.Condition) float64 {
	return cmp.Or(max(b.PersonKg, cmp.Or(c.PersonKg, boat.Description.PersonMass)), boat.PersonMass)
}

// Subject returns the condition as a book loads it, for a test to one side.
func (t *Trial) Subject(b *Book, l Loading, side models.Side) vocabulary.Subject {
	c := t.Condition
	c.PersonKg = b.PersonKgOn(t.Boat, c)
	key := setting{Loading: l.forCondition(t.Boat, c)}
	if key.Sideways() {
		key.side = side
	}
	if c.Persons > 0 {
		key.personKg = c.PersonKg
	}
	subject, known := t.subjects[key]
	if !known {
		loaded, err := key.apply(t.Boat, c, side)
		subject = vocabulary.Subject{Study: t.Boat.Study(loaded), Unplaced: err, Persons: c.Persons, MostPersons: max(t.MostPersons, c.Persons), Rating: t.Rating}
		if t.subjects == nil {
			t.subjects = map[setting]vocabulary.Subject{}
		}
		t.subjects[key] = subject
	}
	subject.PersonKg = c.PersonKg
	return subject
}

// judge is a trial under one book.
type judge struct {
	*Trial
	ctx        context.Context
	book       *Book
	parameters map[string]*float64
	scopes     map[setting]*vocabulary.Scope
}

func (t *Trial) newJudge(ctx context.Context, b *Book) *judge {
	j := &judge{Trial: t, ctx: ctx, book: b, parameters: maps.Clone(b.Parameters), scopes: map[setting]*vocabulary.Scope{}}
	Supply(j.parameters, t.Boat)
	return j
}

// Supply gives those of some parameters that a boat file has the values that it gives them.
func Supply(parameters map[string]*float64, b *models.Boat) {
	for _, p := range b.Parameters {
		if _, used := parameters[strings.ToLower(p.Name)]; used {
			parameters[strings.ToLower(p.Name)] = &p.Value
		}
	}
}

var sides = []models.Side{models.Starboard, models.Port}

func (j *judge) scope(l Loading, side models.Side) *vocabulary.Scope {
	key := setting{Loading: l.forCondition(j.Boat, j.Condition), side: side}
	if j.scopes[key] == nil {
		s := vocabulary.NewScope(j.ctx, j.Subject(j.book, l, side), side)
		s.Parameters, s.Let, j.scopes[key] = j.parameters, j.book.Let, s
	}
	return j.scopes[key]
}
