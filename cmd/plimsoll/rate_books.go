package main

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/results"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/parallel"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// bookRating is what one of several books says of a boat.
type bookRating struct {
	book *rules.Book
	*rules.Rating
	err error // why there is no rating, as where she is outside the book's scope
}

// rateByMany rates one boat by several books. One that refuses her stops no other.
func (a *app) rateByMany(ctx context.Context, paths []string, docs documents) error {
	if len(paths) > 1 || len(a.flags.twins) > 1 || len(docs.files()) > 0 {
		return errors.New("--rules: several books are compared on one boat, with no diagram or report; name one book, or run rate for each")
	}
	boat, asked, err := a.build(ctx, paths[0])
	if err == nil {
		boat, err = asked.Equipped(boat)
	}
	if err != nil {
		return err
	}
	a.working("rating")
	books, all := asked.Books, make([]bookRating, len(asked.Books))
	if err := parallel.Each(ctx, len(books), func(i int) error {
		r, err := rules.Rate(ctx, boat, rules.Options{Persons: a.flags.persons, Book: books[i]})
		all[i] = bookRating{books[i], r, err}
		return ctx.Err()
	}); err != nil {
		return err
	}
	worst := a.tellOf(all)
	document := &doc.Document{Order: order("ratings", ""), Blocks: slices.Concat([]doc.Block{a.introduce(boat, equipment(boat))}, a.sideBySide(all))}
	if a.format == asCSV {
		return cmp.Or[error](a.printRatingRows(ctx, document, all), worst)
	}
	return cmp.Or[error](a.write(ctx, document), worst)
}

// printRatingRows gives each book a row of CSV. One of its columns follows the boat's,
// so that those of format 1 keep their places.
func (a *app) printRatingRows(ctx context.Context, boat *doc.Document, all []bookRating) error {
	columns := slices.Concat(strings.Fields("book persons person_mass_kg provisional governed_by fails missing claim_holds error"),
		boat.Columns(), []string{"as_loaded_persons"})
	rows := bytes.NewBufferString(strings.Join(columns, ",") + "\n")
	for _, r := range all {
		row := &doc.Document{Blocks: append([]doc.Block{doc.Section{Figures: a.ratingRow(r)}}, boat.Blocks...)}
		if err := (doc.CSV{Under: columns}).Write(ctx, rows, row); err != nil {
			return err
		}
	}
	return a.print(rows.Bytes())
}

// tellOf says each book's warnings or refusal, and returns the worst end of them.
func (a *app) tellOf(all []bookRating) (worst exitCode) {
	for _, r := range all {
		if r.err == nil {
			for _, d := range r.Diagnostics {
				hers := slices.ContainsFunc(r.Boat.Diagnostics, func(own models.Diagnostic) bool { return own.Text == d.Text })
				a.warn(doc.When(!hers, r.book.ID+": ") + a.reword(d))
			}
			r.err = verdict(a.passes(r.Rating))
		}
		code, message := a.outcome(r.err)
		if worst = max(worst, code); message != "" {
			a.status.Say("error: ", r.book.ID+": "+message)
		}
	}
	return worst
}

func (a *app) ratingRow(r bookRating) doc.Row {
	rated, refusal := r.err == nil, ""
	if !rated {
		r.Rating, refusal = &rules.Rating{Book: *r.book}, a.message(r.err)
	}
	return doc.Row{
		doc.Text(r.book.ID).Key("book"),
		doc.Number(r.Persons).If(rated).Key("persons"),
		doc.Mass(r.Book.PersonKg).Key("person_mass_kg"),
		doc.Bool(r.Provisional).If(rated).Key("provisional"),
		doc.ListOf(r.GovernedBy, doc.Text).Key("governed_by"),
		doc.ListOf(r.Fails, doc.Text).Key("fails"),
		doc.ListOf(r.Missing, func(m rules.Missing) doc.Figure { return doc.Text(m.Key) }).Key("missing"),
		doc.Bool(rated && a.passes(r.Rating)).If(a.flags.persons > 0).Key("claim_holds"),
		doc.Text(refusal).Key("error"),
		doc.Number(r.AsLoaded).If(rated).Key("as_loaded_persons"),
	}
}

// sideBySide gives each book a column.
func (a *app) sideBySide(all []bookRating) []doc.Block {
	table := doc.Table{Title: "Ratings, side by side", Note: doc.Text("Rate her by one book for its working, its readings and what it leaves out.")}
	add := func(label string, cell func(*rules.Rating) doc.Figure) {
		row := doc.Row{doc.Text(label).Label("Book").Leading(true)}
		for _, r := range all {
			figure := doc.Text(cmp.Or(doc.When(table.Rows == nil, "REFUSED"), "-"))
			if r.err == nil {
				figure = cell(r.Rating)
			}
			row = append(row, doc.Phrase("%s", figure).Label(r.book.ID).Right())
		}
		table.Rows = append(table.Rows, row)
	}
	add("Persons", func(r *rules.Rating) doc.Figure { return doc.Text(personsOf(r)) })
	if slices.ContainsFunc(all, func(r bookRating) bool { return r.err == nil && r.AsLoaded < r.Persons }) {
		add("As she is loaded", func(r *rules.Rating) doc.Figure {
			return doc.Text(cmp.Or(doc.When(r.AsLoaded < r.Persons, "only "+strconv.Itoa(r.AsLoaded)), personsOf(r)))
		})
	}
	add("Rating", func(r *rules.Rating) doc.Figure {
		return doc.Text(cmp.Or(doc.When(len(r.Fails) > 0, "FAILS"), doc.When(r.Provisional, "PROVISIONAL"), "final"))
	})
	add("Scope", func(r *rules.Rating) doc.Figure {
		outside := slices.ContainsFunc(r.Diagnostics, func(d models.Diagnostic) bool { return d.Code == "out_of_scope" })
		return doc.Text(cmp.Or(doc.When(outside, "BORROWED"), "within"))
	})
	add("A person", func(r *rules.Rating) doc.Figure { return doc.Mass(r.Book.PersonKg).Places(1) })
	if claim := a.flags.persons; claim > 0 {
		add("Carries "+strconv.Itoa(claim), func(r *rules.Rating) doc.Figure { return doc.Text(cmp.Or(doc.When(a.passes(r), "yes"), "NOT shown")) })
	}
	data := doc.Section{Figures: doc.Row{doc.ListOf(doc.Each(all, a.ratingRow), doc.Object).Key("ratings")}}
	return []doc.Block{data, table, governing(all)}
}

// governing says what sets each book's number, and what it lacks.
func governing(all []bookRating) doc.Table {
	t := doc.Table{Title: "Governed by"}
	for _, r := range all {
		if r.err != nil {
			continue
		}
		keys := doc.Each(r.Missing, func(m rules.Missing) string { return m.Key })
		t.Rows = append(t.Rows, doc.Row{doc.Text(r.book.ID).Label("Book"), doc.Text(results.Criteria(r.Rating, r.GovernedBy) +
			doc.When(len(r.Fails) > 0, "; she fails "+results.Criteria(r.Rating, r.Fails)) +
			doc.When(len(keys) > 0, "; missing: "+strings.Join(keys, ", "))).Label("Criteria")})
	}
	return t
}
