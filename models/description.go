package models

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/yamlfile"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Description is the content of a boat file, in metres, kilograms and degrees,
// except that with [PositionsCAD] positions are in the mesh's units and axes.
//
// Unknown differs from none. A nil slice or pointer is a key that was absent;
// an empty slice, or a pointer to zero, says that the boat has none. Other zero
// values mean the default.
type Description struct {
	Path   string // of the boat file; empty for a bare mesh
	SHA256 string // of the boat file's bytes, in hex

	// Parameters are the named numbers that the file's expressions were worked out with.
	// Changing them here changes no other value: read the file again with a [Setting].
	Parameters []Parameter

	Name         string
	Hull         HullFile
	Positions    Positions
	Propulsion   Propulsion // default Motor
	Zone         int        // 2 (the default) or 3
	WaterDensity float64    // kg/m³, default 1000
	Length, Beam float64    // L and B, if not as measured
	DeckLines    []mesh.Polyline
	// DimensionsConfirmed says that the user has checked what was measured.
	DimensionsConfirmed bool

	Masses          []Mass
	Tanks           []Tank
	PersonMass      float64 // kg, in Conditions; default 75
	Inclining       *Inclining
	Conditions      []Condition
	TransomCutout   *Cutout // one of no width means none
	MotorWells      []MotorWell
	EquipmentVolume *float64 // m³
	Openings        []Opening
	ClosedOpenings  []Opening
	Flotation       []Flotation
	Marks           []Mark
	Windage         []WindageOutline
	Sails           *Sails
	Compartments    []Compartment
	Cockpits        []Cockpit
	Seats           []Seat
	Crew            Crew
	FreeArea        *float64 // m²
	CabinVolume     *float64 // m³
	Foredeck        bool
	DeclaredLimits  DeclaredLimits
	Readings        Readings
	Report          ReportDetails
	Service

	places yamlfile.Places // where each value was read, so that later faults can be placed
}

// Parameter is a named number.
type Parameter struct {
	Name  string // in lower case
	Value float64
}

// HullFile names the hull's mesh and says how it was drawn.
type HullFile struct {
	File    string // as it can be opened: the reader joins it to the boat file's folder
	Units   mesh.Unit
	Up, Bow mesh.Axis
	Scale   float64 // default 1
	Stretch r3.Vec  // factors along the boat's axes; zero for none
	Mirror  bool    // add the mirror image about y = 0
	Twin    float64 // distance between the centreplanes of the hull and its mirror image
	Seam    float64 // the widest slit that is closed; default 0.4 % of the length
	Form    Form
	Deck    Deck
	Parts   []Part

	Tolerance float64  // the chord error of a CAD file's mesh; default 2e-5 of the length
	LeaveOut  []string // named parts of the file that are not hull
	Origin    Origin
	Baseline  *float64 // z of K, before any move to Origin; default: the lowest point
}

// Part is a further body: a box, or a mesh in the hull's units and axes unless
// it states its own.
type Part struct {
	Name string
	Region
	Stretch r3.Vec // as [HullFile.Stretch], before Offset
	Offset  r3.Vec
	Mirror  bool // add the mirror image about the boat's centreplane
	Deck    Deck // default: as the hull's
	PerHull bool
	Pair    bool // there is one each side
}

// Region is a space given as a box or as a mesh file, never both.
type Region struct {
	Box     *r3.Box // Min is below Max on every axis
	File    string  // as it can be opened
	Units   mesh.Unit
	Up, Bow mesh.Axis // these three: of the file, if not as the hull's

	shape *mesh.Mesh // the solid in File, once resolved, in boat axes
}

// Mass is one item of the equipped boat.
type Mass struct {
	Name     string
	Kg       float64
	At       *r3.Vec // its centre of gravity
	Density  float64 // kg/m³ of its material; without one it gives no lift when swamped
	Shell    bool    // its material is spread over the hull's skin
	Portable bool    // it is not fixed equipment
	// OfCondition is set in [Boat.EquippedAs] on what the condition brings aboard.
	OfCondition bool
	PerHull     bool
	Pair        bool // there is one each side
	Outside     bool // it really is beyond the hull as drawn
	Role        MassRole
	Group       string  // for subtotals, and for a condition to leave ashore
	Margin      float64 // a share that is added to it; in a [Boat], Kg includes that

	// Surface names the faces from which At follows and, unless Kg is given, the
	// mass too: by PerArea (kg/m²), or by Thickness and Density.
	Surface            *[]string
	Thickness, PerArea float64
	// Table is a CSV or XLSX file, as it can be opened, whose rows stand in this
	// item's place. Sheet is needed only if several of its sheets list masses.
	Table, Sheet string

	// DensityConfirmed says that it is as light as Density, and is not in Flotation too.
	DensityConfirmed bool

	suspicion suspicion // why its density is in doubt, if it is
	plating   *plating  // the faces of Surface, once resolved
	listName  string    // the name of the item whose Table it is a row of
	typedY    bool      // that row's y is in boat axes, whatever Positions says
}

// Tank is a closed tank, cut to the hull.
type Tank struct {
	Name string
	Region
	Density float64  // kg/m³ of the liquid
	Fill    *float64 // from 0 to 1; default 1
	PerHull bool
	Pair    bool // there is one each side
}

// Cutout is a notch in the transom that the mesh was drawn without.
type Cutout struct {
	Sill  float64 // z of its lower edge
	Width float64
}

// MotorWell is a recess at the transom that is open to the sea.
type MotorWell struct {
	Name    string
	X, Y    [2]float64 // its extent, lesser value first
	Floor   float64    // z
	WallTop float64    // z of the lowest point of the top of its walls
	Holes   []CableHole
	PerHull bool
	Pair    bool // there is one each side
}

// CableHole is a hole for control cables in a motor well's wall.
type CableHole struct {
	Name    string
	At      r3.Vec
	AreaCm2 float64
}

// Opening is a named place on the hull.
type Opening struct {
	Name    string
	At      r3.Vec
	PerHull bool
	Pair    bool // there is one each side
	// Confirmed says of a closed one that it is watertight although people sit in it.
	Confirmed bool
}

// Flotation is a space that holds no water when the boat is swamped.
type Flotation struct {
	Name string
	Region
	Share   *float64      // the part that really is foam or air, from 0 to 1; default 1
	Sealed  bool          // count only the closed bodies drawn in the region
	Kind    FlotationKind // empty if unknown
	PerHull bool
	Pair    bool // there is one each side
	// Confirmed says that it keeps water out although people seem to sit in it.
	Confirmed bool
}

// Seat is one seat or thwart.
type Seat struct {
	Name    string
	Width   float64
	At      *r3.Vec // the middle of its top
	PerHull bool
	Pair    bool // there is one each side
}

// Crew is where people sit: the x of their centre, and the z of the seats or
// deck. Each defaults to the seats' centre, weighted by width.
type Crew struct {
	X, Z *float64
}

// DeclaredLimits are numbers of persons that cannot be computed.
type DeclaredLimits struct {
	Strength     *int
	SailHandling *int
}

// Readings choose otherwise where the guideline can be read in two ways.
type Readings struct {
	BowShare       float64 // the part of L over which freeboard rises to the bow; default 1/3
	BowStep        bool    // the bow's full freeboard applies over all of that part
	ConstantMoment bool    // heeling moments do not lessen with heel
	EvenKeelDeg    float64 // the most heel or trim when swamped; default 10
	SwampedHeelDeg float64 // the most heel in the swamped heel test; default 30
}

// ReportDetails head a report and its signature block.
type ReportDetails struct {
	Author, Organisation, Number, Date string
}

// Positions says which axes a description's positions are in. The zero value
// means that it was not stated.
type Positions string

// The two ways to give positions.
const (
	PositionsBoat Positions = "boat" // metres, in boat axes
	PositionsCAD  Positions = "cad"  // the mesh's own units and axes
)

// Propulsion is what a boat is mainly built to move under.
type Propulsion string

// The kinds of propulsion.
const (
	Motor Propulsion = "motor"
	Sail  Propulsion = "sail"
)

// Form says whether the guideline's formula for ordinary hulls applies.
type Form string

// The forms of hull. The zero value is the same as FormAuto.
const (
	FormAuto         Form = "auto"
	FormConventional Form = "conventional"
	FormUnusual      Form = "unusual"
)

// Deck says whether water enters over the deck line. The zero value means that
// it was not stated.
type Deck string

// The kinds of deck.
const (
	DeckOpen       Deck = "open"
	DeckWatertight Deck = "watertight"
)
