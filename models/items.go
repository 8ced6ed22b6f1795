package models

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
)

// placeItems names the description's items, doubles those that are per_hull,
// reads their regions, and adds the masses of the options.
func (b *builder) placeItems(ctx context.Context) error {
	b.nameItems()
	sides := b.sides(b.Survey)
	for i, t := range b.Tanks {
		shapes, err := b.solids(ctx, item("tanks", i), t.Region, t.PerHull, sides)
		if err != nil {
			return err
		}
		b.tankShapes = append(b.tankShapes, shapes...)
	}
	for i, f := range b.Flotation {
		shapes, err := b.solids(ctx, item("flotation", i), f.Region, f.PerHull, sides)
		if err != nil {
			return err
		}
		b.regions = append(b.regions, shapes...)
	}
	b.Masses = perHull(b.job, "masses", b.Masses, sides, side.mass)
	b.Tanks = perHull(b.job, "tanks", b.Tanks, sides, side.tank)
	b.MotorWells = perHull(b.job, "motor_wells", b.MotorWells, sides, side.well)
	b.Openings = perHull(b.job, "openings", b.Openings, sides, side.opening)
	b.Flotation = perHull(b.job, "flotation", b.Flotation, sides, side.flotation)
	b.Seats = perHull(b.job, "seats", b.Seats, sides, side.seat)

	if b.opt.Mass > 0 {
		b.addMass(centreKey, Mass{Name: "boat", Kg: b.opt.Mass, At: b.opt.Centre})
	}
	for i, m := range b.opt.Added {
		b.addMass(addedKey, Mass{Name: fmt.Sprintf("added %d", i+1), Kg: m.Kg, At: &m.At})
	}
	b.Added = slices.Clone(b.opt.Added)
	b.seatCrew()
	return nil
}

// nameItems gives a name to each item that has none.
func (b *builder) nameItems() {
	name := func(to *string, kind string, i int) { *to = cmp.Or(*to, fmt.Sprintf("%s %d", kind, i+1)) }
	for i := range b.Masses {
		name(&b.Masses[i].Name, "mass", i)
	}
	for i := range b.Tanks {
		name(&b.Tanks[i].Name, "tank", i)
	}
	for i := range b.Flotation {
		name(&b.Flotation[i].Name, "flotation", i)
	}
	for i := range b.Openings {
		name(&b.Openings[i].Name, "opening", i)
	}
	for i := range b.Seats {
		name(&b.Seats[i].Name, "seat", i)
	}
	if len(b.MotorWells) == 1 {
		b.MotorWells[0].Name = cmp.Or(b.MotorWells[0].Name, "motor well")
	}
	for i := range b.MotorWells {
		name(&b.MotorWells[i].Name, "motor well", i)
		for j := range b.MotorWells[i].Holes {
			name(&b.MotorWells[i].Holes[j].Name, "cable hole", j)
		}
	}
}

// solids returns a region as a closed solid wound outward, twice if it is per_hull.
func (b *builder) solids(ctx context.Context, key string, r Region, each bool, sides []side) ([]*mesh.Mesh, error) {
	shape, err := b.shape(ctx, key, r)
	if err != nil {
		return nil, err
	}
	if r.Box == nil {
		closed, err := envelope.Build(ctx, shape, envelope.Options{})
		if err != nil {
			return nil, fmt.Errorf("%s: %w", r.File, err)
		}
		if len(closed.Openings) > 0 {
			b.warn("region_open", fmt.Sprintf("%s: the mesh of %s is open at %s, and was closed with a lid",
				r.File, key, describePoint(closed.Openings[0].Lowest)))
		}
		shape = closed.Mesh
	}
	return b.perHullShapes(key, shape, each, sides), nil
}

func (b *builder) addMass(key string, m Mass) {
	for i := len(b.keys["masses"]); i < len(b.Masses); i++ {
		b.keys["masses"] = append(b.keys["masses"], item("masses", i))
	}
	b.keys["masses"] = append(b.keys["masses"], key)
	b.Masses = append(b.Masses, m)
}

// seatCrew puts the crew at the seats' centre, weighted by width, where their
// place is not given and every seat's is.
func (b *builder) seatCrew() {
	if len(b.Seats) == 0 || slices.ContainsFunc(b.Seats, func(s Seat) bool { return s.At == nil }) {
		return
	}
	var width, x, z float64
	for _, s := range b.Seats {
		width += s.Width
		x += s.Width * s.At.X
		z += s.Width * s.At.Z
	}
	b.Crew = Crew{X: cmp.Or(b.Crew.X, new(x/width)), Z: cmp.Or(b.Crew.Z, new(z/width))}
}

// mostList is the list, without people, beyond which a mass is probably misplaced.
const mostList = 1.0

// warnOfList floats the boat without the added masses, which may be off centre
// on purpose. A load that is unknown or cannot be solved is left for whoever
// needs it to report.
func (b *builder) warnOfList(ctx context.Context) error {
	own := *b.Boat
	own.Masses = own.Masses[:len(own.Masses)-len(b.Added)]
	study := own.Study(Condition{})
	var does string
	switch e, err := study.Equilibrium(ctx); {
	case err != nil || e.State == hydro.Sunk:
	case e.State == hydro.Capsized:
		does = "capsizes"
	case e.Heel > mostList:
		does = fmt.Sprintf("lists %.1f° to starboard", e.Heel)
	case e.Heel < -mostList:
		does = fmt.Sprintf("lists %.1f° to port", -e.Heel)
	}
	if does != "" {
		b.warn("lists", fmt.Sprintf("without people she %s: her centre of gravity is at %s and the centreplane at y = %g",
			does, describePoint(study.load.Centre()), toMillimetres(b.Survey.Centreplane)))
	}
	return nil
}
