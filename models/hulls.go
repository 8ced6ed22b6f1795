package models

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

// sheerHalvings is how often a hull's length is halved to follow her deck line
// by straight pieces. With 32 of them, a parabolic sheer is missed by a
// thousandth of its own rise.
const sheerHalvings = 5

// HullState is one hull of a multihull, as she lies.
type HullState struct {
	Name  string // such as "starboard" or "port float"
	Float bool   // it is a float of a trimaran or a proa
	// Draft is the depth of its lowest point, measured vertically, in m. It is
	// negative if the hull is clear of the water.
	Draft float64
	Share float64 // of the load
	// Volume is what it can displace, in m³: all that is under its deck line and
	// within its breadth, less what is open to the sea. Reserve is the part of
	// that which is above the water.
	Volume, Reserve float64
	// Buoyancy is what Volume can carry, as a share of her whole mass.
	Buoyancy float64
}

// Hulls returns each hull of a multihull, starboard first, or nil for a
// monohull. It is an error if she is swamped.
func (s *Study) Hulls(ctx context.Context) ([]HullState, error) {
	b := s.Boat
	if len(b.Vessel.Hulls) == 0 {
		return nil, nil
	}
	if s.Condition.Swamped {
		return nil, errors.New("she is swamped, so her hulls have no buoyancy of their own")
	}
	e, err := s.Equilibrium(ctx)
	water, err := waterOf(e, err)
	if err != nil {
		return nil, err
	}
	c, err := s.hydroCase(ctx)
	if err != nil {
		return nil, err
	}
	open := slices.Clone(c.Flooded)
	for _, well := range b.Vessel.Wells {
		open = append(open, hydro.Flooding{Space: well, Permeability: 1})
	}
	var states []HullState
	for i, body := range b.prepared.underDecks() {
		h := HullState{
			Name: b.hullName(i), Float: b.isFloat(i), Share: e.Shares[i],
			Draft:  -water.Height(body.Extreme(r3.Scale(-1, water.Normal))),
			Volume: body.Volume(), Reserve: body.Volume() - body.Immerse(water).Volume,
		}
		for _, o := range open {
			lost := underDeck(o.Space.Mesh(), b.Survey.Hulls[i])
			h.Volume -= o.Permeability * lost.Volume()
			h.Reserve -= o.Permeability * (lost.Volume() - lost.Clip(water).Volume())
		}
		h.Buoyancy = h.Volume * b.Vessel.Density / e.Kg
		states = append(states, h)
	}
	return states, nil
}

// FloatShare returns the least Buoyancy of a float among some hulls, if there is one.
func FloatShare(hulls []HullState) (share float64, ok bool) {
	for _, h := range hulls {
		if h.Float && (!ok || h.Buoyancy < share) {
			share, ok = h.Buoyancy, true
		}
	}
	return share, ok
}

// isFloat reports whether a hull is an outer one of three or more, or the one of
// two that does not hold the centreplane.
func (b *Boat) isFloat(i int) bool {
	hulls := b.Survey.Hulls
	if len(hulls) != 2 {
		return len(hulls) > 2 && (i == 0 || i == len(hulls)-1)
	}
	other := platingOf(hulls[1-i])
	return b.Hull.Twin == 0 && other[0] < b.Survey.Centreplane && b.Survey.Centreplane < other[1]
}

func (b *Boat) hullName(i int) string {
	count, side := len(b.Survey.Hulls), Port
	if i == 0 {
		side = Starboard
	}
	switch {
	case b.isFloat(i):
		return side.String() + " float"
	case count > 3:
		return fmt.Sprint("hull ", i+1)
	case count == 3 || b.isFloat(1-i):
		return "main hull"
	}
	return side.String()
}

// findUnderDecks returns each of a multihull's hulls without the beams, decks and
// houses that stand on it or join it to the next.
func (p *Prepared) findUnderDecks() (bodies []*hydro.Body) {
	for i, zone := range p.hulls {
		bodies = append(bodies, hydro.NewBody(underDeck(zone.Mesh(), p.survey.Hulls[i])))
	}
	return bodies
}

// underDeck returns the part of a solid that is within a hull's breadth and under her deck line.
func underDeck(solid *mesh.Mesh, h survey.Hull) *mesh.Mesh {
	within := zoneOf(h)
	within.Min.Y, within.Max.Y = h.Extent.Min.Y, h.Extent.Max.Y
	return mesh.Join(underSheer(solid.ClipBox(within), h, h.Port[0].X, h.Port[len(h.Port)-1].X, sheerHalvings)...)
}

func underSheer(solid *mesh.Mesh, h survey.Hull, aft, fore float64, halvings int) []*mesh.Mesh {
	if halvings == 0 || len(solid.Faces) == 0 {
		from, to := sheerAt(h, aft), sheerAt(h, fore)
		return []*mesh.Mesh{solid.Clip(mesh.PlaneThrough(r3.Vec{X: aft, Z: from}, r3.Vec{X: from - to, Z: fore - aft}))}
	}
	across := mesh.Plane{Normal: r3.Vec{X: 1}, Offset: (aft + fore) / 2}
	return append(underSheer(solid.Clip(across), h, aft, across.Offset, halvings-1),
		underSheer(solid.Clip(across.Flip()), h, across.Offset, fore, halvings-1)...)
}
