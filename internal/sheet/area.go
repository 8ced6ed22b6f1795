package sheet

import (
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

// Area is a style of region. Hatching tells areas apart without colour.
type Area struct {
	Edge    Pen         // its Layer names the whole area
	Fill    color.NRGBA // none if zero
	Slopes  []float64   // of each set of hatch lines, in the edge's colour, in degrees anticlockwise from level
	Spacing float64
}

// hatchLayer holds hatching, which labels may cover.
const hatchLayer = "hatch"

// Shade draws the region inside the rings.
func (s *Sheet) Shade(a Area, rings ...Line) {
	if a.Fill.A > 0 {
		s.Fill(a.Edge.Layer, a.Fill, rings...)
	}
	for _, slope := range a.Slopes {
		s.Stroke(Pen{Layer: hatchLayer, Width: 0.25, Colour: a.Edge.Colour}, hatch(rings, slope, a.Spacing)...)
	}
	if a.Edge.Width > 0 {
		s.Stroke(a.Edge, rings...)
	}
}

// hatch returns the parts of a set of parallel lines that lie inside the rings.
// The set is fixed to the paper, so that it runs on through neighbouring areas.
func hatch(rings []Line, slope, spacing float64) []Line {
	sin, cos := math.Sincos(slope * math.Pi / 180)
	along, across := Pt(cos, -sin), Pt(sin, cos)
	lo, hi := math.Inf(1), math.Inf(-1)
	for _, corner := range Border(Bounds(rings...)) {
		lo, hi = min(lo, r2.Dot(corner, across)), max(hi, r2.Dot(corner, across))
	}
	var lines []Line
	for _, offset := range Multiples(spacing, lo, hi) {
		lines = append(lines, spans(rings, r2.Scale(offset, across), along)...)
	}
	return lines
}

// Spans returns the parts of the level line at y that lie inside the rings.
func Spans(rings []Line, y float64) []Line { return spans(rings, Pt(0, y), Pt(1, 0)) }

func spans(rings []Line, origin, along r2.Vec) []Line {
	side := Half{Edge: origin, Inward: Pt(-along.Y, along.X)}
	var cuts []float64
	for _, ring := range rings {
		for i := 1; i < len(ring); i++ {
			if a, b := side.depth(ring[i-1]), side.depth(ring[i]); (a < 0) != (b < 0) {
				cuts = append(cuts, r2.Dot(geom.FlatLerp(ring[i-1], ring[i], a/(a-b)), along))
			}
		}
	}
	slices.Sort(cuts)
	var lines []Line
	for i := 1; i < len(cuts); i += 2 {
		lines = append(lines, Line{r2.Add(origin, r2.Scale(cuts[i-1], along)), r2.Add(origin, r2.Scale(cuts[i], along))})
	}
	return lines
}
