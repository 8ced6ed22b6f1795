package vocabulary

import (
	"slices"

	"github.com/plimsoll-hull/plimsoll/models"
)

// Trace is what lay behind a value.
type Trace struct {
	Steps   []Step   // the named parts of the book, each after those that it uses
	Moments []Moment // that heeled her
	Areas   []Area   // that were measured
	// Assumed are absent keys that were taken at their best, so that the value is not final.
	Assumed []string
	// Lost says that she capsizes or floods under one of Moments, whatever the value.
	Lost NoFigure
}

// Step is the value of one name of a book's own.
type Step struct {
	Name  string
	Value float64
}

// Moment is a heeling moment in kg·m, towards the scope's side.
type Moment struct {
	Text string // as the book has it
	At   func(heel float64) (float64, error)
}

// Area lies between GZ and the lever of a moment, or the axis.
type Area struct {
	From, To float64
	Moment   string // the Text of one of the trace's Moments, or ""
}

// AssumeNoOpenings notes that the result could be worse if she had openings that are not listed.
func (t *Trace) AssumeNoOpenings(b *models.Boat) {
	if b.Openings == nil {
		t.Assumed = union(t.Assumed, []string{"openings"})
	}
}

func (t *Trace) add(more Trace) {
	t.Steps, t.Areas, t.Assumed = union(t.Steps, more.Steps), union(t.Areas, more.Areas), union(t.Assumed, more.Assumed)
	for _, m := range more.Moments {
		if !slices.ContainsFunc(t.Moments, func(own Moment) bool { return own.Text == m.Text }) {
			t.Moments = append(t.Moments, m)
		}
	}
	if t.Lost == "" {
		t.Lost = more.Lost
	}
}

func union[T comparable](list, more []T) []T {
	for _, item := range more {
		if !slices.Contains(list, item) {
			list = append(list, item)
		}
	}
	return list
}
