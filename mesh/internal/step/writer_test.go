package step_test

import (
	"fmt"
	"strings"
	"testing"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// writer makes a STEP file with a record on each line. Record n is on line n+2.
type writer struct{ records []string }

func (w *writer) add(format string, args ...any) string {
	id := fmt.Sprint("#", len(w.records)+1)
	w.records = append(w.records, id+"="+fmt.Sprintf(format, args...)+";\n")
	return id
}

func (w *writer) String() string {
	return "ISO-10303-21;HEADER;FILE_SCHEMA(('AUTOMOTIVE_DESIGN'));ENDSEC;\nDATA;\n" + strings.Join(w.records, "") + "ENDSEC;\nEND-ISO-10303-21;\n"
}

func list(members ...string) string { return "(" + strings.Join(members, ",") + ")" }

func (w *writer) point(x, y, z float64) string {
	return w.add("CARTESIAN_POINT('',(%G,%G,%G))", x, y, z)
}

func (w *writer) direction(x, y, z float64) string { return w.add("DIRECTION('',(%G,%G,%G))", x, y, z) }
func (w *writer) vertex(x, y, z float64) string {
	return w.add("VERTEX_POINT('',%s)", w.point(x, y, z))
}

// at returns an upright placement.
func (w *writer) at(x, y, z float64) string {
	return w.add("AXIS2_PLACEMENT_3D('',%s,$,$)", w.point(x, y, z))
}

// use returns an oriented edge. A leading minus reverses it.
func (w *writer) use(edge string) string {
	if id, reversed := strings.CutPrefix(edge, "-"); reversed {
		return w.add("ORIENTED_EDGE('',*,*,%s,.F.)", id)
	}
	return w.add("ORIENTED_EDGE('',*,*,%s,.T.)", edge)
}

func (w *writer) bound(edges ...string) string {
	var uses []string
	for _, e := range edges {
		uses = append(uses, w.use(e))
	}
	return w.add("FACE_BOUND('',%s,.T.)", w.add("EDGE_LOOP('',%s)", list(uses...)))
}

func (w *writer) vertexBound(x, y, z float64) string {
	return w.add("FACE_BOUND('',%s,.T.)", w.add("VERTEX_LOOP('',%s)", w.vertex(x, y, z)))
}

func (w *writer) face(surface string, bounds ...string) string {
	return w.add("ADVANCED_FACE('',%s,%s,.T.)", list(bounds...), surface)
}

func (w *writer) shell(faces ...string) string { return w.add("CLOSED_SHELL('',%s)", list(faces...)) }

func (w *writer) solid(faces ...string) string {
	return w.add("MANIFOLD_SOLID_BREP('',%s)", w.shell(faces...))
}

// ring returns a closed edge, anticlockwise about the z axis.
func (w *writer) ring(radius, z float64) string {
	return w.add("EDGE_CURVE('',%s,%[1]s,%s,.T.)", w.vertex(radius, 0, z), w.add("CIRCLE('',%s,%G)", w.at(0, 0, z), radius))
}

func (w *writer) disc(ring string, z float64) string {
	return w.face(w.add("PLANE('',%s)", w.at(0, 0, z)), w.bound(ring))
}

// can returns a solid 3 high, of radius 1, with the given surface as its side.
func (w *writer) can(side string) string {
	low, high := w.ring(1, 0), w.ring(1, 3)
	return w.solid(w.disc(low, 0), w.disc(high, 3), w.face(side, w.bound(low), w.bound("-"+high)))
}

// The corners of a box are numbered by their bits: x, y, z.
var boxSides = [6][4]int{{0, 2, 3, 1}, {4, 5, 7, 6}, {0, 1, 5, 4}, {2, 6, 7, 3}, {0, 4, 6, 2}, {1, 3, 7, 5}}

// box returns a shell of planes and lines, from (low, low, low) with sides of 1, 2 and 3 times a size.
func (w *writer) box(low, size float64) string {
	var corners [8]r3.Vec
	var vertices [8]string
	for i := range corners {
		corners[i] = r3.Vec{X: low + size*float64(i&1), Y: low + size*float64(i&2), Z: low + size*3*float64(i>>2)}
		vertices[i] = w.vertex(corners[i].X, corners[i].Y, corners[i].Z)
	}
	edges := map[[2]int]string{}
	var faces []string
	for _, side := range boxSides {
		var loop []string
		for k, a := range side {
			if b := side[(k+1)%4]; edges[[2]int{a, b}] == "" {
				p, d := corners[a], r3.Sub(corners[b], corners[a])
				line := w.add("LINE('',%s,%s)", w.point(p.X, p.Y, p.Z), w.add("VECTOR('',%s,1.)", w.direction(d.X, d.Y, d.Z)))
				edges[[2]int{a, b}] = w.add("EDGE_CURVE('',%s,%s,%s,.T.)", vertices[a], vertices[b], line)
				edges[[2]int{b, a}] = "-" + edges[[2]int{a, b}]
			}
			loop = append(loop, edges[[2]int{a, side[(k+1)%4]}])
		}
		p, n := corners[side[0]], r3.Triangle{corners[side[0]], corners[side[1]], corners[side[2]]}.Normal()
		plane := w.add("PLANE('',%s)", w.add("AXIS2_PLACEMENT_3D('',%s,%s,$)", w.point(p.X, p.Y, p.Z), w.direction(n.X, n.Y, n.Z)))
		faces = append(faces, w.face(plane, w.bound(loop...)))
	}
	return w.shell(faces...)
}

func (w *writer) brick(name string) string {
	return w.add("MANIFOLD_SOLID_BREP('%s',%s)", name, w.box(0, 1))
}

// context has degrees, and the unit of length "m", "mm" or "in".
func (w *writer) context(unit string) string {
	prefix := map[bool]string{true: "$", false: ".MILLI."}[unit == "m"]
	length := w.add("(LENGTH_UNIT()NAMED_UNIT(*)SI_UNIT(%s,.METRE.))", prefix)
	if unit == "in" {
		length = w.add("(CONVERSION_BASED_UNIT('inch',%s)LENGTH_UNIT()NAMED_UNIT(*))", w.add("LENGTH_MEASURE_WITH_UNIT(LENGTH_MEASURE(25.4),%s)", length))
	}
	radian := w.add("(NAMED_UNIT(*)PLANE_ANGLE_UNIT()SI_UNIT($,.RADIAN.))")
	degree := w.add("(CONVERSION_BASED_UNIT('DEGREE',%s)NAMED_UNIT(*)PLANE_ANGLE_UNIT())",
		w.add("PLANE_ANGLE_MEASURE_WITH_UNIT(PLANE_ANGLE_MEASURE(0.01745),%s)", radian))
	return w.add("(GEOMETRIC_REPRESENTATION_CONTEXT(3)GLOBAL_UNIT_ASSIGNED_CONTEXT((%s,%s))REPRESENTATION_CONTEXT('',''))", length, degree)
}

func (w *writer) rep(unit string, items ...string) string {
	return w.add("SHAPE_REPRESENTATION('',%s,%s)", list(items...), w.context(unit))
}

// product returns the definition of one whose shape is rep.
func (w *writer) product(name, rep string) string {
	definition := w.add("PRODUCT_DEFINITION('','',%s,$)", w.add("PRODUCT_DEFINITION_FORMATION('','',%s)", w.add("PRODUCT('7','%s','',())", name)))
	w.add("SHAPE_DEFINITION_REPRESENTATION(%s,%s)", w.add("PRODUCT_DEFINITION_SHAPE('','',%s)", definition), rep)
	return definition
}

// occur places a part in a whole, by a relationship from one representation and placement to another.
func (w *writer) occur(name, whole, part, fromRep, toRep, from, to string) {
	w.add("CONTEXT_DEPENDENT_SHAPE_REPRESENTATION(%s,%s)",
		w.add("(REPRESENTATION_RELATIONSHIP('','',%s,%s)REPRESENTATION_RELATIONSHIP_WITH_TRANSFORMATION(%s)SHAPE_REPRESENTATION_RELATIONSHIP())",
			fromRep, toRep, w.add("ITEM_DEFINED_TRANSFORMATION('','',%s,%s)", from, to)),
		w.add("PRODUCT_DEFINITION_SHAPE('','',%s)", w.add("NEXT_ASSEMBLY_USAGE_OCCURRENCE('','%s','',%s,%s,$)", name, whole, part)))
}

// fileOf returns a file in metres, of one product with one item.
func fileOf(item func(w *writer) string) string {
	w := &writer{}
	w.product("hull", w.rep("m", item(w)))
	return w.String()
}

func read(t testing.TB, text string, tolerance float64) (*mesh.File, error) {
	return mesh.Read(t.Context(), strings.NewReader(text), "boat.step", mesh.ReadOptions{Tolerance: tolerance})
}

func mustRead(t *testing.T, text string, tolerance float64) *mesh.File {
	t.Helper()
	file, err := read(t, text, tolerance)
	if err != nil {
		t.Fatal(err)
	}
	return file
}

// measure returns a mesh's volume and area, and whether every edge has a twin that runs back.
func measure(m *mesh.Mesh) (volume, area float64, closed bool) {
	edges := map[[2]int32]int{}
	for i, f := range m.Faces {
		t := m.Triangle(i)
		volume, area = volume+r3.Dot(t[0], t.Normal())/6, area+r3.Norm(t.Normal())/2
		for k, a := range f {
			edges[[2]int32{a, f[(k+1)%3]}]++
		}
	}
	for e, n := range edges {
		if edges[[2]int32{e[1], e[0]}] != n {
			return volume, area, false
		}
	}
	return volume, area, true
}
