package mesh

import "gonum.org/v1/gonum/spatial/r3"

// Map returns the mesh with f applied to every vertex. If f is a reflection,
// follow it with [Mesh.Flip].
func (m *Mesh) Map(f func(r3.Vec) r3.Vec) *Mesh {
	vertices := make([]r3.Vec, len(m.Vertices))
	for i, v := range m.Vertices {
		vertices[i] = f(v)
	}
	return &Mesh{Vertices: vertices, Faces: m.Faces}
}

// Translate returns the mesh moved by offset.
func (m *Mesh) Translate(offset r3.Vec) *Mesh {
	return m.Map(func(v r3.Vec) r3.Vec { return r3.Add(v, offset) })
}

// Flip returns the mesh turned inside out.
func (m *Mesh) Flip() *Mesh {
	faces := make([]Face, len(m.Faces))
	for i, f := range m.Faces {
		faces[i] = Face{f[0], f[2], f[1]}
	}
	return &Mesh{Vertices: m.Vertices, Faces: faces}
}

// Mirror returns the mirror image about the plane at the given y, wound as the
// original is.
func (m *Mesh) Mirror(y float64) *Mesh {
	return m.Map(func(v r3.Vec) r3.Vec { return r3.Vec{X: v.X, Y: 2*y - v.Y, Z: v.Z} }).Flip()
}
