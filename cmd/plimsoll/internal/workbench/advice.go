package workbench

import (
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
		q.Answers = []answer{{Label: "Apply", Changes: changes}}
		return q
	}
	switch a.Change {
	case rules.MoreSeat:
		q.Answers = []answer{pointing("Point at a new seat", "seats")}
	case rules.LessMass, rules.LowerGravity:
		q.Answers = []answer{{Label: "Show the masses", Show: "masses"}}
	case rules.HigherLimit: // a declaration is the builder's to make
		q.Answers = []answer{{Label: "Show the key", Show: map[bool]string{true: "declared_limits", false: "label"}[r.Book.IsGuideline()]}}
	}
	return q
}

// applying returns the changes to the boat file that follow advice, if there are any.
func applying(b *models.Boat, r *rules.Rating, a rules.Advice) (changes []change) {
	switch a.Change {
	case rules.MoreFlotation:
		for _, box := range a.Boxes {
			changes = append(changes, change{Do: doAdd, Key: "flotation", Fields: []field{{"name", "added foam"}, {"kind", string(models.Foam)}},
				Points: []viewer.Point{viewer.PointOf(box.Min), viewer.PointOf(box.Max)}})
		}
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
		for key, power := range map[string]float64{"engine.power": b.Engine.Power, "label.power": b.Label.Power} {
			if power > a.Amount {
				changes = append(changes, change{Do: doSet, Key: key, Value: fmt.Sprintf("%g hp", a.Amount)})
			}
		}
	}
	return changes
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
