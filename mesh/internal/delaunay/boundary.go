package delaunay

import "math"

// mostDetours bounds how often one boundary may cross another on its way.
const mostDetours = 64

// Fix runs a boundary from point a to point b. Where it crosses an earlier
// one, a point is added to both. It reports false if they are too tangled.
func (m *Mesh) Fix(a, b int32) bool {
	detours := mostDetours
	return m.fix(a, b, 1, &detours)
}

func (m *Mesh) fix(a, b int32, count uint8, detours *int) bool {
	for a != b {
		crossed, reached := m.crossed(a, b)
		if n := len(crossed); n > 0 && m.Fixed(crossed[n-1]) {
			if *detours--; *detours < 0 {
				return false
			}
			e := crossed[n-1]
			c, d, other := m.From(e), m.From(e.Next()), m.edges[e].fixed
			m.edges[e].fixed, m.edges[m.Twin(e)].fixed = 0, 0
			x := m.Add(meet(m.Points[a], m.Points[b], m.Points[c], m.Points[d]))
			if !m.fix(c, x, other, detours) || !m.fix(x, d, other, detours) || !m.fix(a, x, count, detours) {
				return false
			}
			a = x
			continue
		}
		m.clear(a, reached, crossed)
		e := m.find(a, reached)
		total := 2 - (m.edges[e].fixed+count)%2
		m.edges[e].fixed, m.edges[m.Twin(e)].fixed = total, total
		m.restore()
		a = reached
	}
	return true
}

// meet returns the whole point nearest to where the segment ab crosses cd.
func meet(a, b, c, d Point) Point {
	before, after := float64(Area(c, d, a)), float64(Area(c, d, b))
	t := before / (before - after)
	return Point{a.X + int64(math.Round(t*float64(b.X-a.X))), a.Y + int64(math.Round(t*float64(b.Y-a.Y)))}
}

// find returns the edge from a to b, which must exist, and not both be corners of the square.
func (m *Mesh) find(a, b int32) Edge {
	if a < 4 { // the edges round a corner do not make a ring
		return m.Twin(m.find(b, a))
	}
	e := m.leaving[a]
	for m.From(e.Next()) != b {
		e = m.Twin(e.Prev())
	}
	return e
}

// crossed returns the edges on the straight way from a towards b, as far as the
// first point that it reaches or the first fixed edge.
func (m *Mesh) crossed(a, b int32) (edges []Edge, reached int32) {
	from, to := m.Points[a], m.Points[b]
	e := m.leaving[a]
	for m.side(e, to) < 0 || m.side(e.Prev(), to) <= 0 {
		e = m.Twin(e.Prev())
	}
	if m.side(e, to) == 0 {
		return nil, m.From(e.Next())
	}
	for e = e.Next(); ; {
		if edges = append(edges, e); m.Fixed(e) {
			return edges, a
		}
		e = m.Twin(e)
		switch side := Area(from, to, m.start(e.Prev())); {
		case side == 0:
			return edges, m.From(e.Prev())
		case side > 0:
			e = e.Next()
		default:
			e = e.Prev()
		}
	}
}

// clear flips away the edges that cross from a to b, by Sloan's method, and
// leaves the new ones pending.
func (m *Mesh) clear(a, b int32, crossed []Edge) {
	var queue, made [][2]int32
	for _, e := range crossed {
		queue = append(queue, [2]int32{m.From(e), m.From(e.Next())})
	}
	for ; len(queue) > 0; queue = queue[1:] {
		ends := queue[0]
		if e := m.find(ends[0], ends[1]); m.CanFlip(e) {
			m.Flip(e)
			ends = [2]int32{m.From(e), m.From(e.Next())}
		}
		s, t := Area(m.Points[a], m.Points[b], m.Points[ends[0]]), Area(m.Points[a], m.Points[b], m.Points[ends[1]])
		if s < 0 && t > 0 || s > 0 && t < 0 {
			queue = append(queue, ends)
		} else {
			made = append(made, ends)
		}
	}
	for _, ends := range made {
		m.pending = append(m.pending, m.find(ends[0], ends[1]))
	}
}

// Fill marks as inside the triangles that an odd number of boundaries part from
// the outside. It returns twice their area.
func (m *Mesh) Fill() (area float64) {
	reached := make([]bool, len(m.edges)/3)
	first := m.leaving[0]
	reached[first/3] = true
	for stack := []Edge{first}; len(stack) > 0; {
		e := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		if m.Inside(e) {
			area += float64(m.side(e, m.start(e.Prev())))
		}
		for _, e := range [3]Edge{e, e.Next(), e.Prev()} {
			if t := m.Twin(e); t != none && !reached[t/3] {
				inside := m.Inside(e) != (m.edges[e].fixed%2 == 1)
				m.edges[t].inside, m.edges[t.Next()].inside, m.edges[t.Prev()].inside = inside, inside, inside
				reached[t/3], stack = true, append(stack, t)
			}
		}
	}
	return area
}
