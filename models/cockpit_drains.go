package models

import (
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
)

// rimOver returns the bounds of the rim that leads to the same room as a hole, or
// zero if none does. The two have the same volume behind them; of rooms that are
// alike in that, it is the nearest.
func (b *Boat) rimOver(hole envelope.Opening) (bounds r3.Box) {
	least := math.Inf(1)
	for _, o := range b.Envelope.Openings {
		if hole.Kind == envelope.Hole && o.Kind == envelope.Rim && o.VolumeBehind == hole.VolumeBehind {
			if gap := spatial.Gap(o.Bounds, hole.Bounds); gap < least {
				bounds, least = o.Bounds, gap
			}
		}
	}
	return bounds
}

// takeHole reports whether a hole is a cockpit's drain, and adds it if so. c is
// the drawn cockpit in the room behind the hole, if there is one.
func (b *builder) takeHole(hole envelope.Opening, c *cutCockpit) bool {
	if c == nil {
		c = b.undrawnBehind(hole)
	} else if !c.tight && !b.mayDrain(c, hole.Bounds) {
		return false // it opens into another part of the room
	}
	if c != nil {
		c.addDrain(hole.Lowest)
	}
	return c != nil
}

// addDrain adds a place where water leaves. A pipe may end lower than the sole,
// but drains no lower than that.
func (c *cutCockpit) addDrain(at r3.Vec) {
	at.Z = max(at.Z, c.Box.Min.Z)
	c.drains = append(c.drains, at)
}

// undrawnBehind returns the cockpit, of those that the mesh does not draw, which
// a hole opens into: at a stated drain, or through her side under the deck line.
// A door that faces a cockpit leads away from it.
func (b *Boat) undrawnBehind(o envelope.Opening) *cutCockpit {
	var out r3.Vec
	for i := range o.Lid.Faces {
		out = r3.Add(out, o.Lid.Triangle(i).Normal())
	}
	behind := r3.Sub(o.Bounds.Center(), r3.Scale(2*wallBand, r3.Unit(out)))
	for _, c := range b.cockpits {
		opens := spatial.Encloses(c.around(), o.Bounds) && c.space().Contains(behind) && o.Bounds.Max.Z < lowestSheer(b.Survey.Hulls[c.hull], o.Bounds.Max.X+wallBand)
		if !c.drawn && (opens || c.hasDrainAt(o.Bounds)) {
			return c
		}
	}
	return nil
}

// mayDrain reports whether a hole is at a cockpit's own walls, or at one of its stated drains.
func (b *Boat) mayDrain(c *cutCockpit, hole r3.Box) bool {
	return spatial.Encloses(b.mouth(c.Cockpit), hole) || c.hasDrainAt(hole)
}

// pipeTo returns the space of a straight pipe from the cockpit to a hole.
func (c *cutCockpit) pipeTo(hole r3.Box) r3.Box {
	pipe := geom.Padded(hole, floorWithin)
	pipe.Min.X, pipe.Max.X = min(pipe.Min.X, c.Box.Max.X), max(pipe.Max.X, c.Box.Min.X)
	pipe.Min.Y, pipe.Max.Y = min(pipe.Min.Y, c.Box.Max.Y), max(pipe.Max.Y, c.Box.Min.Y)
	return pipe
}

// hasDrainAt reports whether a hole is at a stated drain, and no more than that. One
// that goes on under the sole, or along the side past the cockpit, opens into the boat.
func (c *cutCockpit) hasDrainAt(hole r3.Box) bool {
	const widestPipe = 0.15 // m
	box, size := c.around(), hole.Size()
	isWithin := (size.X <= widestPipe || hole.Min.X >= box.Min.X && hole.Max.X <= box.Max.X) &&
		(size.Y <= widestPipe || hole.Min.Y >= box.Min.Y && hole.Max.Y <= box.Max.Y) &&
		hole.Max.Z >= c.Box.Min.Z && hole.Min.Z >= c.Box.Min.Z-widestPipe/2
	return isWithin && slices.ContainsFunc(c.Drains, func(d Opening) bool { return geom.Padded(hole, wallBand).Contains(d.At) })
}

// takeDrain reports whether a narrow passage, which the envelope has closed, is a
// cockpit's drain, and adds it if so.
func (b *builder) takeDrain(edges []mesh.Segment) bool {
	bounds := spatial.EdgeBounds(edges)
	for _, c := range b.cockpits {
		if len(edges) > 0 && (c.hasDrainAt(bounds) || c.tight && spatial.Encloses(b.mouth(c.Cockpit), bounds) && bounds.Min.Z < c.Box.Min.Z+wallBand) {
			c.addDrain(bounds.Center())
			return true
		}
	}
	return false
}

// findSpillways takes a cut-out that opens into a cockpit for its drain, and
// warns of a cockpit that then has none.
func (b *builder) findSpillways(context.Context) error {
	for i, c := range b.cockpits {
		h, mouth := b.Survey.Hulls[c.hull], b.mouth(c.Cockpit)
		var sills mesh.Polyline
		if h.Cutout != nil {
			sills = slices.Clone(h.Cutout.Edges)
		}
		if stated := b.TransomCutout; stated != nil && stated.Width > 0 {
			sills = append(sills, r3.Vec{X: h.Port[0].X, Y: h.Centreplane, Z: stated.Sill})
		}
		for _, p := range sills {
			if mouth.Contains(p) {
				c.addDrain(p)
			}
		}
		if c.drains == nil && !b.negligible(c.body.Volume()) && (c.brim != nil || !c.drawn) {
			b.warn("cockpit_undrained", fmt.Sprintf("%q has no drains, stated or drawn, so it stays full when she is swamped", c.Name)).Key = b.key("cockpits", i)
		}
	}
	return nil
}
