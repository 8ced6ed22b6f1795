package models

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/mesh"
	bf "github.com/plimsoll-hull/plimsoll/models/internal/boatfile"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
)

// Compartment is a watertight part of the hull, which a condition may flood.
type Compartment struct {
	Name string
	Region
	Permeability *float64 // the part of it that water can fill, from 0 to 1; default 0.95
	// Openings names those of the boat's openings that lead into it and nowhere
	// else. They do no further harm once it is flooded.
	Openings []string
	// Pipes is like Openings, for those that lie far from it.
	Pipes   []string
	PerHull bool
	Pair    bool // there is one each side

	leads []lead
}

func (c *Compartment) common() (*string, *bool, *bool) { return &c.Name, &c.PerHull, &c.Pair }

func (c *Compartment) table() []bf.Key {
	return regionKeys(c, &c.Region,
		bf.Key{Name: "permeability", Field: aShare.Amount(&c.Permeability), Help: "The part of it that water can fill.", Default: "0.95"},
		bf.Key{Name: "openings", Field: bf.Names(&c.Openings), Absent: "none",
			Help: "The names of the openings that lead into it and nowhere else. They do not count while it is flooded."},
		bf.Key{Name: "pipes", Field: bf.Names(&c.Pipes), Absent: "none",
			Help: "As openings, for those that lie far from it and lead to it through a pipe or trunk."},
	)
}

// FloodedSpace is a compartment that is open to the sea.
type FloodedSpace struct {
	Name         string
	Permeability float64
	// Space is the compartment cut to the hull, less wells, cockpits and what
	// another flooded compartment has counted.
	Space *hydro.Body
	// Capacity is the most water that it holds, and Water what it holds as she
	// lies, in m³. Water is 0 if she sinks or capsizes.
	Capacity, Water float64

	lost []hydro.Flooding // Space, and what stays watertight in it
}

// checkCompartments refuses one that misses the hull, or names no opening of hers.
func (b *builder) checkCompartments(ctx context.Context) error {
	b.floods = &memo[string, []FloodedSpace]{}
	for i, c := range b.Compartments {
		key := b.key("compartments", i)
		space, err := b.cutToHull(ctx, key, c.Region)
		if err != nil {
			return err
		}
		b.Compartments[i].leads = slices.Concat(
			b.findLeads(key+".openings", c.Openings, space.Bounds(), func(o Opening) bool { return b.isAt(o, c, space.Bounds()) }),
			b.findLeads(key+".pipes", c.Pipes, space.Bounds(), func(Opening) bool { return true }))
		b.warnOfFarOpenings(key, b.Compartments[i])
	}
	return nil
}

// floodedIn returns the indices of the compartments that a condition floods,
// the most permeable first.
func (b *Boat) floodedIn(c Condition) (flooded []int) {
	for i, room := range b.Compartments {
		if slices.ContainsFunc(c.Flooded, func(typed string) bool { return answersTo(room.Name, typed) }) {
			flooded = append(flooded, i)
		}
	}
	slices.SortStableFunc(flooded, func(i, j int) int {
		return cmp.Compare(*b.Compartments[j].Permeability, *b.Compartments[i].Permeability)
	})
	return flooded
}

// flood cuts the compartments that a condition floods. A space that two claim
// is counted once, at the greater permeability.
func (b *Boat) flood(ctx context.Context, c Condition) ([]FloodedSpace, error) {
	flooded := b.floodedIn(c)
	if flooded == nil {
		return nil, nil
	}
	// Copies of a boat share what is kept, and may differ in what stays watertight.
	tight := b.watertightInside()
	return b.floods.get(fmt.Sprint(flooded, b.keyOfVoids(tight)), keptCuts, func() (spaces []FloodedSpace, _ error) {
		kept, err := b.cutVoids(ctx, tight)
		if err != nil {
			return nil, err
		}
		var taken []Region
		for _, box := range b.openToSea() {
			taken = append(taken, Region{Box: &box})
		}
		for _, i := range flooded {
			room := b.Compartments[i]
			space, err := b.floodOne(ctx, room, taken, slices.Concat(kept.lifts...))
			if err != nil {
				return nil, fmt.Errorf("%s: %s: %w", b.source(), room.Name, err)
			}
			spaces, taken = append(spaces, space), append(taken, room.Region)
		}
		return spaces, nil
	})
}

// watertightInside returns her voids with only tanks and foam keeping water out.
// Any other flotation may be an air chamber, which the damage has opened.
func (b *Boat) watertightInside() []*void {
	voids := b.voids(nil)
	for i, f := range b.Flotation {
		if f.Kind != Foam {
			voids[i].share = 0
		}
	}
	return voids
}

// floodOne returns the part of a compartment that is not yet taken.
func (b *Boat) floodOne(ctx context.Context, room Compartment, taken []Region, tight []hydro.Lift) (FloodedSpace, error) {
	f := FloodedSpace{Name: room.Name, Permeability: *room.Permeability}
	add := func(part *mesh.Mesh, share float64) error {
		own, err := without(ctx, part, taken)
		if err != nil {
			return err
		}
		body := hydro.NewBody(own)
		if f.Space = cmp.Or(f.Space, body); !b.negligible(body.Volume()) {
			f.lost = append(f.lost, hydro.Flooding{Space: body, Permeability: share * f.Permeability})
			f.Capacity += share * f.Permeability * body.Volume()
		}
		return nil
	}
	whole, err := b.prepared.hullIn(ctx, room.Region)
	if err == nil {
		err = add(whole.Mesh(), 1)
	}
	for _, lift := range tight {
		if err == nil && lift.Scale != 0 && spatial.Meet(lift.Body.Bounds(), room.bounds()) {
			var part *mesh.Mesh
			if part, err = room.cut(ctx, lift.Body.Mesh()); err == nil {
				err = add(part, -lift.Scale)
			}
		}
	}
	return f, err
}

// vesselIn returns her vessel without the openings that lead only into what a
// condition floods. Every other inlet still counts.
func (b *Boat) vesselIn(c Condition) *hydro.Vessel {
	flooded := b.floodedIn(c)
	if flooded == nil {
		return &b.Vessel
	}
	damaged := *b
	damaged.setInlets(slices.DeleteFunc(slices.Clone(b.Inlets), func(in Inlet) bool {
		served := false
		for i, room := range b.Compartments {
			named := slices.ContainsFunc(slices.Concat(room.Openings, room.Pipes), func(typed string) bool { return answersTo(in.Name, typed) })
			if in.Kind != InletOpening || named && !slices.Contains(flooded, i) {
				return false
			}
			served = served || slices.ContainsFunc(room.leads, func(l lead) bool { return l.sure && l.Name == in.Name && l.At == in.Lowest() })
		}
		return served
	}))
	return &damaged.Vessel
}

// Flooded returns the compartments that are open to the sea in her condition,
// with the water in each.
func (s *Study) Flooded(ctx context.Context) ([]FloodedSpace, error) {
	e, err := s.Equilibrium(ctx)
	if err != nil {
		return nil, err
	}
	spaces, err := s.Boat.flood(ctx, s.Condition)
	if spaces = slices.Clone(spaces); e.Floats() {
		for i := range spaces {
			for _, part := range spaces[i].lost {
				spaces[i].Water += part.Permeability * part.Space.Immerse(e.Plane).Volume
			}
		}
	}
	return spaces, err
}
