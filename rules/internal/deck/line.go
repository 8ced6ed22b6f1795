// Package deck finds the places that rule books measure at and put people in:
// along a boat's deck lines, and in her passenger areas.
package deck

import (
	"sort"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/models"
)

// Line is a deck line, from stern to stem.
type Line []r3.Vec

// Outer returns her outermost deck line on one side.
func Outer(b *models.Boat, side models.Side) Line {
	hulls := b.Survey.Hulls
	if side == models.Port {
		return Line(hulls[len(hulls)-1].Port)
	}
	return Line(hulls[0].Starboard)
}

// At returns the line's point at x, or its nearer end.
func (l Line) At(x float64) r3.Vec {
	i := sort.Search(len(l), func(i int) bool { return l[i].X >= x })
	if i == 0 || i == len(l) {
		return l[min(i, len(l)-1)]
	}
	aft, fore := l[i-1], l[i]
	return geom.Lerp(aft, fore, (x-aft.X)/(fore.X-aft.X))
}
