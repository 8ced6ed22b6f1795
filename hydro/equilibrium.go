package hydro

import (
	"errors"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// ErrNotConverged is wrapped by the error that is returned when forces cannot
// be balanced to 1e-9 of the displacement, or levers to 1e-8 of the length.
var ErrNotConverged = errors.New("the solver did not converge")

// State says what becomes of a loaded vessel.
type State string

// The states. Sunk wins over Capsized, and Capsized over Flooded.
const (
	Afloat   State = "afloat"   // at rest, with every inlet above the water
	Flooded  State = "flooded"  // water enters, at rest or on the way there; the figures are as if it did not
	Capsized State = "capsized" // she comes to no stable equilibrium within 90° of heel and of trim, or lies swamped on her side
	Sunk     State = "sunk"     // she is heavier than all her buoyancy
)

// Equilibrium is how a loaded vessel lies. When she is Capsized or Sunk, only
// State and Kg mean anything.
type Equilibrium struct {
	State State
	Attitude
	Plane   mesh.Plane // the water's surface, in boat axes
	Kg      float64    // the whole mass
	Gravity r3.Vec     // G, with liquids as they lie

	// Immersion is net of wells and flooded spaces. When she is swamped, its Volume and Centre
	// are those of the net buoyancy.
	Immersion

	// Waterline is the z at which Plane crosses the centreplane at mid-length,
	// and the drafts are its heights above the keel there and at the ends of L,
	// all in m. They are 0 at 90° of heel, where Plane never crosses.
	Waterline, Draft, DraftAft, DraftFore float64

	// KG and KB are the heights of G and B above the keel, along z, in m.
	KG, KB float64

	// GM is the transverse metacentric height as she lies, m, less what the free
	// surfaces of tanks take from it. SolidGM is the same with the tanks frozen.
	GM, SolidGM float64

	Clearance *Clearance   // nil if there is no inlet, or she is swamped
	Shares    []float64    // the share of the load on each of Vessel.Hulls; nil if she is swamped
	Inside    []mesh.Plane // when she is swamped, the water's surface in each compartment
}

// GZ returns the righting lever (G − B)·port, m. It is positive when it turns
// her to port.
func (e Equilibrium) GZ() float64 {
	return r3.Dot(r3.Sub(e.Gravity, e.Centre), e.Port())
}

// Floats reports whether she has a waterplane: that she is neither Capsized nor Sunk.
func (e Equilibrium) Floats() bool { return e.State == Afloat || e.State == Flooded }

// OnHerSide reports whether she floats tilted by over 60°, in heel and trim
// together. The water then crosses her centreplane so steeply that her drafts
// say nothing of how deep she lies.
func (e Equilibrium) OnHerSide() bool {
	const cos60 = 0.5
	return e.Floats() && e.Plane.Normal.Z < cos60
}

// report describes a position that is in balance.
func (s *solver) report(p *position, state State) Equilibrium {
	v := s.vessel
	e := Equilibrium{
		State: state, Attitude: p.Attitude, Plane: p.plane, Kg: s.kg, Gravity: p.gravity,
		Immersion: p.hull.less(s.open, p.plane, p.frame), GM: p.gm, SolidGM: p.gm + p.freeSurface,
	}
	if s.swamping != nil {
		e.Volume, e.Centre = p.buoyancy.Kg/v.Density, p.buoyancy.At
	}
	e.KG, e.KB = e.Gravity.Z-v.Keel.Z, e.Centre.Z-v.Keel.Z
	e.readDrafts(v)
	if s.swamping != nil {
		for _, c := range s.swamping.Compartments {
			inside, _, _ := c.surface(p.plane)
			e.Inside = append(e.Inside, inside)
		}
		return e
	}
	if c, ok := v.Clearance(p.plane); ok {
		e.Clearance = &c
		if c.Height < 0 {
			e.State = Flooded
		}
	}
	e.Shares = v.shares(s.open, p.plane)
	return e
}

func (e *Equilibrium) readDrafts(v *Vessel) {
	// Nearer to parallel than this, the crossing is nothing but rounding.
	const parallel = 1e-12
	if n := e.Plane.Normal; n.Z > -parallel && n.Z < parallel {
		return
	}
	k := v.Keel
	e.Waterline = e.Plane.Z(k.X, k.Y)
	e.Draft = e.Waterline - k.Z
	e.DraftAft = e.Plane.Z(k.X-v.Length/2, k.Y) - k.Z
	e.DraftFore = e.Plane.Z(k.X+v.Length/2, k.Y) - k.Z
}
