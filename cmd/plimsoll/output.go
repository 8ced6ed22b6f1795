package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"io/fs"

	"github.com/spf13/cobra"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/models"
)

// format is one of the ways to print a result.
type format string

const (
	asText format = "text"
	asJSON format = "json"
	asCSV  format = "csv"
	// asExcel is only ever typed: it is asCSV, to an output that is set for Excel.
	asExcel format = "excel"
)

func (a *app) addFormat(root *cobra.Command) {
	define(root.PersistentFlags(), &a.format, "format", "the `FORMAT` of results: text, json, csv, or excel (CSV as Excel reads it)", func(text string) (format, error) {
		f, err := oneOf(asText, asJSON, asCSV, asExcel)(text)
		if a.stdout.excel = nil; f == asExcel {
			a.stdout.excel, f = doc.ForExcel(a.stdout.w), asCSV
		}
		return f, err
	})
	offer(root, "format", asText, asJSON, asCSV, asExcel)
	root.PersistentFlags().BoolVar(&a.imperial, "imperial", false, "show feet and pounds in text, reports and drawings; numbers typed without a unit are still metric")
}

// write prints a result.
func (a *app) write(ctx context.Context, d *doc.Document) error {
	d.Imperial = a.imperial
	return a.writer().Write(ctx, a.stdout, d)
}

func (a *app) writer() doc.Lister {
	return map[format]doc.Lister{asText: doc.Terminal{Width: a.stdout.width}, asJSON: doc.JSON{Spread: a.stdout.onScreen}, asCSV: doc.CSV{}}[a.format]
}

// show prints a result that has no stream.
func (a *app) show(ctx context.Context, order doc.Order, blocks ...doc.Block) error {
	return a.write(ctx, &doc.Document{Order: order, Blocks: blocks})
}

// showWritten prints the result of a command that only writes files.
func (a *app) showWritten(ctx context.Context, b *models.Boat, blocks ...doc.Block) error {
	return a.show(ctx, order("written", "written"), append([]doc.Block{a.introduce(b)}, blocks...)...)
}

func wrote(files ...string) doc.Block {
	return doc.Say("Wrote %s.", doc.ListOf(files, doc.Text).Key("written"))
}

func (a *app) print(text []byte) error {
	_, err := a.stdout.Write(text)
	return err
}

// output is standard output. It keeps its first error, since help is written by code that drops it.
type output struct {
	w        io.Writer
	excel    io.Writer // w, if results are CSV for Excel
	width    int
	onScreen bool // it is a terminal, which it shares with the status
	status   *status
	err      error
}

func (o *output) Write(p []byte) (n int, err error) {
	write := func() { n, err = cmp.Or(o.excel, o.w).Write(p) }
	switch {
	case o.err != nil || len(p) == 0:
	case o.onScreen:
		o.status.Aside(write)
	default:
		write()
	}
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	}
	if err != nil {
		o.err = fmt.Errorf("cannot write the results to standard output: %w", err)
	}
	return n, o.err
}
