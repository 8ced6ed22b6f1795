package rules

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules/internal/deck"
)

// sunkMotor returns the weights that stand for her motor and battery (183.220(d), 183.320(d)).
func (u *usBoat) sunkMotor() ([]hydro.Mass, []string) {
	if u.class == outboardBoat {
		return u.motorLoad(u.motor.swamped, u.motor.sunkBattery, 0)
	}
	return u.motorLoad(u.motor.swamped, 0, 0)
}

// sunkWeights returns the submerged weights for persons and for gear, in pounds
// (183.220(b), 183.320(b)).
func (u *usBoat) sunkWeights() (people, gear float64) {
	const first = 550
	marked := u.capacity.Label
	people = 2 * marked.PersonsLb / 15
	if u.class == outboardBoat {
		people = 0.5*min(marked.PersonsLb, first) + 0.125*max(marked.PersonsLb-first, 0)
	}
	return people, 0.25 * max(marked.WeightLb-u.motor.total()-marked.PersonsLb, 0)
}

// passengerArea joins her areas into one: their whole length and breadth, with
// the highest floor of those that are nearest its middle. A narrow way between two
// wide areas then does not bring the side weight inboard.
func (u *usBoat) passengerArea() models.PassengerArea {
	areas := u.boat.PassengerAreas
	joined, _ := deck.Overall(u.boat)
	joined.Floor = math.Inf(-1)
	middle := (joined.X[0] + joined.X[1]) / 2
	gap := func(a models.PassengerArea) float64 { return max(a.X[0]-middle, middle-a.X[1], 0) }
	nearest := gap(slices.MinFunc(areas, func(a, b models.PassengerArea) int { return cmp.Compare(gap(a), gap(b)) }))
	for _, a := range areas {
		if gap(a) <= nearest+sameHeight {
			joined.Floor = max(joined.Floor, a.Floor)
		}
	}
	return joined
}

// levelLoading places the test weights: at the centres of where the rule allows
// them if corner is 0, and otherwise at the outer corner aft (-1) or forward (1).
func (u *usBoat) levelLoading(t levelTest, s *models.Swamped, side models.Side, corner float64) loading {
	l := loading{boat: u.bare, Condition: models.Condition{Name: t.title, FullTanks: true, Swamped: true, Flotation: s}}
	l.Added, _ = u.sunkMotor()
	if t == unloadedTest {
		return l
	}
	a, outboard := u.passengerArea(), -float64(side)
	length, breadth, out := a.X[1]-a.X[0], a.Y[1]-a.Y[0], math.Abs(corner)
	people, gear := u.sunkWeights()
	central := r3.Vec{X: a.Centre().X + corner*0.2*length, Y: u.boat.Vessel.Keel.Y + outboard*out*0.2*breadth, Z: a.Floor}
	aside := r3.Vec{X: a.Centre().X + corner*0.35*length, Y: outerEdge(a, side) - outboard*(1-out)*3*inch, Z: a.Floor + 4*inch}
	l.Added = append(l.Added, hydro.Mass{Kg: (t.central*people + gear) * pound, At: central}, hydro.Mass{Kg: t.aside * people * pound, At: aside})
	l.nominal = -t.aside * people * pound * (aside.Y - u.boat.Vessel.Keel.Y)
	return l
}
