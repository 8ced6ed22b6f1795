package models

import (
	"fmt"
	"slices"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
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

// Kg returns the mass of the equipped boat with her tanks as filled, or 0 if
// it is unknown.
func (b *Boat) Kg() float64 { return b.Study(Condition{}).Kg() }

// Load returns the equipped boat's masses, and her tanks as filled. It is an
// error if her mass, or the place of any item, is unknown.
func (b *Boat) Load() (hydro.Load, error) { return b.assemble(Condition{}) }

// assemble makes the load of a condition. Every load is made here.
func (b *Boat) assemble(c Condition) (hydro.Load, error) {
	load := hydro.Load{Tanks: b.tanksIn(c), Moment: c.Moment}
	for _, m := range b.Masses {
		switch {
		case m.Kg == 0:
		case m.At == nil:
			return hydro.Load{}, b.unknown("centre_unknown", "masses.at", fmt.Sprintf("the centre of gravity of %q is unknown", m.Name), "give at for each of masses")
		default:
			load.Masses = append(load.Masses, hydro.Mass{Kg: m.Kg, At: *m.At})
		}
	}
	if len(load.Masses) == 0 {
		return hydro.Load{}, b.unknown("mass_unknown", "masses", "the boat's mass is unknown", "give masses in a boat file")
	}
	if c.Rise != 0 {
		by := c.Rise * (load.Kg() / hydro.Load{Masses: load.Masses}.Kg())
		for i := range load.Masses {
			load.Masses[i].At.Z += by
		}
	}
	load.Masses = append(load.Masses, c.Added...)
	return load, nil
}

// unknown returns the error for work that needs a key which is absent.
func (b *Boat) unknown(code diagnostic.Code, key, text, remedy string) error {
	return Diagnostic{Severity: diagnostic.Error, Code: code, File: b.source(), Text: text, Remedy: remedy, Settings: settledBy(key)}
}
