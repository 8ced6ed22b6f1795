package silhouette

import (
	"cmp"
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/internal/parallel"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// line runs from a lesser x to a greater.
type line struct{ from, to r2.Vec }

func (l line) at(x float64) float64 {
	return l.from.Y + (l.to.Y-l.from.Y)*(x-l.from.X)/(l.to.X-l.from.X)
}

// edge is a line, with how many more shapes cover the side above it than below.
type edge struct {
	line
	step int
}

// newEdge returns a side of a shape that lies to its left. An upright one has no step.
func newEdge(from, to r2.Vec) edge {
	switch {
	case from.X < to.X:
		return edge{line{from, to}, 1}
	case from.X > to.X:
		return edge{line{to, from}, -1}
	}
	return edge{}
}

// contour returns the edges of a mesh's side view that do not cancel.
func contour(ctx context.Context, m *mesh.Mesh) ([]edge, error) {
	const batch = 1 << 17
	batches, err := parallel.Batches(ctx, len(m.Faces), batch, func(lo, hi int) []edge { return uncancelled(m, lo, hi) })
	if err != nil {
		return nil, err
	}
	steps := map[line]int{}
	for _, edges := range batches {
		for _, e := range edges {
			if steps[e.line] += e.step; steps[e.line] == 0 {
				delete(steps, e.line)
			}
		}
	}
	edges := make([]edge, 0, len(steps))
	for l, step := range steps {
		edges = append(edges, edge{l, step})
	}
	slices.SortFunc(edges, func(a, b edge) int {
		return cmp.Or(cmp.Compare(a.from.X, b.from.X), cmp.Compare(a.from.Y, b.from.Y), cmp.Compare(a.to.X, b.to.X), cmp.Compare(a.to.Y, b.to.Y))
	})
	return edges, nil
}

// uncancelled returns the edges of a run of faces, less most pairs that cancel.
// Neighbours are mostly near each other in a file, so a small table of recent
// edges finds them far sooner than a map of all would.
func uncancelled(m *mesh.Mesh, lo, hi int) (left []edge) {
	const bits = 14
	recent := make([]edge, 1<<bits)
	for _, f := range m.Faces[lo:hi] {
		var t [3]r2.Vec
		for k, v := range f {
			t[k] = r2.Vec{X: m.Vertices[v].X, Y: m.Vertices[v].Z}
		}
		if r2.Cross(r2.Sub(t[1], t[0]), r2.Sub(t[2], t[0])) < 0 {
			t[1], t[2] = t[2], t[1]
		}
		for k := range 3 {
			e := newEdge(t[k], t[(k+1)%3])
			switch slot := &recent[e.hash()>>(64-bits)]; {
			case slot.line == e.line:
				slot.step += e.step
			case slot.step != 0:
				left = append(left, *slot)
				fallthrough
			default:
				*slot = e
			}
		}
	}
	return append(left, slices.DeleteFunc(recent, func(e edge) bool { return e.step == 0 })...)
}

func (l line) hash() (h uint64) {
	const golden = 0x9e3779b97f4a7c15
	for _, v := range [...]float64{l.from.X, l.from.Y, l.to.X, l.to.Y} {
		h = (h ^ h>>32 ^ math.Float64bits(v)) * golden
	}
	return h
}
