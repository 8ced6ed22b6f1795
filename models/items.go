package models

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
)

// placeItems names the description's items, doubles those that are pairs or per_hull,
// reads their regions, and adds the masses of the options.
func (b *builder) placeItems(ctx context.Context) error {
	b.nameWells()
	sides := b.sides(b.Survey)
	err := cmp.Or(readShapes(ctx, b, "tanks", b.Tanks), readShapes(ctx, b, "flotation", b.Flotation), readShapes(ctx, b, "compartments", b.Compartments))
	if err != nil {
		return err
	}
	b.Masses = b.estimate(ctx, "masses", "mass", b.Masses, sides)
	for i := range b.Conditions {
		b.Conditions[i].Masses = b.estimate(ctx, item("conditions", i)+".masses", "load", b.Conditions[i].Masses, sides)
	}
	b.Tanks = perHull(b, "tanks", "tank", b.Tanks, sides)
	b.MotorWells = perHull(b, "motor_wells", "motor well", b.MotorWells, sides)
	b.Openings = perHull(b, "openings", "opening", b.Openings, sides)
	b.Flotation = perHull(b, "flotation", "flotation", b.Flotation, sides)
	b.Seats = perHull(b, "seats", "seat", b.Seats, sides)
	b.Marks = perHull(b, "marks", "mark", b.Marks, sides)
	b.Compartments = perHull(b, "compartments", "compartment", b.Compartments, sides)
	b.placeCockpits(sides)
	b.PassengerAreas = perHull(b, "passenger_areas", "passenger area", b.PassengerAreas, sides)
	b.Engine = followLoose(b, "engine", b.Engine)
	if b.Inclining != nil {
		b.Inclining = new(followLoose(b, "inclining", *b.Inclining))
	}

	if b.options.Mass > 0 {
		b.addMass(centreKey, Mass{Name: "boat", Kg: b.options.Mass, At: b.options.Centre})
	}
	for i, m := range b.options.Added {
		b.addMass(addedKey, Mass{Name: fmt.Sprintf("added %d", i+1), Kg: m.Kg, At: &m.At})
	}
	b.Added = slices.Clone(b.options.Added)
	b.seatCrew()
	return nil
}

// nameWells names a well that is the only one, and the cable holes, where they have no name.
func (b *builder) nameWells() {
	if len(b.MotorWells) == 1 {
		b.MotorWells[0].Name = cmp.Or(b.MotorWells[0].Name, "motor well")
	}
	for _, w := range b.MotorWells {
		for i, h := range w.Holes {
			w.Holes[i].Name = cmp.Or(h.Name, fmt.Sprintf("cable hole %d", i+1))
		}
	}
}

// readShapes makes each region of a list that is given as a mesh a closed solid, wound outward.
func readShapes[T any, P interface {
	listItem[T]
	shaped
}](ctx context.Context, b *builder, listKey string, list []T) error {
	for i := range list {
		key, r := item(listKey, i), P(&list[i]).region()
		if r.Box != nil {
			continue
		}
		shape, err := b.shape(ctx, key, *r, b.Hull.Stretch)
		if err != nil {
			return err
		}
		closed, err := envelope.Build(ctx, shape, envelope.Options{})
		if err != nil {
			return fmt.Errorf("%s: %w", r.File, err)
		}
		if len(closed.Openings) > 0 {
			b.warn("region_open", fmt.Sprintf("%s: the mesh of %s is open at %s, and was closed with a lid",
				r.File, key, describePoint(closed.Openings[0].Lowest)))
		}
		r.shape = closed.Mesh
	}
	return nil
}

func (b *builder) addMass(key string, m Mass) {
	b.record("masses", key, asWritten, following{})
	b.Masses = append(b.Masses, m)
}

// seatCrew puts the crew at the seats' centre, weighted by width, where their
// place is not given and every seat's is.
func (b *builder) seatCrew() {
	if centre, placed := seatsCentre(b.Seats); placed {
		b.Crew = Crew{X: cmp.Or(b.Crew.X, centre.X), Z: cmp.Or(b.Crew.Z, centre.Z)}
	}
}

// seatsCentre weights seats by their width. It fails unless each has a place.
func seatsCentre(seats []Seat) (_ Crew, placed bool) {
	if len(seats) == 0 || slices.ContainsFunc(seats, func(s Seat) bool { return s.At == nil }) {
		return Crew{}, false
	}
	var width, x, z float64
	for _, s := range seats {
		width += s.Width
		x += s.Width * s.At.X
		z += s.Width * s.At.Z
	}
	return Crew{X: new(x / width), Z: new(z / width)}, true
}

// mostList is the list, without people, beyond which a mass is probably misplaced.
const mostList = 1.0

// warnOfList floats the boat without the added masses, which may be off centre
// on purpose. A load that is unknown or cannot be solved is left for whoever
// needs it to report.
func (b *builder) warnOfList(ctx context.Context) error {
	study := b.withoutAdded().Study(Condition{})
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
