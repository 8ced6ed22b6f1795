package databook

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules/internal/deck"
	"github.com/plimsoll-hull/plimsoll/rules/internal/vocabulary"
)

// Loading is what a book changes in a condition, for a test. The zero value changes nothing.
type Loading struct {
	// Towards, if set, takes the persons from their seats and puts them in the
	// passenger areas, shared by area, Height above the floor.
	Towards Place
	Height  float64
	// Their centre is Inset from the edge, or further in if that is what they
	// need at Density persons to the square metre.
	Inset, Density float64
	Fill           Fill
}

// Fill is that of every tank.
type Fill struct {
	Stated bool
	Share  float64
	// ButEmpty leaves empty those that the condition does, since one may be for ballast that is not aboard.
	ButEmpty bool
}

// Place is where people crowd.
type Place string

// direction is the way that people go: to the side or not, and forward (1) or aft (-1).
type direction struct {
	sideways bool
	forward  float64
	words    string
}

var directions = map[Place]direction{
	"centre":         {false, 0, "in the middle"},
	"side":           {true, 0, "at the side"},
	"bow":            {false, 1, "forward"},
	"stern":          {false, -1, "aft"},
	"forward_corner": {true, 1, "in the forward corner"},
	"aft_corner":     {true, -1, "in the aft corner"},
}

// Sideways reports whether the loading puts people to one side.
func (l Loading) Sideways() bool { return directions[l.Towards].sideways }

func (l Loading) String() string {
	var parts []string
	if l.Towards != "" {
		parts = append(parts, "persons "+directions[l.Towards].words)
	}
	if l.Density > 0 {
		parts = append(parts, fmt.Sprintf("%g to the m²", l.Density))
	}
	if l.Fill.Stated {
		parts = append(parts, fmt.Sprintf("tanks at %.4g%%", 100*l.Fill.Share))
	}
	if l.Fill.ButEmpty {
		parts = append(parts, "but for those that are empty")
	}
	return strings.Join(parts, ", ")
}

// For returns the loading without what makes no difference to a boat,
// so that she is not solved twice.
func (l Loading) For(b *models.Boat, c models.Condition) Loading {
	if len(b.Tanks) == 0 {
		l.Fill = Fill{}
	}
	l.Fill.ButEmpty = l.Fill.ButEmpty && slices.ContainsFunc(b.Study(c).Tanks(), func(t hydro.Tank) bool { return t.Fill == 0 })
	if c.Persons == 0 || l.Towards == "" {
		return Loading{Fill: l.Fill}
	}
	return l
}

// Apply returns the condition as the loading has it.
func (l Loading) Apply(b *models.Boat, c models.Condition, side models.Side) (models.Condition, error) {
	if l.Fill.Stated {
		tanks := b.Study(c).Tanks()
		c.Fills, c.FullTanks = nil, false
		for i, t := range b.Tanks {
			fill := models.Fill{Tank: t.Name, Share: l.Fill.Share}
			if l.Fill.ButEmpty && tanks[i].Fill == 0 {
				fill.Share = 0
			}
			c.Fills = append(c.Fills, fill)
		}
	}
	if l.Towards == "" {
		return c, nil
	}
	if len(b.PassengerAreas) == 0 {
		return c, vocabulary.Unknown("passenger_areas")
	}
	c.Added, c.Persons = slices.Concat(c.Added, l.crowd(b, c, side)), 0
	return c, nil
}

// crowd returns the persons of a condition as a mass for each passenger area.
func (l Loading) crowd(b *models.Boat, c models.Condition, side models.Side) (masses []hydro.Mass) {
	all, total := deck.Overall(b)
	way, ends := directions[l.Towards], all.X
	// depth returns how far from an edge their centre is, in a space of some size.
	depth := func(size float64) float64 { return min(max(l.Inset, l.taken(c.Persons, total)*size/2), size/2) }
	for _, a := range b.PassengerAreas {
		at := r3.Add(a.Centre(), r3.Vec{Z: l.Height})
		if way.sideways {
			to := deck.AreaToCrowd(b, a, side)
			inner, outer := deck.Across(to, b, side)
			// On a side deck they are all within its own breadth, however narrow.
			at.X, at.Z = min(max(at.X, to.X[0]), to.X[1]), max(a.Floor, to.Floor)+l.Height
			at.Y = b.Vessel.Keel.Y - float64(side)*(outer-depth(outer-inner))
		}
		if length := ends[1] - ends[0]; way.forward != 0 {
			at.X = (ends[0]+ends[1])/2 + way.forward*(length/2-depth(length))
		}
		masses = append(masses, hydro.Mass{Kg: float64(c.Persons) * c.PersonKg * a.Area() / total, At: at})
	}
	return masses
}

// taken returns the share of an area's breadth or length that a crowd takes. One
// that would need over half of the deck is taken to be denser, and still on one side.
func (l Loading) taken(persons int, area float64) float64 {
	if l.Density == 0 {
		return 0
	}
	share := min(float64(persons)/l.Density/area, 0.5)
	if way := directions[l.Towards]; way.sideways && way.forward != 0 {
		return math.Sqrt(share)
	}
	return share
}
