package models

import (
	"cmp"
	"context"
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
	bf "github.com/plimsoll-hull/plimsoll/models/internal/boatfile"
)

// Cockpit is a watertight recess that drains overboard. Like a motor well it is
// open to the sea, from its sole up to the sky.
type Cockpit struct {
	Name string
	// Box has the sole as its bottom. Its top counts only on an open boat, where
	// water comes over the cockpit's walls.
	Box     r3.Box
	Drains  []Opening // beside those that the mesh draws
	PerHull bool
	Pair    bool // there is one each side
}

func (c *Cockpit) common() (*string, *bool, *bool) { return &c.Name, &c.PerHull, &c.Pair }

func (c *Cockpit) table() []bf.Key {
	return itemKeys(c,
		bf.Key{Name: "box", Field: bf.Box(&c.Box), Help: "Two opposite corners: one on its sole, and one at or above its rim.", Needed: "give two opposite corners"},
		bf.Key{Name: "drains", Field: bf.List(&c.Drains, (*Opening).table), Help: "Its drains or scuppers.", Absent: "as drawn"},
	)
}

// space returns the cockpit from its sole up to the sky.
func (c Cockpit) space() r3.Box {
	c.Box.Max.Z = math.Inf(1)
	return c.Box
}

// around returns its space with room for walls that lean and a sole that slopes.
func (c Cockpit) around() r3.Box {
	box := geom.Padded(c.space(), wallBand)
	box.Min.Z = c.Box.Min.Z - floorWithin
	return box
}

// mouth returns around, carried aft through a transom.
func (b *Boat) mouth(c Cockpit) r3.Box {
	box := c.around()
	box.Min.X = min(box.Min.X, c.Box.Min.X-transomShare*b.Survey.Length)
	return box
}

// cutCockpit is a cockpit as the hull has it.
type cutCockpit struct {
	Cockpit
	body   *hydro.Body // the buoyancy that it takes; none if the mesh leaves it to the sea
	sole   []r3.Vec
	hull   int
	area   float64  // within the deck line, seen from above
	drains []r3.Vec // stated and drawn
	brim   []r3.Vec // the rim that the mesh draws round it
	// drawn says that the mesh has a sole, and tight that the space over it leads nowhere else.
	drawn, tight bool
}

// openToSea returns the spaces of her motor wells and then her cockpits, as in Vessel.Wells.
func (b *Boat) openToSea() (spaces []r3.Box) {
	for _, w := range b.MotorWells {
		spaces = append(spaces, w.space())
	}
	for _, c := range b.Cockpits {
		spaces = append(spaces, c.space())
	}
	return spaces
}

// placeCockpits doubles the drains, and then the cockpits with theirs.
func (b *builder) placeCockpits(sides layout) {
	written := b.Cockpits
	b.Cockpits = written[:0:0]
	for i, c := range written {
		// The drains of a per_hull cockpit are measured as it is. Any others are placed on their own.
		key, about, drains := item("cockpits", i), sides, c.Drains
		if c.Name = cmp.Or(c.Name, fmt.Sprint("cockpit ", i+1)); !c.PerHull {
			c.Drains = nil
		}
		c, followed := followHull(b, key, c, sides)
		if c.PerHull {
			about, drains = layout{}, c.Drains
		}
		c.Drains = perHull(b, key+".drains", "drain", drains, about)
		b.Cockpits = append(b.Cockpits, recordCopies(b, "cockpits", key, c, sides, followed)...)
	}
}

// cutCockpits adds each cockpit to her wells, less what an earlier one has taken.
func (b *builder) cutCockpits(context.Context) error {
	for i, c := range b.Cockpits {
		slab := c.Box
		slab.Min.Z, slab.Max.Z = c.Box.Min.Z-floorWithin, c.Box.Min.Z
		under := b.prepared.hullInBox(slab)
		if b.negligible(under.Volume()) {
			b.fault("outside_hull", b.key("cockpits", i), fmt.Sprintf(
				"no part of the hull lies right under its sole, at z = %g m: give the box from the sole upward", toMillimetres(c.Box.Min.Z)))
		}
		cut := &cutCockpit{Cockpit: c, body: b.cutRecess(len(b.MotorWells) + i), hull: b.hullAt(c.Box.Center().Y)}
		for _, f := range under.Mesh().Faces {
			for _, v := range f {
				p := under.Mesh().Vertices[v]
				cut.sole = append(cut.sole, r3.Vec{X: p.X, Y: p.Y, Z: c.Box.Min.Z})
			}
		}
		for _, d := range c.Drains {
			cut.addDrain(d.At)
		}
		cut.area = planWithin(b.Survey.Hulls[cut.hull], c.Box)
		b.cockpits = append(b.cockpits, cut)
	}
	return nil
}

// cockpitWalls returns the tops of those walls in an open hull that end under her deck line.
func (b *Boat) cockpitWalls(hull int) (inlets []Inlet) {
	for _, c := range b.cockpits {
		if c.hull == hull && !c.tight && c.Box.Max.Z < lowestSheer(b.Survey.Hulls[hull], c.Box.Max.X)-floorWithin {
			inlets = append(inlets, b.wallInlet(c.Name, c.Box, c.Box.Max.Z))
		}
	}
	return inlets
}

// Cockpits returns the lowest point of each cockpit's sole as she lies, in the
// order of Boat.Cockpits.
func (s *Study) Cockpits(ctx context.Context) ([]Elevation, error) {
	water, err := waterOf(s.Equilibrium(ctx))
	if err != nil {
		return nil, err
	}
	var soles []Elevation
	for _, c := range s.Boat.cockpits {
		soles = append(soles, lowestOf(c.Name, c.sole, water))
	}
	return soles, nil
}
