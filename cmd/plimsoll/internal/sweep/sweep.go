package sweep

import (
	"cmp"
	"context"
	"slices"

	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// Sweep is a boat file, the designs to make of it, and what to ask of each.
type Sweep struct {
	Path      string
	Settings  []models.Setting // that all designs share
	Options   models.Options   // its Cache must be set
	Grid      Grid
	Condition string
	Book      *rules.Book

	Columns []Column
	Bounds  []*rules.Expression // the tests that a design must meet
	Goal    *Goal               // nil if no design is to be picked
}

func (s *Sweep) describe(design int) (*models.Description, error) {
	return s.Options.Cache.DescribeWith(s.Path, slices.Concat(s.Settings, s.Grid.Settings(design)))
}

// Describe returns the description of some design. It is an error if none of a
// sample can be read, or if one of an axis's words is no value of its key.
func (s *Sweep) Describe() (*models.Description, error) {
	var first error
	for _, design := range s.Grid.samples() {
		d, err := s.describe(design)
		if err == nil {
			return d, s.checkWords(design)
		}
		first = cmp.Or(first, err)
	}
	return nil, first
}

// checkWords tries each word in a design that is otherwise sound.
func (s *Sweep) checkWords(sound int) error {
	for axis, a := range s.Grid {
		for value, word := range a.Words {
			// An expression may be at fault only beside some values of the other axes.
			if _, err := s.describe(s.Grid.with(sound, axis, value)); err != nil && word[0] != '=' {
				return err
			}
		}
	}
	return nil
}

// Check solves a sample of the designs, until it finds one without a fault. If
// they all have the same fault, that is taken to be the boat file's or an
// expression's, and is the error.
func (s *Sweep) Check(ctx context.Context) error {
	var common error
	for _, design := range s.Grid.samples() {
		d := s.solve(ctx, design)
		fault := d.lack
		if d.State == Refused {
			fault = d.Err
		}
		switch {
		case d.State == Impossible:
		case fault == nil, common != nil && fault.Error() != common.Error():
			return ctx.Err()
		default:
			common = fault
		}
	}
	return cmp.Or(ctx.Err(), common)
}
