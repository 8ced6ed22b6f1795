package voltree

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Immersion is what lies below a plane. Package hydro documents its fields.
type Immersion struct {
	Volume     float64
	Centre     r3.Vec
	WettedArea float64
	Waterplane Waterplane
}

// Waterplane is the area in which a plane cuts a solid.
type Waterplane struct {
	Area                              float64
	Centre                            r3.Vec
	Transverse, Longitudinal, Product float64
	Length, Breadth                   float64
}

// cancelled is the share of a sum's terms below which the sum is only their
// rounding, and so is taken as nothing. It is some hundreds of float64 steps.
const cancelled = 1e-13

// frame is a plane with axes in it, and the origin that sums are taken about.
// A point's u and v are its distances forward and to port of that origin.
type frame struct {
	plane         mesh.Plane
	origin        r3.Vec
	forward, port r3.Vec
}

func newFrame(p mesh.Plane, origin r3.Vec) frame {
	port := r3.Vec{Y: 1}
	if size := math.Sqrt(p.Normal.Y*p.Normal.Y + p.Normal.Z*p.Normal.Z); size > 0 {
		port = r3.Vec{Y: p.Normal.Z / size, Z: -p.Normal.Y / size}
	}
	return frame{plane: p, origin: origin, forward: r3.Cross(port, p.Normal), port: port}
}

// outline holds the sums over the segments that bound a waterplane. Each is
// that of the triangle from u = v = 0 to the segment, times the number shown.
type outline struct {
	area       float64 // 2
	u, v       float64 // 6
	uu, vv     float64 // 12
	uv         float64 // 24
	minU, minV float64
	maxU, maxV float64
}

var noOutline = outline{minU: math.Inf(1), minV: math.Inf(1), maxU: math.Inf(-1), maxV: math.Inf(-1)}

// segment runs from p to q in a frame's u and v or, if sign is -1, from q to p.
type segment struct{ pu, pv, qu, qv, sign float64 }

// place returns the u and v of a point that is given about the origin.
func (f *frame) place(p r3.Vec) (u, v float64) {
	return r3.Dot(f.forward, p), f.port.Y*p.Y + f.port.Z*p.Z
}

// add takes in the segment from p to q, which are given about the origin of f.
func (o *outline) add(f *frame, p, q r3.Vec) {
	pu, pv := f.place(p)
	qu, qv := f.place(q)
	o.addAll([]segment{{pu, pv, qu, qv, 1}})
}

func (o *outline) addAll(segments []segment) {
	for i := range segments {
		s := &segments[i]
		pu, pv, qu, qv := s.pu, s.pv, s.qu, s.qv
		area, u, v := s.sign*(pu*qv-qu*pv), pu+qu, pv+qv
		o.area += area
		o.u += area * u
		o.v += area * v
		o.uu += area * (u*u - pu*qu)
		o.vv += area * (v*v - pv*qv)
		o.uv += area * (u*v + pu*pv + qu*qv)
		widen(&o.minU, &o.maxU, pu)
		widen(&o.minU, &o.maxU, qu)
		widen(&o.minV, &o.maxV, pv)
		widen(&o.minV, &o.maxV, qv)
	}
}

// widen takes x into a range. It seldom changes, so tests are quicker than min and max.
func widen(least, greatest *float64, x float64) {
	if x < *least {
		*least = x
	}
	if x > *greatest {
		*greatest = x
	}
}

func (o *outline) empty() bool { return o.minU > o.maxU }

// at returns the point of the plane at u and v, about the origin.
func (f *frame) at(u, v float64) r3.Vec {
	inPlane := r3.Add(r3.Scale(u, f.forward), r3.Scale(v, f.port))
	return r3.Sub(inPlane, r3.Scale(f.plane.Height(f.origin), f.plane.Normal))
}

func (f *frame) waterplane(o *outline) Waterplane {
	if o.empty() {
		return Waterplane{}
	}
	w := Waterplane{Length: o.maxU - o.minU, Breadth: o.maxV - o.minV}
	reachU, reachV := max(o.maxU, -o.minU), max(o.maxV, -o.minV)
	if math.Abs(o.area) <= cancelled*(reachU*reachU+reachV*reachV) {
		return w
	}
	u, v := o.u/(3*o.area), o.v/(3*o.area)
	w.Area = o.area / 2
	w.Centre = r3.Add(f.origin, f.at(u, v))
	w.Longitudinal = o.uu/12 - w.Area*u*u
	w.Transverse = o.vv/12 - w.Area*v*v
	w.Product = o.uv/24 - w.Area*u*v
	return w
}

// immersion closes the wetted triangles with the cone from the origin to the
// waterplane. A volume no larger than noise is taken as nothing.
func (f *frame) immersion(wetted *moments, o *outline, noise float64) Immersion {
	im := Immersion{WettedArea: wetted[sumArea] / 2, Waterplane: f.waterplane(o)}
	weight, first := wetted[sumWeight], wetted.first()
	if !o.empty() {
		rise := -f.plane.Height(f.origin)
		weight += rise * o.area
		corners := r3.Add(r3.Add(r3.Scale(o.u, f.forward), r3.Scale(o.v, f.port)), r3.Scale(3*rise*o.area, f.plane.Normal))
		first = r3.Add(first, r3.Scale(rise, corners))
	}
	if math.Abs(weight) > 6*noise {
		im.Volume = weight / 6
		im.Centre = r3.Add(f.origin, quotient(first, 4*weight))
	}
	return im
}

func quotient(v r3.Vec, by float64) r3.Vec { return r3.Vec{X: v.X / by, Y: v.Y / by, Z: v.Z / by} }
