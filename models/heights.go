package models

import (
	"context"
	"errors"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/mesh"
	bf "github.com/plimsoll-hull/plimsoll/models/internal/boatfile"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
)

// ErrNoWaterline is the error for a figure that is measured from the water,
// when the boat sinks or capsizes.
var ErrNoWaterline = errors.New("she sinks or capsizes, so she has no waterline")

// Mark is a point whose height above the water is reported.
type Mark struct {
	Name    string
	At      r3.Vec
	PerHull bool
	Pair    bool // there is one each side
}

func (m *Mark) common() (*string, *bool, *bool) { return &m.Name, &m.PerHull, &m.Pair }

func (m *Mark) table() []bf.Key {
	return itemKeys(m, bf.Key{Name: "at", Field: bf.Position(&m.At), Help: "Its place.", Needed: giveXYZ})
}

// Elevation is how high a point of the boat stands.
type Elevation struct {
	Name   string
	At     r3.Vec
	Height float64 // above the water, measured vertically, m; negative under it
}

// lowestOf returns the first of the lowest points.
func lowestOf(name string, points []r3.Vec, water mesh.Plane) Elevation {
	least := Elevation{Name: name, Height: math.Inf(1)}
	for _, p := range points {
		height := water.Height(p)
		if height < least.Height-sameHeight {
			least.At = p
		}
		least.Height = min(least.Height, height)
	}
	return least
}

// waterOf returns the water's surface in an equilibrium that has just been solved.
func waterOf(e hydro.Equilibrium, err error) (mesh.Plane, error) {
	if err == nil && !e.Floats() {
		err = ErrNoWaterline
	}
	return e.Plane, err
}

// Freeboard returns the lowest point of her deck line, as she lies.
func (s *Study) Freeboard(ctx context.Context) (Elevation, error) {
	water, err := waterOf(s.Equilibrium(ctx))
	if err != nil {
		return Elevation{}, err
	}
	return lowestOf("deck line", spatial.Ends(s.Boat.Vessel.DeckEdge), water), nil
}

// Marks returns her marks as she lies, in the order of Boat.Marks.
func (s *Study) Marks(ctx context.Context) ([]Elevation, error) {
	water, err := waterOf(s.Equilibrium(ctx))
	if err != nil {
		return nil, err
	}
	var marks []Elevation
	for _, m := range s.Boat.Marks {
		marks = append(marks, Elevation{m.Name, m.At, water.Height(m.At)})
	}
	return marks, nil
}
