package models

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
)

// Condition says how a boat is loaded. The zero value is the boat as listed,
// with her tanks as filled and no people.
type Condition struct {
	Name string
	// Persons are at the boat's Crew, on the centreplane and 0.3 m above its z.
	Persons  int
	PersonKg float64 // default: the boat's PersonMass
	// Fills change those of the tanks that they name, unless FullTanks is set.
	Fills     []Fill
	FullTanks bool
	// Without names the boat's masses, or groups of them, that are left ashore.
	Without []string
	// Masses are carried beside her own. Those of [Boat.Conditions] are resolved
	// as hers are; any others count by their Kg and At.
	Masses []Mass
	// Flooded names the compartments that are open to the sea.
	Flooded []string

	// Added are further masses, such as people or the weights of a test.
	Added []hydro.Mass
	// Rise raises the centre of gravity of the boat without Persons or Added, in m, by
	// moving her masses and not her tanks. It serves to try out a change.
	Rise float64

	// Moment heels her at every angle alike, in kg·m, positive to starboard.
	Moment float64
	// Lever, if set, is a further heeling lever that varies, as in [hydro.Case].
	Lever func(heel hydro.Degrees) float64 `json:"-"`

	// Swamped has her brim-full. Flotation, if set, then replaces what
	// [Boat.Swamp] gives, to try out a change.
	Swamped   bool
	Flotation *Swamped
}

// Fill is how full a tank is. The name of a pair stands for both.
type Fill struct {
	Tank  string
	Share float64 // from 0 to 1
}

// seatedHeight is how far a person's centre of gravity is above the seat.
const seatedHeight = 0.3

// tanksIn returns her tanks as the condition fills them. A tank's own name
// counts before that of its pair.
func (b *Boat) tanksIn(c Condition) []hydro.Tank {
	tanks := b.TankSpaces()
	for i, t := range tanks {
		for _, names := range []func(name, typed string) bool{answersTo, strings.EqualFold} {
			for _, f := range c.Fills {
				if names(t.Name, f.Tank) {
					tanks[i].Fill = f.Share
				}
			}
		}
		if c.FullTanks {
			tanks[i].Fill = 1
		}
	}
	return tanks
}

// massesIn returns the items that are aboard in a condition.
func (b *Boat) massesIn(c Condition) []Mass {
	if len(c.Without)+len(c.Masses) == 0 {
		return b.Masses
	}
	ashore := func(m Mass) bool { return slices.ContainsFunc(c.Without, m.answersTo) }
	own := b.ownMasses()
	return slices.Concat(slices.DeleteFunc(slices.Clone(own), ashore), c.Masses, b.Masses[len(own):])
}

// ownMasses returns her Masses without those that the options add.
func (b *Boat) ownMasses() []Mass { return b.Masses[:len(b.Masses)-len(b.Added)] }

// names returns all that a mass may be called by: its own name, and those of its group and table.
func (m Mass) names() []string {
	return slices.DeleteFunc([]string{m.Name, m.Group, m.listName}, func(name string) bool { return name == "" })
}

func (m Mass) answersTo(typed string) bool {
	return anyAnswersTo(m.names(), typed)
}

// personsIn returns the people of a condition as one mass. Its place is nil if it is unknown.
func (b *Boat) personsIn(c Condition) Mass {
	people := Mass{Name: "persons", Kg: float64(c.Persons) * cmp.Or(c.PersonKg, b.PersonMass)}
	if b.Crew.X != nil && b.Crew.Z != nil {
		people.At = &r3.Vec{X: *b.Crew.X, Y: b.Vessel.Keel.Y, Z: *b.Crew.Z + seatedHeight}
	}
	return people
}

// hasMass reports whether her own mass is known, and some of it is aboard.
func (b *Boat) hasMass(c Condition) bool {
	weighs := func(m Mass) bool { return m.Kg != 0 }
	return slices.ContainsFunc(b.Masses, weighs) && slices.ContainsFunc(b.massesIn(c), weighs)
}

// weigh returns the mass of her tanks and of the items that count, without
// persons or c.Added. It is 0 if her mass is unknown.
func (b *Boat) weigh(c Condition, counts func(Mass) bool) float64 {
	if !b.hasMass(c) {
		return 0
	}
	kg := hydro.Load{Tanks: b.tanksIn(c)}.Kg()
	for _, m := range b.massesIn(c) {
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
	if err := b.refusal(b.unknownNames("conditions", c)); err != nil {
		return hydro.Load{}, err
	}
	for _, m := range b.massesIn(c) {
		switch {
		case m.Kg == 0:
		case m.At == nil:
			return hydro.Load{}, b.centreUnknown(m)
		default:
			load.Masses = append(load.Masses, hydro.Mass{Kg: m.Kg, At: *m.At})
		}
	}
	if !b.hasMass(c) {
		return hydro.Load{}, b.unknown("mass_unknown", "masses", "the boat's mass is unknown", "give masses in a boat file")
	}
	if c.Rise != 0 {
		by := c.Rise * (load.Kg() / hydro.Load{Masses: load.Masses}.Kg())
		for i := range load.Masses {
			load.Masses[i].At.Z += by
		}
	}
	if people := b.personsIn(c); people.Kg != 0 {
		if people.At == nil {
			return hydro.Load{}, b.unknown("crew_unknown", "crew", fmt.Sprintf("where the persons of %q sit is unknown", c.Name), "give crew, or at for each of seats")
		}
		load.Masses = append(load.Masses, hydro.Mass{Kg: people.Kg, At: *people.At})
	}
	load.Masses = append(load.Masses, c.Added...)
	return load, nil
}

// unknown returns the error for work that needs a key which is absent.
func (b *Boat) unknown(code diagnostic.Code, key, text, remedy string) error {
	return Diagnostic{Severity: diagnostic.Error, Code: code, File: b.source(), Text: text, Remedy: remedy, Settings: settledBy(key)}
}

func (b *Boat) centreUnknown(m Mass) error {
	return b.unknown("centre_unknown", "masses.at", fmt.Sprintf("the centre of gravity of %q is unknown", m.Name), "give at for each of masses")
}
