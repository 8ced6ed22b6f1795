package models

import (
	"cmp"
	"context"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

// Origin says where boat axes start. The zero value is the same as OriginMesh.
type Origin string

// The two origins.
const (
	OriginMesh Origin = "mesh" // where the mesh was drawn from
	OriginHull Origin = "hull" // the aft end of L, on the centreplane, at the baseline
)

// Lowest returns the z of the hull's lowest point. That of Vessel.Keel differs
// from it where a baseline is stated.
func (b *Boat) Lowest() float64 { return b.Vessel.Hull.Bounds().Min.Z }

// fromCAD takes a point of the hull's file to boat axes, from her origin.
func (p *Prepared) fromCAD(v r3.Vec) r3.Vec { return r3.Add(p.toBoat(v), p.moved) }

// moveToOrigin moves the whole boat to her own origin, if that is asked for. It
// is found without closed_openings and deck_lines, which are given from it.
func (p preparer) moveToOrigin(ctx context.Context, soup *mesh.Mesh) (*mesh.Mesh, error) {
	if p.Hull.Origin != OriginHull {
		return soup, nil
	}
	found, err := p.measure(ctx, soup, nil, p.surveyOptions())
	if err != nil {
		return nil, err
	}
	bounds := found.body.Bounds()
	by := r3.Vec{X: -found.survey.Aft, Y: -found.survey.Centreplane, Z: -*cmp.Or(p.Hull.Baseline, &bounds.Min.Z)}
	if p.checkBaseline(bounds); p.Hull.Twin != 0 {
		by.Y = 0
	}
	p.moved = by
	p.takeOrigin()
	if len(p.parts) > 0 {
		p.moveParts()
	}
	return p.follow(soup, func(m *mesh.Mesh) *mesh.Mesh { return m.Translate(by) }), p.stopped()
}

// takeOrigin moves the positions that were read off the CAD screen as far as the
// mesh was moved. Those of hull.parts are from before the move.
func (b *builder) takeOrigin() {
	if b.Positions == PositionsCAD {
		parts := b.Hull.Parts
		b.resolved = moved(b.resolved, func(p r3.Vec) r3.Vec { return r3.Add(p, b.prepared.moved) })
		b.Hull.Parts = parts
	}
}

func (l layout) movedBy(y float64) layout {
	l.centreplane, l.hulls = l.centreplane+y, slices.Clone(l.hulls)
	for i := range l.hulls {
		l.hulls[i].centreplane += y
	}
	l.drawn = slices.Clone(l.drawn)
	for i := range l.drawn {
		l.drawn[i].centreplane += y
	}
	return l
}

// checkBaseline refuses one that is far from the hull, whose bounds are before any move.
func (b *builder) checkBaseline(hull r3.Box) {
	if z := b.Hull.Baseline; z != nil && (*z >= hull.Max.Z || *z < hull.Min.Z-outsideShare*hull.Size().X) {
		b.fault(outOfReach, "hull.baseline", fmt.Sprintf("z = %g m cannot be the baseline of a hull that spans z = %g to %g m: give it in metres, with z up, from the mesh's own origin",
			*z, toMillimetres(hull.Min.Z), toMillimetres(hull.Max.Z)))
	}
}

// baseline returns the z of K.
func (b *builder) baseline() float64 {
	bounds := b.prepared.body.Bounds()
	if b.Hull.Origin == OriginHull {
		return 0
	}
	b.checkBaseline(bounds)
	return *cmp.Or(b.Hull.Baseline, &bounds.Min.Z)
}

func (p preparer) surveyOptions() (opt survey.Options) {
	if p.Hull.Twin != 0 {
		opt.Centreplanes = []float64{-p.Hull.Twin / 2, p.Hull.Twin / 2}
	}
	return opt
}
