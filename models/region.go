package models

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/internal/solid"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
)

// bounds returns the least box round a region that has been resolved.
func (r Region) bounds() r3.Box {
	if r.Box != nil {
		return *r.Box
	}
	return r.shape.Bounds()
}

// cut returns the part of a solid that lies in the region.
func (r Region) cut(ctx context.Context, from *mesh.Mesh) (*mesh.Mesh, error) {
	if r.Box != nil {
		return from.ClipBox(*r.Box), nil
	}
	return solid.Intersect(ctx, from, r.shape)
}

// hullInBox returns the part of the hull that lies in a box.
func (p *Prepared) hullInBox(box r3.Box) *hydro.Body {
	return p.boxes.value(box, keptCuts, func() *hydro.Body { return hydro.NewBody(p.envelope.Mesh.ClipBox(box)) })
}

// hullIn returns the part of the hull that lies in a region.
func (p *Prepared) hullIn(ctx context.Context, r Region) (*hydro.Body, error) {
	if r.Box != nil {
		return p.hullInBox(*r.Box), nil
	}
	space, err := r.cut(ctx, p.envelope.Mesh)
	if err != nil {
		return nil, err
	}
	return hydro.NewBody(space), nil
}

// cutToHull is hullIn for the item under a key, which it refuses if nothing is left.
func (b *builder) cutToHull(ctx context.Context, key string, r Region) (*hydro.Body, error) {
	space, err := b.prepared.hullIn(ctx, r)
	if err != nil {
		return nil, fmt.Errorf("%s: %s: %w", b.source(), key, err)
	}
	if b.negligible(space.Volume()) {
		b.fault("outside_hull", key, "no part of it lies inside the hull: check its position")
	}
	return space, nil
}

// negligible reports whether a volume is no more than rounding on this hull.
func (b *Boat) negligible(volume float64) bool {
	return volume <= 1e-9*b.Vessel.Hull.Volume()
}

// without returns the part of a solid that lies in none of the regions.
func without(ctx context.Context, from *mesh.Mesh, regions []Region) (*mesh.Mesh, error) {
	if len(from.Faces) == 0 {
		return from, nil
	}
	var boxes []r3.Box
	var shapes []Region
	bounds := from.Bounds()
	for _, r := range regions {
		if r.Box != nil {
			boxes = append(boxes, *r.Box)
		} else if spatial.Meet(r.bounds(), bounds) {
			shapes = append(shapes, r)
		}
	}
	slices.SortStableFunc(shapes, func(p, q Region) int {
		return cmp.Compare(spatial.Common(q.bounds(), bounds), spatial.Common(p.bounds(), bounds))
	})
	from = cutOutside(from, boxes, func(m *mesh.Mesh, box r3.Box) *mesh.Mesh {
		if ctx.Err() != nil {
			return &mesh.Mesh{}
		}
		return m.ClipBox(box)
	})
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	return withoutShapes(ctx, from, shapes)
}

// withoutShapes is without for regions that are meshes. Each one that overlaps
// the solid adds faces that cancel, and the next must be cut to those too.
func withoutShapes(ctx context.Context, from *mesh.Mesh, regions []Region) (*mesh.Mesh, error) {
	const (
		rounding = 1e-9 // of the solid's volume
		// A cut or two stays far within this many faces for each of the meshes'
		// own. Beyond it they are multiplying.
		growth, leastRoom = 20, 200_000
	)
	none, room := rounding*from.Volume(), leastRoom+growth*len(from.Faces)
	for _, r := range regions {
		if room += growth * len(r.shape.Faces); len(from.Faces) > room {
			return nil, errors.New("too many regions given as meshes overlap here: draw them apart, or give them as boxes")
		}
		common, err := solid.Intersect(ctx, from, r.shape)
		if err != nil {
			return nil, err
		}
		if common.Volume() <= none {
			continue
		}
		if from = mesh.Join(from, common.Flip()); from.Volume() <= none {
			return &mesh.Mesh{}, nil
		}
	}
	return from, nil
}

// cutOutside returns the part of a mesh that lies in none of the boxes, by a
// function that cuts it to one. It is the mesh itself if no box meets it.
//
// The boxes are taken from each other first, and the mesh is cut once to what is
// left. Each cut of a mesh that has been cut before would multiply its faces.
// Those that take most go first, which leaves the fewest pieces.
func cutOutside(from *mesh.Mesh, boxes []r3.Box, cut func(*mesh.Mesh, r3.Box) *mesh.Mesh) *mesh.Mesh {
	bounds := from.Bounds()
	boxes = slices.DeleteFunc(slices.Clone(boxes), func(box r3.Box) bool { return !spatial.Meet(box, bounds) })
	if len(boxes) == 0 {
		return from
	}
	slices.SortStableFunc(boxes, func(p, q r3.Box) int { return cmp.Compare(spatial.Common(q, bounds), spatial.Common(p, bounds)) })
	free := []r3.Box{geom.Padded(bounds, typedWithin)}
	for _, box := range boxes {
		free = spatial.Subtract(free, box)
	}
	pieces := make([]*mesh.Mesh, len(free))
	for i, box := range free {
		pieces[i] = cut(from, box)
	}
	return mesh.Join(pieces...)
}

// outsideAll returns the part of a solid that lies in none of the boxes.
func outsideAll(from *mesh.Mesh, boxes []r3.Box) *mesh.Mesh {
	return cutOutside(from, boxes, (*mesh.Mesh).ClipBox)
}

// surfaceOutside is outsideAll for a surface. Only the few faces that cross a box's side are cut.
func surfaceOutside(surface *mesh.Mesh, boxes []r3.Box) *mesh.Mesh {
	whole, crossing := &mesh.Mesh{Vertices: surface.Vertices}, &mesh.Mesh{}
	for i, face := range surface.Faces {
		corners := surface.Triangle(i)
		bounds := spatial.Bounds(corners[:]...)
		if !slices.ContainsFunc(boxes, func(box r3.Box) bool { return spatial.Meet(box, bounds) }) {
			whole.Faces = append(whole.Faces, face)
		} else if !slices.ContainsFunc(boxes, func(box r3.Box) bool { return spatial.Encloses(box, bounds) }) {
			spatial.AddFace(crossing, corners)
		}
	}
	return mesh.Join(whole, cutOutside(crossing, boxes, within))
}

// within returns the part of a surface that lies in a box.
func within(surface *mesh.Mesh, box r3.Box) *mesh.Mesh {
	for _, p := range spatial.Sides(box) {
		surface = surface.Trim(p)
	}
	return surface
}
