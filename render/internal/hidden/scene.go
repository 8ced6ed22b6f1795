package hidden

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Tolerances, as shares of the diagonal of what the camera looks at.
const (
	// depthBias is how far in front of a line a face must be to hide it. It is more
	// than welding moves a vertex, and less than a wall is thick.
	depthBias = 2e-4
	// shortestLine is the least that is drawn of a line. Shorter parts come from
	// rounding where two faces meet, or are seen through a crack.
	shortestLine = 1e-3
)

// checkEvery is how many steps of a long loop pass between looks at the context.
const checkEvery = 1024

// Scene is a mesh as one camera sees it. It is safe for concurrent use.
type Scene struct {
	camera Camera
	mesh   *mesh.Mesh
	tree   *tree
}

// NewScene prepares m, which must lie in the box that the camera looks at.
func NewScene(m *mesh.Mesh, c Camera) *Scene {
	return &Scene{camera: c, mesh: m, tree: newTree(m.Map(c.Project))}
}

// Visible returns the parts of the segments that the mesh does not hide,
// projected, and joined where one ends at the start of another.
func (s *Scene) Visible(ctx context.Context, segments []mesh.Segment) ([]sheet.Line, error) {
	projected := make([]mesh.Segment, len(segments))
	for i, g := range segments {
		projected[i] = mesh.Segment{s.camera.Project(g[0]), s.camera.Project(g[1])}
	}
	return s.uncovered(ctx, projected)
}

// Sees reports whether p is in view, or would be if it were nearer by slack.
func (s *Scene) Sees(p r3.Vec, slack float64) bool {
	at := s.camera.Project(p)
	return len(new(occlusion).uncoveredSpans(s.tree, mesh.Segment{at, at}, slack)) > 0
}

// span is a part of a segment, from 0 at its start to 1 at its end.
type span struct{ from, to float64 }

func (s *Scene) uncovered(ctx context.Context, projected []mesh.Segment) ([]sheet.Line, error) {
	var seen []mesh.Polyline
	var w occlusion
	for i, g := range projected {
		if i%checkEvery == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
		for _, p := range w.uncoveredSpans(s.tree, g, depthBias*s.camera.size) {
			seen = append(seen, mesh.Polyline{along(g, p.from), along(g, p.to)})
		}
	}
	lines := sheet.Mapped(sheet.Chain(seen, func(p r3.Vec) r3.Vec { return p }), sheet.Flat)
	return slices.DeleteFunc(lines, func(l sheet.Line) bool { return l.Length() < shortestLine*s.camera.size }), ctx.Err()
}

func along(g mesh.Segment, t float64) r3.Vec { return geom.LerpToEnd(g[0], g[1], t) }

// occlusion finds what is left of one projected segment after another.
type occlusion struct {
	a, b        r3.Vec
	bounds      r3.Box
	left, spare []span
}

// uncoveredSpans returns the spans of g that no face covers. They are good until the next call.
func (w *occlusion) uncoveredSpans(t *tree, g mesh.Segment, bias float64) []span {
	w.a, w.b = r3.Add(g[0], r3.Vec{Z: bias}), r3.Add(g[1], r3.Vec{Z: bias})
	w.bounds = geom.Bounds([]r3.Vec{w.a, w.b})
	w.bounds.Max.Z = math.Inf(1)
	w.left = append(w.left[:0], span{0, 1})
	t.search(0, w.mayBeCoveredBy, func(f mesh.Face) bool {
		if c := cover(t.triangle(f), w.a, w.b); c.from < c.to {
			w.remove(c)
		}
		return len(w.left) > 0
	})
	return w.left
}

func (w *occlusion) mayBeCoveredBy(b *r3.Box) bool {
	if !geom.Overlap(b, &w.bounds) {
		return false
	}
	dx, dy := w.b.X-w.a.X, w.b.Y-w.a.Y
	aside := dx*(b.Min.Y+b.Max.Y-2*w.a.Y) - dy*(b.Min.X+b.Max.X-2*w.a.X)
	return math.Abs(aside) <= math.Abs(dx)*(b.Max.Y-b.Min.Y)+math.Abs(dy)*(b.Max.X-b.Min.X)
}

func (w *occlusion) remove(c span) {
	const rounding = 1e-9 // a shorter remnant is where two faces meet
	kept := w.spare[:0]
	for _, p := range w.left {
		if before := (span{p.from, min(p.to, c.from)}); before.to-before.from > rounding {
			kept = append(kept, before)
		}
		if after := (span{max(p.from, c.to), p.to}); after.to-after.from > rounding {
			kept = append(kept, after)
		}
	}
	w.left, w.spare = kept, w.left
}

// cover returns the span of the line from a to b that lies behind t. It is
// empty unless from is less than to.
func cover(t r3.Triangle, a, b r3.Vec) span {
	n := t.Normal()
	if n.Z == 0 {
		return span{}
	}
	sign := math.Copysign(1, n.Z)
	c := span{0, 1}
	c.keep(sign*r3.Dot(n, r3.Sub(t[0], a)), sign*r3.Dot(n, r3.Sub(t[0], b)))
	for i := 0; i < 3 && c.from < c.to; i++ {
		p, q := t[i], t[(i+1)%3]
		c.keep(sign*side(p, q, a), sign*side(p, q, b))
	}
	return c
}

// keep narrows the span to where a quantity with the given end values is not negative.
func (c *span) keep(start, end float64) {
	switch {
	case start < 0 && end < 0:
		*c = span{}
	case start < 0:
		c.from = max(c.from, start/(start-end))
	case end < 0:
		c.to = min(c.to, start/(start-end))
	}
}

// side is positive if v appears to the left of the line from p to q.
func side(p, q, v r3.Vec) float64 {
	return (q.X-p.X)*(v.Y-p.Y) - (q.Y-p.Y)*(v.X-p.X)
}
