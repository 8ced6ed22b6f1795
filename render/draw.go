package render

import (
	"context"
	"fmt"
	"io"
	"path/filepath"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/sheet"
)

// Format is a kind of file.
type Format string

// The formats.
const (
	SVG Format = "svg" // one svg element with no ids or links, fit to be put in an HTML page
	PNG Format = "png" // at 200 dots an inch
	PDF Format = "pdf" // one page, with the font embedded
)

var writers = map[Format]func(*sheet.Sheet, io.Writer) error{
	SVG: (*sheet.Sheet).WriteSVG,
	PNG: (*sheet.Sheet).WritePNG,
	PDF: (*sheet.Sheet).WritePDF,
}

// FormatOf returns the format that a file's extension names, in any letter case.
func FormatOf(path string) (Format, error) {
	f := Format(strings.ToLower(strings.TrimPrefix(filepath.Ext(path), ".")))
	if writers[f] == nil {
		return "", fmt.Errorf("%s: a drawing's name must end in .svg, .png or .pdf", path)
	}
	return f, nil
}

// MissingError says that a view cannot be drawn from what is known of the boat.
type MissingError struct {
	View  View
	Why   string // what is lacking, with the boat-file keys that give it
	cause error
}

func missing(v View, cause error) error { return &MissingError{v, cause.Error(), cause} }

// Unwrap returns the cause.
func (e *MissingError) Unwrap() error { return e.cause }

// Error names the view and what it lacks.
func (e *MissingError) Error() string {
	return fmt.Sprintf("the %s view cannot be drawn: %s", e.View, e.Why)
}

// Draw writes one view of the subject. A view that lacks its data returns a
// [*MissingError]. Nothing is written until the drawing is complete.
func Draw(ctx context.Context, w io.Writer, s Subject, v View, f Format) error {
	write := writers[f]
	if write == nil {
		return fmt.Errorf("%q is not a format: use svg, png or pdf", f)
	}
	drawing, err := compose(ctx, s, v)
	if err != nil {
		return err
	}
	return write(drawing, w)
}

// compose lays out a view on a sheet.
func compose(ctx context.Context, given Subject, v View) (*sheet.Sheet, error) {
	view := given.entry(v)
	if view.solve == nil {
		return nil, unknownView(string(v))
	}
	s, err := given.solvedFor(ctx, view)
	if err != nil {
		return nil, err
	}
	return view.draw(ctx, s)
}

// draw makes the sheet of a subject that has been solved as far as the view needs.
func (v view) draw(ctx context.Context, s subject) (*sheet.Sheet, error) {
	p := &page{subject: s}
	layOut, err := v.solve(ctx, p)
	if err != nil {
		return nil, err
	}
	// How long the legend and notes are is known only at the end, so a sheet that
	// overruns A4 is laid out again with smaller pictures.
	const mostLayouts, leastCut = 4, 25
	for range mostLayouts {
		p.start(v.title)
		layOut()
		if p.finish(); p.bare || p.Height <= sheet.A4Height {
			break
		}
		p.excess += max(p.Height-sheet.A4Height, leastCut)
	}
	return p.Sheet, ctx.Err()
}
