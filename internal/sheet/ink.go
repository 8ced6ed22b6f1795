package sheet

import (
	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

const (
	inkCell = 1.5 // the side of a cell of an inkMap
	// faintInk is the brightness, out of 3 × 255, from which a line is a mere
	// grid that text may lie on.
	faintInk = 3 * 0xd0
)

// inkMap counts the cells of any box that a line passes through.
type inkMap struct {
	columns, rows int
	sums          []int32 // of the cells above and to the left of each corner
}

// newInkMap maps either the hatching or all other lines.
func newInkMap(s *Sheet, hatching bool) inkMap {
	m := inkMap{columns: int(s.Width/inkCell) + 2, rows: int(s.Height/inkCell) + 2}
	m.sums = make([]int32, m.columns*m.rows)
	for _, shape := range s.Shapes {
		if c := shape.Pen.Colour; shape.Pen.Width == 0 || (shape.Pen.Layer == hatchLayer) != hatching || int(c.R)+int(c.G)+int(c.B) >= faintInk {
			continue
		}
		for _, l := range Clip(Rect(0, 0, s.Width, s.Height), shape.Lines...) {
			for i := 1; i < len(l); i++ {
				steps := int(2*geom.FlatDistance(l[i-1], l[i])/inkCell) + 1
				for k := range steps + 1 {
					column, row := m.cell(geom.FlatLerp(l[i-1], l[i], float64(k)/float64(steps)))
					m.sums[(row+1)*m.columns+column+1] = 1
				}
			}
		}
	}
	for row := 1; row < m.rows; row++ {
		for i := row*m.columns + 1; i < (row+1)*m.columns; i++ {
			m.sums[i] += m.sums[i-1] + m.sums[i-m.columns] - m.sums[i-m.columns-1]
		}
	}
	return m
}

func (m inkMap) cell(p r2.Vec) (column, row int) {
	return min(max(int(p.X/inkCell), 0), m.columns-2), min(max(int(p.Y/inkCell), 0), m.rows-2)
}

func (m inkMap) count(b r2.Box) int32 {
	left, top := m.cell(b.Min)
	right, bottom := m.cell(b.Max)
	above, below := m.sums[top*m.columns:], m.sums[(bottom+1)*m.columns:]
	return below[right+1] - below[left] - above[right+1] + above[left]
}
