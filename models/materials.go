package models

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
)

// addMaterials adds the lift of each mass that has a density. Material inside
// a void gives none, since the water there is kept out already. Nor does a margin.
func (b *Boat) addMaterials(s *Swamped, c *cutVoids) {
	var shell float64
	for _, m := range b.Masses {
		switch {
		case m.Density == 0 || m.Kg == 0:
		case m.Shell && m.plating == nil, m.plating != nil && isOuterSkin(*m.Surface):
			shell += m.bareKg() / m.Density
		case m.plating != nil:
			b.addPlating(s, m.plating, m.bareKg()/m.Density, c)
		case m.At != nil && !c.hold(*m.At):
			b.addCube(s, *m.At, m.bareKg()/m.Density)
		}
	}
	if shell > 0 {
		b.addPlating(s, b.prepared.skin(), shell, c)
	}
}

// hold reports whether a point lies in any of the voids.
func (c *cutVoids) hold(p r3.Vec) bool {
	return slices.ContainsFunc(c.voids, func(v *void) bool { return holds(v.Space, p) })
}

// holds reports whether a point lies in a body or on its surface.
func holds(body *hydro.Body, p r3.Vec) bool {
	const half = typedWithin / 2
	probe := spatial.Cube(p, half)
	return spatial.Meet(probe, body.Bounds()) && body.Mesh().ClipBox(probe).Volume() > 0.01*8*half*half*half
}

// addCube adds a cube of material. The part of it that is inside the hull
// displaces the water aboard, and the rest the sea.
func (b *Boat) addCube(s *Swamped, centre r3.Vec, volume float64) {
	s.MaterialVolume += volume
	cube := spatial.Cube(centre, math.Cbrt(volume)/2)
	inner := b.byHull(outsideAll(b.Envelope.Mesh.ClipBox(cube), b.openToSea()), nil)
	outer := []*mesh.Mesh{mesh.Box(cube)}
	for hull, body := range inner {
		if !b.negligible(body.Volume()) {
			s.Compartments[hull].Lifts = append(s.Compartments[hull].Lifts, hydro.Lift{Body: body, Scale: 1})
			outer = append(outer, body.Mesh().Flip())
			volume -= body.Volume()
		}
	}
	if !b.negligible(volume) {
		s.Outside = append(s.Outside, hydro.Lift{Body: hydro.NewBody(mesh.Join(outer...)), Scale: 1})
	}
}

// addPlating spreads a volume of material evenly over some faces. Those that are
// no part of the hull displace the sea, and not the water aboard.
func (b *Boat) addPlating(s *Swamped, laid *plating, volume float64, c *cutVoids) {
	thickness := volume / laid.area
	for i, skin := range c.skins.value(laid, keptCuts, func() []*hydro.Skin { return b.skinsOutside(laid.faces, c) }) {
		lifts := &s.Compartments[i].Lifts
		if laid.apart {
			lifts = &s.Outside
		}
		if skin.Area() > 0 {
			*lifts = append(*lifts, hydro.Lift{Skin: skin, Scale: thickness})
			s.MaterialVolume += thickness * skin.Area()
		}
	}
}

// skinsOutside returns each hull's share of the faces that lie in no void. For a
// void given as a mesh, all within its bounds is left out, which errs on the safe side.
func (b *Boat) skinsOutside(faces *mesh.Mesh, c *cutVoids) (skins []*hydro.Skin) {
	var boxes []r3.Box
	for _, v := range c.voids {
		if !b.negligible(v.Space.Volume()) {
			boxes = append(boxes, geom.Padded(v.region.bounds(), 1e-6*b.Survey.Length))
		}
	}
	faces = surfaceOutside(faces, boxes)
	for _, h := range b.Survey.Hulls {
		skins = append(skins, hydro.NewSkin(within(faces, zoneOf(h))))
	}
	return skins
}
