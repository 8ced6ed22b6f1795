package boatfile

import (
	"fmt"
	"slices"
)

type corner = [2]float64

// crossing says where two sides of a polygon meet other than at a corner of both,
// as they do when its corners are out of order. It is empty if none do.
func crossing(corners []corner) string {
	side := func(i int) (from, to corner) { return corners[i], corners[(i+1)%len(corners)] }
	for i := range corners {
		for j := range i {
			a, b := side(j)
			if c, d := side(i); meet(a, b, c, d) {
				return fmt.Sprintf("its side from %s to %s runs into that from %s to %s, so it may lose area: "+
					"give the corners in order round it, or give each part an outline of its own", pair(a), pair(b), pair(c), pair(d))
			}
		}
	}
	return ""
}

func pair(p corner) string { return fmt.Sprintf("[%s, %s]", figure(p[0]), figure(p[1])) }

// meet reports whether the segments ab and cd cross, or one ends between the ends of the other.
func meet(a, b, c, d corner) bool {
	straddles := func(a, b, c, d corner) bool { return turn(a, b, c)*turn(a, b, d) < 0 }
	return straddles(a, b, c, d) && straddles(c, d, a, b) ||
		slices.Contains([]bool{between(a, b, c), between(a, b, d), between(c, d, a), between(c, d, b)}, true)
}

// turn returns twice the signed area of a triangle, or 0 if that is only the rounding of decimals.
func turn(a, b, c corner) float64 {
	const rounding = 1e-12 // m²
	area := (b[0]-a[0])*(c[1]-a[1]) - (b[1]-a[1])*(c[0]-a[0])
	if -rounding < area && area < rounding {
		return 0
	}
	return area
}

// between reports whether p lies on the segment ab, and is neither of its ends.
func between(a, b, p corner) bool {
	return turn(a, b, p) == 0 && (a[0]-p[0])*(b[0]-p[0])+(a[1]-p[1])*(b[1]-p[1]) < 0
}
