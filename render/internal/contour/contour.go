package contour

import (
	"math"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
)

// Grid is where the samples lie: at each of X with each of Y, both in order.
// A sample's cell reaches half way to its neighbours, and no further than Frame.
type Grid struct {
	X, Y  []float64
	Frame r2.Box
}

// Field gives the sample at X[i], Y[j], or NaN if there is none.
type Field func(i, j int) float64

type sample struct {
	at    r2.Vec
	value float64
}

// Level returns the lines along which the field has a value. Each square of
// samples is taken as four flat triangles about its mean, which settles a
// saddle. No line enters a square that lacks a corner.
func (g Grid) Level(f Field, level float64) []sheet.Line {
	var segments []sheet.Line
	corner := func(i, j int) sample { return sample{sheet.Pt(g.X[i], g.Y[j]), f(i, j)} }
	for i := 1; i < len(g.X); i++ {
		for j := 1; j < len(g.Y); j++ {
			square := [4]sample{corner(i-1, j-1), corner(i, j-1), corner(i, j), corner(i-1, j)}
			mean := sample{geom.FlatLerp(square[0].at, square[2].at, 0.5), (square[0].value + square[1].value + square[2].value + square[3].value) / 4}
			for k := range square {
				if cut := crossing([3]sample{square[k], square[(k+1)%4], mean}, level); len(cut) == 2 && !math.IsNaN(mean.value) {
					segments = append(segments, cut)
				}
			}
		}
	}
	return sheet.Join(segments)
}

func crossing(triangle [3]sample, level float64) (cut sheet.Line) {
	for k, a := range triangle {
		if b := triangle[(k+1)%3]; (a.value < level) != (b.value < level) {
			cut = append(cut, geom.FlatLerp(a.at, b.at, (level-a.value)/(b.value-a.value)))
		}
	}
	return cut
}

// Cell returns the box that one sample stands for.
func (g Grid) Cell(i, j int) r2.Box {
	left, right := reach(g.X, i, g.Frame.Min.X, g.Frame.Max.X)
	top, bottom := reach(g.Y, j, g.Frame.Min.Y, g.Frame.Max.Y)
	return r2.NewBox(left, top, right, bottom)
}

// reach returns the ends of a cell along one axis, the one nearer the first sample first.
func reach(at []float64, i int, from, to float64) (float64, float64) {
	if at[0] > at[len(at)-1] {
		from, to = to, from
	}
	if i > 0 {
		from = (at[i-1] + at[i]) / 2
	}
	if i+1 < len(at) {
		to = (at[i] + at[i+1]) / 2
	}
	return from, to
}

// Region returns rings round the cells that are within it, a run of cells each.
func (g Grid) Region(within func(i, j int) bool) (rings []sheet.Line) {
	for j := range g.Y {
		for i := 0; i < len(g.X); i++ {
			if first := i; within(i, j) {
				for i+1 < len(g.X) && within(i+1, j) {
					i++
				}
				rings = append(rings, sheet.Border(g.Cell(first, j).Union(g.Cell(i, j))))
			}
		}
	}
	return rings
}

// Steps returns the lines between cells whose samples differ.
func (g Grid) Steps(f Field) []sheet.Line {
	var segments []sheet.Line
	differ := func(a, b float64) bool { return a < b || a > b }
	for i := range g.X {
		for j := range g.Y {
			cell := g.Cell(i, j)
			if i > 0 && differ(f(i-1, j), f(i, j)) {
				x := (g.X[i-1] + g.X[i]) / 2
				segments = append(segments, sheet.Upright(x, cell.Min.Y, cell.Max.Y))
			}
			if j > 0 && differ(f(i, j-1), f(i, j)) {
				y := (g.Y[j-1] + g.Y[j]) / 2
				segments = append(segments, sheet.Level(y, cell.Min.X, cell.Max.X))
			}
		}
	}
	return sheet.Join(segments)
}

// Plateau is cells that join and have the same sample.
type Plateau struct {
	Value   float64
	Centres []r2.Vec // of its cells
}

// Plateaus returns every one.
func (g Grid) Plateaus(f Field) (all []Plateau) {
	seen := map[[2]int]bool{}
	var fill func(p *Plateau, i, j int)
	fill = func(p *Plateau, i, j int) {
		if i < 0 || j < 0 || i == len(g.X) || j == len(g.Y) || seen[[2]int{i, j}] || f(i, j) != p.Value {
			return
		}
		seen[[2]int{i, j}], p.Centres = true, append(p.Centres, g.Cell(i, j).Center())
		fill(p, i-1, j)
		fill(p, i+1, j)
		fill(p, i, j-1)
		fill(p, i, j+1)
	}
	for i := range g.X {
		for j := range g.Y {
			p := Plateau{Value: f(i, j)}
			if fill(&p, i, j); p.Centres != nil {
				all = append(all, p)
			}
		}
	}
	return all
}
