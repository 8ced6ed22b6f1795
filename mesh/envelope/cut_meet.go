package envelope

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

const (
	// coplanar is the least cosine between the normals of faces that overlap
	// in a plane. It keeps out a sliver that stands on the other face.
	coplanar = 0.99
	// meetingWork is the cost of testing two faces, in nodes of the tree.
	meetingWork = 8
)

// stroke is a segment along which a face is to be cut, in the face's plane.
type stroke [2]r2.Vec

// cutter works out the cuts of one face, in coordinates in its plane.
type cutter struct {
	triangle     r3.Triangle
	face         mesh.Face
	u, v, normal r3.Vec
	corners      [3]r2.Vec
	touch        float64

	strokes []stroke
	covers  [][3]r2.Vec // the faces in its plane that are kept in its stead
	touched bool
	out     pieces
	work    int64
}

func newCutter(t r3.Triangle, f mesh.Face, touch float64) cutter {
	c := cutter{triangle: t, face: f, touch: touch, normal: unit(areaVector(t)), u: unit(r3.Sub(t[1], t[0]))}
	c.v = r3.Cross(c.normal, c.u)
	c.corners = c.flatTriangle(t)
	return c
}

func (c *cutter) flat(p r3.Vec) r2.Vec {
	p = r3.Sub(p, c.triangle[0])
	return r2.Vec{X: r3.Dot(p, c.u), Y: r3.Dot(p, c.v)}
}

func (c *cutter) flatTriangle(t r3.Triangle) [3]r2.Vec {
	return [3]r2.Vec{c.flat(t[0]), c.flat(t[1]), c.flat(t[2])}
}

// heights returns those of a triangle's corners above a plane, and their range.
func heights(t r3.Triangle, origin, normal r3.Vec) (h [3]float64, lo, hi float64) {
	for k, p := range t {
		h[k] = r3.Dot(r3.Sub(p, origin), normal)
	}
	return h, min(h[0], h[1], h[2]), max(h[0], h[1], h[2])
}

// meet notes what another face does to this one. If they overlap in a plane,
// wins tells whether the other is the one kept.
func (c *cutter) meet(other r3.Triangle, f mesh.Face, wins bool) {
	reach := cutReach * c.touch
	h, lo, hi := heights(other, c.triangle[0], c.normal)
	if lo > reach || hi < -reach {
		return
	}
	normal := unit(areaVector(other))
	_, ownLo, ownHi := heights(c.triangle, other[0], normal)
	if ownLo > reach || ownHi < -reach {
		return
	}
	shared := 0
	for _, v := range f {
		if slices.Contains(c.face[:], v) {
			shared++
		}
	}
	flat := c.flatTriangle(other)
	switch {
	case math.Abs(r3.Dot(normal, c.normal)) > coplanar && min(max(hi, -lo), max(ownHi, -ownLo)) <= c.touch:
		c.overlap(flat, wins)
	case shared == 2: // they meet along their common edge, and nowhere else
	case lo < -c.touch && hi > c.touch:
		c.addStroke(crossingOf(flat, h))
	default:
		c.graze(flat, h, lo, hi)
	}
}

// graze deals with a face that does not pass right through the plane: it may
// stand on it with an edge, or dip a corner through it.
func (c *cutter) graze(flat [3]r2.Vec, h [3]float64, lo, hi float64) {
	stands := false
	for k := range flat {
		if next := (k + 1) % 3; max(math.Abs(h[k]), math.Abs(h[next])) <= cutReach*c.touch {
			c.addStroke(stroke{flat[k], flat[next]})
			stands = true
		}
	}
	if !stands && lo < 0 && hi > 0 {
		c.addStroke(crossingOf(flat, h))
	}
}

// crossingOf returns where a triangle with corners on both sides of the plane
// passes through it.
func crossingOf(flat [3]r2.Vec, h [3]float64) stroke {
	var s stroke
	for k, a := range flat {
		if next := (k + 1) % 3; (h[k] < 0) != (h[next] < 0) {
			s[0], s[1] = s[1], geom.FlatLerp(a, flat[next], h[k]/(h[k]-h[next]))
		}
	}
	return s
}

func (c *cutter) overlap(other [3]r2.Vec, wins bool) {
	if r2.Cross(r2.Sub(other[1], other[0]), r2.Sub(other[2], other[0])) < 0 {
		other[1], other[2] = other[2], other[1]
	}
	c.touched = true
	if !wins || beside(c.corners, other, noWidth*c.touch) || beside(other, c.corners, noWidth*c.touch) {
		return
	}
	c.covers = append(c.covers, other)
	for k := range other {
		c.addStroke(stroke{other[k], other[(k+1)%3]})
	}
}

// beside reports whether b reaches no more than room inside some edge of a.
func beside(a, b [3]r2.Vec, room float64) bool {
	for k := range a {
		l := lineThrough(a[k], a[(k+1)%3])
		if max(l.left(b[0]), l.left(b[1]), l.left(b[2])) <= room {
			return true
		}
	}
	return false
}

// addStroke notes the part of a segment that lies on the face.
func (c *cutter) addStroke(s stroke) {
	length := math.Sqrt(r2.Norm2(r2.Sub(s[1], s[0])))
	from, to := c.within(s, cutReach*c.touch)
	if (to-from)*length <= c.touch {
		return
	}
	c.touched = c.touched || (to-from)*length > hairline*c.touch
	// Even a short stroke counts if it goes right across, as it does on a sliver.
	from, to = c.within(s, 0)
	if across := from*length > c.touch && (1-to)*length > c.touch; (to-from)*length > c.touch || across && to > from {
		c.strokes = append(c.strokes, s.part(from, to))
	}
}

// within returns the stretch of a stroke that is on the face or near it.
func (c *cutter) within(s stroke, room float64) (from, to float64) {
	from, to = 0, 1
	for k := range c.corners {
		l := lineThrough(c.corners[k], c.corners[(k+1)%3])
		switch a, b := l.left(s[0])+room, l.left(s[1])+room; {
		case a < 0 && b < 0:
			return 0, 0
		case a < 0:
			from = max(from, a/(a-b))
		case b < 0:
			to = min(to, a/(a-b))
		}
	}
	return from, to
}

func (s stroke) part(from, to float64) stroke {
	return stroke{geom.FlatLerp(s[0], s[1], from), geom.FlatLerp(s[0], s[1], to)}
}

// line is a directed line in a face's plane.
type line struct{ through, along r2.Vec }

func lineThrough(a, b r2.Vec) line {
	d := r2.Sub(b, a)
	return line{a, r2.Scale(1/max(math.Sqrt(r2.Norm2(d)), math.SmallestNonzeroFloat32), d)}
}

// left returns how far p is to the left of the line.
func (l line) left(p r2.Vec) float64 { return r2.Cross(l.along, r2.Sub(p, l.through)) }
