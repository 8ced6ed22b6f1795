package rules

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
)

// PersonKg is the mass of one person (1-2.3).
const PersonKg = 75

// Options are what [Rate] takes beside the boat.
type Options struct {
	// Persons, if above 0, is the number at which the criteria are reported.
	// It does not change the rating.
	Persons int
	// Book is what she is rated by. It is the guideline if nil.
	Book *Book
}

// Rating is how many persons a boat may carry, and why.
type Rating struct {
	Book Book
	// Boat is the boat as rated: where her deck was not stated, the deck line
	// of a closed solid is one of her inlets. Where another reading gives fewer
	// persons than the boat that was given, it is that one.
	Boat *models.Boat

	Persons    int
	GovernedBy []ID
	// AsLoaded is how many of those she may carry with what is really aboard. It is fewer, with a
	// warning, where her persons are heavier than the book's, or her gear or a slack tank takes places.
	AsLoaded int
	// Fails lists the criteria that she fails whatever her number of persons. She
	// then does not meet the book, though Persons is as computed.
	Fails []ID
	// Capacity is nil unless the book is 33 CFR 183.
	Capacity *Capacity
	// Provisional is set if something unknown could lower Persons. Missing says what.
	Provisional bool
	Missing     []Missing
	// UpperBound is set if a criterion that applies was not assessed, as for a
	// bare mesh. Persons is then only the most that the others allow.
	UpperBound bool
	// Doubts are the things that can be read in two ways and bear on Persons.
	Doubts []Doubt

	// Assessed is the number of persons that Criteria and Conditions are for:
	// Options.Persons, or else the rating, or 1 if that is 0.
	Assessed int
	Criteria []Criterion // all of them, in the book's order
	// Advice says what it would take to carry AdviceFor persons: Options.Persons
	// if that is above the rating, or else one more than the rating.
	Advice    []Advice
	AdviceFor int

	// Form, SWL, Volumes, Light and FreeboardLine are terms of the guideline. By
	// 33 CFR 183 SWL is the static float plane; by other books they are zero.
	Form         models.Form // conventional or unusual
	Length, Beam float64     // L and B as used
	SWL          SWL
	Volumes      Volumes
	// Light is the waterplane of the equipped boat without people, free to
	// trim. It is nil if her mass is unknown or sinks her.
	Light *mesh.Plane
	// FreeboardLine is the broken line of 3-1.1 over the loaded waterline, on
	// the centreplane from stern to stem. It is nil if that was not solved.
	FreeboardLine mesh.Polyline
	// Conditions are the equilibria behind Criteria: for side loads, on the worse side.
	Conditions []Condition
	// Swamped is nil unless the swamped criteria were assessed.
	Swamped *models.Swamped

	Readings []Reading // those that bear on this result
	// NotCovered says what the guideline leaves out, and what was neither computed nor declared.
	NotCovered []string
	// Diagnostics are the warnings, the boat's own included, and Warnings their text.
	Diagnostics models.Diagnostics
	Warnings    []string

	whyFewer string             // than Persons are in AsLoaded
	ofBook   models.Diagnostics // those of Diagnostics that the book adds
	brief    bool               // only its number is wanted, with what qualifies that
}

// Doubt is something in the mesh or the boat file that can mean two things. The
// rating is by the worse reading: first of all, that which gives fewer persons.
type Doubt struct {
	Key     string  // the boat-file key that settles it
	Text    string  // one sentence, with the place, the other number and the key
	Brief   string  // Text without its opening words on the key, if it has those
	At      *r3.Vec // nil if it has no one place
	Persons *int    // by the other reading; nil if that cannot be rated
}

// Missing is a boat-file key whose value could lower the rating.
type Missing struct {
	Key   string
	Why   string // what was done without it
	Brief string // Why without what to write in the file, if it says that
}

// Reading is a decision taken where the guideline is silent or can be read in two ways.
type Reading struct {
	ID     string
	Clause string
	Text   string
	Key    string // the boat-file key that chooses otherwise, if there is one
}

// Volumes are the terms of the volume criterion, in m³.
type Volumes struct {
	SWL       float64 // Δ_SWL, displaced down to SWL
	Light     float64 // Δ_G, displaced with fixed equipment and full tanks; 0 if her mass is unknown
	MotorWell float64 // the part of the wells that is inside Δ_SWL
	Equipment float64
}

// SWL is the static waterline of 2-1.1.
type SWL struct {
	Kind  SWLKind
	Plane mesh.Plane
	Slope hydro.Degrees // positive if it rises to the bow
	Point r3.Vec        // the point that sets it
	SetBy string        // what that point is on, such as "deck line"
	Depth float64       // D_SWL: its height above the hull's lowest point, at mid-length
}

// SWLKind is one of the guideline's three static waterlines.
type SWLKind string

// The kinds of static waterline.
const (
	SWL1 SWLKind = "SWL1" // no cut-out in the transom
	SWL2 SWLKind = "SWL2" // a cut-out with a motor well
	SWL3 SWLKind = "SWL3" // a cut-out with no well

	FloatPlane SWLKind = "Float plane" // the static float plane of 33 CFR 183
)

// Condition is one solved loading.
type Condition struct {
	Criterion ID
	Role      Role
	Name      string // such as "Loaded heel test, 5 persons, to starboard"
	Persons   int
	Load      hydro.Load   // all that is aboard
	TestLoad  []hydro.Mass // the part of Load that stands for people
	// Moment is the nominal heeling moment in kg·m, positive to starboard. It
	// is applied by TestLoad's place, unless Load.Moment is set.
	Moment      float64
	Swamped     bool
	Equilibrium hydro.Equilibrium // its State may be capsized or sunk, with no plane

	study *models.Study
}

// Advice is one change, solved for, with which a criterion allows
// [Rating.AdviceFor] persons. Advice for the same criterion gives alternatives.
type Advice struct {
	Criterion ID
	Change    Change
	Amount    float64 // in Unit, rounded to the safe side
	Unit      string
	At        *r3.Vec  // where, if that matters
	Boxes     []r3.Box // for more flotation: the regions to add
	Key       string   // for a higher limit: the boat-file key that declares it
	Text      string   // the whole of it as a sentence
	Brief     string   // Text without the corners of Boxes, if it lists those
}

// Change is a kind of alteration to a boat.
type Change string

// The changes that advice can name.
const (
	MoreFreeboard Change = "more_freeboard"
	MoreVolume    Change = "more_volume"
	MoreFlotation Change = "more_flotation"
	LowerGravity  Change = "lower_gravity"
	LowerCrew     Change = "lower_crew"
	LessMass      Change = "less_mass"
	MoreSeat      Change = "more_seat"
	MoreArea      Change = "more_area"
	MoreLength    Change = "more_length"
	HigherLimit   Change = "higher_limit"
	MoreStability Change = "more_stability"
	LessPower     Change = "less_power"
	LowerLabel    Change = "lower_label"
	NoChangeFound Change = "none_found" // Text says what was tried
)
