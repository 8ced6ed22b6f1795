package rules

import (
	"context"
	"fmt"
	"slices"
	"strconv"

	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules/internal/databook"
)

// dataRating is a book that is written as data, applied to one boat for the persons search.
type dataRating struct {
	*dataBoat
	book       *databook.Book
	conditions []models.Condition
	// with judges each of them with n persons in it, once.
	with func(ctx context.Context, n int) ([]judgement, error)
}

func applyData(ctx context.Context, bk Book, b *models.Boat) (assessment, error) {
	d := &dataRating{dataBoat: forDataBooks(ctx, b), book: bk.data, conditions: peopled(b)}
	d.with = remembered(d.judgeAll)
	one := d.conditions[0]
	one.Persons = 1
	if _, err := b.Study(one).Load(); err != nil && !d.placesPersons() {
		return nil, err
	}
	return d, d.refuseIfUnassessed(ctx, bk)
}

// peopled returns her conditions that have persons or, if none has, all of them.
func peopled(b *models.Boat) []models.Condition {
	if some := slices.DeleteFunc(b.AllConditions(), func(c models.Condition) bool { return c.Persons == 0 }); len(some) > 0 {
		return some
	}
	return b.AllConditions()
}

// placesPersons reports whether some criterion puts the persons somewhere of its own.
func (d *dataRating) placesPersons() bool {
	return slices.ContainsFunc(d.book.Criteria, func(c *databook.Criterion) bool { return c.Loadings[0].Towards != "" })
}

// refuseIfUnassessed names what is missing where no criterion could limit her persons.
func (d *dataRating) refuseIfUnassessed(ctx context.Context, bk Book) error {
	found, err := d.with(ctx, 1)
	var needs []string
	for _, j := range found {
		if slices.ContainsFunc(j.outcomes, outcome.assessed) {
			return nil
		}
		needs = appendNew(needs, j.needs()...)
	}
	if err != nil || len(needs) == 0 {
		return err
	}
	return refusalWithout(d.boat, "nothing_assessed", "no criterion of "+bk.Noun+" can be assessed", "give "+words.And(needs)+" in a boat file", needs...)
}

// judge puts n persons into a condition, and takes no other to have more.
func (d *dataRating) judge(ctx context.Context, c models.Condition, n int) (judgement, error) {
	c.Persons = n
	t := d.trial(ctx, d.book, c)
	t.mostPersons = n
	return t.judge()
}

func (d *dataRating) judgeAll(ctx context.Context, n int) (found []judgement, _ error) {
	for _, c := range d.conditions {
		j, err := d.judge(ctx, c, n)
		if err != nil {
			return nil, err
		}
		for i := range j.outcomes {
			j.outcomes[i].Moments = nil // they hold all that was solved
		}
		found = append(found, j)
	}
	return found, nil
}

func (d *dataRating) clauses() (list []clause) {
	var earlier []ID
	for i, criterion := range d.book.AllCriteria() {
		c := dataClause(criterion)
		// The advice is for the whole book, so the first criterion that fails gives it.
		c.advise, c.advisedWith, earlier = d.advise, slices.Clip(earlier), append(earlier, c.id)
		c.test = func(ctx context.Context, n int) (finding, error) {
			found, err := d.with(ctx, n)
			if err != nil {
				return finding{}, err
			}
			worst := 0
			for k, j := range found {
				if j.outcomes[i].worseThan(found[worst].outcomes[i]) {
					worst = k
				}
			}
			if len(found) == 1 {
				return found[0].outcomes[i].inWords(""), nil
			}
			return found[worst].outcomes[i].inWords("in " + strconv.Quote(d.conditions[worst].Name)), nil
		}
		list = append(list, c)
	}
	return list
}

func (d *dataRating) unknown() []Missing { return unknownOpenings(d.boat) }

func (d *dataRating) ambiguities() []models.Ambiguity { return d.unstated }

func (d *dataRating) complete(ctx context.Context, r *Rating) error {
	found, err := d.with(ctx, r.Assessed)
	var all []databook.Note
	for _, j := range found {
		all = append(all, j.notes...)
		for _, o := range j.outcomes {
			r.Missing = addMissing(r.Missing, o.assumed()...)
		}
	}
	r.Provisional = len(r.Missing) > 0
	notes := notesOf(all)
	notes.addParameters(d.book, d.boat)
	r.Boat, r.Book.PersonKg = d.boat, personKg(d.book.PersonKg, d.boat, d.conditions[0])
	r.Readings, r.NotCovered = notes.Readings, notes.NotCovered
	r.NotCovered = append(r.NotCovered, "Whether she has seats or room for so many persons.")
	for i, text := range notes.SecondHand {
		r.Readings = append(r.Readings, Reading{ID: fmt.Sprintf("second_hand_%d", i+1), Text: "At second hand: " + text})
	}
	if len(d.conditions) < len(d.boat.AllConditions()) {
		r.NotCovered = append(r.NotCovered, "Her conditions without persons play no part in the rating: check her for those.")
	}
	for _, text := range notes.OutsideScope {
		r.Diagnostics = append(r.Diagnostics, warning("out_of_scope", nil, "%s", text))
	}
	for _, text := range notes.Warnings {
		r.Diagnostics = append(r.Diagnostics, warning("book_warning", nil, "%s", text))
	}
	return err
}
