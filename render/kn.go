package render

import (
	"context"
	"slices"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/internal/sides"
	"github.com/plimsoll-hull/plimsoll/render/internal/chart"
)

var (
	penKN        = sheet.Pen{Layer: "kn", Width: 1.1, Colour: inkNavy}
	penFloodedKN = sheet.Pen{Layer: "kn-flooded", Width: 0.7, Colour: inkNavy, Dashes: dashed}
	penCondition = sheet.Pen{Layer: "condition", Width: 0.5, Colour: inkTeal, Dashes: dotted}

	crossCurveHeels = []hydro.Degrees{5, 10, 20, 30, 40, 50, 60, 75}
)

// solveCrossCurves finds KN over her working range, closely enough for a smooth curve.
func solveCrossCurves(ctx context.Context, p *page) (layout, error) {
	const steps = 16
	p.Boat = p.Boat.AssumeOpen()
	least, most := p.Boat.WorkingRange()
	masses := make([]float64, steps+1)
	for i := range masses {
		masses[i] = least + (most-least)*float64(i)/steps
	}
	points, err := p.Boat.Vessel.KN(ctx, masses, crossCurveHeels)
	if err != nil {
		return nil, err
	}
	words, worse, err := sides.WorseKN(ctx, &p.Boat.Vessel, masses, crossCurveHeels, points)
	return func() {
		p.crossCurves(points, least, most)
		p.warnOfOtherSide(words, worse)
	}, err
}

func (p *page) crossCurves(points []hydro.CrossPoint, least, most float64) {
	const onSheet, inDocument = 520, 300
	lo, hi := 0.0, 0.0
	for _, point := range points {
		lo, hi = min(lo, point.KN), max(hi, point.KN)
	}
	height := p.room(onSheet)
	if p.bare {
		height = inDocument
	}
	p.caption("KN against displacement", "heeled to starboard and free to trim, in water of "+p.inDensity(p.Boat.Vessel.Density))
	x := p.massSpan("Displacement", least, most, 10)
	x.Min, x.Max = least, most
	box := sheet.Inset(p.band(height), 0, padding/2)
	curves := box
	curves.Max.X -= 26 // for their names
	c := chart.Draw(p.Sheet, curves, x, p.span("KN", "m", lo, 1.1*hi, 10))
	p.markConditions(c)
	var names []sheet.Label
	for _, heel := range crossCurveHeels {
		if line := p.crossCurve(c, points, heel); len(line) > 0 {
			last := line[len(line)-1]
			names = append(names, lineEnd(sheet.Short(float64(heel))+"°", penKN, c.Point(last.X, last.Y)))
		}
	}
	p.Column(c.Area.Max.X+nameGap+2, box, names)
	p.note("G is taken at K, on the baseline at z = " + p.inLength(p.Boat.Vessel.Keel.Z) + ", with LCG at the level LCB of each displacement. " +
		"GZ = KN − KG sin(heel) holds only as far as her real centre of gravity leaves her trim the same.")
	p.note("KN leaves out slack tanks and a G off the centreplane, so that formula then gives too much: add to KG the free surfaces over her mass, " +
		"and take off cos(heel) times the distance of G towards the low side.")
	if slices.ContainsFunc(points, func(point hydro.CrossPoint) bool { return point.PitchPoled }) {
		p.note("A curve stops where she has no stable trim.")
	}
}

// crossCurve draws the curve of one heel, dashed from the last point at which she is dry, and returns its points.
func (p *page) crossCurve(c chart.Chart, points []hydro.CrossPoint, heel hydro.Degrees) (line sheet.Line) {
	var dry, flooded []sheet.Line
	var last *hydro.CrossPoint
	for i, point := range points {
		if point.Heel != heel {
			continue
		}
		if point.Sunk || point.PitchPoled {
			last = nil
			continue
		}
		if line = append(line, sheet.Pt(point.Kg, point.KN)); last != nil {
			if piece := c.Curve(line[len(line)-2:]); last.Flooded || point.Flooded {
				flooded = append(flooded, piece...)
			} else {
				dry = append(dry, piece...)
			}
		}
		last = &points[i]
	}
	p.stroke(penKN, "KN at one heel", sheet.Join(dry)...)
	p.stroke(penFloodedKN, "KN once flooded, as if no water entered", sheet.Join(flooded)...)
	return line
}

// markConditions draws a line at the displacement of each intact condition.
func (p *page) markConditions(c chart.Chart) {
	conditions := p.shownConditions()
	for _, condition := range conditions[:min(len(conditions), 2*mostNamed)] {
		if kg := p.Boat.Study(condition).Kg(); kg > 0 && len(condition.Flooded) == 0 {
			line := c.AtX(kg)
			p.stroke(penCondition, "Displacement in a condition", line...)
			p.nameLine(userText(condition.Name), penCondition, c.Area, line, 0.97, 0.93, 0.03, 0.07)
		}
	}
}
