package rules

import (
	"context"
	"slices"
)

// warnIfAwash names each cockpit whose sole is under water with her people aboard,
// and the structure between her hulls if they put that in the water. No book
// forbids either, but they would stand in the sea.
func (r *Rating) warnIfAwash(ctx context.Context) error {
	i := slices.IndexFunc(r.Conditions, func(c Condition) bool { return c.Role == RoleLoaded })
	if i < 0 {
		return nil
	}
	c := r.Conditions[i]
	with := "with " + persons(c.Persons) + " aboard, "
	if c.Equilibrium.Floats() {
		soles, err := c.study.Cockpits(ctx)
		if err != nil {
			return err
		}
		for _, sole := range soles {
			if sole.Height < 0 {
				r.Diagnostics = append(r.Diagnostics, warning("sole_under_water", new(sole.At),
					"%sthe sole of %q is %s under the waterline", with, sole.Name, millimetres(-sole.Height)))
			}
		}
	}
	found, err := c.study.Impossible(ctx)
	for _, d := range found[len(c.study.Boat.Impossible()):] {
		d.Text = with + d.Text
		r.Diagnostics = append(r.Diagnostics, d)
	}
	return err
}
