package vocabulary

import (
	"math"

	"github.com/plimsoll-hull/plimsoll/models"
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

func (s *Scope) passengerBreadth() float64 {
	least, most := math.Inf(1), math.Inf(-1)
	for _, a := range s.boat.PassengerAreas {
		least, most = min(least, a.Y[0]), max(most, a.Y[1])
	}
	return most - least
}

func (s *Scope) passengerOffset() float64 {
	var area, moment float64
	for _, a := range s.boat.PassengerAreas {
		inner, outer := Across(a, s.boat, s.Side)
		inner, outer = max(inner, 0), max(outer, 0)
		part := (outer - inner) * (a.X[1] - a.X[0])
		area, moment = area+part, moment+part*(inner+outer)/2
	}
	if area == 0 {
		return 0
	}
	return moment / area
}

// Across returns how far an area's two edges are from the centreplane, towards a side.
func Across(a models.PassengerArea, b *models.Boat, side models.Side) (inner, outer float64) {
	towards := func(y float64) float64 { return -float64(side) * (y - b.Vessel.Keel.Y) }
	return min(towards(a.Y[0]), towards(a.Y[1])), max(towards(a.Y[0]), towards(a.Y[1]))
}

// AreaToCrowd returns where the people of an area go when they line one side:
// the outermost area beside theirs or, if that is still not on that side, the outermost of all.
func AreaToCrowd(b *models.Boat, from models.PassengerArea, side models.Side) models.PassengerArea {
	edge := func(a models.PassengerArea) float64 {
		_, outer := Across(a, b, side)
		return outer
	}
	beside, outermost := from, from
	for _, a := range b.PassengerAreas {
		abreast := a.X[0] < from.X[1] && from.X[0] < a.X[1]
		above := a.Y[0] < from.Y[1] && from.Y[0] < a.Y[1]
		if abreast && !above && edge(a) > edge(beside) {
			beside = a
		}
		if edge(a) > edge(outermost) {
			outermost = a
		}
	}
	if edge(beside) <= 0 {
		return outermost
	}
	return beside
}
