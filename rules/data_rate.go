package rules

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"sync"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules/internal/databook"
)

// dataRating is a book that is written as data, applied to one boat for the persons search.
type dataRating struct {
	tried
	book *databook.Book
	// conditions are those that have persons or, if none has, all of them.
	conditions []models.Condition
	judged     sync.Map // by the number of persons, a func() ([]databook.Judgement, error)
}

func (bk *Book) applyData(ctx context.Context, b *models.Boat) (assessment, error) {
	d := &dataRating{tried: forDataBooks(ctx, b), book: bk.data}
	d.conditions = slices.DeleteFunc(b.AllConditions(), func(c models.Condition) bool { return c.Persons == 0 })
	if len(d.conditions) == 0 {
		d.conditions = b.AllConditions()
	}
	one := d.conditions[0]
	one.Persons = 1
	if _, err := b.Study(one).Load(); err != nil && !d.placesPersons() {
		return nil, err
	}
	return d, d.refuseIfUnassessed(ctx, bk)
}

// placesPersons reports whether some criterion puts the persons somewhere of its own.
func (d *dataRating) placesPersons() bool {
	return slices.ContainsFunc(d.book.Criteria, func(c *databook.Criterion) bool { return c.Loadings[0].Towards != "" })
}

// refuseIfUnassessed names what is missing where no criterion could limit her persons.
func (d *dataRating) refuseIfUnassessed(ctx context.Context, bk *Book) error {
	found, err := d.with(ctx, 1)
	var needs []string
	for _, j := range found {
		for _, o := range j.Outcomes {
			if o.Status != databook.NotAssessed && o.Status != databook.NotApplicable {
				return nil
			}
			for _, key := range o.Needs {
				needs = appendNew(needs, key)
			}
		}
	}
	if err != nil || len(needs) == 0 {
		return err
	}
	refused := refusal(d.boat, "nothing_assessed", fmt.Sprintf("no criterion of %s can be assessed", bk.Noun))
	refused.Remedy = "give " + and(needs) + " in a boat file"
	for _, key := range needs {
		refused.Settings = append(refused.Settings, diagnostic.Setting{Key: key})
	}
	return refused
}

// with judges each condition with n persons in it, once.
func (d *dataRating) with(ctx context.Context, n int) ([]databook.Judgement, error) {
	judge, _ := d.judged.LoadOrStore(n, sync.OnceValues(func() (found []databook.Judgement, _ error) {
		for _, c := range d.conditions {
			c.Persons = n
			j, err := d.trial(c, n).Judge(ctx, d.book)
			if err != nil {
				return nil, err
			}
			for i := range j.Outcomes {
				j.Outcomes[i].Moments = nil // they hold all that was solved
			}
			found = append(found, j)
		}
		return found, nil
	}))
	return judge.(func() ([]databook.Judgement, error))()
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
				if j.Outcomes[i].Worse(found[worst].Outcomes[i]) {
					worst = k
				}
			}
			if len(found) == 1 {
				return dataFinding(found[0].Outcomes[i], ""), nil
			}
			return dataFinding(found[worst].Outcomes[i], "in "+strconv.Quote(d.conditions[worst].Name)), nil
		}
		list = append(list, c)
	}
	return list
}

func (d *dataRating) unknown() []Missing {
	if d.boat.Openings == nil {
		return []Missing{assumed("openings")}
	}
	return nil
}

func (d *dataRating) ambiguities() []models.Ambiguity { return d.tried.ambiguities }

func (d *dataRating) complete(ctx context.Context, r *Rating) error {
	found, err := d.with(ctx, r.Assessed)
	var all []databook.Note
	for _, j := range found {
		all = append(all, j.Notes...)
		for _, o := range j.Outcomes {
			for _, key := range o.Assumed {
				r.Missing, r.Provisional = addMissing(r.Missing, assumed(key)), true
			}
		}
	}
	notes := notesOf(all)
	r.Boat, r.Book.PersonKg = d.boat, d.book.PersonKgOn(d.boat, d.conditions[0])
	r.Readings, r.NotCovered = notes.Readings, notes.NotCovered
	r.NotCovered = append(r.NotCovered, "Whether she has seats or room for so many persons.")
	for i, text := range notes.SecondHand {
		r.Readings = append(r.Readings, Reading{ID: fmt.Sprintf("second_hand_%d", i+1), Text: "At second hand: " + text})
	}
	if len(d.conditions) < len(d.boat.AllConditions()) {
		r.NotCovered = append(r.NotCovered, "Her conditions without persons play no part in the rating: check her for those.")
	}
	warn := func(code diagnostic.Code, texts []string) {
		for _, text := range texts {
			r.Diagnostics = append(r.Diagnostics, diagnostic.Diagnostic{Severity: diagnostic.Warning, Code: code, Text: text})
		}
	}
	warn("out_of_scope", notes.OutsideScope)
	warn("book_warning", notes.Warnings)
	return err
}
