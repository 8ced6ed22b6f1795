package models

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/survey"
)

// sameHeight is how close two points' heights are when they count as level, in m.
const sameHeight = 1e-6

// Waterline is the deepest that a boat can lie parallel to her deck line.
type Waterline struct {
	Plane mesh.Plane
	Slope hydro.Degrees // positive if it rises to the bow
	Point r3.Vec        // the point that sets it
	SetBy string        // what that point is on, such as "deck line"
}

// StaticWaterline raises a plane, parallel to the line between the ends of the
// longest hull's deck line, until it touches a deck line or an inlet other than
// a cable hole.
func (b *Boat) StaticWaterline() Waterline {
	w := b.underDeckLine()
	for _, inlet := range slices.Concat(b.Inlets, b.sills) {
		if inlet.Kind != InletCableHole {
			w.lowerTo(inlet.Name, inlet.Edges)
		}
	}
	return w
}

// underDeckLine returns SWL as it would be with no inlets.
func (b *Boat) underDeckLine() Waterline {
	slope := deckSlope(b.Survey.Hulls)
	w := Waterline{Slope: hydro.Degrees(slope * 180 / math.Pi)}
	w.Plane = mesh.Plane{Normal: r3.Vec{X: 0 - math.Sin(slope), Z: math.Cos(slope)}, Offset: math.Inf(1)}
	w.lowerTo("deck line", b.Vessel.DeckEdge)
	return w
}

// deckSlope returns the angle, in radians, of the line between the ends of the
// longest hull's deck line.
func deckSlope(hulls []survey.Hull) float64 {
	longest := longestOf(hulls)
	var run r3.Vec
	for _, line := range []mesh.Polyline{longest.Port, longest.Starboard} {
		run = r3.Add(run, r3.Sub(line[len(line)-1], line[0]))
	}
	return math.Atan2(run.Z, run.X)
}

func longestOf(hulls []survey.Hull) survey.Hull {
	return slices.MaxFunc(hulls, func(a, b survey.Hull) int { return cmp.Compare(a.Extent.Size().X, b.Extent.Size().X) })
}

// lowerTo brings the plane down to the lowest of the edges, if that is under it.
func (w *Waterline) lowerTo(name string, edges []mesh.Segment) {
	for _, edge := range edges {
		for _, p := range edge {
			height := w.Plane.Height(p)
			if height < -sameHeight {
				w.Point, w.SetBy = p, name
			}
			if height < 0 {
				w.Plane.Offset = r3.Dot(w.Plane.Normal, p)
			}
		}
	}
}
