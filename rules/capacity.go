package rules

import "github.com/plimsoll-hull/plimsoll/models"

// Capacity is the most that 33 CFR 183 lets a boat be marked with. Its weights
// are in pounds, and those that are limits are rounded down.
type Capacity struct {
	DisplacementLb float64 // maximum displacement, on the static float plane
	BoatLb         float64 // boat weight
	WeightLb       float64 // persons, motor and gear
	PersonsLb      float64
	SideWeightLb   *float64 // A of the dry stability test; nil unless that was made
	Horsepower     *float64 // nil unless she has an outboard
	// Label is what she is marked with, which her flotation was tested for.
	Label Label
}

// Label is the content of a capacity label, beside [Rating.Persons].
type Label struct {
	Engine              models.EngineKind
	WeightLb, PersonsLb float64
	Horsepower          float64 // of an outboard
	// WithoutRemote is the horsepower without remote steering, if that is less.
	WithoutRemote float64
}
