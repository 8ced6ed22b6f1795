package contact

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
)

// Touch reports whether two bodies meet, or leave a gap no wider than within.
func Touch(a, b *mesh.Mesh, within float64) bool {
	boxA, boxB := geom.Padded(a.Bounds(), within), geom.Padded(b.Bounds(), within)
	if len(a.Faces) == 0 || len(b.Faces) == 0 || !geom.Overlap(&boxA, &boxB) {
		return false
	}
	return meet(facesIn(a, boxB), facesIn(b, boxA), within) ||
		boxA.Contains(boxB.Center()) && encloses(a, b.Triangle(0)[0]) || boxB.Contains(boxA.Center()) && encloses(b, a.Triangle(0)[0])
}

// facesIn returns the faces whose bounds meet a box.
func facesIn(m *mesh.Mesh, box r3.Box) *mesh.Mesh {
	near := &mesh.Mesh{}
	for i := range m.Faces {
		if t := m.Triangle(i); spatial.Reaches(&t, &box) {
			spatial.AddFace(near, t)
		}
	}
	return near
}

// meet reports whether a face of one mesh touches a face of the other.
func meet(a, b *mesh.Mesh, within float64) bool {
	if len(a.Faces) < len(b.Faces) {
		a, b = b, a
	}
	grid := spatial.NewGrid(a)
	for i := range b.Faces {
		s := b.Triangle(i)
		for _, t := range grid.Within(geom.Padded(spatial.Bounds(s[:]...), within)) {
			if !apart(s, t, within) {
				return true
			}
		}
	}
	return false
}

// apart reports whether some separating axis shows a gap between two triangles.
// Those tried are the boat's axes, both normals, and the cross products among
// the normals and edges.
func apart(s, t r3.Triangle, gap float64) bool {
	separates := func(axis r3.Vec) bool {
		sLow, sHigh := spanAlong(s, axis)
		tLow, tHigh := spanAlong(t, axis)
		return max(sLow-tHigh, tLow-sHigh) > gap*geom.Norm(axis)
	}
	if slices.ContainsFunc([]r3.Vec{{X: 1}, {Y: 1}, {Z: 1}, s.Normal(), t.Normal()}, separates) {
		return true
	}
	for i := range 3 {
		e := r3.Sub(s[(i+1)%3], s[i])
		if separates(r3.Cross(e, s.Normal())) || separates(r3.Cross(r3.Sub(t[(i+1)%3], t[i]), t.Normal())) {
			return true
		}
		for j := range 3 {
			if separates(r3.Cross(e, r3.Sub(t[(j+1)%3], t[j]))) {
				return true
			}
		}
	}
	return false
}

func spanAlong(t r3.Triangle, axis r3.Vec) (low, high float64) {
	a, b, c := r3.Dot(t[0], axis), r3.Dot(t[1], axis), r3.Dot(t[2], axis)
	return min(a, b, c), max(a, b, c)
}

// encloses reports whether a surface fills more than half of the view from a
// point, counting faces by their winding: the generalised winding number.
func encloses(m *mesh.Mesh, p r3.Vec) bool {
	var solidAngle float64
	for i := range m.Faces {
		t := m.Triangle(i)
		a, b, c := r3.Sub(t[0], p), r3.Sub(t[1], p), r3.Sub(t[2], p)
		la, lb, lc := geom.Norm(a), geom.Norm(b), geom.Norm(c)
		solidAngle += 2 * math.Atan2(r3.Dot(a, r3.Cross(b, c)), la*lb*lc+r3.Dot(a, b)*lc+r3.Dot(b, c)*la+r3.Dot(c, a)*lb)
	}
	return math.Abs(solidAngle) > 2*math.Pi
}
