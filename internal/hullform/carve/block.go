package carve

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

const (
	// onPlane is how near a plane a point counts as in it, in m.
	onPlane = 1e-8
	// world is further from the origin than any block reaches, in m.
	world = 100
)

// Block is a convex body: all that is below each of its planes.
type Block []mesh.Plane

// Box returns the block between two opposite corners.
func Box(a, b r3.Vec) Block {
	return Block{
		{Normal: r3.Vec{X: 1}, Offset: max(a.X, b.X)}, {Normal: r3.Vec{X: -1}, Offset: -min(a.X, b.X)},
		{Normal: r3.Vec{Y: 1}, Offset: max(a.Y, b.Y)}, {Normal: r3.Vec{Y: -1}, Offset: -min(a.Y, b.Y)},
		{Normal: r3.Vec{Z: 1}, Offset: max(a.Z, b.Z)}, {Normal: r3.Vec{Z: -1}, Offset: -min(a.Z, b.Z)},
	}
}

// Prism returns the block that a flat, convex outline sweeps as it moves along run.
func Prism(outline []r3.Vec, run r3.Vec) Block {
	centre := r3.Add(polygon(outline).centre(), r3.Scale(0.5, run))
	facing := func(through, normal r3.Vec) mesh.Plane {
		p := mesh.PlaneThrough(through, normal)
		if p.Height(centre) > 0 {
			return p.Flip()
		}
		return p
	}
	end := r3.Triangle(outline[:3]).Normal()
	b := Block{facing(outline[0], end), facing(r3.Add(outline[0], run), end)}
	for i, p := range outline {
		b = append(b, facing(p, r3.Cross(r3.Sub(outline[(i+1)%len(outline)], p), run)))
	}
	return b
}

// Grown returns the block with every plane moved out by a distance.
func (b Block) Grown(by float64) Block {
	grown := make(Block, len(b))
	for i, p := range b {
		grown[i] = mesh.Plane{Normal: p.Normal, Offset: p.Offset + by}
	}
	return grown
}

// Entry returns the point at which a line from outside first meets the block.
func (b Block) Entry(from, way r3.Vec) r3.Vec {
	t := math.Inf(-1)
	for _, p := range b {
		if rate := r3.Dot(p.Normal, way); rate < 0 {
			t = max(t, -p.Height(from)/rate)
		}
	}
	return r3.Add(from, r3.Scale(t, way))
}

// Contains reports whether a point is in the block or on it.
func (b Block) Contains(v r3.Vec) bool {
	for _, p := range b {
		if p.Height(v) > onPlane {
			return false
		}
	}
	return true
}

// face returns the part of plane i that bounds the block, wound outward.
func (b Block) face(i int) polygon {
	n := b[i].Normal
	u := r3.Scale(world, r3.Unit(r3.Cross(n, r3.Vec{X: 0.48, Y: 0.6, Z: 0.64})))
	v, origin := r3.Cross(n, u), r3.Scale(b[i].Offset, n)
	face := polygon{r3.Add(origin, u), r3.Add(origin, v), r3.Sub(origin, u), r3.Sub(origin, v)}
	for _, p := range b {
		face, _ = face.split(p)
	}
	return face
}

// polygon is flat and convex.
type polygon []r3.Vec

func (g polygon) centre() r3.Vec {
	var sum r3.Vec
	for _, p := range g {
		sum = r3.Add(sum, p)
	}
	return r3.Scale(1/float64(len(g)), sum)
}

// split returns the parts below and above a plane. One that lies in it is below.
func (g polygon) split(plane mesh.Plane) (below, above polygon) {
	var anyBelow, anyAbove bool
	for i, p := range g {
		q := g[(i+1)%len(g)]
		h, k := plane.Height(p), plane.Height(q)
		anyBelow, anyAbove = anyBelow || h < -onPlane, anyAbove || h > onPlane
		if h <= onPlane {
			below = append(below, p)
		}
		if h >= -onPlane {
			above = append(above, p)
		}
		if min(h, k) < -onPlane && max(h, k) > onPlane {
			at := geom.Lerp(p, q, h/(h-k))
			below, above = append(below, at), append(above, at)
		}
	}
	switch {
	case !anyAbove:
		return g, nil
	case !anyBelow:
		return nil, g
	}
	return below, above
}

// divide returns the polygon in pieces, each wholly inside a block or outside it.
func (g polygon) divide(b Block) []polygon {
	var pieces []polygon
	inside := g
	for _, p := range b {
		var outside polygon
		if inside, outside = inside.split(p); inside == nil {
			return []polygon{g}
		}
		if outside != nil {
			pieces = append(pieces, outside)
		}
	}
	return append(pieces, inside)
}
