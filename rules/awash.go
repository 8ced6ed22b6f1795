package rules

import (
	"context"
	"fmt"
	"slices"

	"github.com/plimsoll-hull/plimsoll/models"
)

// awash names her deck line and each cockpit's sole that is under water, and the structure
// between her hulls if only this load puts that in the water. A book may allow these, but her
// people would stand in the sea. Each warning starts with the words in lead.
func awash(ctx context.Context, s *models.Study, lead string) (warnings models.Diagnostics, _ error) {
	if _, unknown := s.Load(); unknown != nil {
		return nil, nil //nolint:nilerr // the result names the key
	}
	if rest, err := s.Equilibrium(ctx); err != nil || !rest.Floats() {
		return nil, err
	}
	deck, err := s.Freeboard(ctx)
	if err != nil {
		return nil, err
	} else if deck.Height < 0 {
		warnings = append(warnings, warning("deck_under_water", new(deck.At), "%sher deck line is %s under water", lead, millimetres(-deck.Height)))
	}
	soles, err := s.Cockpits(ctx)
	if err != nil {
		return nil, err
	}
	for _, sole := range soles {
		if sole.Height < 0 {
			warnings = append(warnings, warning("sole_under_water", new(sole.At), "%sthe sole of %q is %s under the waterline", lead, sole.Name, millimetres(-sole.Height)))
		}
	}
	found, err := s.Impossible(ctx)
	for _, d := range found[len(s.Boat.Impossible()):] {
		d.Text = lead + d.Text
		warnings = append(warnings, d)
	}
	return warnings, err
}

// warnIfAwash looks at her as the book loads her with her people or, if it does
// not, in each condition that they would be in.
func (r *Rating) warnIfAwash(ctx context.Context) error {
	lead := "with " + persons(r.Assessed) + " aboard"
	if i := slices.IndexFunc(r.Conditions, func(c Condition) bool { return c.Role == RoleLoaded }); i >= 0 {
		found, err := awash(ctx, r.Conditions[i].study, lead+", ")
		r.Diagnostics = append(r.Diagnostics, found...)
		return err
	}
	for _, c := range peopled(r.Boat) {
		c.Persons, c.PersonKg = r.Assessed, max(r.Book.PersonKg, c.PersonKg)
		found, err := awash(ctx, r.Boat.Study(c), fmt.Sprintf("%s in %q, ", lead, c.Name))
		if r.Diagnostics = append(r.Diagnostics, found...); err != nil {
			return err
		}
	}
	return nil
}

func (v *Verdict) warnIfAwash(ctx context.Context, s *models.Study) error {
	found, err := awash(ctx, s, fmt.Sprintf("In %q, ", v.Condition.Name))
	for _, d := range found {
		v.Warnings = append(v.Warnings, d.Text+".")
	}
	return err
}
