package rules

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/models"
)

// The rule's units, in metres and kilograms.
const (
	foot  = 0.3048
	inch  = foot / 12
	pound = 0.45359237

	cubicFoot = foot * foot * foot
)

const (
	// freshWaterLb is the weight of a cubic foot of the rule's water.
	freshWaterLb = 62.4
	// usLongestFt is the length from which the rule does not apply.
	usLongestFt = 20
)

var us183 = Book{
	ID: "us-33cfr183", Noun: "33 CFR 183", PersonKg: personLb * pound, apply: applyUS183,
	Title:   "United States safety standards for recreational boats, 33 CFR 183, subparts B, C, D, F, G and H",
	Purpose: "They settle capacity, power and flotation. The tests are simulated here, and this is no certificate.",
}

// boatClass chooses among the rule's formulas and tests.
type boatClass int

const (
	inboardBoat       boatClass = iota
	outboardBoat                // over 2 hp
	smallOutboardBoat           // 2 hp or less
	manualBoat
)

// usBoat is a boat in the terms of 33 CFR 183. Weights are in pounds.
type usBoat struct {
	stated    *models.Boat // as given
	boat      *models.Boat // as [Rating.Boat]: in the rule's water
	bare      *models.Boat // with only the masses that are boat weight
	class     boatClass
	fullTanks bool // in the dry test

	power     powerCapacity
	motor     motorWeights
	plane     floatPlane
	dry       *dryTest // nil unless it is called for
	capacity  Capacity
	machinery float64         // an inboard's, which is part of her boat weight
	swamped   *models.Swamped // nil if her flotation is unknown
}

func (u *usBoat) clauses() []clause {
	return []clause{
		u.weight(),
		u.persons(),
		u.dryStability(),
		u.horsepower(),
		u.label(),
		u.basicFlotation(),
		u.levelFlotation(loadedTest),
		u.levelFlotation(stabilityTest),
		u.levelFlotation(unloadedTest),
	}
}

func applyUS183(ctx context.Context, bk Book, stated *models.Boat) (assessment, error) {
	b := stated.AssumeOpen()
	b.WaterDensity = freshWaterLb * pound / cubicFoot
	b.Vessel.Density = b.WaterDensity
	u := &usBoat{stated: stated, boat: b, fullTanks: !bk.asFilled}
	if err := u.checkScope(); err != nil {
		return nil, err
	}
	if err := u.classify(); err != nil {
		return nil, err
	}
	if err := u.weigh(); err != nil {
		return nil, err
	}
	u.plane = u.findFloatPlane()
	if err := u.findCapacity(ctx); err != nil {
		return nil, err
	}
	return u, u.swamp(ctx)
}

func (u *usBoat) checkScope() error {
	b, text := u.boat, ""
	switch feet := b.Length / foot; {
	case atMost(usLongestFt, feet):
		text = fmt.Sprintf("she is %s ft long, and 33 CFR 183 covers boats under 20 ft", apart(feet, usLongestFt, 1))
	case b.Propulsion == models.Sail:
		text = "she is a sailing boat, which 33 CFR 183 does not cover"
	case len(b.Survey.Hulls) > 1:
		text = fmt.Sprintf("she has %d hulls, and 33 CFR 183 covers only monohulls", len(b.Survey.Hulls))
	default:
		return nil
	}
	return refusal(b, "out_of_scope", text)
}

// classify settles her class and, for an outboard, her power and its weights.
func (u *usBoat) classify() (err error) {
	switch kind := u.boat.Engine.Kind; {
	case kind == models.EngineNone:
		u.class = manualBoat
	case kind == models.EngineInboard, kind == "" && u.massWith(models.RoleMachinery) != nil:
		u.class = inboardBoat
	default:
		if u.class, u.power = outboardBoat, u.findPower(); atMost(u.power.rated, smallOutboardHp) {
			u.class = smallOutboardBoat
		}
		u.motor, err = u.findMotorWeights()
	}
	return err
}

// isSmall reports whether she is rated for 2 hp or less, or for no motor.
func (u *usBoat) isSmall() bool { return u.class == smallOutboardBoat || u.class == manualBoat }

func (u *usBoat) hasOutboard() bool { return u.class == outboardBoat || u.class == smallOutboardBoat }

// massWith returns all her masses that have a role as one, or nil if there are none.
// It has no place unless each of them has.
func (u *usBoat) massWith(role models.MassRole) *models.Mass {
	var all hydro.Load
	placed := true
	for _, m := range u.boat.Masses {
		if m.Role == role {
			all.Masses, placed = append(all.Masses, hydro.Mass{Kg: m.Kg, At: *cmp.Or(m.At, new(r3.Vec))}), placed && m.At != nil
		}
	}
	switch {
	case all.Kg() == 0:
		return nil
	case placed:
		return &models.Mass{Kg: all.Kg(), At: new(all.Centre())}
	}
	return &models.Mass{Kg: all.Kg()}
}

// weigh leaves out what is not boat weight. An inboard keeps her batteries, as
// machinery, since no table stands in for them. But they alone are not her
// machinery, whose weight is then unknown.
func (u *usBoat) weigh() error {
	u.bare = new(*u.boat)
	u.bare.Masses = slices.DeleteFunc(slices.Clone(u.boat.Masses), func(m models.Mass) bool {
		return m.Portable || u.inTable(m.Role)
	})
	named := slices.ContainsFunc(u.bare.Masses, func(m models.Mass) bool { return m.Role == models.RoleMachinery && m.Kg > 0 })
	for _, m := range u.bare.Masses {
		if named && (m.Role == models.RoleMachinery || m.Role == models.RoleBattery) {
			u.machinery += m.Kg / pound
		}
	}
	if u.capacity.BoatLb = u.bare.Study(models.Condition{FullTanks: true}).Kg() / pound; u.capacity.BoatLb == 0 {
		return massUnknown(u.boat, "she cannot be rated without her own mass")
	}
	return nil
}

// lacksPlaces names the keys without which she cannot be floated with her test weights.
func (u *usBoat) lacksPlaces() (keys []string) {
	if _, err := u.bare.Load(); err != nil {
		keys = append(keys, "masses.at")
	}
	if len(u.boat.PassengerAreas) == 0 {
		keys = append(keys, "passenger_areas")
	}
	return keys
}

func (u *usBoat) unknown() []Missing {
	b := u.boat
	return slices.Concat(
		missingIf(b.Engine.Kind == "" && u.class == inboardBoat, "engine.kind", "taken as inboard, since she has machinery"),
		missingIf(b.Engine.Kind == "" && u.class != inboardBoat, "engine.kind", "taken as outboard"),
		missingUnlessWritten(b.Flotation == nil, "flotation", "her flotation was not assessed", "[] to learn how much she needs"),
		u.power.missing, u.crowdedOut(), unknownOpenings(b), unknownCutout(b, u.class != manualBoat))
}

func (u *usBoat) capacities() []float64 {
	marked := u.capacity.Label
	return []float64{marked.PersonsLb, marked.WeightLb, marked.Horsepower}
}

func (u *usBoat) ambiguities() []models.Ambiguity {
	return acrossThreshold(u.stated, "the rule's", threshold{"L", "ft", u.boat.Length / foot, u.boat.Survey.Length / foot, usLongestFt * (1 - 2*meshNoise)})
}

func (u *usBoat) complete(ctx context.Context, r *Rating) error {
	r.Boat, r.Capacity, r.Swamped = u.boat, &u.capacity, u.swamped
	r.SWL, r.Volumes = u.plane.SWL, Volumes{SWL: u.plane.volume, MotorWell: u.plane.wells}
	r.NotCovered = []string{
		"Canoes, kayaks and inflatable boats are outside the rule, and so are raceboats for flotation. A mesh does not show that she is none of these.",
		"Flotation material must keep its lift in petrol, oil and bilge cleaner (183.114), and the tests follow 18 hours of soaking. Neither is computed.",
		"The trial on the water that may raise a small boat's horsepower (183.53(b)), and the label's fixing and durability (183.25(a), 183.27).",
		"The subparts on electrical and fuel systems, ventilation, starting in gear and navigation lights.",
	}
	r.Diagnostics = slices.Concat(r.Diagnostics, u.heavierThanTable(), cornerWarnings(r.Criteria))
	return u.checkStowage(ctx, r)
}
