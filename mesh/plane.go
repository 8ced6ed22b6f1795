package mesh

import "gonum.org/v1/gonum/spatial/r3"

// Plane is the set of points p for which Normal·p = Offset. Normal has unit
// length and points to the side called above.
//
// One tie rule holds throughout Plimsoll: a point exactly on a plane counts as
// above it. A face that lies in a plane is therefore dry, and a section is the
// limit of the sections just below the plane.
type Plane struct {
	Normal r3.Vec
	Offset float64
}

// PlaneThrough returns the plane through point that is square to normal, which
// need not have unit length.
func PlaneThrough(point, normal r3.Vec) Plane {
	p := Plane{Normal: r3.Unit(normal)}
	p.Offset = p.Height(point)
	return p
}

// Height returns the distance of v above the plane, negative below it.
func (p Plane) Height(v r3.Vec) float64 {
	// The conversions forbid fused multiply-adds, which a compiler may use at
	// one call and not another, so that callers would disagree about a tie.
	return float64(p.Normal.X*v.X) + float64(p.Normal.Y*v.Y) + float64(p.Normal.Z*v.Z) - p.Offset
}

// Z returns the z at which the plane passes over (x, y). It is not finite for
// a plane parallel to z.
func (p Plane) Z(x, y float64) float64 {
	return (p.Offset - p.Normal.X*x - p.Normal.Y*y) / p.Normal.Z
}

// Flip returns the same plane with above and below exchanged.
func (p Plane) Flip() Plane {
	return Plane{Normal: r3.Scale(-1, p.Normal), Offset: -p.Offset}
}

// crossing returns the point where the edge from a vertex below the plane to
// one above it meets the plane. Both faces of an edge name its ends in this
// order, so they get the same point to the last bit.
func crossing(below, above r3.Vec, depth, height float64) r3.Vec {
	if height == 0 {
		return above
	}
	return r3.Add(below, r3.Scale(depth/(depth-height), r3.Sub(above, below)))
}
