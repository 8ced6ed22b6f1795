package vocabulary

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
)

func (s *Scope) cockpitBoxes() (boxes []r3.Box) {
	for _, c := range s.boat.Cockpits {
		boxes = append(boxes, c.Box)
	}
	return boxes
}

// cockpitLength counts once any stretch that has cockpits side by side.
func (s *Scope) cockpitLength() (length float64, _ error) {
	boxes := s.cockpitBoxes()
	if boxes == nil {
		return 0, Unknown("cockpits")
	}
	slices.SortFunc(boxes, func(a, b r3.Box) int { return cmp.Compare(a.Min.X, b.Min.X) })
	reached := s.boat.Survey.Aft
	for _, box := range boxes {
		end := max(reached, min(box.Max.X, s.boat.Survey.Fore))
		length, reached = length+max(0, end-max(reached, box.Min.X)), end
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
