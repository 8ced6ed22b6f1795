package models

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// movement takes points to other points, by any scaling, quarter turn,
// reflection or shift: those that keep a box square to the axes.
type movement func(r3.Vec) r3.Vec

func (move movement) optional(p *r3.Vec) *r3.Vec {
	if p == nil {
		return nil
	}
	return new(move(*p))
}

func (move movement) region(r Region) Region {
	if r.Box != nil {
		r.Box = new(r3.Box{Min: move(r.Box.Min), Max: move(r.Box.Max)}.Canon())
	}
	return r
}

func (move movement) mass(m Mass) Mass {
	m.At = move.optional(m.At)
	return m
}

func (move movement) seat(s Seat) Seat {
	s.At = move.optional(s.At)
	return s
}

func (move movement) opening(o Opening) Opening {
	o.At = move(o.At)
	return o
}

func (move movement) tank(t Tank) Tank {
	t.Region = move.region(t.Region)
	return t
}

func (move movement) flotation(f Flotation) Flotation {
	f.Region = move.region(f.Region)
	return f
}

func (move movement) part(p Part) Part {
	p.Region = move.region(p.Region)
	if p.Offset != (r3.Vec{}) {
		p.Offset = move(p.Offset)
	}
	return p
}

func (move movement) holes(w MotorWell) MotorWell {
	w.Holes = mapped(w.Holes, func(h CableHole) CableHole {
		h.At = move(h.At)
		return h
	})
	return w
}

func (move movement) line(l mesh.Polyline) mesh.Polyline {
	return mapped(l, move)
}

// movePositions replaces every position of the description. It copies whatever
// it changes, since the lists are shared with the caller's description.
func (d *Description) movePositions(move movement) {
	d.Hull.Parts = mapped(d.Hull.Parts, move.part)
	d.DeckLines = mapped(d.DeckLines, move.line)
	d.Masses = mapped(d.Masses, move.mass)
	d.Tanks = mapped(d.Tanks, move.tank)
	d.MotorWells = mapped(d.MotorWells, move.holes)
	d.Openings = mapped(d.Openings, move.opening)
	d.ClosedOpenings = mapped(d.ClosedOpenings, move.opening)
	d.Flotation = mapped(d.Flotation, move.flotation)
	d.Seats = mapped(d.Seats, move.seat)
}

// hasPositions reports whether anything depends on the positions key.
func (d Description) hasPositions() bool {
	found := false
	d.movePositions(func(p r3.Vec) r3.Vec {
		found = true
		return p
	})
	return found
}

// mapped returns f of each item, keeping a nil list nil and an empty one empty.
func mapped[List ~[]T, T any](list List, f func(T) T) List {
	out := slices.Clone(list)
	for i := range out {
		out[i] = f(out[i])
	}
	return out
}
