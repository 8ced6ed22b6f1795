package main

import (
	"cmp"
	"context"
	"fmt"
	"path/filepath"
	"strings"

	"github.com/plimsoll-hull/plimsoll/internal/parallel"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// manyRatings is rate on many boats, each at one spacing or many.
type manyRatings struct {
	*app
	batch
	boats    []listedBoat
	spacings int // rows for each boat
	docs     documents
	cache    models.Cache

	widths  []int    // of text
	columns []string // of CSV
}

type listedBoat struct {
	path        string
	description *models.Description
	err         error // why there is no description
}

// ratedRow holds no part of the boat, so that her memory is free once she is rated.
type ratedRow struct {
	text     []byte
	warnings []string
	err      error
}

func (a *app) rateMany(ctx context.Context, paths []string, docs documents) error {
	s := &manyRatings{app: a, spacings: max(1, len(a.flags.twins)), docs: docs}
	s.layOut(paths)
	rows, err := countRows(len(paths), s.spacings)
	if err != nil {
		return err
	}
	for _, path := range paths {
		d, err := a.describe(path)
		s.boats = append(s.boats, listedBoat{path, d, err})
	}
	if err := cmp.Or(s.checkDocuments(rows), ctx.Err()); err != nil {
		return err
	}
	if err := a.print(s.head()); err != nil {
		return err
	}
	a.status.Progress("rating", 0)
	err = parallel.InOrder(ctx, rows, s.row, func(i int, row ratedRow) error {
		defer a.status.Progress("rating", float64(i+1)/float64(rows))
		return s.emit(i, row)
	})
	return cmp.Or[error](err, s.worst)
}

// row rates one boat. What is wrong with her goes in her row, and stops no other.
func (s *manyRatings) row(ctx context.Context, i int) (ratedRow, error) {
	boat, twin := &s.boats[i/s.spacings], 0.0
	if len(s.flags.twins) > 0 {
		twin = s.flags.twins[i%s.spacings]
	}
	rated, err := s.rateAt(ctx, boat, twin, s.documents(i))
	if err != nil {
		return ratedRow{text: s.failed(ctx, boat.path, twin, err), err: err}, ctx.Err()
	}
	return ratedRow{s.rated(ctx, rated, s.documents(i).files()), s.warningsOf(rated), verdict(s.passes(rated))}, nil
}

func (s *manyRatings) rateAt(ctx context.Context, boat *listedBoat, twin float64, docs documents) (_ *rules.Rating, err error) {
	defer parallel.Recover(&err)
	if boat.err != nil {
		return nil, boat.err
	}
	d, options := *boat.description, s.flags.options
	options.Progress = nil // the bar counts rows
	d.Hull.Twin = cmp.Or(twin, d.Hull.Twin)
	if s.spacings > 1 {
		options.Cache = &s.cache
	}
	return s.rate(ctx, &d, options, docs)
}

func (s *manyRatings) emit(i int, row ratedRow) error {
	for _, warning := range row.warnings {
		s.sayOnce("warning: ", i, warning)
	}
	code, message := s.outcome(row.err)
	if message != "" {
		s.sayOnce("error: ", i, message)
	}
	if (i+1)%s.spacings == 0 {
		s.said = nil
	}
	s.worst = max(s.worst, code)
	return s.print(row.text)
}

// sayOnce says which boat a message is about, and does not repeat it at her other spacings.
func (s *manyRatings) sayOnce(label string, row int, message string) {
	if !s.isNew(message) {
		return
	}
	if path := s.boats[row/s.spacings].path; !strings.HasPrefix(message, path+":") {
		message = path + ": " + message
	}
	if s.spacings > 1 {
		message += fmt.Sprintf(" (first at --twin %.9g)", s.flags.twins[row%s.spacings])
	}
	s.status.Say(label, message)
}

func (s *manyRatings) documents(i int) documents {
	return s.docs.named(label(s.boats[i/s.spacings].path, s.flags.twins, i%s.spacings))
}

// checkDocuments makes sure that each boat's files can be written, and are her own.
func (s *manyRatings) checkDocuments(rows int) error {
	taken := map[string]bool{}
	for i := range rows {
		files := s.documents(i).files()
		for _, file := range files {
			// Windows and macOS do not tell names apart by their case.
			name := strings.ToLower(file)
			if taken[name] {
				return fmt.Errorf("more than one boat would be written to %s: put {} in the name, as in {}%s, "+
					"to stand for each boat's file name and spacing, which must differ", file, filepath.Ext(file))
			}
			taken[name] = true
		}
		if err := s.inputs.CheckOutput(files...); err != nil {
			return err
		}
	}
	return nil
}

// named puts a boat's label in place of {}.
func (docs documents) named(label string) documents {
	return documents{strings.ReplaceAll(docs.diagram, "{}", label), strings.ReplaceAll(docs.report, "{}", label)}
}

// label tells a boat from the others, in a file name.
func label(path string, twins []float64, spacing int) string {
	if len(twins) == 0 {
		return stem(path)
	}
	return fmt.Sprintf("%s-%.9g", stem(path), twins[spacing])
}

// stem returns a file's name without its folder or extension.
func stem(path string) string {
	name := filepath.Base(path)
	extension := filepath.Ext(name)
	if name = strings.TrimSuffix(name, extension); strings.EqualFold(extension, ".gz") {
		return stem(name)
	}
	return name
}
