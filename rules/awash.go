package rules

import (
	"context"
	"fmt"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
)

// warnOfSoles names each cockpit whose sole is under water with her people aboard.
// No book forbids that, but they would stand in the sea.
func (r *Rating) warnOfSoles(ctx context.Context) error {
	for _, c := range r.Conditions {
		if c.Role != RoleLoaded || c.study == nil || !c.Equilibrium.Floats() {
			continue
		}
		soles, err := c.study.Cockpits(ctx)
		for _, sole := range soles {
			if sole.Height < 0 {
				r.Diagnostics = append(r.Diagnostics, diagnostic.Diagnostic{
					Severity: diagnostic.Warning, Code: "sole_under_water", At: new(sole.At),
					Text: fmt.Sprintf("with %s aboard, the sole of %q is %s under the waterline", persons(c.Persons), sole.Name, millimetres(-sole.Height)),
				})
			}
		}
		return err
	}
	return nil
}

// warnOfWetDeck says so if her people put the structure between her hulls in the water.
func (r *Rating) warnOfWetDeck(ctx context.Context) error {
	for _, c := range r.Conditions {
		if c.Role != RoleLoaded || c.study == nil {
			continue
		}
		found, err := c.study.Impossible(ctx)
		for _, d := range found[len(c.study.Boat.Impossible()):] {
			d.Text = fmt.Sprintf("with %s aboard, %s", persons(c.Persons), d.Text)
			r.Diagnostics = append(r.Diagnostics, d)
		}
		return err
	}
	return nil
}
