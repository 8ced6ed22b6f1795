package models

import (
	"context"
	"fmt"
)

// usualSeat is the height of a seat above its floor, in m.
const usualSeat = 0.4

// doubtCrew doubts a crew that sits lower than the floors of her passenger areas, as
// where an upper deck is forgotten. In the other reading they are shared among those by area.
func (b *builder) doubtCrew(context.Context) error {
	const alike = 0.01 // m
	var area, floor, seat float64
	for _, a := range b.PassengerAreas {
		z := a.Floor + usualSeat
		if a.Seat != nil {
			z = *a.Seat
		}
		area, floor, seat = area+a.Area(), floor+a.Floor*a.Area(), seat+z*a.Area()
	}
	if area == 0 || b.Crew.Z == nil || *b.Crew.Z >= floor/area-alike {
		return nil
	}
	b.doubt("crew_below_floors", "crew", fmt.Sprintf(
		"her persons sit at z = %.2f m, but the floors of her passenger areas are at %.2f m on average, which would seat them at %.2f m", *b.Crew.Z, floor/area, seat/area),
		nil, b.otherwise("crew", func(other *Boat) { other.Crew.Z = new(seat / area) }))
	return nil
}
