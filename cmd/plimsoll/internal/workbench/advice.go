package workbench

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/viewer"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// adviceOf gives a piece of advice its button. What needs another hull has none.
func adviceOf(b *models.Boat, r *rules.Rating, a rules.Advice) question {
	q := question{Title: r.Criterion(a.Criterion).Title, Text: a.Text, At: optionalPoint(a.At)}
	if changes := applying(b, r, a); changes != nil {
		q.Text = cmp.Or(a.Brief, a.Text) // nobody has to type its boxes here
		q.Answers = []answer{{Label: "Apply", Changes: changes, Note: "The file now describes her as altered. The rating holds only for a boat that is built so."}}
		return q
	}
	switch a.Change {
	case rules.MoreSeat:
		q.Answers = []answer{pointing("Point at a new seat", "seats")}
	case rules.LessMass, rules.LowerGravity:
		q.Answers = []answer{showing("Show the masses", "masses")}
	case rules.HigherLimit: // a declaration is the builder's to make
		q.Answers = []answer{showing("Show the key", a.Key)}
	}
	return q
}

// applying returns the changes to the boat file that follow advice, if there are any.
func applying(b *models.Boat, r *rules.Rating, a rules.Advice) (changes []change) {
	switch a.Change {
	case rules.MoreFlotation:
		return addFoam(b, a.Boxes)
	case rules.LowerGravity:
		return lowerMasses(b, r.Boat, a.Amount)
	case rules.LowerCrew:
		return lowerSeats(b, a.Amount)
	case rules.MoreSeat:
		if i := slices.IndexFunc(b.Seats, func(s models.Seat) bool { return s.At != nil && a.At != nil && *s.At == *a.At }); i >= 0 {
			return []change{{Do: doIncrease, Key: b.Placement("seats", i).Key + ".width", By: a.Amount}}
		}
	case rules.MoreArea:
		return []change{{Do: doIncrease, Key: "free_area", By: a.Amount}}
	case rules.LowerLabel:
		return []change{{Do: doSet, Key: "label.persons_weight", Value: fmt.Sprintf("%g lb", a.Amount)}}
	case rules.LessPower:
		for i, power := range []float64{b.Engine.Power, b.Label.Power} {
			if power > a.Amount {
				changes = append(changes, change{Do: doSet, Key: []string{"engine.power", "label.power"}[i], Value: fmt.Sprintf("%g hp", a.Amount)})
			}
		}
	}
	return changes
}

// addFoam fills some boxes with foam. One that swallows a plain block of hers takes its place.
func addFoam(b *models.Boat, boxes []r3.Box) (changes []change) {
	hull, taken := b.Vessel.Hull.Bounds(), map[int]bool{}
	for _, box := range boxes {
		c := change{Do: doAdd, Key: "flotation", Points: pointsOf([]r3.Vec{box.Min, box.Max}),
			Fields: []field{{"name", fmt.Sprint("foam ", len(b.Flotation)+len(changes)+1)}, {"kind", string(models.Foam)}}}
		for i, f := range b.Flotation {
			p := b.Placement("flotation", i)
			isAlone := p.Copy == 0 && b.Placement("flotation", i+1).Key != p.Key
			if f.Box != nil && *f.Share == 1 && f.Kind == models.Foam && !f.Sealed && isAlone && !taken[i] && swallows(box, *f.Box, hull) {
				c, taken[i] = change{Do: doPlace, Key: p.Key + ".box", Points: c.Points}, true
				break
			}
		}
		changes = append(changes, c)
	}
	return changes
}

// swallows reports whether one box holds all of another that is within the hull's bounds.
func swallows(outer, inner, hull r3.Box) bool {
	for i := range 3 {
		low, high := max(components(inner.Min)[i], components(hull.Min)[i]), min(components(inner.Max)[i], components(hull.Max)[i])
		if components(outer.Min)[i] > low || components(outer.Max)[i] < high {
			return false
		}
	}
	return true
}

// lowerMasses lowers every mass that the file places, all alike, so that the
// centre of gravity of the boat as rated falls by some height.
func lowerMasses(b, rated *models.Boat, by float64) (changes []change) {
	var movable []int
	var kg float64
	for i, m := range b.Masses {
		isAboard := slices.ContainsFunc(rated.Masses, func(other models.Mass) bool { return other.At == m.At })
		if m.At != nil && m.Surface == nil && m.Table == "" && isAboard {
			movable, kg = append(movable, i), kg+m.Kg
		}
	}
	if kg == 0 {
		return nil
	}
	by = math.Ceil(1000*by*rated.Study(models.Condition{FullTanks: true}).Kg()/kg) / 1000
	for _, i := range movable {
		if b.Masses[i].At.Z-by < b.Lowest() {
			return nil
		}
		changes = append(changes, lowering(b.Placement("masses", i), *b.Masses[i].At, by)...)
	}
	return changes
}

func lowerSeats(b *models.Boat, by float64) (changes []change) {
	for i, s := range b.Seats {
		if s.At != nil {
			changes = append(changes, lowering(b.Placement("seats", i), *s.At, by)...)
		}
	}
	if b.Description.Crew.Z != nil {
		changes = append(changes, change{Do: doIncrease, Key: "crew.z", By: -by})
	}
	return changes
}

// lowering moves the first copy of an item, which the others follow.
func lowering(p models.Placement, at r3.Vec, by float64) []change {
	if at.Z -= by; p.Copy > 0 {
		return nil
	}
	return []change{{Do: doPlace, Key: p.Key + ".at", Points: []viewer.Point{viewer.PointOf(at)}}}
}
