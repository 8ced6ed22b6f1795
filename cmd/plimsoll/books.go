package main

import (
	"context"
	"errors"
	"fmt"
	"os"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/request"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

func (a *app) booksCommand() *cobra.Command {
	var vocabulary bool
	c := &cobra.Command{
		Use:   "books [BOOK]",
		Short: "List the rule books, or print one to copy",
		Long: `List the built-in rule books, or print one as it is written, to read it or to
start a book of your own. Given your own file, it prints that if it is sound.`,
		Example: `  plimsoll books
  plimsoll books imo-2008 > my-book.yaml
  plimsoll books --vocabulary`,
		Args:      cobra.MaximumNArgs(1),
		ValidArgs: rules.BookIDs(),
		RunE: func(c *cobra.Command, args []string) error {
			switch err := a.refuse("a book is the same for every boat", a.flagsBut("vocabulary", "format", "imperial")...); {
			case err != nil:
				return err
			case vocabulary && len(args) > 0:
				return errors.New("--vocabulary is the same for every book: give it, or a book")
			case vocabulary:
				return a.listVocabulary(c.Context())
			case len(args) > 0:
				return a.printBook(c.Context(), args[0])
			}
			return a.listBooks(c.Context(), rules.BookIDs()...)
		},
	}
	c.Flags().BoolVar(&vocabulary, "vocabulary", false, "list the names that a book's expressions may use")
	return c
}

func (a *app) listBooks(ctx context.Context, names ...string) error {
	r, err := request.New(new(models.Description), "", names...)
	if err != nil {
		return err
	}
	return a.list(ctx, "Rule books, for --rules", doc.Each(r.Books, func(b *rules.Book) doc.Row {
		return doc.Row{
			doc.Text(b.ID).As("id", "Book"),
			doc.Phrase("%s. %s", doc.Text(b.Title).Key("title"), doc.Text(b.Purpose).Key("purpose")).Label("Title"),
			doc.Mass(b.PersonKg).Key("person_mass_kg"),
			doc.Text(b.Text).If(len(names) == 1).Key("text"),
		}
	}))
}

// printBook prints a book that is written as data, and describes one that is not.
func (a *app) printBook(ctx context.Context, name string) error {
	book, err := rules.LoadBook(name)
	switch {
	case err != nil:
		return err
	case book.Text == "":
		a.warn(book.ID + " is written in Go, so there is no text to copy")
	case a.format == asText:
		lines := doc.Each(strings.Split(strings.ReplaceAll(book.Text, "\r\n", "\n"), "\n"), doc.Clean)
		return a.print([]byte(strings.Join(lines, "\n")))
	}
	return a.listBooks(ctx, name)
}

func (a *app) listVocabulary(ctx context.Context) error {
	return a.list(ctx, "The names of a boat's figures, in metres, kilograms and degrees", doc.Each(rules.Vocabulary(), func(t rules.Term) doc.Row {
		return doc.Row{doc.Text(t.Usage).As("name", "Name"), doc.Text(t.Unit).As("unit", "Unit"), doc.Text(t.Help).As("help", "Meaning")}
	}))
}

// list prints rows of words, which are about no boat.
func (a *app) list(ctx context.Context, title string, rows []doc.Row) error {
	if a.format == asText {
		return a.show(ctx, doc.Order{}, doc.Table{Title: title, Rows: rows})
	}
	version := doc.Section{Figures: doc.Row{doc.Number(formatVersion).Key("format")}}
	return a.write(ctx, &doc.Document{Order: doc.Order{JSON: []string{"format"}}, Blocks: []doc.Block{version}, Stream: streamOf(rows)})
}

// streamOf returns rows, of which there is at least one, as CSV takes them.
func streamOf(rows []doc.Row) *doc.Stream {
	return &doc.Stream{Count: len(rows), Like: rows[0], Solve: func(_ context.Context, from, to int) ([]doc.Row, error) { return rows[from:to], nil }}
}

// addRules adds --rules, which takes a list and may be repeated.
func (f *boatFlags) addRules(c *cobra.Command, usage string) {
	const mostBooks = 20
	c.Flags().Func("rules", usage, func(text string) error {
		names := strings.Split(text, ",")
		if _, err := os.Stat(text); err == nil {
			names = []string{text} // a file may have a comma in its name
		}
		for _, name := range names {
			if name = strings.TrimSpace(name); name == "" {
				return fmt.Errorf("a book's name is missing: write them with no spaces, such as %s", strings.Join(rules.BookIDs()[:2], ","))
			} else if !slices.Contains(f.rules, name) {
				f.rules = append(f.rules, name)
			}
		}
		if len(f.rules) > mostBooks {
			return fmt.Errorf("that is %d books, and the most is %d", len(f.rules), mostBooks)
		}
		return nil
	})
	// This fails only for a flag that does not exist. Files are offered where no id matches.
	_ = c.RegisterFlagCompletionFunc("rules", cobra.FixedCompletions(rules.BookIDs(), cobra.ShellCompDirectiveDefault))
}

// oneBook refuses several, for a command that takes one.
func (a *app) oneBook() error {
	if len(a.flags.rules) > 1 {
		return fmt.Errorf("--rules: %s takes one book", a.command.Name())
	}
	return nil
}
