package hydro

import (
	"errors"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Swamping describes a vessel that is brim-full. Her buoyancy is that of the
// hull, less the water in each compartment, plus that of the lifts outside.
type Swamping struct {
	Compartments []Compartment
	Outside      []Lift // what lies outside every compartment, such as an outboard motor
}

// Compartment is a part of the hull that is full of water.
type Compartment struct {
	Space *Body   // one hull
	Wells []*Body // the vessel's wells that lie in Space
	// Rim is where the water spills out. Inside, it stands at the lowest of
	// these points or at the outside surface, whichever is higher. With no rim
	// it stands at the outside surface.
	Rim   []r3.Vec
	Lifts []Lift // what keeps water out of Space
}

// Lift is something that displaces water in a swamped vessel: foam, an air
// tank or the material of a fitting. It has a Body or a Skin, not both.
type Lift struct {
	Body *Body
	Skin *Skin
	// Scale is the share of Body that displaces water, or the thickness of Skin
	// in m. A negative one takes back what another lift has counted.
	Scale float64
}

// surface returns the water's surface inside the compartment and the lowest
// point of its rim, and reports whether that point sets the surface.
func (c Compartment) surface(outside mesh.Plane) (inside mesh.Plane, lip r3.Vec, spilling bool) {
	least := math.Inf(1)
	for _, p := range c.Rim {
		if height := r3.Dot(outside.Normal, p); height < least {
			lip, least = p, height
		}
	}
	if len(c.Rim) == 0 || least <= outside.Offset {
		return outside, lip, false
	}
	return mesh.Plane{Normal: outside.Normal, Offset: least}, lip, true
}

// lost returns the volume of buoyancy that swamping takes from a vessel that
// is wholly under water.
func (s *Swamping) lost() float64 {
	volume := -liftVolume(s.Outside)
	for _, c := range s.Compartments {
		volume += volumeLess(c.Space, c.Wells) - liftVolume(c.Lifts)
	}
	return volume
}

func volumeLess(space *Body, wells []*Body) float64 {
	volume := space.Volume()
	for _, well := range wells {
		volume -= well.Volume()
	}
	return volume
}

func liftVolume(lifts []Lift) (volume float64) {
	for _, l := range lifts {
		if l.Body != nil {
			volume += l.Scale * l.Body.Volume()
		} else {
			volume += l.Scale * l.Skin.Area()
		}
	}
	return volume
}

func (s *Swamping) validate() error {
	for i, c := range s.Compartments {
		if err := c.validate(); err != nil {
			return fmt.Errorf("swamped compartment %d: %w", i+1, err)
		}
	}
	return validateLifts(s.Outside)
}

func (c Compartment) validate() error {
	if c.Space == nil || slices.Contains(c.Wells, nil) {
		return errors.New("its space or one of its wells has no body")
	}
	for _, p := range c.Rim {
		if !isPoint(p) {
			return errors.New("its rim has a coordinate that is not a number")
		}
	}
	return validateLifts(c.Lifts)
}

func validateLifts(lifts []Lift) error {
	for i, l := range lifts {
		if (l.Body == nil) == (l.Skin == nil) {
			return fmt.Errorf("lift %d must have either a body or a skin", i+1)
		}
		if !isNumber(l.Scale) {
			return fmt.Errorf("lift %d has a scale of %g: it must be a number", i+1, l.Scale)
		}
	}
	return nil
}

// addSwamping adds the water aboard and the lifts to t, which holds the hull.
func (s *solver) addSwamping(t *tally, sea surface, hull Immersion) {
	density := s.vessel.Density
	for _, c := range s.swamping.Compartments {
		inside, lip, spilling := c.surface(sea.Plane)
		water := sea
		if spilling {
			water = surface{Plane: inside, hinge: lip}
		}
		if c.Space == s.vessel.Hull && !spilling {
			t.add(-density, hull, water)
		} else {
			t.add(-density, c.Space.Immerse(inside), water)
		}
		for _, well := range c.Wells {
			t.add(density, well.Immerse(inside), water)
		}
		if len(c.Rim) == 0 {
			lip = s.centre
		}
		s.addLifts(t, c.Lifts, water, lip)
	}
	s.addLifts(t, s.swamping.Outside, sea, s.centre)
}

// addLifts adds what lifts displace. A skin is measured exactly when the
// surface passes through datum.
func (s *solver) addLifts(t *tally, lifts []Lift, water surface, datum r3.Vec) {
	for _, l := range lifts {
		if l.Body != nil {
			t.add(s.vessel.Density*l.Scale, l.Body.Immerse(water.Plane), water)
		} else {
			t.add(s.vessel.Density*l.Scale, immerseSkin(l.Skin, water.Plane, t.frame, datum, s.vessel.Length), water)
		}
	}
}
