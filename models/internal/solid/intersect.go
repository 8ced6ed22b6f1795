package solid

import (
	"context"
	"errors"
	"math"

	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
)

// ErrTooLarge is returned where an intersection would take unreasonable time or
// memory.
var ErrTooLarge = errors.New("the two meshes cross in too many places to be cut to each other: give the region as a box, or as a coarser mesh")

// limits bound the work of one intersection.
type limits struct {
	entries int // of faces in the cells of the grid: 4 bytes each
	tries   int // of one face against another: some nanoseconds each
	faces   int // of the result: about 60 bytes each
}

var usualLimits = limits{entries: 100e6, tries: 1e9, faces: 10e6}

// Intersect returns the common part of two closed meshes. Either may be a signed
// sum of solids, such as [mesh.Mesh.Clip] returns, and so is the result: some of
// its faces overlap and cancel. Its volume, centre and waterplanes are exact and
// it may be clipped or intersected again, but its area and bounds may be too
// large, and it is not meant to be drawn.
func Intersect(ctx context.Context, a, b *mesh.Mesh) (*mesh.Mesh, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	if !finite(a) || !finite(b) {
		return nil, errors.New("a mesh to be cut has a vertex that is not a finite number")
	}
	if len(a.Faces) == 0 || len(b.Faces) == 0 || !spatial.Meet(a.Bounds(), b.Bounds()) {
		return &mesh.Mesh{}, nil
	}
	if planes, ok := convexSides(b); ok {
		return clip(a, planes), nil
	}
	if planes, ok := convexSides(a); ok {
		return clip(b, planes), nil
	}
	return overlay(ctx, a, b, usualLimits)
}

func finite(m *mesh.Mesh) bool {
	for _, v := range m.Vertices {
		if sum := v.X + v.Y + v.Z; math.IsNaN(sum) || math.IsInf(sum, 0) {
			return false
		}
	}
	return true
}

// overlay intersects any two closed meshes. A first pass over the pairs finds
// which faces are whole, and a second gathers the pieces of the rest.
func overlay(ctx context.Context, a, b *mesh.Mesh, limit limits) (*mesh.Mesh, error) {
	v := newView(a, b)
	first, second := v.project(a), v.project(b)
	g := newGrid(first, second)
	if g == nil {
		return &mesh.Mesh{}, nil
	}
	first.divide(g)
	second.divide(g)
	if err := g.index(ctx, second, limit); err != nil {
		return nil, err
	}
	var p pair
	err := g.eachPair(ctx, first, limit, func(i, j int32) bool {
		if p.meet(first, second, i, j, v.tie) {
			first.coverage[i].add(&p, 0)
			second.coverage[j].add(&p, 1)
		}
		return true
	})
	if err != nil {
		return nil, err
	}
	var out mesh.Mesh
	first.addWholeFaces(&out)
	second.addWholeFaces(&out)
	err = g.eachPair(ctx, first, limit, func(i, j int32) bool {
		needFirst, needSecond := !first.coverage[i].whole(), !second.coverage[j].whole()
		if (needFirst || needSecond) && p.meet(first, second, i, j, v.tie) {
			if needFirst {
				first.addPiece(&out, i, &p, 0)
			}
			if needSecond {
				second.addPiece(&out, j, &p, 1)
			}
		}
		return len(out.Faces) <= limit.faces
	})
	if err != nil {
		return nil, err
	}
	return &out, nil
}
