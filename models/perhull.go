package models

import (
	"fmt"
	"slices"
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
func (j *job) sides(s *survey.Survey) []side {
	switch {
	case j.Hull.Twin != 0:
		return []side{{"starboard", -j.Hull.Twin / 2, -1}, {"port", j.Hull.Twin / 2, 1}}
	case len(s.Hulls) == 2:
		return []side{{"starboard", s.Hulls[0].Centreplane, -1}, {"port", s.Hulls[1].Centreplane, 1}}
	}
	return nil
}

func (s side) place(p r3.Vec) r3.Vec {
	p.Y = s.centreplane + s.outboard*p.Y
	return p
}

func (s side) label(name string) string {
	return strings.TrimSpace(fmt.Sprintf("%s (%s)", name, s.name))
}

func (s side) mass(m Mass) Mass {
	m.Name, m.PerHull = s.label(m.Name), false
	return moved(m, s.place)
}

func (s side) seat(t Seat) Seat {
	t.Name, t.PerHull = s.label(t.Name), false
	return moved(t, s.place)
}

func (s side) opening(o Opening) Opening {
	o.Name, o.PerHull = s.label(o.Name), false
	return moved(o, s.place)
}

func (s side) tank(t Tank) Tank {
	t.Name, t.PerHull = s.label(t.Name), false
	return moved(t, s.place)
}

func (s side) flotation(f Flotation) Flotation {
	f.Name, f.PerHull = s.label(f.Name), false
	return moved(f, s.place)
}

func (s side) well(w MotorWell) MotorWell {
	w.Name, w.PerHull = s.label(w.Name), false
	a, b := s.place(r3.Vec{Y: w.Y[0]}).Y, s.place(r3.Vec{Y: w.Y[1]}).Y
	w.Y = [2]float64{min(a, b), max(a, b)}
	return moved(w, s.place)
}

// positioned is an item that may say per_hull.
type positioned interface{ isPerHull() bool }

func (m Mass) isPerHull() bool      { return m.PerHull }
func (s Seat) isPerHull() bool      { return s.PerHull }
func (o Opening) isPerHull() bool   { return o.PerHull }
func (t Tank) isPerHull() bool      { return t.PerHull }
func (f Flotation) isPerHull() bool { return f.PerHull }
func (w MotorWell) isPerHull() bool { return w.PerHull }

func anyPerHull[T positioned](list []T) bool {
	return slices.ContainsFunc(list, T.isPerHull)
}

// perHull returns the list with each per_hull item standing once on each side,
// and records the key that each was written under.
func perHull[T positioned](j *job, name string, list []T, sides []side, place func(side, T) T) []T {
	if !anyPerHull(list) {
		return list
	}
	var out []T
	for i, entry := range list {
		key := item(name, i)
		if !entry.isPerHull() || !j.needSides(key, sides) {
			out, j.keys[name] = append(out, entry), append(j.keys[name], key)
			continue
		}
		for _, s := range sides {
			out, j.keys[name] = append(out, place(s, entry)), append(j.keys[name], key)
		}
	}
	return out
}

// perHullShapes returns a shape as it stands, or once on each side.
func (j *job) perHullShapes(key string, shape *mesh.Mesh, each bool, sides []side) []*mesh.Mesh {
	if !each || !j.needSides(key, sides) {
		return []*mesh.Mesh{shape}
	}
	return []*mesh.Mesh{shape.Map(sides[0].place).Flip(), shape.Map(sides[1].place)}
}

func (j *job) needSides(key string, sides []side) bool {
	if key += ".per_hull"; sides == nil && !j.faulted(key) {
		j.fault("not_twin", key, "this boat does not have two hulls: remove per_hull, or give hull.twin")
	}
	return sides != nil
}

// key returns the key that item i of a resolved list was written under.
func (j *job) key(list string, i int) string {
	if i < len(j.keys[list]) {
		return j.keys[list][i]
	}
	return item(list, i)
}
