package rules

import (
	"context"
	"fmt"
	"math"

	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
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
func (u *usBoat) placesByWeight(_ int, statedKg float64) (int, string) {
	marked, aboard := u.capacity.Label, u.motorAboard()+u.gearLb()
	room := min(marked.PersonsLb, wholePounds(marked.WeightLb-aboard))
	why := fmt.Sprintf("with %.0f lb of motor and gear, her label leaves %.0f lb for persons", aboard, room)
	if each := statedKg / pound; each > personLb {
		return places(room, each), fmt.Sprintf("%s, who weigh %.0f lb each", why, each)
	}
	n, _ := wholePersons(room)
	return n, why
}

// mostList is the heel in degrees that her gear may give her unremarked: half of what she may have when swamped.
const mostList = 5

// warnOfList says where her gear heels her, since no test of the rule has it aboard.
func (u *usBoat) warnOfList(ctx context.Context) (diagnostic.List, error) {
	s := u.boat.Study(models.Condition{})
	if _, unknown := s.Load(); unknown != nil || u.gearLb() == 0 {
		return nil, nil //nolint:nilerr // the rating names the key
	}
	rest, err := s.Equilibrium(ctx)
	heel := math.Abs(float64(rest.Heel))
	if err != nil || rest.Floats() && heel <= mostList {
		return nil, err
	}
	state := fmt.Sprintf("lists %.0f°", heel)
	if !rest.Floats() {
		state = "ends " + string(rest.State)
	}
	return diagnostic.List{warning("gear_lists", nil, "with her gear as it is stowed and nobody aboard she %s, and the rule's tests take no account of loose gear", state)}, nil
}
