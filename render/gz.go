package render

import (
	"context"
	"math"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/internal/words"
	"github.com/plimsoll-hull/plimsoll/render/internal/chart"
	"github.com/plimsoll-hull/plimsoll/rules"
)

var (
	penGZ        = sheet.Pen{Layer: "gz", Width: 1.4, Colour: inkNavy}
	penFloodedGZ = sheet.Pen{Layer: "gz-flooded", Width: 0.8, Colour: inkNavy, Dashes: dashed}
	penLever     = sheet.Pen{Layer: "heeling-lever", Width: 0.9, Colour: inkPlum, Dashes: longDashed}
	penFloodAt   = sheet.Pen{Layer: "flooding-angle", Width: 0.9, Colour: inkRed, Dashes: twiceChain}
	penLimit     = sheet.Pen{Layer: "heel-limit", Width: 0.9, Colour: sheet.Black, Dashes: dotted}
	markRest     = sheet.Marker{Layer: "equilibrium", Symbol: sheet.Circle, Radius: 2.6, Colour: inkPlum}
	markAngle    = sheet.Marker{Layer: "angle", Symbol: sheet.Diamond, Radius: 2.3, Colour: inkNavy, Hollow: true}
)

func solveGZ(ctx context.Context, p *page) (layout, error) {
	all, err := p.solveLevers(ctx)
	return func() { p.leverCharts(all) }, err
}

func (p *page) leverCharts(all []levers) {
	const allHeight, mostHeight, inDocument, tableWidth = 570, 300, 180, 135
	for i, l := range all {
		if i > 0 {
			p.rule()
		}
		p.caption(when(p.bare, "Righting levers: ")+l.title, "free to sink and trim"+l.aside)
		if len(l.line) < 2 {
			p.paragraph(textBody, l.whyNoCurve())
			p.y += padding
			continue
		}
		p.warnOfOtherSide(l.otherSide, l.isWorse)
		if p.bare { // the document gives the figures
			p.leverChart(sheet.Inset(p.band(inDocument), 0, padding/2), l)
			continue
		}
		figures := l.figures()
		if l.test != nil {
			figures = append(p.outcome(*l.test), figures...)
		}
		box := p.band(min(p.room(allHeight)/float64(len(all)), mostHeight))
		p.table(r2.NewBox(box.Max.X-tableWidth, box.Min.Y+padding, box.Max.X, box.Max.Y), 1, figures)
		p.leverChart(r2.NewBox(box.Min.X, box.Min.Y+padding/2, box.Max.X-tableWidth-2*padding, box.Max.Y-padding), l)
	}
	p.noteUnsolved(rules.RoleLightHeel, rules.RoleLoadedHeel)
}

func (p *page) warnOfOtherSide(how doc.Figure, isWorse bool) {
	if isWorse {
		style := textBody
		style.Colour = inkRed
		p.y += padding / 2
		p.paragraph(style, words.Capitalised(sentence(how.Printed(p.imperial))))
		p.y += padding / 2
	}
}

// axes take in the range of stability and a little beyond.
func (l levers) axes() (x, y chart.Axis) {
	const beyond, least, round, step = 5, 60, 30, 10
	end := l.line[len(l.line)-1].X
	if v := l.curve.VanishingAngle; v != nil {
		end = min(end, l.towardSide(*v)+beyond)
	} else if l.curve.MaxGZHeel == nil {
		end = least
	}
	if flood := l.curve.FloodAngle; flood != nil {
		end = max(end, l.towardSide(*flood))
	}
	x = chart.Axis{Title: "Heel to " + l.side.String() + ", °", Max: max(least, round*math.Ceil(end/round)), Step: step}
	shown := sheet.Bounds(sheet.Half{Edge: sheet.Pt(x.Max, 0), Inward: sheet.Pt(-1, 0)}.Lines(l.line)...)
	lo, hi := min(shown.Min.Y, 0), max(shown.Max.Y, 0)
	if l.test != nil {
		hi = max(hi, l.heeling(0))
	}
	if lo > -hi/100 {
		lo = 0 // what a mesh's rounding leaves at upright
	} else if l.curve.MaxGZHeel != nil {
		lo = max(lo, -hi/4) // how hard she capsizes matters less than how she resists it
	}
	return x, l.span("GZ", "m", lo, hi+(hi-lo)/8, 8)
}

func (p *page) leverChart(box r2.Box, l levers) {
	x, y := l.axes()
	c := chart.Draw(p.Sheet, box, x, y)
	p.Stroke(penRule, c.AtY(0)...)
	for _, test := range p.criteria(rules.RoleLoadedHeel) {
		limit := c.AtX(float64(test.MostHeel))
		p.stroke(penLimit, "Most heel allowed ("+test.Clause+")", limit...)
		p.nameLine(sheet.Short(float64(test.MostHeel))+"° limit", penLimit, c.Area, limit, 0.95, 0.05, 0.85, 0.15, 0.5)
	}
	p.rightingCurve(c, l.line, l.curve.FloodAngle)
	if l.test != nil {
		p.heelingLever(c, l)
	}
	for _, a := range l.angles() {
		at := l.at(l.towardSide(*a.heel))
		floods := l.curve.FloodAngle != nil && inDegrees(*l.curve.FloodAngle) == inDegrees(*a.heel) // which has its own line
		if point := c.Point(at.X, at.Y); !floods && c.Area.Contains(point) {
			p.Mark(markAngle, point)
			p.label(a.label+" at "+inDegrees(at.X), c.Area, point)
		}
	}
}

// rightingCurve draws GZ, and where she floods, if she does.
func (p *page) rightingCurve(c chart.Chart, line sheet.Line, floodAngle *hydro.Degrees) {
	dry, flooded := c.Curve(line), []sheet.Line(nil)
	if floodAngle != nil {
		heel := math.Abs(float64(*floodAngle))
		past := sheet.Half{Edge: c.Point(heel, 0), Inward: sheet.Pt(1, 0)}
		dry, flooded = sheet.Half{Edge: past.Edge, Inward: sheet.Pt(-1, 0)}.Lines(dry...), past.Lines(dry...)
		p.stroke(penFloodAt, "Flooding angle", c.AtX(heel)...)
		if heel <= c.X.Max {
			p.label("floods at "+inDegrees(heel), c.Area, longest(c.AtX(heel)).At(0.95, 0.85, 0.05, 0.15, 0.5)...)
		}
	}
	p.stroke(penGZ, "GZ, the righting lever", dry...)
	p.stroke(penFloodedGZ, "GZ once flooded, as if no water entered", flooded...)
}

func (p *page) heelingLever(c chart.Chart, l levers) {
	const onBeamEnds, labelHeel = 90, 15
	var lever sheet.Line
	for heel := 0.0; heel <= onBeamEnds; heel++ {
		lever = append(lever, sheet.Pt(heel, l.heeling(heel)))
	}
	p.stroke(penLever, "Heeling lever of the test", c.Curve(lever)...)
	p.note("In a test, GZ is that with all the load on the centreplane. The heeling lever is the moment of the part moved to the side, over the whole mass.")
	if e := l.test.Equilibrium; e.Floats() && l.towardSide(e.Heel) >= 0 {
		at := c.Point(l.towardSide(e.Heel), l.heeling(l.towardSide(e.Heel)))
		p.mark(markRest, "Equilibrium in the test", at)
		p.label("rests at "+inDegrees(l.towardSide(e.Heel)), c.Area, at)
	} else if !e.Floats() {
		p.label("no equilibrium: "+string(e.State), c.Area, c.Point(labelHeel, l.heeling(labelHeel)))
	}
}
