package rules

import (
	"cmp"
	"context"
	"fmt"
	"math"

	"github.com/plimsoll-hull/plimsoll/models"
)

// gearLb is what counts against her weight capacity, beside her persons and her motor.
// What a condition brings aboard may be fixed or loose, so unless it is portable it is boat weight too.
func (u *usBoat) gearLb() (lb float64) {
	for _, m := range u.boat.Masses {
		if (m.Portable || m.OfCondition) && !u.inTable(m.Role) {
			lb += m.Kg / pound
		}
	}
	return lb
}

// placesByWeight holds the persons to her label's pounds, and them with her motor and gear to its weight.
func (u *usBoat) placesByWeight(n int, statedKg float64) (int, string) {
	marked, aboard := u.capacity.Label, u.motorAboard()+u.gearLb()
	room := min(marked.PersonsLb, wholePounds(marked.WeightLb-aboard))
	if room == marked.PersonsLb && statedKg == 0 { // only the label itself rounds to the nearest person
		return n, ""
	}
	each := cmp.Or(statedKg/pound, personLb)
	return places(room, each), fmt.Sprintf("with %.0f lb of motor and gear, her label leaves %.0f lb for persons of %.0f lb each", aboard, room, each)
}

// mostList is the heel in degrees that her gear may give her unremarked: half of what she may have when swamped.
const mostList = 5

// checkStowage says where her gear heels her, since no test of the rule has it aboard.
func (u *usBoat) checkStowage(ctx context.Context, r *Rating) error {
	const stowed = "with her gear as it is stowed and nobody aboard, "
	s := u.boat.Study(models.Condition{})
	if _, unknown := s.Load(); unknown != nil || u.gearLb() == 0 {
		return nil //nolint:nilerr // the rating names the key
	}
	danger, err := dangerAtRest(ctx, s)
	if err != nil || danger != "" {
		r.whyFewer = stowed + danger
		return err
	}
	rest, err := s.Equilibrium(ctx)
	if heel := math.Abs(float64(rest.Heel)); heel > mostList {
		r.Diagnostics = append(r.Diagnostics, warning("gear_lists", nil, stowed+"she lists %.0f°, and the rule's tests take no account of loose gear", heel))
	}
	return err
}
