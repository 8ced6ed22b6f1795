package chart

import (
	"image/color"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"

	"github.com/plimsoll-hull/plimsoll/internal/sheet"
)

// canvas is the vg.Canvas that puts a plot on a sheet. Its y is the sheet's,
// negated. Axes and grids use only solid straight lines, and text that is level
// or turned by a right angle.
type canvas struct {
	vg.Canvas // nil: the methods that axes and grids never call
	sheet     *sheet.Sheet
	state
	saved []state
}

type state struct {
	pen  sheet.Pen
	turn float64
}

func (c *canvas) SetLineWidth(w vg.Length)           { c.pen.Width = float64(w) }
func (c *canvas) SetLineDash([]vg.Length, vg.Length) {}
func (c *canvas) Rotate(radians float64)             { c.turn += radians }
func (c *canvas) Push()                              { c.saved = append(c.saved, c.state) }

func (c *canvas) Pop() {
	c.state, c.saved = c.saved[len(c.saved)-1], c.saved[:len(c.saved)-1]
}

func (c *canvas) SetColor(colour color.Color) {
	c.pen.Colour = color.NRGBAModel.Convert(colour).(color.NRGBA)
}

func (c *canvas) point(p vg.Point) r2.Vec {
	turned := r2.Rotate(sheet.Pt(float64(p.X), float64(p.Y)), c.turn, r2.Vec{})
	return sheet.Pt(turned.X, -turned.Y)
}

func (c *canvas) Stroke(path vg.Path) {
	line := make(sheet.Line, len(path))
	for i, part := range path {
		line[i] = c.point(part.Pos)
	}
	c.sheet.Stroke(c.pen, line)
}

func (c *canvas) FillString(face font.Face, at vg.Point, text string) {
	c.sheet.Write(sheet.Text{Style: sheet.Style{Size: float64(face.Font.Size)}, Text: text, At: c.point(at), Upwards: c.turn != 0})
}
