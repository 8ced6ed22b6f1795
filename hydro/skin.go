package hydro

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/voltree"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Skin is a surface, open or closed and of any winding, prepared for cutting by
// planes as a [Body] is. It gives the lift of a thin shell.
type Skin struct {
	tree *voltree.Tree
}

// NewSkin prepares a mesh, which must not change afterwards.
func NewSkin(m *mesh.Mesh) *Skin { return &Skin{tree: voltree.NewSurface(m)} }

// Area returns the whole area, in m².
func (s *Skin) Area() float64 {
	area, _ := s.Below(everything)
	return area
}

// Below returns the area under p, in m², and its centroid, which is zero where
// there is no area.
func (s *Skin) Below(p mesh.Plane) (area float64, centre r3.Vec) { return s.tree.Surface(p) }
