package rules

import (
	"context"
	"fmt"
	"slices"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/models"
)

// findAsLoaded holds a rating to what is really aboard. A book in Go rates her with full
// tanks and persons of its own mass; a slack tank, heavier persons or gear may serve her worse.
func (s *search) findAsLoaded(ctx context.Context, r *Rating, b *models.Boat) error {
	r.AsLoaded = r.Persons
	if _, limits := s.assessment.(loadLimiter); !limits || r.Persons == 0 {
		return nil
	}
	if slices.ContainsFunc(b.Study(models.Condition{}).Tanks(), func(t hydro.Tank) bool { return t.Fill < 1 }) {
		book := r.Book
		book.asFilled = true
		slack, _, err := book.searchCautiously(ctx, b)
		if err != nil {
			return err
		}
		if slack.persons < r.Persons {
			s, r.AsLoaded, r.whyFewer = slack, slack.persons, "her tanks serve her worse as they are filled than when full"
		}
	}
	statedKg := b.Description.PersonMass
	for _, c := range b.Conditions {
		statedKg = max(statedKg, c.PersonKg)
	}
	if n, why := s.assessment.(loadLimiter).placesByWeight(r.AsLoaded, statedKg); n < r.AsLoaded {
		r.AsLoaded, r.whyFewer = n, words.Joined("; ", r.whyFewer, why)
	}
	if r.AsLoaded < r.Persons {
		r.Diagnostics = append(r.Diagnostics, warning("fewer_as_loaded", nil, "%s", r.fewerAsLoaded()))
	}
	return nil
}

func (r *Rating) fewerAsLoaded() string {
	return fmt.Sprintf("she is rated for %s, but as she is loaded she may carry only %d: %s", persons(r.Persons), r.AsLoaded, r.whyFewer)
}
