package survey

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// findDeckLines draws both deck lines through the stations' chosen edges.
func (h *hull) findDeckLines(stations []*station) {
	h.doubtLedge(stations)
	aft := h.Extent.Min.X
	if first := h.afterTails(stations); first > 0 {
		// The tubes run on past the transom, but the deck line does not.
		aft = h.transomBetween(stations[first-1].x, stations[first].x)
		stations = stations[first:]
	}
	lines := [2]mesh.Polyline{h.throughStations(stations, starboard), h.throughStations(stations, port)}
	edges := h.edgesNear(lines)
	for side, line := range lines {
		line = h.trace(line, edges[side], aft, h.Extent.Max.X)
		// A pointed end that is hidden in a fitting is on the centreplane.
		if h.clear[0] > h.Extent.Min.X && aft == h.Extent.Min.X {
			line[0].Y = h.Centreplane
		}
		if h.clear[1] < h.Extent.Max.X {
			line[len(line)-1].Y = h.Centreplane
		}
		line = h.withoutCabins(line, stations, side)
		line = h.roundBow(h.trimEnd(line, bow))
		line = endForEnd(h.trimEnd(endForEnd(line), stern))
		h.doubtStep(line)
		lines[side] = h.endOnVertices(line, edges[side])
	}
	h.setDeckLines(lines)
}

func (h *hull) setDeckLines(lines [2]mesh.Polyline) {
	h.Starboard, h.Port = lines[starboard], lines[port]
	h.Extent.Max.Z = (&mesh.Mesh{Vertices: slices.Concat(h.Starboard, h.Port)}).Bounds().Max.Z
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

// throughStations returns one side's deck edge at each station. Where a bridge
// deck hides it, it is level with the other side's; where beams hide both, the
// station is passed over.
func (h *hull) throughStations(stations []*station, side int) mesh.Polyline {
	hidden, lost := h.hiddenStations(stations)
	if lost {
		h.doubt(keyDeckLines, "a deck hides both sides of the hull at y = %.2f m, so its deck line is taken where they meet that deck", h.Centreplane)
	}
	var line mesh.Polyline
	for i, s := range stations {
		p := h.point(s, side)
		switch {
		case hidden[i] && !lost:
			continue
		case s.edge(side).joined:
			p.Z = s.edge(1 - side).Y
		}
		line = append(line, p)
	}
	return h.withoutNicks(line, side)
}

// hiddenStations marks those at which a deck or beam hides both sides, and reports
// whether that loses one end of the deck line.
func (h *hull) hiddenStations(stations []*station) (hidden []bool, lost bool) {
	const (
		grazing = 0.002 // of the length: a section this near a beam may cut its face
		beam    = 0.1   // of the length: the line is carried on to an end under anything shorter
	)
	var seen []float64
	for _, s := range stations {
		under := slices.ContainsFunc(stations, func(o *station) bool {
			return math.Abs(o.x-s.x) < grazing*h.length() && o.edge(port).joined && o.edge(starboard).joined
		})
		if hidden = append(hidden, under); !under {
			seen = append(seen, s.x)
		}
	}
	return hidden, len(seen) < 2 || max(seen[0]-stations[0].x, stations[len(stations)-1].x-seen[len(seen)-1]) > beam*h.length()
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

// doubtLedge doubts a deck line that follows a narrow ledge from end to end, well
// below the top: what is above may be a coaming, or more of the side.
func (h *hull) doubtLedge(stations []*station) {
	const wellBelow = 0.1 // of the depth
	for side := range outward {
		under := func(s *station) float64 {
			if s.edge(side).rank != ledge {
				return 0
			}
			return s.options[side][len(s.options[side])-1].Y - s.edge(side).Y
		}
		if h.share(stations, func(s *station) bool { return under(s) > wellBelow*h.depth }) > allAlong {
			h.doubt(keyDeckLines, "the deck line is taken at a ledge that runs all along the side, %.2f m below its top", under(stations[len(stations)/2]))
			return
		}
	}
}

// doubtStep doubts a decked side that steps up and stays up to its end: a raised
// deck, or a cabin with flush sides. A modest raised foredeck is usual.
func (h *hull) doubtStep(line mesh.Polyline) {
	const aft, forward = 0.25, 0.45 // of the depth
	for _, s := range h.steps(line, steepSlope) {
		middle := atX(line[s.from], line[s.to], (line[s.from].X+line[s.to].X)/2)
		open := slices.ContainsFunc(h.rimsAt(middle.X), func(p r2.Vec) bool { return math.Abs(p.X-middle.Y) < wallShare*h.breadth })
		if s.steepest > 1 && (-s.rise > aft*h.depth || s.rise > forward*h.depth) && !open {
			h.doubt(keyDeckLines, "the deck line steps by %.2f m at x = %.2f m; the higher part is taken for a raised deck, but may be a cabin",
				math.Abs(s.rise), line[s.from].X)
		}
	}
}
