package voltree

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Plain returns what lies below p by one pass over all the faces of a closed
// mesh. It is the twin that [Tree.Immerse] is tested and timed against.
func Plain(m *mesh.Mesh, p mesh.Plane) Immersion {
	s := plainPass{frame: newFrame(p, r3.Vec{}), outline: noOutline}
	s.add(m.Vertices, m.Faces)
	return s.result()
}

// plainPass sums triangles about the first vertex that it meets under water,
// so that its terms are no larger than what is immersed, however little that is.
type plainPass struct {
	frame
	wetted  moments
	outline outline
	started bool
	gross   float64 // the weights' sum, were none negative
}

func (s *plainPass) add(vertices []r3.Vec, faces []mesh.Face) {
	for _, f := range faces {
		a, b, c := &vertices[f[0]], &vertices[f[1]], &vertices[f[2]]
		ha, hb, hc := s.plane.Height(*a), s.plane.Height(*b), s.plane.Height(*c)
		switch {
		case ha < 0 && hb < 0 && hc < 0:
			s.start(*a)
			s.triangle(r3.Sub(*a, s.origin), r3.Sub(*b, s.origin), r3.Sub(*c, s.origin))
		case ha < 0 && hc >= 0:
			s.crossed(*a, *b, *c, ha, hb, hc)
		case hb < 0 && ha >= 0:
			s.crossed(*b, *c, *a, hb, hc, ha)
		case hc < 0 && hb >= 0:
			s.crossed(*c, *a, *b, hc, ha, hb)
		}
	}
}

func (s *plainPass) start(wet r3.Vec) {
	if !s.started {
		s.origin, s.started = wet, true
	}
}

// crossed adds the wet part of a triangle that starts below the plane and ends
// above it.
func (s *plainPass) crossed(a, b, c r3.Vec, ha, hb, hc float64) {
	s.start(a)
	a, b, c = r3.Sub(a, s.origin), r3.Sub(b, s.origin), r3.Sub(c, s.origin)
	down := geom.Lerp(a, c, ha/(ha-hc))
	var up r3.Vec
	if hb < 0 {
		up = geom.Lerp(b, c, hb/(hb-hc))
		s.triangle(a, b, up)
	} else {
		up = geom.Lerp(a, b, ha/(ha-hb))
	}
	s.triangle(a, up, down)
	s.outline.add(&s.frame, down, up)
}

func (s *plainPass) triangle(a, b, c r3.Vec) {
	normal := r3.Cross(r3.Sub(b, a), r3.Sub(c, a))
	weight, area := r3.Dot(a, normal), math.Sqrt(r3.Norm2(normal))
	s.wetted.add(weight, area, r3.Add(a, r3.Add(b, c)))
	s.gross += math.Abs(weight)
}

func (s *plainPass) result() Immersion {
	return s.immersion(&s.wetted, &s.outline, cancelled*s.gross/6)
}
