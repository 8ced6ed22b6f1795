package brep

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/delaunay"
	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

// refine goes over the edges inside the face. It flips those that make a fold in
// space, and flips or splits those whose middles stray from the surface.
func (m *mesher) refine() error {
	// Each pass quarters an error, but only halves it at a crease.
	const mostPasses, lastPasses = 12, 4
	for pass := range mostPasses + lastPasses {
		known, changed := len(m.flat.Points), false
		for e, end := delaunay.Edge(0), m.flat.Edges(); e < end; e++ {
			if m.flat.Inside(e) && !m.flat.Fixed(e) && m.flat.Visit(e) && m.improve(e, pass < mostPasses) {
				changed = true
			}
		}
		if err := m.job.spend(len(m.flat.Points) - known); err != nil || !changed {
			return err
		}
	}
	return nil
}

// improve reports whether it changed the triangles at e, which runs from a to b
// between c on its left and d on its right.
func (m *mesher) improve(e delaunay.Edge, maySplit bool) bool {
	twin := m.flat.Twin(e)
	a, b, c, d := m.flat.From(e), m.flat.From(twin), m.flat.From(e.Prev()), m.flat.From(twin.Prev())
	tolerance := m.job.tolerance
	strays := m.strays(a, b)
	left, right := m.facing(a, b, c), m.facing(b, a, d)
	if maySplit && strays > 2*m.job.near() && (m.cutsOffEar(e) || m.cutsOffEar(twin)) {
		return m.split(e)
	}
	const sharp, upright = 0.7, 0.5 // cosines
	if strays <= tolerance && r3.Dot(left, right) > sharp {
		return false
	}
	if m.flat.CanFlip(e) && m.strays(c, d) <= tolerance {
		normal := shape.Normal(m.chart.Surface, m.grid.uv(m.middle(a, b)))
		now := min(m.agreement(normal, a, b, c), m.agreement(normal, b, a, d))
		then := min(m.agreement(normal, a, d, c), m.agreement(normal, b, c, d))
		if then > now+0.01 && now < sharp || strays > tolerance && then > upright {
			m.flat.Flip(e)
			return true
		}
	}
	return maySplit && strays > tolerance && !m.crowdsBoundary(e) && m.split(e)
}

func (m *mesher) split(e delaunay.Edge) bool {
	added := m.flat.AddInside(m.middle(m.flat.From(e), m.flat.From(e.Next())), e)
	m.catchUp()
	return added
}

// cutsOffEar reports whether the other two sides of e's triangle are on the
// boundary. At a sharp forefoot, the hull's other side would have that triangle too.
func (m *mesher) cutsOffEar(e delaunay.Edge) bool {
	return m.flat.Fixed(e.Next()) && m.flat.Fixed(e.Prev())
}

func (m *mesher) middle(a, b int32) delaunay.Point {
	p, q := m.flat.Points[a], m.flat.Points[b]
	return delaunay.Point{X: (p.X + q.X) / 2, Y: (p.Y + q.Y) / 2}
}

// strays returns how far the middle of a chord is from the surface. The middle
// in (u, v) may lie aside of it, which is no error unless it is far.
func (m *mesher) strays(a, b int32) float64 {
	uv := m.grid.uv(m.middle(a, b))
	p := m.chart.At(uv)
	distance := shape.ChordDistance(p, m.on[a], m.on[b])
	if distance <= m.job.tolerance {
		return distance
	}
	const far = 0.25 // of the chord
	chord, off := r3.Sub(m.on[b], m.on[a]), r3.Sub(p, m.on[a])
	if distance > far*geom.Norm(chord) {
		return distance
	}
	off = r3.Sub(off, r3.Scale(r3.Dot(off, chord)/r3.Norm2(chord), chord))
	return math.Abs(r3.Dot(off, shape.Normal(m.chart.Surface, uv)))
}

// facing returns the unit normal of a triangle in space, or zero if it is too thin to have one.
func (m *mesher) facing(a, b, c int32) r3.Vec {
	p, q := r3.Sub(m.at[b], m.at[a]), r3.Sub(m.at[c], m.at[a])
	normal := r3.Cross(p, q)
	size := r3.Norm2(normal)
	if thin := m.job.near() / 10; size <= thin*thin*max(r3.Norm2(p), r3.Norm2(q)) {
		return r3.Vec{}
	}
	return r3.Scale(1/math.Sqrt(size), normal)
}

// agreement is the cosine between a triangle's normal and the surface's. One
// that collapses at a pole is dropped later, so it counts as perfect.
func (m *mesher) agreement(normal r3.Vec, a, b, c int32) float64 {
	if m.at[a] == m.at[b] || m.at[b] == m.at[c] || m.at[c] == m.at[a] {
		return 1
	}
	return r3.Dot(normal, m.facing(a, b, c))
}

// crowdsBoundary reports whether the middle of e would make a sliver with a
// segment of the boundary, which no splitting can improve.
func (m *mesher) crowdsBoundary(e delaunay.Edge) bool {
	const sliver = 0.02 // its height, as a share of the segment
	twin := m.flat.Twin(e)
	middle := m.middle(m.flat.From(e), m.flat.From(twin))
	for _, side := range [4]delaunay.Edge{e.Next(), e.Prev(), twin.Next(), twin.Prev()} {
		p, q := m.flat.Points[m.flat.From(side)], m.flat.Points[m.flat.From(side.Next())]
		if m.flat.Fixed(side) && float64(delaunay.Area(p, q, middle)) < sliver*float64((q.X-p.X)*(q.X-p.X)+(q.Y-p.Y)*(q.Y-p.Y)) {
			return true
		}
	}
	return false
}
