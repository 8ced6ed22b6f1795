package survey

// Resolutions set how finely the mesh is sampled. They bear on accuracy and speed,
// and not on what a shape is taken for.
const (
	stationCount = 44   // evenly spaced sections, which show whatever is over 2.3 % of the length
	halvings     = 7    // of the gaps between sections at a bend, which place it within L/5000
	bendsAtOnce  = 12   // gaps halved in one round, so that a ragged edge costs little
	bendError    = 3e-4 // of the length: the deck line is straight enough between sections
	planWeight   = 0.15 // of a bend in plan, against one in profile
	traceMargin  = 1e-3 // of the length: how near that line the mesh's own edges are sought
	traceDetour  = 0.01 // by which a chain of edges may be longer than the line that it follows
	epsilon      = 2e-5 // of a size: well above a float32 file's rounding, well below any feature
	columnCount  = 256  // across the boat, which resolve a float a fiftieth as wide as she is

	cloudSize                    = 12000  // points, a dozen or more in each cell of a view
	strayShare                   = 0.02   // of those points, left out at each side of their bounds
	viewStations, viewColumns    = 20, 10 // cells along the hull, and out from her middle
	tunnelStations, tunnelStrips = 9, 40  // likewise, in the search for a tunnel
)

// Thresholds decide what a shape is taken for. Each has a fixture on either side of it
// in thresholds_test.go. A share is listed under the size that it is mostly taken of.
// They are variables only so that this test can move them.
var (
	// Shares of the hull's length.
	tipShare      = 0.005 // an end that is too fine to read where the mesh is cracked
	leastFitting  = 0.008 // the least that a fitting projects; a stem post or a rounded nose does less
	shelfShare    = 0.02  // the shortest stretch of deck
	taperShare    = 0.03  // the run over which a taper or a tangent is judged
	postShare     = 0.06  // holds a stem head, or a post on the transom
	platformShare = 0.12  // holds a bathing platform or a cross-beam
	endShare      = 0.18  // holds a reverse transom with its platform, a gate or a leeboard
	hullShare     = 0.28  // the shortest hull; cross-beams, most keels and an inflatable's tails are shorter

	// Shares of her depth.
	flatness    = 0.0012 // an outline that strays less is straight: 1 mm on a small boat
	roughness   = 0.003  // less is a seam or a mismatch of patches
	leastNotch  = 0.02   // the shallowest cut-out
	leastStep   = 0.04   // the lowest step in a deck line, and the largest fillet
	camberShare = 0.08   // heights that differ by less may be of one deck
	floatShare  = 0.15   // the shallowest hull beside the deepest; less is a rail or a rack
	tallShare   = 0.15   // the least height of a cabin's side, and radius of a tube
	raisedShare = 0.2    // a step that leads to another deck
	thinShare   = 0.25   // the thickest strake, wing, sprit or platform
	bulkyShare  = 0.35   // a part that is thicker or fuller may be hull
	footShare   = 0.35   // the thickest foot of a reverse transom
	rakeShare   = 0.45   // how far along the hull a raked, thick or rounded end reaches
	tunnelShare = 0.5    // the lowest tunnel that parts two hulls; a cathedral bottom's is lower

	// Shares of her breadth.
	ledgeWidth   = 0.003 // the narrowest ledge
	pointedShare = 0.02  // an end that is narrower has no transom
	deckWidth    = 0.05  // the narrowest side deck
	askewShare   = 0.05  // the drift of her middle from end to end that shows her askew
	slimShare    = 0.1   // a blade, a nick or a sliver
	bladeShare   = 0.2   // the least breadth of a hull for her depth; less is a keel
	tailReach    = 0.33  // how far out from the middle an inflatable's tail reaches
	narrowShare  = 0.45  // the widest fitting: a pair of outboards
	sideShare    = 0.6   // what reaches further out is her side or transom, and not a keel or stem

	// Slopes.
	levelSlope = 0.03 // level, to within about 2°
	fairSlope  = 0.15 // an ordinary sheer
	steepSlope = 0.4  // 22°: steeper than a sheer falls, less so than a reverse transom or a cabin's end
	notchWall  = 0.6  // 30°: the side of a cut-out
	wallSlope  = 2.0  // steeper than the most upswept sheer rises

	// Turns and headings in a section. A heading is 0 outboard, 90° up and 180° inboard.
	creaseTurn     = 6 * degree   // the least knuckle; a camber turns less
	facetTurn      = 15 * degree  // what a coarse round soon turns after its first facet
	hollowTurn     = 33 * degree  // outward, at the root of a fitting; flare turns less
	sharpTurn      = 50 * degree  // an edge; a tube of eight sides or more turns less
	leaningHeading = 110 * degree // a side that leans in this far may be a turtle deck
	deckHeading    = 130 * degree // the outline has turned from side to top
	camberHeading  = 160 * degree // the steepest edge of a cambered deck

	// Costs of a deck line, for each unit of height over the whole length. A jump costs 1.
	stopAtCrease = 1.5  // under 2, the cost of climbing on to a cabin and off again
	passLedge    = 0.5  // small, so that a ledge wins only if it is in line or runs all along
	passDeck     = 12.0 // passes a step or a sponson of up to a sixth of the length
	sidewaysCost = 0.3  // the line sweeps in and out more freely than up and down
	tipWeight    = 0.1  // keeps a jump at the very end from dragging the whole line

	// Ratios.
	outriggerBulk = 0.5  // a hull under this share of the other's bulk is an outrigger
	abruptShare   = 0.65 // a section under this share of the next is of another part
	mostOf        = 0.75 // most of a length, or of a set of values
	allAlong      = 0.85 // the whole of a length; a cabin or a notch covers less
	growth        = 1.15 // one size is clearly more than another
	tailAspect    = 2.5  // between the width and height of a tube's section
	junctionRatio = 4.0  // of the hull's taper to a fitting's; a hollow clipper bow reaches about 2
	looseJoints   = 10.0 // mended joints of each kind in a mesh of loose sheets
	looseArea     = 0.01 // the share of its area that has the sea on both sides

	// Evidence for the axes, from signs that each run from -1 to 1.
	signGain      = 3.5  // turns a difference of shape into a sign
	endGain       = 2.0  // likewise for the lesser differences between the ends
	likelySum     = 0.5  // of the signs, for likely evidence
	plainSum      = 1.2  // for plain evidence
	plainLead     = 1.7  // of the longest side over the next, for plain evidence
	halfAsymmetry = 0.15 // the share of the surface with no mirror image, in half a hull; a quarter of it is chance
	tunnelArea    = 0.06 // of the end view: the least tunnel that shows which way is down
)
