package audit

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
)

// sky judges wet points that look up, by the plumb lines through and round them.
//
//	 ─ ─ ─ ─┌─────────────────┐─ ─ ─ ─ ─ ─   waterline
//	        │                 │  ↓ deck
//	strake ▄│                 └──────┐
//	        │    ○ tunnel            │
//	        └──────────┐ ┌───────────┘
//	             bulb (___)
type sky struct {
	*auditor
	walls   func() *index  // the faces that keep the sea and the sky from a point
	cleared map[place]bool // found harmless
}

// verdict is what a point is part of.
type verdict int

const (
	harmless  verdict = iota
	inNotch           // a groove of any shape, cut through the deck line
	onPlateau         // a nearly level surface, wider than a strake
)

func (a *auditor) depthWithoutKeel() float64 {
	const halvings = 12
	keel := keelShare * a.Body.Immerse(a.Waterline).Volume
	above, below := 0.0, -a.Waterline.Height(a.Body.Extreme(r3.Scale(-1, a.Waterline.Normal)))
	for range halvings {
		depth := (above + below) / 2
		if a.Body.Immerse(mesh.Plane{Normal: a.Waterline.Normal, Offset: a.Waterline.Offset - depth}).Volume > keel {
			above = depth
		} else {
			below = depth
		}
	}
	return below
}

// place is shared by points that lie close together, and face much the same way.
type place struct {
	cube   [3]int32
	facing [2]int8
}

func (s *sky) placeOf(p, normal r3.Vec) place {
	const turns = 4 // steps from level to plumb
	along := func(v float64) int32 { return int32(math.Floor(v / (s.strake / 2))) }
	facing := r3.Scale(turns, unit(normal))
	return place{[3]int32{along(p.X), along(p.Y), along(p.Z)}, [2]int8{int8(facing.X), int8(facing.Y)}}
}

// judge says what a point under the waterline is part of. Its face is wound to
// look up. A harmless point on a slope stands for others in its place, so that
// small faces cost little more than large ones.
func (s *sky) judge(p r3.Vec, face r3.Triangle) verdict {
	under, normal := -s.Waterline.Height(p), normalOf(face)
	for i := range s.plans {
		hull := &s.plans[i]
		inboard := hull.isInboard(p)
		// Outside the deck line, a rounded edge may dip by a strake's width.
		mayBePlateau, mayBeNotch := isLevel(normal) && (inboard || under > s.strake), inboard && !hull.open
		if !mayBePlateau && !mayBeNotch || !spatial.Holds(hull.extent, p) || under > s.depth() {
			continue
		}
		at := s.placeOf(p, normal)
		if !mayBePlateau && s.cleared[at] {
			continue
		}
		underside := s.solid().below(raised(p, -s.touch))
		thickness := p.Z - underside.z
		isBody := s.isBody(thickness, under, inboard)
		// Little lies under a sill that is just inside a flared side, yet it is no plate.
		overSide := math.Abs(unit(underside.normal).Z) < squareCosine
		switch {
		case thickness > s.Length: // a sheet, with nothing under it
		case mayBePlateau && isBody && s.isOpenAbove(p) && s.isWide(p) &&
			!s.isCrest(p, thickness) && !s.isRound(p, thickness) && s.isBroadUnder(p, compass[0], hull):
			return onPlateau
		case mayBeNotch && (isBody || overSide) && (s.isOpenAbove(p) || s.isOpenAlongWall(p)) && s.isInGroove(p, face, hull):
			return inNotch
		}
		s.cleared[at] = !mayBePlateau
	}
	return harmless
}

// isOpenAbove reports whether p sees the waterline, or a lintel just under it.
// What lies under a flared side or a raked end is outside the hull.
func (s *sky) isOpenAbove(p r3.Vec) bool {
	roof := s.walls().above(raised(p, s.touch))
	return s.Waterline.Z(p.X, p.Y)-roof.z < lintelShare*(roof.z-p.Z) && math.Abs(unit(roof.normal).Z) > squareCosine
}

// isOpenAlongWall reports whether p sees the waterline up a wall that leans over it,
// as the back of a notch in a flared side may. Under a raked end it is among stern gear.
func (s *sky) isOpenAlongWall(p r3.Vec) bool {
	p = raised(p, s.touch)
	n := unit(s.walls().above(p).normal)
	if math.Abs(n.Y) < squareCosine {
		return false
	}
	way := unit(moved(r3.Vec{Z: 1}, -n.Z, n))
	return !s.walls().blocks(p, moved(p, -s.Waterline.Height(p)/way.Z, way))
}

// isBody reports whether what has this thickness under a point is the hull's own
// body, and not a plate or a bridge between two hulls.
func (s *sky) isBody(thickness, under float64, inboard bool) bool {
	thick, deep := thickness > plateShare*s.depth(), under+thickness > s.depth()/2
	if inboard {
		return thick || deep
	}
	return thick && (deep || len(s.plans) == 1)
}

// isBroadUnder reports whether the body just under p goes on, one way or the
// opposite, for longer than a drive leg or a bracket does. Near the stem the hull
// is herself no broader than those.
func (s *sky) isBroadUnder(p, way r3.Vec, hull *plan) bool {
	under, reach := raised(p, -s.strake/2), fittingShare*hull.extent.Size().Y
	left, right := moved(under, reach, way), moved(under, -reach, way)
	return s.solid().encloses(left) || s.solid().encloses(right) || hull.isInboard(p) && !hull.isInboard(left) && !hull.isInboard(right)
}

// isCrest reports whether a body falls away on both sides of p, as a tube does.
// A third of its diameter to either side of any nearly level point, a circle has
// fallen by over a fortieth of it, and a cambered deck by under a hundredth.
func (s *sky) isCrest(p r3.Vec, thickness float64) bool {
	under, aside := raised(p, -thickness/100), r3.Vec{Y: thickness / 3}
	return !s.solid().encloses(r3.Add(under, aside)) && !s.solid().encloses(r3.Sub(under, aside))
}

// isRound reports whether the surface at p curves as a tube does, though a wall
// may stand beside it. Over a third of its diameter, a circle rises a thirty-sixth
// of it above the chord.
func (s *sky) isRound(p r3.Vec, thickness float64) bool {
	aside, over := thickness/6, raised(p, thickness/6)
	port, starboard := s.solid().below(moved(over, aside, compass[0])).z, s.solid().below(moved(over, -aside, compass[0])).z
	rise := p.Z - (port+starboard)/2
	return thickness/60 < rise && rise < thickness/20
}

var compass = [4]r3.Vec{{Y: 1}, {X: -1}, {Y: -1}, {X: 1}}

// isWide reports whether the surface goes on, nearly level, all round p.
func (s *sky) isWide(p r3.Vec) bool {
	reach := s.strake / 2
	for _, way := range compass {
		q := moved(p, reach, way)
		if s.solid().encloses(raised(q, levelSlope*reach)) || !s.solid().encloses(raised(q, -levelSlope*reach)) {
			return false
		}
	}
	return true
}

// isLevel and looksUp judge the normal of a face, of any length.
func isLevel(n r3.Vec) bool { return n.Z > 0 && n.X*n.X+n.Y*n.Y < levelSlope*levelSlope*n.Z*n.Z }
func looksUp(n r3.Vec) bool { return n.Z > 0 && n.X*n.X+n.Y*n.Y < wallSlope*wallSlope*n.Z*n.Z }
