package sheet

import (
	"math"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/spatial/r2"
)

// pointsPerMetre is a metre at full size.
const pointsPerMetre = 72 / 0.0254

// Frame places a view, in which y is up, on the paper.
type Frame struct {
	Scale       float64 // points to one unit of the view
	View, Paper r2.Vec  // one point, in both
}

// Fit returns the frame that makes view as large as it can be in the middle of paper.
func Fit(view, paper r2.Box) Frame {
	scale := min(paper.Size().X/view.Size().X, paper.Size().Y/view.Size().Y)
	return Frame{Scale: scale, View: view.Center(), Paper: paper.Center()}
}

// Point returns where a point of the view lies on the paper.
func (f Frame) Point(p r2.Vec) r2.Vec {
	return Pt(f.Paper.X+f.Scale*(p.X-f.View.X), f.Paper.Y-f.Scale*(p.Y-f.View.Y))
}

// Lines returns lines of the view as they lie on the paper.
func (f Frame) Lines(lines ...Line) []Line { return Mapped(lines, f.Point) }

// RoundScale returns the largest scale, in points to the metre, that is no
// larger than the given one and has a round ratio such as 1:25.
func RoundScale(most float64) float64 {
	return pointsPerMetre / RoundUp(pointsPerMetre/most, 1, 1.2, 1.5, 1.8, 2, 2.5, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 9)
}

// Ratio writes a scale in points to the metre as, for instance, "1:25".
func Ratio(scale float64) string { return "1:" + Short(pointsPerMetre/scale) }

// RoundStep returns the least of 1, 2 and 5 times a power of ten that is no less than v.
func RoundStep(v float64) float64 { return RoundUp(v, 1, 2, 5) }

// RoundUp returns the least of the rising steps, times a power of ten, that is
// no less than v but for rounding error.
func RoundUp(v float64, steps ...float64) float64 {
	const roundingError = 1e-9
	decade := math.Pow(10, math.Floor(math.Log10(v)))
	for _, step := range steps {
		if step*decade >= v*(1-roundingError) {
			return step * decade
		}
	}
	return 10 * decade
}

// Multiples returns the multiples of step from lo to hi.
func Multiples(step, lo, hi float64) (values []float64) {
	for k := math.Ceil(lo / step); k <= hi/step; k++ {
		values = append(values, k*step)
	}
	return values
}

// Short writes a round number with the figures that it needs and no more.
func Short(v float64) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'e', 9, 64), 64) // it reads what it wrote
	return Fixed(rounded, -1)
}

// Places returns the decimal places that the multiples of a round step need.
func Places(step float64) int {
	_, decimals, _ := strings.Cut(Short(step), ".")
	return len(decimals)
}

// Fixed writes a number to so many decimal places, with a true minus sign
// unless it rounds to zero.
func Fixed(v float64, places int) string {
	text := strconv.FormatFloat(math.Abs(v), 'f', places, 64)
	if v < 0 && text != strconv.FormatFloat(0, 'f', places, 64) {
		return "−" + text
	}
	return text
}

// ScaleBar draws a bar of a round length, at most width long, that ends at the
// given point. scale is in points to the unit.
func (s *Sheet) ScaleBar(end r2.Vec, width, scale float64, unit string, style Style) {
	const thickness = 2.5
	const widestGap = 2.5 // from one round length to the next
	length, steps := RoundStep(width/scale/widestGap), 5
	if RoundStep(length/4) == length/4 {
		steps = 4
	}
	step := length / float64(steps)
	left := end.X - float64(steps)*step*scale
	for i := range steps {
		block := Shape{Pen: Pen{Layer: "scale-bar", Width: 0.4, Colour: Black}, Fill: Black}
		if i%2 == 1 {
			block.Fill = White
		}
		s.add(block, []Line{Border(Rect(left+float64(i)*step*scale, end.Y-thickness, step*scale, thickness))})
	}
	baseline := end.Y - thickness/2 + style.Middle()
	s.Write(Text{Style: style, Text: "0", At: Pt(left-3, baseline), Align: Right})
	s.Write(Text{Style: style, Text: Short(length) + " " + unit, At: Pt(end.X+3, baseline)})
}
