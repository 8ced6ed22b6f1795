package step

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh/internal/brep"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

// sidedSurface is a surface that has been read, for the faces that share it.
type sidedSurface struct {
	shape.Surface
	opposed bool
}

// face reads one that is bounded by edges or by polygons.
func (b *bodyReader) face(e *entity) *brep.Face {
	f := &brep.Face{Source: e.Source, Sense: brep.Left}
	for _, bound := range e.arg(1).entities() {
		uses := b.loop(bound.expect("FACE_BOUND", "FACE_OUTER_BOUND").arg(1).entity())
		if !bound.arg(2).isTrue() {
			reverse(uses)
		}
		if len(uses) > 0 {
			f.Loops = append(f.Loops, brep.Loop{Uses: uses, Outer: bound.is("FACE_OUTER_BOUND")})
		}
	}
	if !e.is("ADVANCED_FACE", "FACE_SURFACE") {
		f.Surface = planeOf(f)
		return f
	}
	s, known := b.surfaces[e.arg(2).id()]
	if !known {
		s.Surface, s.opposed = b.surface(e.arg(2).entity())
		b.surfaces[e.arg(2).id()] = s
	}
	if f.Surface = s.Surface; s.opposed == e.arg(3).isTrue() {
		f.Sense = brep.Right
	}
	if len(f.Loops) == 0 {
		f.Loops = border(f)
	}
	return f
}

// planeOf returns the plane of a face that has only polygons.
func planeOf(f *brep.Face) shape.Surface {
	if len(f.Loops) == 0 {
		f.Stopf("has neither a surface nor a boundary")
	}
	origin := f.Loops[0].Uses[0].Edge.From
	var normal r3.Vec
	for _, l := range f.Loops {
		for _, u := range l.Uses {
			wedge := r3.Triangle{origin, u.Edge.From, u.Edge.To}.Normal()
			if u.Reversed {
				wedge = r3.Scale(-1, wedge)
			}
			normal = r3.Add(normal, wedge)
		}
	}
	return shape.Plane(shape.Frame(origin, normal, r3.Vec{}))
}

// border returns the loop round the whole of a face's surface.
func border(f *brep.Face) []brep.Loop {
	traces := shape.Border(f.Surface)
	if traces == nil {
		f.Stopf("has no boundary, and its surface has no end")
	}
	return []brep.Loop{{Traces: traces, Outer: true}}
}

// boundedSurface reads a surface that stands for itself, without a face.
func (b *bodyReader) boundedSurface(e *entity) *brep.Face {
	f := &brep.Face{Source: e.Source}
	f.Surface, _ = b.surface(e)
	if !e.is("CURVE_BOUNDED_SURFACE") || e.arg(3).token == ".T." {
		f.Loops = border(f)
	}
	if e.is("CURVE_BOUNDED_SURFACE") {
		for _, boundary := range e.arg(2).entities() {
			loop := brep.Loop{Outer: boundary.is("OUTER_BOUNDARY_CURVE")}
			for _, c := range b.segments(boundary.expect(compositeCurves...)) {
				loop.Uses = append(loop.Uses, brep.UsesAlong(c)...)
			}
			f.Loops = append(f.Loops, loop)
		}
	}
	if len(f.Loops) == 0 {
		f.Loops = border(f)
	}
	return f
}

func reverse(uses []brep.Use) {
	slices.Reverse(uses)
	for i := range uses {
		uses[i].Reversed = !uses[i].Reversed
	}
}

// loop returns the edges of a loop, which has none if it is one vertex.
func (b *bodyReader) loop(e *entity) (uses []brep.Use) {
	switch e.expect("EDGE_LOOP", "POLY_LOOP", "VERTEX_LOOP"); {
	case e.is("EDGE_LOOP"):
		uses = each(e.arg(1), func(v value) brep.Use { return b.edge(v.entity()) })
	case e.is("POLY_LOOP"):
		corners := points(e.arg(1))
		for i, from := range corners {
			uses = append(uses, b.straightEdge(from, corners[(i+1)%len(corners)]))
		}
	}
	return slices.DeleteFunc(uses, func(u brep.Use) bool { return u.Edge == nil })
}

// edge returns the use of an edge, which is nil if that has no length.
func (b *bodyReader) edge(e *entity) brep.Use {
	defer b.Enter(e.Source)()
	if e.is("ORIENTED_EDGE") {
		u := b.edge(e.arg(3).entity())
		u.Reversed = u.Reversed == e.arg(4).isTrue()
		return u
	}
	u, known := b.edges[e.id]
	if !known {
		u = b.edgeCurve(e.expect("EDGE_CURVE"))
		b.edges[e.id] = u
	}
	return u
}

func (b *bodyReader) edgeCurve(e *entity) brep.Use {
	from, to := e.arg(1).vertex(), e.arg(2).vertex()
	if !e.arg(3).isSet() {
		return b.straightEdge(from, to)
	}
	c, opposed := b.carrier(e.arg(3).entity())
	if _, isLine := c.(shape.Line); isLine {
		return b.straightEdge(from, to)
	}
	reversed := opposed == e.arg(4).isTrue()
	if reversed {
		from, to = to, from
	}
	return brep.Use{Edge: &brep.Edge{Curve: shape.Between(c, from, to), From: from, To: to}, Reversed: reversed}
}

// straightEdge returns the one edge between two points, for all faces that have it.
func (b *bodyReader) straightEdge(from, to r3.Vec) brep.Use {
	if from == to {
		return brep.Use{}
	}
	if back := b.straight[[2]r3.Vec{to, from}]; back != nil {
		return brep.Use{Edge: back, Reversed: true}
	}
	key := [2]r3.Vec{from, to}
	if b.straight[key] == nil {
		b.straight[key] = &brep.Edge{Curve: shape.Segment(from, to), From: from, To: to}
	}
	return brep.Use{Edge: b.straight[key]}
}
