package models

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// addMaterials adds the lift of each mass that has a density. Material inside
// a void gives none, since the water there is kept out already.
func (b *Boat) addMaterials(s *Swamped, c *cutVoids) {
	var shell float64
	for _, m := range b.Masses {
		switch {
		case m.Density == 0 || m.Kg == 0:
		case m.Shell:
			shell += m.Kg / m.Density
		case m.At != nil && !slices.ContainsFunc(c.voids, func(v *void) bool { return holds(v.Space, *m.At) }):
			b.addCube(s, *m.At, m.Kg/m.Density)
		}
	}
	if shell > 0 {
		b.addShell(s, shell, c)
	}
}

// holds reports whether a point lies in a body or on its surface.
func holds(body *hydro.Body, p r3.Vec) bool {
	const half = typedWithin / 2
	probe := geom.Padded(r3.Box{Min: p, Max: p}, half)
	return gapBetween(probe, body.Bounds()) < 0 && body.Mesh().ClipBox(probe).Volume() > 0.01*8*half*half*half
}

// addCube adds a cube of material. The part of it that is inside the hull
// displaces the water aboard, and the rest the sea.
func (b *Boat) addCube(s *Swamped, centre r3.Vec, volume float64) {
	s.MaterialVolume += volume
	cube := geom.Padded(r3.Box{Min: centre, Max: centre}, math.Cbrt(volume)/2)
	inner := b.byHull(b.withoutWells(b.Envelope.Mesh.ClipBox(cube)), nil)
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

// addShell spreads a volume of material evenly over the hull's skin. For a
// void given as a mesh, all the skin within its bounds is left out, which errs
// on the safe side.
func (b *Boat) addShell(s *Swamped, volume float64, c *cutVoids) {
	skins, _ := c.skins.get(func() (skins []*hydro.Skin, _ error) {
		skin := &mesh.Mesh{Vertices: b.Envelope.Mesh.Vertices, Faces: b.Envelope.Mesh.Faces[:b.Envelope.SkinFaces]}
		c.skinArea = skin.Area()
		var boxes []r3.Box
		for _, v := range c.voids {
			if !b.negligible(v.Space.Volume()) {
				boxes = append(boxes, geom.Padded(v.region.bounds(), 1e-6*b.Survey.Length))
			}
		}
		skin = surfaceOutside(skin, boxes)
		for _, h := range b.Survey.Hulls {
			skins = append(skins, hydro.NewSkin(within(skin, zoneOf(h))))
		}
		return skins, nil
	})
	thickness := volume / c.skinArea
	for i, skin := range skins {
		if skin.Area() > 0 {
			s.Compartments[i].Lifts = append(s.Compartments[i].Lifts, hydro.Lift{Skin: skin, Scale: thickness})
			s.MaterialVolume += thickness * skin.Area()
		}
	}
}
