package sheet

import (
	"image/color"
	"math"

	"gonum.org/v1/gonum/spatial/r2"
)

// Symbol is the shape of a marker.
type Symbol int

// The symbols.
const (
	Circle Symbol = iota
	Square
	Diamond
	TriangleDown
	Quartered // the usual sign for a centre of gravity
	Halo      // a heavy ring that hides nothing within it
	Ringed    // a dot in a circle
)

// Marker is a symbol that marks a point.
type Marker struct {
	Layer  string
	Symbol Symbol
	Radius float64
	Colour color.NRGBA
	Hollow bool
}

// circleSides makes a polygon of a marker's size look round.
const circleSides = 24

// Mark draws a marker centred on each point. Labels keep off them.
func (s *Sheet) Mark(m Marker, points ...r2.Vec) {
	for _, at := range points {
		if notFinite(at) {
			continue
		}
		rim := Shape{Lines: []Line{m.rim(at)}, Pen: Pen{Layer: m.Layer, Width: 0.6, Colour: m.Colour}, Fill: m.Colour}
		inner := m.inner(at)
		if m.Symbol == Halo {
			rim.Pen.Width, rim.Fill = m.Radius/5, color.NRGBA{}
		} else if m.Hollow || inner != nil {
			rim.Fill = White
		}
		s.Shapes = append(s.Shapes, rim)
		if inner != nil {
			s.Shapes = append(s.Shapes, Shape{Lines: inner, Fill: m.Colour})
		}
		s.reserved = append(s.reserved, Bounds(rim.Lines...))
	}
}

// Tip returns the distance from a triangle's centre to its corners.
func (m Marker) Tip() float64 { return 1.25 * m.Radius }

func (m Marker) rim(at r2.Vec) Line {
	switch m.Symbol {
	case Square:
		return Polygon(at, 1.2*m.Radius, 4, 0.125)
	case Diamond:
		return Polygon(at, 1.2*m.Radius, 4, 0)
	case TriangleDown:
		return Polygon(at, m.Tip(), 3, 0.25)
	}
	return Polygon(at, m.Radius, circleSides, 0)
}

func (m Marker) inner(at r2.Vec) []Line {
	switch m.Symbol {
	case Ringed:
		return []Line{Polygon(at, 0.45*m.Radius, circleSides, 0)}
	case Quartered:
		const quarter = circleSides / 4
		rim := m.rim(at)
		sector := func(from int) Line { return append(append(Line{at}, rim[from:from+quarter+1]...), at) }
		return []Line{sector(0), sector(2 * quarter)}
	}
	return nil
}

// Polygon returns a regular ring whose first corner lies the given share of a
// turn clockwise from the right.
func Polygon(centre r2.Vec, radius float64, sides int, first float64) Line {
	ring := make(Line, sides, sides+1)
	for i := range ring {
		sin, cos := math.Sincos(2 * math.Pi * (first + float64(i)/float64(sides)))
		ring[i] = Pt(centre.X+radius*cos, centre.Y+radius*sin)
	}
	return append(ring, ring[0])
}
