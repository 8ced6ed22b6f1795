package models

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	"github.com/plimsoll-hull/plimsoll/internal/spelling"
	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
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

// asListed names the boat with her own masses and fills, and no people.
const asListed = "as listed"

// unknownName is the code of a name that matches nothing.
const unknownName diagnostic.Code = "unknown_name"

// AllConditions returns her loading conditions. If she has none, there is one:
// "as listed". The caller may change their fields, but not the items of their lists.
func (b *Boat) AllConditions() []Condition {
	if len(b.Conditions) == 0 {
		return []Condition{{Name: asListed}}
	}
	return slices.Clone(b.Conditions)
}

// ConditionNamed returns one of [Boat.AllConditions], in any letter case. No
// name, or "as listed", is the boat as listed. The error gives the nearest name.
func (b *Boat) ConditionNamed(name string) (Condition, error) {
	name = strings.TrimSpace(name)
	for _, c := range b.Conditions {
		if strings.EqualFold(strings.TrimSpace(c.Name), name) {
			return c, nil
		}
	}
	if name == "" || strings.EqualFold(name, asListed) {
		return Condition{Name: asListed}, nil
	}
	return Condition{}, Diagnostic{Severity: diagnostic.Error, Code: unknownName, File: b.source(), Text: b.noSuchCondition(name)}
}

func (b *Boat) noSuchCondition(typed string) string {
	var known []string
	for _, c := range b.Conditions {
		known = append(known, c.Name)
	}
	return spelling.NoSuch("condition", typed, known)
}

// EquippedAs returns the boat with the masses and fills of a condition as her
// own. What is left of the condition, such as its persons, is then her only one.
func (b *Boat) EquippedAs(c Condition) *Boat {
	rest := c
	rest.Masses, rest.Without, rest.Fills = nil, nil, nil
	c.Masses = slices.Clone(c.Masses)
	for i := range c.Masses {
		c.Masses[i].OfCondition = true
	}
	return b.changed(func(b *Boat) {
		b.Masses, b.tanks, b.Tanks, b.Conditions = b.massesIn(c), b.tanksIn(c), slices.Clone(b.Tanks), []Condition{rest}
		for i, t := range b.tanks {
			b.Tanks[i].Fill = &t.Fill
		}
	})
}

// ForRating returns the boat [Boat.EquippedAs] the named condition, which her
// Equipment then names. It is an error if that one is flooded.
func (b *Boat) ForRating(condition string) (*Boat, error) {
	c, err := b.ConditionNamed(condition)
	if err != nil {
		return nil, err
	}
	if len(c.Flooded) > 0 {
		return nil, Diagnostic{Severity: diagnostic.Error, Code: "condition_flooded", File: b.source(),
			Text: fmt.Sprintf("the condition %q is flooded, and a rating is for the intact boat", c.Name), Remedy: "see how she floats in it, or her GZ"}
	}
	equipped := b.EquippedAs(c)
	equipped.Equipment = c.Name
	return equipped, nil
}

// Title returns her name for a heading, with any Equipment.
func (b *Boat) Title() string {
	if b.Equipment == "" {
		return b.Name
	}
	return b.Name + ", equipped as in " + b.Equipment
}

// checkConditions refuses a name that two conditions share, or that matches nothing.
func (b *builder) checkConditions(context.Context) error {
	seen := map[string]bool{}
	for i, c := range b.Conditions {
		key, name := item("conditions", i), strings.ToLower(strings.TrimSpace(c.Name))
		if seen[name] {
			b.fault("name_twice", key+".name", fmt.Sprintf("another condition is called %q too: give each its own name", c.Name))
		}
		seen[name] = true
		b.faults = append(b.faults, b.unknownNames(key, c)...)
	}
	return nil
}

// unknownNames returns a fault for each name in a condition that matches nothing of hers.
func (b *Boat) unknownNames(key string, c Condition) (faults diagnostic.List) {
	check := func(key, kind, typed string, names []string) {
		if anyAnswersTo(names, typed) {
			return
		}
		for _, name := range names {
			names = append(names, withoutSide(name))
		}
		faults = append(faults, Diagnostic{Severity: diagnostic.Error, Code: unknownName, Key: key, Text: spelling.NoSuch(kind, typed, names)})
	}
	for _, f := range c.Fills {
		check(yamlfile.Join(key+".fills", f.Tank), "tank", f.Tank, namesOf(b.Tanks))
	}
	for _, typed := range c.Without {
		var names []string
		for _, m := range b.ownMasses() {
			names = append(names, m.names()...)
		}
		check(key+".without", "mass", typed, names)
	}
	for _, typed := range c.Flooded {
		check(key+".flooded", "compartment", typed, namesOf(b.Compartments))
	}
	return faults
}

func namesOf[T any, P listItem[T]](list []T) (names []string) {
	for i := range list {
		name, _, _ := P(&list[i]).common()
		names = append(names, *name)
	}
	return names
}
