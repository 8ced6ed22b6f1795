package models

import (
	"context"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
)

// samePlace is how near two places for people are when they are one, in m.
const samePlace = 0.01

// doubtPeople holds crew, seats and passenger areas against each other and the hull.
func (b *builder) doubtPeople(context.Context) error {
	b.doubtCrewUnderFloors()
	b.doubtCrewOffSeats()
	b.doubtSeats()
	return nil
}

// doubtCrewUnderFloors doubts a crew that sits lower than the floors of her passenger areas, as
// where an upper deck is forgotten. In the other reading they are shared among those by area.
func (b *builder) doubtCrewUnderFloors() {
	var area, floor, seat float64
	for _, a := range b.PassengerAreas {
		area, floor, seat = area+a.Area(), floor+a.Floor*a.Area(), seat+a.seatHeight()*a.Area()
	}
	if area == 0 || b.Crew.Z == nil || *b.Crew.Z >= floor/area-samePlace {
		return
	}
	b.doubt("crew_below_floors", "crew", fmt.Sprintf(
		"her persons sit at z = %.2f m, but the floors of her passenger areas are at %.2f m on average, which would seat them at %.2f m", *b.Crew.Z, floor/area, seat/area),
		nil, b.otherwise("crew", func(other *Boat) { other.Crew.Z = new(seat / area) }))
}

// doubtCrewOffSeats doubts a crew that is lower than every seat, or beyond them all
// whichever way they lie. In the other reading they are at the seats' centre.
func (b *builder) doubtCrewOffSeats() {
	centre, placed := seatsCentre(b.Seats)
	if !placed {
		return
	}
	x, z := *b.Crew.X, *b.Crew.Z
	some := func(is func(Seat) bool) bool { return slices.ContainsFunc(b.Seats, is) }
	if some(func(s Seat) bool { return s.At.Z <= z+samePlace }) &&
		some(func(s Seat) bool { return s.At.X-s.Width/2 <= x }) && some(func(s Seat) bool { return s.At.X+s.Width/2 >= x }) {
		return
	}
	b.doubt("crew_off_seats", "crew", fmt.Sprintf("crew is at x = %.2f m and z = %.2f m, under or beyond all her seats, whose centre is at x = %.2f m and z = %.2f m",
		x, z, *centre.X, *centre.Z), nil, b.otherwise("crew", func(other *Boat) { other.Crew = centre }))
}

// doubtSeats doubts seats that share a place, as one that is listed twice or paired on
// the centreplane does. It warns of one that does not fit her, which may be on a rack or a wing.
func (b *builder) doubtSeats() {
	var apart []Seat
	var shared *r3.Vec
	hull := b.Vessel.Hull.Bounds()
	for _, s := range b.Seats {
		switch {
		case s.At == nil:
		case slices.ContainsFunc(apart, func(o Seat) bool { return o.At != nil && r3.Norm(r3.Sub(*o.At, *s.At)) < samePlace }):
			shared = s.At
			continue
		case s.Width > max(hull.Size().X, hull.Size().Y):
			b.warn("seat_does_not_fit", fmt.Sprintf("the seat %q is %g m wide, which is longer than she is: check its unit", s.Name, s.Width)).At = s.At
		case s.At.Y < hull.Min.Y || s.At.Y > hull.Max.Y || s.At.X < hull.Min.X || s.At.X > hull.Max.X:
			b.warn("seat_does_not_fit", fmt.Sprintf("the seat %q lies outside her hull, and is counted all the same", s.Name)).At = s.At
		}
		apart = append(apart, s)
	}
	if shared != nil {
		b.doubt("seats_coincide", "seats", fmt.Sprintf("two seats are at [%.2f, %.2f, %.2f], so one may be listed twice, or be a pair on the centreplane", shared.X, shared.Y, shared.Z),
			shared, b.otherwise("seats", func(other *Boat) { other.Seats = apart }))
	}
}
