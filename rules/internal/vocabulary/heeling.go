package vocabulary

import (
	"cmp"
	"math"
	"sync"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/expression"
)

var heelingTerms = []Term{
	{"heel_under(M)", "deg", "where she rests under a heeling moment in kg·m, which may vary with the heel, phi", function((*Scope).heelUnder)},
	{"freeboard_under(M)", "m", "her freeboard there", function(func(s *Scope, args []expression.Value) (float64, error) { return s.freeboard(s.under(args[0])) })},
	{"clearance_under(M)", "m", "her clearance there", function(func(s *Scope, args []expression.Value) (float64, error) { return s.clearance(s.under(args[0])) })},
	{"vanishing_under(M)", "deg", "where, past that heel, GZ falls under the moment's lever again", function((*Scope).vanishingUnder)},
	{"area_above(M, φ1, φ2)", "m·rad", "by which GZ is above the moment's lever between two heels, less any by which it is below", function(func(s *Scope, args []expression.Value) (float64, error) {
		return s.areaAbove(args[0], args[1].Number, args[2].Number)
	})},
	{"area_below(M, φ1, φ2)", "m·rad", "the same, with the other sign", function(func(s *Scope, args []expression.Value) (float64, error) {
		area, err := s.areaAbove(args[0], args[1].Number, args[2].Number)
		return -area, err
	})},
}

// Overturned is what is lost where a moment has no equilibrium.
const Overturned NoFigure = "she capsizes under the heeling moment"

// heelingLever is a moment as package hydro takes it.
type heelingLever struct {
	scope  *Scope
	moment expression.Value
	mu     sync.Mutex
	err    error // the first that the moment gave, which voids the result
}

func (s *Scope) leverOf(moment expression.Value) *heelingLever {
	s.trace.add(Trace{Moments: []Moment{{moment.Word, moment.At}}})
	return &heelingLever{scope: s, moment: moment}
}

func (l *heelingLever) at(heel hydro.Degrees) float64 {
	l.mu.Lock()
	defer l.mu.Unlock()
	side, moment := float64(l.scope.Side), l.moment.Number
	if l.moment.Type == expression.Formula && l.err == nil {
		moment, l.err = l.moment.At(side * float64(heel))
	}
	return side * moment / l.scope.Study.Kg()
}

// under returns how she lies under a moment, and notes whether it is the end of her.
func (s *Scope) under(moment expression.Value) (hydro.Equilibrium, error) {
	if _, err := s.Rest(); err != nil {
		return hydro.Equilibrium{}, err
	}
	lever := s.leverOf(moment)
	e, solved := s.heeled[moment.Word]
	if !solved {
		c := s.Study.Condition
		c.Lever = lever.at
		var err error
		if e, err = s.boat.Study(c).Equilibrium(s.ctx); err != nil || lever.err != nil {
			return e, cmp.Or(lever.err, err)
		}
		s.heeled[moment.Word] = e
	}
	switch e.State {
	case hydro.Afloat:
	case hydro.Flooded:
		s.trace.Lost = "water enters under the heeling moment"
	default:
		s.trace.Lost = Overturned
		return e, Overturned
	}
	return e, nil
}

func (s *Scope) heelUnder(args []expression.Value) (float64, error) {
	e, err := s.under(args[0])
	if e.State == hydro.Capsized {
		return Never, nil
	}
	heel := float64(s.Side) * float64(e.Heel)
	// A negative moment heels her to the other side, which must not pass for a small heel.
	if upright, _ := args[0].At(0); upright < 0 {
		heel = -heel
	}
	return heel, err
}

func (s *Scope) vanishingUnder(args []expression.Value) (float64, error) {
	// This far past her equilibrium, in degrees, GZ is clear of the lever's rounding.
	const past = 0.01
	e, err := s.under(args[0])
	if e.State == hydro.Capsized {
		return 0, nil
	} else if err != nil {
		return 0, err
	}
	r, err := s.Righting(s.Side)
	if err != nil {
		return 0, err
	}
	lever, from := s.leverOf(args[0]), max(0, float64(s.Side)*float64(e.Heel)+past)
	angle, err := r.Overcome(s.ctx, s.signed(min(from, size(&r.End))), lever.at)
	return size(cmp.Or(angle, r.PitchPoleAngle)), cmp.Or(lever.err, err)
}

// areaAbove returns the area between GZ and a moment's lever. The zero value is no moment.
func (s *Scope) areaAbove(moment expression.Value, from, to float64) (float64, error) {
	r, err := s.Righting(s.Side)
	if to = min(to, size(&r.End)); err != nil || to <= from {
		return 0, err
	}
	first, err := s.lever(from)
	if err != nil {
		return 0, err
	}
	last, err := s.lever(to)
	s.trace.add(Trace{Areas: []Area{{from, to, moment.Word}}})
	if err != nil || moment.At == nil {
		return last.Area - first.Area, err
	}
	lever := s.leverOf(moment)
	work := integrate(func(heel float64) float64 { return float64(s.Side) * lever.at(s.signed(heel)) }, from, to)
	return last.Area - first.Area - hydro.Degrees(work).Radians(), lever.err
}

// integrate applies Simpson's rule, in steps so short that a table's corners do not matter.
func integrate(f func(float64) float64, from, to float64) float64 {
	const longest = 0.25 // degrees
	panels := math.Ceil((to - from) / longest)
	step, sum := (to-from)/panels, 0.0
	for i := range int(panels) {
		a := from + float64(i)*step
		sum += f(a) + 4*f(a+step/2) + f(a+step)
	}
	return sum * step / 6
}
