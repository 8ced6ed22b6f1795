package envelope

import (
	"context"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Reshaped returns the envelope of source, which is e's own Source after a change
// of shape that makes and breaks no contact. reshape makes that change to any
// surface. It returns nil if e has openings or doubts, whose sizes would matter.
// The Repairs stay as they were found for e.
func (e *Envelope) Reshaped(source *mesh.Mesh, reshape func(*mesh.Mesh) *mesh.Mesh) *Envelope {
	if len(e.Openings)+len(e.Doubts)+len(e.Unmatched) > 0 {
		return nil
	}
	skin := reshape(e.Mesh)
	moved := &Envelope{Mesh: skin, SkinFaces: len(skin.Faces), Source: source, Simplified: reshape(e.Simplified), Seam: e.Seam, Repairs: e.Repairs}
	moved.sealed.find = func(ctx context.Context) (*mesh.Mesh, error) {
		sealed, err := e.Sealed(ctx)
		if err != nil {
			return nil, err
		}
		return reshape(sealed), nil
	}
	return moved
}
