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

// seatedHeight is how far a person's centre of gravity is above the seat.
const seatedHeight = 0.3

// contents are what is aboard in a condition, beside its Added. Her load, her mass
// and her weight table are all read from them.
type contents struct {
	masses  []Mass
	tanks   []hydro.Tank
	persons Mass // its place is nil if it is unknown
	// hasMass says that her own mass is known, and that some of it is aboard.
	hasMass bool
}

func (b *Boat) contentsIn(c Condition) contents {
	aboard := contents{masses: b.massesIn(c), tanks: b.tanksIn(c)}
	aboard.persons = Mass{Name: "persons", Kg: float64(c.Persons) * cmp.Or(c.PersonKg, b.PersonMass)}
	if b.Crew.X != nil && b.Crew.Z != nil {
		aboard.persons.At = &r3.Vec{X: *b.Crew.X, Y: b.Vessel.Keel.Y, Z: *b.Crew.Z + seatedHeight}
	}
	weighs := func(m Mass) bool { return m.Kg != 0 }
	aboard.hasMass = slices.ContainsFunc(b.Masses, weighs) && slices.ContainsFunc(aboard.masses, weighs)
	return aboard
}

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
	if b.noSuspectLift {
		c.Masses = withoutSuspectDensities(c.Masses)
	}
	own := b.ownMasses()
	return slices.Concat(slices.DeleteFunc(slices.Clone(own), ashore), c.Masses, b.Masses[len(own):])
}

// ownMasses returns her Masses without those that the options add.
func (b *Boat) ownMasses() []Mass { return b.Masses[:len(b.Masses)-len(b.Added)] }

// withoutAdded returns the boat with only those.
func (b *Boat) withoutAdded() *Boat {
	own := *b
	own.Masses, own.Added = b.ownMasses(), nil
	return &own
}

// names returns all that a mass may be called by: its own name, and those of its group and table.
func (m Mass) names() []string {
	return slices.DeleteFunc([]string{m.Name, m.Group, m.listName}, func(name string) bool { return name == "" })
}

func (m Mass) answersTo(typed string) bool {
	return anyAnswersTo(m.names(), typed)
}

// weigh returns the mass of the tanks and of the items that count, without
// persons. It is 0 if her mass is unknown.
func (a contents) weigh(counts func(Mass) bool) float64 {
	if !a.hasMass {
		return 0
	}
	kg := hydro.Load{Tanks: a.tanks}.Kg()
	for _, m := range a.masses {
		if counts(m) {
			kg += m.Kg
		}
	}
	return kg
}

// Kg returns all the mass aboard, her own included, or 0 if hers is unknown.
func (s *Study) Kg() float64 {
	kg := s.aboard.weigh(func(Mass) bool { return true })
	if kg == 0 {
		return 0
	}
	return kg + s.aboard.persons.Kg + hydro.Load{Masses: s.Condition.Added}.Kg()
}

// FixedKg is like Kg, without portable gear, persons or the condition's Added.
func (s *Study) FixedKg() float64 { return s.aboard.weigh(func(m Mass) bool { return !m.Portable }) }

// Tanks returns her tanks as cut to the hull, and as the condition fills them.
func (s *Study) Tanks() []hydro.Tank { return slices.Clone(s.aboard.tanks) }

// Load returns all that she carries. It is an error if her mass, or the place
// of any item, is unknown. The caller must not change it.
func (s *Study) Load() (hydro.Load, error) { return s.load, s.unknown }

// Kg returns the mass of the equipped boat with her tanks as filled, or 0 if
// it is unknown.
func (b *Boat) Kg() float64 { return b.Study(Condition{}).Kg() }

// Load returns the equipped boat's masses, and her tanks as filled. It is an
// error if her mass, or the place of any item, is unknown.
func (b *Boat) Load() (hydro.Load, error) { return b.Study(Condition{}).Load() }

// assemble makes the load of a condition. Every load is made here.
func (s *Study) assemble() (hydro.Load, error) {
	b, c := s.Boat, s.Condition
	load := hydro.Load{Tanks: s.aboard.tanks, Moment: c.Moment}
	if err := b.refusal(b.unknownNames("conditions", c)); err != nil {
		return hydro.Load{}, err
	}
	for _, m := range s.aboard.masses {
		switch {
		case m.Kg == 0:
		case m.At == nil:
			return hydro.Load{}, b.centreUnknown(m)
		default:
			load.Masses = append(load.Masses, hydro.Mass{Kg: m.Kg, At: *m.At})
		}
	}
	if !s.aboard.hasMass {
		return hydro.Load{}, b.unknown("mass_unknown", "masses", "the boat's mass is unknown", "give masses in a boat file")
	}
	if c.Rise != 0 {
		by := c.Rise * (load.Kg() / hydro.Load{Masses: load.Masses}.Kg())
		for i := range load.Masses {
			load.Masses[i].At.Z += by
		}
	}
	if people := s.aboard.persons; people.Kg != 0 {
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
