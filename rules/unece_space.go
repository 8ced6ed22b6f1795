package rules

import (
	"context"
	"fmt"
	"strings"
)

// What clause 2-1.2 gives each person.
const (
	areaEach = 0.7  // m²
	seatEach = 0.45 // m
)

// area is clause 2-1.2: 0.7 m² of free area a person.
func (g *guideline) area() clause {
	c := clause{id: Area, number: "2-1.2", title: "Free area", phrase: "free area", requirement: "n = free area ÷ 0.7 m², rounded down"}
	if g.boat.FreeArea == nil {
		return g.withoutSpace(c, "free_area")
	}
	area := *g.boat.FreeArea
	c.advise = func(_ context.Context, to goal) ([]Advice, error) {
		more := roundUp(areaEach*float64(to.persons)-area-decimalNoise, 100)
		return []Advice{{Change: MoreArea, Amount: more, Unit: "m2", Text: fmt.Sprintf("Find %.2f m² more of free area.", more)}}, nil
	}
	n := places(area, areaEach)
	return c.allows(n, area/areaEach, fmt.Sprintf("%.4g ÷ 0.7 = %s, rounded down", area, apart(area/areaEach, float64(n+1), 2)))
}

// seats is clause 2-1.2: 0.45 m of seat a person. Nobody sits across two
// seats, so each is rounded down.
func (g *guideline) seats() clause {
	c := clause{
		id: Seats, number: "2-1.2", title: "Seats", phrase: "seats", advise: g.adviseSeats,
		requirement: "n = the sum of each seat’s width ÷ 0.45 m, rounded down",
	}
	seats := g.boat.Seats
	c.reads(len(seats) > 1, "seat_by_seat", "2-1.2", "", "Places are counted seat by seat, each rounded down.")
	if seats == nil {
		return g.withoutSpace(c, "seats")
	}
	if len(seats) == 0 {
		return c.allows(0, 0, "she has no seats")
	}
	var total int
	var widths, counts []string
	for _, s := range seats {
		n := places(s.Width, seatEach)
		total = min(total+n, mostPersons)
		widths, counts = append(widths, fmt.Sprintf("%.4g", s.Width)), append(counts, fmt.Sprint(n))
	}
	working := fmt.Sprintf("%s m ÷ 0.45, each rounded down: %s", strings.Join(widths, ", "), strings.Join(counts, " + "))
	if len(counts) > 1 {
		working += fmt.Sprintf(" = %d", total)
	}
	return c.allows(total, float64(total), working)
}

// withoutSpace returns a clause of 2-1.2 whose key is absent. A sailing boat is
// held to it only if the key is given.
func (g *guideline) withoutSpace(c clause, key string) clause {
	if !g.motor {
		return c.excused("for a sailing boat only if " + key + " is given")
	}
	return c.lacks(key)
}

// adviseSeats names the seat that is nearest to holding the places that she lacks.
func (g *guideline) adviseSeats(_ context.Context, to goal) ([]Advice, error) {
	lacking := to.persons - to.limit
	added := roundUp(seatEach*float64(lacking), 1000)
	best := Advice{Change: MoreSeat, Amount: added, Unit: "m", Text: fmt.Sprintf("Add a seat %s wide.", millimetres(added))}
	for _, s := range g.boat.Seats {
		more := roundUp(seatEach*float64(places(s.Width, seatEach)+lacking)-s.Width-decimalNoise, 1000)
		if more < best.Amount {
			best.Amount, best.At = more, s.At
			best.Text = fmt.Sprintf("Make the seat %q %s wider, or add one %s wide.", s.Name, millimetres(more), millimetres(added))
		}
	}
	return []Advice{best}, nil
}
