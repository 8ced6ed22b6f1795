package shape

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

// revolved is a profile turned about the z axis of a frame: u is the angle, and
// v the profile's own parameter.
type revolved struct {
	frame   Transform
	profile Curve // within the frame
	spans   [2]Range
}

func revolve(frame Transform, profile Curve) revolved {
	return revolved{frame, profile, [2]Range{fullTurn, profile.Range()}}
}

func (s revolved) Ranges() [2]Range { return s.spans }

func (s revolved) At(p UV) r3.Vec {
	q := s.profile.At(p[1])
	sin, cos := math.Sincos(p[0])
	return s.frame.Apply(r3.Vec{X: cos*q.X - sin*q.Y, Y: sin*q.X + cos*q.Y, Z: q.Z})
}

// Revolve returns the surface that a curve sweeps as it turns through the angle
// u about an axis.
func Revolve(c Curve, origin, axis r3.Vec) Surface {
	frame := Frame(origin, axis, r3.Vec{})
	if _, straight := c.(Line); !straight {
		c = Closing(c)
	}
	return revolve(frame, frame.Inverse().Curve(c))
}

// Cone returns the surface about a frame's z axis whose radius at height v is
// radius + v tan(angle), as far as its apex. At an angle of 0 it is a cylinder.
func Cone(frame Transform, radius, angle float64) Surface {
	slope := math.Tan(angle)
	side := Endless(r3.Vec{X: radius}, r3.Vec{X: slope, Z: 1})
	if slope > 0 {
		side.span.Lo = -radius / slope
	} else if slope < 0 {
		side.span.Hi = -radius / slope
	}
	return revolve(frame, side)
}

// Sphere returns the surface of longitude u and latitude v.
func Sphere(frame Transform, radius float64) Surface {
	return revolve(frame, Piece(meridian(0, radius), -math.Pi/2, math.Pi/2))
}

// Torus returns the surface that goes round a frame's z axis with u, and round its tube with v.
func Torus(frame Transform, major, minor float64) Surface {
	if math.Abs(major-minor) < closingGap*minor { // the tube touches the axis, which makes two poles there
		return revolve(frame, Piece(meridian(minor, minor), -math.Pi, math.Pi))
	}
	return revolve(frame, meridian(major, minor))
}

func meridian(centre, radius float64) Curve {
	return Ellipse(Frame(r3.Vec{X: centre}, r3.Vec{Y: -1}, r3.Vec{X: 1}), radius, radius)
}

// SheetNear returns s, unless it is revolved from a profile that crosses the
// axis. That makes several sheets, which meet at poles, and the result is then
// the one nearest to the points.
func SheetNear(s Surface, points []r3.Vec) Surface {
	whole, ok := s.(revolved)
	if !ok {
		return s
	}
	if !whole.spans[1].Finite() { // writers put faces beyond the apex of a cone, too
		whole.spans[1] = endless
	}
	r := whole.spans[1]
	cuts := whole.crossings()
	switch {
	case len(cuts) == 0:
		return s
	case r.Closed:
		cuts = append(cuts, cuts[0]+r.Width())
	default:
		cuts = append(append([]float64{r.Lo}, cuts...), r.Hi)
	}
	local, least := whole.frame.Inverse(), math.Inf(1)
	for i := range len(cuts) - 1 {
		sheet := whole
		sheet.spans[1] = r.Within(cuts[i], cuts[i+1])
		section := sheet.section()
		var sum float64
		for _, p := range points {
			p = radial(local.Apply(p))
			sum += geom.Distance(p, section.At(Nearest(section, p)))
		}
		if sum < least {
			s, least = sheet, sum
		}
	}
	return s
}

// radial turns a point about the z axis into the half-plane y = 0, x >= 0.
func radial(p r3.Vec) r3.Vec { return r3.Vec{X: math.Hypot(p.X, p.Y), Z: p.Z} }

// section returns the profile of one sheet, turned as by radial.
func (s revolved) section() Curve {
	r := s.spans[1]
	if r.Finite() {
		return curve{func(t float64) r3.Vec { return radial(s.profile.At(t)) }, r}
	}
	apex, away := r.Lo, 1.0
	if math.IsInf(apex, 0) {
		apex, away = r.Hi, -1
	}
	origin := radial(s.profile.At(apex))
	return Line{origin, r3.Sub(radial(s.profile.At(apex+away)), origin), Range{Hi: math.Inf(1)}}
}

// crossings returns the parameters, in order, at which the profile passes through the axis.
func (s revolved) crossings() (cuts []float64) {
	r := s.spans[1]
	across := func(t float64) r3.Vec { p := s.profile.At(t); return r3.Vec{X: p.X, Y: p.Y} }
	if !r.Finite() {
		step := r3.Sub(across(1), across(0))
		if t := Endless(across(0), step).parameter(r3.Vec{}); geom.Norm(across(t)) < closingGap*geom.Norm(step) {
			return []float64{t}
		}
		return nil
	}
	ts := r.Spread(4, 64, 1024)
	near := closingGap * Length(Points(s.profile, ts)...)
	for i := range len(ts) - 1 {
		// Shifting by a little keeps a crossing off the samples themselves.
		lo, hi := ts[i]+closingGap*r.Width(), r.Clamp(ts[i+1]+closingGap*r.Width())
		side := across(lo)
		if r3.Dot(side, across(hi)) >= 0 {
			continue
		}
		t := bisect(lo, hi, func(t float64) bool { return r3.Dot(side, across(t)) < 0 })
		if geom.Norm(across(t)) < near && (r.Closed || t < r.Hi-closingGap*r.Width()) {
			cuts = append(cuts, t)
		}
	}
	return cuts
}
