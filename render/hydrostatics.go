package render

import (
	"context"
	"math"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/render/internal/chart"
)

// quantity is one curve against draft.
type quantity struct {
	name  string // empty if it is alone on its chart
	value func(hydro.Hydrostatics) float64
}

// draftChart is the quantities that share a scale.
type draftChart struct {
	title      string
	fromZero   bool
	quantities []quantity
}

// curvePens tell apart the curves of one chart, which are also named on it.
var curvePens = []sheet.Pen{
	{Layer: "curve", Width: 1.1, Colour: inkNavy},
	{Layer: "curve", Width: 1.1, Colour: inkGreen, Dashes: []float64{6, 2}},
	{Layer: "curve", Width: 1.1, Colour: inkPlum, Dashes: dotted},
	{Layer: "curve", Width: 1.1, Colour: inkBrown, Dashes: twiceChain},
}

func (s subject) draftCharts() []draftChart {
	type row = hydro.Hydrostatics
	const heavy = 100_000 // kg, from which masses are in tonnes
	unit, per := "kg", 1.0
	if s.hydrostatics[len(s.hydrostatics)-1].Displacement >= heavy {
		unit, per = "t", 1000
	}
	keel := s.Boat.Vessel.Keel.Z
	return []draftChart{
		{"Displacement, " + unit, true, []quantity{{"", func(h row) float64 { return h.Displacement / per }}}},
		{"Areas, m²", true, []quantity{
			{"waterplane", func(h row) float64 { return h.Waterplane.Area }},
			{"wetted", func(h row) float64 { return h.WettedArea }},
			{"midship", func(h row) float64 { return h.MidshipArea }},
		}},
		{"Centres: x, m", false, []quantity{
			{"LCB", func(h row) float64 { return h.Centre.X }},
			{"LCF", func(h row) float64 { return h.Waterplane.Centre.X }},
		}},
		{"Heights above the keel, m", true, []quantity{
			{"KMT", func(h row) float64 { return h.KMT }},
			{"KB", func(h row) float64 { return h.Centre.Z - keel }},
		}},
		{"KML, m", true, []quantity{{"", func(h row) float64 { return h.KML }}}},
		{"Waterline, m", true, []quantity{
			{"LWL", func(h row) float64 { return h.Waterplane.Length }},
			{"BWL", func(h row) float64 { return h.Waterplane.Breadth }},
		}},
		{"Mass to sink 1 cm, " + unit, true, []quantity{{"", func(h row) float64 { return h.MassPerCm / per }}}},
		{"Moment to trim 1 cm, " + unit + "·m", true, []quantity{{"", func(h row) float64 { return h.MomentToTrimCm / per }}}},
		{"Coefficients of form", true, []quantity{
			{"Cb", func(h row) float64 { return h.Cb }},
			{"Cp", func(h row) float64 { return h.Cp }},
			{"Cm", func(h row) float64 { return h.Cm }},
			{"Cwp", func(h row) float64 { return h.Cwp }},
		}},
	}
}

func drawHydrostatics(_ context.Context, p *page) error {
	const columns, gutter, rows, allHeight = 3, 10, 4, 600
	height := p.room(allHeight) / rows
	p.caption("Against draft", "upright and level, in water of "+sheet.Short(p.Boat.Vessel.Density)+" kg/m³")
	drafts := chart.Span("Draft, m", 0, p.hydrostatics[len(p.hydrostatics)-1].Draft, 9)
	width := (pageWidth+gutter)/columns - gutter
	var band r2.Box
	for i, d := range p.draftCharts() {
		if i%columns == 0 {
			band = p.band(height)
		}
		p.draftChart(sheet.Rect(pageLeft+float64(i%columns)*(width+gutter), band.Min.Y+padding/2, width, height-padding-2), d, drafts)
	}
	p.note("Draft is measured at mid-length from the hull's lowest point, at z = " + inMetres(p.Boat.Vessel.Keel.Z) +
		". The curves against draft are for level trim, which the " + p.loadWords().name + " waterline may not have.")
	if len(p.Boat.Vessel.Wells) > 0 {
		p.note("Motor wells are open to the sea, and give no buoyancy.")
	}
	p.rule()
	p.caption("Section areas", "immersed, along the hull")
	p.sectionAreaChart(sheet.Inset(p.band(height), 0, padding/2))
	return nil
}

// scaleOf returns the axis of a chart. It is set by the drafts at which she
// could float, since metacentres run off to infinity as the draft nears zero.
func (p *page) scaleOf(d draftChart) chart.Axis {
	const least = 0.05 // of the greatest displacement
	lo, hi := math.Inf(1), math.Inf(-1)
	if d.fromZero {
		lo = 0
	}
	for _, h := range p.hydrostatics {
		inUse := p.Light != nil && h.Draft >= p.draftOf(*p.Light)
		if inUse || h.Volume >= least*p.hydrostatics[len(p.hydrostatics)-1].Volume {
			for _, q := range d.quantities {
				lo, hi = min(lo, q.value(h)), max(hi, q.value(h))
			}
		}
	}
	if !d.fromZero {
		// Centres that hardly move should be seen to hardly move.
		room := max(0, p.Boat.Length/25-(hi-lo)) / 2
		lo, hi = lo-room, hi+room
	}
	return chart.Span(d.title, lo, hi, 6)
}

func (p *page) draftChart(box r2.Box, d draftChart, drafts chart.Axis) {
	c := chart.Draw(p.Sheet, box, p.scaleOf(d), drafts)
	if p.Light != nil {
		p.stroke(penLight, p.loadWords().waterline, c.AtY(p.draftOf(*p.Light))...)
	}
	if inlet, ok := p.Boat.Vessel.Clearance(across(alongZ, p.Boat.Vessel.Keel.Z)); ok {
		pen := penInlet
		pen.Width = 0.5
		p.stroke(pen, "Water enters; above, as if it did not", c.AtY(inlet.Height)...)
	}
	curves := make([][]sheet.Line, len(d.quantities))
	for i, q := range d.quantities {
		var curve sheet.Line
		for _, h := range p.hydrostatics {
			// The table gives 0 for a ratio that does not exist.
			if h.Waterplane.Area > 0 && (q.value(h) != 0 || !d.fromZero) {
				curve = append(curve, sheet.Pt(q.value(h), h.Draft))
			}
		}
		curves[i] = c.Curve(curve)
		p.Stroke(curvePens[i], curves[i]...)
	}
	for i, q := range d.quantities {
		p.nameCurve(q.name, curvePens[i], c, longest(curves[i]), allBut(curves, i))
	}
}

// nameCurve labels a curve in its own ink, where it stands clearest of the others.
func (p *page) nameCurve(name string, pen sheet.Pen, c chart.Chart, curve sheet.Line, others []sheet.Line) {
	anchors := append(clearest(curve, others), curve.At(0.5)...)
	p.Label(sheet.Label{Style: inInk(textLabel, pen.Colour), Text: name, Anchors: anchors, Within: c.Area})
}

func (p *page) sectionAreaChart(box r2.Box) {
	var curves []sheet.Line
	for _, s := range p.sectionAreas {
		curves = append(curves, s.Curve)
	}
	all := sheet.Bounds(curves...)
	x := chart.Span("x, m", all.Min.X, all.Max.X, 14)
	x.Min, x.Max = max(x.Min, all.Min.X-x.Step/4), min(x.Max, all.Max.X+x.Step/4)
	c := chart.Draw(p.Sheet, box, x, chart.Span("Area, m²", 0, 1.1*all.Max.Y, 7))
	for i, s := range p.sectionAreas {
		name, pen := "draft "+sheet.Short(math.Round(1000*p.draftOf(s.Plane))/1000)+" m", curvePens[0]
		for _, w := range p.waterplanes() {
			if w.plane == s.Plane {
				name, pen = w.name, w.pen
				p.key(w.pen, w.legend)
			}
		}
		pen.Layer = "section-areas"
		p.Stroke(pen, c.Curve(curves[i])...)
		p.nameCurve(name, pen, c, longest(c.Curve(curves[i])), nil)
	}
}
