package shape

import (
	"errors"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

// MaxDegree is the highest degree of a spline.
const MaxDegree = 25

// Basis is the B-spline basis along one parameter.
type Basis struct {
	Degree int
	Knots  []float64 // each as often as it counts
}

// size returns the number of control points.
func (b Basis) size() int { return len(b.Knots) - b.Degree - 1 }

func (b Basis) check() error {
	switch {
	case b.Degree < 1 || b.Degree > MaxDegree:
		return fmt.Errorf("its degree is %d, and must be from 1 to the limit of %d", b.Degree, MaxDegree)
	case b.size() <= b.Degree:
		return errors.New("it has too few knots for its degree")
	case !slices.IsSorted(b.Knots) || b.Knots[b.Degree] == b.Knots[b.size()]:
		return errors.New("its knots do not rise")
	}
	return nil
}

func (b Basis) span() Range { return withKnots(b.Knots[b.Degree], b.Knots[b.size()], b.Knots) }

// values fills n with the functions that are not zero at t, by the recurrence of
// Cox and de Boor, and returns the number of the first.
func (b Basis) values(t float64, n *[MaxDegree + 1]float64) (first int) {
	knots := b.Knots
	lo, hi := b.Degree, b.size()
	for end := knots[hi]; hi-lo > 1; {
		if mid := (lo + hi) / 2; knots[mid] <= t && knots[mid] < end {
			lo = mid
		} else {
			hi = mid
		}
	}
	n[0] = 1
	for d := 1; d <= b.Degree; d++ {
		var carried float64
		for i := range d {
			left, right := knots[lo+i+1-d], knots[lo+i+1]
			share := n[i] / (right - left)
			n[i], carried = carried+(right-t)*share, (t-left)*share
		}
		n[d] = carried
	}
	return lo - b.Degree
}

// weighted is a control point times its weight, and the weight.
type weighted struct{ x, y, z, w float64 }

func (s *weighted) add(k float64, p *weighted) {
	s.x, s.y, s.z, s.w = s.x+k*p.x, s.y+k*p.y, s.z+k*p.z, s.w+k*p.w
}

func (s *weighted) point() r3.Vec { return r3.Vec{X: s.x / s.w, Y: s.y / s.w, Z: s.z / s.w} }

func weigh(points []r3.Vec, weights []float64, want int) ([]weighted, error) {
	if len(points) != want || weights != nil && len(weights) != want {
		return nil, errors.New("its knots, control points and weights do not agree in number")
	}
	net := make([]weighted, want)
	for i, p := range points {
		w := 1.0
		if weights != nil {
			w = weights[i]
		}
		if w <= 0 {
			return nil, errors.New("it has a weight that is not positive")
		}
		net[i] = weighted{w * p.X, w * p.Y, w * p.Z, w}
	}
	return net, nil
}

// Spline returns a NURBS curve. The weights may be nil.
func Spline(b Basis, points []r3.Vec, weights []float64) (Curve, error) {
	if err := b.check(); err != nil {
		return nil, err
	}
	net, err := weigh(points, weights, b.size())
	if err != nil {
		return nil, err
	}
	return Closing(curve{func(t float64) r3.Vec {
		var n [MaxDegree + 1]float64
		var sum weighted
		first := b.values(t, &n)
		for i := range b.Degree + 1 {
			sum.add(n[i], &net[first+i])
		}
		return sum.point()
	}, b.span()}), nil
}

// Polyline returns the curve that passes point i at parameter i.
func Polyline(points []r3.Vec) (Curve, error) {
	if len(points) < 2 {
		return nil, errors.New("it has fewer than two points")
	}
	knots := []float64{0}
	for i := range points {
		knots = append(knots, float64(i))
	}
	return Spline(Basis{1, append(knots, knots[len(points)])}, points, nil)
}

type splineSurface struct {
	u, v  Basis
	net   []weighted
	spans [2]Range
}

// SplineSurface returns a NURBS surface. Along points and weights, u runs
// fastest. The weights may be nil.
func SplineSurface(u, v Basis, points []r3.Vec, weights []float64) (Surface, error) {
	for _, b := range []Basis{u, v} {
		if err := b.check(); err != nil {
			return nil, err
		}
	}
	net, err := weigh(points, weights, u.size()*v.size())
	if err != nil {
		return nil, err
	}
	s := &splineSurface{u, v, net, [2]Range{u.span(), v.span()}}
	s.spans[0].Closed, s.spans[1].Closed = closes(s, 0), closes(s, 1)
	return s, nil
}

func (s *splineSurface) Ranges() [2]Range { return s.spans }

func (s *splineSurface) At(p UV) r3.Vec {
	var nu, nv [MaxDegree + 1]float64
	firstU, firstV := s.u.values(s.spans[0].Wrap(p[0]), &nu), s.v.values(s.spans[1].Wrap(p[1]), &nv)
	var sum weighted
	for j := range s.v.Degree + 1 {
		var row weighted
		points := s.net[(firstV+j)*s.u.size()+firstU:][:s.u.Degree+1]
		for i := range points {
			row.add(nu[i], &points[i])
		}
		sum.add(nv[j], &row)
	}
	return sum.point()
}

// closes reports whether a surface of finite ranges ends where it starts along an axis.
func closes(s Surface, axis int) bool {
	ranges := s.Ranges()
	var gap, size float64
	for _, at := range ranges[1-axis].Spread(2, 4, 16) {
		line := Isoline(s, axis, at)
		gap = max(gap, geom.Distance(Ends(line)))
		size = max(size, Length(Points(line, ranges[axis].Spread(1, 4, 4))...))
	}
	return gap < closingGap*size
}
