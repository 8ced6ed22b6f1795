package survey

import (
	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// SideBySide reports how many separate areas, each at least minLength long, the
// plane cuts side by side. Areas that lie one ahead of another count once. The
// plane is a waterplane: its normal points upward.
func SideBySide(body *hydro.Body, p mesh.Plane, minLength float64) int {
	areas := solids(body.Section(p), func(v r3.Vec) r2.Vec { return r2.Vec{X: v.X, Y: v.Y} })
	long := where(areas, func(l loop) bool { return l.width() >= minLength })
	most := 0
	for _, l := range long {
		abreast := where(long, func(other loop) bool { return other.across.lo <= l.across.lo && l.across.lo < other.across.hi })
		most = max(most, len(abreast))
	}
	return most
}
