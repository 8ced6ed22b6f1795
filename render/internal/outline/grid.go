package outline

import (
	"math"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/internal/sheet"
)

const (
	// finest is the usual side of a cell, in points: a quarter of a hull's pen.
	finest = 0.2
	// mostCells bounds a grid's side, and so its memory, whatever it is given.
	mostCells = 3000
	// margin is the empty border, in cells. Its odd fraction keeps the samples
	// off the edges of shapes with round sizes.
	margin = 2.41421356
	// speck is the size in cells under which a ring is noise from a T-junction.
	speck = 3
)

// grid holds a signed sum at each sample. In cells, samples lie on whole numbers.
type grid struct {
	origin        r2.Vec
	cell          float64
	columns, rows int
	sums          []float32
}

// newGrid returns nil for a box that has no area or no end.
func newGrid(box r2.Box) *grid {
	size := box.Size()
	if area := size.X * size.Y; !(area > 0) || math.IsInf(area, 0) {
		return nil
	}
	g := &grid{cell: max(finest, size.X/mostCells, size.Y/mostCells)}
	g.origin = sheet.Inset(box, -margin*g.cell, -margin*g.cell).Min
	g.columns, g.rows = int(size.X/g.cell+2*margin)+1, int(size.Y/g.cell+2*margin)+1
	g.sums = make([]float32, g.columns*g.rows)
	return g
}

func (g *grid) toCells(p r2.Vec) r2.Vec { return r2.Scale(1/g.cell, r2.Sub(p, g.origin)) }

func (g *grid) row(i int) []float32 { return g.sums[i*g.columns : (i+1)*g.columns] }

// trace returns the rings round the samples whose sum exceeds least in size.
func (g *grid) trace(least float32) []sheet.Line {
	inside := func(i int) bool { return g.sums[i] > least || g.sums[i] < -least }
	topSeen := make([]bool, len(g.sums))
	var rings []sheet.Line
	for i := g.columns; i < len(g.sums); i++ {
		if !inside(i) || inside(i-g.columns) || topSeen[i] {
			continue
		}
		ring := g.follow(i, inside, topSeen)
		if size := sheet.Bounds(ring).Size(); max(size.X, size.Y) > speck*g.cell {
			rings = append(rings, ring.Simplify(g.cell))
		}
	}
	return rings
}

// follow walks round from the top side of a cell, with the inside on its right,
// through the middle of each side that it passes.
func (g *grid) follow(start int, inside func(int) bool, topSeen []bool) sheet.Line {
	steps := [4]int{1, g.columns, -1, -g.columns}                // right, down, left, up
	sides := [4]r2.Vec{{Y: -0.5}, {X: 0.5}, {Y: 0.5}, {X: -0.5}} // the side that is walked in each direction
	var ring sheet.Line
	for at, heading := start, 0; ; {
		p := r2.Add(sheet.Pt(float64(at%g.columns), float64(at/g.columns)), sides[heading])
		ring = append(ring, r2.Add(g.origin, r2.Scale(g.cell, p)))
		if heading == 0 {
			if topSeen[at] {
				return ring
			}
			topSeen[at] = true
		}
		ahead, left := at+steps[heading], (heading+3)%4
		switch {
		case inside(ahead + steps[left]):
			at, heading = ahead+steps[left], left
		case inside(ahead):
			at = ahead
		default:
			heading = (heading + 1) % 4
		}
	}
}
