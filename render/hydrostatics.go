package render

import (
	"cmp"
	"context"
	"math"
	"slices"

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
	title, unit string
	fromZero    bool
	quantities  []quantity
}

// curvePens tell apart the curves of one chart, which are also named on it.
var curvePens = []sheet.Pen{
	{Layer: "curve", Width: 1.1, Colour: inkNavy},
	{Layer: "curve", Width: 1.1, Colour: inkGreen, Dashes: []float64{6, 2}},
	{Layer: "curve", Width: 1.1, Colour: inkPlum, Dashes: dotted},
	{Layer: "curve", Width: 1.1, Colour: inkBrown, Dashes: twiceChain},
}

func draftCharts() []draftChart {
	type row = hydro.Hydrostatics
	return []draftChart{
		{"Displacement", "kg", true, []quantity{{"", func(h row) float64 { return h.Displacement }}}},
		{"Areas", "m²", true, []quantity{
			{"waterplane", func(h row) float64 { return h.Waterplane.Area }},
			{"wetted", func(h row) float64 { return h.WettedArea }},
			{"midship", func(h row) float64 { return h.MidshipArea }},
		}},
		{"Centres: x", "m", false, []quantity{
			{"LCB", func(h row) float64 { return h.Centre.X }},
			{"LCF", func(h row) float64 { return h.Waterplane.Centre.X }},
		}},
		{"Heights above K", "m", true, []quantity{
			{"KMT", func(h row) float64 { return h.KMT }},
			{"KB", func(h row) float64 { return h.KB }},
		}},
		{"KML", "m", true, []quantity{{"", func(h row) float64 { return h.KML }}}},
		{"Waterline", "m", true, []quantity{
			{"LWL", func(h row) float64 { return h.Waterplane.Length }},
			{"BWL", func(h row) float64 { return h.Waterplane.Breadth }},
		}},
		{"Mass to sink", "kg/cm", true, []quantity{{"", func(h row) float64 { return h.MassPerCm }}}},
		{"Moment to trim", "kg·m/cm", true, []quantity{{"", func(h row) float64 { return h.MomentToTrimCm }}}},
		{"Coefficients of form", "", true, []quantity{
			{"Cb", func(h row) float64 { return h.Cb }},
			{"Cp", func(h row) float64 { return h.Cp }},
			{"Cm", func(h row) float64 { return h.Cm }},
			{"Cwp", func(h row) float64 { return h.Cwp }},
		}},
	}
}

// solveHydrostatics runs from her keel to her deck or, in a document, over her working range.
func solveHydrostatics(ctx context.Context, p *page) (_ layout, err error) {
	least, most := 0.0, p.depth()
	if p.bare {
		if least, most, err = p.Boat.WorkingDrafts(ctx); err != nil {
			return nil, err
		}
	}
	table, err := p.hydrostatics(ctx, least, most)
	return func() { p.hydrostaticCharts(table, p.span("Draft", "m", least, most, 9)) }, err
}

func (p *page) hydrostaticCharts(table []hydro.Hydrostatics, drafts chart.Axis) {
	const columns, gutter, rows, allHeight = 3, 10, 4, 600
	if len(p.Boat.Vessel.Hulls) > 0 {
		p.note("The coefficients of form are those of one hull, her largest.")
	}
	height := p.room(allHeight) / rows
	p.caption("Against draft", "upright and level, in water of "+p.inDensity(p.Boat.Vessel.Density))
	width := (pageWidth+gutter)/columns - gutter
	for row := range slices.Chunk(draftCharts(), columns) {
		top := p.band(height).Min.Y + padding/2
		for i, d := range row {
			p.draftChart(sheet.Rect(pageLeft+float64(i)*(width+gutter), top, width, height-padding-2), d, table, drafts)
		}
	}
	p.note("Draft is measured at mid-length from " + cmp.Or(when(p.Boat.Hull.Baseline != nil, "the baseline"), "the hull's lowest point") + ", at z = " + p.inLength(p.Boat.Vessel.Keel.Z) +
		". The curves against draft are for level trim, which the " + p.loadWords().name + " waterline may not have.")
	if len(p.Boat.Vessel.Wells) > 0 {
		p.note("Motor wells and cockpits are open to the sea, and give no buoyancy.")
	}
	p.rule()
	p.caption("Section areas", "immersed, along the hull")
	p.sectionAreaChart(sheet.Inset(p.band(height), 0, padding/2))
}

// hydrostatics returns her table between two drafts. A multihull's has the coefficients of
// form of her largest hull: those of the whole boat would count the water between her hulls.
func (s subject) hydrostatics(ctx context.Context, least, most float64) ([]hydro.Hydrostatics, error) {
	const count = 80 // enough for a curve to look smooth and a knuckle to show
	levels := make([]hydro.Level, count)
	for i := range levels {
		levels[i].Waterline = s.Boat.Vessel.Keel.Z + least + (most-least)*float64(i+1)/count
	}
	table, err := s.Boat.Vessel.Table(ctx, levels)
	hulls := s.Boat.Vessel.EachHull()
	if err != nil || len(hulls) == 0 {
		return table, err
	}
	largest := slices.MaxFunc(hulls, func(a, b *hydro.Vessel) int { return cmp.Compare(a.Hull.Volume(), b.Hull.Volume()) })
	rows, err := largest.Table(ctx, levels)
	for i, h := range rows {
		row := &table[i]
		row.Cb, row.Cp, row.Cm, row.Cwp = h.Cb, h.Cp, h.Cm, h.Cwp
	}
	return table, err
}

// scaleOf returns the axis of a chart. It is set by the drafts at which she
// could float, since metacentres run off to infinity as the draft nears zero.
func (p *page) scaleOf(d draftChart, table []hydro.Hydrostatics) chart.Axis {
	const least = 0.05 // of the greatest displacement
	lo, hi := math.Inf(1), math.Inf(-1)
	if d.fromZero {
		lo = 0
	}
	for _, h := range table {
		inUse := p.afloat != nil && h.Draft >= p.draftOf(*p.afloat)
		if inUse || h.Volume >= least*table[len(table)-1].Volume {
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
	if d.unit == "kg" {
		return p.massSpan(d.title, lo, hi, 6)
	}
	return p.span(d.title, d.unit, lo, hi, 6)
}

func (p *page) draftChart(box r2.Box, d draftChart, table []hydro.Hydrostatics, drafts chart.Axis) {
	c := chart.Draw(p.Sheet, box, p.scaleOf(d, table), drafts)
	for _, w := range p.loadLines {
		p.stroke(w.pen, w.legend, c.AtY(p.draftOf(w.plane))...)
	}
	if p.afloat != nil && p.loadLines == nil {
		p.stroke(penLight, p.loadWords().waterline, c.AtY(p.draftOf(*p.afloat))...)
	}
	if inlet, ok := p.Boat.Vessel.Clearance(across(alongZ, p.Boat.Vessel.Keel.Z)); ok {
		pen := penInlet
		pen.Width = 0.5
		p.stroke(pen, "Water enters; above, as if it did not", c.AtY(inlet.Height)...)
	}
	curves := make([][]sheet.Line, len(d.quantities))
	for i, q := range d.quantities {
		var curve sheet.Line
		for _, h := range table {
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
	anchors := append(labelAnchors(curve, others), curve.At(0.5)...)
	p.Label(sheet.Label{Style: inInk(textLabel, pen.Colour), Text: name, Anchors: anchors, Within: c.Area})
}

// sectionAreaPlanes returns SWL and her own waterline, or SWL and a few level
// drafts, which have no legend.
func (s subject) sectionAreaPlanes() []waterplane {
	planes, depth := s.waterplanes(), s.depth()
	step := sheet.RoundStep(s.factor("m")*depth/5) / s.factor("m")
	for k := 1.0; s.afloat == nil && (k+0.5)*step < depth; k++ {
		planes = append(planes, waterplane{"draft " + sheet.Short(k*step*s.factor("m")) + " " + s.symbol("m"), "", curvePens[0], across(alongZ, s.Boat.Vessel.Keel.Z+k*step)})
	}
	return planes
}

func (p *page) sectionAreaChart(box r2.Box) {
	const stations, inside = 160, 1e-4 // of her length: the ends stand just inside a transom, so that it has its area
	hull, xs := p.Boat.Vessel.Hull.Bounds(), make([]float64, stations+1)
	for i := range xs {
		xs[i] = hull.Min.X + hull.Size().X*min(max(float64(i)/stations, inside), 1-inside)
	}
	planes := p.sectionAreaPlanes()
	curves := make([]sheet.Line, len(planes))
	for i, w := range planes {
		for k, area := range p.Boat.Vessel.SectionAreas(w.plane, xs) {
			curves[i] = append(curves[i], sheet.Pt(xs[k], area))
		}
	}
	all := sheet.Bounds(curves...)
	x := p.span("x", "m", all.Min.X, all.Max.X, 14)
	x.Min, x.Max = max(x.Min, all.Min.X-x.Step/4), min(x.Max, all.Max.X+x.Step/4)
	c := chart.Draw(p.Sheet, box, x, p.span("Area", "m²", 0, 1.1*all.Max.Y, 7))
	for i, w := range planes {
		w.pen.Layer = "section-areas"
		p.stroke(w.pen, w.legend, c.Curve(curves[i])...)
		p.nameCurve(w.name, w.pen, c, longest(c.Curve(curves[i])), nil)
	}
}
