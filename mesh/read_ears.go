package mesh

import (
	"cmp"
	"context"
	"errors"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"
)

var errTangledPolygon = errors.New("the polygon has too many concave corners to split within the limit on work: export the hull as triangles")

// Splitting a concave polygon can take time that grows as the square of its
// corners or worse. These bound the steps for a whole file: some seconds' worth,
// and a share for each corner so that no number of modest polygons is refused.
const (
	spareSteps     = 500_000_000
	stepsPerCorner = 200
)

// earClipper splits polygons into triangles that lie within their outlines.
type earClipper struct {
	ctx   context.Context
	steps int64 // taken so far, less each corner's share

	// The polygon in hand, seen from the side on which it runs anticlockwise.
	flat       []r2.Vec
	prev, next []int32 // the ring of corners that are left; next is -1 for the others
	concave    []int32 // the corners that were not convex at first, by X
}

// split emits len(corners)-2 triangles, wound as the polygon is.
func (e *earClipper) split(corners []r3.Vec, emit func(a, b, c r3.Vec)) error {
	e.flatten(corners)
	e.steps -= stepsPerCorner * int64(len(corners))
	at, misses := int32(1), 0
	for left := len(corners); left > 2; {
		// An outline that crosses itself may have no ear. Cutting off corners
		// regardless still leaves its edges, and so any volume, as they were.
		if misses < left && left > 3 && !e.isEar(at) {
			at, misses = e.next[at], misses+1
		} else {
			a, b := e.prev[at], e.next[at]
			emit(corners[a], corners[at], corners[b])
			e.next[a], e.prev[b], e.next[at] = b, a, -1
			if misses < left {
				misses = 0
			}
			// Passing over a corner keeps the triangles, and their searches, short.
			at, left = e.next[b], left-1
		}
		if e.steps++; e.steps > spareSteps {
			return errTangledPolygon
		}
		if left%1024 == 0 && e.ctx.Err() != nil {
			return e.ctx.Err()
		}
	}
	return nil
}

// flatten projects the polygon along the axis nearest to its normal.
func (e *earClipper) flatten(corners []r3.Vec) {
	origin := corners[0]
	var normal r3.Vec
	for i := 2; i < len(corners); i++ {
		normal = r3.Add(normal, r3.Cross(r3.Sub(corners[i-1], origin), r3.Sub(corners[i], origin)))
	}
	u, v := r3.Vec{X: 1}, r3.Vec{Y: math.Copysign(1, normal.Z)}
	if x, y, z := math.Abs(normal.X), math.Abs(normal.Y), math.Abs(normal.Z); x > y && x > z {
		u, v = r3.Vec{Y: 1}, r3.Vec{Z: math.Copysign(1, normal.X)}
	} else if y > z {
		u, v = r3.Vec{Z: 1}, r3.Vec{X: math.Copysign(1, normal.Y)}
	}
	n := int32(len(corners))
	e.flat, e.prev, e.next, e.concave = e.flat[:0], e.prev[:0], e.next[:0], e.concave[:0]
	for i := range n {
		p := corners[i]
		e.flat = append(e.flat, r2.Vec{X: r3.Dot(p, u), Y: r3.Dot(p, v)})
		e.prev, e.next = append(e.prev, (i+n-1)%n), append(e.next, (i+1)%n)
	}
	for i := range n {
		if e.turnAt(i) <= 0 {
			e.concave = append(e.concave, i)
		}
	}
	slices.SortFunc(e.concave, func(a, b int32) int { return cmp.Compare(e.flat[a].X, e.flat[b].X) })
}

// turn is positive if c lies to the left of the line from a to b. The
// conversions forbid fused multiply-adds, so that equal products cancel.
func turn(a, b, c r2.Vec) float64 {
	return float64((b.X-a.X)*(c.Y-a.Y)) - float64((b.Y-a.Y)*(c.X-a.X))
}

func (e *earClipper) turnAt(i int32) float64 {
	return turn(e.flat[e.prev[i]], e.flat[i], e.flat[e.next[i]])
}

// isEar reports whether corner i can be cut off: it repeats a neighbour or ends
// a spike, or it is convex and no concave corner lies in its triangle.
func (e *earClipper) isEar(i int32) bool {
	a, b, c := e.flat[e.prev[i]], e.flat[i], e.flat[e.next[i]]
	if t := turn(a, b, c); t <= 0 {
		return t == 0 && r2.Dot(r2.Sub(a, b), r2.Sub(c, b)) >= 0
	}
	first, _ := slices.BinarySearchFunc(e.concave, min(a.X, b.X, c.X), func(j int32, x float64) int {
		return cmp.Compare(e.flat[j].X, x)
	})
	right := max(a.X, b.X, c.X)
	for _, j := range e.concave[first:] {
		p := e.flat[j]
		if e.steps++; p.X > right {
			break
		}
		// Equal points come in pairs where a slit joins a hole to the outline.
		if e.next[j] >= 0 && p != a && p != b && p != c && turn(c, a, p) >= 0 && turn(a, b, p) >= 0 && turn(b, c, p) >= 0 {
			return false
		}
	}
	return true
}
