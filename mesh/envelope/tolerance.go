package envelope

import "gonum.org/v1/gonum/spatial/r3"

// Lengths, as shares of the mesh's longest extent.
const (
	// touchShare is how near two surfaces must be to touch. Single precision
	// and six printed digits both round a coordinate by about 1e-6 of it.
	touchShare = 2e-6
	// farTouchShare caps the touching distance of a mesh drawn far from its
	// origin, whose coordinates may be rounded more coarsely.
	farTouchShare = 2e-5
	// weldShare is how far the loose end of an edge may be moved onto another:
	// 0.7 mm on a dinghy, which is less than any plating.
	weldShare = 1.5e-4
	// seamShare is the default width of the widest slit: a little more than
	// the gap between two coarse meshings of one curved edge.
	seamShare = 0.004
)

const (
	// float32Step is the relative spacing of single-precision numbers.
	float32Step = 1.0 / (1 << 23)
	// puddleShare is the share of the bounding box below which a dry space is
	// not worth calling one: three litres on a dinghy.
	puddleShare = 5e-4
	// slitAspect is how many times as long as wide a gap must be to be a slit.
	slitAspect = 10
)

// scale holds the tolerances for one mesh, in metres.
type scale struct {
	bounds       r3.Box
	length, beam float64
	touch        float64
	weld         float64
	seam         float64
	seamStated   bool
	puddle       float64 // m³
}

func newScale(bounds r3.Box, seam float64) scale {
	size := bounds.Size()
	length := max(size.X, size.Y, size.Z)
	stated := seam != 0
	if !stated {
		seam = seamShare * length
	}
	return scale{
		bounds:     bounds,
		length:     length,
		beam:       min(size.X, size.Y),
		touch:      min(max(touchShare*length, float32Step*reachOf(bounds)), farTouchShare*length),
		weld:       min(weldShare*length, seam),
		seam:       seam,
		seamStated: stated,
		puddle:     puddleShare * size.X * size.Y * size.Z,
	}
}

// reachOf returns the largest coordinate in the box, whatever its sign.
func reachOf(b r3.Box) float64 {
	return max(-b.Min.X, -b.Min.Y, -b.Min.Z, b.Max.X, b.Max.Y, b.Max.Z)
}

// Lengths, as multiples of the touching distance. Faces within one such
// distance of a plane lie in it. Each of these is more than the one before, so
// that whatever one stage takes for a contact has been dealt with by the last.
const (
	noWidth   = 0.01 // a face no wider is degenerate, and points no further apart are one
	linkReach = 2    // faces this near an edge meet there
	cutReach  = 3    // an edge this near a face cuts it
	hairline  = 8    // a gap no wider is rounding, and is closed without a word
)
