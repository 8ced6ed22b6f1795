package render

import (
	"cmp"
	"fmt"
	"io"
	"math"
	"slices"

	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/render/internal/chart"
)

// Sweep is the figures of every combination of one or two lists of values. Each
// figure is drawn as a contour map over two lists of numbers, and otherwise as lines.
type Sweep struct {
	Name    string
	Summary []string // paragraphs under the name
	Axes    []SweepAxis
	Figures []string      // the title of each
	Designs []SweptDesign // with the last axis varying fastest
}

// SweepAxis is what a sweep varies. It has numbers, in any order, or else words.
type SweepAxis struct {
	Title   string
	Numbers []float64
	Words   []string
}

// SweptDesign is one design of a sweep.
type SweptDesign struct {
	Values     []float64 // of each figure; NaN if she has none
	Meets      bool      // there are bounds, and she meets them
	Best       bool
	Impossible bool // she cannot exist
	Lost       bool // she sinks, capsizes or floods
	Unsolved   bool
}

// The limits of a sweep's chart.
const (
	mostSweptDesigns = 50_000
	mostSweptFigures = 12
	mostSweptWords   = 8
)

func (a SweepAxis) count() int { return len(a.Numbers) + len(a.Words) }

// Check says why the chart could not be drawn, whatever its designs.
func (s Sweep) Check() error {
	if len(s.Axes) != 1 && len(s.Axes) != 2 {
		return fmt.Errorf("a chart shows one or two things that vary, and here there are %d: give a list for one or two, and one value for any other", len(s.Axes))
	} else if len(s.Figures) > mostSweptFigures {
		return fmt.Errorf("there are %d figures, and a chart has room for %d", len(s.Figures), mostSweptFigures)
	}
	for _, a := range s.Axes {
		if len(a.Words) > mostSweptWords {
			return fmt.Errorf("%s has %d values that are not numbers, and a chart has room for %d", a.Title, len(a.Words), mostSweptWords)
		} else if a.Words == nil && len(a.sorted()) < 2 || a.count() == 0 {
			return fmt.Errorf("the values of %s do not differ", a.Title)
		}
	}
	if n := s.count(); n > mostSweptDesigns {
		return fmt.Errorf("there are %d designs, and the limit for a chart is %d: take larger steps", n, mostSweptDesigns)
	}
	return nil
}

func (s Sweep) count() int {
	n := 1
	for _, a := range s.Axes {
		n *= a.count()
	}
	return n
}

// Draw writes the chart, on one page. Nothing is written until it is complete.
func (s Sweep) Draw(w io.Writer, f Format) error {
	write := writers[f]
	if write == nil {
		return fmt.Errorf("%q is not a format: use svg, png or pdf", f)
	} else if err := s.Check(); err != nil {
		return err
	} else if len(s.Designs) != s.count() || slices.ContainsFunc(s.Designs, func(d SweptDesign) bool { return len(d.Values) != len(s.Figures) }) {
		return fmt.Errorf("the chart needs %d designs, each with %d values", s.count(), len(s.Figures))
	}
	return write(s.compose(), w)
}

func (s Sweep) compose() *sheet.Sheet {
	const title, allHeight, mostHeight, gutter = "Design sweep", 620, 330, 12
	name := sheet.Plain(s.Name)
	p := &page{Sheet: &sheet.Sheet{Title: name + ": " + title, Width: sheet.A4Width}, y: frameMargin}
	p.heading(name, title, 1)
	p.y += 2
	for _, text := range s.Summary {
		p.paragraph(textBody, sheet.Plain(text))
	}
	p.y += padding - 2
	p.rule()

	across := [mostSweptFigures + 1]int{1, 1, 1, 2, 2, 2, 2, 2, 2, 3, 3, 3, 3}[len(s.Figures)]
	width := (pageWidth+gutter)/float64(across) - gutter
	height := min(mostHeight, width*0.9, allHeight/math.Ceil(float64(len(s.Figures))/float64(across)))
	top, designs := p.y, s.arranged()
	for i, title := range s.Figures {
		box := sheet.Rect(pageLeft+float64(i%across)*(width+gutter), top+float64(i/across)*height, width, height)
		p.captionIn(box, sheet.Plain(title), "")
		p.y, box.Min.Y, box.Max.X = box.Max.Y+padding, box.Min.Y+captionHeight+2, box.Max.X-padding/2
		if f := (sweptFigure{designs, i}); designs.isMap() {
			p.sweepMap(box, f)
		} else {
			p.sweepLines(box, f)
		}
	}
	p.note("Only the designs of the sweep were solved. A shaded region reaches half way to the next of them, and a line between them is an estimate. " +
		"A figure that a design does not have, such as an angle that she never reaches, leaves a gap.")
	p.finish()
	return p.Sheet
}

// sorted returns the indices of the values, rising and each once.
func (a SweepAxis) sorted() []int {
	order := make([]int, a.count())
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(a.at(i), a.at(j)) })
	return slices.CompactFunc(order, func(i, j int) bool { return a.at(i) == a.at(j) })
}

// at returns where a value lies on the axis.
func (a SweepAxis) at(i int) float64 {
	if a.Words != nil {
		return float64(i)
	}
	return a.Numbers[i]
}

// scale returns the axis of a chart, which ends at the values.
func (a SweepAxis) scale(width float64) chart.Axis {
	const steps = 7
	title := textBody.Shorten(sheet.Plain(a.Title), width/2)
	if a.Words == nil {
		scale := chart.Span(title, 1, slices.Min(a.Numbers), slices.Max(a.Numbers), steps)
		scale.Min, scale.Max = slices.Min(a.Numbers), slices.Max(a.Numbers)
		return scale
	}
	scale := chart.Axis{Title: title, Min: -0.5, Max: float64(len(a.Words)) - 0.5, Step: 1}
	for _, word := range a.Words {
		scale.Names = append(scale.Names, textSmall.Shorten(sheet.Plain(word), 0.8*width/float64(len(a.Words))))
	}
	return scale
}

// sweptGrid is a sweep's designs by their place on the chart: along x, and then
// along y or, in a chart of lines, by line.
type sweptGrid struct {
	x, y    SweepAxis
	xs, ys  []float64
	designs [][]SweptDesign
}

func (g sweptGrid) isMap() bool { return g.y.Numbers != nil }

func (s Sweep) arranged() sweptGrid {
	g := sweptGrid{x: s.Axes[0], y: SweepAxis{Words: []string{""}}}
	if len(s.Axes) == 2 {
		g.y = s.Axes[1]
	}
	strideX, strideY := g.y.count(), 1
	if g.x.Words != nil && g.y.Numbers != nil {
		g.x, g.y, strideX, strideY = g.y, g.x, strideY, strideX
	}
	xs, ys := g.x.sorted(), g.y.sorted()
	g.xs, g.ys = doc.Each(xs, g.x.at), doc.Each(ys, g.y.at)
	for _, i := range xs {
		g.designs = append(g.designs, doc.Each(ys, func(j int) SweptDesign { return s.Designs[i*strideX+j*strideY] }))
	}
	return g
}
