package models

import (
	"context"
	"fmt"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
)

// probeShare is how far round an opening a sealed body is looked for, as a share
// of L: several times the thickness of a wall.
const probeShare = 0.02

// doubtSealed takes a sealed region to keep no water out of a hull where water
// has a way into the closed body itself.
func (b *builder) doubtSealed(ctx context.Context) error {
	b.leaks = map[int][]int{}
	for i, f := range b.Flotation {
		if !f.Sealed {
			continue
		}
		key, bounds := b.key("flotation", i), f.bounds()
		for h, hull := range b.Survey.Hulls {
			if !spatial.Meet(bounds, hull.Extent) {
				continue
			}
			way, at, settles, err := b.wayIn(ctx, h, bounds, key)
			if err != nil {
				return err
			} else if way == "" {
				continue
			}
			b.leaks[i] = append(b.leaks[i], h)
			text := fmt.Sprintf("%q is sealed, but water can enter the body that it counts %s, so it is taken to keep none out", b.onHull(f.Name, h), way)
			b.doubt("sealed_leaks", settles, text, &at, b.otherwise(settles, func(other *Boat) { other.leaks = nil }))
		}
	}
	return nil
}

// wayIn says how water enters the closed bodies of a hull within bounds, if it
// can, with the place and the key that settles it.
func (b *builder) wayIn(ctx context.Context, h int, bounds r3.Box, key string) (way string, at r3.Vec, settles string, err error) {
	top, hull := b.hulls[h], b.Survey.Hulls[h]
	// Where the hull is neither a basin nor a tube, she is herself the closed body.
	solid := !top.drawnOpen() && !b.isTube(h)
	if solid && top.deck != DeckWatertight {
		at = hull.Port[len(hull.Port)/2]
		return fmt.Sprintf("over the deck line, as at %s, unless her deck is watertight", describePoint(at)), at, "hull.deck", nil
	}
	for _, o := range b.Openings {
		probe := spatial.Cube(o.At, probeShare*b.Survey.Length)
		enters := solid && b.hullAt(o.At.Y) == h
		if !enters && b.hullAt(o.At.Y) == h && spatial.Meet(probe, bounds) {
			sealed, err := b.Envelope.Sealed(ctx)
			if err != nil {
				return "", at, "", err
			}
			enters = isBulky(sealed, probe)
		}
		if enters {
			return fmt.Sprintf("through %s at %s", o.Name, describePoint(o.At)), o.At, key + ".sealed", nil
		}
	}
	return "", at, "", nil
}

// isBulky reports whether what a solid has in a cube is more than a wall. For a
// cube of half-side h on a body's face, edge or corner, volume over surface is
// h, h/2 or h/3; for a wall it is half the thickness.
func isBulky(solid *mesh.Mesh, cube r3.Box) bool {
	return solid.ClipBox(cube).Volume() > cube.Size().X/8*within(solid, cube).Area()
}
