package voltree

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/bulk"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

const (
	cellBits = 16
	// cellSlack widens every box, in cells. A box's height is a float32 sum of
	// a few terms of up to 2¹⁷ cells, each rounded by up to 1/128 of a cell.
	cellSlack = 0.125
	// heightSlack covers the float64 rounding of a vertex's height, as a share
	// of the mesh's distance from zero.
	heightSlack = 16 * 0x1p-53
)

// grid divides a mesh's bounds into cubic cells, so that boxes are small to
// store. A box holds every cell from its least to its greatest.
type grid struct {
	bounds r3.Box
	scale  float64 // cells to the unit of length
	slack  float64 // in cells
}

// cell is a place in the grid.
type cell [3]uint16

func newGrid(bounds r3.Box) grid {
	size := bounds.Size()
	g := grid{bounds: bounds, scale: (1<<cellBits - 1) / max(size.X, size.Y, size.Z)}
	if math.IsInf(g.scale, 0) {
		g.scale = 1 // a mesh of no size lies in one cell
	}
	far := math.Abs(bounds.Min.X) + math.Abs(bounds.Min.Y) + math.Abs(bounds.Min.Z)
	g.slack = cellSlack + heightSlack*far*g.scale
	return g
}

// cells returns the cell of each vertex.
func (g *grid) cells(vertices []r3.Vec) []cell {
	cells := bulk.Make[cell](len(vertices))
	inChunks(len(cells), facesPerTask, func(_, lo, hi int) {
		for i := lo; i < hi; i++ {
			v := r3.Scale(g.scale, r3.Sub(vertices[i], g.bounds.Min))
			cells[i] = cell{uint16(v.X), uint16(v.Y), uint16(v.Z)}
		}
	})
	return cells
}

// probe is a plane as boxes are tested against it. Its heights are in cells.
type probe struct {
	normal      [3]float32
	bottom, top float32  // the least and greatest height in the grid's first cell, with slack
	low, high   [3]uint8 // which of a node's edges meet at a box's lowest corner, and its highest
	fixed       fixedProbe
}

// fixedProbe is a probe in fixed point, since Go turns integers into floats slowly.
type fixedProbe struct {
	normal      [3]int64
	bottom, top int64
}

// toFixed returns a height in cells as a fixed-point number. Those beyond every
// box are brought nearer, and one that is not a number is above them all.
func toFixed(cells float64) int64 {
	const one, beyond = 0x1p32, 1 << (cellBits + 4)
	if !(cells < beyond) {
		return beyond * one
	}
	return int64(max(cells, -beyond) * one)
}

// probe returns the probe for p, whose normal is at most of unit length.
func (g *grid) probe(p mesh.Plane) probe {
	var out probe
	height := p.Height(g.bounds.Min) * g.scale
	bottom, top := height-g.slack, height+g.slack
	for axis, n := range [3]float64{p.Normal.X, p.Normal.Y, p.Normal.Z} {
		least, greatest := uint8(axis), uint8(axis+3)
		if n < 0 {
			out.low[axis], out.high[axis], bottom = greatest, least, bottom+n
		} else {
			out.low[axis], out.high[axis], top = least, greatest, top+n
		}
		out.normal[axis], out.fixed.normal[axis] = float32(n), toFixed(n)
	}
	out.bottom, out.top = float32(bottom), float32(top)
	out.fixed.bottom, out.fixed.top = toFixed(bottom), toFixed(top)
	if math.IsNaN(height) {
		out.fixed.normal = [3]int64{}
	}
	return out
}

// lowest returns a height that nothing in child i of n is below.
func (p *probe) lowest(n *node, i int) float32 { return p.bottom + p.rise(n, i, &p.low) }

// highest returns a height that nothing in child i of n is above.
func (p *probe) highest(n *node, i int) float32 { return p.top + p.rise(n, i, &p.high) }

func (p *probe) rise(n *node, i int, corner *[3]uint8) float32 {
	return p.normal[0]*float32(n.edges[corner[0]][i]) + p.normal[1]*float32(n.edges[corner[1]][i]) + p.normal[2]*float32(n.edges[corner[2]][i])
}

// dry reports whether child i of n is surely above the plane. Everything is
// above a plane that is not a number.
func (p *probe) dry(n *node, i int) bool { return !(p.lowest(n, i) < 0) }

// wet reports whether child i of n is surely below the plane.
func (p *probe) wet(n *node, i int) bool { return p.highest(n, i) < 0 }
