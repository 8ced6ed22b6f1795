package models

import (
	"cmp"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
)

// Weights is the weight table of a condition.
type Weights struct {
	Rows   []Weight // her masses and the condition's, then tanks, then persons
	Groups []Weight // the sum of each group's rows, in the order that they first appear
	Total  Weight
}

// Weight is one row of a weight table, or the sum of several.
type Weight struct {
	Name, Group string
	Kind        WeightKind // empty for a sum
	Kg          float64    // with its margin
	At          *r3.Vec    // upright and level; nil if it is unknown
	MarginKg    float64    // the part of Kg that is margin
	Area        float64    // of a mass from faces, m²
	FreeSurface float64    // as in [hydro.Sounding], kg·m
}

// WeightKind says what a row of a weight table is.
type WeightKind string

// The kinds of row.
const (
	WeightOwn     WeightKind = "mass" // one of her masses
	WeightLoad    WeightKind = "load" // one that the condition or the options add
	WeightTank    WeightKind = "tank"
	WeightPersons WeightKind = "persons"
)

// Weights returns all that she carries, item by item. A row that states no
// group is in that of its kind: boat, load, tanks or persons. It is an error if
// her mass is unknown, but not if the place of an item is.
func (s *Study) Weights() (Weights, error) {
	b, c := s.Boat, s.Condition
	if !s.aboard.hasMass || len(b.unknownNames("", c)) > 0 {
		return Weights{}, s.unknown
	}
	var w Weights
	for i, m := range s.aboard.masses {
		if i < len(s.aboard.masses)-len(c.Masses)-len(b.Added) {
			w.Rows = append(w.Rows, m.weight(WeightOwn, "boat"))
		} else {
			w.Rows = append(w.Rows, m.weight(WeightLoad, "load"))
		}
	}
	for i, m := range c.Added {
		w.Rows = append(w.Rows, Mass{Name: fmt.Sprintf("load %d", i+1), Kg: m.Kg, At: &m.At}.weight(WeightLoad, "load"))
	}
	for _, t := range s.aboard.tanks {
		liquid, err := t.Sound()
		if err != nil {
			return Weights{}, err
		}
		w.Rows = append(w.Rows, Weight{Name: t.Name, Group: "tanks", Kind: WeightTank, Kg: liquid.Kg, At: &liquid.Centre, FreeSurface: liquid.FreeSurface})
	}
	if c.Persons > 0 {
		w.Rows = append(w.Rows, s.aboard.persons.weight(WeightPersons, "persons"))
	}
	w.Groups, w.Total = groupsOf(w.Rows), sumOf("total", w.Rows)
	return w, nil
}

func (m Mass) weight(kind WeightKind, group string) Weight {
	w := Weight{Name: m.Name, Group: cmp.Or(m.Group, group), Kind: kind, Kg: m.Kg, At: m.At, MarginKg: m.Kg - m.bareKg()}
	if m.plating != nil {
		w.Area = m.plating.area
	}
	return w
}

// bareKg returns a resolved mass without its margin.
func (m Mass) bareKg() float64 { return m.Kg / (1 + m.Margin) }

func groupsOf(rows []Weight) (sums []Weight) {
	var names []string
	members := map[string][]Weight{}
	for _, r := range rows {
		if members[r.Group] == nil {
			names = append(names, r.Group)
		}
		members[r.Group] = append(members[r.Group], r)
	}
	for _, name := range names {
		sums = append(sums, sumOf(name, members[name]))
	}
	return sums
}

func sumOf(name string, rows []Weight) Weight {
	sum, moment := Weight{Name: name}, r3.Vec{}
	for _, r := range rows {
		sum.Kg, sum.MarginKg, sum.Area, sum.FreeSurface = sum.Kg+r.Kg, sum.MarginKg+r.MarginKg, sum.Area+r.Area, sum.FreeSurface+r.FreeSurface
		if r.At != nil {
			moment = r3.Add(moment, r3.Scale(r.Kg, *r.At))
		}
	}
	if sum.Kg != 0 && !slices.ContainsFunc(rows, func(r Weight) bool { return r.At == nil && r.Kg != 0 }) {
		sum.At = new(r3.Scale(1/sum.Kg, moment))
	}
	return sum
}
