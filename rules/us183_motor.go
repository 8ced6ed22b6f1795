package rules

import (
	"fmt"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	"github.com/plimsoll-hull/plimsoll/models"
)

// motorWeights is a row of table 183.75, in pounds.
type motorWeights struct {
	upToHp                     float64
	running, swamped, controls float64 // columns 3, 4 and 5
	battery, sunkBattery, tank float64 // columns 6, 7 and 8
}

// total is column 9.
func (m motorWeights) total() float64 { return m.running + m.controls + m.battery + m.tank }

var table18375 = []motorWeights{
	{2, 32, 27, 0, 0, 0, 0},
	{3.9, 44, 37, 0, 0, 0, 0},
	{6.9, 69, 59, 0, 0, 0, 25},
	{10.9, 110, 94, 5, 20, 11, 50},
	{22.9, 133, 113, 6, 45, 25, 50},
	{34.9, 196, 167, 9, 45, 25, 100},
	{64.9, 300, 255, 14, 45, 25, 100},
	{94.9, 461, 392, 22, 45, 25, 100},
	{104.9, 481, 409, 23, 45, 25, 100},
	{144.9, 552, 469, 26, 45, 25, 100},
	{194.9, 589, 501, 28, 45, 25, 100},
	{209.9, 685, 582, 33, 45, 25, 100},
	{300, 734, 624, 35, 45, 25, 100},
	{350, 928, 789, 44, 45, 25, 100},
}

// findMotorWeights looks her power up. A stated dry mass raises the columns that
// the table derives from it, and never lowers them.
func (u *usBoat) findMotorWeights() (motorWeights, error) {
	var m motorWeights
	for _, m = range table18375 {
		if atMost(u.power.rated, m.upToHp) {
			break
		}
	}
	dry := u.boat.Engine.DryKg / pound
	if dry == 0 && !atMost(u.power.rated, m.upToHp) {
		text := fmt.Sprintf("table 183.75 ends at %g hp, and she has %g", m.upToHp, u.power.rated)
		return m, refusalWithout(u.boat, "motor_unknown", text, "give engine.dry_mass", "engine.dry_mass")
	}
	m.running, m.swamped, m.controls = max(m.running, 1.05*dry), max(m.swamped, 0.85*1.05*dry), max(m.controls, 0.05*dry)
	return m, nil
}

// allowances returns what the table gives her for the masses of each role.
func (u *usBoat) allowances() []allowance {
	if u.class == inboardBoat {
		return nil
	}
	return []allowance{{models.RoleOutboard, u.motor.running + u.motor.controls}, {models.RoleBattery, u.motor.battery}, {models.RolePortableTank, u.motor.tank}}
}

type allowance struct {
	role models.MassRole
	lb   float64
}

// inTable reports whether the table stands in for her masses of a role, even if with no weight.
func (u *usBoat) inTable(role models.MassRole) bool {
	return slices.ContainsFunc(u.allowances(), func(a allowance) bool { return a.role == role })
}

// motorAboard returns the pounds of her own outboard, battery and portable tank,
// with the table's for any that she does not list.
func (u *usBoat) motorAboard() (lb float64) {
	for _, a := range u.allowances() {
		if own := u.massWith(a.role); own != nil {
			a.lb = own.Kg / pound
		}
		lb += a.lb
	}
	return lb
}

func (u *usBoat) heavierThanTable() (warnings diagnostic.List) {
	for _, a := range u.allowances() {
		if own := u.massWith(a.role); own != nil && !atMost(own.Kg/pound, a.lb) {
			remedy := "without its role it counts as boat weight"
			if a.role == models.RoleOutboard && u.hasOutboard() {
				remedy = "engine.dry_mass makes the tests use it"
			}
			warnings = append(warnings, warning("motor_heavier", nil, "her %s weighs %.0f lb, more than the %.0f lb that table 183.75 puts in its place: %s",
				strings.ReplaceAll(string(a.role), "_", " "), own.Kg/pound, a.lb, remedy))
		}
	}
	return warnings
}

// crowdedOut doubts her persons where her own motor, battery and tank leave the label's weight no room for so many.
func (u *usBoat) crowdedOut() []Missing {
	marked := u.capacity.Label
	room := wholePounds(marked.WeightLb - u.motorAboard())
	rated, _ := wholePersons(marked.PersonsLb)
	fit, _ := wholePersons(room)
	return missingIf(fit < rated && u.heavierThanTable() != nil, "label.persons_weight", fmt.Sprintf(
		"her own motor, battery and tank weigh %.0f lb, which leaves %.0f lb of her weight capacity, for only %s; mark no more than that",
		u.motorAboard(), room, persons(fit)))
}

// motorLoad puts weights, in pounds, where her outboard, battery and portable
// tank are. It names the keys of those that have no place.
func (u *usBoat) motorLoad(motor, battery, tank float64) (load []hydro.Mass, lacking []string) {
	e := u.boat.Engine
	put := func(lb float64, at *r3.Vec, role models.MassRole, key string) {
		if m := u.massWith(role); at == nil && m != nil {
			at = m.At
		}
		switch {
		case lb == 0:
		case at != nil:
			load = append(load, hydro.Mass{Kg: lb * pound, At: *at})
		case role == models.RolePortableTank && len(u.boat.Tanks) > 0: // her fuel is permanent, so the table excuses it
		default:
			lacking = append(lacking, key)
		}
	}
	put(motor, e.At, models.RoleOutboard, "engine.at")
	put(battery, e.BatteryAt, models.RoleBattery, "engine.battery_at")
	put(tank, e.TankAt, models.RolePortableTank, "engine.tank_at")
	return load, lacking
}
