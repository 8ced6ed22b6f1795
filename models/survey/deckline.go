package survey

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// roughDeckLines draws both deck lines straight from station to station.
func (h *hull) roughDeckLines(stations []*station) []mesh.Polyline {
	lines := h.throughStations(stations)
	return []mesh.Polyline{h.sheerOf(lines[starboard]), h.sheerOf(lines[port])}
}

// findDeckLines draws both deck lines through the mesh's own vertices.
func (h *hull) findDeckLines(stations []*station) {
	aft := h.Extent.Min.X
	if first := h.afterTails(stations); first > 0 {
		// The tubes run on past the transom, but the deck line does not.
		whole := func(x float64) bool { s := h.station(x); return s != nil && !s.split }
		aft = end{hull: h, which: stern}.nearestVertex(bisect(stations[first-1].x, stations[first].x, epsilon*h.length(), whole), epsilon*h.length())
		stations = stations[first:]
	}
	lines := h.throughStations(stations)
	edges := h.edgesNear(lines)
	for side, line := range lines {
		line = h.trace(line, edges[side], aft, h.Extent.Max.X)
		// A pointed end that is hidden in a fitting is on the centreplane.
		if h.buried[stern] && aft == h.Extent.Min.X {
			line[0].Y = h.Centreplane
		}
		if h.buried[bow] {
			line[len(line)-1].Y = h.Centreplane
		}
		lines[side] = h.underLowHouse(h.endOnVertices(h.sheerOf(line), edges[side]))
	}
	h.setDeckLines(lines)
}

// sheerOf takes out of a side's top edge whatever is not sheer.
func (h *hull) sheerOf(line mesh.Polyline) mesh.Polyline {
	return atBothEnds(h.underCabins(line, steepSlope), h.beforeFall, h.underRise, h.toCorner)
}

// atBothEnds mends a line's bow and then its stern, in each way in turn. Each is given
// the line with that end last.
func atBothEnds(line mesh.Polyline, mends ...func(line mesh.Polyline, which int) mesh.Polyline) mesh.Polyline {
	for _, mend := range mends {
		line = endForEnd(mend(endForEnd(mend(line, bow)), stern))
	}
	return line
}

func (h *hull) setDeckLines(lines [2]mesh.Polyline) {
	h.Starboard, h.Port = lines[starboard], lines[port]
	h.Extent.Max.Z = geom.Bounds(slices.Concat(h.Starboard, h.Port)).Max.Z
}

// afterTails returns the index of the first station forward of any at which the
// sides are separate tails, or 0.
func (h *hull) afterTails(stations []*station) int {
	first, split := 0, 0.0
	for i, s := range stations[:len(stations)-2] {
		if s.split {
			split += stations[i+1].x - s.x
		}
		// Tails are split for most of their length; a fold in a lid is not.
		if run := stations[i+1].x - h.Extent.Min.X; s.split && !stations[i+1].split && run < hullShare*h.length() && split > run/2 {
			first = i + 1
		}
	}
	return first
}

// throughStations returns each side's deck edge at each station. Where a bridge deck
// hides one it is level with the other, and where a beam hides both the station is
// passed over. It also sets the centreplane, until the plating has been measured.
func (h *hull) throughStations(stations []*station) (lines [2]mesh.Polyline) {
	// A section that is very near a beam may cut its face.
	seen := where(stations, func(s *station) bool {
		return !slices.ContainsFunc(stations, func(o *station) bool { return o.hidden() && math.Abs(o.x-s.x) < tipShare/2*h.length() })
	})
	h.Centreplane = h.middle + median(each(seen, func(s *station) float64 { return (s.edge(port).X - s.edge(starboard).X) / 2 }))
	for side := range lines {
		line := each(seen, func(s *station) r3.Vec {
			p := h.point(s, side)
			if s.edge(side).joined {
				p.Z = s.edge(1 - side).Y
			}
			return p
		})
		lines[side] = h.withoutDents(h.underWing(line, stations, side), side)
	}
	return lines
}

// underWing carries a centre hull's line on to her ends, where the deck that leads to
// her floats hides both sides for a long way. It stays as high as where it was last
// seen, unless her top is lower. If it is seen nowhere, it lies under that deck.
func (h *hull) underWing(seen mesh.Polyline, stations []*station, side int) mesh.Polyline {
	line, long := slices.Clone(seen), platformShare*h.length()
	for _, s := range stations {
		p := h.point(s, side)
		switch {
		case len(seen) < 2:
			p.Z = min(p.Z, s.edge(side).halfSection.roof)
		case s.x < seen[0].X && seen[0].X-h.Extent.Min.X > long, s.x > seen[len(seen)-1].X && h.Extent.Max.X-seen[len(seen)-1].X > long:
			p.Z = min(along(seen, s.x).Z, h.topAt(s.x, p.Y))
		default:
			continue
		}
		line = append(line, p)
	}
	slices.SortFunc(line, func(a, b r3.Vec) int { return cmp.Compare(a.X, b.X) })
	return line
}

// topAt is the height of the top of the lowest solid at a point of the plan.
func (h *hull) topAt(x, y float64) float64 {
	top := math.Inf(1)
	for _, l := range h.section(x) {
		if part := l.within([2]float64{y - flatness*h.breadth, y + flatness*h.breadth}); part.area > 0 {
			top = min(top, part.upright.hi)
		}
	}
	return top
}

// withoutDents fills short dents in the line. One inboard is a fold in a lid or a
// deck; one downward is a section that grazes the face of a beam or a bulkhead.
func (h *hull) withoutDents(line mesh.Polyline, side int) mesh.Polyline {
	sign, fair := outward[side], slices.Clone(line)
	for i, p := range line {
		if out := filled(line, i, taperShare*h.length(), r3.Vec{Y: sign}); out-sign*p.Y > deckWidth/2*h.breadth {
			fair[i].Y = sign * out
		}
		if up := filled(line, i, tipShare*h.length(), r3.Vec{Z: 1}); up-p.Z > leastNotch/2*h.depth {
			fair[i].Z = up
		}
	}
	return fair
}

// filled is how far along a direction the line reaches both aft and forward of
// point i, within the given run.
func filled(line mesh.Polyline, i int, run float64, direction r3.Vec) float64 {
	least := math.Inf(1)
	for _, way := range [2]int{-1, 1} {
		reach := r3.Dot(line[i], direction)
		for j := i + way; j >= 0 && j < len(line) && math.Abs(line[j].X-line[i].X) < run; j += way {
			reach = max(reach, r3.Dot(line[j], direction))
		}
		least = min(least, reach)
	}
	return least
}
