package main

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/spf13/cobra"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/results"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/render"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// checkOptions are the flags of check alone.
type checkOptions struct {
	limitKG, working bool
	chart            string
}

func (a *app) checkCommand() *cobra.Command {
	var f checkOptions
	c := takesCondition(boatCommand(&cobra.Command{
		Use:   "check BOAT --rules BOOK[,BOOK]",
		Short: "Check each loading condition against rule books",
		Long: `Apply every criterion of each book to each of her conditions, to port and to
starboard, and give the worse. A BOOK is one of those that "plimsoll books"
lists, or a file of your own.

The exit code is 1 unless all is shown to pass. What is not assessed, for want
of a key or through a doubt about the mesh, has not passed.`,
		Example: `  plimsoll check cruiser.yaml --rules us-46cfr170,us-46cfr178
  plimsoll check cruiser.yaml --rules uk-mgn280 --condition arrival --limit-kg`,
		RunE: func(c *cobra.Command, args []string) error { return a.check(c.Context(), args[0], f) },
	}))
	a.flags.addRules(c, "the rule `BOOKS` to apply: ids or files, with commas between")
	c.Flags().BoolVar(&f.working, "working", false, "show each criterion's formula and the figures in it")
	c.Flags().BoolVar(&f.limitKG, "limit-kg", false, "find the highest KG at which every criterion passes")
	defineFile(c, &f.chart, "chart", "draw limiting KG against displacement to this `FILE`: .svg, .png or .pdf", drawingExtensions...)
	return c
}

func (a *app) check(ctx context.Context, path string, f checkOptions) error {
	if len(a.flags.rules) == 0 {
		return errors.New("check needs a book, such as --rules uk-mgn280: the built-in ones are " + words.And(rules.BookIDs()) +
			`, and "plimsoll books" says what each is for`)
	}
	boat, asked, err := a.build(ctx, path, f.chart)
	if err != nil {
		return err
	}
	a.working("checking")
	checked, err := asked.Check(ctx, boat, f.limitKG || f.chart != "")
	if err != nil {
		return err
	}
	a.warnOfBooks(checked)
	blocks := slices.Concat([]doc.Block{results.CheckHeadline(checked), a.introduce(checked.Boat, waterFigure(checked.Boat))}, results.Checks(checked, f.working))
	if f.chart != "" {
		a.working("drawing")
		if err := writeDrawing(ctx, f.chart, render.Subject{Compliance: checked, Imperial: a.imperial}, render.LimitKG); err != nil {
			return err
		}
		blocks = append(blocks, wrote(f.chart))
	}
	document := &doc.Document{Order: order("passes results written", "passes"), Blocks: blocks}
	if a.format == asCSV {
		document.Stream = streamOf(results.CheckRows(checked))
	}
	return cmp.Or(a.write(ctx, document), verdict(checked.Passes))
}

func (a *app) warnOfBooks(checked *rules.Compliance) {
	for _, v := range checked.Verdicts {
		for _, text := range slices.Concat(v.OutsideScope, v.Warnings) {
			a.warn(v.Book.ID + ": " + text)
		}
	}
}
