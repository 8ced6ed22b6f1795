package models

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/internal/solid"
)

// region is a space in boat axes. Boxes, which most are, take a quicker way.
type region struct {
	box   *r3.Box
	shape *mesh.Mesh // a closed solid; used if box is nil
}

func (r region) bounds() r3.Box {
	if r.box != nil {
		return *r.box
	}
	return r.shape.Bounds()
}

// cut returns the part of a solid that lies in the region.
func (r region) cut(ctx context.Context, from *mesh.Mesh) (*mesh.Mesh, error) {
	if r.box != nil {
		return from.ClipBox(*r.box), nil
	}
	return solid.Intersect(ctx, from, r.shape)
}

// without returns the part of a solid that lies in none of the regions.
func without(ctx context.Context, from *mesh.Mesh, regions []region) (*mesh.Mesh, error) {
	if len(from.Faces) == 0 {
		return from, nil
	}
	bounds := from.Bounds()
	regions = slices.DeleteFunc(slices.Clone(regions), func(r region) bool { return gapBetween(r.bounds(), bounds) >= 0 })
	// Boxes are taken from each other first, and the solid is cut once to what is
	// left. Each cut of a mesh that has been cut before would multiply its faces.
	// Those that take most go first, which leaves the fewest pieces.
	slices.SortStableFunc(regions, func(p, q region) int { return cmp.Compare(overlap(q.bounds(), bounds), overlap(p.bounds(), bounds)) })
	all := geom.Padded(bounds, typedWithin)
	free := []r3.Box{all}
	for _, r := range regions {
		if r.box != nil {
			free = boxesOutside(free, *r.box)
		}
	}
	if !slices.Contains(free, all) {
		pieces := make([]*mesh.Mesh, len(free))
		for i, box := range free {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			pieces[i] = from.ClipBox(box)
		}
		from = mesh.Join(pieces...)
	}
	return withoutShapes(ctx, from, slices.DeleteFunc(regions, func(r region) bool { return r.box != nil }))
}

// withoutShapes is without for regions that are meshes. Each one that overlaps
// the solid adds faces that cancel, and the next must be cut to those too.
func withoutShapes(ctx context.Context, from *mesh.Mesh, regions []region) (*mesh.Mesh, error) {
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

// outside returns the part of a solid that lies outside a box, in pieces.
func outside(from *mesh.Mesh, box r3.Box) *mesh.Mesh {
	var pieces []*mesh.Mesh
	for _, p := range sidesOf(box) {
		pieces = append(pieces, from.Clip(p.Flip()))
		from = from.Clip(p)
	}
	return mesh.Join(pieces...)
}

// outsideAll returns the part of a solid that lies in none of the boxes.
func outsideAll(from *mesh.Mesh, boxes []r3.Box) *mesh.Mesh {
	for _, box := range boxes {
		if gapBetween(box, from.Bounds()) < 0 {
			from = outside(from, box)
		}
	}
	return from
}

// within returns the part of a surface that lies in a box.
func within(surface *mesh.Mesh, box r3.Box) *mesh.Mesh {
	for _, p := range sidesOf(box) {
		surface = surface.Trim(p)
	}
	return surface
}
