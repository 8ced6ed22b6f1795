package iges

import (
	"slices"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/brep"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

// cutting is a face whose loops are being read.
type cutting struct {
	*reader
	surface surface // already in place
	place   shape.Transform
	face    *brep.Face
}

// face reads a surface with whatever trims it, and moves it into place.
func (r *reader) face(e *entity, place shape.Transform) *brep.Face {
	names := r.names(e)
	f := r.TryFace(e.source(), func() *brep.Face { return r.cut(e, place) })
	f.Names = slices.Concat(names, f.Names)
	return f
}

func (r *reader) cut(e *entity, place shape.Transform) *brep.Face {
	c := cutting{reader: r, place: place, face: &brep.Face{Source: e.source()}}
	switch {
	case e.isUnread():
		e.source().Stopf("is of a kind that is not read")
	case e.isSurface():
		c.cutFrom(e)
		c.takeWhole()
	case e.kind == plane:
		c.planeWithHoles(e)
	default:
		p := r.open(e)
		defer p.leave()
		c.place = place.After(p.place())
		c.trim(p)
	}
	return c.face
}

func (c *cutting) trim(p *record) {
	switch p.kind {
	case trimmedSurface:
		c.cutFrom(p.pointer())
		bounded, holes, outer := p.whole() != 0, p.count(), p.optional(curveOnSurface)
		if bounded && outer != nil {
			c.addLoop(c.curveOnSurface(outer), true)
		} else {
			c.takeWhole()
		}
		for _, hole := range p.pointers(holes, curveOnSurface) {
			c.addLoop(c.curveOnSurface(hole), false)
		}
	case boundedSurface:
		p.skip(1)
		c.cutFrom(p.pointer())
		for _, b := range p.pointers(p.count(), boundary) {
			c.addLoop(c.boundary(b), false)
		}
	case solidFace:
		c.solidFace(p)
	default:
		p.skip(1)
		holes := p.count()
		c.planeWithHoles(p.pointer(plane), p.pointers(holes, plane)...)
	}
	if len(c.face.Loops) == 0 {
		c.takeWhole()
	}
}

func (c *cutting) cutFrom(e *entity) {
	c.surface = c.reader.surface(e).moved(c.place)
	if c.face.Surface = c.surface.Surface; e.source() != c.face.Source {
		c.face.Names = append(c.face.Names, c.names(e)...)
	}
}

// takeWhole makes the surface's own border the outer loop.
func (c *cutting) takeWhole() {
	border := shape.Border(c.surface.untrimmed)
	if border == nil {
		c.face.Stopf("has no boundary, and its surface has no end")
	}
	c.face.Loops = append(c.face.Loops, brep.Loop{Traces: border, Outer: true})
}

func (c *cutting) planeWithHoles(outer *entity, holes ...*entity) {
	c.cutFrom(outer)
	for i, e := range append([]*entity{outer}, holes...) {
		p := c.open(e)
		p.skip(4)
		c.addLoop(outline{curves: moved(c.pieces(p.pointer()), p.place())}, i == 0)
		p.leave()
	}
}

func (c *cutting) curveOnSurface(e *entity) outline {
	p := c.open(e)
	defer p.leave()
	p.skip(2)
	return outline{traces: c.pieces(p.optional()), curves: moved(c.pieces(p.optional()), p.place())}
}

func (c *cutting) boundary(e *entity) (o outline) {
	p := c.open(e)
	defer p.leave()
	p.skip(3)
	for range p.count() {
		const against = 2
		curves := c.pieces(p.optional())
		if p.whole() == against {
			curves = reversed(curves)
		}
		o.curves = append(o.curves, curves...)
		for _, trace := range p.pointers(p.count()) {
			o.traces = append(o.traces, c.pieces(trace)...)
		}
	}
	o.curves = moved(o.curves, p.place())
	return o
}

// addLoop goes by the traces if it can, since they leave no doubt of which part
// of a closed surface is meant.
func (c *cutting) addLoop(o outline, outer bool) {
	o.curves = moved(o.curves, c.place)
	loop := brep.Loop{Outer: outer}
	switch traces := o.tracesOn(c.surface); {
	case traces != nil:
		loop.Traces = headToTail(traces, over(c.surface))
	case len(o.curves) == 0:
		c.face.Stopf("has a boundary with no curve in space")
	default:
		for _, curve := range headToTail(o.curves, geom.Distance) {
			loop.Uses = append(loop.Uses, brep.UsesAlong(curve)...)
		}
	}
	c.face.Loops = append(c.face.Loops, loop)
}
