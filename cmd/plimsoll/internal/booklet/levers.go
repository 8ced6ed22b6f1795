package booklet

import (
	"math"
	"slices"

	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
)

// leverTable gives GZ closely where criteria are decided, and on to where it vanishes or she has long flooded.
func (l loading) leverTable() doc.Table {
	const closeStep, closeUntil, wideStep, leastEnd, onHerSide, manyHullsStep = 5, 40, 10, 60, 90, 2
	end := 180.0
	if f := l.curve.FloodAngle; f != nil {
		end = max(onHerSide, math.Abs(float64(*f))) + wideStep
	}
	if v := l.curve.VanishingAngle; v != nil {
		end = min(end, max(leastEnd, math.Abs(float64(*v)))+wideStep)
	} else if l.curve.MaxGZHeel == nil {
		end = leastEnd
	}
	rows := slices.DeleteFunc(slices.Clone(l.curve.Rows), func(r hydro.Lever) bool {
		heel := int(math.Abs(float64(r.Heel)))
		step := wideStep
		if heel < wideStep && len(l.Boat.Vessel.Hulls) > 0 {
			step = manyHullsStep
		} else if heel < closeUntil {
			step = closeStep
		}
		return float64(heel) >= end || heel%step != 0
	})
	floods := slices.ContainsFunc(rows, func(r hydro.Lever) bool { return r.Flooded })
	return doc.Table{
		Title: "Righting levers, heeled to " + l.side.String(),
		Note:  doc.Text(doc.When(floods, floodedNote)),
		Rows: doc.Each(rows, func(r hydro.Lever) doc.Row {
			gz := float64(l.side) * r.GZ
			return doc.Row{
				starred(size(r.Heel).Places(0), r.Flooded).Label("Heel"), doc.Length(gz).Label("GZ"),
				doc.Moment(gz * l.Kg()).Label("Moment"), doc.LeverArea(r.Area).Label("Area"), doc.Angle(r.Trim).Places(1).Label("Trim"),
			}
		}),
	}
}

func (l loading) curveFigures() doc.Section {
	c := l.curve
	stable, by := c.MaxGZHeel != nil, ""
	if c.FloodPoint != nil {
		by = c.FloodPoint.Inlet
	}
	return doc.Section{Title: "From the curve", Note: doc.When(c.FloodAngle != nil, "Beyond the angle at which she floods, these are as if no water came in."), Figures: doc.Row{
		reached(c.FloodAngle).Or("no known opening goes under").Label("Floods at"),
		doc.Text(by).Label("Through"),
		reached(c.DeckEdgeAngle).Label("Deck edge under at"),
		reached(c.LiftOutAngle).Label("A hull lifts out at"),
		doc.Phrase("%s at %s", doc.Length(c.MaxGZ), reached(c.MaxGZHeel)).If(stable).Or("none").Label("Greatest GZ"),
		l.vanishing().Label("GZ vanishes at"),
		doc.LeverArea(c.Area).If(stable).Label("Area of positive GZ"),
		reached(c.PitchPoleAngle).Label("No stable trim past"),
	}}
}

// vanishing returns the angle at which GZ vanishes, or says that it rights her at every heel.
func (l loading) vanishing() doc.Figure {
	c := l.curve
	// A curve that comes back to zero only when she is upside down has no vanishing angle to speak of.
	const inverted = 179.95
	vanishes := c.VanishingAngle != nil && math.Abs(float64(*c.VanishingAngle)) < inverted
	return reached(c.VanishingAngle).If(vanishes).Or(doc.When(c.MaxGZHeel != nil && c.PitchPoleAngle == nil, "none"))
}
