package vocabulary

import (
	"math"
	"sort"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/expression"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

var deckTerms = []Term{
	{"lowest_station", "m", "how far forward of her stern the deck line on this side is lowest", number((*Scope).lowestStation)},
	{"side_freeboard(x, M)", "m", "the height of that deck line, x forward of her stern, under a moment, which may be 0", function(func(s *Scope, args []expression.Value) (float64, error) {
		e, err := s.underAny(args[1])
		return e.Plane.Height(pointAt(s.deckLine(), s.boat.Survey.Aft+args[0].Number)), err
	})},
	{"mean_freeboard", "m", "its mean height over her length, taking the sole where there is a cockpit", number((*Scope).meanFreeboard)},
	{"cockpits", "", "how many cockpits are listed", known(func(s *Scope) int { return len(s.boat.Cockpits) })},
	{"cockpit_length", "m", "how much of her length they take", number((*Scope).cockpitLength)},
	{"sole", "m", "the least height of their soles above the water", number((*Scope).sole)},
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

// deckLine returns her outer deck line on the scope's side, from stern to stem.
func (s *Scope) deckLine() mesh.Polyline {
	if s.Side == models.Port {
		return s.hull().Port
	}
	return s.hull().Starboard
}

// pointAt returns the point of a deck line at x, or its nearer end.
func pointAt(line mesh.Polyline, x float64) r3.Vec {
	i := sort.Search(len(line), func(i int) bool { return line[i].X >= x })
	if i == 0 || i == len(line) {
		return line[min(i, len(line)-1)]
	}
	aft, fore := line[i-1], line[i]
	return r3.Add(aft, r3.Scale((x-aft.X)/(fore.X-aft.X), r3.Sub(fore, aft)))
}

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

// stations is how many places along her length a mean is taken at.
const stations = 1000

func (s *Scope) station(i int) float64 {
	return s.boat.Survey.Aft + (float64(i)+0.5)/stations*(s.boat.Survey.Fore-s.boat.Survey.Aft)
}

func (s *Scope) meanFreeboard() (mean float64, _ error) {
	e, err := s.Rest()
	for i := range stations {
		p := pointAt(s.deckLine(), s.station(i))
		for _, c := range s.cockpitBoxes() {
			if c.Min.X <= p.X && p.X <= c.Max.X {
				p.Z = min(p.Z, c.Min.Z)
			}
		}
		mean += e.Plane.Height(p) / stations
	}
	return mean, err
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
