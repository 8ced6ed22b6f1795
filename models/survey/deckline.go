package survey

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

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
		aft = h.transomBetween(stations[first-1].x, stations[first].x)
		stations = stations[first:]
	}
	lines := h.throughStations(stations)
	edges := h.edgesNear(lines)
	for side, line := range lines {
		line = h.trace(line, edges[side], aft, h.Extent.Max.X)
		// A pointed end that is hidden in a fitting is on the centreplane.
		if h.buried[0] && aft == h.Extent.Min.X {
			line[0].Y = h.Centreplane
		}
		if h.buried[1] {
			line[len(line)-1].Y = h.Centreplane
		}
		lines[side] = h.endOnVertices(h.roundBow(h.sheerOf(line)), edges[side])
	}
	h.setDeckLines(lines)
}

// sheerOf takes out of a side's top edge whatever is not sheer.
func (h *hull) sheerOf(line mesh.Polyline) mesh.Polyline {
	line = h.underCabins(line)
	for _, mend := range []func(mesh.Polyline, float64) mesh.Polyline{h.beforeFall, h.underRise, h.toCorner} {
		line = endForEnd(mend(endForEnd(mend(line, bow)), stern))
	}
	return line
}

func (h *hull) setDeckLines(lines [2]mesh.Polyline) {
	h.Starboard, h.Port = lines[starboard], lines[port]
	h.Extent.Max.Z = boundsOf(slices.Concat(h.Starboard, h.Port)).Max.Z
}

// afterTails returns the index of the first station forward of any at which the
// sides are separate tails, or 0.
func (h *hull) afterTails(stations []*station) int {
	first, split := 0, 0.0
	for i, s := range stations[:len(stations)-2] {
		if !s.split {
			continue
		}
		// Tails are split for most of their length; a fold in a lid is not.
		run := stations[i+1].x - h.Extent.Min.X
		if split += stations[i+1].x - s.x; !stations[i+1].split && run < tailShare*h.length() && split > run/2 {
			first = i + 1
		}
	}
	return first
}

// transomBetween returns the x at which two tails join to become one hull.
func (h *hull) transomBetween(split, whole float64) float64 {
	for whole-split > hair*h.length() {
		middle := (split + whole) / 2
		if s := h.station(middle); s == nil || s.split {
			split = middle
		} else {
			whole = middle
		}
	}
	return end{hull: h, tip: 0, inward: 1}.nearestVertex(whole, hair*h.length())
}

// throughStations returns each side's deck edge at each station. Where a bridge deck
// hides one it is level with the other, and where a beam hides both the station is
// passed over. It also sets the centreplane, until the plating has been measured.
func (h *hull) throughStations(stations []*station) (lines [2]mesh.Polyline) {
	const grazing = 0.002 // of the length: a section this near a beam may cut its face
	hidden := func(s *station) bool { return s.edge(port).joined && s.edge(starboard).joined }
	seen := slices.DeleteFunc(slices.Clone(stations), func(s *station) bool {
		return slices.ContainsFunc(stations, func(o *station) bool { return math.Abs(o.x-s.x) < grazing*h.length() && hidden(o) })
	})
	const beam = 0.1 // of the length: the line is carried on to an end under anything shorter
	if len(seen) < 2 || max(seen[0].x-stations[0].x, stations[len(stations)-1].x-seen[len(seen)-1].x) > beam*h.length() {
		return h.underWing(stations)
	}
	var middles []float64
	for _, s := range seen {
		for side := range lines {
			p := h.point(s, side)
			if s.edge(side).joined {
				p.Z = s.edge(1 - side).Y
			}
			lines[side] = append(lines[side], p)
		}
		middles = append(middles, (h.point(s, port).Y+h.point(s, starboard).Y)/2)
	}
	h.Centreplane = median(middles)
	return [2]mesh.Polyline{h.withoutNicks(lines[starboard], starboard), h.withoutNicks(lines[port], port)}
}

// underWing returns the deck edges of a centre hull whose sides are hidden, up to an
// end, by the deck that leads to her floats. If that deck is level with the edges that
// can be seen, it is her own. If not, it may only lie on her.
func (h *hull) underWing(stations []*station) (lines [2]mesh.Polyline) {
	h.Centreplane = h.middle
	hidden := func(s *station) bool { return s.edge(port).joined && s.edge(starboard).joined }
	top := func(s *station) float64 { return h.topAt(s.x, h.point(s, port).Y) }
	flush := false
	for i, s := range stations[1:] {
		if before := stations[i]; hidden(before) != hidden(s) {
			if hidden(s) {
				s, before = before, s
			}
			flush = math.Abs(top(before)-max(s.edge(port).Y, s.edge(starboard).Y)) < leastStep*h.depth
		}
	}
	onTop := flush || h.ask(question{keyDeckLines, "wing", 0}, h.point(stations[max(0, slices.IndexFunc(stations, hidden))], port),
		"a deck hides both sides of the hull at y = %.2f m, so its deck line is taken under that deck", h.middle)
	for _, s := range stations {
		for side := range lines {
			p := h.point(s, side)
			switch {
			case hidden(s) && onTop:
				p.Z = top(s)
			case hidden(s):
				p.Z = s.edge(side).flank.roof
			case s.edge(side).joined:
				p.Z = s.edge(1 - side).Y
			}
			lines[side] = append(lines[side], p)
		}
	}
	return lines
}

// topAt is the height of the top of the lowest solid at a point of the plan.
func (h *hull) topAt(x, y float64) float64 {
	top := math.Inf(1)
	for _, l := range h.section(x) {
		if part := l.within([2]float64{y - grain*h.breadth, y + grain*h.breadth}); part.area > 0 {
			top = min(top, part.box.Max.Y)
		}
	}
	return min(top, h.body.Bounds().Max.Z)
}

// withoutNicks fills short darts in the line. One inboard is a fold in a lid or a
// deck; one downward is a section that grazes the face of a beam or a bulkhead.
func (h *hull) withoutNicks(line mesh.Polyline, side int) mesh.Polyline {
	const inboard, inboardRun, down, downRun = 0.03, 0.03, 0.01, 0.004
	sign, fair := outward[side], slices.Clone(line)
	for i, p := range line {
		if out := filled(line, i, inboardRun*h.length(), r3.Vec{Y: sign}); out-sign*p.Y > inboard*h.breadth {
			fair[i].Y = sign * out
		}
		if up := filled(line, i, downRun*h.length(), r3.Vec{Z: 1}); up-p.Z > down*h.depth {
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
