package chart

import (
	"cmp"
	"image/color"
	"math"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/plot"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/plotter"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/plimsoll-hull/plimsoll/internal/sheet"
)

// Axis is a linear scale with a tick at each multiple of Step.
type Axis struct {
	Title          string
	Min, Max, Step float64
	Factor         float64  // by which its figures are greater than the data; 0 means 1
	Names          []string // if given, they stand for 0, 1, 2 and so on
}

// Span returns an axis that takes in lo and hi with about so many round steps.
// Its figures are factor times the data, which may so be shown in another unit.
func Span(title string, factor, lo, hi float64, steps int) Axis {
	const flat = 1e-6 // a narrower range, as a share of its values, is rounding error
	lo, hi = factor*lo, factor*hi
	if size := max(math.Abs(lo), math.Abs(hi)); hi-lo <= flat*max(size, flat) {
		room := min(max(size, 0.1), 1) / 10
		lo, hi = lo-room, hi+room
	}
	step := sheet.RoundStep((hi - lo) / float64(steps))
	lo, hi = step*math.Floor(lo/step+flat), step*math.Ceil(hi/step-flat)
	return Axis{Title: title, Min: lo / factor, Max: hi / factor, Step: step / factor, Factor: factor}
}

func (a Axis) figure(v float64) string {
	if a.Names != nil {
		return a.Names[int(v)]
	}
	factor := cmp.Or(a.Factor, 1)
	return sheet.Fixed(factor*v, sheet.Places(factor*a.Step))
}

// Chart is a pair of axes on a sheet.
type Chart struct {
	X, Y Axis
	Area r2.Box // what lies between them, on the paper
}

const (
	titleSize, tickSize = 7.5, 6.5
	tickGap             = 4 // the least space between two figures on an axis
)

// Draw draws axes and their grid, with all their text, within box.
func Draw(s *sheet.Sheet, box r2.Box, x, y Axis) Chart {
	p := plot.New()
	p.BackgroundColor = nil
	figures := sheet.Style{Size: tickSize}
	widest := max(figures.Width(x.figure(x.Min)), figures.Width(x.figure(x.Max)))
	// The other axis takes some of the box; two thirds is always left.
	x.apply(&p.X, box.Size().X*2/3/(widest+tickGap))
	y.apply(&p.Y, box.Size().Y*2/3/(tickSize+tickGap))
	grid := plotter.NewGrid()
	grid.Vertical = draw.LineStyle{Color: sheet.RGB(0xdddddd), Width: 0.35}
	grid.Horizontal = grid.Vertical
	p.Add(grid)

	c := draw.Canvas{Canvas: &canvas{sheet: s}, Rectangle: vg.Rectangle{
		Min: vg.Point{X: vg.Length(box.Min.X), Y: vg.Length(-box.Max.Y)},
		Max: vg.Point{X: vg.Length(box.Max.X), Y: vg.Length(-box.Min.Y)},
	}}
	p.Draw(c)
	data := p.DataCanvas(c)
	return Chart{X: x, Y: y, Area: r2.NewBox(float64(data.Min.X), -float64(data.Min.Y), float64(data.Max.X), -float64(data.Max.Y))}
}

// apply sets up one of a plot's axes, with no more figures than there is room for.
func (a Axis) apply(to *plot.Axis, room float64) {
	const onEnd = 1e-6 // a tick within this share of a step of an end is on it
	first, last := math.Ceil(a.Min/a.Step-onEnd), math.Floor(a.Max/a.Step+onEnd)
	every := math.Ceil((a.Max - a.Min) / a.Step / room)
	var ticks plot.ConstantTicks
	for k := first; k <= last; k++ {
		tick := plot.Tick{Value: min(max(k*a.Step, a.Min), a.Max)}
		if math.Mod(k, max(every, 1)) == 0 {
			tick.Label = a.figure(k * a.Step)
		}
		ticks = append(ticks, tick)
	}
	sans := font.Font{Typeface: "Liberation", Variant: "Sans"}
	to.Min, to.Max, to.Padding = a.Min, a.Max, 0
	to.Label.Text, to.Label.Padding, to.Label.TextStyle.Font = a.Title, 3, font.From(sans, titleSize)
	to.Tick.Marker, to.Tick.Length, to.Tick.Label.Font = ticks, 3, font.From(sans, tickSize)
}

// Point returns where (x, y) lies on the paper.
func (c Chart) Point(x, y float64) r2.Vec {
	size := c.Area.Size()
	return sheet.Pt(c.Area.Min.X+size.X*(x-c.X.Min)/(c.X.Max-c.X.Min), c.Area.Max.Y-size.Y*(y-c.Y.Min)/(c.Y.Max-c.Y.Min))
}

// Lines returns lines of data as they lie on the paper.
func (c Chart) Lines(data ...sheet.Line) []sheet.Line {
	return sheet.Mapped(data, func(p r2.Vec) r2.Vec { return c.Point(p.X, p.Y) })
}

// Curve is like Lines, but cuts them to the axes.
func (c Chart) Curve(data ...sheet.Line) []sheet.Line {
	const onAxis = 0.01 // points by which a line along an axis may stray outside it
	return sheet.Clip(sheet.Inset(c.Area, -onAxis, -onAxis), c.Lines(data...)...)
}

// AtX returns the line across the chart at x, from bottom to top.
func (c Chart) AtX(x float64) []sheet.Line { return c.Curve(sheet.Upright(x, c.Y.Min, c.Y.Max)) }

// AtY returns the line across the chart at y, from left to right.
func (c Chart) AtY(y float64) []sheet.Line { return c.Curve(sheet.Level(y, c.X.Min, c.X.Max)) }

// canvas is the vg.Canvas that puts a plot on a sheet. Its y is the sheet's,
// negated. Axes and grids use only solid straight lines, and text that is level
// or turned by a right angle.
type canvas struct {
	vg.Canvas // nil: the methods that axes and grids never call
	sheet     *sheet.Sheet
	pen       sheet.Pen
	turn      float64 // only a text turns it, between Push and Pop
}

func (c *canvas) SetLineWidth(w vg.Length)           { c.pen.Width = float64(w) }
func (c *canvas) SetLineDash([]vg.Length, vg.Length) {}
func (c *canvas) Rotate(radians float64)             { c.turn = radians }
func (c *canvas) Push()                              {}
func (c *canvas) Pop()                               { c.turn = 0 }

func (c *canvas) SetColor(colour color.Color) {
	c.pen.Colour = color.NRGBAModel.Convert(colour).(color.NRGBA)
}

func (c *canvas) point(p vg.Point) r2.Vec {
	turned := r2.Rotate(sheet.Pt(float64(p.X), float64(p.Y)), c.turn, r2.Vec{})
	return sheet.Pt(turned.X, -turned.Y)
}

func (c *canvas) Stroke(path vg.Path) {
	c.sheet.Stroke(c.pen, sheet.Mapped([]vg.Path{path}, func(part vg.PathComp) r2.Vec { return c.point(part.Pos) })...)
}

func (c *canvas) FillString(face font.Face, at vg.Point, text string) {
	c.sheet.Write(sheet.Text{Style: sheet.Style{Size: float64(face.Font.Size)}, Text: text, At: c.point(at), Upwards: c.turn != 0})
}
