package audit

// Lengths, as shares of L.
const (
	// strakeShare is the width of the widest rubbing strake: 42 mm on a 6 m boat.
	strakeShare = 0.007
	// notchShare is how far inside the deck line a notch must reach. It is less
	// than the thickness of a transom, and more than the deck line is out by.
	notchShare = 0.0025
	// jointShare is the widest gap between planks that were meant to meet: 5 mm
	// on a 6 m boat.
	jointShare = 8e-4
	// depthShare is how far under the waterline a point must be to count: 3 mm
	// on a 6 m boat.
	depthShare = 5e-4
	// touchShare is how near two surfaces are when they count as one. Welding
	// moves a vertex this far.
	touchShare = 1.5e-4
)

// contactShares are how near a face must be to an edge for water to run onto it.
// The first covers the rounding of an export, and is far less than any pipe. The
// others cover the cracks between panels, up to 2.4 mm on a 6 m boat.
var contactShares = [...]float64{2e-5, 1e-4, 2e-4, 4e-4}

const (
	// levelSlope is the steepest slope that is nearly level, about 15°.
	levelSlope = 0.27
	// sillSlope is the steepest that the bottom of a notch falls outboard, about 30°.
	sillSlope = 0.6
	// rampSlope is that of the steepest ramp between two walls, about 55°.
	rampSlope = 1.4
	// wallSlope is the slope of a face that is a wall, about 0.2° from plumb.
	wallSlope = 300
	// squareCosine is that of the most that a roof or a wall leans, 45°.
	squareCosine = 0.7
	// keelShare is the part of the volume under the waterline that holds any
	// keel and bulb. Ballast is about a fiftieth of it.
	keelShare = 0.04
	// plateShare is the greatest thickness of a strake, wing or platform, as a
	// share of the hull's depth.
	plateShare = 0.25
	// fittingShare is half the greatest breadth of a fitting, as a share of the hull's.
	fittingShare = 1.0 / 6
	// lintelShare is the greatest thickness of the roof over a door, as a share
	// of the door's height. Under a thicker roof it is a tunnel.
	lintelShare = 0.5
	// puddleShare is the least dry space that a leak must lead to, as a share of
	// the volume under the waterline.
	puddleShare = 1e-3
)

// sizes holds the tolerances for one hull, in m.
type sizes struct {
	strake, notch, joint, shallow, touch, contact float64
}

func sizesOf(length float64) sizes {
	return sizes{
		strake: strakeShare * length, notch: notchShare * length, shallow: depthShare * length,
		joint: jointShare * length, touch: touchShare * length, contact: contactShares[0] * length,
	}
}
