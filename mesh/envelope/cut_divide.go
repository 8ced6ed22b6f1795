package envelope

import (
	"sync/atomic"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// cellCorner is a corner of a convex part of a face.
type cellCorner struct {
	at     r2.Vec
	vertex int32 // as in pieces.faces
}

// cell is a convex part of a face, with what still has to be done to it.
type cell struct {
	corners []cellCorner
	strokes []stroke
	covers  [][3]r2.Vec
}

// divide cuts the face along its strokes and drops what is covered. It returns
// nil if the face is left whole. Each cut uses up room, and it stops short if
// there is none.
func (c *cutter) divide(room *atomic.Int64) *pieces {
	if len(c.strokes) == 0 && len(c.covers) == 0 {
		return nil
	}
	// Taken in a scrambled order, n strokes that do not cross make n log n cells.
	for i := range c.strokes {
		j := scramble(int32(i)) % uint64(i+1)
		c.strokes[i], c.strokes[j] = c.strokes[j], c.strokes[i]
	}
	whole := cell{strokes: c.strokes, covers: c.covers}
	for k, p := range c.corners {
		whole.corners = append(whole.corners, cellCorner{p, c.face[k]})
	}
	for todo := []cell{whole}; len(todo) > 0; {
		next := todo[len(todo)-1]
		todo = todo[:len(todo)-1]
		if l, ok := c.nextCut(&next); !ok {
			c.keep(next)
		} else if room.Add(-2) >= 0 {
			left, right := c.split(next, l)
			todo = append(todo, left, right)
		}
	}
	if len(c.out.faces) == 1 && c.out.faces[0] == c.face {
		return nil
	}
	out := c.out
	return &out
}

// nextCut uses up strokes until one has part of the cell on either hand.
func (c *cutter) nextCut(in *cell) (line, bool) {
	for len(in.strokes) > 0 {
		l := lineThrough(in.strokes[0][0], in.strokes[0][1])
		in.strokes = in.strokes[1:]
		var lo, hi float64
		for _, p := range in.corners {
			lo, hi = min(lo, l.left(p.at)), max(hi, l.left(p.at))
		}
		if lo < -c.touch && hi > c.touch {
			return l, true
		}
	}
	return line{}, false
}

func (c *cutter) split(in cell, l line) (left, right cell) {
	c.work += int64(len(in.corners) + len(in.strokes) + len(in.covers))
	for k, p := range in.corners {
		q := in.corners[(k+1)%len(in.corners)]
		a, b := l.left(p.at), l.left(q.at)
		if a >= -c.touch {
			left.corners = append(left.corners, p)
		}
		if a <= c.touch {
			right.corners = append(right.corners, p)
		}
		if min(a, b) < -c.touch && max(a, b) > c.touch {
			made := c.newCorner(geom.FlatLerp(p.at, q.at, a/(a-b)))
			left.corners, right.corners = append(left.corners, made), append(right.corners, made)
		}
	}
	for _, s := range in.strokes {
		switch a, b := l.left(s[0]), l.left(s[1]); {
		case a > c.touch && b < -c.touch:
			left.strokes, right.strokes = append(left.strokes, s.part(0, a/(a-b))), append(right.strokes, s.part(a/(a-b), 1))
		case a < -c.touch && b > c.touch:
			left.strokes, right.strokes = append(left.strokes, s.part(a/(a-b), 1)), append(right.strokes, s.part(0, a/(a-b)))
		case max(a, b) > c.touch:
			left.strokes = append(left.strokes, s)
		case min(a, b) < -c.touch:
			right.strokes = append(right.strokes, s)
		}
	}
	for _, t := range in.covers {
		a, b, d := l.left(t[0]), l.left(t[1]), l.left(t[2])
		if max(a, b, d) > 0 {
			left.covers = append(left.covers, t)
		}
		if min(a, b, d) < 0 {
			right.covers = append(right.covers, t)
		}
	}
	return left, right
}

func (c *cutter) newCorner(at r2.Vec) cellCorner {
	c.out.vertices = append(c.out.vertices, r3.Add(c.triangle[0], r3.Add(r3.Scale(at.X, c.u), r3.Scale(at.Y, c.v))))
	return cellCorner{at, ^int32(len(c.out.vertices) - 1)}
}

// keep adds a finished cell to the pieces as a fan, unless it is covered.
func (c *cutter) keep(in cell) {
	var centre r2.Vec
	for _, p := range in.corners {
		centre = r2.Add(centre, r2.Scale(1/float64(len(in.corners)), p.at))
	}
	for _, t := range in.covers {
		if !beside(t, [3]r2.Vec{centre, centre, centre}, -noWidth*c.touch) {
			return
		}
	}
	for k := 2; k < len(in.corners); k++ {
		a, b, d := in.corners[0], in.corners[k-1], in.corners[k]
		if r2.Cross(r2.Sub(b.at, a.at), r2.Sub(d.at, a.at)) > noWidth*c.touch*c.touch {
			c.out.faces = append(c.out.faces, mesh.Face{a.vertex, b.vertex, d.vertex})
		}
	}
}
