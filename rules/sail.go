package rules

import (
	"fmt"

	"github.com/plimsoll-hull/plimsoll/models"
)

// sail is clause 2-2.1.
func (r *rater) sail() Criterion {
	c := Criterion{ID: Sail, Clause: "2-2.1", Title: "Sailing boat"}
	if r.Boat.Propulsion != models.Sail {
		return c.without(NotApplicable, "for sailing boats only")
	}
	value, working := sailFormula(r.Length, r.Beam)
	return c.allows(nearest(value), value, working)
}

// sailFormula gives
//
//	n = 0.714 × L            if L ≤ 7.6 m or L × B ≤ 17 m²
//	n = 0.20 × (L × B + 10)  if L > 7.6 m or L × B > 17 m²
//
// and the lesser where both apply.
func sailFormula(length, beam float64) (value float64, working string) {
	small, large := 0.714*length, 0.20*(length*beam+10)
	first := fmt.Sprintf("0.714 × %.3f = %s", length, unrounded(small))
	second := fmt.Sprintf("0.20 × (%.3f × %.3f + 10) = %s", length, beam, unrounded(large))
	switch short, narrow := atMost(length, 7.6), atMost(length*beam, 17); {
	case short && narrow:
		return small, first
	case !short && !narrow:
		return large, second
	}
	return min(small, large), fmt.Sprintf("the lesser of %s and %s", first, second)
}
