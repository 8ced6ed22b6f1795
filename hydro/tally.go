package hydro

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// frame holds the vertical and the two level axes of an attitude, in boat axes.
type frame struct{ forward, port, up r3.Vec }

func frameOf(a Attitude) frame {
	up, port := a.Up(), a.Port()
	return frame{forward: r3.Cross(port, up), port: port, up: up}
}

// surface is a water surface, and how it moves in the vessel as she moves.
type surface struct {
	mesh.Plane
	hinge r3.Vec  // the point that it turns about
	sinks float64 // 1 if it is the sea, which rises as she sinks; else 0
}

// linear is a quantity and its derivatives: by sinkage at the sea's hinge, by
// roll and by pitch.
type linear struct{ value, sink, roll, pitch float64 }

// plus returns l + k × m.
func (l linear) plus(k float64, m linear) linear {
	return linear{l.value + k*m.value, l.sink + k*m.sink, l.roll + k*m.roll, l.pitch + k*m.pitch}
}

// tally sums upward forces, in kg, and their moments about a point. Its
// derivatives are for radians about the frame's level axes, starboard down and
// bow down, with those axes held still in the vessel.
type tally struct {
	frame
	origin        r3.Vec
	force         linear
	across, along linear  // the first moment, to port and forward
	above         float64 // the first moment, upward
}

// addForce adds a force that does not change as the vessel moves.
func (t *tally) addForce(kg float64, at r3.Vec) {
	arm := r3.Sub(at, t.origin)
	t.force.value += kg
	t.across.value += kg * r3.Dot(arm, t.port)
	t.along.value += kg * r3.Dot(arm, t.forward)
	t.above += kg * r3.Dot(arm, t.up)
}

// add adds the lift of what lies below a surface. A negative density makes it
// a weight.
func (t *tally) add(density float64, below Immersion, water surface) {
	t.addForce(density*below.Volume, below.Centre)

	w := below.Waterplane
	arm, fromHinge := r3.Sub(w.Centre, t.origin), r3.Sub(w.Centre, water.hinge)
	deepening := linear{sink: water.sinks, roll: -r3.Dot(fromHinge, t.port), pitch: r3.Dot(fromHinge, t.forward)}
	layer := density * w.Area
	t.force = t.force.plus(layer, deepening)
	t.across = t.across.plus(layer*r3.Dot(arm, t.port), deepening).plus(density, linear{roll: -w.Transverse, pitch: w.Product})
	t.along = t.along.plus(layer*r3.Dot(arm, t.forward), deepening).plus(density, linear{roll: -w.Product, pitch: w.Longitudinal})
}

// moment returns the first moment in boat axes.
func (t *tally) moment() r3.Vec {
	level := r3.Add(r3.Scale(t.across.value, t.port), r3.Scale(t.along.value, t.forward))
	return r3.Add(level, r3.Scale(t.above, t.up))
}
