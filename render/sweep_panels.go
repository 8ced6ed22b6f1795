package render

import (
	"cmp"
	"image/color"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/render/internal/chart"
	"github.com/plimsoll-hull/plimsoll/render/internal/contour"
)

var (
	penContour = sheet.Pen{Layer: "contour", Width: 0.8, Colour: inkNavy}
	markDesign = sheet.Marker{Layer: "design", Symbol: sheet.Circle, Radius: 0.55, Colour: inkGrey}
	markBest   = sheet.Marker{Layer: "best", Symbol: sheet.Ringed, Radius: 4, Colour: inkMagenta}
)

// sweptVerdicts are what a design may be found to be, each with its style as a region and as a point.
var sweptVerdicts = []struct {
	legend string
	holds  func(SweptDesign) bool
	area   sheet.Area
	marker sheet.Marker
}{
	{"Meets the bounds", func(d SweptDesign) bool { return d.Meets }, tinted("meets", 0xcfeccf),
		sheet.Marker{Layer: "meets", Symbol: sheet.Square, Radius: 2.4, Colour: inkGreen}},
	{"Cannot exist", func(d SweptDesign) bool { return d.Impossible }, hatchedOnly("impossible", inkRed, 45, -45),
		sheet.Marker{Layer: "impossible", Symbol: sheet.TriangleDown, Radius: 2.4, Colour: inkRed}},
	{"Sinks, capsizes or floods", func(d SweptDesign) bool { return d.Lost }, hatchedOnly("lost", inkBlue, 0),
		sheet.Marker{Layer: "lost", Symbol: sheet.TriangleDown, Radius: 2.4, Colour: inkBlue, Hollow: true}},
	{"Could not be solved", func(d SweptDesign) bool { return d.Unsolved }, hatchedOnly("unsolved", inkGrey, 45),
		sheet.Marker{Layer: "unsolved", Symbol: sheet.Diamond, Radius: 2.4, Colour: inkGrey, Hollow: true}},
}

// hatchedOnly has no edge, so that the rings of one region run into each other.
func hatchedOnly(layer string, ink color.NRGBA, slopes ...float64) sheet.Area {
	area := hatched(layer, ink, 4, slopes...)
	area.Edge.Width = 0
	return area
}

// sweptFigure is one figure of every design.
type sweptFigure struct {
	sweptGrid
	figure int
}

func (f sweptFigure) value(i, j int) float64 { return f.designs[i][j].Values[f.figure] }

// distinct returns the values that there are, rising.
func (f sweptFigure) distinct() (values []float64) {
	for _, d := range slices.Concat(f.designs...) {
		if v := d.Values[f.figure]; !math.IsNaN(v) {
			values = append(values, v)
		}
	}
	slices.Sort(values)
	return slices.Compact(values)
}

// areCounts reports whether values are a few whole numbers, which change in steps.
func areCounts(values []float64) bool {
	const few, small = 16, 100
	return len(values) <= few && !slices.ContainsFunc(values, func(v float64) bool { return v != math.Trunc(v) || math.Abs(v) > small })
}

// sweepAxes draws a chart's axes over its shaded regions, and returns where its designs lie on the paper.
func (p *page) sweepAxes(box r2.Box, f sweptFigure, y chart.Axis) (chart.Chart, contour.Grid) {
	first := len(p.Shapes)
	c := chart.Draw(p.Sheet, box, f.x.scale(box.Size().X), y)
	axes := slices.Clone(p.Shapes[first:])
	p.Shapes = p.Shapes[:first]
	grid := contour.Grid{Frame: c.Area}
	for _, x := range f.xs {
		grid.X = append(grid.X, c.Point(x, 0).X)
	}
	for _, y := range f.ys {
		grid.Y = append(grid.Y, c.Point(0, y).Y)
	}
	for _, v := range sweptVerdicts {
		if f.isMap() || len(f.ys) == 1 {
			p.shade(v.area, v.legend, grid.Region(func(i, j int) bool { return v.holds(f.designs[i][j]) })...)
		}
	}
	p.Shapes = append(p.Shapes, axes...)
	return c, grid
}

func (p *page) sweepMap(box r2.Box, f sweptFigure) {
	const levels, mostDots = 13, 900
	c, grid := p.sweepAxes(box, f, f.y.scale(2*box.Size().Y))
	for i, column := range f.designs {
		for j, d := range column {
			if at := sheet.Pt(grid.X[i], grid.Y[j]); d.Best {
				p.mark(markBest, "The best design", at)
			} else if len(f.xs)*len(f.ys) <= mostDots {
				// A dot is no marker, which labels would have to keep off.
				p.explained(markDesign, "A design", func() {
					p.Fill(markDesign.Layer, markDesign.Colour, sheet.Border(sheet.Inset(r2.Box{Min: at, Max: at}, -markDesign.Radius, -markDesign.Radius)))
				})
			}
		}
	}
	values, style := f.distinct(), inInk(textLabel, inkNavy)
	switch {
	case p.sayIfFlat(c, values):
	case areCounts(values):
		p.Stroke(penContour, grid.Steps(f.value)...)
		for _, plateau := range grid.Plateaus(f.value) {
			p.namePlateau(plateau, c.Area)
		}
	default:
		least, most := values[0], values[len(values)-1]
		step := sheet.RoundStep((most - least) / levels)
		for _, level := range sheet.Multiples(step, least, most) {
			lines := grid.Level(f.value, level)
			p.Stroke(penContour, lines...)
			for _, line := range lines {
				p.Label(sheet.Label{
					Style: style, Text: sheet.Fixed(level, sheet.Places(step)), Within: c.Area, Optional: true, Inline: true,
					Anchors: line.At(0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8, 0.1, 0.9),
				})
			}
		}
	}
}

// sayIfFlat writes across a chart whose values have no range to show.
func (p *page) sayIfFlat(c chart.Chart, values []float64) bool {
	const flat, digits = 1e-6, 3 // a narrower range, as a share, is rounding error
	text := "no design has this figure"
	if len(values) > 0 {
		least, most := values[0], values[len(values)-1]
		if most-least > flat*max(1, -least, most) {
			return false
		}
		text = sheet.Short(math.Round(most*math.Pow10(digits))/math.Pow10(digits)) + " throughout"
	}
	p.Write(sheet.Text{Style: inInk(textCaption, inkNavy), Text: text, At: c.Area.Center(), Align: sheet.Centre})
	return true
}

// namePlateau writes its value as near its middle as there is room.
func (p *page) namePlateau(plateau contour.Plateau, within r2.Box) {
	var middle r2.Vec
	for _, at := range plateau.Centres {
		middle = r2.Add(middle, r2.Scale(1/float64(len(plateau.Centres)), at))
	}
	slices.SortStableFunc(plateau.Centres, func(a, b r2.Vec) int { return cmp.Compare(r2.Norm(r2.Sub(a, middle)), r2.Norm(r2.Sub(b, middle))) })
	style := inInk(textCaption, inkNavy)
	for _, at := range plateau.Centres {
		at = sheet.Nearest(sheet.Inset(within, style.Size/2, style.Size/2), at)
		if p.WriteIfFree(sheet.Text{Style: style, Text: sheet.Short(plateau.Value), At: sheet.Pt(at.X, at.Y+style.Middle()), Align: sheet.Centre}) {
			return
		}
	}
}

func (p *page) sweepLines(box r2.Box, f sweptFigure) {
	const steps = 6
	values := f.distinct()
	y := chart.Span("", 1, 0, 1, 1)
	if len(values) > 0 {
		least, most := values[0], values[len(values)-1]
		room := (most - least) / 50 // keeps the line off the frame
		y = chart.Span("", 1, least-room, most+room, steps)
		if areCounts(values) {
			y = chart.Span("", 1, least-1, most+1, min(steps, int(most-least)+2))
		}
		if least >= 0 {
			y.Min = max(y.Min, 0)
		}
	}
	c, grid := p.sweepAxes(box, f, y)
	if len(values) == 0 {
		p.sayIfFlat(c, nil)
	}
	for j := range f.ys {
		p.sweepLine(c, grid, f, j, areCounts(values))
	}
}

// sweepLine draws one line of a chart. Among several, its points bear their verdicts.
func (p *page) sweepLine(c chart.Chart, grid contour.Grid, f sweptFigure, j int, inSteps bool) {
	const mostPoints, pitch = 60, 6
	pen, lines := curvePens[j%len(curvePens)], []sheet.Line{nil}
	pen.Width *= float64(1 + j/len(curvePens))
	var points, best []r2.Vec
	for i, x := range f.xs {
		at, last, known := c.Point(x, f.value(i, j)), &lines[len(lines)-1], !math.IsNaN(f.value(i, j))
		switch cell := grid.Cell(i, 0); {
		case !known:
			lines, at.Y = append(lines, nil), c.Area.Max.Y-pitch*float64(j+1)
		case inSteps:
			*last = append(*last, sheet.Pt(cell.Min.X, at.Y), sheet.Pt(cell.Max.X, at.Y))
		default:
			*last = append(*last, at)
		}
		if known && (len(f.xs) <= mostPoints || len(*last) == 1) {
			points = append(points, at)
		}
		if known && f.designs[i][j].Best {
			best = append(best, at)
		}
		for _, v := range sweptVerdicts {
			// At the foot of the chart, the mark of a sound design would be read as a value.
			if len(f.ys) > 1 && v.holds(f.designs[i][j]) && (known || !f.designs[i][j].Meets) {
				p.mark(v.marker, v.legend, at)
			}
		}
	}
	name := when(len(f.ys) > 1, userText(f.y.Title)+" = "+userText(f.y.Words[j]))
	if f.x.Words == nil || name != "" {
		p.stroke(pen, name, slices.DeleteFunc(lines, func(l sheet.Line) bool { return len(l) < 2 })...)
	}
	p.mark(sheet.Marker{Layer: "design", Radius: 1.3, Colour: pen.Colour}, when(name == "", "A design"), points...)
	p.mark(markBest, "The best design", best...)
}
