package booklet

import (
	"cmp"
	"context"
	"math"

	"github.com/plimsoll-hull/plimsoll/cmd/plimsoll/internal/results"
	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/models"
)

// loading is one condition, solved.
type loading struct {
	*models.Study
	name    string
	weights models.Weights
	rest    hydro.Equilibrium
	lolls   bool        // she is unstable when upright
	side    models.Side // her worse one, to which curve runs
	curve   *hydro.Curve
	above   results.Heights

	impossible models.Diagnostics // why she could not be built or used as she is described
}

func solve(ctx context.Context, s *models.Study) (l loading, err error) {
	l = loading{Study: s, name: s.Condition.Name}
	if l.weights, err = s.Weights(); err != nil {
		return l, err
	}
	if l.rest, err = s.Equilibrium(ctx); err != nil {
		return l, err
	}
	if l.side, err = s.WorseSide(ctx); err != nil {
		return l, err
	}
	var errs [3]error
	l.curve, errs[0] = s.Curve(ctx, l.side)
	l.impossible, errs[1] = s.Impossible(ctx)
	l.above, errs[2] = results.HeightsOf(ctx, s)
	if err := cmp.Or(errs[:]...); err != nil || !l.rest.Floats() {
		return l, err
	}
	upright, err := s.Upright(ctx, 0)
	l.lolls = upright.Floats() && upright.GM <= 0
	return l, err
}

// danger says in a word, and in a sentence, what is unsafe in a condition. The word is empty if nothing is.
func (l loading) danger() (word string, sentence doc.Figure) {
	switch e := l.rest; {
	case e.State == hydro.Sunk:
		return "SINKS", doc.Phrase("she sinks: she cannot carry %s", doc.Mass(l.Kg()))
	case e.State == hydro.Capsized:
		return "CAPSIZES", doc.Phrase("she capsizes: there is no heel within 90° at which she comes to rest")
	case e.State == hydro.Flooded:
		return "FLOODS", doc.Phrase("she floods: water enters%s", doc.When(l.entry() != "", " at "+l.entry()))
	case l.lolls:
		return "UNSTABLE", doc.Phrase("she is unstable when upright, and lies over to %s", size(e.Heel))
	case l.above.Freeboard.Height < 0:
		return "DECK AWASH", doc.Phrase("her deck edge is %s under water", doc.Length(-l.above.Freeboard.Height))
	}
	return "", doc.Figure{}
}

// entry names the place where water enters a boat that floods, if that is known.
func (l loading) entry() string {
	if c := l.rest.Clearance; c != nil && c.Height < 0 {
		return c.Inlet
	}
	if c := l.curve.FloodPoint; c != nil {
		return c.Inlet
	}
	return ""
}

// state is the condition's standing in a table.
func (l loading) state() doc.Figure {
	if word, _ := l.danger(); word != "" {
		return doc.Text(word).Toned(doc.Bad)
	}
	return doc.Text("afloat" + doc.When(len(l.above.Flooded) > 0, ", damaged"))
}

// hasDrafts reports whether she floats so that a draft can be read.
func (l loading) hasDrafts() bool { return l.rest.Floats() && !l.rest.OnHerSide() }

// height returns KG with her upright and level, as her weight table has it.
func (l loading) height() float64 { return l.weights.Total.At.Z - l.Boat.Vessel.Keel.Z }

// size returns an angle without its direction.
func size(a hydro.Degrees) doc.Figure { return doc.Angle(math.Abs(float64(a))).Places(1) }

// reached returns an angle of her curve, which does not exist if she never comes to it.
func reached(a *hydro.Degrees) doc.Figure { return doc.Optional(size, a) }
