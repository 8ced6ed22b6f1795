package models

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
)

// Condition says how a boat is loaded. The zero value is the boat as listed,
// with her tanks as filled and no people.
type Condition struct {
	Name      string
	FullTanks bool
	// Added are further masses, such as people or the weights of a test.
	Added []hydro.Mass
	// Rise raises the centre of gravity of the boat without Added, in m, by
	// moving her masses and not her tanks. It serves to try out a change.
	Rise float64

	// Moment heels her at every angle alike, in kg·m, positive to starboard.
	Moment float64
	// Lever, if set, is a further heeling lever that varies, as in [hydro.Case].
	Lever func(heel hydro.Degrees) float64

	// Swamped has her brim-full. Flotation, if set, then replaces what
	// [Boat.Swamp] gives, to try out a change.
	Swamped   bool
	Flotation *Swamped
}

// tanksIn returns her tanks as the condition fills them.
func (b *Boat) tanksIn(c Condition) []hydro.Tank {
	tanks := b.TankSpaces()
	for i := range tanks {
		if c.FullTanks {
			tanks[i].Fill = 1
		}
	}
	return tanks
}

// weigh returns the mass of her tanks and of the items that count, without
// c.Added. It is 0 if her mass is unknown.
func (b *Boat) weigh(c Condition, counts func(Mass) bool) float64 {
	if !slices.ContainsFunc(b.Masses, func(m Mass) bool { return m.Kg != 0 }) {
		return 0
	}
	kg := hydro.Load{Tanks: b.tanksIn(c)}.Kg()
	for _, m := range b.Masses {
		if counts(m) {
			kg += m.Kg
		}
	}
	return kg
}

// assemble makes the load of a condition. Every load is made here.
func (b *Boat) assemble(c Condition) (hydro.Load, error) {
	load, err := b.Load()
	if err != nil {
		return hydro.Load{}, err
	}
	load.Tanks, load.Moment = b.tanksIn(c), c.Moment
	if c.Rise != 0 {
		by := r3.Vec{Z: c.Rise * (load.Kg() / hydro.Load{Masses: load.Masses}.Kg())}
		for i := range load.Masses {
			load.Masses[i].At = r3.Add(load.Masses[i].At, by)
		}
	}
	load.Masses = append(load.Masses, c.Added...)
	return load, nil
}
