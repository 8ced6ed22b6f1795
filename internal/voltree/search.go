package voltree

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Section returns the segments in which p crosses the mesh, in the tree's order.
func (t *Tree) Section(p mesh.Plane) []mesh.Segment {
	var out []mesh.Segment
	t.visit(p, false, func(b *block) {
		for _, f := range b {
			if s, ok := p.Cut(t.triangle(f)); ok {
				out = append(out, s)
			}
		}
	})
	return out
}

// visit calls f for each block that p may cross, and if asked for each below it.
func (t *Tree) visit(p mesh.Plane, below bool, f func(*block)) {
	switch probe, whole := t.aim(p); {
	case whole == crossed:
		t.visitNode(&probe, below, len(t.levels)-1, 0, f)
	case whole == wet && below:
		for i := range t.blocks {
			f(&t.blocks[i])
		}
	}
}

func (t *Tree) visitNode(p *probe, below bool, depth int, index int32, f func(*block)) {
	l := &t.levels[depth]
	first := l.first[index]
	for i := range l.first[index+1] - first {
		switch s := p.side(&l.nodes[index], int(i)); {
		case s == dry || s == wet && !below:
		case depth == 0:
			f(&t.blocks[first+i])
		default:
			t.visitNode(p, below, depth-1, first+i, f)
		}
	}
}

// Extreme returns the corner of a face that lies farthest along dir, or zero if
// there are no faces.
func (t *Tree) Extreme(dir r3.Vec) r3.Vec {
	if len(t.blocks) == 0 {
		return r3.Vec{}
	}
	s := summit{dir: dir, size: magnitudes(dir), best: t.vertices[t.blocks[0][0][0]]}
	s.base = r3.Dot(dir, t.origin) + t.slack()*max(s.size.X, s.size.Y, s.size.Z)
	s.reached = r3.Dot(dir, s.best)
	s.climb(t, len(t.levels)-1, 0)
	return s.best
}

// summit is the search for the farthest vertex along a direction.
type summit struct {
	dir, size r3.Vec
	base      float64 // how far along the tree's origin lies, with the boxes' slack
	best      r3.Vec
	reached   float64
}

// climb tries the children of a node, the most promising first, for as long as
// any could hold a farther vertex.
func (s *summit) climb(t *Tree, depth int, index int32) {
	l := &t.levels[depth]
	first := l.first[index]
	var room [fanout]float64
	promise := room[:l.first[index+1]-first]
	for i := range promise {
		centre, half := l.nodes[index].box(i)
		promise[i] = s.base + r3.Dot(s.dir, centre) + r3.Dot(s.size, half)
	}
	for range promise {
		next := 0
		for i, p := range promise {
			if !(p <= promise[next]) {
				next = i
			}
		}
		if promise[next] <= s.reached {
			return
		}
		promise[next] = math.Inf(-1)
		if depth > 0 {
			s.climb(t, depth-1, first+int32(next))
		} else {
			s.try(t.vertices, &t.blocks[first+int32(next)])
		}
	}
}

func (s *summit) try(vertices []r3.Vec, b *block) {
	for _, f := range b {
		for _, i := range f {
			if far := r3.Dot(s.dir, vertices[i]); far > s.reached {
				s.best, s.reached = vertices[i], far
			}
		}
	}
}
