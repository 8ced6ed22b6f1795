package mesh

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"
)

// onPlane is how near a plane a vertex counts as on it when a solid is clipped.
// The faces of a computed solid meet only to within rounding. If that could put
// one side of a seam below the plane and the other on it, the fan would miss the
// seam's whole length. It is far below what any export can tell apart.
const onPlane = 1e-11

// Clip returns the part of a closed mesh that lies below the plane, closed by
// a fan of triangles in that plane.
//
// Where the cut is not convex the fan's triangles overlap, some wound each
// way, and cancel. Volumes, their moments and further clips are exact, but the
// area of the result is not, and it is not meant to be drawn. A vertex within
// rounding of the plane, 1e-11, counts as on it.
func (m *Mesh) Clip(p Plane) *Mesh {
	return m.clip(p, true)
}

// Trim returns the part of the surface that lies below the plane, left open.
func (m *Mesh) Trim(p Plane) *Mesh {
	return m.clip(p, false)
}

// ClipBox returns the part of a closed mesh that lies inside b, closed as by
// [Mesh.Clip]. A side of b may be infinite.
func (m *Mesh) ClipBox(b r3.Box) *Mesh {
	for _, p := range []Plane{
		{r3.Vec{X: 1}, b.Max.X}, {r3.Vec{X: -1}, -b.Min.X},
		{r3.Vec{Y: 1}, b.Max.Y}, {r3.Vec{Y: -1}, -b.Min.Y},
		{r3.Vec{Z: 1}, b.Max.Z}, {r3.Vec{Z: -1}, -b.Min.Z},
	} {
		m = m.Clip(p)
	}
	return m
}

func (m *Mesh) clip(p Plane, closed bool) *Mesh {
	c := clipper{from: m, plane: p, closed: closed, apex: -1, renamed: make([]int32, len(m.Vertices))}
	below := int32(0)
	for i, v := range m.Vertices {
		c.renamed[i] = -1
		if c.height(v) < 0 {
			c.renamed[i] = below
			below++
		}
	}
	switch int(below) {
	case len(m.Vertices):
		return m
	case 0:
		return &Mesh{}
	}
	c.to.Vertices = make([]r3.Vec, 0, below+below/8+8)
	for i, v := range m.Vertices {
		if c.renamed[i] >= 0 {
			c.to.Vertices = append(c.to.Vertices, v)
		}
	}
	c.to.Faces = make([]Face, 0, 2*cap(c.to.Vertices))
	c.cuts = map[[2]int32]int32{}
	for _, f := range m.Faces {
		c.add(f)
	}
	return &c.to
}

// clipper gathers what lies below a plane.
type clipper struct {
	from    *Mesh
	to      Mesh
	plane   Plane
	closed  bool
	apex    int32              // the centre of the closing fan, or -1 before the first cut
	renamed []int32            // each vertex's index in to, or -1 if it is above the plane
	cuts    map[[2]int32]int32 // the vertex made on each crossed edge
}

func (c *clipper) height(v r3.Vec) float64 {
	h := c.plane.Height(v)
	if c.closed && math.Abs(h) <= onPlane {
		return 0
	}
	return h
}

func (c *clipper) add(f Face) {
	a, b, d := c.renamed[f[0]], c.renamed[f[1]], c.renamed[f[2]]
	if a|b|d >= 0 {
		c.to.Faces = append(c.to.Faces, Face{a, b, d})
		return
	}
	if a&b&d < 0 {
		return
	}
	// Turn the face so that it starts below the plane and ends above it.
	for c.renamed[f[0]] < 0 || c.renamed[f[2]] >= 0 {
		f = Face{f[1], f[2], f[0]}
	}
	a, b = c.renamed[f[0]], c.renamed[f[1]]
	down := c.cut(f[0], f[2])
	var up int32
	if b >= 0 {
		up = c.cut(f[1], f[2])
		c.emit(a, b, up)
	} else {
		up = c.cut(f[0], f[1])
	}
	c.emit(a, up, down)
	if c.closed {
		if c.apex < 0 {
			c.apex = up
		}
		c.emit(c.apex, down, up)
	}
}

func (c *clipper) emit(a, b, d int32) {
	if a != b && b != d && d != a {
		c.to.Faces = append(c.to.Faces, Face{a, b, d})
	}
}

// cut returns the vertex where an edge crosses the plane.
func (c *clipper) cut(below, above int32) int32 {
	lo, hi := c.from.Vertices[below], c.from.Vertices[above]
	height := c.height(hi)
	edge := [2]int32{below, above}
	if height == 0 {
		edge[0] = above // every edge that ends on the plane shares that end
	}
	index, ok := c.cuts[edge]
	if !ok {
		index = int32(len(c.to.Vertices))
		c.to.Vertices = append(c.to.Vertices, crossing(lo, hi, c.plane.Height(lo), height))
		c.cuts[edge] = index
	}
	return index
}
