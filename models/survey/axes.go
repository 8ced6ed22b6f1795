package survey

import (
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// Evidence says how well an axis is known. The values are in rising order.
type Evidence int

// The degrees of evidence.
const (
	Weak   Evidence = iota // the shape does not tell
	Likely                 // the shape points this way
	Plain                  // several signs agree and none is against
	Stated                 // the caller gave it
)

// String returns the evidence as a word.
func (e Evidence) String() string {
	return [...]string{"weak", "likely", "plain", "stated"}[min(max(e, Weak), Stated)]
}

// Axes are the directions of a file that point up and towards the bow. On weak
// evidence they are +z and +x, unless the other axis forbids it or the hull plainly
// lies along another: then only the sign is in doubt.
type Axes struct {
	Up, Bow                 mesh.Axis
	UpEvidence, BowEvidence Evidence
}

// directions holds each of a file's axes, its positive way first.
var directions = [3][2]mesh.Axis{{mesh.PlusX, mesh.MinusX}, {mesh.PlusY, mesh.MinusY}, {mesh.PlusZ, mesh.MinusZ}}

// axisOf returns the index of a direction's axis and its sign, or -1 and 0.
func axisOf(a mesh.Axis) (int, float64) {
	for k, c := range components(a.Vec()) {
		if c != 0 {
			return k, c
		}
	}
	return -1, 0
}

func components(v r3.Vec) [3]float64 { return [3]float64{v.X, v.Y, v.Z} }

func direction(axis int, sign float64) mesh.Axis {
	if sign < 0 {
		return directions[axis][1]
	}
	return directions[axis][0]
}

// verdict is a direction along a known axis, and how well it is known.
type verdict struct {
	sign     float64
	evidence Evidence
}

// FindAxes works out from its shape which way a hull was drawn. The mesh may be
// any set of triangles, in any units. Either direction may be given, and is then
// kept; pass "" for one that is not known.
func FindAxes(m *mesh.Mesh, up, bow mesh.Axis) Axes {
	upAxis, upSign := axisOf(up)
	bowAxis, _ := axisOf(bow)
	var a Axes
	if upAxis >= 0 {
		a.Up, a.UpEvidence = up, Stated
	}
	if bowAxis >= 0 {
		a.Bow, a.BowEvidence = bow, Stated
	}
	if upAxis < 0 || bowAxis < 0 {
		if c := sample(m); c != nil {
			a.read(c, upAxis, upSign, bowAxis)
		}
	}
	if a.Up == "" {
		if a.Up = mesh.PlusZ; a.Bow.Vec().Z != 0 {
			a.Up = mesh.PlusY
		}
	}
	if a.Bow == "" {
		if a.Bow = mesh.PlusX; a.Up.Vec().X != 0 {
			a.Bow = mesh.PlusY
		}
	}
	return a
}

// read fills in whichever directions the shape shows. An axis of -1 is unknown.
func (a *Axes) read(c *cloud, upAxis int, upSign float64, along int) {
	c, rig := c.withoutRig()
	lengthwise := Stated
	if along < 0 {
		along, lengthwise = c.lengthAxis(upAxis)
	}
	if lengthwise == Weak {
		return
	}
	upright := Stated
	if upAxis < 0 {
		c, upAxis, upright = c.heightAxis(along)
	}
	hulls, over := c.tunnel(along, upAxis)
	v := hulls.view(along, upAxis)
	if upright != Stated {
		found := weigh(rig[upAxis], over)
		if over == 0 {
			found = weigh(append(v.upSigns(), rig[upAxis])...)
		}
		upSign = found.sign
		// A boat that can only be on her side is better turned than left.
		onHerSide := upright == Plain && upAxis != 2
		if a.UpEvidence = min(found.evidence, upright, lengthwise); a.UpEvidence > Weak || onHerSide {
			a.Up = direction(upAxis, found.sign)
		} else {
			upSign = 0
		}
	}
	if lengthwise != Stated {
		found := weigh(v.bowSigns(upSign)...)
		// If her ends are alike either will do, so long as she lies fore and aft.
		athwart := lengthwise == Plain && along != 0
		if a.BowEvidence = min(found.evidence, lengthwise); a.BowEvidence > Weak || athwart {
			a.Bow = direction(along, found.sign)
		}
	}
}
