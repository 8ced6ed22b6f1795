package rules

import (
	"cmp"
	"context"
	"fmt"
	"sync"

	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules/internal/databook"
	"github.com/plimsoll-hull/plimsoll/rules/internal/vocabulary"
)

// trial is one condition of a boat under one book that is written as data. It
// serves one task, and is not safe for concurrent use.
type trial struct {
	*dataBoat
	ctx         context.Context
	book        *databook.Book
	parameters  map[string]*float64
	condition   models.Condition // with the book's mass of a person
	mostPersons int              // in the fullest of her conditions
	rated       bool             // her rating was asked for, which takes no account of another KG
	scopes      map[setting]*vocabulary.Scope
	// loaded holds all that is solved. Trials of one condition may share it.
	loaded map[setting]vocabulary.Subject
}

// setting is one way in which a book loads the condition.
type setting struct {
	databook.Loading
	side     models.Side
	personKg float64
}

var bothSides = []models.Side{models.Starboard, models.Port}

func (d *dataBoat) trial(ctx context.Context, book *databook.Book, c models.Condition) *trial {
	c.PersonKg = personKg(book.PersonKg, d.boat, c)
	parameters, _ := parametersFor(book, d.boat)
	return &trial{
		dataBoat: d, ctx: ctx, book: book, parameters: parameters, condition: c, mostPersons: mostPersonsOf(d.boat, c),
		scopes: map[setting]*vocabulary.Scope{}, loaded: map[setting]vocabulary.Subject{},
	}
}

// personKg returns the mass of one person: the book's, unless her file or her condition states more.
func personKg(byBook float64, b *models.Boat, c models.Condition) float64 {
	return cmp.Or(max(byBook, cmp.Or(c.PersonKg, b.Description.PersonMass)), b.PersonMass)
}

// mostPersonsOf returns the most that are aboard in a condition, or in any of her own.
func mostPersonsOf(b *models.Boat, c models.Condition) int {
	most := c.Persons
	for _, own := range b.Conditions {
		most = max(most, own.Persons)
	}
	return most
}

// asGiven is the scope of the condition itself.
func (t *trial) asGiven() *vocabulary.Scope { return t.scope(databook.Loading{}, models.Starboard) }

// scope is that of the condition as the book loads it, for a test to one side.
func (t *trial) scope(l databook.Loading, side models.Side) *vocabulary.Scope {
	key := setting{Loading: l.For(t.boat, t.condition), side: side}
	if t.scopes[key] == nil {
		s := vocabulary.NewScope(t.ctx, t.subject(key), side)
		s.PersonKg, s.Parameters, s.Let = t.condition.PersonKg, t.parameters, t.book.Let
		t.scopes[key] = s
	}
	return t.scopes[key]
}

// subject loads her once for all the sides and books that load her alike.
func (t *trial) subject(key setting) vocabulary.Subject {
	c := t.condition
	if !key.Sideways() {
		key.side = models.Starboard
	}
	if c.Persons > 0 {
		key.personKg = c.PersonKg
	}
	if _, known := t.loaded[key]; !known {
		loaded, err := key.Apply(t.boat, c, key.side)
		t.loaded[key] = vocabulary.Subject{
			Study: t.boat.Study(loaded), Unplaced: err, Persons: c.Persons, MostPersons: t.mostPersons, Rating: ratingTerm(c.Persons, t.rating),
		}
	}
	return t.loaded[key]
}

// rating is by the guideline, with the condition's masses. It is found when it is first needed.
func (t *trial) rating() (*Rating, error) {
	t.rated = true
	c := t.condition
	c.Added, c.Rise = nil, 0
	rate, _ := t.ratings.LoadOrStore(fmt.Sprint(c.Name, c.Masses, c.Without, c.Fills, c.Flooded), sync.OnceValues(func() (*Rating, error) { return unece.rateIn(t.ctx, t.boat, c) }))
	return rate.(func() (*Rating, error))()
}

// ratingTerm gives a rating as the vocabulary takes it. Where she cannot carry the
// persons aboard as she is loaded, it is the number that she can.
func ratingTerm(aboard int, rate func() (*Rating, error)) func() (int, []string, error) {
	return func() (persons int, missing []string, _ error) {
		r, err := rate()
		if err != nil {
			return 0, nil, err
		}
		if aboard > r.AsLoaded {
			return r.AsLoaded, keysOf(r.Missing), nil
		}
		return r.Persons, keysOf(r.Missing), nil
	}
}
