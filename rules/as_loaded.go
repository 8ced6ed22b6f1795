package rules

import (
	"context"
	"fmt"
	"math"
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
	if r.whyFewer != "" { // the book has found her unsafe with nobody aboard
		r.AsLoaded = 0
	}
	if slices.ContainsFunc(b.Study(models.Condition{}).Tanks(), func(t hydro.Tank) bool { return t.Fill < 1 }) {
		book := r.Book
		book.asFilled = true
		slack, _, err := book.searchCautiously(ctx, b)
		if err != nil {
			return err
		}
		if slack.persons < r.AsLoaded {
			s, r.AsLoaded, r.whyFewer = slack, slack.persons, "her tanks serve her worse as they are filled than when full"
		}
	}
	// The persons of a condition weigh what they do in every other result for it.
	statedKg := b.Description.PersonMass
	for _, c := range b.Conditions {
		if statedKg = max(statedKg, c.PersonKg); c.Persons > 0 && c.PersonKg == 0 {
			statedKg = max(statedKg, b.PersonMass)
		}
	}
	if math.Round(statedKg) <= math.Round(r.Book.PersonKg) { // as where it is typed in other units
		statedKg = 0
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

// dangerAtRest says how she is unsafe as she lies under a known load, or is empty if she is not.
func dangerAtRest(ctx context.Context, s *models.Study) (string, error) {
	if rest, err := s.Equilibrium(ctx); err != nil || rest.State != hydro.Afloat {
		return "she ends " + string(rest.State), err
	}
	if deck, err := s.Freeboard(ctx); err != nil || deck.Height >= 0 {
		return "", err
	}
	return "her deck line is under water", nil
}

// noteConditions says that her conditions bring loads which the rating has not tried.
func (r *Rating) noteConditions(b *models.Boat, claimed bool) {
	i := slices.IndexFunc(b.Conditions, func(c models.Condition) bool { return len(c.Masses)+len(c.Without)+len(c.Fills) > 0 })
	if i < 0 || r.Book.data != nil {
		return
	}
	text := fmt.Sprintf("is for her masses and tanks as they are listed, and not as in a condition such as %q: check her for those", b.Conditions[i].Name)
	if r.NotCovered = append(r.NotCovered, "The rating "+text+"."); claimed {
		r.Diagnostics = append(r.Diagnostics, warning("conditions_unrated", nil, "the answer %s", text))
	}
}
