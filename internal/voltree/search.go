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
	if len(t.levels) > 0 {
		probe := t.grid.probe(p)
		t.visitNode(&probe, below, len(t.levels)-1, 0, f)
	}
}

func (t *Tree) visitNode(p *probe, below bool, depth int, index int32, f func(*block)) {
	n := &t.levels[depth].nodes[index]
	for i := range n.count {
		switch {
		case p.dry(n, int(i)) || !below && p.wet(n, int(i)):
		case depth == 0:
			f(&t.blocks[n.first+i])
		default:
			t.visitNode(p, below, depth-1, n.first+i, f)
		}
	}
}

// Extreme returns the corner of a face that lies farthest along dir, or zero if
// there are no faces.
func (t *Tree) Extreme(dir r3.Vec) r3.Vec {
	if len(t.blocks) == 0 {
		return r3.Vec{}
	}
	s := summit{dir: dir, best: t.vertices[t.blocks[0][0][0]]}
	s.reached = r3.Dot(dir, s.best)
	if length := r3.Norm(dir); length > 0 {
		s.probe = t.grid.probe(mesh.PlaneThrough(t.grid.bounds.Min, dir))
		s.base, s.step = r3.Dot(dir, t.grid.bounds.Min), length/t.grid.scale
		s.climb(t, len(t.levels)-1, 0)
	}
	return s.best
}

// summit is the search for the farthest vertex along a direction.
type summit struct {
	dir        r3.Vec
	probe      probe
	base, step float64 // how far along dir a height of no cells is, and each cell more
	best       r3.Vec
	reached    float64
}

// climb tries the children of a node, the most promising first, for as long as
// any could hold a farther vertex.
func (s *summit) climb(t *Tree, depth int, index int32) {
	n := &t.levels[depth].nodes[index]
	var room [fanout]float64
	promise := room[:n.count]
	for i := range promise {
		promise[i] = s.base + s.step*float64(s.probe.highest(n, i))
	}
	for range promise {
		next := 0
		for i, p := range promise {
			if p > promise[next] {
				next = i
			}
		}
		if !(promise[next] > s.reached) {
			return
		}
		promise[next] = math.Inf(-1)
		if depth > 0 {
			s.climb(t, depth-1, n.first+int32(next))
		} else {
			s.try(t.vertices, &t.blocks[n.first+int32(next)])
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
