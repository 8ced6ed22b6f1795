package rules

import (
	"fmt"
	"strings"

	"github.com/plimsoll-hull/plimsoll/models"
)

// What clause 2-1.2 gives each person.
const (
	areaEach = 0.7  // m²
	seatEach = 0.45 // m
)

// area is clause 2-1.2: 0.7 m² of free area a person.
func (r *rater) area() Criterion {
	c := Criterion{ID: Area, Clause: "2-1.2", Title: "Free area"}
	if r.Boat.FreeArea == nil {
		return r.lacking(c, "free_area")
	}
	area := *r.Boat.FreeArea
	n := places(area, areaEach)
	return c.allows(n, area/areaEach, fmt.Sprintf("%.4g ÷ 0.7 = %s, rounded down", area, apart(area/areaEach, float64(n+1), 2)))
}

// seats is clause 2-1.2: 0.45 m of seat a person. Nobody sits across two
// seats, so each is rounded down.
func (r *rater) seats() Criterion {
	c := Criterion{ID: Seats, Clause: "2-1.2", Title: "Seats"}
	if r.Boat.Seats == nil {
		return r.lacking(c, "seats")
	}
	if len(r.Boat.Seats) == 0 {
		return c.allows(0, 0, "she has no seats")
	}
	var total int
	var widths, counts []string
	for _, s := range r.Boat.Seats {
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

// lacking returns a criterion of 2-1.2 whose key is absent. A sailing boat is
// held to the clause only if the key is given.
func (r *rater) lacking(c Criterion, key string) Criterion {
	if r.Boat.Propulsion == models.Sail {
		return c.without(NotApplicable, "for a sailing boat only if "+key+" is given")
	}
	return c.without(NotAssessed, "needs "+key)
}
