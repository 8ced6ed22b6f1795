package mesh

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
)

// flatness is how far a corner may lie off a polygon's plane, as a share of its
// radius, before the polygon counts as warped. It is above what six decimals do
// to a flat polygon of 10 mm, and moves a volume by a like share of one facet's.
const flatness = 2e-4

// polygonSplitter splits polygons into triangles that depend neither on which
// corner comes first, nor on which way round they run, nor on a reflection.
//
// A warped polygon has no one surface, and either diagonal of a quad would bias
// it. So it is fanned from the mean of its corners, which for a quad encloses
// exactly the volume of the bilinear patch.
type polygonSplitter struct {
	ears    earClipper
	emit    func(a, b, c r3.Vec)
	scratch []float64
}

// split emits triangles that are wound as the polygon is. It reorders corners.
func (s *polygonSplitter) split(corners []r3.Vec) error {
	centre := s.mean(corners)
	reversed := standardOrder(corners, centre)
	emit := s.emit
	if reversed {
		emit = func(a, b, c r3.Vec) { s.emit(a, c, b) }
	}
	if !needsFan(corners, centre) {
		return s.ears.split(corners, emit)
	}
	for i, p := range corners {
		emit(p, corners[(i+1)%len(corners)], centre)
	}
	return nil
}

// mean sums each coordinate in order of size, so that not even its rounding
// depends on the order of the corners.
func (s *polygonSplitter) mean(corners []r3.Vec) r3.Vec {
	if len(corners) == 4 { // opposite corners stay so in any order
		return r3.Scale(0.25, r3.Add(r3.Add(corners[0], corners[2]), r3.Add(corners[1], corners[3])))
	}
	along := func(axis r3.Vec) float64 {
		s.scratch = s.scratch[:0]
		for _, p := range corners {
			s.scratch = append(s.scratch, r3.Dot(p, axis))
		}
		slices.Sort(s.scratch)
		var sum float64
		for i, v := range s.scratch {
			sum += v + s.scratch[len(corners)-1-i]
		}
		return sum / float64(2*len(corners))
	}
	return r3.Vec{X: along(r3.Vec{X: 1}), Y: along(r3.Vec{Y: 1}), Z: along(r3.Vec{Z: 1})}
}

// standardOrder puts first the corner farthest from the centre, and then the
// farther of its neighbours. It reports whether that reversed the polygon.
func standardOrder(corners []r3.Vec, centre r3.Vec) (reversed bool) {
	before := func(p, q r3.Vec) bool {
		if a, b := r3.Norm2(r3.Sub(p, centre)), r3.Norm2(r3.Sub(q, centre)); a != b {
			return a > b
		}
		return cmp.Or(cmp.Compare(p.X, q.X), cmp.Compare(p.Y, q.Y), cmp.Compare(p.Z, q.Z)) < 0
	}
	first := 0
	for i := 1; i < len(corners); i++ {
		if before(corners[i], corners[first]) {
			first = i
		}
	}
	slices.Reverse(corners[:first])
	slices.Reverse(corners[first:])
	slices.Reverse(corners)
	if reversed = before(corners[len(corners)-1], corners[1]); reversed {
		slices.Reverse(corners[1:])
	}
	return reversed
}

// needsFan reports whether a polygon in standard order is warped, and its
// centre sees the inner side of every edge.
func needsFan(corners []r3.Vec, centre r3.Vec) bool {
	wedge := func(i int) r3.Vec {
		return r3.Cross(r3.Sub(corners[i], centre), r3.Sub(corners[(i+1)%len(corners)], centre))
	}
	var normal r3.Vec
	for i := range corners {
		normal = r3.Add(normal, wedge(i))
	}
	var warp float64
	for i, p := range corners {
		if r3.Dot(wedge(i), normal) <= 0 {
			return false
		}
		warp = max(warp, math.Abs(r3.Dot(r3.Sub(p, centre), normal)))
	}
	return warp*warp > flatness*flatness*r3.Norm2(normal)*r3.Norm2(r3.Sub(corners[0], centre))
}
