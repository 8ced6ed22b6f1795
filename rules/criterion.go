package rules

import (
	"slices"

	"github.com/plimsoll-hull/plimsoll/hydro"
)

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

// worse returns whichever status is further from letting her pass.
func worse(a, b Status) Status {
	order := []Status{NotApplicable, Pass, Waived, NotAssessed, Fail}
	if slices.Index(order, b) > slices.Index(order, a) {
		return b
	}
	return a
}

// satisfied reports whether she is shown to meet a criterion, or something in its place.
func (s Status) satisfied() bool { return s == Pass || s == Waived }

// Criterion is one clause of a book applied to a boat with
// [Rating.Assessed] persons. A pointer is nil where there is no such figure.
type Criterion struct {
	ID     ID
	Clause string
	Title  string // a few words for people, such as "Heel, loaded"
	// Phrase names it within a sentence, such as "the loaded heel test".
	Phrase string
	// Requirement is the clause in symbols or in a sentence, without her figures.
	Requirement string
	Role        Role
	MostHeel    hydro.Degrees // the heel that it allows; 0 if it sets no limit
	Status      Status
	// Limit is the most persons that it allows. In chapter 3 it is searched no
	// higher than chapter 2's number.
	Limit *int
	// OrMore is set if Limit is only where that search ended.
	OrMore bool
	// Working is one line: the formula with its figures and what was found, or
	// why the criterion was not assessed or does not apply.
	Working string
	Checks  []Check
	Unit    string   // of its checks, as a book that is written as data spells it
	Needs   []string // the boat-file keys for want of which it was not assessed
	// Figures are all that it measured, those below included.
	Figures []Figure

	Value     *float64       // chapter 2: the formula's result, unrounded
	F, FF     *float64       // freeboard: f and f_f, in m
	Margin    *float64       // freeboard: the least of height less required height, in m
	Moment    *float64       // the nominal heeling moment, in kg·m
	Heel      *hydro.Degrees // its size, on the worse side
	Trim      *hydro.Degrees // positive bow down
	Clearance *float64       // of the lowest inlet above the water, on the worse side, in m
	Reserve   *float64       // further heeling moment that she can bear, on the worse side, in kg·m
}

// Role says what kind of loading a criterion floats, so that it can be drawn
// without knowing the criterion. One that floats her in no way has none.
type Role string

// The roles.
const (
	RoleStatic     Role = "static"      // sunk to SWL, which needs no solving
	RoleLoaded     Role = "loaded"      // upright, with her people
	RoleLightHeel  Role = "light_heel"  // heeled by a load that does not grow with the persons
	RoleLoadedHeel Role = "loaded_heel" // heeled by her people
	RoleSwamped    Role = "swamped"     // full of water, upright or heeled
)

// Figure is one number that a criterion measured.
type Figure struct {
	Key   string // for JSON and CSV, such as "heel_deg"
	Label string
	Unit  string
	Value float64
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
