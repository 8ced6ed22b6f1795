package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"

	"github.com/spf13/cobra"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/safefile"
	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/render"
)

var drawingExtensions = plain([]render.Format{render.SVG, render.PNG, render.PDF})

func (a *app) drawCommand() *cobra.Command {
	view, file := render.Waterlines, ""
	var at *float64
	long := "Draw one view as SVG, PNG or PDF, by the extension of the file. With --add or\n--condition she is drawn as she lies under that load, and is not rated.\n"
	for _, v := range render.Views() {
		long += fmt.Sprintf("\n  %-13s %s", v, v.Summary())
	}
	c := boatCommand(&cobra.Command{
		Use:   "draw BOAT --view VIEW -o FILE",
		Short: "Draw the boat or one of her curves",
		Long:  long,
		Example: `  plimsoll draw skiff.yaml --view waterlines -o skiff.svg
  plimsoll draw skiff.stl --view lines -o lines.pdf
  plimsoll draw skiff.yaml --view section --at 1.2 -o frame.png`,
		RunE: func(c *cobra.Command, args []string) error { return a.draw(c.Context(), args[0], view, at, file) },
	})
	define(c.Flags(), &view, "view", "the `VIEW` to draw (default waterlines)", render.ParseView)
	offer(c, "view", render.Views()...)
	define(c.Flags(), &at, "at", "the `X` at which to cut --view section (default mid-length)", func(text string) (*float64, error) {
		x, err := number(quantity.Length, anySize)(text)
		return &x, err
	})
	defineFile(c, &file, "output", "the `FILE` to write: .svg, .png or .pdf", drawingExtensions...)
	a.flags.addRating(c)
	return takesCondition(c)
}

func (a *app) draw(ctx context.Context, path string, view render.View, at *float64, file string) error {
	if at != nil && view != render.Section {
		return errors.New("--at says where to cut a section: add --view section")
	}
	if file == "" {
		return errors.New("draw needs a file to write, such as -o " + string(view) + ".svg")
	}
	if err := a.oneBook(); err != nil {
		return err
	}
	if view == render.Lines {
		const why = "a lines plan is of the hull alone"
		if err := a.refuse(why, "condition"); err != nil {
			return err
		}
		a.warnOfUnused(why, "mass", "add")
	}
	boat, asked, err := a.build(ctx, path, file)
	if err != nil {
		return err
	}
	subject, err := asked.Subject(ctx, boat, view)
	if err != nil {
		return inFile(path, err)
	}
	if subject.Rating != nil {
		a.warn(a.warningsOf(subject.Rating)...)
	} else if subject.Compliance != nil {
		a.warnOfBooks(subject.Compliance)
	} else if book := asked.Book(); book != nil && !book.IsGuideline() {
		return a.refuse("this drawing shows no rating and no criteria, and any SWL in it is the guideline's", "rules")
	}
	subject.SectionX, subject.Imperial = at, a.imperial
	beforeDrawing(boat)
	a.working("drawing")
	if err := writeDrawing(ctx, file, subject, view); err != nil {
		return err
	}
	return a.showWritten(ctx, boat, wrote(file))
}

func writeDrawing(ctx context.Context, file string, subject render.Subject, view render.View) error {
	format, err := render.FormatOf(file)
	if err != nil {
		return err
	}
	return safefile.Replace(ctx, file, func(w io.Writer) error { return render.Draw(ctx, w, subject, view, format) })
}

const (
	// largeMesh is the number of triangles from which a mesh outweighs all else in memory.
	largeMesh = 100_000
	// drawingGrowth is the percentage by which the heap may grow between
	// collections while such a mesh is drawn, in place of Go's 100. Drawing makes
	// much garbage; reading and rating make little, and would only be slowed.
	drawingGrowth = 35
)

// beforeDrawing keeps the peak of memory near what a large mesh really needs,
// unless the user has set GOGC.
func beforeDrawing(boat *models.Boat) {
	if len(boat.Envelope.Source.Faces) >= largeMesh && os.Getenv("GOGC") == "" {
		debug.SetGCPercent(drawingGrowth)
	}
}
