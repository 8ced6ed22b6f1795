package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/booklet"
	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/safefile"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
)

func (a *app) bookletCommand() *cobra.Command {
	var file string
	c := boatCommand(&cobra.Command{
		Use:   "booklet BOAT -o FILE [--rules BOOK[,BOOK]]",
		Short: "Write her stability booklet",
		Long: `Write all her loading conditions, with her hydrostatic, KN and tank tables, as
one document for a client. It has a signature block only if no condition is
unsafe, every book is shown to be met, and nothing about her is guessed.

The exit code is 1 if a condition is unsafe, or is not shown to meet a book.`,
		Example: `  plimsoll booklet cruiser.yaml -o cruiser.pdf
  plimsoll booklet cruiser.yaml --rules us-46cfr170 --imperial -o cruiser.html`,
		RunE: func(c *cobra.Command, args []string) error { return a.booklet(c.Context(), args[0], file) },
	})
	defineFile(c, &file, "output", "the `FILE` to write: .html or .pdf", "html", "htm", "pdf")
	a.flags.addRules(c, "the rule `BOOKS` to check each condition against: ids or files, with commas between")
	return c
}

func (a *app) booklet(ctx context.Context, path, file string) error {
	if file == "" {
		return errors.New("booklet needs a file to write, such as -o booklet.pdf")
	}
	a.flags.options.Digest = true
	boat, asked, err := a.build(ctx, path, file)
	if err != nil {
		return err
	}
	beforeDrawing(boat)
	made, err := booklet.Make(ctx, boat, booklet.Options{Books: asked.Books, Imperial: a.imperial, Version: version(), Changes: a.changes()})
	if err != nil {
		return inFile(path, err)
	}
	if err := safefile.Replace(ctx, file, func(w io.Writer) error { return made.Write(ctx, w, isPDF(file)) }); err != nil {
		return err
	}
	err = a.show(ctx, order("written signable notices", "written signable notices"), a.introduce(boat, doc.Bool(len(made.Notices) == 0).Key("signable")),
		doc.List{Key: "notices", Title: "It is NOT FOR SIGNING, and its first page says why", Items: made.Notices},
		doc.List{Title: "A boat file settles what is provisional with these keys", Items: made.Keys},
		wrote(file))
	return cmp.Or(err, verdict(!made.Fails))
}

// changes says what the flags have put in place of her files' values, or beside them.
func (a *app) changes() (lines []string) {
	for _, s := range slices.Concat(a.flags.settings, a.flags.assigned) {
		lines = append(lines, s.Key+": "+strings.Trim(s.Value, `"`))
	}
	if o := a.flags.options; o.Mass > 0 || len(o.Added) > 0 {
		lines = append(lines, fmt.Sprint(cmp.Or(doc.When(o.Mass > 0, "her mass and its centre"), "added masses"), ", as in each weight table"))
	}
	return lines
}
