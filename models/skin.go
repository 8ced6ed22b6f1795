package models

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// surfaceOutside returns the part of a surface that lies in none of the boxes.
// Each face is kept as convex polygons until the end, and is cut only by boxes
// that take some of it, so that faces do not multiply with the boxes.
func surfaceOutside(surface *mesh.Mesh, boxes []r3.Box) *mesh.Mesh {
	out := &mesh.Mesh{Vertices: slices.Clip(surface.Vertices)}
	var near []r3.Box
	for i, face := range surface.Faces {
		corners := surface.Triangle(i)
		bounds := boundsOf(corners[:])
		near = near[:0]
		for _, box := range boxes {
			if meet(box, bounds) {
				near = append(near, box)
			}
		}
		if len(near) == 0 {
			out.Faces = append(out.Faces, face)
			continue
		}
		for _, piece := range polygon(slices.Clone(corners[:])).outside(near, nil) {
			first := int32(len(out.Vertices))
			out.Vertices = append(out.Vertices, piece...)
			for k := range int32(len(piece) - 2) {
				out.Faces = append(out.Faces, mesh.Face{first, first + k + 1, first + k + 2})
			}
		}
	}
	return out
}

// polygon is flat and convex.
type polygon []r3.Vec

// outside appends to kept the pieces of the polygon that lie in none of the boxes.
func (p polygon) outside(boxes []r3.Box, kept []polygon) []polygon {
	bounds := boundsOf(p)
	if slices.ContainsFunc(boxes, func(box r3.Box) bool { return encloses(box, bounds) }) {
		return kept
	}
	for i, box := range boxes {
		if !meet(box, bounds) {
			continue
		}
		var pieces []polygon
		inside := p
		for _, side := range sidesOf(box) {
			var beyond polygon
			if inside, beyond = inside.split(side); beyond != nil {
				pieces = append(pieces, beyond)
			}
		}
		if inside != nil {
			for _, piece := range pieces {
				kept = piece.outside(boxes[i+1:], kept)
			}
			return kept
		}
	}
	return append(kept, p)
}

// split returns the parts below and above a plane, either of which may be nil.
func (p polygon) split(plane mesh.Plane) (below, above polygon) {
	var low, high float64
	for _, v := range p {
		low, high = min(low, plane.Height(v)), max(high, plane.Height(v))
	}
	if low == 0 {
		return nil, p
	} else if high == 0 {
		return p, nil
	}
	for i, v := range p {
		next := p[(i+1)%len(p)]
		a, b := plane.Height(v), plane.Height(next)
		if a <= 0 {
			below = append(below, v)
		}
		if a >= 0 {
			above = append(above, v)
		}
		if a*b < 0 {
			cut := geom.Lerp(v, next, a/(a-b))
			below, above = append(below, cut), append(above, cut)
		}
	}
	return below, above
}
