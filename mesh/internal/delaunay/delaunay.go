// Package delaunay makes constrained Delaunay triangulations of points with
// whole coordinates, on which every test of side is exact.
package delaunay

import "math"

// Size bounds the coordinates, which run from 0 to Size. With the margin round
// them, a cross product then fits in 62 bits.
const Size = 1 << 28

// Point is a place in the plane.
type Point struct{ X, Y int64 }

// Edge is one side of one triangle, running anticlockwise round it. Triangle t
// has the edges 3t, 3t+1 and 3t+2.
type Edge int32

const none Edge = -1

// Next returns the edge that follows e in its triangle.
func (e Edge) Next() Edge {
	if e%3 == 2 {
		return e - 2
	}
	return e + 1
}

// Prev returns the edge that comes before e in its triangle.
func (e Edge) Prev() Edge {
	if e%3 == 0 {
		return e + 2
	}
	return e - 1
}

type halfEdge struct {
	from   int32
	twin   Edge
	fixed  uint8 // 0 if no boundary runs along it; else odd or even as their number is
	inside bool  // of its triangle
	seen   bool
}

// Mesh is a triangulation of a square that holds all the points.
type Mesh struct {
	// Points starts with the four corners of the square.
	Points []Point

	edges   []halfEdge
	leaving []Edge // an edge from each point
	last    Edge   // where the next search starts
	pending []Edge
	turn    uint32 // varies the way that searches take
}

// New returns a triangulation with no points of the caller's.
func New() *Mesh {
	const lo, hi = -Size, 2 * Size
	return &Mesh{
		Points:  []Point{{lo, lo}, {hi, lo}, {hi, hi}, {lo, hi}},
		edges:   []halfEdge{{from: 0, twin: none}, {from: 1, twin: none}, {from: 2, twin: 3}, {from: 0, twin: 2}, {from: 2, twin: none}, {from: 3, twin: none}},
		leaving: []Edge{0, 1, 2, 5},
	}
}

// Edges returns the number of edges, which is three for each triangle.
func (m *Mesh) Edges() Edge { return Edge(len(m.edges)) }

// From returns the point at which e starts.
func (m *Mesh) From(e Edge) int32 { return m.edges[e].from }

// Twin returns the same edge as the triangle on its other side has it.
func (m *Mesh) Twin(e Edge) Edge { return m.edges[e].twin }

// Fixed reports whether a boundary runs along e.
func (m *Mesh) Fixed(e Edge) bool { return m.edges[e].fixed != 0 }

// Inside reports whether e's triangle is within the boundaries, once [Mesh.Fill] has run.
func (m *Mesh) Inside(e Edge) bool { return m.edges[e].inside }

// Visit reports whether either triangle at e has changed since e, or its twin, was last visited.
func (m *Mesh) Visit(e Edge) bool {
	this, twin := &m.edges[e], &m.edges[m.edges[e].twin]
	fresh := !this.seen || !twin.seen
	this.seen, twin.seen = true, true
	return fresh
}

// Area returns twice the area of a triangle, negative if it runs clockwise.
func Area(a, b, c Point) int64 { return (b.X-a.X)*(c.Y-a.Y) - (b.Y-a.Y)*(c.X-a.X) }

func (m *Mesh) start(e Edge) Point { return m.Points[m.edges[e].from] }

// side is positive if p lies to the left of e.
func (m *Mesh) side(e Edge, p Point) int64 { return Area(m.start(e), m.start(e.Next()), p) }

// locate walks to a triangle that holds p, and returns the edge of it that p
// starts or lies on, if there is one. It tries the edges in a changing order,
// since a fixed one can walk in a circle.
func (m *Mesh) locate(p Point) Edge {
	e := m.last
walk:
	for {
		m.turn = m.turn*1664525 + 1013904223
		e = e - e%3 + Edge(m.turn>>16%3)
		found := e
		for range 3 {
			if side := m.side(e, p); side < 0 {
				e = m.edges[e].twin
				continue walk
			} else if side == 0 && m.start(e.Next()) != p {
				found = e
			}
			e = e.Next()
		}
		m.last = found
		return found
	}
}

// Add inserts p, unless it is there already, and returns its number.
func (m *Mesh) Add(p Point) int32 {
	e := m.locate(p)
	if m.start(e) == p {
		return m.edges[e].from
	}
	return m.insert(e, p)
}

// AddInside inserts p if it is new and strictly within the boundaries, and
// reports whether it did. The search starts at near, if that is not negative.
func (m *Mesh) AddInside(p Point, near Edge) bool {
	if near >= 0 {
		m.last = near
	}
	e := m.locate(p)
	if m.start(e) == p || !m.Inside(e) || m.Fixed(e) && m.side(e, p) == 0 {
		return false
	}
	m.insert(e, p)
	return true
}

// insert fans p out to the edges of its triangle, or of both if it lies on e.
func (m *Mesh) insert(e Edge, p Point) int32 {
	n := int32(len(m.Points))
	m.Points, m.leaving = append(m.Points, p), append(m.leaving, none)
	end := m.Edges()
	rim, slots := []Edge{e, e.Next(), e.Prev(), none}[:3], [4]Edge{e - e%3, end, end + 3}
	var split uint8
	if m.side(e, p) == 0 {
		t := m.edges[e].twin
		rim = append(rim[:0], e.Next(), e.Prev(), t.Next(), t.Prev())
		slots[3], split = t-t%3, m.edges[e].fixed
	}
	var outer [4]halfEdge
	for i, r := range rim {
		outer[i] = m.edges[r]
	}
	m.edges = append(m.edges, make([]halfEdge, 6)...)
	for i := range rim {
		next, prev := (i+1)%len(rim), (i+len(rim)-1)%len(rim)
		out, in := halfEdge{from: outer[next].from, twin: slots[next] + 2}, halfEdge{from: n, twin: slots[prev] + 1}
		out.inside, in.inside = outer[i].inside, outer[i].inside
		if i%2 == 1 {
			out.fixed = split
		} else {
			in.fixed = split
		}
		m.edges[slots[i]+1], m.edges[slots[i]+2] = out, in
		m.put(slots[i], outer[i])
		m.pending = append(m.pending, slots[i])
	}
	m.leaving[n] = slots[0] + 2
	m.restore()
	return n
}

// put moves an edge to the place e.
func (m *Mesh) put(e Edge, h halfEdge) {
	h.seen = false
	m.edges[e], m.leaving[h.from] = h, e
	if h.twin != none {
		m.edges[h.twin].twin = e
	}
}

// CanFlip reports whether e is free, and its two triangles make a convex quadrilateral.
func (m *Mesh) CanFlip(e Edge) bool {
	t := m.edges[e].twin
	if t == none || m.Fixed(e) {
		return false
	}
	c, d := m.start(e.Prev()), m.start(t.Prev())
	return Area(c, m.start(e), d) > 0 && Area(d, m.start(t), c) > 0
}

// Flip makes e the other diagonal of its quadrilateral.
//
//	   c               c
//	 /   \           / | \
//	a--e->b   to    a  e  b     e now runs from d to c
//	 \   /           \ | /
//	   d               d
func (m *Mesh) Flip(e Edge) {
	t := m.edges[e].twin
	bc, ca, ad, db := m.edges[e.Next()], m.edges[e.Prev()], m.edges[t.Next()], m.edges[t.Prev()]
	m.edges[e] = halfEdge{from: db.from, twin: t, inside: ca.inside}
	m.edges[t] = halfEdge{from: ca.from, twin: e, inside: ca.inside}
	m.put(e.Next(), ca)
	m.put(e.Prev(), ad)
	m.put(t.Next(), db)
	m.put(t.Prev(), bc)
}

// restore flips the pending edges, and those that this disturbs, until they are Delaunay.
func (m *Mesh) restore() {
	for len(m.pending) > 0 {
		e := m.pending[len(m.pending)-1]
		m.pending = m.pending[:len(m.pending)-1]
		t := m.edges[e].twin
		if t != none && !m.Fixed(e) && inCircle(m.start(e), m.start(t), m.start(e.Prev()), m.start(t.Prev())) && m.CanFlip(e) {
			m.Flip(e)
			m.pending = append(m.pending, e.Next(), e.Prev(), t.Next(), t.Prev())
		}
	}
}

// inCircle reports whether d is within the circle through a, b and c by more
// than rounding can account for. So every flip gains, and flipping ends.
func inCircle(a, b, c, d Point) bool {
	lift := func(p, q, r Point) float64 {
		return float64(float64((p.X-d.X)*(p.X-d.X)+(p.Y-d.Y)*(p.Y-d.Y)) * float64(Area(d, q, r)))
	}
	x, y, z := lift(a, b, c), lift(b, c, a), lift(c, a, b)
	return x+y+z > 1e-14*(math.Abs(x)+math.Abs(y)+math.Abs(z))
}
