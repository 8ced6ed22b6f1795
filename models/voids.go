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
	region Region
	share  float64
	sealed bool
	leaks  []int // the hulls in which it keeps no water out
	// cockpit is the index of the one that it stands in, wholly, if it does.
	cockpit *int
	// unused is the volume of any other that lies in cockpits, and is not counted.
	unused float64
}

// cutVoids are a boat's flotation regions and tanks, cut to her hull.
type cutVoids struct {
	voids      []*void                       // flotation regions in order, then tanks
	lifts      [][]hydro.Lift                // for each hull
	inCockpits [][]hydro.Lift                // for each cockpit
	skins      memo[*plating, []*hydro.Skin] // for each hull, what lies outside the voids
	inBoxes    memo[r3.Box, []float64]       // see volumesIn
}

// cutVoids is kept with the prepared hull, since no mass bears on it.
func (b *Boat) cutVoids(ctx context.Context, voids []*void) (*cutVoids, error) {
	return b.prepared.voids.get(b.keyOfVoids(voids), cacheSize(), func() (*cutVoids, error) { return b.cutVoidsAfresh(ctx, voids) })
}

// keyOfVoids returns, as text to compare, all that cutting them depends on. A mesh
// is known by its address, which the result keeps from being used again.
func (b *Boat) keyOfVoids(voids []*void) string {
	key := fmt.Sprint(len(b.Cockpits), b.openToSea())
	for _, v := range voids {
		if key += fmt.Sprintf("%q %t %g %t %v %v", v.Name, v.Tank, v.share, v.sealed, v.leaks, v.region.bounds()); v.region.Box == nil {
			key += fmt.Sprintf("%p", v.region.shape)
		}
	}
	return key
}

func (b *Boat) voids(further []r3.Box) []*void {
	var voids []*void
	for i, f := range b.Flotation {
		voids = append(voids, &void{CutRegion: CutRegion{Name: f.Name}, region: f.Region, share: *f.Share, sealed: f.Sealed, leaks: b.leaks[i]})
	}
	for i := range further {
		voids = append(voids, &void{CutRegion: CutRegion{Name: "further flotation"}, region: Region{Box: &further[i]}, share: 1})
	}
	for i, t := range b.Tanks {
		voids = append(voids, &void{CutRegion: CutRegion{Name: t.Name, Tank: true}, region: Region{Box: t.Box, shape: b.tanks[i].Space.Mesh()}, share: 1})
	}
	return voids
}

// cutVoidsAfresh cuts each void to the hull and adds its lift. A space that two
// claim is counted once: as a tank if it is one, or else at the lesser share.
func (b *Boat) cutVoidsAfresh(ctx context.Context, voids []*void) (*cutVoids, error) {
	c := &cutVoids{voids: voids, lifts: make([][]hydro.Lift, len(b.Survey.Hulls)), inCockpits: make([][]hydro.Lift, len(b.Cockpits))}
	order := slices.Clone(c.voids)
	slices.SortStableFunc(order, func(p, q *void) int {
		return cmp.Or(firstIf(p.Tank, q.Tank), cmp.Compare(p.share, q.share), firstIf(!p.sealed, !q.sealed))
	})
	for i, v := range order {
		own, err := b.cutVoid(ctx, v, order[:i])
		if err != nil {
			return nil, fmt.Errorf("%s: %s: %w", b.source(), v.Name, err)
		}
		for hull, body := range b.byHull(own, v.Space) {
			v.Volume += v.share * body.Volume()
			lifts := &c.lifts[hull]
			if v.cockpit != nil {
				lifts = &c.inCockpits[*v.cockpit]
			}
			if !b.negligible(body.Volume()) {
				*lifts = append(*lifts, hydro.Lift{Body: body, Scale: v.share})
			}
		}
		if b.negligible(v.Volume) {
			v.Volume = 0
		}
	}
	return c, nil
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
	space = b.placeAmongRecesses(v, space)
	if len(v.leaks) > 0 {
		var tight []*mesh.Mesh
		for i, h := range b.Survey.Hulls {
			if !slices.Contains(v.leaks, i) {
				tight = append(tight, space.ClipBox(zoneOf(h)))
			}
		}
		space = mesh.Join(tight...)
	}
	v.Space = hydro.NewBody(space)
	taken := make([]Region, len(earlier))
	for i, e := range earlier {
		if taken[i] = e.region; e.sealed && !v.sealed {
			taken[i] = Region{shape: e.Space.Mesh()}
		}
	}
	own, err := without(ctx, space, taken)
	return own, cmp.Or(err, ctx.Err())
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
