package deck

import (
	"math"

	"github.com/plimsoll-hull/plimsoll/models"
)

// headroom is the least height, in m, at which one floor lies over another with people
// on both. Areas that overlap with less between them are only drawn carelessly.
const headroom = 1.2

// Overall returns the length and breadth that all her passenger areas lie within,
// and the sum of their sizes. She must have one.
func Overall(b *models.Boat) (all models.PassengerArea, size float64) {
	all.X, all.Y = b.PassengerAreas[0].X, b.PassengerAreas[0].Y
	for _, a := range b.PassengerAreas {
		all.X = [2]float64{min(all.X[0], a.X[0]), max(all.X[1], a.X[1])}
		all.Y = [2]float64{min(all.Y[0], a.Y[0]), max(all.Y[1], a.Y[1])}
		size += a.Area()
	}
	return all, size
}

// Across returns how far an area's two edges are from the centreplane, towards a side.
func Across(a models.PassengerArea, b *models.Boat, side models.Side) (inner, outer float64) {
	towards := func(y float64) float64 { return -float64(side) * (y - b.Vessel.Keel.Y) }
	return min(towards(a.Y[0]), towards(a.Y[1])), max(towards(a.Y[0]), towards(a.Y[1]))
}

// AreaToCrowd returns where the people of an area go when they line one side:
// the outermost area beside theirs or, if that is still not on that side, the outermost of all.
func AreaToCrowd(b *models.Boat, from models.PassengerArea, side models.Side) models.PassengerArea {
	edge := func(a models.PassengerArea) float64 {
		_, outer := Across(a, b, side)
		return outer
	}
	beside, outermost := from, from
	for _, a := range b.PassengerAreas {
		abreast := a.X[0] < from.X[1] && from.X[0] < a.X[1]
		above := a.Y[0] < from.Y[1] && from.Y[0] < a.Y[1] && math.Abs(a.Floor-from.Floor) >= headroom
		if abreast && !above && edge(a) > edge(beside) {
			beside = a
		}
		if edge(a) > edge(outermost) {
			outermost = a
		}
	}
	if edge(beside) <= 0 {
		return outermost
	}
	return beside
}
