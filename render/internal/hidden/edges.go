package hidden

import (
	"cmp"
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

const (
	// creaseAngle is the least fold that is drawn. It passes over the facets of
	// a round of 14 sides or more.
	creaseAngle = 27 * math.Pi / 180
	// flush is the greatest angle between the faces of two bodies that are one plane.
	flush = math.Pi / 180
	// sliver is the height, as a share of the diagonal, under which the rounding
	// of a float32 file decides which way a face points.
	sliver = 2e-6
	// crack is the widest gap between patches that is not drawn, as a share of
	// the diagonal.
	crack = 1.5e-3
)

// Outline returns the visible lines that show the mesh's shape, projected: its
// silhouette, creases and free edges, and where its bodies pass through each other.
func (s *Scene) Outline(ctx context.Context) ([]sheet.Line, error) {
	var lines []mesh.Segment
	starts, halves := halfEdgesOf(s.mesh)
	for v := range s.mesh.Vertices {
		if v%checkEvery == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		round := halves[starts[v]:starts[v+1]]
		slices.SortFunc(round, func(a, b halfEdge) int { return cmp.Compare(a.end, b.end) })
		for len(round) > 0 {
			n := 1
			for n < len(round) && round[n].end == round[0].end {
				n++
			}
			if s.shows(int32(v), round[:n]) {
				lines = append(lines, mesh.Segment{s.tree.points[v], s.tree.points[round[0].end]})
			}
			round = round[n:]
		}
	}
	c := crossings{tree: s.tree, touch: sliver * s.camera.size, ctx: ctx, lines: lines}
	c.find()
	return s.uncovered(ctx, c.lines)
}

// halfEdge is one face's side of an edge, seen from the edge's lower-numbered
// end: its other end, and the face's third corner.
type halfEdge struct{ end, apex int32 }

// halfEdgesOf returns all half-edges, those of vertex v at starts[v]:starts[v+1].
func halfEdgesOf(m *mesh.Mesh) (starts []int32, halves []halfEdge) {
	starts = make([]int32, len(m.Vertices)+2)
	for _, f := range m.Faces {
		for i := range f {
			starts[min(f[i], f[(i+1)%3])+2]++
		}
	}
	for i := 2; i < len(starts); i++ {
		starts[i] += starts[i-1]
	}
	halves = make([]halfEdge, 3*len(m.Faces))
	for _, f := range m.Faces {
		for i := range f {
			a, b := f[i], f[(i+1)%3]
			next := &starts[min(a, b)+1]
			halves[*next] = halfEdge{max(a, b), f[(i+2)%3]}
			*next++
		}
	}
	return starts, halves
}

// shows reports whether the edge that the half-edges share is worth a line. Only the
// first face met each way round the edge from the eye can be seen, so winding,
// doubled faces and whatever joins the edge from behind make no difference.
func (s *Scene) shows(start int32, halves []halfEdge) bool {
	a, b := s.mesh.Vertices[start], s.mesh.Vertices[halves[0].end]
	if a == b {
		return false
	}
	axis := r3.Scale(1/geom.Norm(r3.Sub(b, a)), r3.Sub(b, a))
	aside := r3.Cross(axis, s.camera.toEye(a))
	if aside == (r3.Vec{}) {
		return false // it is seen end on
	}
	aside = r3.Scale(1/geom.Norm(aside), aside)
	toEye := r3.Cross(aside, axis)
	first, last := math.Inf(1), math.Inf(-1)
	for _, w := range halves {
		apex := r3.Sub(s.mesh.Vertices[w.apex], a)
		x, y := r3.Dot(apex, toEye), r3.Dot(apex, aside)
		if math.Sqrt(x*x+y*y) > sliver*s.camera.size {
			angle := math.Pi + math.Atan2(-y, -x)
			first, last = min(first, angle), max(last, angle)
		}
	}
	continues := func(angle, fold float64) bool {
		sin, cos := math.Sincos(angle)
		inward := r3.Add(r3.Scale(cos, toEye), r3.Scale(sin, aside))
		// An edge that is continued over only part of its length is drawn.
		return !slices.ContainsFunc([]float64{0.5, 0.2, 0.8}, func(t float64) bool {
			return !s.continues(along(mesh.Segment{a, b}, t), inward, r3.Cross(axis, inward), fold)
		})
	}
	switch solid := last - first; {
	case solid < 0:
		return false
	case solid < creaseAngle: // a free edge
		return !continues(first, creaseAngle)
	case solid < math.Pi-creaseAngle: // a ridge, unless it lies flush in another body's face
		return (first >= math.Pi || !continues(first, flush)) && (last <= math.Pi || !continues(last, flush))
	default: // a valley or a silhouette
		return solid > math.Pi+creaseAngle || first >= math.Pi || last <= math.Pi
	}
}

// continues reports whether another face continues the surface beyond an edge
// at p, as at a T-junction, between unstitched patches or where bodies are flush.
// It may fold by up to the given angle, but not so as to turn away from the eye.
func (s *Scene) continues(p, inward, normal r3.Vec, fold float64) bool {
	gap := crack * s.camera.size
	beyond := r3.Sub(p, r3.Scale(gap, inward))
	probe := mesh.Segment{
		s.camera.Project(r3.Add(beyond, r3.Scale(gap/2, normal))),
		s.camera.Project(r3.Sub(beyond, r3.Scale(gap/2, normal))),
	}
	bounds := geom.Bounds(probe[:])
	return !s.tree.search(0, func(b *r3.Box) bool { return geom.Overlap(b, &bounds) }, func(f mesh.Face) bool {
		if _, ok := pierce(s.tree.triangle(f), probe); !ok {
			return true
		}
		n := r3.Triangle{s.mesh.Vertices[f[0]], s.mesh.Vertices[f[1]], s.mesh.Vertices[f[2]]}.Normal()
		cos, eye := r3.Dot(n, normal)/geom.Norm(n), s.camera.toEye(p)
		turnsAway := cos*r3.Dot(n, eye)*r3.Dot(normal, eye) < 0
		return turnsAway || math.Abs(cos) < math.Cos(fold)
	})
}
