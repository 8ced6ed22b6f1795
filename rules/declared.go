package rules

import (
	"fmt"
	"strings"
)

// declared is clauses 1-3.2 (the hull's strength) and 2-2.2 (room to work the
// sails). Neither can be computed, so the user declares the numbers.
func (r *rater) declared() Criterion {
	c := Criterion{ID: Declared, Clause: "1-3.2, 2-2.2", Title: "Declared limits"}
	least := mostPersons
	var given []string
	add := func(what string, limit *int) {
		if limit != nil {
			least = min(least, *limit)
			given = append(given, fmt.Sprintf("%s %d", what, *limit))
		}
	}
	add("strength", r.Boat.DeclaredLimits.Strength)
	add("sail handling", r.Boat.DeclaredLimits.SailHandling)
	if given == nil {
		return c.without(NotApplicable, "no limit was declared (declared_limits)")
	}
	return c.allows(least, float64(least), "as declared: "+strings.Join(given, ", "))
}
