package iges

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

const degree = math.Pi / 180

// Writers differ over the parameters of every surface but NURBS. There the
// traces are sure, and the curves may be a mere polyline.
const usualLeeway, splineLeeway = 1e-3, 1e-2

// surface is one that faces may be cut from.
type surface struct {
	shape.Surface
	// untrimmed is the part that is meant where nothing trims it.
	untrimmed shape.Surface
	// fromStandard takes the parameters that the standard gives it to its own.
	fromStandard shape.Transform
	// leeway is how far its traces may lie from their curves, as a share of the
	// loop's size. It is 0 if the standard gives it no parameters.
	leeway float64
}

func mapped(s shape.Surface, fromStandard shape.Transform) surface {
	return surface{s, s, fromStandard, usualLeeway}
}

func plain(s shape.Surface) surface { return mapped(s, shape.Identity) }

// scaled returns a surface whose parameters are so many times the standard's.
func scaled(s shape.Surface, u, v float64) surface {
	return mapped(s, shape.Transform{X: r3.Vec{X: u}, Y: r3.Vec{Y: v}, Z: r3.Vec{Z: 1}})
}

// swapped returns a surface whose u is so many times the standard's v, and v its u.
func swapped(s shape.Surface, u, v float64) surface {
	return mapped(s, shape.Transform{X: r3.Vec{Y: v}, Y: r3.Vec{X: u}, Z: r3.Vec{Z: 1}})
}

func (s surface) moved(by shape.Transform) surface {
	s.Surface, s.untrimmed = by.Surface(s.Surface), by.Surface(s.untrimmed)
	return s
}

func (r *reader) surface(e *entity) surface {
	s, known := r.surfaces[e]
	if !known {
		p := r.open(e)
		defer p.leave()
		s = p.surface().moved(p.place())
		if e.kind == plane || e.kind >= planeSurface && e.form() == 0 {
			s.leeway = 0
		}
		r.surfaces[e] = s
	}
	return s
}

func (p *record) surface() surface {
	switch p.kind {
	case splineSurface:
		return p.splineSurface()
	case cubicSurface:
		return plain(p.cubicSurface())
	case plane:
		return plain(p.plane())
	case ruledSurface:
		return plain(p.ruled())
	case revolvedSurface:
		return p.revolved()
	case extrudedSurface:
		return p.extruded()
	case offsetSurface:
		return p.offset()
	case planeSurface, cylinder, cone, sphere, torus:
		return p.analytic()
	}
	p.Stopf("is not a kind of surface that can be read")
	return surface{}
}

func (p *record) splineSurface() surface {
	nu, nv := p.count()+1, p.count()+1
	u, v := shape.Basis{Degree: p.count()}, shape.Basis{Degree: p.count()}
	p.skip(5)
	u.Knots, v.Knots = p.reals(nu+u.Degree+1), p.reals(nv+v.Degree+1)
	weights := p.weights(nu * nv)
	s, err := shape.SplineSurface(u, v, p.vectors(nu*nv), weights)
	p.check(err)
	var lo, hi shape.UV
	for axis, whole := range s.Ranges() {
		lo[axis], hi[axis] = p.interval(whole)
	}
	return surface{s, shape.Patch(s, lo, hi), shape.Identity, splineLeeway}
}

func (p *record) plane() shape.Surface {
	normal, distance := p.vector(), p.real()
	if normal == (r3.Vec{}) {
		p.Stopf("has no normal")
	}
	return shape.Plane(shape.Frame(r3.Scale(distance/r3.Norm2(normal), normal), normal, r3.Vec{}))
}

func (p *record) ruled() shape.Surface {
	a, b := p.reader.curve(p.pointer()), p.reader.curve(p.pointer())
	if p.whole() == 1 {
		b = shape.Reverse(b)
	}
	if p.form() == 0 {
		a, b = shape.ByLength(a), shape.ByLength(b)
	}
	return shape.Ruled(a, b)
}

func (p *record) revolved() surface {
	from, to := shape.Ends(p.reader.curve(p.pointer(line)))
	profile := p.reader.curve(p.pointer())
	start, end := p.real(), p.real()
	if from == to || end <= start {
		p.Stopf("has no axis, or turns through no angle")
	}
	s := shape.Revolve(profile, from, r3.Sub(to, from))
	return swapped(shape.Patch(s, shape.UV{start, profile.Range().Lo}, shape.UV{end, profile.Range().Hi}), 1, 1)
}

func (p *record) extruded() surface {
	c := p.reader.curve(p.pointer())
	along := c.Range()
	s := scaled(shape.Extrude(c, r3.Sub(p.vector(), c.At(along.Lo))), along.Width(), 1)
	s.untrimmed, s.fromStandard.Origin.X = shape.Patch(s.Surface, shape.UV{along.Lo, 0}, shape.UV{along.Hi, 1}), along.Lo
	return s
}

// offset reads a surface that lies off another, on the side to which a vector
// points at the middle of that one.
func (p *record) offset() surface {
	side, distance := p.vector(), p.real()
	base := p.reader.surface(p.pointer())
	var middle shape.UV
	for axis, r := range base.untrimmed.Ranges() {
		if r.Finite() {
			middle[axis] = (r.Lo + r.Hi) / 2
		}
	}
	lean := r3.Dot(side, shape.Normal(base.Surface, middle))
	if math.Abs(lean) <= 0.1*geom.Norm(side) { // it tells nothing, so the standard's normal is taken
		lean = base.fromStandard.Determinant()
	}
	distance *= math.Copysign(1, lean)
	base.Surface, base.untrimmed = shape.Offset(base.Surface, distance), shape.Offset(base.untrimmed, distance)
	return base
}

// analytic reads the surfaces of solids, which share a way of giving their axes.
func (p *record) analytic() surface {
	origin := p.reader.vector(p.pointer(point))
	var radius float64
	if p.kind == sphere {
		radius = p.real()
	}
	axis := p.reader.vector(p.optional(direction))
	frame := func() shape.Transform {
		if p.form() == 0 {
			return shape.Frame(origin, axis, r3.Vec{})
		}
		return shape.Frame(origin, axis, p.reader.vector(p.optional(direction)))
	}
	switch p.kind {
	case planeSurface:
		return plain(shape.Plane(frame()))
	case sphere:
		return scaled(shape.Sphere(frame(), radius), degree, degree)
	case torus:
		major, minor := p.real(), p.real()
		return swapped(shape.Torus(frame(), major, minor), -degree, degree)
	}
	var angle float64
	if radius = p.real(); p.kind == cone {
		angle = degree * p.real()
	}
	return scaled(shape.Cone(frame(), radius, angle), degree, 1)
}

// vector returns a point or a direction, or zero for nil.
func (r *reader) vector(e *entity) r3.Vec {
	if e == nil {
		return r3.Vec{}
	}
	p := r.open(e)
	defer p.leave()
	place := p.place()
	if e.kind == direction {
		place.Origin = r3.Vec{}
	}
	return place.Apply(p.vector())
}
