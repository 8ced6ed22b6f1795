package models

import "gonum.org/v1/gonum/spatial/r3"

// Service is what rule books other than the guideline ask about a boat and her
// use. A zero value is unknown.
type Service struct {
	PassengerAreas []PassengerArea
	Waters         Waters
	DeckType       DeckType
	Bilge          Bilge
	BilgeKeelArea  *float64 // of bilge keels and a bar keel together, m²
	Speed          *float64 // in service, in knots
	Bottom         Bottom
	Engine         Engine
	Label          CapacityLabel
}

// PassengerArea is a rectangle where people may sit or stand under way.
type PassengerArea struct {
	Name    string
	X, Y    [2]float64 // its extent, lesser value first
	Floor   float64    // z
	Seat    *float64   // z of the seat nearest its centre
	PerHull bool
	Pair    bool // there is one each side
}

// Area returns its size in m².
func (a PassengerArea) Area() float64 { return (a.X[1] - a.X[0]) * (a.Y[1] - a.Y[0]) }

// Centre returns the middle of its floor.
func (a PassengerArea) Centre() r3.Vec {
	return r3.Vec{X: (a.X[0] + a.X[1]) / 2, Y: (a.Y[0] + a.Y[1]) / 2, Z: a.Floor}
}

// usualSeat is the height of a seat above its floor, in m.
const usualSeat = 0.4

// seatHeight returns the z of its seat, or of a usual one.
func (a PassengerArea) seatHeight() float64 {
	if a.Seat != nil {
		return *a.Seat
	}
	return a.Floor + usualSeat
}

// Engine is what drives a boat.
type Engine struct {
	Kind           EngineKind
	Power          float64 // hp
	DryKg          float64 // of all her outboards, where a rule's table does not cover them
	RemoteSteering bool
	TransomHeight  float64
	// The centres of an outboard with its controls, of its battery, and of its portable tank.
	At, BatteryAt, TankAt *r3.Vec
}

// CapacityLabel is what her label is marked with, where that is under the most allowed.
type CapacityLabel struct {
	Kg, PersonsKg float64
	Power         float64 // hp
}

// Waters says how sheltered a boat's route is.
type Waters string

// The kinds of waters.
const (
	Protected          Waters = "protected"
	PartiallyProtected Waters = "partially_protected"
	Exposed            Waters = "exposed"
)

// DeckType says how a boat's weather deck is arranged. [DeckTypeOpen] makes her
// Hull.Deck open, unless that is stated. No other type makes it watertight.
type DeckType string

// The types of deck.
const (
	DeckTypeFlush   DeckType = "flush"
	DeckTypeWell    DeckType = "well"
	DeckTypeCockpit DeckType = "cockpit"
	DeckTypeOpen    DeckType = "open"
	DeckTypeStepped DeckType = "stepped"
	DeckTypePontoon DeckType = "pontoon"
)

// Bilge is the shape of the turn from bottom to side.
type Bilge string

// The shapes of bilge.
const (
	BilgeSharp Bilge = "sharp"
	BilgeRound Bilge = "round"
)

// Bottom says whether a hull is flat-bottomed with a hard chine.
type Bottom string

// The kinds of bottom.
const (
	BottomFlat  Bottom = "flat"
	BottomOther Bottom = "other"
)

// EngineKind says where the engine is, if there is one.
type EngineKind string

// The kinds of engine. A sterndrive is inboard.
const (
	EngineOutboard EngineKind = "outboard"
	EngineInboard  EngineKind = "inboard"
	EngineNone     EngineKind = "none"
)

// MassRole marks a mass that a rule book treats by itself.
type MassRole string

// The roles of a mass.
const (
	RoleMachinery    MassRole = "machinery" // an inboard engine, its drive, controls or batteries
	RoleOutboard     MassRole = "outboard"
	RoleBattery      MassRole = "battery"
	RolePortableTank MassRole = "portable_tank"
)

// FlotationKind says what keeps water out of a flotation region.
type FlotationKind string

// The kinds of flotation.
const (
	Foam        FlotationKind = "foam"
	Air         FlotationKind = "air"          // a chamber with walls of its own
	IntegralAir FlotationKind = "integral_air" // a chamber that is part of the hull
)
