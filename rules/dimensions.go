package rules

import (
	"fmt"

	"github.com/plimsoll-hull/plimsoll/models"
)

// dimensions is clause 2-1.1 for a conventional hull:
//
//	n = 2 × L × B × (D_SWL − d)
func (r *rater) dimensions() Criterion {
	c := Criterion{ID: Dimensions, Clause: "2-1.1", Title: "Dimensions"}
	switch {
	case r.Boat.Propulsion != models.Motor:
		return c.without(NotApplicable, "for motor boats only")
	case r.Form == models.FormUnusual:
		return c.without(NotApplicable, "for conventional hulls only")
	case r.Light == nil:
		return c.allows(0, 0, fmt.Sprintf("she does not float at %.0f kg, even without people", r.kg))
	}
	// A boat trimmed so far that her middle is out of the water gains nothing by it.
	draft := max(0, midHeight(r.Boat, *r.Light)-r.Boat.Vessel.Keel.Z)
	value := 2 * r.Length * r.Beam * (r.SWL.Depth - draft)
	return c.allows(nearest(value), value,
		fmt.Sprintf("2 × %.3f × %.3f × (%.3f − %.3f) = %s", r.Length, r.Beam, r.SWL.Depth, draft, unrounded(value)))
}
