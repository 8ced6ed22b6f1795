package audit

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// stripsPerMargin is how finely a plan is divided along x.
const stripsPerMargin = 2

// plan is the area within one hull's deck line, less a margin, as a range of y
// for each narrow strip across her.
type plan struct {
	extent     r3.Box
	open       bool
	aft, strip float64
	ranges     [][2]float64
}

func newPlan(h Hull, margin float64) plan {
	var edges []mesh.Segment
	for _, line := range h.DeckLine {
		edges = append(edges, line.Segments()...)
	}
	bounds := boundsOf(edges)
	p := plan{extent: h.Extent, open: h.Open, aft: bounds.Min.X, strip: max(margin, notchShare*bounds.Size().X) / stripsPerMargin}
	p.extent.Min.Z, p.extent.Max.Z = -far, far

	// The breadth at each line between strips.
	breadths := make([][2]float64, int(bounds.Size().X/p.strip)+1)
	for i := range breadths {
		breadths[i] = [2]float64{far, -far}
	}
	for _, e := range edges {
		from, to := (e[0].X-p.aft)/p.strip, (e[1].X-p.aft)/p.strip
		for i := math.Ceil(min(from, to)); i <= max(from, to) && from != to; i++ {
			y, at := e[0].Y+(e[1].Y-e[0].Y)*(i-from)/(to-from), &breadths[int(i)]
			at[0], at[1] = min(at[0], y), max(at[1], y)
		}
	}
	p.ranges = make([][2]float64, len(breadths))
	for i := range p.ranges {
		p.ranges[i] = [2]float64{far, -far}
		if aft, fore := i-stripsPerMargin, i+1+stripsPerMargin; aft >= 0 && fore < len(breadths) {
			p.ranges[i] = [2]float64{max(breadths[aft][0], breadths[fore][0]) + margin, min(breadths[aft][1], breadths[fore][1]) - margin}
		}
	}
	return p
}

// isInboard reports whether a point lies inside the deck line by the margin.
func (p *plan) isInboard(v r3.Vec) bool {
	i := (v.X - p.aft) / p.strip
	return i >= 0 && i < float64(len(p.ranges)) && p.ranges[int(i)][0] < v.Y && v.Y < p.ranges[int(i)][1]
}
