package rules

import (
	"context"
	"fmt"
	"slices"

	"github.com/plimsoll-hull/plimsoll/models"
)

// dimensions is clause 2-1.1 for a conventional hull.
func (g *guideline) dimensions() clause {
	c := clause{
		id: Dimensions, number: "2-1.1", title: "Dimensions", phrase: "dimensions", role: RoleStatic,
		requirement: "n = 2 × L × B × (D_SWL − d), to the nearest whole number, where d is her draft without people",
		advise:      func(context.Context, goal) ([]Advice, error) { return nil, nil },
	}
	c.reads(slices.Contains(g.lacking, "masses.at"), "level_light", "2-1.1", "masses.at",
		"With no centre of gravity given, the equipped boat floats parallel to SWL.")
	switch {
	case !g.motor:
		return c.excused("for motor boats only")
	case g.form == models.FormUnusual:
		return c.excused("for conventional hulls only")
	case g.light == nil:
		return c.allows(0, 0, fmt.Sprintf("she does not float at %.0f kg, even without people", g.equipped.Kg()))
	}
	// A boat trimmed so far that her middle is out of the water gains nothing by it.
	draft := max(0, midHeight(g.boat, *g.light)-g.boat.Lowest())
	value := 2 * g.length * g.beam * (g.swl.Depth - draft)
	c.advise = func(_ context.Context, to goal) ([]Advice, error) {
		return []Advice{g.raiseSWL(roundUp(shortfall(value, to.persons)/(2*g.length*g.beam), 1000))}, nil
	}
	return c.allows(nearest(value), value,
		fmt.Sprintf("2 × %.3f × %.3f × (%.3f − %.3f) = %s", g.length, g.beam, g.swl.Depth, draft, unrounded(value)))
}
