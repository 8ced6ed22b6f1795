package iges

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh/internal/brep"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

// placedList is a list of edges in one place, where faces share them.
type placedList struct {
	list  *entity
	place shape.Transform
}

func (c *cutting) solidFace(p *record) {
	c.cutFrom(p.pointer())
	// The face lies to the left of its loops, as the standard's parameters see it.
	if c.face.Sense = brep.Left; c.surface.fromStandard.Determinant() < 0 {
		c.face.Sense = brep.Right
	}
	n, firstIsOuter := p.count(), p.whole() != 0
	for i, e := range p.pointers(n, edgeLoop) {
		if uses := c.edgeLoop(e); len(uses) > 0 {
			c.face.Loops = append(c.face.Loops, brep.Loop{Uses: uses, Outer: firstIsOuter && i == 0})
		}
	}
}

// edgeLoop goes by the edges, which neighbours share, and passes over any curves in (u, v).
func (c *cutting) edgeLoop(e *entity) (uses []brep.Use) {
	p := c.open(e)
	defer p.leave()
	for range p.count() {
		const anEdge = 0
		kind, list, index, backwards := p.whole(), p.whole(), p.whole(), p.whole() == 0
		if p.skip(2 * p.count()); kind != anEdge {
			continue
		}
		edges := c.edges(p.follow(list, edgeList))
		if index < 1 || index > len(edges) {
			p.Stopf("names edge %d of a list of %d", index, len(edges))
		}
		uses = append(uses, brep.Use{Edge: edges[index-1], Reversed: backwards})
	}
	return uses
}

func (c *cutting) edges(list *entity) []*brep.Edge {
	key := placedList{list, c.place}
	if edges, known := c.edgeLists[key]; known {
		return edges
	}
	p := c.open(list)
	defer p.leave()
	edges := make([]*brep.Edge, p.count())
	for i := range edges {
		curve := c.place.Curve(c.curve(p.pointer()))
		from, to := c.place.Apply(p.vertex()), c.place.Apply(p.vertex())
		edges[i] = &brep.Edge{Curve: between(curve, from, to), From: from, To: to}
	}
	c.edgeLists[key] = edges
	return edges
}

// between returns the curve of an edge. It should run from one vertex to the
// other, but may run past them, or backwards.
func between(c shape.Curve, from, to r3.Vec) shape.Curve {
	start, end := shape.Ends(c)
	if near := 1e-3 * shape.Length(shape.Outline(c)...); shape.Length(start, from) <= near && shape.Length(end, to) <= near {
		return c
	}
	return shape.Between(shape.Closing(c), from, to)
}

// vertex reads a list of vertices and a place in it.
func (p *record) vertex() r3.Vec {
	list, index := p.pointer(vertexList), p.whole()
	points, known := p.reader.vertexLists[list]
	if !known {
		q := p.reader.open(list)
		defer q.leave()
		points = q.vectors(q.count())
		p.reader.vertexLists[list] = points
	}
	if index < 1 || index > len(points) {
		p.Stopf("names vertex %d of a list of %d", index, len(points))
	}
	return points[index-1]
}
