package models

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
)

const (
	// wallBand is how far to either side of a well's stated wall a drawn one is looked for, in m.
	wallBand = 0.06
	// rakedBand is how far a forward wall that leans out of wallBand is followed, in m.
	rakedBand = 0.4
	// wallStations is how many places along each wall are looked at.
	wallStations = 24
)

// drawnWallTop returns the lowest top of the well's walls where the mesh has
// them, and +Inf where it has none.
func (b *Boat) drawnWallTop(w MotorWell) float64 {
	around := geom.Padded(w.space(), 2*wallBand)
	around.Max.X += rakedBand
	near := within(b.Envelope.Simplified, around)
	// A section through a thick or raked transom would pass for a low wall.
	hull := b.Survey.Hulls[b.hullAt((w.Y[0]+w.Y[1])/2)]
	transom := b.sternAt(hull, w.Floor+floorWithin, w.X[0]) + transomShare*b.Survey.Length
	lowest, sheer := math.Inf(1), lowestSheer(hull, w.X[1])
	for i := range wallStations {
		// The ends are left out, where the other walls stand.
		t := 0.15 + 0.7*float64(i)/(wallStations-1)
		x, y := w.X[0]+t*(w.X[1]-w.X[0]), w.Y[0]+t*(w.Y[1]-w.Y[0])
		lowest = min(lowest, wallTop(near, r3.Vec{X: w.X[1], Y: y, Z: w.Floor}, r3.Vec{Y: 1}, wallBand, rakedBand))
		for _, side := range w.Y {
			// What reaches the deck line is her own side, which counts for itself.
			top := wallTop(near, r3.Vec{X: x, Y: side, Z: w.Floor}, r3.Vec{X: 1}, wallBand)
			if x > transom && top < sheer-typedWithin {
				lowest = min(lowest, top)
			}
		}
	}
	return lowest
}

// wallTop returns the top of a wall that rises from foot and runs along a
// direction, looking within each band in turn. It is +Inf if nothing rises there,
// or if it leaves the last band still rising, as the hull's own flared side does.
func wallTop(m *mesh.Mesh, foot, along r3.Vec, bands ...float64) float64 {
	section, rises := m.Section(mesh.PlaneThrough(foot, along)), false
	for _, width := range bands {
		band := spatial.Cube(foot, width)
		band.Max.Z = math.Inf(1)
		cuts, _ := spatial.Split(section, band)
		top, leaves := math.Inf(-1), math.Inf(-1)
		for _, s := range cuts {
			low, high := s[0], s[1]
			if low.Z > high.Z {
				low, high = high, low
			}
			top = max(top, high.Z)
			if high.Z-low.Z > math.Hypot(high.X-low.X, high.Y-low.Y) {
				rises = rises || (low.Z <= foot.Z+floorWithin && high.Z > foot.Z+floorWithin)
				if math.Hypot(high.X-foot.X, high.Y-foot.Y) > width*(1-1e-6) {
					leaves = max(leaves, high.Z)
				}
			}
		}
		if !rises {
			break
		}
		if top > leaves {
			return top
		}
	}
	return math.Inf(1)
}
