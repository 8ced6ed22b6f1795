package models

import (
	"math"
	"sort"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

// sheerAt returns the z of the lower of a hull's two deck lines at x, or at their nearer ends.
func sheerAt(h survey.Hull, x float64) float64 {
	heightOf := func(line mesh.Polyline) float64 {
		i := sort.Search(len(line), func(i int) bool { return line[i].X >= x })
		if i == 0 || i == len(line) {
			return line[min(i, len(line)-1)].Z
		}
		return geom.Lerp(line[i-1], line[i], (x-line[i-1].X)/(line[i].X-line[i-1].X)).Z
	}
	return min(heightOf(h.Starboard), heightOf(h.Port))
}

// lowestSheer returns the least z of a hull's deck line aft of x, or +Inf if none of it is.
func lowestSheer(h survey.Hull, x float64) float64 {
	space := geom.Padded(h.Extent, h.Extent.Size().X)
	space.Max.X = x
	aft, _ := spatial.Split(append(h.Starboard.Segments(), h.Port.Segments()...), space)
	if len(aft) == 0 {
		return math.Inf(1)
	}
	return spatial.EdgeBounds(aft).Min.Z
}

// planWithin returns the area that a box covers within a hull's deck line.
func planWithin(h survey.Hull, box r3.Box) float64 {
	abreast := spatial.Everywhere
	abreast.Min.X, abreast.Max.X = box.Min.X, box.Max.X
	clamp := func(y float64) float64 { return min(max(y, box.Min.Y), box.Max.Y) }
	outToPort := func(line mesh.Polyline) (area float64) {
		edges, _ := spatial.Split(line.Segments(), abreast)
		for _, s := range edges {
			area += (s[1].X - s[0].X) * (clamp(spatial.Middle(s).Y) - clamp(h.Centreplane))
		}
		return area
	}
	return math.Abs(outToPort(h.Port) - outToPort(h.Starboard))
}
