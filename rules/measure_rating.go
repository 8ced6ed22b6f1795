package rules

import (
	"context"
	"errors"
	"slices"

	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules/internal/vocabulary"
)

// ratedOnce is the figure "rating" of one study, found when it is first needed.
type ratedOnce struct {
	study  *models.Study
	book   Book
	rating *Rating
	err    error
}

// persons rates her with the condition's masses. A book that refuses her leaves
// her without this figure, and with all the others.
func (o *ratedOnce) persons(ctx context.Context) (persons int, missing []string, _ error) {
	if o.rating == nil && o.err == nil {
		b, c := o.study.Boat, o.study.Condition
		if slices.ContainsFunc(b.Conditions, func(listed models.Condition) bool { return listed.Name == c.Name }) {
			c.Flooded = nil
			b = b.EquippedAs(c)
		}
		if o.err = b.CheckUnits(); o.err == nil {
			o.rating, o.err = o.book.rateBriefly(ctx, b)
		}
	}
	if refusal, refused := errors.AsType[models.Diagnostic](o.err); refused && refusal.Code != "mass_unknown" {
		return 0, nil, vocabulary.NoFigure(refusal.Text)
	} else if o.err != nil {
		return 0, nil, o.err
	}
	return o.rating.Persons, keysOf(o.rating.Missing), nil
}

func keysOf(missing []Missing) (keys []string) {
	for _, m := range missing {
		keys = append(keys, m.Key)
	}
	return keys
}

// rateBriefly gives the same persons as rate, with what governs, what she fails
// and what is missing. It leaves out the criteria and the advice, which cost most.
func (bk Book) rateBriefly(ctx context.Context, b *models.Boat) (*Rating, error) {
	s, r, err := bk.count(ctx, b, Options{})
	if err != nil {
		return nil, err
	}
	for _, c := range s.clauses {
		n := s.persons + 1
		if c.passOrFail {
			n = r.Assessed
		}
		switch f, err := c.test(ctx, n); {
		case err != nil:
			return nil, err
		case f.status != Fail:
		case c.passOrFail:
			r.Fails = append(r.Fails, c.id)
		default:
			r.GovernedBy = append(r.GovernedBy, c.id)
		}
	}
	r.brief = true
	return r, s.complete(ctx, r)
}
