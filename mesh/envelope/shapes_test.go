package envelope

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/hullform"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

func span(x0, x1, y0, y1, z0, z1 float64) r3.Box {
	return r3.Box{Min: r3.Vec{X: x0, Y: y0, Z: z0}, Max: r3.Vec{X: x1, Y: y1, Z: z1}}
}

func block(x0, x1, y0, y1, z0, z1 float64) *mesh.Mesh { return mesh.Box(span(x0, x1, y0, y1, z0, z1)) }

// barge is 5 m by 2 m by 1 m, so its seam is 20 mm.
var barge = span(0, 5, -1, 1, 0, 1)

// carve returns the one closed surface of a box with other boxes taken out of it.
func carve(solid r3.Box, hollows ...r3.Box) *mesh.Mesh {
	var planes [3][]float64
	for _, b := range append(hollows, solid) {
		planes[0], planes[1], planes[2] = append(planes[0], b.Min.X, b.Max.X), append(planes[1], b.Min.Y, b.Max.Y), append(planes[2], b.Min.Z, b.Max.Z)
	}
	for k := range planes {
		slices.Sort(planes[k])
		planes[k] = slices.Compact(planes[k])
	}
	filled := func(p r3.Vec) bool {
		return solid.Contains(p) && !slices.ContainsFunc(hollows, func(b r3.Box) bool { return b.Contains(p) })
	}
	var triangles []r3.Triangle
	for i, x := range planes[0][1:] {
		for j, y := range planes[1][1:] {
			for k, z := range planes[2][1:] {
				cell := block(planes[0][i], x, planes[1][j], y, planes[2][k], z)
				for f := range cell.Faces {
					t := cell.Triangle(f)
					if filled(cell.Bounds().Center()) && !filled(r3.Add(t.Centroid(), r3.Scale(1e-6, unit(areaVector(t))))) {
						triangles = append(triangles, t)
					}
				}
			}
		}
	}
	return fromTriangles(triangles)
}

// without returns the mesh less the faces whose middles are in any of the boxes.
func without(m *mesh.Mesh, boxes ...r3.Box) *mesh.Mesh {
	out := &mesh.Mesh{Vertices: m.Vertices}
	for i, f := range m.Faces {
		if !slices.ContainsFunc(boxes, func(b r3.Box) bool { return b.Contains(m.Triangle(i).Centroid()) }) {
			out.Faces = append(out.Faces, f)
		}
	}
	return out
}

// sheet returns the parallelogram with two sides from a corner.
func sheet(corner, u, v r3.Vec) *mesh.Mesh {
	a, b, c := r3.Add(corner, u), r3.Add(corner, r3.Add(u, v)), r3.Add(corner, v)
	return fromTriangles([]r3.Triangle{{corner, a, b}, {corner, b, c}})
}

// pierced returns the barge with no top, and a rectangular hole in its port side.
func pierced(x0, x1, z0, z1 float64) *mesh.Mesh {
	side := func(x0, x1, z0, z1 float64) *mesh.Mesh {
		return sheet(r3.Vec{X: x0, Y: 1, Z: z0}, r3.Vec{Z: z1 - z0}, r3.Vec{X: x1 - x0})
	}
	return mesh.Join(without(hullform.Punt(5, 2, 1), span(0, 5, 0.999, 1.001, 0, 1)),
		side(0, x0, 0, 1), side(x1, 5, 0, 1), side(x0, x1, 0, z0), side(x0, x1, z1, 1))
}

func dinghy(stations int, decked bool) *mesh.Mesh {
	return hullform.Dinghy{Length: 4.5, Beam: 1.7, Depth: 0.6, SheerRise: 0.15, Fullness: 2.5, Stations: stations, Decked: decked}.Mesh()
}

// dinghyOf returns the open dinghy in about the given number of triangles.
func dinghyOf(triangles int) *mesh.Mesh {
	return dinghy(int(math.Sqrt(0.75*float64(triangles))), false)
}

func volumeBelow(m *mesh.Mesh, z float64) float64 {
	return m.Clip(mesh.Plane{Normal: r3.Vec{Z: 1}, Offset: z}).Volume()
}

func areaBelow(m *mesh.Mesh, z float64) float64 {
	return m.Trim(mesh.Plane{Normal: r3.Vec{Z: 1}, Offset: z}).Area()
}
