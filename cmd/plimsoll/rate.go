package main

import (
	"cmp"
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"unicode"

	"github.com/spf13/cobra"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/safefile"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/render"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// documents are the files that a rating is to be written to, if any.
type documents struct{ diagram, report string }

func (docs documents) files() []string { return wanted(docs.diagram, docs.report) }

func (a *app) rateCommand() *cobra.Command {
	var docs documents
	c := boatCommand(&cobra.Command{
		Use:   "rate BOAT...",
		Short: "Say how many people she may carry, and why",
		Long: `Apply every clause of the guideline, and say which one governs. A mesh and a
mass give a provisional rating; the output names the keys that a boat file must
give to make it final.

Several boats, or a LIST of spacings for --twin, give a row each. The name of a
diagram or report must then hold {}, which stands for each boat's own name.
Several books for --rules give one table, side by side.

The exit code is 1 if she is rated 0, or if --persons is not shown to be safe.`,
		Example: `  plimsoll rate skiff.yaml --diagram skiff.svg --report skiff.html
  plimsoll rate skiff.stl --mass 300 --zone 3
  plimsoll rate skiff.yaml --persons 4
  plimsoll rate skiff.yaml --rules unece,us-33cfr183
  plimsoll rate catamaran.yaml --twin 0.9:1.2:0.1 --format csv`,
		Args: cobra.MatchAll(someBoat, noStrayWord),
		RunE: func(c *cobra.Command, args []string) error {
			if us := render.Label.Book().ID; strings.EqualFold(strings.Join(a.flags.rules, ","), us) {
				a.warnOfUnused(us+" has no zones, and is for fresh water", "zone", "water-density")
			}
			switch args = expand(args); {
			case len(a.flags.rules) > 1:
				return a.rateByMany(c.Context(), args, docs)
			case len(args) > 1 || len(a.flags.twins) > 1:
				return a.rateMany(c.Context(), args, docs)
			}
			return a.rateOne(c.Context(), args[0], docs)
		},
	})
	a.flags.addRating(c)
	define(c.Flags(), &a.flags.persons, "persons", "say whether `N` persons are shown to be safe", whole(bounds{1, 10000, "from 1 to 10000"}))
	defineFile(c, &docs.diagram, "diagram", "draw the waterlines to this `FILE`: .svg, .png or .pdf", drawingExtensions...)
	defineFile(c, &docs.report, "report", "write a report to this `FILE`: .html or .pdf", "html", "htm", "pdf")
	return takesCondition(c)
}

// noStrayWord refuses what was meant as part of a flag, as in --mass 700 lb.
// Taken for one more boat, it would leave the others rated on the wrong value.
func noStrayWord(_ *cobra.Command, args []string) error {
	for _, arg := range args {
		hasExtension := strings.ContainsFunc(filepath.Ext(arg), unicode.IsLetter)
		if _, err := os.Lstat(arg); err != nil && len(args) > 1 && !hasExtension && !strings.ContainsAny(arg, "*?") {
			return fmt.Errorf("%q is neither a file nor a flag: put quotes round a name or a value with spaces, "+
				"and write a switch as --sail or --sail=false", arg)
		}
	}
	return nil
}

func (a *app) rateOne(ctx context.Context, path string, docs documents) error {
	docs = docs.named(label(path, a.flags.twins, 0))
	d, err := a.describeOne(path, docs.files()...)
	if err != nil {
		return err
	}
	rated, err := a.rate(ctx, d, a.flags.options, docs)
	if err != nil {
		return err
	}
	a.warn(a.warningsOf(rated)...)
	return cmp.Or(a.write(ctx, a.ratingDocument(rated, docs.files())), verdict(a.passes(rated)))
}

// rate builds and rates a boat, and writes her documents. It changes nothing in
// a, so that many can run at once.
func (a *app) rate(ctx context.Context, d *models.Description, options models.Options, docs documents) (*rules.Rating, error) {
	options.Digest = docs.report != ""
	asked, err := a.request(d)
	if err != nil {
		return nil, err
	}
	boat, err := models.Build(ctx, d, options)
	if err != nil {
		return nil, err
	}
	if options.Progress != nil {
		a.working("rating")
	}
	rating, err := asked.Rate(ctx, boat, a.flags.persons)
	if err != nil {
		return nil, inFile(cmp.Or(d.Path, d.Hull.File), err)
	}
	return rating, docs.write(ctx, render.Subject{Boat: rating.Boat, Rating: rating, Imperial: a.imperial})
}

func (docs documents) write(ctx context.Context, subject render.Subject) error {
	if len(docs.files()) == 0 {
		return nil
	}
	beforeDrawing(subject.Boat)
	if docs.diagram != "" {
		if err := writeDrawing(ctx, docs.diagram, subject, render.Waterlines); err != nil {
			return err
		}
	}
	if docs.report == "" {
		return nil
	}
	options := render.ReportOptions{Version: version(), PDF: isPDF(docs.report)}
	return safefile.Replace(ctx, docs.report, func(w io.Writer) error { return render.Report(ctx, w, subject, options) })
}

func isPDF(file string) bool { return strings.EqualFold(filepath.Ext(file), ".pdf") }
