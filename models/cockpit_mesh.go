package models

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
)

const (
	// leastRimShare is the least of a cockpit's plan that its own rim encloses.
	// A smaller one is a hatch or a trunk.
	leastRimShare = 0.25
	// soleShare is the least of that plan in level faces that makes a drawn sole.
	soleShare = 0.1
	// roomWithin is the share by which the space behind an opening may exceed
	// that in the cockpit, for pipes and for rounding.
	roomWithin = 0.01
)

// besideCockpits returns the envelope's openings, less the rims and drains of her cockpits.
func (b *builder) besideCockpits(ctx context.Context) ([]envelope.Opening, error) {
	if len(b.cockpits) == 0 {
		return b.Envelope.Openings, b.suggestCockpits(ctx)
	}
	for _, c := range b.cockpits {
		c.drawn = b.hasSole(c.Box)
	}
	var rest []envelope.Opening
	under := map[r3.Box]*cutCockpit{} // the drawn cockpits, by the bounds of their rims
	for _, o := range b.Envelope.Openings {
		own := false
		if c := b.cockpitUnder(o); c != nil {
			var err error
			if own, err = b.takeRim(ctx, c, o); err != nil {
				return nil, err
			}
			if c.drawn || c.tight {
				under[o.Bounds] = c
			}
		}
		if !own {
			rest = append(rest, o)
		}
	}
	return slices.DeleteFunc(rest, func(o envelope.Opening) bool {
		return o.Kind == envelope.Hole && b.takeHole(o, under[b.rimOver(o)])
	}), nil
}

// hasSole reports whether the mesh has level faces at a cockpit's sole, or up to
// halfway from it to her bottom or her deck line. A bare shell has none.
func (b *Boat) hasSole(box r3.Box) bool {
	const level = 0.98 // the cosine of 11°
	h, zone := b.Survey.Hulls[b.hullAt(box.Center().Y)], box
	zone.Min.Z, zone.Max.Z = (box.Min.Z+h.Extent.Min.Z)/2, (box.Min.Z+min(lowestSheer(h, box.Max.X), h.Extent.Max.Z))/2
	area := b.prepared.soles.value(zone, keptCuts, func() (area float64) {
		near := within(b.Envelope.Source, zone)
		for i := range near.Faces {
			if n := near.Triangle(i).Normal(); math.Abs(n.Z) > level*r3.Norm(n) {
				area += math.Abs(n.Z) / 2
			}
		}
		return area
	})
	return area > soleShare*planWithin(h, box)
}

// cockpitUnder returns the cockpit that has most of a rim over it, if any has much.
func (b *Boat) cockpitUnder(o envelope.Opening) (found *cutCockpit) {
	var most float64
	for _, c := range b.cockpits {
		if area := within(o.Lid, c.space()).Area(); o.Kind == envelope.Rim && area > max(most, leastRimShare*c.area) {
			found, most = c, area
		}
	}
	return found
}

// takeRim reports whether a rim over a cockpit is only the cockpit's own. If the
// mesh shows that it also leads into the boat, the way in is kept as a doubt.
func (b *builder) takeRim(ctx context.Context, c *cutCockpit, o envelope.Opening) (own bool, err error) {
	boxes, beyond := b.recessesMeeting(o.Bounds), o.Edges
	for _, box := range boxes {
		_, beyond = spatial.Split(beyond, box)
	}
	for _, hole := range b.Envelope.Openings {
		if b.rimOver(hole) == o.Bounds && b.mayDrain(c, hole.Bounds) {
			pipe := c.pipeTo(hole.Bounds)
			boxes = append(spatial.Subtract(boxes, pipe), pipe)
		}
	}
	var air float64
	for _, box := range boxes {
		m, err := b.airIn(ctx, box)
		if err != nil {
			return false, err
		}
		air += m.Volume()
	}
	c.tight = o.VolumeBehind <= (1+roomWithin)*air
	own = c.tight || spatial.Length(beyond) < wallBand
	switch top := b.hulls[c.hull]; {
	case c.tight:
	case c.drawn:
		err = b.doubtWayOn(ctx, c, o.Bounds, boxes)
	case own && top.drawnOpen() && top.deck != DeckWatertight:
		b.doubtUndrawnSole(c, o)
	}
	if own {
		for _, edge := range o.Edges {
			c.brim = append(c.brim, edge[0])
		}
	}
	return own, err
}

// recessesMeeting returns boxes that lie apart, and together surround the
// cockpits and wells that reach into some bounds.
func (b *Boat) recessesMeeting(bounds r3.Box) (apart []r3.Box) {
	for _, space := range b.openToSea() {
		box := Cockpit{Box: space}.around()
		if box.Max.Z = b.Vessel.Hull.Bounds().Max.Z + wallBand; geom.Overlap(&box, &bounds) {
			apart = append(spatial.Subtract(apart, box), box)
		}
	}
	return apart
}

// airIn returns the part of a box that is in the envelope and open to the air.
func (b *Boat) airIn(ctx context.Context, box r3.Box) (*mesh.Mesh, error) {
	sealed, err := b.Envelope.Sealed(ctx)
	if err != nil {
		return nil, err
	}
	return b.prepared.air.get(box, keptCuts, func() (*mesh.Mesh, error) {
		return mesh.Join(b.Envelope.Mesh.ClipBox(box), sealed.ClipBox(box).Flip()), nil
	})
}
