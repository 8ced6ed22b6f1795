package hydro

import (
	"errors"
	"fmt"
	"math"
)

// Case is all that is done to a vessel: what she carries, where water has got
// in, and what heels her. One case serves [Vessel.Solve] and [Vessel.Levers].
type Case struct {
	Load Load
	// Flooded are spaces in the hull that are open to the sea. They are lost
	// buoyancy: her mass stays the same, and her inlets still count.
	Flooded []Flooding
	// Swamping, if set, has her brim-full, so that no inlet counts.
	Swamping *Swamping
	// Lever, if set, is a heeling lever in m, positive to starboard, beside that
	// of Load.Moment. It must be continuous, and safe for concurrent use.
	Lever func(heel Degrees) float64
}

// Flooding is a space in which water stands level with the sea.
type Flooding struct {
	Space *Body // within the hull, and apart from her wells and other such spaces
	// Permeability is the share of Space that water can fill. A negative one
	// takes back what another has counted, as for a tank in a flooded room.
	Permeability float64
}

func (c Case) validate() error {
	if err := c.Load.validate(); err != nil {
		return err
	}
	for i, f := range c.Flooded {
		if f.Space == nil || !(math.Abs(f.Permeability) <= 1) {
			return fmt.Errorf("flooded space %d must have a body, and a permeability of at most 1", i+1)
		}
	}
	if c.Lever != nil && !isNumber(c.Lever(0)) {
		return errors.New("the heeling lever is not a number")
	}
	if c.Swamping == nil {
		return nil
	}
	if len(c.Flooded) > 0 {
		return errors.New("a swamped vessel is full of water already, so she cannot have flooded spaces too")
	}
	return c.Swamping.validate()
}

// heeling returns the heeling lever at a heel, in m, and its rate for each degree.
func (s *solver) heeling(heel Degrees) (lever, rate float64) {
	if s.varying == nil {
		return s.lever, 0
	}
	return s.lever + s.varying(heel), (s.varying(heel+nudge) - s.varying(heel-nudge)) / (2 * nudge)
}

// resisting returns GZ less the heeling lever, and its rate for each degree of
// heel, with the vessel free to sink and trim.
func (s *solver) resisting(p *position) (value, rate float64) {
	lever, slope := s.heeling(p.Heel)
	return p.righting.value - lever, p.righting.roll - slope
}
