package vocabulary

import (
	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/expression"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/models/survey"
	"github.com/plimsoll-hull/plimsoll/rules/internal/deck"
)

var deckTerms = []Term{
	{"lowest_station", "m", "how far forward of her stern the deck line on this side is lowest", number((*Scope).lowestStation)},
	{"side_freeboard(x, M)", "m", "the height of that deck line, x forward of her stern, under a moment, which may be 0", function(func(s *Scope, args []expression.Value) (float64, error) {
		e, err := s.underAny(args[1])
		return e.Plane.Height(s.deckLine().At(s.boat.Survey.Aft + args[0].Number)), err
	})},
	{"moulded_depth", "m", "the height of that deck line above her lowest point, at mid-length", number(func(s *Scope) (float64, error) {
		return s.deckLine().At((s.boat.Survey.Aft+s.boat.Survey.Fore)/2).Z - s.boat.Lowest(), nil
	})},
	{"gunwale", "m", "the least height above the water of her deck line, a cut-out's sill or a motor well's wall", number((*Scope).gunwale)},
	{"mean_freeboard", "m", "the mean height of the deck line on this side over her length, taking the sole where there is a cockpit", number((*Scope).meanFreeboard)},
	{"cockpits", "", "how many cockpits are listed", known(func(s *Scope) int { return len(s.boat.Cockpits) })},
	{"cockpit_length", "m", "how much of her length they take", number((*Scope).cockpitLength)},
	{"sole", "m", "the least height of their soles above the water", number((*Scope).sole)},
}

// underAny is like under, but takes a moment of nothing as none, which is not drawn.
func (s *Scope) underAny(moment expression.Value) (hydro.Equilibrium, error) {
	if moment.Type == expression.Number && moment.Number == 0 {
		return s.Rest()
	}
	return s.under(moment)
}

// lowHull returns the index of the outermost hull on the scope's side.
func (s *Scope) lowHull() int {
	if s.Side == models.Port {
		return len(s.boat.Survey.Hulls) - 1
	}
	return 0
}

func (s *Scope) hull() survey.Hull { return s.boat.Survey.Hulls[s.lowHull()] }

func (s *Scope) deckLine() deck.Line { return deck.Outer(s.boat, s.Side) }

// lowestStation takes the furthest aft of places that are as low as each other.
func (s *Scope) lowestStation() (float64, error) {
	const alike = 1e-6 // of L, which is the rounding of a mesh
	e, err := s.Rest()
	lowest := s.deckLine()[0]
	for _, p := range s.deckLine() {
		if e.Plane.Height(p) < e.Plane.Height(lowest)-alike*s.boat.Length {
			lowest = p
		}
	}
	return lowest.X - s.boat.Survey.Aft, err
}

func (s *Scope) gunwale() (float64, error) {
	e, err := s.Rest()
	least, err := s.freeboard(e, err)
	for _, inlet := range s.boat.Inlets {
		if inlet.Kind == models.InletCutout || inlet.Kind == models.InletWellWall {
			for _, edge := range inlet.Edges {
				least = min(least, e.Plane.Height(edge[0]), e.Plane.Height(edge[1]))
			}
		}
	}
	return least, err
}

func (s *Scope) meanFreeboard() (mean float64, _ error) {
	const stations = 1000
	e, err := s.Rest()
	aft, fore := s.boat.Survey.Aft, s.boat.Survey.Fore
	for i := range stations {
		p := s.deckLine().At(aft + (float64(i)+0.5)/stations*(fore-aft))
		for _, c := range s.boat.Cockpits {
			if c.Box.Min.X <= p.X && p.X <= c.Box.Max.X {
				p.Z = min(p.Z, c.Box.Min.Z)
			}
		}
		mean += e.Plane.Height(p) / stations
	}
	return mean, err
}
