package hydro

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/voltree"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Body is a solid prepared for cutting by planes. Every figure is integrated
// exactly over the whole mesh, and one plane takes time that grows as the square
// root of the number of faces. A Body never changes, and may be used from many
// goroutines.
type Body struct {
	mesh  *mesh.Mesh
	tree  *voltree.Tree
	whole Immersion
}

// everything is a plane that all things lie below.
var everything = mesh.Plane{Normal: r3.Vec{Z: 1}, Offset: math.Inf(1)}

// NewBody prepares a closed mesh, wound outward, which must not change
// afterwards. The mesh need not be welded and may be empty. Parts that overlap
// count twice and parts wound inward count as negative, so the results of
// [mesh.Mesh.Clip] and of joining a flipped part give true volumes and
// waterplanes, though not wetted areas.
func NewBody(m *mesh.Mesh) *Body {
	b := &Body{mesh: m, tree: voltree.New(m)}
	b.whole = b.Immerse(everything)
	return b
}

// Mesh returns the mesh that the body was made from.
func (b *Body) Mesh() *mesh.Mesh { return b.mesh }

// Bounds returns the least box round the mesh.
func (b *Body) Bounds() r3.Box { return b.tree.Bounds() }

// Volume returns the whole volume, in m³.
func (b *Body) Volume() float64 { return b.whole.Volume }

// Centre returns the centre of the whole volume, or zero if there is none.
func (b *Body) Centre() r3.Vec { return b.whole.Centre }

// Extreme returns the vertex that lies farthest along dir, or zero if the body
// is empty.
func (b *Body) Extreme(dir r3.Vec) r3.Vec { return b.tree.Extreme(dir) }

// Section returns the same segments as [mesh.Mesh.Section], sooner, and in an
// order of its own that is the same every time.
func (b *Body) Section(p mesh.Plane) []mesh.Segment { return b.tree.Section(p) }

// Immerse returns what lies below p. A face that lies in the plane is dry. It
// allocates nothing.
func (b *Body) Immerse(p mesh.Plane) Immersion { return immersionOf(b.tree.Immerse(p)) }

func immersionOf(im voltree.Immersion) Immersion {
	return Immersion{Volume: im.Volume, Centre: im.Centre, WettedArea: im.WettedArea, Waterplane: Waterplane(im.Waterplane)}
}
