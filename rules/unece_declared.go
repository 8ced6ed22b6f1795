package rules

import (
	"context"
	"fmt"
	"strings"
)

// declared is clauses 1-3.2 (the hull's strength) and 2-2.2 (room to work the
// sails). Neither can be computed, so the user declares the numbers.
func (g *guideline) declared() clause {
	c := clause{
		id: Declared, number: "1-3.2, 2-2.2", title: "Declared limits", phrase: "declared limits",
		requirement: "n = the least of the limits that were declared, since they cannot be computed",
		advise: func(_ context.Context, to goal) ([]Advice, error) {
			return []Advice{{Change: HigherLimit, Key: "declared_limits", Amount: float64(to.persons - to.limit), Unit: "persons",
				Text: fmt.Sprintf("Show that she is fit for %s, and raise declared_limits to that.", persons(to.persons))}}, nil
		},
	}
	least := mostPersons
	var given []string
	add := func(what string, limit *int) {
		if limit != nil {
			least = min(least, *limit)
			given = append(given, fmt.Sprintf("%s %d", what, *limit))
		}
	}
	add("strength", g.boat.DeclaredLimits.Strength)
	add("sail handling", g.boat.DeclaredLimits.SailHandling)
	if given == nil {
		return c.excused("no limit was declared (declared_limits)")
	}
	return c.allows(least, float64(least), "as declared: "+strings.Join(given, ", "))
}
