package survey

import (
	"math"
	"sort"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

const degree = math.Pi / 180

// interval is a range of values.
type interval struct{ lo, hi float64 }

// nothing is the interval that holds no value yet.
var nothing = interval{math.Inf(1), math.Inf(-1)}

func (r *interval) add(v float64) {
	if v < r.lo {
		r.lo = v
	}
	if v > r.hi {
		r.hi = v
	}
}

func (r interval) isEmpty() bool { return r.lo > r.hi }
func (r interval) size() float64 { return r.hi - r.lo }

// cell is which of n equal parts of the interval holds v, or -1.
func (r interval) cell(v float64, n int) int {
	if !(v >= r.lo && v <= r.hi && r.hi > r.lo) {
		return -1
	}
	return min(int((v-r.lo)/r.size()*float64(n)), n-1)
}

// bisect returns the x nearest to out, within the tolerance, at which a test holds.
// It holds at in, and not at out.
func bisect(out, in, tolerance float64, holds func(float64) bool) float64 {
	for math.Abs(in-out) > tolerance {
		if middle := (out + in) / 2; holds(middle) {
			in = middle
		} else {
			out = middle
		}
	}
	return in
}

// angle is the turn from direction a to direction b, anticlockwise positive.
func angle(a, b r2.Vec) float64 { return math.Atan2(r2.Cross(a, b), r2.Dot(a, b)) }

// simplify returns the indices of the few points that follow the line within the tolerance.
func simplify(line []r2.Vec, tolerance float64) []int {
	return geom.Simplify(line, tolerance, geom.FlatOffSegment)
}

// xAt and yAt complete a point of the straight line through a and b.
func xAt(a, b r2.Vec, y float64) float64 { return a.X + (b.X-a.X)*(y-a.Y)/(b.Y-a.Y) }
func yAt(a, b r2.Vec, x float64) float64 { return a.Y + (b.Y-a.Y)*(x-a.X)/(b.X-a.X) }

// atX returns the point at x on the straight line through a and b.
func atX(a, b r3.Vec, x float64) r3.Vec {
	if a.X == b.X {
		return r3.Vec{X: x, Y: b.Y, Z: b.Z}
	}
	p := geom.Lerp(a, b, (x-a.X)/(b.X-a.X))
	p.X = x
	return p
}

// along returns the point at x on a line that runs forward, or its nearer end.
func along(line mesh.Polyline, x float64) r3.Vec {
	i := sort.Search(len(line), func(k int) bool { return line[k].X >= x })
	if i == 0 || i == len(line) {
		return line[max(i-1, 0)]
	}
	return atX(line[i-1], line[i], x)
}

// endOn and sideOn are a point as seen from ahead, and from starboard.
func endOn(v r3.Vec) r2.Vec  { return r2.Vec{X: v.Y, Y: v.Z} }
func sideOn(v r3.Vec) r2.Vec { return r2.Vec{X: v.X, Y: v.Z} }

// mirrored returns the line's image in the plane at y.
func mirrored(line mesh.Polyline, y float64) mesh.Polyline {
	return (&mesh.Mesh{Vertices: line}).Mirror(y).Vertices
}

// fromAft returns a line, turned if need be so that it runs forward.
func fromAft(line mesh.Polyline) mesh.Polyline {
	if line[0].X > line[len(line)-1].X {
		return reversed(line)
	}
	return line
}

// endForEnd turns a line that runs forward so that its aft end comes last and
// x still rises. Done twice it gives the line back.
func endForEnd(line mesh.Polyline) mesh.Polyline {
	out := reversed(line)
	for i := range out {
		out[i].X = 0 - out[i].X
	}
	return out
}
