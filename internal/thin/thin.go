package thin

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// To returns m if it has no more than the given number of faces, and otherwise
// a likeness that has no more. It merges the vertices in each cell of a grid
// into the point nearest their faces' planes, which keeps creases sharp.
func To(ctx context.Context, m *mesh.Mesh, faces int) (*mesh.Mesh, error) {
	if len(m.Faces) <= faces {
		return m, nil
	}
	bounds := m.Bounds()
	// A surface has about three faces to each square of the cell's side. A mesh
	// that is fine only in places needs a smaller cell, so start below that.
	cell := max(math.Sqrt(m.Area()/float64(faces))/2, r3.Norm(bounds.Size())/finest, math.SmallestNonzeroFloat32)
	for {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		cells, count := cluster(m, bounds.Min, cell)
		kept := merged(m, cells)
		if len(kept) <= faces {
			return compact(place(m, cells, count, cell), kept), nil
		}
		cell *= max(1.1, math.Sqrt(float64(len(kept))/float64(max(faces, 1))))
	}
}

// finest is the most cells along the diagonal: more than a screen has pixels.
const finest = 2048

// cluster numbers the occupied cells, and returns that of each vertex.
func cluster(m *mesh.Mesh, origin r3.Vec, cell float64) (cells []int32, count int) {
	index := map[uint64]int32{}
	cells = make([]int32, len(m.Vertices))
	for i, v := range m.Vertices {
		p := r3.Scale(1/cell, r3.Sub(v, origin))
		key := uint64(p.X)<<32 | uint64(p.Y)<<16 | uint64(p.Z)
		n, ok := index[key]
		if !ok {
			n = int32(len(index))
			index[key] = n
		}
		cells[i] = n
	}
	return cells, len(index)
}

// merged returns, once each, the faces that span three cells.
func merged(m *mesh.Mesh, cells []int32) []mesh.Face {
	var kept []mesh.Face
	seen := map[mesh.Face]bool{}
	for _, f := range m.Faces {
		g := mesh.Face{cells[f[0]], cells[f[1]], cells[f[2]]}
		if g[0] == g[1] || g[1] == g[2] || g[2] == g[0] {
			continue
		}
		key := g
		slices.Sort(key[:])
		if !seen[key] {
			seen[key] = true
			kept = append(kept, g)
		}
	}
	return kept
}

// place returns the point that stands for each cell.
func place(m *mesh.Mesh, cells []int32, count int, cell float64) []r3.Vec {
	points, members := make([]r3.Vec, count), make([]float64, count)
	for i, c := range cells {
		members[c]++
		points[c] = r3.Add(points[c], r3.Scale(1/members[c], r3.Sub(m.Vertices[i], points[c])))
	}
	quadrics := make([]quadric, count)
	for i, f := range m.Faces {
		t := m.Triangle(i)
		n := t.Normal()
		for k, v := range f {
			quadrics[cells[v]].add(n, r3.Sub(t[k], points[cells[v]]))
		}
	}
	for i, f := range quadrics {
		if move := f.solve(); r3.Norm2(move) < cell*cell {
			points[i] = r3.Add(points[i], move)
		}
	}
	return points
}

// quadric holds the normal equations for the point nearest a set of planes.
type quadric struct{ x, y, z, right r3.Vec }

// add takes in the plane through p square to n, weighted by n's length.
func (f *quadric) add(n, p r3.Vec) {
	if n == (r3.Vec{}) {
		return
	}
	unit := r3.Scale(1/math.Sqrt(r3.Norm2(n)), n)
	f.x, f.y, f.z = r3.Add(f.x, r3.Scale(unit.X, n)), r3.Add(f.y, r3.Scale(unit.Y, n)), r3.Add(f.z, r3.Scale(unit.Z, n))
	f.right = r3.Add(f.right, r3.Scale(r3.Dot(unit, p), n))
}

// solve returns the nearest point, drawn to the origin where the planes leave
// it free. With no planes it is not a number.
func (f quadric) solve() r3.Vec {
	const regularisation = 0.01
	pull := regularisation * (f.x.X + f.y.Y + f.z.Z)
	f.x.X, f.y.Y, f.z.Z = f.x.X+pull, f.y.Y+pull, f.z.Z+pull
	yz, zx, xy := r3.Cross(f.y, f.z), r3.Cross(f.z, f.x), r3.Cross(f.x, f.y)
	return r3.Scale(1/r3.Dot(f.x, yz), r3.Vec{X: r3.Dot(f.right, yz), Y: r3.Dot(f.right, zx), Z: r3.Dot(f.right, xy)})
}

// compact returns the mesh of the faces, without the points that none uses.
func compact(points []r3.Vec, faces []mesh.Face) *mesh.Mesh {
	out := &mesh.Mesh{Faces: faces}
	renamed := make([]int32, len(points)) // from 1
	for i, f := range faces {
		for k, v := range f {
			if renamed[v] == 0 {
				out.Vertices = append(out.Vertices, points[v])
				renamed[v] = int32(len(out.Vertices))
			}
			faces[i][k] = renamed[v] - 1
		}
	}
	return out
}
