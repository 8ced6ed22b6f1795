package envelope

import (
	"context"

	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/mesh/envelope/internal/flats"
)

const (
	// leastMerged is the fewest faces in a mesh whose flats are worth merging.
	leastMerged = 50_000
	// flatShare is how far from flat, in touching distances, a flat may be: about
	// the rounding of single precision.
	flatShare = 0.1
)

// withFlatsMerged returns the same surface in fewer faces, if it is large and at
// least half of them only divide flats. Otherwise it returns the mesh itself.
func withFlatsMerged(ctx context.Context, m *mesh.Mesh, s scale) (*mesh.Mesh, []Repair, error) {
	if len(m.Faces) < leastMerged {
		return m, nil, nil
	}
	faces, err := flats.Merge(ctx, m, min(max(flatShare*touchShare*s.length, float32Step*reachOf(s.bounds)), s.touch/4))
	if err != nil || len(faces) == 0 || 2*len(faces) > len(m.Faces) {
		return m, nil, err
	}
	merged := tally{count: len(m.Faces) - len(faces), at: s.bounds.Center()}
	return withoutUnused(&mesh.Mesh{Vertices: m.Vertices, Faces: faces}), merged.report(nil, Merged), nil
}
