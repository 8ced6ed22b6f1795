package envelope

import (
	"context"
	"errors"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Build finds the envelope of a mesh, which may be any set of triangles in
// metres with +z up and x along the boat. It does not change m.
func Build(ctx context.Context, m *mesh.Mesh, opt Options) (*Envelope, error) {
	s, err := measure(ctx, m, opt)
	if err != nil {
		return nil, err
	}
	tidy, err := shortCut(ctx, m, s)
	if err != nil {
		return nil, err
	}
	if tidy == nil {
		return nil, errors.New("the mesh is not a plain closed solid or open surface, and cannot be prepared")
	}
	e, _ := tidy.envelope(opt.Closed, s)
	e.Source, e.sealed.mesh = m, mesh.Join(tidy.closed...)
	return e, nil
}
