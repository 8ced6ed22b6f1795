package sheet

import (
	"image/color"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

// Dimension states the distance between two points, along x or along y.
type Dimension struct {
	Style
	Layer    string
	Text     string
	From, To r2.Vec
	Upright  bool    // it measures along y
	At       float64 // the y of its line, or the x if it is upright
	Within   r2.Box  // where its text may go if there is no room along the line
	Outer    bool    // it stands outside another, so long text overruns its ends rather than cross that one
}

// Dimension draws extension lines, a line with two arrowheads, and its text.
func (s *Sheet) Dimension(d Dimension) {
	const overrun, standOff, textGap = 2.5, 2, 2.5
	a, b := Pt(d.From.X, d.At), Pt(d.To.X, d.At)
	if d.Upright {
		a, b = Pt(d.At, d.From.Y), Pt(d.At, d.To.Y)
	}
	pen := Pen{Layer: "extension", Width: 0.3, Colour: Black}
	for _, ends := range []Line{{d.From, a}, {d.To, b}} {
		if length := ends.Length(); length > standOff {
			s.Stroke(pen, Line{geom.FlatLerp(ends[0], ends[1], standOff/length), geom.FlatLerp(ends[0], ends[1], 1+overrun/length)})
		}
	}
	pen.Layer = d.Layer
	s.Stroke(pen, Line{a, b})
	s.arrowheads(a, b)

	middle := geom.FlatLerp(a, b, 0.5)
	text := Text{Style: d.Style, Text: d.Text, Align: Centre, Upwards: d.Upright, At: middle}
	text.At = text.point(0, 0, -textGap)
	short := d.Width(d.Text)+2*textGap > geom.FlatDistance(a, b)
	if short && d.Outer {
		text.At = text.point(0, 0, -2*overrun) // clear of the extension lines
		box := text.Box()
		text.At.Y += max(0, d.Within.Min.Y-box.Min.Y) + min(0, d.Within.Max.Y-box.Max.Y)
		short = box.Size().Y > d.Within.Size().Y
	}
	if short || !s.WriteIfFree(text) {
		s.Label(Label{Style: d.Style, Text: d.Text, Anchors: []r2.Vec{middle}, Within: d.Within})
	}
}

const arrowLength, arrowHalfWidth = 4.5, 1.1

// arrowheads point outward at a and b, or inward from outside if they are too close.
func (s *Sheet) arrowheads(a, b r2.Vec) {
	if geom.FlatDistance(a, b) < resolution {
		return
	}
	along := r2.Unit(r2.Sub(b, a))
	if geom.FlatDistance(a, b) < 2.2*arrowLength {
		along = r2.Scale(-1, along)
	}
	s.arrowhead(Black, b, along)
	s.arrowhead(Black, a, r2.Scale(-1, along))
}

func (s *Sheet) arrowhead(colour color.NRGBA, tip, direction r2.Vec) {
	base := r2.Sub(tip, r2.Scale(arrowLength, direction))
	side := r2.Scale(arrowHalfWidth, Pt(-direction.Y, direction.X))
	head := Line{tip, r2.Add(base, side), r2.Sub(base, side), tip}
	s.Fill("arrow", colour, head)
	s.reserved = append(s.reserved, Bounds(head))
}

// Arrow draws a line with a head at its second point.
func (s *Sheet) Arrow(pen Pen, from, to r2.Vec) {
	direction := r2.Unit(r2.Sub(to, from))
	s.Stroke(pen, Line{from, r2.Sub(to, r2.Scale(arrowLength/2, direction))})
	s.arrowhead(pen.Colour, to, direction)
}
