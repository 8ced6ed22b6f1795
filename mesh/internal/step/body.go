package step

import (
	"regexp"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh/internal/brep"
)

var (
	solids        = []string{"MANIFOLD_SOLID_BREP", "BREP_WITH_VOIDS", "FACETED_BREP"}
	surfaceModels = []string{"SHELL_BASED_SURFACE_MODEL", "FACE_BASED_SURFACE_MODEL"}
	faces         = []string{"ADVANCED_FACE", "FACE_SURFACE", "FACE"}
	shells        = []string{"CLOSED_SHELL", "OPEN_SHELL", "CONNECTED_FACE_SET"}
	oriented      = []string{"ORIENTED_CLOSED_SHELL", "ORIENTED_OPEN_SHELL", "ORIENTED_FACE"}
	// groups list their members as their first argument.
	groups = slices.Concat(surfaceModels, shells, []string{
		"GEOMETRIC_SET", "TESSELLATED_SOLID", "TESSELLATED_SHELL", "TESSELLATED_GEOMETRIC_SET",
	})
	boundedSurfaces = slices.Concat(splineSurfaces, []string{
		"RECTANGULAR_TRIMMED_SURFACE", "CURVE_BOUNDED_SURFACE", "OFFSET_SURFACE", "SURFACE_OF_REVOLUTION",
		"SPHERICAL_SURFACE", "TOROIDAL_SURFACE",
	})

	// Of the items that are not read, those with no skin do no harm. An endless plane is a datum.
	skinless = regexp.MustCompile(`CURVE(_SET|_3D)?$|WIRE|LINE$|POINT|VERTEX|EDGE$|^(CIRCLE|ELLIPSE|HYPERBOLA|PARABOLA)$`)
	skinned  = regexp.MustCompile(`SOLID|BREP|SHELL|FACE|BLOCK|SPHERE|TORUS|CYLINDER|CONE|WEDGE|BOOLEAN|PYRAMID|ELLIPSOID|MESH`)
)

// bodyReader gathers faces that may share edges.
type bodyReader struct {
	*reader
	radians float64
	// exactOnly leaves out meshes that depict exact faces.
	exactOnly bool

	faces       []*brep.Face
	read        map[int]bool // the faces of the whole component
	edges       map[int]brep.Use
	surfaces    map[int]sidedSurface
	straight    map[[2]r3.Vec]*brep.Edge
	coordinates map[int][]r3.Vec
	offsets     int // surfaces that the descent is within
}

func (r *reader) newBody(rep *representation, exactOnly bool, read map[int]bool) *bodyReader {
	return &bodyReader{
		reader: r, radians: rep.radians, exactOnly: exactOnly,
		read: read, edges: map[int]brep.Use{}, surfaces: map[int]sidedSurface{},
		straight: map[[2]r3.Vec]*brep.Edge{}, coordinates: map[int][]r3.Vec{},
	}
}

// add reads the faces of an item, which also take the names of what holds it.
func (b *bodyReader) add(e *entity, names []string, isVoid bool) {
	if b.hidden[e.id] || b.exactOnly && isSecondForm(e) {
		return
	}
	b.reached[e.id] = true
	names = slices.Concat(names, b.namesOf(e))
	first := len(b.faces)
	if e.is(solids...) || e.is(groups...) || e.is(oriented...) {
		b.addMembers(e, names, isVoid)
	} else if !b.read[e.id] {
		if f := b.TryFace(e.Source, func() *brep.Face { return b.anyFace(e) }); f != nil {
			f.Names, f.Void, b.read[e.id] = names, isVoid, true
			b.faces = append(b.faces, f)
		}
	}
	if e.is("REPOSITIONED_TESSELLATED_ITEM") {
		reposition(b.faces[first:], e.arg(-1).frame())
	}
}

func (b *bodyReader) addMembers(e *entity, names []string, isVoid bool) {
	defer b.Enter(e.Source)()
	switch {
	case e.is(solids...):
		b.add(e.arg(1).entity().expect("CLOSED_SHELL", "OPEN_SHELL", "ORIENTED_CLOSED_SHELL"), names, false)
		if e.is("BREP_WITH_VOIDS") {
			for _, void := range e.arg(2).entities() {
				b.add(void, names, true)
			}
		}
	case e.is(oriented...):
		b.add(e.arg(2).entity(), names, isVoid)
	default:
		for _, member := range e.arg(1).entities() {
			if e.is(shells...) && !member.is("ORIENTED_FACE") {
				member.expect(faces...)
			}
			b.add(member, names, isVoid)
		}
	}
}

// anyFace returns the face that an item is, or nil if it has no skin.
func (b *bodyReader) anyFace(e *entity) *brep.Face {
	switch kind := e.kind(); {
	case e.is(faces...):
		return b.face(e)
	case e.is(plainMeshes...), e.is(complexMeshes...):
		return b.meshedFace(e)
	case e.is(boundedSurfaces...):
		return b.boundedSurface(e)
	case skinless.MatchString(kind), e.is(splineCurves...):
		b.hasCurves = true
	case skinned.MatchString(kind):
		e.Stopf("is a kind of solid or surface that is not read")
	}
	return nil
}
