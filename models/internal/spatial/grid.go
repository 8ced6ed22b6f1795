package spatial

import (
	"iter"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

const (
	// facesPerCell is how many faces a cell of a grid holds, if they are small.
	facesPerCell = 8
	// cellsPerFace is the most cells that a face may lie in, on average. A mesh
	// of long slivers gets coarser cells.
	cellsPerFace = 12
)

// Grid finds the faces of a mesh by cells over its plan. Each cell lists the faces whose
// bounds reach over it.
type Grid struct {
	*mesh.Mesh
	Box    r3.Box  // the bounds of the mesh
	across int     // cells along x, and along y
	start  []int32 // of each cell's run in listed
	listed []int32
	covers []cells // of each face
}

// cells is a block of cells, with both ends included.
type cells struct{ x0, x1, y0, y1 int16 }

// NewGrid indexes a mesh, which must not change while the grid is used.
func NewGrid(m *mesh.Mesh) *Grid {
	g := &Grid{Mesh: m, Box: m.Bounds(), covers: make([]cells, len(m.Faces))}
	for g.across = 1 + int(math.Sqrt(float64(len(m.Faces))/facesPerCell)); g.cover() > cellsPerFace*len(m.Faces); {
		g.across /= 2
	}
	g.start = make([]int32, g.across*g.across+2)
	for _, c := range g.covers {
		for x := int(c.x0); x <= int(c.x1); x++ {
			for y := int(c.y0); y <= int(c.y1); y++ {
				g.start[x*g.across+y+2]++
			}
		}
	}
	for i := 1; i < len(g.start); i++ {
		g.start[i] += g.start[i-1]
	}
	g.listed = make([]int32, g.start[len(g.start)-1])
	for face, c := range g.covers {
		for x := int(c.x0); x <= int(c.x1); x++ {
			for y := int(c.y0); y <= int(c.y1); y++ {
				next := &g.start[x*g.across+y+1]
				g.listed[*next] = int32(face)
				*next++
			}
		}
	}
	return g
}

// cover finds the cells of each face, and returns how many that makes in all.
func (g *Grid) cover() (total int) {
	at := make([][2]int16, len(g.Vertices))
	for i, v := range g.Vertices {
		at[i][0], at[i][1] = g.cellOf(v)
	}
	for i, f := range g.Faces {
		a, b, c := at[f[0]], at[f[1]], at[f[2]]
		block := cells{min(a[0], b[0], c[0]), max(a[0], b[0], c[0]), min(a[1], b[1], c[1]), max(a[1], b[1], c[1])}
		g.covers[i] = block
		total += int(block.x1-block.x0+1) * int(block.y1-block.y0+1)
	}
	return total
}

func (g *Grid) cellOf(p r3.Vec) (x, y int16) {
	along := func(v, lo, hi float64) int16 {
		switch {
		case v <= lo:
			return 0
		case v >= hi:
			return int16(g.across - 1)
		}
		return int16(min(int((v-lo)/(hi-lo)*float64(g.across)), g.across-1))
	}
	return along(p.X, g.Box.Min.X, g.Box.Max.X), along(p.Y, g.Box.Min.Y, g.Box.Max.Y)
}

// Within yields, once each, the faces whose bounds meet a box.
func (g *Grid) Within(b r3.Box) iter.Seq2[int32, r3.Triangle] {
	return func(yield func(int32, r3.Triangle) bool) {
		x0, y0 := g.cellOf(b.Min)
		x1, y1 := g.cellOf(b.Max)
		for x := x0; x <= x1; x++ {
			for y := y0; y <= y1; y++ {
				cell := int(x)*g.across + int(y)
				for _, face := range g.listed[g.start[cell]:g.start[cell+1]] {
					if c := g.covers[face]; x != max(x0, c.x0) || y != max(y0, c.y0) {
						continue
					}
					if t := g.Triangle(int(face)); Reaches(&t, &b) && !yield(face, t) {
						return
					}
				}
			}
		}
	}
}

// CellDiagonal returns about the length of a cell, from corner to corner.
func (g *Grid) CellDiagonal() float64 { return geom.Norm(g.Box.Size()) / float64(g.across) }

// Reaches reports whether a triangle's bounds meet a box.
func Reaches(t *r3.Triangle, b *r3.Box) bool {
	return meets(t[0].Z, t[1].Z, t[2].Z, b.Min.Z, b.Max.Z) && meets(t[0].X, t[1].X, t[2].X, b.Min.X, b.Max.X) &&
		meets(t[0].Y, t[1].Y, t[2].Y, b.Min.Y, b.Max.Y)
}

func meets(a, b, c, lo, hi float64) bool {
	return (a >= lo || b >= lo || c >= lo) && (a <= hi || b <= hi || c <= hi)
}

// AddFace adds a triangle to a mesh, with corners of its own.
func AddFace(m *mesh.Mesh, t r3.Triangle) {
	first := int32(len(m.Vertices))
	m.Vertices, m.Faces = append(m.Vertices, t[:]...), append(m.Faces, mesh.Face{first, first + 1, first + 2})
}
