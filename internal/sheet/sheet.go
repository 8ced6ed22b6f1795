package sheet

import (
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r2"
)

// The size of an upright A4 page.
const (
	A4Width  = 595.28
	A4Height = 841.89
)

// resolution is the detail that is dropped from every line: a third of the finest
// pen, and under one dot of a 600 dpi printer.
const resolution = 0.08

// Sheet is one drawing. Shapes are painted in order, and text over them.
type Sheet struct {
	Title         string // for the file's metadata and for screen readers
	Width, Height float64
	Shapes        []Shape
	Texts         []Text

	pending  []Label
	reserved []r2.Box // what labels keep off, beside Texts
}

// Shape is a set of lines that is filled, stroked or both.
type Shape struct {
	Lines []Line
	Pen   Pen         // none if it has no width
	Fill  color.NRGBA // none if zero; holes wind the other way from the ring round them
}

// Pen is a style of line.
type Pen struct {
	Layer  string // what the line stands for; data-layer in SVG
	Width  float64
	Colour color.NRGBA
	Dashes []float64 // lengths drawn and skipped in turn; none for a solid line
}

// Black and White are the colours of ink and paper.
var (
	Black = RGB(0x000000)
	White = RGB(0xffffff)
)

// RGB returns the opaque colour written 0xRRGGBB.
func RGB(hex uint32) color.NRGBA {
	return color.NRGBA{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 0xff}
}

// Stroke draws lines, simplified to what can be seen.
func (s *Sheet) Stroke(pen Pen, lines ...Line) {
	s.add(Shape{Pen: pen}, lines)
}

// Fill paints the inside of closed lines.
func (s *Sheet) Fill(layer string, colour color.NRGBA, rings ...Line) {
	s.add(Shape{Pen: Pen{Layer: layer}, Fill: colour}, rings)
}

func (s *Sheet) add(shape Shape, lines []Line) {
	for _, l := range lines {
		if slices.ContainsFunc(l, notFinite) {
			continue
		}
		if l = l.Simplify(resolution); l.Length() > resolution {
			shape.Lines = append(shape.Lines, l)
		}
	}
	if len(shape.Lines) > 0 {
		s.Shapes = append(s.Shapes, shape)
	}
}

// Place copies a finished sheet onto this one, scaled, with its top left at corner.
func (s *Sheet) Place(other *Sheet, corner r2.Vec, scale float64) {
	moved := func(p r2.Vec) r2.Vec { return r2.Add(corner, r2.Scale(scale, p)) }
	for _, shape := range other.Shapes {
		shape.Pen.Width *= scale
		shape.Pen.Dashes = slices.Clone(shape.Pen.Dashes)
		floats.Scale(scale, shape.Pen.Dashes)
		shape.Lines = Mapped(shape.Lines, moved)
		s.Shapes = append(s.Shapes, shape)
	}
	for _, t := range other.Texts {
		t.At, t.Size = moved(t.At), scale*t.Size
		s.Write(t)
	}
}

// Layer returns the lines of every shape on the named layer.
func (s *Sheet) Layer(name string) []Line {
	var lines []Line
	for _, shape := range s.Shapes {
		if shape.Pen.Layer == name {
			lines = append(lines, shape.Lines...)
		}
	}
	return lines
}

// notFinite reports whether a point is not finite.
func notFinite(p r2.Vec) bool { return math.IsNaN(p.X+p.Y) || math.IsInf(p.X+p.Y, 0) }
