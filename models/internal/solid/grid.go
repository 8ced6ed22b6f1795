package solid

import (
	"context"
	"math"

	"gonum.org/v1/gonum/spatial/r3"
)

const (
	mostCells = 1 << 22
	// cellSlack widens a face, in cells, so that rounding cannot hide it from one.
	cellSlack = 1e-6
)

// grid divides the rectangle in which both solids are seen into square cells,
// and lists the faces of the second that pass through each.
type grid struct {
	x0, y0, x1, y1 float64
	cell           float64
	columns, rows  int
	starts         []int32 // where each cell's list starts in faces
	faces          []int32
	indexed        int // how many faces the second solid has
}

// newGrid returns a grid of about a cell to every two faces, or nil if the
// solids are seen apart.
func newGrid(a, b *surface) *grid {
	p, q := a.Bounds(), b.Bounds()
	g := &grid{x0: max(p.Min.X, q.Min.X), y0: max(p.Min.Y, q.Min.Y), x1: min(p.Max.X, q.Max.X), y1: min(p.Max.Y, q.Max.Y)}
	width, height := g.x1-g.x0, g.y1-g.y0
	if width <= 0 || height <= 0 {
		return nil
	}
	faces := 0
	for _, s := range []*surface{a, b} {
		for _, f := range s.Faces {
			if g.meets(s.corners(f)) {
				faces++
			}
		}
	}
	cells := float64(min(faces/2+1, mostCells))
	g.cell = max(math.Sqrt(width*height/cells), max(width, height)/cells)
	g.columns, g.rows = int(width/g.cell)+1, int(height/g.cell)+1
	return g
}

// meets reports whether the box round a triangle meets the grid.
func (g *grid) meets(a, b, c *r3.Vec) bool {
	return max(a.X, b.X, c.X) >= g.x0 && min(a.X, b.X, c.X) <= g.x1 && max(a.Y, b.Y, c.Y) >= g.y0 && min(a.Y, b.Y, c.Y) <= g.y1
}

// eachRow calls f with the first and last cell of each row that face i passes
// through. Following its edges keeps a long thin face cheap.
func (g *grid) eachRow(s *surface, i int, f func(first, last int)) {
	var x, y [3]float64
	for k, v := range s.Faces[i] {
		x[k], y[k] = (s.Vertices[v].X-g.x0)/g.cell, (s.Vertices[v].Y-g.y0)/g.cell
	}
	firstRow, lastRow := within(min(y[0], y[1], y[2]), max(y[0], y[1], y[2]), g.rows)
	for row := firstRow; row <= lastRow; row++ {
		bottom, top := float64(row)-cellSlack, float64(row+1)+cellSlack
		left, right := math.Inf(1), math.Inf(-1)
		for k := range 3 {
			next := (k + 1) % 3
			if y[k] >= bottom && y[k] <= top {
				left, right = min(left, x[k]), max(right, x[k])
			}
			for _, level := range [2]float64{bottom, top} {
				if (y[k] < level) != (y[next] < level) {
					at := x[k] + (level-y[k])/(y[next]-y[k])*(x[next]-x[k])
					left, right = min(left, at), max(right, at)
				}
			}
		}
		if first, last := within(left, right, g.columns); first <= last {
			f(row*g.columns+first, row*g.columns+last)
		}
	}
}

// within returns the first and last of n cells that a range touches.
func within(from, to float64, n int) (first, last int) {
	clamp := func(v, lo, hi float64) int { return int(min(max(math.Floor(v), lo), hi)) }
	return clamp(from-cellSlack, 0, float64(n)), clamp(to+cellSlack, -1, float64(n-1))
}

// index lists the faces of s by cell.
func (g *grid) index(ctx context.Context, s *surface, limit limits) error {
	g.starts, g.indexed = make([]int32, g.columns*g.rows+1), len(s.Faces)
	entries := 0
	for i := range s.Faces {
		g.eachRow(s, i, func(first, last int) {
			entries += last + 1 - first
			for c := first; c <= last; c++ {
				g.starts[c]++
			}
		})
		if entries > limit.entries {
			return ErrTooLarge
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	for c := 1; c < len(g.starts); c++ {
		g.starts[c] += g.starts[c-1]
	}
	g.faces = make([]int32, entries)
	for i := range s.Faces {
		g.eachRow(s, i, func(first, last int) {
			for c := first; c <= last; c++ {
				g.starts[c]--
				g.faces[g.starts[c]] = int32(i)
			}
		})
	}
	return nil
}

// tryCost is how many looks at a cell's list take as long as trying one pair.
const tryCost = 16

// eachPair calls f once for each face of s and indexed face that share a cell.
// If f returns false the work is too large.
func (g *grid) eachPair(ctx context.Context, s *surface, limit limits, f func(i, j int32) bool) error {
	lastMet := make([]int32, g.indexed) // one more than the face of s that each was last tried with
	tries, ok := 0, true
	for i := range int32(len(s.Faces)) {
		g.eachRow(s, int(i), func(first, last int) {
			near := g.faces[g.starts[first]:g.starts[last+1]]
			tries += 1 + len(near)
			for _, j := range near {
				if ok && lastMet[j] != i+1 {
					lastMet[j], ok = i+1, f(i, j)
					tries += tryCost
				}
			}
		})
		if !ok || tries > limit.tries {
			return ErrTooLarge
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}
