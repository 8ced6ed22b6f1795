package outline

import (
	"math"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// thinnest is the least thickness that casts a shadow, in cells. It is well
// above the float32 rounding of depths across a page.
const thinnest = 0.05

// Shadow returns rings round all that a closed mesh covers. project takes a
// vertex to the paper, with its depth as Z on the same scale.
func Shadow(m *mesh.Mesh, project func(r3.Vec) r3.Vec) []sheet.Line {
	return cast(m, project, addDepths)
}

// Cover is like [Shadow] for a surface that may be open, and has no fans.
func Cover(m *mesh.Mesh, project func(r3.Vec) r3.Vec) []sheet.Line {
	return cast(m, project, fill)
}

func cast(m *mesh.Mesh, project func(r3.Vec) r3.Vec, add func(sums []float32, from, to r3.Vec)) []sheet.Line {
	if len(m.Faces) == 0 {
		return nil
	}
	seen := m.Map(project)
	bounds := seen.Bounds()
	g := newGrid(r2.Box{Min: sheet.Flat(bounds.Min), Max: sheet.Flat(bounds.Max)})
	if g == nil {
		return nil
	}
	middle := bounds.Center().Z
	for i, v := range seen.Vertices {
		p := g.toCells(sheet.Flat(v))
		seen.Vertices[i] = r3.Vec{X: p.X, Y: p.Y, Z: (v.Z - middle) / g.cell}
	}
	for i := range seen.Faces {
		g.scan(seen.Triangle(i), add)
	}
	return g.trace(thinnest)
}

// Enclosed returns rings round what directed segments on the paper wind round.
// They need not meet end to end exactly, nor be in order.
func Enclosed(segments []sheet.Line) []sheet.Line {
	g := newGrid(sheet.Bounds(segments...))
	if g == nil {
		return nil
	}
	for _, l := range segments {
		for i := 1; i < len(l); i++ {
			g.addWinding(g.toCells(l[i-1]), g.toCells(l[i]))
		}
	}
	g.sumRows()
	return g.trace(0.5)
}

// firstFrom returns the first row or column whose sample is not before v.
func firstFrom(v float64) int { return int(math.Ceil(v)) }

// scan calls add with each row that a face crosses, and the crossings of its
// rising and falling edges. An edge crosses a row at the same place for both of
// its faces, so no sample is missed or counted twice.
func (g *grid) scan(t r3.Triangle, add func(sums []float32, from, to r3.Vec)) {
	for row := firstFrom(min(t[0].Y, t[1].Y, t[2].Y)); float64(row) < max(t[0].Y, t[1].Y, t[2].Y); row++ {
		var from, to r3.Vec
		for i, y := 0, float64(row); i < 3; i++ {
			if a, b := t[i], t[(i+1)%3]; a.Y <= y && y < b.Y {
				from = atRow(a, b, y)
			} else if b.Y <= y && y < a.Y {
				to = atRow(b, a, y)
			}
		}
		add(g.row(row), from, to)
	}
}

// addDepths adds the depth of a face that looks one way, and takes away that of
// one that looks the other.
func addDepths(sums []float32, from, to r3.Vec) {
	sign := 1.0
	if to.X < from.X {
		from, to, sign = to, from, -1
	}
	slope := (to.Z - from.Z) / (to.X - from.X)
	for column := firstFrom(from.X); float64(column) < to.X; column++ {
		sums[column] += float32(sign * (from.Z + slope*(float64(column)-from.X)))
	}
}

func fill(sums []float32, from, to r3.Vec) {
	for column, end := firstFrom(min(from.X, to.X)), firstFrom(max(from.X, to.X)); column < end; column++ {
		sums[column] = 1
	}
}

func atRow(low, high r3.Vec, y float64) r3.Vec {
	return geom.Lerp(low, high, (y-low.Y)/(high.Y-low.Y))
}

// addWinding records where a segment changes the winding number along each row.
func (g *grid) addWinding(a, b r2.Vec) {
	sign := float32(1)
	if b.Y < a.Y {
		a, b, sign = b, a, -1
	}
	for row := firstFrom(a.Y); float64(row) < b.Y; row++ {
		g.row(row)[firstFrom(a.X+(b.X-a.X)*(float64(row)-a.Y)/(b.Y-a.Y))] += sign
	}
}

// sumRows turns changes of winding number into winding numbers. A row that
// slips through a crack takes those of the row before.
func (g *grid) sumRows() {
	for row := 1; row < g.rows; row++ {
		sums := g.row(row)
		for i := 1; i < len(sums); i++ {
			sums[i] += sums[i-1]
		}
		if sums[len(sums)-1] != 0 {
			copy(sums, g.row(row-1))
		}
	}
}

const (
	// finest is the usual side of a cell, in points: a quarter of a hull's pen.
	finest = 0.2
	// mostCells bounds a grid's side, and so its memory, whatever it is given.
	mostCells = 3000
	// margin is the empty border, in cells. Its odd fraction keeps the samples
	// off the edges of shapes with round sizes.
	margin = 2.41421356
	// smallestRing is the size in cells under which a ring is noise from a T-junction.
	smallestRing = 3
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
		if size := sheet.Bounds(ring).Size(); max(size.X, size.Y) > smallestRing*g.cell {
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
