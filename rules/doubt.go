package rules

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/plimsoll-hull/plimsoll/internal/parallel"
	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/models"
)

// doubts are the ambiguities met in rating one boat.
type doubts struct {
	met      []models.Ambiguity
	open     []Doubt // those that bear on the rating
	warnings models.Diagnostics
}

// searchCautiously searches the boat, and her other reading of each ambiguity.
// Where one of those is worse it starts again from that one, so the search
// that it returns is the worst of all that it made.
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
			if other != nil && other.worseThan(lowest) {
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

// worseThan orders readings by their persons, then by what they fail, and then by their other capacities.
func (s *search) worseThan(other *search) bool {
	return cmp.Or(s.persons-other.persons, len(other.fails)-len(s.fails), slices.Compare(s.marked, other.marked)) < 0
}

// covers reports whether no capacity of a reading is above another's.
func (s *search) covers(other *search) bool {
	for i, capacity := range s.marked {
		if capacity > other.marked[i] {
			return false
		}
	}
	return true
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
// shown to give the same persons and the same verdict, and no lower capacity.
func (d *doubts) compare(a models.Ambiguity, taken, other *search) {
	doubt := Doubt{Key: a.Settings[0].Key, At: a.At}
	until := doubt.Key + " settles it"
	switch {
	case a.Other == nil:
		doubt.Text, doubt.Brief = fmt.Sprintf("unsure (%s): %s", until, a.Text), a.Text
	case other == nil:
		doubt.Text = fmt.Sprintf("%s; read the other way she cannot be rated, and %s", a.Text, until)
	case other.persons != taken.persons:
		doubt.Persons = &other.persons
		doubt.Text = fmt.Sprintf("%s; one reading gives %s and the other %d, and the lower holds until %s", a.Text, persons(taken.persons), other.persons, until)
	case !slices.Equal(other.fails, taken.fails):
		doubt.Text = fmt.Sprintf("%s; by one reading she fails %s and by the other %s, and the first holds until %s",
			a.Text, words.And(taken.fails), cmp.Or(words.And(other.fails), "nothing"), until)
	case !taken.covers(other):
		doubt.Text = fmt.Sprintf("%s; read the other way her label has a lower figure, and %s", a.Text, until)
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
