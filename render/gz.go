package render

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/render/internal/chart"
	"github.com/plimsoll-hull/plimsoll/render/internal/curves"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// heelLimit is the most heel that 3-3.1 allows, in degrees.
const heelLimit = 30

var (
	penGZ        = sheet.Pen{Layer: "gz", Width: 1.4, Colour: inkNavy}
	penFloodedGZ = sheet.Pen{Layer: "gz-flooded", Width: 0.8, Colour: inkNavy, Dashes: dashed}
	penLever     = sheet.Pen{Layer: "heeling-lever", Width: 0.9, Colour: inkPlum, Dashes: longDashed}
	penFloodAt   = sheet.Pen{Layer: "flooding-angle", Width: 0.9, Colour: inkRed, Dashes: twiceChain}
	penLimit     = sheet.Pen{Layer: "heel-limit", Width: 0.9, Colour: sheet.Black, Dashes: dotted}
	markRest     = sheet.Marker{Layer: "equilibrium", Symbol: sheet.Circle, Radius: 2.6, Colour: inkPlum}
	markAngle    = sheet.Marker{Layer: "angle", Symbol: sheet.Diamond, Radius: 2.3, Colour: inkNavy, Hollow: true}
)

func drawGZ(_ context.Context, p *page) error {
	const allHeight, mostHeight, tableWidth = 570, 300, 135
	if _, err := p.Boat.Load(); err != nil && len(p.stability) == 0 {
		return &MissingError{GZ, err.Error()}
	}
	for i, s := range p.stability {
		if i > 0 {
			p.rule()
		}
		l := newLevers(s)
		title := p.loadWords().title
		if s.Test != nil {
			title = s.Test.Name
		}
		p.caption(title, "free to sink and trim"+when(s.Test == nil && !p.Stated && p.ullage() > 0, ", with tanks as filled rather than full"))
		if len(l.curve) < 2 {
			p.y += p.Paragraph(p.band(0).Min, pageWidth, textBody, l.whyNoCurve()) + padding
			continue
		}
		box := p.band(min(p.room(allHeight)/float64(len(p.stability)), mostHeight))
		p.table(r2.NewBox(box.Max.X-tableWidth, box.Min.Y+padding, box.Max.X, box.Max.Y), 1, append(p.outcome(s.Test), l.figures()...))
		p.leverChart(r2.NewBox(box.Min.X, box.Min.Y+padding/2, box.Max.X-tableWidth-2*padding, box.Max.Y-padding), l)
	}
	for _, id := range []rules.ID{rules.HeelLight, rules.HeelLoaded} {
		if p.Rating != nil && p.Conditions(id) == nil {
			p.noteUndrawn(id)
		}
	}
	return nil
}

// levers is a curve turned so that heel and a righting lever are both positive.
type levers struct {
	curves.Stability
	side  float64    // 1 to starboard, −1 to port
	curve sheet.Line // heel and GZ
}

func newLevers(s curves.Stability) levers {
	l := levers{Stability: s, side: 1}
	if rows := s.Curve.Rows; len(rows) > 0 && rows[len(rows)-1].Heel < 0 {
		l.side = -1
	}
	for _, row := range s.Curve.Rows {
		l.curve = append(l.curve, sheet.Pt(l.turned(row.Heel), l.side*row.GZ))
	}
	if peak := s.Curve.MaxGZHeel; peak != nil {
		l.curve = append(l.curve, sheet.Pt(l.turned(*peak), s.Curve.MaxGZ))
	}
	slices.SortStableFunc(l.curve, func(a, b r2.Vec) int { return cmp.Compare(a.X, b.X) })
	return l
}

func (l levers) turned(heel hydro.Degrees) float64 { return l.side * float64(heel) }

func (l levers) whyNoCurve() string {
	if l.Curve.Sunk {
		return "She sinks under " + inKg(l.Rest.Kg) + ", so she has no righting levers."
	}
	return "She has no stable trim under " + inKg(l.Rest.Kg) + ", so she has no righting levers."
}

// at returns the point of the curve at a heel.
func (l levers) at(heel float64) r2.Vec {
	for i := 1; i < len(l.curve); i++ {
		if a, b := l.curve[i-1], l.curve[i]; heel <= b.X && a.X < b.X {
			return sheet.Pt(heel, a.Y+(b.Y-a.Y)*(heel-a.X)/(b.X-a.X))
		}
	}
	return l.curve[len(l.curve)-1]
}

// heeling returns the test's heeling lever at a heel. That of a real mass
// shortens as she heels; that of a constant moment does not.
func (l levers) heeling(heel float64) float64 {
	lever := math.Abs(l.Test.Moment) / l.Rest.Kg
	if l.Test.Load.Moment != 0 {
		return lever
	}
	return lever * math.Cos(hydro.Degrees(heel).Radians())
}

// axes take in the range of stability and a little beyond.
func (l levers) axes() (x, y chart.Axis) {
	const beyond, least, round, step = 5, 60, 30, 10
	end := l.curve[len(l.curve)-1].X
	if v := l.Curve.VanishingAngle; v != nil {
		end = min(end, l.turned(*v)+beyond)
	} else if l.Curve.MaxGZHeel == nil {
		end = least
	}
	if flood := l.Curve.FloodAngle; flood != nil {
		end = max(end, l.turned(*flood))
	}
	x = chart.Axis{Title: "Heel to starboard, °", Max: max(least, round*math.Ceil(end/round)), Step: step}
	if l.side < 0 {
		x.Title = "Heel to port, °"
	}
	shown := sheet.Bounds(sheet.Half{Edge: sheet.Pt(x.Max, 0), Inward: sheet.Pt(-1, 0)}.Lines(l.curve)...)
	lo, hi := min(shown.Min.Y, 0), max(shown.Max.Y, 0)
	if l.Test != nil {
		hi = max(hi, l.heeling(0))
	}
	if lo > -hi/100 {
		lo = 0 // what a mesh's rounding leaves at upright
	} else if l.Curve.MaxGZHeel != nil {
		lo = max(lo, -hi/4) // how hard she capsizes matters less than how she resists it
	}
	return x, chart.Span("GZ, m", lo, hi+(hi-lo)/8, 8)
}

func (p *page) leverChart(box r2.Box, l levers) {
	x, y := l.axes()
	c := chart.Draw(p.Sheet, box, x, y)
	p.Stroke(penRule, c.AtY(0)...)
	if p.Rating != nil {
		p.stroke(penLimit, "Most heel allowed (3-3.1)", c.AtX(heelLimit)...)
		p.nameLine(fmt.Sprintf("%d° limit", heelLimit), penLimit, c.Area, c.AtX(heelLimit), 0.95, 0.05, 0.85, 0.15, 0.5)
	}
	dry, flooded := c.Curve(l.curve), []sheet.Line(nil)
	if angle := l.Curve.FloodAngle; angle != nil {
		heel := l.turned(*angle)
		past := sheet.Half{Edge: c.Point(heel, 0), Inward: sheet.Pt(1, 0)}
		dry, flooded = sheet.Half{Edge: past.Edge, Inward: sheet.Pt(-1, 0)}.Lines(dry...), past.Lines(dry...)
		p.stroke(penFloodAt, "Flooding angle", c.AtX(heel)...)
		p.label("floods at "+inDegrees(hydro.Degrees(heel)), c.Area, longest(c.AtX(heel)).At(0.95, 0.85, 0.05, 0.15, 0.5)...)
	}
	p.stroke(penGZ, "GZ, the righting lever", dry...)
	p.stroke(penFloodedGZ, "GZ once flooded, as if no water entered", flooded...)
	if l.Test != nil {
		p.heelingLever(c, l)
	}
	for _, a := range l.angles() {
		at := l.at(l.turned(*a.heel))
		floods := l.Curve.FloodAngle != nil && inDegrees(*l.Curve.FloodAngle) == inDegrees(*a.heel) // which has its own line
		if point := c.Point(at.X, at.Y); !floods && c.Area.Contains(point) {
			p.Mark(markAngle, point)
			p.label(a.label+" at "+inDegrees(hydro.Degrees(at.X)), c.Area, point)
		}
	}
}

func (p *page) heelingLever(c chart.Chart, l levers) {
	const onBeamEnds = 90
	var lever sheet.Line
	for heel := 0.0; heel <= onBeamEnds; heel++ {
		lever = append(lever, sheet.Pt(heel, l.heeling(heel)))
	}
	p.stroke(penLever, "Heeling lever of the test", c.Curve(lever)...)
	p.note("In a test, GZ is that with all the load on the centreplane. The heeling lever is the moment of the part moved to the side, over the whole mass.")
	if e := l.Test.Equilibrium; floats(e) && l.turned(e.Heel) >= 0 {
		at := c.Point(l.turned(e.Heel), l.heeling(l.turned(e.Heel)))
		p.mark(markRest, "Equilibrium in the test", at)
		p.label("rests at "+inDegrees(hydro.Degrees(l.turned(e.Heel))), c.Area, at)
	} else if !floats(e) {
		p.label("no equilibrium: "+string(e.State), c.Area, c.Point(heelLimit/2, l.heeling(heelLimit/2)))
	}
}

// landmark is a heel at which something happens.
type landmark struct {
	name, label string // in the table, and on the curve
	heel        *hydro.Degrees
}

func (l levers) angles() []landmark {
	c := l.Curve
	return slices.DeleteFunc([]landmark{
		{"Floods at", "", c.FloodAngle},
		{"Deck edge immerses at", "deck edge", c.DeckEdgeAngle},
		{"A hull lifts out at", "hull lifts out", c.LiftOutAngle},
		{"Greatest GZ at", "greatest GZ", c.MaxGZHeel},
		{"GZ vanishes at", "vanishes", c.VanishingAngle},
		{"No stable trim past", "no stable trim", c.PitchPoleAngle},
	}, func(a landmark) bool { return a.heel == nil })
}

func (l levers) figures() []figure {
	figures := []figure{{"Mass", inKg(l.Rest.Kg)}}
	add := func(name, value string) { figures = append(figures, figure{name, value}) }
	if floats(l.Rest) {
		add("GM at rest", inMetres(l.Rest.GM))
		if inDegrees(l.Rest.Heel) != inDegrees(0) {
			add("List or loll", signed(l.Rest.Heel, "to starboard", "to port"))
		}
	}
	if t := l.Test; t != nil {
		add("Heeling moment", sheet.Fixed(math.Abs(t.Moment), 1)+" kg·m")
	}
	for _, a := range l.angles() {
		add(a.name, inDegrees(hydro.Degrees(l.turned(*a.heel))))
	}
	if l.Curve.MaxGZHeel == nil {
		add("Range of stability", "none")
		return figures
	}
	add("Greatest GZ", inMetres(l.Curve.MaxGZ))
	add("Area of positive GZ", sheet.Fixed(l.Curve.Area, 3)+" m·rad")
	if point := l.Curve.FloodPoint; point != nil {
		add("Floods by", sheet.Plain(point.Inlet))
	}
	return figures
}
