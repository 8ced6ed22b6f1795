package contact

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// fewPairs is how many pairs of faces are quicker to try than to divide further.
const fewPairs = 16

// Touch reports whether two bodies meet, or leave a gap no wider than within.
func Touch(a, b *mesh.Mesh, within float64) bool {
	boxA, boxB := geom.Padded(a.Bounds(), within), geom.Padded(b.Bounds(), within)
	if len(a.Faces) == 0 || len(b.Faces) == 0 || !geom.Overlap(&boxA, &boxB) {
		return false
	}
	return meet(facesIn(a, boxB), facesIn(b, boxA), within) ||
		boxA.Contains(boxB.Center()) && encloses(a, b.Triangle(0)[0]) || boxB.Contains(boxA.Center()) && encloses(b, a.Triangle(0)[0])
}

func facesIn(m *mesh.Mesh, box r3.Box) (faces []r3.Triangle) {
	for i := range m.Faces {
		if t := m.Triangle(i); reaches(&t, &box) {
			faces = append(faces, t)
		}
	}
	return faces
}

// reaches reports whether a triangle's bounds meet a box.
func reaches(t *r3.Triangle, box *r3.Box) bool {
	spans := func(a, b, c, low, high float64) bool {
		return (a >= low || b >= low || c >= low) && (a <= high || b <= high || c <= high)
	}
	return spans(t[0].Z, t[1].Z, t[2].Z, box.Min.Z, box.Max.Z) && spans(t[0].X, t[1].X, t[2].X, box.Min.X, box.Max.X) &&
		spans(t[0].Y, t[1].Y, t[2].Y, box.Min.Y, box.Max.Y)
}

func boundsOf(faces ...r3.Triangle) r3.Box {
	b := r3.Box{Min: faces[0][0], Max: faces[0][0]}
	for _, t := range faces {
		for _, v := range t {
			b.Min = r3.Vec{X: min(b.Min.X, v.X), Y: min(b.Min.Y, v.Y), Z: min(b.Min.Z, v.Z)}
			b.Max = r3.Vec{X: max(b.Max.X, v.X), Y: max(b.Max.Y, v.Y), Z: max(b.Max.Z, v.Z)}
		}
	}
	return b
}

// meet reports whether a face of one list touches a face of the other. It halves
// the longer list, and tries each half against the faces that reach its bounds.
func meet(a, b []r3.Triangle, within float64) bool {
	if len(a) < len(b) {
		a, b = b, a
	}
	if len(a)*len(b) <= fewPairs {
		return slices.ContainsFunc(b, func(s r3.Triangle) bool {
			return slices.ContainsFunc(a, func(t r3.Triangle) bool { return !apart(s, t, within) })
		})
	}
	axis := longestAxis(boundsOf(a...).Size())
	slices.SortFunc(a, func(s, t r3.Triangle) int {
		return cmp.Compare(r3.Dot(axis, s.Centroid()), r3.Dot(axis, t.Centroid()))
	})
	for half := range slices.Chunk(a, (len(a)+1)/2) {
		box := geom.Padded(boundsOf(half...), within)
		if meet(half, slices.DeleteFunc(slices.Clone(b), func(t r3.Triangle) bool { return !reaches(&t, &box) }), within) {
			return true
		}
	}
	return false
}

func longestAxis(size r3.Vec) r3.Vec {
	switch max(size.X, size.Y, size.Z) {
	case size.X:
		return r3.Vec{X: 1}
	case size.Y:
		return r3.Vec{Y: 1}
	}
	return r3.Vec{Z: 1}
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
