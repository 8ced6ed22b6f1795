package vocabulary

import (
	"cmp"
	"math"
	"slices"

	"github.com/plimsoll-hull/plimsoll/models"
)

// cockpitLength counts once any stretch that has cockpits side by side.
func (s *Scope) cockpitLength() (length float64, _ error) {
	if len(s.boat.Cockpits) == 0 {
		return 0, Unknown("cockpits")
	}
	reached, aftFirst := s.boat.Survey.Aft, func(a, b models.Cockpit) int { return cmp.Compare(a.Box.Min.X, b.Box.Min.X) }
	for _, c := range slices.SortedFunc(slices.Values(s.boat.Cockpits), aftFirst) {
		end := max(reached, min(c.Box.Max.X, s.boat.Survey.Fore))
		length, reached = length+max(0, end-max(reached, c.Box.Min.X)), end
	}
	return length, nil
}

func (s *Scope) sole() (float64, error) {
	if len(s.boat.Cockpits) == 0 {
		return 0, Unknown("cockpits")
	}
	if _, err := s.Rest(); err != nil {
		return 0, err
	}
	soles, err := s.Study.Cockpits(s.ctx)
	least := math.Inf(1)
	for _, sole := range soles {
		least = min(least, sole.Height)
	}
	return least, err
}
