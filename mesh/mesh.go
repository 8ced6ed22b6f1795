package mesh

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

// Face holds the indices of a triangle's three vertices, anticlockwise as seen
// from outside.
type Face [3]int32

// Mesh is a set of triangles over shared vertices. No method changes a mesh,
// and a result may share memory with its source, so treat both as read-only.
type Mesh struct {
	Vertices []r3.Vec
	Faces    []Face
}

// Triangle returns the corners of face i.
func (m *Mesh) Triangle(i int) r3.Triangle {
	f := m.Faces[i]
	return r3.Triangle{m.Vertices[f[0]], m.Vertices[f[1]], m.Vertices[f[2]]}
}

// Bounds returns the least box round the vertices, or the zero box if there
// are none.
func (m *Mesh) Bounds() r3.Box { return geom.Bounds(m.Vertices) }

// Volume returns the signed volume of a closed mesh: negative if it is inside
// out. It is not what a hull displaces unless the mesh is the hull's envelope.
func (m *Mesh) Volume() float64 {
	if len(m.Faces) == 0 {
		return 0
	}
	apex := m.Vertices[m.Faces[0][0]]
	var sum float64
	for i := range m.Faces {
		t := m.Triangle(i)
		sum += r3.Dot(r3.Sub(t[0], apex), r3.Cross(r3.Sub(t[1], apex), r3.Sub(t[2], apex)))
	}
	return sum / 6
}

// Area returns the summed area of the faces.
func (m *Mesh) Area() float64 {
	var sum float64
	for i := range m.Faces {
		sum += math.Sqrt(r3.Norm2(m.Triangle(i).Normal()))
	}
	return sum / 2
}

// Box returns the closed surface of b, wound outward.
func Box(b r3.Box) *Mesh {
	lo, hi := b.Min, b.Max
	return &Mesh{
		Vertices: []r3.Vec{
			lo, {X: hi.X, Y: lo.Y, Z: lo.Z}, {X: hi.X, Y: hi.Y, Z: lo.Z}, {X: lo.X, Y: hi.Y, Z: lo.Z},
			{X: lo.X, Y: lo.Y, Z: hi.Z}, {X: hi.X, Y: lo.Y, Z: hi.Z}, hi, {X: lo.X, Y: hi.Y, Z: hi.Z},
		},
		Faces: []Face{
			{0, 2, 1}, {0, 3, 2}, {0, 1, 5}, {0, 5, 4}, {1, 2, 6}, {1, 6, 5},
			{2, 3, 7}, {2, 7, 6}, {3, 0, 4}, {3, 4, 7}, {4, 5, 6}, {4, 6, 7},
		},
	}
}

// Join returns one mesh that holds the faces of all the parts, in order. It
// neither welds them nor forms their union.
func Join(parts ...*Mesh) *Mesh {
	if len(parts) == 1 {
		return parts[0]
	}
	var vertices, faces int
	for _, p := range parts {
		vertices += len(p.Vertices)
		faces += len(p.Faces)
	}
	out := &Mesh{Vertices: make([]r3.Vec, 0, vertices), Faces: make([]Face, 0, faces)}
	for _, p := range parts {
		base := int32(len(out.Vertices))
		out.Vertices = append(out.Vertices, p.Vertices...)
		for _, f := range p.Faces {
			out.Faces = append(out.Faces, Face{f[0] + base, f[1] + base, f[2] + base})
		}
	}
	return out
}
