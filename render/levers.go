package render

import (
	"cmp"
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/sheet"
	"github.com/plimsoll-hull/plimsoll/internal/sides"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// levers is the curve of one loading, turned so that heel and a righting lever
// are both positive.
type levers struct {
	units
	title, aside string
	test         *rules.Condition // whose people are taken to the centreplane; nil for her own load
	side         models.Side
	rest         hydro.Equilibrium // with no heeling moment
	curve        *hydro.Curve
	line         sheet.Line // heel and GZ
	otherSide    doc.Figure // how she is worse there, if she is
	isWorse      bool
}

// solveLevers finds a curve for each intact heel test, and for the boat as listed.
func (s subject) solveLevers(ctx context.Context) (all []levers, err error) {
	listed := s.own
	if listed.Condition.FullTanks && !s.stated {
		listed = s.Boat.Study(models.Condition{})
	}
	if _, err := listed.Load(); err != nil {
		return nil, missing(GZ, err)
	}
	for _, c := range s.conditions(rules.RoleLoadedHeel, rules.RoleLightHeel) {
		l := levers{units: s.units, title: c.Name, test: &c, side: models.Side(math.Copysign(1, c.Moment))}
		if centred := c.Centred(); centred == nil {
			continue // the caller made this condition, and did not solve it by a rating
		} else if err := l.solve(ctx, centred); err != nil {
			return nil, err
		}
		all = append(all, l)
	}
	l := levers{units: s.units, title: s.loadWords().title, aside: when(!s.stated && s.ullage() > 0, ", with tanks as filled rather than full")}
	if l.side, err = listed.WorseSide(ctx); err == nil {
		err = l.solve(ctx, listed)
	}
	return append(all, l), err
}

func (l *levers) solve(ctx context.Context, study *models.Study) (err error) {
	if l.rest, err = study.Equilibrium(ctx); err != nil {
		return err
	}
	if l.curve, err = study.Curve(ctx, l.side); err != nil {
		return err
	}
	if l.test == nil { // a test is tried to both sides, and this is its worse
		other, err := study.Curve(ctx, -l.side)
		if err != nil {
			return err
		}
		l.otherSide, l.isWorse = sides.WorseCurve(l.curve, other, (-l.side).String())
	}
	for _, row := range l.curve.Rows {
		l.line = append(l.line, sheet.Pt(l.towardSide(row.Heel), float64(l.side)*row.GZ))
	}
	if peak := l.curve.MaxGZHeel; peak != nil {
		l.line = append(l.line, sheet.Pt(l.towardSide(*peak), l.curve.MaxGZ))
	}
	slices.SortStableFunc(l.line, func(a, b r2.Vec) int { return cmp.Compare(a.X, b.X) })
	return nil
}

func (l levers) towardSide(heel hydro.Degrees) float64 { return float64(l.side) * float64(heel) }

func (l levers) whyNoCurve() string {
	return "She " + cmp.Or(when(l.curve.Sunk, "sinks"), "has no stable trim") + " under " + l.inMass(l.rest.Kg) + ", so she has no righting levers."
}

// at returns the point of the curve at a heel.
func (l levers) at(heel float64) r2.Vec {
	for i := 1; i < len(l.line); i++ {
		if a, b := l.line[i-1], l.line[i]; heel <= b.X && a.X < b.X {
			return sheet.Pt(heel, a.Y+(b.Y-a.Y)*(heel-a.X)/(b.X-a.X))
		}
	}
	return l.line[len(l.line)-1]
}

// heeling returns the test's heeling lever at a heel. That of a real mass
// shortens as she heels; that of a constant moment does not.
func (l levers) heeling(heel float64) float64 {
	lever := math.Abs(l.test.Moment) / l.rest.Kg
	if l.test.Load.Moment != 0 {
		return lever
	}
	return lever * math.Cos(hydro.Degrees(heel).Radians())
}

// namedAngle is a heel at which something happens.
type namedAngle struct {
	name, label string // in the table, and on the curve
	heel        *hydro.Degrees
}

func (l levers) angles() []namedAngle {
	c := l.curve
	return slices.DeleteFunc([]namedAngle{
		{"Floods at", "", c.FloodAngle},
		{"Deck edge immerses at", "deck edge", c.DeckEdgeAngle},
		{"A hull lifts out at", "hull lifts out", c.LiftOutAngle},
		{"Greatest GZ at", "greatest GZ", c.MaxGZHeel},
		{"GZ vanishes at", "vanishes", c.VanishingAngle},
		{"No stable trim past", "no stable trim", c.PitchPoleAngle},
	}, func(a namedAngle) bool { return a.heel == nil })
}

func (l levers) figures() []figure {
	figures := []figure{{"Mass", l.inMass(l.rest.Kg)}}
	add := func(name, value string) { figures = append(figures, figure{name, value}) }
	if l.rest.Floats() {
		add("GM at rest", l.inLength(l.rest.GM))
		if inDegrees(l.rest.Heel) != inDegrees(0.0) {
			add("List or loll", heelText(l.rest.Heel))
		}
	}
	if t := l.test; t != nil {
		add("Heeling moment", l.amount(math.Abs(t.Moment), 1, "kg·m"))
	}
	for _, a := range l.angles() {
		add(a.name, inDegrees(l.towardSide(*a.heel)))
	}
	if l.curve.MaxGZHeel == nil {
		add("Range of stability", "none")
		return figures
	}
	add("Greatest GZ", l.inLength(l.curve.MaxGZ))
	add("Area of positive GZ", l.amount(l.curve.Area, 3, "m·rad"))
	if point := l.curve.FloodPoint; point != nil {
		add("Floods by", sheet.Plain(point.Inlet))
	}
	return figures
}
