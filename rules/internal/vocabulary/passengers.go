package vocabulary

import (
	"math"

	"github.com/plimsoll-hull/plimsoll/rules/internal/deck"
)

var passengerTerms = []Term{
	{"passenger_area", "m²", "of all her passenger_areas", number(func(s *Scope) (sum float64, _ error) {
		if s.boat.PassengerAreas == nil {
			return 0, Unknown("passenger_areas")
		}
		for _, a := range s.boat.PassengerAreas {
			sum += a.Area()
		}
		return sum, nil
	})},
	{"passenger_rise", "m", "from their lowest floor to their highest", ofAreas((*Scope).passengerRise)},
	{"passenger_breadth", "m", "from their edge furthest to port to that furthest to starboard", ofAreas((*Scope).passengerBreadth)},
	{"passenger_offset", "m", "from the centreplane to the centre of the part of them that is on this side", ofAreas((*Scope).passengerOffset)},
}

func ofAreas(read func(*Scope) float64) figure {
	return number(func(s *Scope) (float64, error) {
		if len(s.boat.PassengerAreas) == 0 {
			return 0, Unknown("passenger_areas")
		}
		return read(s), nil
	})
}

func (s *Scope) passengerRise() float64 {
	low, high := math.Inf(1), math.Inf(-1)
	for _, a := range s.boat.PassengerAreas {
		low, high = min(low, a.Floor), max(high, a.Floor)
	}
	return high - low
}

func (s *Scope) passengerBreadth() float64 {
	all, _ := deck.Overall(s.boat)
	return all.Y[1] - all.Y[0]
}

func (s *Scope) passengerOffset() float64 {
	var area, moment float64
	for _, a := range s.boat.PassengerAreas {
		inner, outer := deck.Across(a, s.boat, s.Side)
		inner, outer = max(inner, 0), max(outer, 0)
		part := (outer - inner) * (a.X[1] - a.X[0])
		area, moment = area+part, moment+part*(inner+outer)/2
	}
	if area == 0 {
		return 0
	}
	return moment / area
}
