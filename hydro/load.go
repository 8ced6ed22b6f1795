package hydro

import (
	"fmt"

	"gonum.org/v1/gonum/spatial/r3"
)

// Load is all that a vessel's buoyancy must carry, her own mass included.
type Load struct {
	Masses []Mass
	Tanks  []Tank
	Moment float64 // a heeling moment that is the same at every heel, kg·m, positive to starboard
}

// Mass is a weight that is fixed in the vessel.
type Mass struct {
	Kg float64 // negative for a weight taken out
	At r3.Vec  // its centre of gravity
}

// Kg returns the whole mass, with the liquid in the tanks.
func (l Load) Kg() float64 {
	var kg float64
	for _, m := range l.Masses {
		kg += m.Kg
	}
	for _, t := range l.Tanks {
		kg += t.kg()
	}
	return kg
}

// Centre returns the centre of gravity with the vessel upright and level, or
// the origin if there is no mass.
func (l Load) Centre() r3.Vec {
	kg := l.Kg()
	if kg == 0 {
		return r3.Vec{}
	}
	var centre r3.Vec
	for _, m := range l.Masses {
		centre = r3.Add(centre, r3.Scale(m.Kg/kg, m.At))
	}
	for _, t := range l.Tanks {
		if t.kg() > 0 {
			centre = r3.Add(centre, r3.Scale(t.kg()/kg, t.levelCentre()))
		}
	}
	return centre
}

// validate says what, if anything, keeps the load from being floated.
func (l Load) validate() error {
	for i, m := range l.Masses {
		if !isNumber(m.Kg) || !isPoint(m.At) {
			return fmt.Errorf("mass %d is %g kg at %v: these must all be numbers", i+1, m.Kg, m.At)
		}
	}
	for _, t := range l.Tanks {
		if err := t.validate(); err != nil {
			return err
		}
	}
	if !isNumber(l.Moment) {
		return fmt.Errorf("the heeling moment is %g kg·m: it must be a number", l.Moment)
	}
	return validateMass(l.Kg())
}

func validateMass(kg float64) error {
	if !isPositive(kg) {
		return fmt.Errorf("the total mass is %g kg: it must be above 0", kg)
	}
	return nil
}
