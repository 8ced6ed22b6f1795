package rules

import (
	"context"
	"fmt"
	"slices"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/models"
)

// advise solves for a lower centre of gravity and for less mass, either of which
// lets her pass the whole book in every condition.
func (d *dataRating) advise(ctx context.Context, to goal) (advice []Advice, _ error) {
	const (
		// Her centre may come down by half its height, and a fifth of her mass come off.
		mostLower, mostLighter = 0.5, 0.2
		metres, kilograms      = 0.005, 5.0 // the steps
	)
	own, unknown := d.boat.Load()
	if unknown != nil {
		return nil, nil //nolint:nilerr // the rating names the key
	}
	steps, err := leastStep(whole(mostLower*(own.Centre().Z-d.boat.Lowest())/metres), func(step int) (bool, error) {
		return d.passesWith(ctx, to.persons, func(c *models.Condition) { c.Rise -= float64(step) * metres })
	})
	if by := float64(steps) * metres; err != nil {
		return nil, err
	} else if steps > 0 {
		advice = append(advice, Advice{Change: LowerGravity, Amount: by, Unit: "m", Text: fmt.Sprintf("Lower her centre of gravity, without persons, by %s.", millimetres(by))})
	}
	steps, err = leastStep(whole(mostLighter*own.Kg()/kilograms), func(step int) (bool, error) {
		return d.passesWith(ctx, to.persons, func(c *models.Condition) {
			c.Added = append(slices.Clip(c.Added), hydro.Mass{Kg: -float64(step) * kilograms, At: own.Centre()})
		})
	})
	if kg := float64(steps) * kilograms; steps > 0 {
		advice = append(advice, Advice{Change: LessMass, Amount: kg, Unit: "kg", Text: fmt.Sprintf("Take %.0f kg off her, at her centre of gravity.", kg)})
	}
	if advice == nil {
		advice = []Advice{{Change: NoChangeFound, Text: "Neither a lower centre of gravity nor less mass was found to let her carry " + persons(to.persons) + "."}}
	}
	return advice, err
}

// passesWith reports whether no criterion fails with n persons in each condition, once it is changed.
func (d *dataRating) passesWith(ctx context.Context, n int, change func(*models.Condition)) (bool, error) {
	for _, c := range d.conditions {
		change(&c)
		if found, err := d.judge(ctx, c, n); err != nil || found.status() == Fail {
			return false, err
		}
	}
	return true, nil
}
