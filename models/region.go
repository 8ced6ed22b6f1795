package models

import (
	"context"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/solid"
	"github.com/plimsoll-hull/plimsoll/mesh"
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

// remove returns the part of a solid that lies outside the region.
func (r region) remove(ctx context.Context, from *mesh.Mesh) (*mesh.Mesh, error) {
	if len(from.Faces) == 0 || gapBetween(r.bounds(), from.Bounds()) >= 0 {
		return from, nil
	}
	if r.box != nil {
		return outside(from, *r.box, (*mesh.Mesh).Clip), nil
	}
	common, err := solid.Intersect(ctx, from, r.shape)
	if err != nil {
		return nil, err
	}
	return mesh.Join(from, common.Flip()), nil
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

// sidesOf returns the six planes of a box, facing out.
func sidesOf(box r3.Box) [6]mesh.Plane {
	return [6]mesh.Plane{
		{Normal: r3.Vec{X: 1}, Offset: box.Max.X}, {Normal: r3.Vec{X: -1}, Offset: -box.Min.X},
		{Normal: r3.Vec{Y: 1}, Offset: box.Max.Y}, {Normal: r3.Vec{Y: -1}, Offset: -box.Min.Y},
		{Normal: r3.Vec{Z: 1}, Offset: box.Max.Z}, {Normal: r3.Vec{Z: -1}, Offset: -box.Min.Z},
	}
}

// grown returns the box with a margin added on every side.
func grown(box r3.Box, margin float64) r3.Box {
	by := r3.Vec{X: margin, Y: margin, Z: margin}
	return r3.Box{Min: r3.Sub(box.Min, by), Max: r3.Add(box.Max, by)}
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
	return r3.Add(s[0], r3.Scale(t, r3.Sub(s[1], s[0])))
}
