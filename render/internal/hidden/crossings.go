package hidden

import (
	"context"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// grazing is the least angle at which two faces are taken to cross, rather than
// to be overlapping patches of one surface.
const grazing = 10 * math.Pi / 180

// crossings gathers the lines in which separate bodies pass through each other.
// The mesh has no edge there, but the eye expects one.
type crossings struct {
	tree  *tree
	touch float64 // a face that reaches no further through another only touches it, along an edge of its own
	ctx   context.Context
	steps int
	ended bool
	lines []mesh.Segment
}

func (c *crossings) find() {
	for i, n := range c.tree.nodes {
		switch {
		case n.body != mixed:
		case n.second == 0:
			for j := n.from; j < n.to; j++ {
				c.faces(c.tree.faces[j:j+1], c.tree.faces[j+1:n.to])
			}
		default:
			c.between(int32(i)+1, n.second)
		}
	}
}

// between adds the crossings of the faces under one node with those under another.
func (c *crossings) between(i, j int32) {
	if c.steps++; c.steps%checkEvery == 0 {
		c.ended = c.ctx.Err() != nil
	}
	a, b := &c.tree.nodes[i], &c.tree.nodes[j]
	switch {
	case c.ended, a.body != mixed && a.body == b.body, !geom.Overlap(&a.box, &b.box):
	case a.second == 0 && b.second == 0:
		c.faces(c.tree.faces[a.from:a.to], c.tree.faces[b.from:b.to])
	case b.second == 0 || a.second != 0 && a.to-a.from > b.to-b.from:
		c.between(i+1, j)
		c.between(a.second, j)
	default:
		c.between(i, j+1)
		c.between(i, b.second)
	}
}

func (c *crossings) faces(these, those []mesh.Face) {
	for _, f := range these {
		for _, g := range those {
			if c.tree.bodies[f[0]] == c.tree.bodies[g[0]] {
				continue
			}
			if line, ok := crossing(c.tree.triangle(f), c.tree.triangle(g), c.touch); ok {
				c.lines = append(c.lines, line)
			}
		}
	}
}

// crossing returns the line in which two triangles pass through each other.
func crossing(t, u r3.Triangle, touch float64) (mesh.Segment, bool) {
	n, m := t.Normal(), u.Normal()
	if math.Abs(r3.Dot(n, m)) >= math.Cos(grazing)*geom.Norm(n)*geom.Norm(m) || !straddles(t, u, touch) || !straddles(u, t, touch) {
		return mesh.Segment{}, false
	}
	ends := make([]r3.Vec, 0, 6)
	for range 2 {
		for i := range 3 {
			// Both faces of an edge must name its ends in one order, so that
			// their lines meet to the last bit.
			edge := mesh.Segment{u[i], u[(i+1)%3]}
			if edge[0].X > edge[1].X {
				edge[0], edge[1] = edge[1], edge[0]
			}
			if p, ok := pierce(t, edge); ok {
				ends = append(ends, p)
			}
		}
		t, u = u, t
	}
	for _, p := range ends {
		if p != ends[0] {
			return mesh.Segment{ends[0], p}, true
		}
	}
	return mesh.Segment{}, false
}

// straddles reports whether t reaches beyond touch on both sides of u's plane.
func straddles(t, u r3.Triangle, touch float64) bool {
	n := u.Normal()
	a, b, c := r3.Dot(n, r3.Sub(t[0], u[0])), r3.Dot(n, r3.Sub(t[1], u[0])), r3.Dot(n, r3.Sub(t[2], u[0]))
	return min(max(a, b, c), -min(a, b, c)) > touch*geom.Norm(n)
}

// pierce returns the point where g passes through t, if it does.
func pierce(t r3.Triangle, g mesh.Segment) (r3.Vec, bool) {
	n := t.Normal()
	start, end := r3.Dot(n, r3.Sub(g[0], t[0])), r3.Dot(n, r3.Sub(g[1], t[0]))
	if (start < 0) == (end < 0) {
		return r3.Vec{}, false
	}
	p := along(g, start/(start-end))
	const rounding = 1e-9 // of the triangle's area: a point on an edge is inside
	for i := range 3 {
		if r3.Dot(n, r3.Triangle{t[i], t[(i+1)%3], p}.Normal()) < -rounding*r3.Norm2(n) {
			return r3.Vec{}, false
		}
	}
	return p, true
}
