package models

import (
	"fmt"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

// side is one hull of a twin-hull boat.
type side struct {
	name        string
	centreplane float64
	outboard    float64 // the sign of y
}

// sides returns the two hulls of a twin-hull boat, and nil for any other.
func (b *builder) sides(s *survey.Survey) []side {
	switch {
	case b.Hull.Twin != 0:
		return []side{{"starboard", -b.Hull.Twin / 2, -1}, {"port", b.Hull.Twin / 2, 1}}
	case len(s.Hulls) == 2:
		return []side{{"starboard", s.Hulls[0].Centreplane, -1}, {"port", s.Hulls[1].Centreplane, 1}}
	}
	return nil
}

func (s side) place(p r3.Vec) r3.Vec {
	p.Y = s.centreplane + s.outboard*p.Y
	return p
}

func (s side) across(y [2]float64) [2]float64 {
	a, b := s.place(r3.Vec{Y: y[0]}).Y, s.place(r3.Vec{Y: y[1]}).Y
	return [2]float64{min(a, b), max(a, b)}
}

// listItem is an item of a list that has a name, and may say per_hull.
type listItem[T any] interface {
	keyed[T]
	common() (name *string, perHull *bool)
}

func (m *Mass) common() (*string, *bool)          { return &m.Name, &m.PerHull }
func (s *Seat) common() (*string, *bool)          { return &s.Name, &s.PerHull }
func (o *Opening) common() (*string, *bool)       { return &o.Name, &o.PerHull }
func (t *Tank) common() (*string, *bool)          { return &t.Name, &t.PerHull }
func (f *Flotation) common() (*string, *bool)     { return &f.Name, &f.PerHull }
func (w *MotorWell) common() (*string, *bool)     { return &w.Name, &w.PerHull }
func (a *PassengerArea) common() (*string, *bool) { return &a.Name, &a.PerHull }

// onSide returns a per_hull item as it stands on one hull.
func onSide[T any, P listItem[T]](entry T, s side) T {
	name, each := P(&entry).common()
	*name, *each = strings.TrimSpace(fmt.Sprintf("%s (%s)", *name, s.name)), false
	switch e := any(&entry).(type) { // their sides are not positions, so moved leaves them
	case *MotorWell:
		e.Y = s.across(e.Y)
	case *PassengerArea:
		e.Y = s.across(e.Y)
	}
	return moved[T, P](entry, s.place)
}

// perHull returns the list with each per_hull item standing once on each side,
// and records the key that each was written under. An item that has no name is
// called by the noun and its number, if a noun is given.
func perHull[T any, P listItem[T]](b *builder, listKey, noun string, list []T, sides []side) []T {
	out := list[:0:0] // nil stays nil, and empty stays empty
	for i, entry := range list {
		key := item(listKey, i)
		name, each := P(&entry).common()
		if *name == "" && noun != "" {
			*name = fmt.Sprintf("%s %d", noun, i+1)
		}
		copies := []T{entry}
		if *each && b.needSides(key, sides) {
			copies = []T{onSide[T, P](entry, sides[0]), onSide[T, P](entry, sides[1])}
		}
		for _, c := range copies {
			out, b.keys[listKey] = append(out, c), append(b.keys[listKey], key)
		}
	}
	return out
}

// perHullShapes returns a shape as it stands, or once on each side.
func (b *builder) perHullShapes(key string, shape *mesh.Mesh, each bool, sides []side) []*mesh.Mesh {
	if !each || !b.needSides(key, sides) {
		return []*mesh.Mesh{shape}
	}
	return []*mesh.Mesh{shape.Map(sides[0].place).Flip(), shape.Map(sides[1].place)}
}

func (b *builder) needSides(key string, sides []side) bool {
	if key += ".per_hull"; sides == nil && !b.faulted(key) {
		b.fault("not_twin", key, "this boat does not have two hulls: remove per_hull, or give hull.twin")
	}
	return sides != nil
}

// key returns the key that item i of a resolved list was written under.
func (b *builder) key(list string, i int) string {
	if i < len(b.keys[list]) {
		return b.keys[list][i]
	}
	return item(list, i)
}
