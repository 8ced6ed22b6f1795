package solid

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

const (
	// fewSides is the most planes worth clipping by in turn. Each clip cuts the
	// fans of those before it, so the faces multiply.
	fewSides = 10
	// fewFaces is the largest mesh worth testing for convexity.
	fewFaces = 256
	// flat is the rounding allowed in that test, as a share of the mesh's size.
	flat = 1e-13
)

// convexSides returns the planes that bound m, if it is one convex solid with
// few of them, as a box is.
func convexSides(m *mesh.Mesh) ([]mesh.Plane, bool) {
	if len(m.Faces) > fewFaces {
		return nil, false
	}
	bounds := m.Bounds()
	size := r3.Norm(bounds.Size())
	var planes []mesh.Plane
	for i := range m.Faces {
		t := m.Triangle(i)
		normal := t.Normal()
		length := r3.Norm(normal)
		holds := func(p mesh.Plane) bool {
			return max(math.Abs(p.Height(t[0])), math.Abs(p.Height(t[1])), math.Abs(p.Height(t[2]))) <= flat*size
		}
		if length == 0 || slices.ContainsFunc(planes, holds) {
			continue
		}
		// Dividing keeps a normal along an axis exact.
		normal = r3.Vec{X: normal.X / length, Y: normal.Y / length, Z: normal.Z / length}
		p := mesh.Plane{Normal: normal, Offset: r3.Dot(normal, t[0])}
		if len(planes) == fewSides || slices.ContainsFunc(m.Vertices, func(v r3.Vec) bool { return p.Height(v) > flat*size }) {
			return nil, false
		}
		planes = append(planes, p)
	}
	// The faces all lie on the sides, but might wrap them twice, or cancel.
	volume := m.Volume()
	return planes, volume > 0 && math.Abs(clip(mesh.Box(bounds), planes).Volume()/volume-1) < 1e-6
}

func clip(m *mesh.Mesh, planes []mesh.Plane) *mesh.Mesh {
	for _, p := range planes {
		m = m.Clip(p)
	}
	return m
}
