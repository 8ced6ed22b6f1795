package mesh

import "gonum.org/v1/gonum/spatial/r3"

// Segment is a straight line from its first point to its second.
type Segment [2]r3.Vec

// Polyline is a line through points in order. A closed one ends on its first.
type Polyline []r3.Vec

// Segments returns the line's straight parts. A single point gives one segment
// of no length.
func (l Polyline) Segments() []Segment {
	if len(l) == 1 {
		return []Segment{{l[0], l[0]}}
	}
	var out []Segment
	for i := 1; i < len(l); i++ {
		out = append(out, Segment{l[i-1], l[i]})
	}
	return out
}

// Cut returns the segment in which the plane crosses a triangle, if it does.
// The cuts of an outward-wound solid run anticlockwise round it as seen from
// above the plane, and those of neighbouring faces meet exactly.
func (p Plane) Cut(t r3.Triangle) (Segment, bool) {
	h := [3]float64{p.Height(t[0]), p.Height(t[1]), p.Height(t[2])}
	if (h[0] < 0) == (h[1] < 0) && (h[1] < 0) == (h[2] < 0) {
		return Segment{}, false
	}
	var s Segment
	for i := range 3 {
		j := (i + 1) % 3
		switch {
		case h[i] < 0 && h[j] >= 0:
			s[1] = crossing(t[i], t[j], h[i], h[j])
		case h[i] >= 0 && h[j] < 0:
			s[0] = crossing(t[j], t[i], h[j], h[i])
		}
	}
	return s, s[0] != s[1]
}

// Section returns the segments in which the plane crosses the mesh, in the
// order of the faces. [Chain] joins them into lines.
func (m *Mesh) Section(p Plane) []Segment {
	var out []Segment
	for i := range m.Faces {
		if s, ok := p.Cut(m.Triangle(i)); ok {
			out = append(out, s)
		}
	}
	return out
}

// Chain joins segments into polylines wherever one ends exactly where another
// starts. Open lines come first, then closed ones.
func Chain(segments []Segment) []Polyline {
	starting := make(map[r3.Vec][]int, len(segments))
	surplus := make(map[r3.Vec]int, len(segments)) // starts less ends, at each point
	for i, s := range segments {
		starting[s[0]] = append(starting[s[0]], i)
		surplus[s[0]]++
		surplus[s[1]]--
	}
	follow := func(at r3.Vec) Polyline {
		line := Polyline{at}
		for len(starting[at]) > 0 {
			next := starting[at][0]
			starting[at] = starting[at][1:]
			at = segments[next][1]
			line = append(line, at)
		}
		return line
	}
	var lines []Polyline
	for _, s := range segments {
		if surplus[s[0]] > 0 && len(starting[s[0]]) > 0 {
			surplus[s[0]]--
			lines = append(lines, follow(s[0]))
		}
	}
	for _, s := range segments {
		if len(starting[s[0]]) > 0 {
			lines = append(lines, follow(s[0]))
		}
	}
	return lines
}
