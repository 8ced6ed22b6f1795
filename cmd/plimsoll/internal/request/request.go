// Package request says what a choice of rule books and of a condition means for a
// rating, a check and a drawing, so that the commands and the workbench answer alike.
package request

import (
	"cmp"
	"context"
	"errors"

	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/render"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// Request is what the user has chosen. Its zero value is the guideline, and the boat as listed.
type Request struct {
	Books     []*rules.Book
	Condition string
}

// New loads the books, each given by its id or its file. They may use the boat's parameters.
func New(d *models.Description, condition string, books ...string) (Request, error) {
	r := Request{Condition: condition}
	for _, name := range books {
		book, err := rules.LoadBook(name, Parameters(d)...)
		if err != nil {
			return r, err
		}
		r.Books = append(r.Books, book)
	}
	return r, nil
}

// Parameters returns the names that a boat file adds to the vocabulary of expressions.
func Parameters(d *models.Description) []string {
	return doc.Each(d.Parameters, func(p models.Parameter) string { return p.Name })
}

// Files returns the keys, among some and within them, that name a file which building her would read.
func Files(entries []models.Entry) (files []models.Entry) {
	for _, e := range entries {
		if files = append(files, Files(e.Entries)...); e.Type == "file" && e.Value != "" {
			files = append(files, e)
		}
	}
	return files
}

// Book returns the first, or nil if there is none.
func (r Request) Book() *rules.Book { return cmp.Or(r.Books...) }

// Equipped returns the boat that is to be rated: with the masses and fills of the condition, if one is named.
func (r Request) Equipped(b *models.Boat) (*models.Boat, error) {
	if r.Condition == "" {
		return b, nil
	}
	return b.ForRating(r.Condition)
}

// Rate rates her by the first book. persons is a number that is claimed, or 0.
func (r Request) Rate(ctx context.Context, b *models.Boat, persons int) (*rules.Rating, error) {
	b, err := r.Equipped(b)
	if err != nil {
		return nil, err
	}
	return rules.Rate(ctx, b, rules.Options{Persons: persons, Book: r.Book()})
}

// Check applies the books to the condition or, if none is named, to all of hers.
func (r Request) Check(ctx context.Context, b *models.Boat, limitKG bool) (*rules.Compliance, error) {
	options := rules.CheckOptions{Books: r.Books, LimitKG: limitKG}
	if r.Condition != "" {
		condition, err := b.ConditionNamed(r.Condition)
		if err != nil {
			return nil, err
		}
		options.Conditions = []models.Condition{condition}
	}
	return rules.CheckConditions(ctx, b, options)
}

// Subject solves what a view is to show of her.
func (r Request) Subject(ctx context.Context, b *models.Boat, view render.View) (render.Subject, error) {
	subject := render.Subject{Boat: b}
	condition, err := b.ConditionNamed(r.Condition)
	switch book := cmp.Or(r.Book(), view.Book()); {
	case err != nil:
	case view == render.GZ && book != nil && book.Text != "":
		subject.Compliance, err = rules.CheckConditions(ctx, b, rules.CheckOptions{Books: r.Books, Conditions: []models.Condition{condition}})
	case r.Condition != "":
		subject.Condition = &condition
	case view.ShowsRating(b):
		subject.Rating, err = rules.Rate(ctx, b, rules.Options{Book: book})
		// Without a rating by the guideline, a view shows what it can or says what she lacks.
		if err != nil && (book == nil || book.IsGuideline()) && !errors.Is(err, hydro.ErrNotConverged) {
			subject.Rating, err = nil, ctx.Err()
		}
	}
	return subject, err
}
