package step

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh/internal/brep"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

var (
	plainMeshes   = []string{"TRIANGULATED_FACE", "TRIANGULATED_SURFACE_SET"}
	complexMeshes = []string{"COMPLEX_TRIANGULATED_FACE", "COMPLEX_TRIANGULATED_SURFACE_SET"}
)

// isSecondForm reports whether a mesh says that it depicts an exact solid, shell
// or face, which is then read in its place.
func isSecondForm(e *entity) bool {
	switch {
	case e.is("TESSELLATED_SOLID", "TESSELLATED_SHELL"):
		return e.arg(2).isReference()
	case e.is("TRIANGULATED_FACE", "COMPLEX_TRIANGULATED_FACE"):
		return e.arg(4).isReference() && e.arg(4).entity().is(faces...)
	}
	return false
}

// meshedFace reads triangles, or strips and fans of them.
func (b *bodyReader) meshedFace(e *entity) *brep.Face {
	f := &brep.Face{Source: e.Source}
	add := func(p, q, r r3.Vec) {
		if p != q && q != r && r != p { // a strip turns by repeating a point
			f.Triangles = append(f.Triangles, r3.Triangle{p, q, r})
		}
	}
	strips, fans, index := e.arg(-1), value{}, e.arg(-2)
	if e.is(complexMeshes...) {
		strips, fans, index = e.arg(-2), e.arg(-1), e.arg(-3)
	}
	all := b.coordinateList(e.arg(1))
	pick := func(v value) []r3.Vec { return each(v, func(n value) r3.Vec { return all[n.count(len(all))-1] }) }
	if len(index.list) > 0 {
		all = pick(index)
	}
	for _, strip := range each(strips, pick) { // a triangle is the shortest strip
		for i := 2; i < len(strip); i++ {
			add(strip[i-2+i%2], strip[i-1-i%2], strip[i])
		}
	}
	for _, fan := range each(fans, pick) {
		for i := 2; i < len(fan); i++ {
			add(fan[0], fan[i-1], fan[i])
		}
	}
	b.Spend(len(f.Triangles))
	return f
}

func (b *bodyReader) coordinateList(v value) []r3.Vec {
	if b.coordinates[v.id()] == nil {
		b.coordinates[v.id()] = each(v.entity().expect("COORDINATES_LIST").arg(2), value.coordinates)
	}
	return b.coordinates[v.id()]
}

func reposition(faces []*brep.Face, frame shape.Transform) {
	for _, f := range faces {
		for i, t := range f.Triangles {
			f.Triangles[i] = r3.Triangle{frame.Apply(t[0]), frame.Apply(t[1]), frame.Apply(t[2])}
		}
	}
}
