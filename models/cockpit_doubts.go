package models

import (
	"context"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
)

// doubtUndrawnSole keeps the gunwale of an open shell that a cockpit's box takes in whole.
func (b *builder) doubtUndrawnSole(c *cutCockpit, o envelope.Opening) {
	text := fmt.Sprintf("%q takes in the whole of an open boat, and the mesh has no sole at z = %g m; water is taken to enter over her rim, unless that sole is watertight",
		c.Name, toMillimetres(c.Box.Min.Z))
	b.markSpill(o)
	b.doubtInlets("cockpit_undrawn", "hull.deck", text, o.Lowest, newInlet(b.onHull("rim", c.hull), InletRim, c.hull, o.Edges))
}

// doubtWayOn lets water in where the space over a drawn sole leads out of the
// boxes: at the sill of each such side, or at the sole if none is found.
func (b *builder) doubtWayOn(ctx context.Context, c *cutCockpit, rim r3.Box, boxes []r3.Box) error {
	var edges []mesh.Segment
	for _, side := range sidesAround(c.around(), b.Vessel.Hull.Bounds().Max.Z) {
		slabs := []r3.Box{side}
		for _, box := range boxes {
			slabs = spatial.Subtract(slabs, box)
		}
		for _, slab := range slabs {
			air, err := b.airIn(ctx, slab)
			if err != nil {
				return err
			}
			if z, found := sillOf(hydro.NewBody(air)); found {
				edges = append(edges, b.wallInlet(c.Name, slab, max(z, c.Box.Min.Z)).Edges...)
			}
		}
	}
	if edges == nil {
		edges = b.wallInlet(c.Name, c.Box, c.Box.Min.Z).Edges
	}
	way := newInlet("way in from "+c.Name, InletHole, c.hull, edges)
	text := fmt.Sprintf("in the mesh %q leads on into the boat, so water is taken to enter from it at z = %g m; "+
		"make its box take in the whole recess, whose rim spans %s to %s, or name the recess as closed and list its doors and hatches in openings",
		c.Name, toMillimetres(way.Lowest().Z), describePoint(rim.Min), describePoint(rim.Max))
	b.doubtInlets("cockpit_leads_on", "closed_openings", text, way.Lowest(), way)
	return nil
}

// slabThickness is that of the slabs in which air is looked for round a cockpit, in m.
const slabThickness = 0.01

// sidesAround returns slabs that lie against a box: under it, and on its four sides up to top.
func sidesAround(box r3.Box, top float64) []r3.Box {
	lo, hi := box.Min, box.Max
	return []r3.Box{
		r3.NewBox(lo.X, lo.Y, lo.Z-slabThickness, hi.X, hi.Y, lo.Z),
		r3.NewBox(lo.X-slabThickness, lo.Y, lo.Z, lo.X, hi.Y, top), r3.NewBox(hi.X, lo.Y, lo.Z, hi.X+slabThickness, hi.Y, top),
		r3.NewBox(lo.X, lo.Y-slabThickness, lo.Z, hi.X, lo.Y, top), r3.NewBox(lo.X, hi.Y, lo.Z, hi.X, hi.Y+slabThickness, top),
	}
}

// sillOf returns the z at which the air in a slab begins, if there is more than a drain's.
func sillOf(air *hydro.Body) (z float64, found bool) {
	const least = 25e-4 * slabThickness // m³: a hole of 25 cm²
	if air.Volume() < least {
		return 0, false
	}
	under := func(z float64) hydro.Immersion { return air.Immerse(mesh.Plane{Normal: r3.Vec{Z: 1}, Offset: z}) }
	lo, hi := air.Bounds().Min.Z, air.Bounds().Max.Z
	for hi-lo > sameHeight {
		if middle := (lo + hi) / 2; under(middle).Volume < least {
			lo = middle
		} else {
			hi = middle
		}
	}
	return 2*under(hi).Centre.Z - hi, true
}

// suggestCockpits names the key for each recess that the mesh draws with a hole low in it.
func (b *builder) suggestCockpits(ctx context.Context) error {
	const leastRaise = 0.15 // of her depth: the least that a self-draining sole lies over her bottom
	openings := b.Envelope.Openings
	for _, rim := range openings {
		i := slices.IndexFunc(openings, func(o envelope.Opening) bool { return b.rimOver(o) == rim.Bounds })
		if rim.Kind != envelope.Rim || i < 0 {
			continue
		}
		hole, box, bottom := openings[i].Lowest, rim.Bounds, b.Survey.Hulls[b.hullAt(rim.Lowest.Y)].Extent.Min.Z
		box.Min.Z = bottom
		air, err := b.airIn(ctx, box)
		if err != nil {
			return err
		}
		sole, found := sillOf(hydro.NewBody(air))
		if box.Min.Z = sole; found && hole.Z < (sole+rim.Lowest.Z)/2 && sole > bottom+leastRaise*(rim.Lowest.Z-bottom) {
			w := b.warn("looks_like_drain", fmt.Sprintf("the hole at %s looks like a cockpit's drain, but is taken to flood the boat: "+
				"if the recess is watertight, write cockpits: [{box: [%s, %s]}] in a boat file, in boat axes", describePoint(hole), describePoint(box.Min), describePoint(box.Max)))
			w.At, w.Settings = &hole, settledBy("cockpits")
		}
	}
	return nil
}
