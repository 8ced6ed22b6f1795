package rules

import (
	"fmt"

	"github.com/plimsoll-hull/plimsoll/models"
)

// personsPerM3 is the factor of the volume formula.
const personsPerM3 = 2.667

// volume is clause 2-1.1 with its note 2:
//
//	n = 2.667 × (Δ_SWL − Δ_G − motor well − equipment)
func (r *rater) volume() Criterion {
	c := Criterion{ID: Volume, Clause: "2-1.1", Title: "Volume"}
	if r.Boat.Propulsion != models.Motor {
		return c.without(NotApplicable, "for motor boats only")
	}
	v := r.Volumes
	value := personsPerM3 * (v.SWL - v.Light - v.MotorWell - v.Equipment)
	return c.allows(nearest(value), value,
		fmt.Sprintf("2.667 × (%.3f − %.3f − %.3f − %.3f) = %s", v.SWL, v.Light, v.MotorWell, v.Equipment, unrounded(value)))
}
