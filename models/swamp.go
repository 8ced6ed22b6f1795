package models

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// void is a space that keeps water out of a swamped boat.
type void struct {
	CutRegion
	region region
	share  float64
	sealed bool
}

// Swamp returns the boat brim-full, with what still gives her lift. Any further
// boxes count as flotation too. It is an error if her flotation is unknown.
func (b *Boat) Swamp(ctx context.Context, further ...r3.Box) (*Swamped, error) {
	if b.Flotation == nil {
		return nil, fmt.Errorf("%s: her flotation is unknown: give flotation in a boat file, or \"flotation: []\" if she has none", b.source())
	}
	s := &Swamped{Swamping: hydro.Swamping{Compartments: b.compartments()}}
	voids := b.voids(further)
	if err := b.addVoids(ctx, s, voids); err != nil {
		return nil, err
	}
	for _, v := range voids {
		s.Regions = append(s.Regions, v.CutRegion)
	}
	b.addMaterials(s, voids)
	return s, nil
}

// compartments returns each hull with her wells, and the rim that water spills over.
func (b *Boat) compartments() []hydro.Compartment {
	out := []hydro.Compartment{{Space: b.Vessel.Hull, Wells: b.Vessel.Wells}}
	if len(b.Vessel.Hulls) > 0 {
		out = make([]hydro.Compartment, len(b.Vessel.Hulls))
		for i, body := range b.Vessel.Hulls {
			out[i].Space = body
			for _, well := range b.Vessel.Wells {
				out[i].Wells = append(out[i].Wells, hydro.NewBody(well.Mesh().ClipBox(zoneOf(b.Survey.Hulls[i]))))
			}
		}
	}
	for _, inlet := range b.Inlets {
		if !slices.Contains([]InletKind{InletRim, InletDeckLine, InletCutout, InletWellWall}, inlet.Kind) {
			continue
		}
		for _, s := range inlet.Edges {
			for _, p := range s {
				c := &out[b.hullAt(p.Y)]
				if len(c.Rim) == 0 || c.Rim[len(c.Rim)-1] != p {
					c.Rim = append(c.Rim, p)
				}
			}
		}
	}
	return out
}

func (b *Boat) voids(further []r3.Box) []*void {
	var voids []*void
	for i, f := range b.Flotation {
		voids = append(voids, &void{CutRegion{Name: f.Name}, region{f.Box, b.regions[i]}, *f.Share, f.Sealed})
	}
	for i := range further {
		voids = append(voids, &void{CutRegion{Name: "further flotation"}, region{box: &further[i]}, 1, false})
	}
	for i, t := range b.Tanks {
		voids = append(voids, &void{CutRegion{Name: t.Name, Tank: true}, region{t.Box, b.tanks[i].Space.Mesh()}, 1, false})
	}
	return voids
}

// addVoids cuts each void to the hull and adds its lift. A space that two
// claim is counted once: as a tank if it is one, or else at the lesser share.
func (b *Boat) addVoids(ctx context.Context, s *Swamped, voids []*void) error {
	order := slices.Clone(voids)
	slices.SortStableFunc(order, func(p, q *void) int {
		return cmp.Or(firstIf(p.Tank, q.Tank), cmp.Compare(p.share, q.share), firstIf(!p.sealed, !q.sealed))
	})
	for i, v := range order {
		own, err := b.cutVoid(ctx, v, order[:i])
		if err != nil {
			return fmt.Errorf("%s: %s: %w", b.source(), v.Name, err)
		}
		for hull, body := range b.byHull(own, v.Space) {
			v.Volume += v.share * body.Volume()
			if !b.negligible(body.Volume()) {
				s.Compartments[hull].Lifts = append(s.Compartments[hull].Lifts, hydro.Lift{Body: body, Scale: v.share})
			}
		}
		if b.negligible(v.Volume) {
			v.Volume = 0
		}
	}
	return nil
}

func firstIf(p, q bool) int {
	switch {
	case p == q:
		return 0
	case p:
		return -1
	}
	return 1
}

// cutVoid sets the void's Space, and returns the part of it that no earlier void holds.
func (b *Boat) cutVoid(ctx context.Context, v *void, earlier []*void) (*mesh.Mesh, error) {
	space := v.region.shape // a tank is already cut
	if !v.Tank {
		var err error
		within := b.Envelope.Mesh
		if v.sealed {
			if within, err = b.Envelope.Sealed(ctx); err != nil {
				return nil, err
			}
		}
		if space, err = v.region.cut(ctx, within); err != nil {
			return nil, err
		}
	}
	space = b.withoutWells(space)
	v.Space = hydro.NewBody(space)
	taken := make([]region, len(earlier))
	for i, e := range earlier {
		if taken[i] = e.region; e.sealed && !v.sealed {
			taken[i] = region{shape: e.Space.Mesh()}
		}
	}
	own, err := without(ctx, space, taken)
	return own, cmp.Or(err, ctx.Err())
}

func (b *Boat) withoutWells(space *mesh.Mesh) *mesh.Mesh {
	for _, w := range b.MotorWells {
		if gapBetween(w.space(), space.Bounds()) < 0 {
			space = outside(space, w.space(), (*mesh.Mesh).Clip)
		}
	}
	return space
}

// byHull splits a solid among the hulls. If ready is its body already, it may
// be used again.
func (b *Boat) byHull(space *mesh.Mesh, ready *hydro.Body) []*hydro.Body {
	bodies := make([]*hydro.Body, len(b.Survey.Hulls))
	for i, h := range b.Survey.Hulls {
		if part := space.ClipBox(zoneOf(h)); ready != nil && part == ready.Mesh() {
			bodies[i] = ready
		} else {
			bodies[i] = hydro.NewBody(part)
		}
	}
	return bodies
}
