package survey

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// findDeckLines draws both deck lines through the stations' chosen edges.
func (h *hull) findDeckLines(stations []*station) {
	h.doubtLedge(stations)
	aft := h.Extent.Min.X
	if first := slices.IndexFunc(stations, func(s *station) bool { return !s.split }); first > 0 && first < len(stations)/2 {
		// The tubes run on past the transom, but the deck line does not.
		aft = h.transomBetween(stations[first-1].x, stations[first].x)
		stations = stations[first:]
	}
	lines := [2]mesh.Polyline{h.throughStations(stations, starboard), h.throughStations(stations, port)}
	edges := h.edgesNear(lines)
	round := h.share(stations, func(s *station) bool { return s.edge(port).round || s.edge(starboard).round }) > 0.5
	for side, line := range lines {
		line = h.trace(line, edges[side], aft, h.Extent.Max.X)
		line = h.withoutCabins(line)
		line = h.trimEnd(line, bow, round)
		lines[side] = endForEnd(h.trimEnd(endForEnd(line), stern, round))
	}
	h.setDeckLines(lines)
}

func (h *hull) setDeckLines(lines [2]mesh.Polyline) {
	h.Starboard, h.Port = lines[starboard], lines[port]
	h.Extent.Max.Z = (&mesh.Mesh{Vertices: slices.Concat(h.Starboard, h.Port)}).Bounds().Max.Z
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
	return end{h, 0, 1}.nearestVertex(whole, hair*h.length(), func(r3.Vec) bool { return true })
}

// throughStations returns one side's deck edge at each station. Where a bridge
// deck hides it, it is level with the other side's; where beams hide both, the
// station is passed over.
func (h *hull) throughStations(stations []*station, side int) mesh.Polyline {
	hidden := func(s *station) bool { return s.edge(port).joined && s.edge(starboard).joined }
	mostlyHidden := h.share(stations, hidden) > allAlong
	if mostlyHidden {
		h.doubt(keyDeckLines, "a deck hides both sides of the hull at y = %.2f m, so its deck line is taken where they meet that deck", h.Centreplane)
	}
	var line mesh.Polyline
	for i, s := range stations {
		p := h.point(s, side)
		switch {
		case hidden(s) && !mostlyHidden && i > 0 && i < len(stations)-1:
			continue
		case s.edge(side).joined:
			p.Z = s.edge(1 - side).Y
		}
		line = append(line, p)
	}
	return line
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
