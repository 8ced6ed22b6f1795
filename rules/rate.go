package rules

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/models"
)

// longestBoat is the end of the guideline's scope (1-1.2), in m.
const longestBoat = 15

// rater holds a rating while it is being made.
type rater struct {
	*Rating
	// load is the equipped boat with full tanks, or nil if the mass or place
	// of any item is unknown.
	load *hydro.Load
	// kg is her mass, and fixedKg that less portable gear. Both are 0 if unknown.
	kg, fixedKg float64
	// lowestSeat is the z under which lowering the seats does not lower the people.
	lowestSeat float64
	// further holds chapter 3, or is nil if that lacks its data.
	further *further
}

// Rate applies the whole guideline to a boat. What is unknown makes the rating
// provisional, not an error. It refuses a boat over 15 m, one whose units are
// in doubt, and a motor boat of unknown mass. If an equilibrium cannot be
// solved, the error wraps [hydro.ErrNotConverged].
func Rate(ctx context.Context, b *models.Boat, opt Options) (*Rating, error) {
	if err := checkScope(b, opt); err != nil {
		return nil, err
	}
	r := &rater{Rating: &Rating{Book: guidelineBook, Boat: b.AssumeOpen(), Length: b.Length, Warnings: slices.Clone(b.Warnings)}}
	r.weigh()
	r.standOnDeck()
	r.SWL, r.Volumes = staticWaterline(r.Boat)
	r.Volumes.Light = r.fixedKg / b.WaterDensity
	r.measureBeam()
	if err := r.apply(ctx, opt); err != nil {
		return nil, fmt.Errorf("%s: %w", fileOf(b), err)
	}
	r.listMissing()
	r.listReadings(b)
	r.listNotCovered()
	r.label()
	return r.Rating, nil
}

// apply finds the least number that any criterion gives (1-3.3).
func (r *rater) apply(ctx context.Context, opt Options) error {
	if err := r.floatLight(ctx); err != nil {
		return err
	}
	r.Form = r.form()
	r.Criteria = []Criterion{r.volume(), r.dimensions(), r.area(), r.seats(), r.sail(), r.declared()}
	basic := leastLimit(r.Criteria)
	r.Persons = basic
	if err := r.searchFurther(ctx, basic); err != nil {
		return err
	}
	r.Assessed = cmp.Or(opt.Persons, r.Persons, 1)
	r.AdviceFor = max(opt.Persons, r.Persons+1)
	for i := range r.Criteria {
		r.judgeBasic(&r.Criteria[i])
	}
	return together(func() error {
		if err := r.reportFurther(ctx, basic); err != nil {
			return err
		}
		return r.advise(ctx)
	}, func() error { return r.warnOfConstantMoment(ctx) })
}

func checkScope(b *models.Boat, opt Options) error {
	if err := b.CheckUnits(); err != nil {
		return err
	}
	switch {
	case opt.Persons < 0:
		return errors.New("the number of persons cannot be negative")
	case !atMost(b.Length, longestBoat):
		return fmt.Errorf("%s: L is %s m, and the guideline covers boats up to 15 m (1-1.2); if she is not that long, check the units (%s) and scale",
			fileOf(b), apart(b.Length, longestBoat, 2), b.Hull.Units)
	case b.Propulsion == models.Motor && b.Kg() == 0:
		return fmt.Errorf("%s: a motor boat cannot be rated without her mass: give --mass KG, or masses in a boat file", fileOf(b))
	}
	return nil
}

func fileOf(b *models.Boat) string {
	return cmp.Or(b.Path, b.Hull.File)
}

// weigh takes every tank as full.
func (r *rater) weigh() {
	b := r.Boat
	if b.Kg() == 0 {
		return
	}
	tanks := b.TankSpaces()
	for i := range tanks {
		tanks[i].Fill = 1
	}
	r.kg = hydro.Load{Tanks: tanks}.Kg()
	r.fixedKg = r.kg
	for _, m := range b.Masses {
		r.kg += m.Kg
		if !m.Portable {
			r.fixedKg += m.Kg
		}
	}
	if load, err := b.Load(); err == nil {
		load.Tanks = tanks
		r.load = &load
	}
}

func leastLimit(criteria []Criterion) int {
	least := mostPersons
	for _, c := range criteria {
		if c.Limit != nil {
			least = min(least, *c.Limit)
		}
	}
	return least
}

// judgeBasic sets the status of a chapter 2 criterion that has a limit.
func (r *rater) judgeBasic(c *Criterion) {
	if c.Limit == nil {
		return
	}
	c.Status = statusOf(r.Assessed <= *c.Limit)
	c.Checks = []Check{{What: "places", Required: float64(r.Assessed), Actual: float64(*c.Limit), Unit: "persons"}}
	if *c.Limit == r.Persons {
		r.GovernedBy = append(r.GovernedBy, c.ID)
	}
}

func statusOf(met bool) Status {
	if met {
		return Pass
	}
	return Fail
}

// without returns the criterion with a status that carries no figures, and why.
func (c Criterion) without(status Status, why string) Criterion {
	c.Status, c.Working = status, why
	return c
}

// allows returns the criterion with its formula's value and limit.
func (c Criterion) allows(limit int, value float64, working string) Criterion {
	c.Limit, c.Value, c.Working = &limit, &value, working
	return c
}
