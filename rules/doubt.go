package rules

import (
	"context"
	"fmt"
	"slices"

	"github.com/plimsoll-hull/plimsoll/internal/parallel"
	"github.com/plimsoll-hull/plimsoll/models"
)

// doubts are the ambiguities met in rating one boat.
type doubts struct {
	met      []models.Ambiguity
	open     []Doubt // those that bear on the rating
	warnings models.Diagnostics
}

// searchCautiously searches the boat, and her other reading of each ambiguity.
// Where one of those gives fewer persons it starts again from that one, so the
// search that it returns is the lowest of all that it made.
func (bk Book) searchCautiously(ctx context.Context, b *models.Boat) (*search, doubts, error) {
	var d doubts
	s, err := bk.search(ctx, b)
	for err == nil {
		ambiguities := slices.Concat(s.boat.Ambiguities, s.ambiguities())
		d.met = append(d.met, ambiguities...)
		others := make([]*search, len(ambiguities)) // nil where she cannot be rated
		err = parallel.Each(ctx, len(others), func(i int) error {
			if other := otherBoat(ctx, ambiguities[i]); other != nil {
				if s, err := bk.search(ctx, other); err == nil {
					others[i] = s
				}
			}
			return nil
		})
		lowest, by := s, 0
		for i, other := range others {
			if other != nil && other.persons < lowest.persons {
				lowest, by = other, i
			}
		}
		if lowest == s {
			for i, a := range ambiguities {
				d.compare(a, s, others[i])
			}
			break
		}
		d.compare(ambiguities[by], lowest, s)
		s = lowest
	}
	return s, d, err
}

// otherBoat returns nil if there is no other reading, or it cannot be built.
func otherBoat(ctx context.Context, a models.Ambiguity) *models.Boat {
	if a.Other != nil {
		if b, err := a.Other(ctx); err == nil {
			return b
		}
	}
	return nil
}

// compare leaves an ambiguity open unless the reading that was not taken is
// shown to give the same persons.
func (d *doubts) compare(a models.Ambiguity, taken, other *search) {
	doubt := Doubt{Key: a.Settings[0].Key, At: a.At}
	until := doubt.Key + " settles it"
	switch {
	case a.Other == nil:
		doubt.Text = fmt.Sprintf("unsure (%s): %s", until, a.Text)
	case other == nil:
		doubt.Text = fmt.Sprintf("%s; read the other way she cannot be rated, and %s", a.Text, until)
	case other.persons != taken.persons:
		doubt.Persons = &other.persons
		doubt.Text = fmt.Sprintf("%s; one reading gives %s and the other %d, and the lower holds until %s", a.Text, persons(taken.persons), other.persons, until)
	default:
		further := addMissing(slices.Clone(taken.needs), other.needs...)[len(taken.needs):]
		if len(further) == 0 {
			return
		}
		doubt.Text = fmt.Sprintf("%s; read the other way she cannot be assessed without %s, and %s", a.Text, further[0].Key, until)
	}
	a.Text = doubt.Text
	d.open, d.warnings = append(d.open, doubt), append(d.warnings, a.Diagnostic)
}

// unsettled returns the key of each doubt, once.
func unsettled(open []Doubt) (list []Missing) {
	count := map[string]int{}
	for _, doubt := range open {
		count[doubt.Key]++
		list = addMissing(list, Missing{Key: doubt.Key, Why: doubt.Text})
	}
	for i, m := range list {
		if more := count[m.Key] - 1; more > 0 {
			list[i].Why += fmt.Sprintf(" (and %d more, among the warnings)", more)
		}
	}
	return list
}

// reword returns a boat's warnings, with those of her ambiguities replaced by
// what came of rating both readings.
func (d doubts) reword(warnings []models.Diagnostic) models.Diagnostics {
	others := slices.DeleteFunc(slices.Clone(warnings), func(w models.Diagnostic) bool {
		return slices.ContainsFunc(d.met, func(a models.Ambiguity) bool { return a.Code == w.Code && slices.Equal(a.Settings, w.Settings) })
	})
	return append(others, d.warnings...)
}
