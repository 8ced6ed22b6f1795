package envelope

import (
	"context"
	"errors"
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/parallel"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// The sizes, in metres, between which products of coordinates are safe.
const (
	leastLength     = 1e-9
	greatestReach   = 1e12
	greatestOffset  = 1e8 // in lengths from the origin; beyond it float64 cannot tell touching from apart
	greatestSeam    = 0.1 // as a share of the length
	greatestIndices = math.MaxInt32 / 8
)

var errFlat = errors.New("the mesh is a flat sheet and encloses no volume: export the whole hull")

// measure checks the input, so that later stages can trust it, and sets the
// tolerances.
func measure(ctx context.Context, m *mesh.Mesh, opt Options) (scale, error) {
	if m == nil || len(m.Faces) == 0 {
		return scale{}, errors.New("the mesh is empty: it has no triangles")
	}
	if max(len(m.Faces), len(m.Vertices)) > greatestIndices {
		return scale{}, fmt.Errorf("the mesh is over the limit of %d triangles or vertices: export it more coarsely", greatestIndices)
	}
	bounds, err := checkedBounds(ctx, m)
	if err != nil {
		return scale{}, err
	}
	s := newScale(bounds, opt.Seam)
	size := bounds.Size()
	switch {
	case s.length < leastLength || min(size.X, size.Y, size.Z) <= s.touch:
		return s, errFlat
	case reachOf(bounds) > greatestOffset*s.length:
		return s, fmt.Errorf("the mesh lies at %s, too far from its origin for its size: move it nearer", place(bounds.Center()))
	case !(opt.Seam >= 0 && opt.Seam <= greatestSeam*s.length):
		return s, fmt.Errorf("the seam width is %g m: it must be from 0 to a tenth of the length, which is %s m", opt.Seam, figure(greatestSeam*s.length))
	}
	return s, nil
}

// checkedBounds returns the box round the vertices that faces use.
func checkedBounds(ctx context.Context, m *mesh.Mesh) (r3.Box, error) {
	used := make([]bool, len(m.Vertices))
	for i, f := range m.Faces {
		if n := uint32(len(used)); uint32(f[0]) >= n || uint32(f[1]) >= n || uint32(f[2]) >= n {
			return r3.Box{}, fmt.Errorf("triangle %d names a vertex that the mesh does not have", i+1)
		}
		used[f[0]], used[f[1]], used[f[2]] = true, true, true
	}
	boxes, err := parallel.Batches(ctx, len(used), lightBatch, func(lo, hi int) r3.Box {
		box := noBox()
		for i, v := range m.Vertices[lo:hi] {
			if !holds(&box, v) && used[lo+i] {
				box = grown(box, v) // which a NaN spoils
			}
		}
		return box
	})
	if err != nil {
		return r3.Box{}, err
	}
	bounds := noBox()
	for _, b := range boxes {
		if b != noBox() {
			bounds = grown(grown(bounds, b.Min), b.Max)
		}
	}
	if !(reachOf(bounds) <= greatestReach) {
		return bounds, fmt.Errorf("the mesh has a vertex that is not a number, or is over %g m from the origin: export it again", float64(greatestReach))
	}
	return bounds, nil
}

func holds(b *r3.Box, v r3.Vec) bool {
	return v.X >= b.Min.X && v.X <= b.Max.X && v.Y >= b.Min.Y && v.Y <= b.Max.Y && v.Z >= b.Min.Z && v.Z <= b.Max.Z
}
