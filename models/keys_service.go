package models

import (
	"fmt"

	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	bf "github.com/plimsoll-hull/plimsoll/models/internal/boatfile"
)

var (
	aSpeed = bf.Range{Kind: quantity.Speed, Most: 200}
	aPower = bf.Range{Kind: quantity.Power, Most: 1e6}
)

func (s *Service) table() []bf.Key {
	return []bf.Key{
		{Name: "passenger_areas", Field: bf.List(&s.PassengerAreas, (*PassengerArea).table), Absent: "unknown",
			Help: "Rectangles where people may sit or stand under way, for the rule books that place them."},
		{Name: "waters", Field: bf.Choice(&s.Waters, Protected, PartiallyProtected, Exposed), Help: "How sheltered her route is.", Absent: "unknown"},
		{Name: "deck_type", Field: bf.Choice(&s.DeckType, DeckTypeFlush, DeckTypeWell, DeckTypeCockpit, DeckTypeOpen, DeckTypeStepped, DeckTypePontoon),
			Help: "How her weather deck is arranged.", Absent: "unknown"},
		{Name: "bilge", Field: bf.Choice(&s.Bilge, BilgeSharp, BilgeRound), Help: "The shape of her bilge, which damps rolling.", Absent: "unknown"},
		{Name: "bilge_keel_area", Field: anArea.Amount(&s.BilgeKeelArea), Help: "The area of her bilge keels and bar keel together.", Absent: "none"},
		{Name: "speed", Field: aSpeed.Amount(&s.Speed), Help: "Her speed in service.", Absent: "unknown"},
		{Name: "bottom", Field: bf.Choice(&s.Bottom, BottomFlat, BottomOther), Help: "Flat, if she has a flat bottom with a hard chine.", Absent: "unknown"},
		{Name: "engine", Field: bf.Group(&s.Engine, (*Engine).table), Help: "What drives her."},
		{Name: "label", Field: bf.OrNone(bf.Group(&s.Label, (*CapacityLabel).table)), Label: "Capacity label",
			Help: "What her capacity label is marked with, where that is under the most allowed."},
	}
}

func (a *PassengerArea) table() []bf.Key {
	const giveEnds, giveSides = "give its aft and forward ends, such as [0.5, 3]", "give its two sides, such as [-0.6, 0.6]"
	return itemKeys(a,
		bf.Key{Name: "x", Field: bf.Extent(&a.X), Label: "x", Help: "Its aft and forward ends.", Needed: giveEnds, Fault: bf.When(!(a.X[0] < a.X[1]), giveEnds)},
		bf.Key{Name: "y", Field: bf.Extent(&a.Y), Label: "y", Help: "Its two sides.", Needed: giveSides, Fault: bf.When(!(a.Y[0] < a.Y[1]), giveSides)},
		bf.Key{Name: "floor", Field: aCoordinate.Number(&a.Floor), Help: "The z of its floor.", Needed: "give the z of its floor"},
		bf.Key{Name: "seat", Field: bf.Optional(&a.Seat, aCoordinate.Number), Help: "The z of the seat nearest its centre.", Absent: "unknown",
			Fault: bf.When(a.Seat != nil && *a.Seat < a.Floor, fmt.Sprintf("it is a z, and cannot be under the floor, %g", a.Floor)), DependsOn: "floor"},
	)
}

func (e *Engine) table() []bf.Key {
	return []bf.Key{
		{Name: "kind", Field: bf.Choice(&e.Kind, EngineOutboard, EngineInboard, EngineNone), Help: "Where her engine is. A sterndrive is inboard.", Absent: "unknown"},
		{Name: "power", Field: aPower.NonZero(&e.Power), Help: "Its rated power.", Absent: "the most allowed"},
		{Name: "dry_mass", Field: aMass.NonZero(&e.DryKg), Help: "The dry mass of all her outboards, if they are twins, diesels or over 350 hp.", Absent: "by the rule's table"},
		{Name: "remote_steering", Field: bf.Bool(&e.RemoteSteering), Help: "She is steered by a wheel or other device fixed to the boat."},
		{Name: "transom_height", Field: aLength.NonZero(&e.TransomHeight), Absent: "unknown",
			Help: "From her bottom, without the keel, to the lowest point where water can cross the transom."},
		{Name: "at", Field: bf.Optional(&e.At, bf.Position), Help: "The centre of an outboard with its controls.", Absent: "at the mass with that role"},
		{Name: "battery_at", Field: bf.Optional(&e.BatteryAt, bf.Position), Help: "The centre of its battery.", Absent: "at the mass with that role"},
		{Name: "tank_at", Field: bf.Optional(&e.TankAt, bf.Position), Help: "The centre of its portable tank.", Absent: "at the mass with that role"},
	}
}

func (l *CapacityLabel) table() []bf.Key {
	return []bf.Key{
		{Name: "weight", Field: aMass.NonZero(&l.Kg), Help: "The weight capacity: persons, motor and gear.", Absent: "the most allowed"},
		{Name: "persons_weight", Field: aMass.NonZero(&l.PersonsKg), Help: "The persons capacity.", Absent: "the most allowed"},
		{Name: "power", Field: aPower.NonZero(&l.Power), Help: "The power capacity.", Absent: "the engine's"},
	}
}
