package survey

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// The two ends of a hull, as the sign of x going towards each.
const (
	stern = -1.0
	bow   = 1.0
)

const (
	// steepSlope, about 22°, is steeper than a sheer falls, and less steep than a
	// reverse transom, a reverse stem or the end of a cabin.
	steepSlope = 0.4
	// coneSlope is its like on a tube, whose crown is level but for the end cones.
	coneSlope = 0.12
	// wallSlope is steeper than the most upswept sheer rises.
	wallSlope = 2.0
	// leastStep is the share of the depth below which a step is only roughness.
	leastStep = 0.04
	// endShare of the length holds a reverse transom with its bathing platform.
	endShare = 0.18
	// postShare of the length holds a stem head or a post on the transom.
	postShare     = 0.06
	shelfShare    = 0.02
	raisedShare   = 0.2
	footShare     = 0.35
	platformShare = 0.12
	// tipShare of the length is too fine to be read where the mesh is cracked.
	tipShare = 0.005
)

// step is a stretch of a line that rises or falls steeply.
type step struct {
	from, to int     // indices in the line
	rise     float64 // negative for a fall
	steepest float64 // the size of its greatest slope
}

// steps lists the stretches that are steeper than the slope, beyond the line's
// own general slope.
func (h *hull) steps(line mesh.Polyline, slope float64) []step {
	const roughness = 0.003 // of the depth
	profile := make([]r2.Vec, len(line))
	for i, p := range line {
		profile[i] = r2.Vec{X: p.X, Y: p.Z}
	}
	var out []step
	knots := corners(profile, roughness*h.depth)
	for k := 1; k < len(knots); k++ {
		d := r2.Sub(profile[knots[k]], profile[knots[k-1]])
		if math.Abs(d.Y) <= slope*d.X {
			continue
		}
		s := step{knots[k-1], knots[k], d.Y, math.Abs(d.Y / d.X)}
		if n := len(out) - 1; n >= 0 && out[n].to == s.from && out[n].rise*s.rise > 0 {
			out[n] = step{out[n].from, s.to, out[n].rise + s.rise, max(out[n].steepest, s.steepest)}
		} else {
			out = append(out, s)
		}
	}
	return out
}

// tangent is the height at x of a line carried on past its last point.
func (h *hull) tangent(line mesh.Polyline, x float64) float64 {
	end := line[len(line)-1]
	before := along(line, end.X-postShare/2*h.length())
	for _, s := range h.steps(line, wallSlope) {
		if line[s.to].X > before.X {
			before = line[s.to]
		}
	}
	return atX(before, end, x).Z
}

// underCabins carries the line on under whatever stands flush on the side: it steps
// up, and later steps down again to about the same level. The sheer may be hollow
// there, so the line keeps to the tangents where they are under the chord.
//
//	         ┌───────────┐
//	‾‾‾──..__│           │__..──‾‾‾
//	          ‾ ‾ · _ · ‾
func (h *hull) underCabins(line mesh.Polyline) mesh.Polyline {
	line = slices.Clone(line)
	aft, fore := line[0].X+shelfShare*h.length(), line[len(line)-1].X-shelfShare*h.length()
	steps := slices.DeleteFunc(h.steps(line, steepSlope), func(s step) bool {
		return math.Abs(s.rise) < leastStep*h.depth || line[s.from].X < aft || line[s.to].X > fore
	})
	for i := 0; i < len(steps); i++ {
		j := h.stepBack(steps, i)
		if j < 0 {
			continue
		}
		from, to := steps[i].from, steps[j].to
		a, b := line[from], line[to]
		if steps[i].rise < 0 {
			if b.X-a.X < endShare*h.length() {
				i = j // a gate
			}
			continue
		}
		if b.X-a.X > allAlong*h.length() && (steps[i].rise < raisedShare*h.depth || h.ask(question{keyDeckLines, "house", 0}, a,
			"the side steps up by %.2f m at x = %.2f m, and down again near the stem; what is between is taken for a house, but may be the hull", steps[i].rise, a.X)) {
			continue
		}
		before, after := line[:from+1], endForEnd(line[to:])
		riseA, riseB := h.tangent(before, a.X+1)-a.Z, h.tangent(after, 1-b.X)-b.Z
		for k := from + 1; k < to; k++ {
			p := &line[k]
			p.Z = min(p.Z, atX(a, b, p.X).Z, max(a.Z+riseA*(p.X-a.X), b.Z+riseB*(b.X-p.X)))
		}
		i = j
	}
	return line
}

// stepBack returns the step that brings the line back to its level before step i, or -1.
func (h *hull) stepBack(steps []step, i int) int {
	level, farthest := 0.0, 0.0
	for j := i; j < len(steps); j++ {
		level += steps[j].rise
		farthest = max(farthest, math.Abs(level))
		if math.Abs(level) < min(farthest/2, raisedShare*h.depth) {
			return j
		}
	}
	return -1
}

// underRise carries a line, which is given with that end last, on to its end beneath
// a post, or beneath a tall, decked part that may be a cabin with flush sides.
func (h *hull) underRise(line mesh.Polyline, which float64) mesh.Polyline {
	tip, post, least, wall := line[len(line)-1], postShare, leastStep, wallSlope
	if h.buried[h.end(which).index()] {
		post, least, wall = endShare, 0, steepSlope // the heel of a bowsprit lies on the deck
	}
	steps := h.steps(line, steepSlope)
	for i, s := range steps {
		foot, head, rise := line[s.from], line[s.to], s.rise
		if i > 0 && steps[i-1].rise < 0 && foot.X-line[steps[i-1].to].X < endShare*h.length() {
			rise += steps[i-1].rise // the far side of a gate
		}
		left := (tip.X - foot.X) / h.length()
		isPost := s.steepest > wall && (left < tipShare && rise > 0 || left < post && rise > least*h.depth)
		roofed := rise > raisedShare*h.depth && tip.X-head.X > shelfShare*h.length() && !h.onRim(along(line, head.X+shelfShare*h.length()), which, rise)
		if s.from == 0 || !isPost && (!roofed || h.ask(question{keyDeckLines, "step", which}, unturned(foot, which),
			"the side steps up by %.2f m at x = %.2f m; the higher part is taken for a cabin, but may be a raised deck", rise, foot.X*which)) {
			continue
		}
		line = slices.Clone(line)
		slope := h.tangent(line[:s.from+1], foot.X+1) - foot.Z
		for k := s.from + 1; k < len(line); k++ {
			line[k].Z = min(line[k].Z, foot.Z+slope*(line[k].X-foot.X))
		}
		break
	}
	return line
}

// onRim reports whether the boat is open at a point of a line that runs towards the
// given end: a rim lies beside it, within half the given height.
func (h *hull) onRim(p r3.Vec, which, height float64) bool {
	return slices.ContainsFunc(h.rimsAt(p.X*which), func(rim r2.Vec) bool {
		return math.Abs(rim.X-p.Y) < deckWidth*h.breadth && math.Abs(rim.Y-p.Z) < height/2
	})
}

// unturned returns to boat axes a point of a line that runs towards the given end.
func unturned(p r3.Vec, which float64) r3.Vec { return r3.Vec{X: p.X * which, Y: p.Y, Z: p.Z} }
