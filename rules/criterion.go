package rules

import "github.com/plimsoll-hull/plimsoll/hydro"

// ID names a criterion.
type ID string

// The criteria of chapter 2, then those of chapter 3.
const (
	Volume     ID = "volume"
	Dimensions ID = "dimensions"
	Area       ID = "area"
	Seats      ID = "seats"
	Sail       ID = "sail"
	Declared   ID = "declared"

	Freeboard    ID = "freeboard"
	HeelLight    ID = "heel_light"
	HeelLoaded   ID = "heel_loaded"
	SwampedFloat ID = "swamped_float"
	SwampedHeel  ID = "swamped_heel"
)

// Status is how a boat stands against a criterion.
type Status string

// The statuses.
const (
	Pass          Status = "pass"
	Fail          Status = "fail"
	Waived        Status = "waived"       // freeboard fails, but she passes both swamped criteria
	NotAssessed   Status = "not_assessed" // it applies, but its data are missing
	NotApplicable Status = "not_applicable"
)

// Criterion is one clause of the guideline applied to a boat with
// [Rating.Assessed] persons. A pointer is nil where there is no such figure.
type Criterion struct {
	ID     ID
	Clause string
	Title  string // a few words for people, such as "Heel, loaded"
	Status Status
	// Limit is the most persons that it allows. In chapter 3 it is searched no
	// higher than chapter 2's number.
	Limit *int
	// OrMore is set if Limit is only where that search ended.
	OrMore bool
	// Working is one line: the formula with its figures and what was found, or
	// why the criterion was not assessed or does not apply.
	Working string
	Checks  []Check

	Value     *float64       // chapter 2: the formula's result, unrounded
	F, FF     *float64       // freeboard: f and f_f, in m
	Margin    *float64       // freeboard: the least of height less required height, in m
	Moment    *float64       // the nominal heeling moment, in kg·m
	Heel      *hydro.Degrees // its size, on the worse side
	Trim      *hydro.Degrees // positive bow down
	Clearance *float64       // of the lowest inlet above the water, on the worse side, in m
	Reserve   *float64       // further heeling moment that she can bear, on the worse side, in kg·m
}

// Check is one comparison that a criterion makes.
type Check struct {
	What             string
	Required, Actual float64
	Unit             string // "persons", "m" or "°"
	AtMost           bool   // Required is an upper bound, not a lower one
}

// Margin returns how far Actual is on the safe side of Required.
func (c Check) Margin() float64 {
	if c.AtMost {
		return c.Required - c.Actual
	}
	return c.Actual - c.Required
}

// Criterion returns the criterion with the given id.
func (r *Rating) Criterion(id ID) Criterion {
	for _, c := range r.Criteria {
		if c.ID == id {
			return c
		}
	}
	return Criterion{}
}
