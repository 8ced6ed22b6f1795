package hullform

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// builder gathers triangles, sharing equal vertices and dropping faces that
// have collapsed to an edge.
type builder struct {
	mesh  mesh.Mesh
	index map[r3.Vec]int32
}

func (b *builder) vertex(v r3.Vec) int32 {
	if b.index == nil {
		b.index = map[r3.Vec]int32{}
	}
	i, ok := b.index[v]
	if !ok {
		i = int32(len(b.mesh.Vertices))
		b.index[v] = i
		b.mesh.Vertices = append(b.mesh.Vertices, v)
	}
	return i
}

func (b *builder) triangle(p, q, r r3.Vec) {
	if p != q && q != r && r != p {
		b.mesh.Faces = append(b.mesh.Faces, mesh.Face{b.vertex(p), b.vertex(q), b.vertex(r)})
	}
}

// paired adds a port-side triangle and its mirror image, unless the two would
// coincide on the centreplane.
func (b *builder) paired(p, q, r r3.Vec) {
	if p.Y != 0 || q.Y != 0 || r.Y != 0 {
		b.triangle(p, q, r)
		b.triangle(mirrored(p), mirrored(r), mirrored(q))
	}
}

func mirrored(v r3.Vec) r3.Vec { return r3.Vec{X: v.X, Y: 0 - v.Y, Z: v.Z} }

func onCentreplane(v r3.Vec) r3.Vec { return r3.Vec{X: v.X, Z: v.Z} }

// Loft returns the symmetric hull through the given port half-sections, which
// run from stern to bow. Each has the same number of points, from the keel on
// y = 0 up to the sheer. The ends are closed; the top is closed if decked.
func Loft(sections []mesh.Polyline, decked bool) *mesh.Mesh {
	var b builder
	for i := 1; i < len(sections); i++ {
		aft, fore := sections[i-1], sections[i]
		top := len(aft) - 1
		for j := range top {
			b.paired(aft[j], fore[j+1], fore[j])
			b.paired(aft[j], aft[j+1], fore[j+1])
		}
		if decked {
			b.paired(aft[top], onCentreplane(fore[top]), fore[top])
			b.paired(aft[top], onCentreplane(aft[top]), onCentreplane(fore[top]))
		}
	}
	stern, bow := sections[0], sections[len(sections)-1]
	sternTop, bowTop := onCentreplane(stern[len(stern)-1]), onCentreplane(bow[len(bow)-1])
	for j := 1; j < len(stern); j++ {
		b.paired(sternTop, stern[j], stern[j-1])
		b.paired(bowTop, bow[j-1], bow[j])
	}
	return &b.mesh
}

// Prism returns the closed solid from x = 0 to length over an outline in y and
// z. The outline runs anticlockwise as seen from ahead, and is convex or at
// least wholly visible from its first point.
func Prism(outline mesh.Polyline, length float64) *mesh.Mesh {
	var b builder
	at := func(i int, x float64) r3.Vec {
		p := outline[i%len(outline)]
		return r3.Vec{X: x, Y: p.Y, Z: p.Z}
	}
	for i := range outline {
		b.triangle(at(i, 0), at(i+1, 0), at(i+1, length))
		b.triangle(at(i, 0), at(i+1, length), at(i, length))
		b.triangle(at(0, length), at(i, length), at(i+1, length))
		b.triangle(at(0, 0), at(i+1, 0), at(i, 0))
	}
	return &b.mesh
}
