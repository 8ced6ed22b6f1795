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

// overlap returns the volume that two boxes which meet have in common.
func overlap(a, b r3.Box) float64 {
	return (min(a.Max.X, b.Max.X) - max(a.Min.X, b.Min.X)) *
		(min(a.Max.Y, b.Max.Y) - max(a.Min.Y, b.Min.Y)) *
		(min(a.Max.Z, b.Max.Z) - max(a.Min.Z, b.Min.Z))
}

// boxesOutside returns what is left of boxes that lie apart once another is taken away.
func boxesOutside(boxes []r3.Box, taken r3.Box) (left []r3.Box) {
	axes := func(v *r3.Vec) [3]*float64 { return [3]*float64{&v.X, &v.Y, &v.Z} }
	for _, rest := range boxes {
		if gapBetween(rest, taken) >= 0 {
			left = append(left, rest)
			continue
		}
		for k := range 3 {
			if low := *axes(&taken.Min)[k]; low > *axes(&rest.Min)[k] {
				slab := rest
				*axes(&slab.Max)[k], *axes(&rest.Min)[k] = low, low
				left = append(left, slab)
			}
			if high := *axes(&taken.Max)[k]; high < *axes(&rest.Max)[k] {
				slab := rest
				*axes(&slab.Min)[k], *axes(&rest.Max)[k] = high, high
				left = append(left, slab)
			}
		}
	}
	return left
}

// outside returns what lies outside a box, as pieces made by clip: solids by
// [mesh.Mesh.Clip] or surfaces by [mesh.Mesh.Trim].
func outside(from *mesh.Mesh, box r3.Box, clip func(*mesh.Mesh, mesh.Plane) *mesh.Mesh) *mesh.Mesh {
	var pieces []*mesh.Mesh
	for _, p := range sidesOf(box) {
		pieces = append(pieces, clip(from, p.Flip()))
		from = clip(from, p)
	}
	return mesh.Join(pieces...)
}

// within returns the part of a surface that lies in a box.
func within(surface *mesh.Mesh, box r3.Box) *mesh.Mesh {
	for _, p := range sidesOf(box) {
		surface = surface.Trim(p)
	}
	return surface
}

// sidesOf returns the six planes of a box, facing out.
func sidesOf(box r3.Box) [6]mesh.Plane {
	return [6]mesh.Plane{
		{Normal: r3.Vec{X: 1}, Offset: box.Max.X}, {Normal: r3.Vec{X: -1}, Offset: -box.Min.X},
		{Normal: r3.Vec{Y: 1}, Offset: box.Max.Y}, {Normal: r3.Vec{Y: -1}, Offset: -box.Min.Y},
		{Normal: r3.Vec{Z: 1}, Offset: box.Max.Z}, {Normal: r3.Vec{Z: -1}, Offset: -box.Min.Z},
	}
}

// splitByBox returns the parts of the edges that lie inside the box, and those
// that lie outside it.
func splitByBox(edges []mesh.Segment, box r3.Box) (in, out []mesh.Segment) {
	for _, s := range edges {
		enter, leave := 0.0, 1.0
		for _, p := range sidesOf(box) {
			switch a, b := p.Height(s[0]), p.Height(s[1]); {
			case a > 0 && b > 0:
				enter, leave = 1, 0
			case a > 0:
				enter = max(enter, a/(a-b))
			case b > 0:
				leave = min(leave, a/(a-b))
			}
		}
		if enter >= leave {
			out = append(out, s)
			continue
		}
		part := s
		if enter > 0 {
			part[0] = between(s, enter)
			out = append(out, mesh.Segment{s[0], part[0]})
		}
		if leave < 1 {
			part[1] = between(s, leave)
			out = append(out, mesh.Segment{part[1], s[1]})
		}
		in = append(in, part)
	}
	return in, out
}

func between(s mesh.Segment, t float64) r3.Vec {
	return geom.Lerp(s[0], s[1], t)
}
