package sheet

import "gonum.org/v1/gonum/spatial/r2"

// Key is one entry of a legend.
type Key struct {
	Sample Sample
	Text   string
}

// Sample is a style that a legend can show: a [Pen], a [Marker] or an [Area].
type Sample interface {
	sample(s *Sheet, box r2.Box)
}

// legendLayer keeps samples apart from what they stand for.
const legendLayer = "legend"

func (p Pen) sample(s *Sheet, box r2.Box) {
	p.Layer = legendLayer
	s.Stroke(p, Level(box.Center().Y, box.Min.X, box.Max.X))
}

func (m Marker) sample(s *Sheet, box r2.Box) {
	m.Layer, m.Radius = legendLayer, min(m.Radius, box.Size().Y/2)
	s.Mark(m, box.Center())
}

func (a Area) sample(s *Sheet, box r2.Box) {
	a.Edge.Layer = legendLayer
	s.Shade(a, Border(Inset(box, 3, 0)))
}

// Legend draws keys in columns across width, under the given top left corner,
// and returns their height.
func (s *Sheet) Legend(corner r2.Vec, width float64, columns int, style Style, keys []Key) float64 {
	const sampleWidth, gap, rowGap = 26, 5, 2
	pitch := width / float64(columns)
	rows := (len(keys) + columns - 1) / columns
	var height, y float64
	for i, key := range keys {
		if i%rows == 0 {
			y = 0
		}
		at := Pt(corner.X+float64(i/rows)*pitch, corner.Y+y)
		key.Sample.sample(s, Rect(at.X, at.Y+style.Size/2-style.Middle(), sampleWidth, style.Size))
		y += s.Paragraph(Pt(at.X+sampleWidth+gap, at.Y), pitch-sampleWidth-2*gap, style, key.Text) + rowGap
		height = max(height, y)
	}
	return height
}
