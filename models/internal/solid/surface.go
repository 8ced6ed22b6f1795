package solid

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

const (
	// largestFace is the most cells of the grid that a face may cover. A larger
	// one is divided, so that its parts far from the other surface stay whole.
	largestFace = 32
	// wholeWithin is how nearly a face's pieces must add up to a whole number
	// of faces to be replaced by them. If they do not, they are kept.
	wholeWithin = 1e-11
)

// surface is one solid's surface in the axes of the view.
type surface struct {
	mesh.Mesh
	original []r3.Vec   // the vertices in their own axes
	coverage []coverage // of each face
}

// coverage sums the pieces that a face gives to the result.
type coverage struct {
	share   float64    // their signed area, as a share of the face
	moment  [2]float64 // likewise their first moments
	crossed bool       // the other surface passes through the face
}

func (c *coverage) add(p *pair, side int) {
	share, moment := p.tops[side].share(side)
	sign := p.sign[1-side]
	c.share += sign * share
	c.moment[0] += sign * moment[0]
	c.moment[1] += sign * moment[1]
	c.crossed = c.crossed || p.tops[0].count > 0 && p.tops[1].count > 0
}

// whole reports whether the pieces cover the face evenly. A surface that meets
// it only along edges leaves it uncrossed, so the sums must agree as well.
func (c *coverage) whole() bool {
	times := math.Round(c.share)
	return !c.crossed && max(math.Abs(c.share-times), math.Abs(c.moment[0]-times), math.Abs(c.moment[1]-times)) <= wholeWithin
}

// orient2D returns twice the signed area of a triangle as seen in the view.
func orient2D(a, b, c *r3.Vec) float64 {
	// The conversions forbid fusing, so that a point on a corner gives exactly 0.
	return float64((b.X-a.X)*(c.Y-a.Y)) - float64((b.Y-a.Y)*(c.X-a.X))
}

func (s *surface) corners(f mesh.Face) (a, b, c *r3.Vec) {
	return &s.Vertices[f[0]], &s.Vertices[f[1]], &s.Vertices[f[2]]
}

// divide drops the faces that lie outside the grid, and halves large ones.
func (s *surface) divide(g *grid) {
	faces := s.Faces
	s.Faces = nil
	for _, f := range faces {
		s.keep(g, f)
	}
	s.coverage = make([]coverage, len(s.Faces))
}

func (s *surface) keep(g *grid, f mesh.Face) {
	a, b, c := s.corners(f)
	area := math.Abs(orient2D(a, b, c)) / 2
	switch {
	case area == 0 || !g.meets(a, b, c):
	case area <= largestFace*g.cell*g.cell:
		s.Faces = append(s.Faces, f)
	default:
		span := func(p, q *r3.Vec) float64 { return math.Hypot(p.X-q.X, p.Y-q.Y) }
		if ab, bc, ca := span(a, b), span(b, c), span(c, a); bc > max(ab, ca) {
			f = mesh.Face{f[1], f[2], f[0]}
		} else if ca > ab {
			f = mesh.Face{f[2], f[0], f[1]}
		}
		middle := int32(len(s.Vertices))
		s.Vertices = append(s.Vertices, r3.Scale(0.5, r3.Add(s.Vertices[f[0]], s.Vertices[f[1]])))
		s.original = append(s.original, r3.Scale(0.5, r3.Add(s.original[f[0]], s.original[f[1]])))
		s.keep(g, mesh.Face{f[0], middle, f[2]})
		s.keep(g, mesh.Face{middle, f[1], f[2]})
	}
}

// addWholeFaces adds each whole face to out, as many times as the other solid
// wraps it.
func (s *surface) addWholeFaces(out *mesh.Mesh) {
	renamed := make([]int32, len(s.original)) // one more than each vertex's index in out
	for i, f := range s.Faces {
		times := int(math.Round(s.coverage[i].share))
		if times == 0 || !s.coverage[i].whole() {
			continue
		}
		for k, v := range f {
			if renamed[v] == 0 {
				out.Vertices = append(out.Vertices, s.original[v])
				renamed[v] = int32(len(out.Vertices))
			}
			f[k] = renamed[v] - 1
		}
		if times < 0 {
			times, f = -times, mesh.Face{f[0], f[2], f[1]}
		}
		for range times {
			out.Faces = append(out.Faces, f)
		}
	}
}

// addPiece adds to out the part of a pair's top that lies on this surface's face.
func (s *surface) addPiece(out *mesh.Mesh, face int32, p *pair, side int) {
	top := &p.tops[side]
	if top.count == 0 {
		return
	}
	f, base := s.Faces[face], int32(len(out.Vertices))
	a := s.original[f[0]]
	ab, ac := r3.Sub(s.original[f[1]], a), r3.Sub(s.original[f[2]], a)
	for _, c := range top.corners[:top.count] {
		out.Vertices = append(out.Vertices, r3.Add(a, r3.Add(r3.Scale(c[3*side+1], ab), r3.Scale(c[3*side+2], ac))))
	}
	// The top is wound as the first face is, and is wanted with both signs.
	for k := base + 2; k < base+int32(top.count); k++ {
		if p.sign[1] > 0 {
			out.Faces = append(out.Faces, mesh.Face{base, k - 1, k})
		} else {
			out.Faces = append(out.Faces, mesh.Face{base, k, k - 1})
		}
	}
}
