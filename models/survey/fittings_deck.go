package survey

import (
	"math"
	"slices"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// underCabins carries the line on under whatever stands flush on the side: it steps
// up, and later steps down again to about the same level. The sheer may be hollow
// there, so the line keeps to the tangents where they are under the chord.
//
//	         ┌───────────┐
//	‾‾‾──..__│           │__..──‾‾‾
//	          ‾ ‾ · _ · ‾
func (h *hull) underCabins(line mesh.Polyline, slope float64) mesh.Polyline {
	line = slices.Clone(line)
	aft, fore := line[0].X+shelfShare*h.length(), line[len(line)-1].X-shelfShare*h.length()
	steps := slices.DeleteFunc(h.steps(line, slope), func(s step) bool {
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
func (h *hull) underRise(line mesh.Polyline, which int) mesh.Polyline {
	tip, post, least, wall := line[len(line)-1], postShare, leastStep, wallSlope
	if h.buried[which] {
		post, least, wall = endShare, 0, steepSlope // the heel of a bowsprit lies on the deck
	}
	steps := h.steps(line, steepSlope)
	for i, s := range steps {
		foot, rise := line[s.from], s.rise-h.fallBefore(line, steps[:i+1])
		left := (tip.X - foot.X) / h.length()
		isPost := s.steepest > wall && (left < tipShare && rise > 0 || left < post && rise > least*h.depth)
		roofed := rise > raisedShare*h.depth && h.isDeckedAfter(line, s, shelfShare, rise, which)
		if s.from == 0 || !isPost && (!roofed || h.ask(question{keyDeckLines, "step", which}, unturned(foot, which),
			"the side steps up by %.2f m at x = %.2f m; the higher part is taken for a cabin, but may be a raised deck", rise, foot.X*outward[which])) {
			continue
		}
		return h.carriedOn(line, s.from)
	}
	return line
}

// isDeckedAfter reports whether a line goes on for a share of the length after it has
// risen by a step, and is there the edge of a deck rather than a rim.
func (h *hull) isDeckedAfter(line mesh.Polyline, s step, share, rise float64, which int) bool {
	head := line[s.to]
	return line[len(line)-1].X-head.X > share*h.length() && !h.onRim(unturned(along(line, head.X+shelfShare*h.length()), which), rise)
}

// carriedOn keeps a line from rising above its tangent, beyond one of its points.
func (h *hull) carriedOn(line mesh.Polyline, from int) mesh.Polyline {
	line, foot := slices.Clone(line), line[from]
	slope := h.tangent(line[:from+1], foot.X+1) - foot.Z
	for k := from + 1; k < len(line); k++ {
		line[k].Z = min(line[k].Z, foot.Z+slope*(line[k].X-foot.X))
	}
	return line
}

// fallBefore returns how far the line has fallen, in any number of steps, shortly
// before the last one. That much of its rise is only the far side of a gate.
func (h *hull) fallBefore(line mesh.Polyline, steps []step) (depth float64) {
	foot, fall := line[steps[len(steps)-1].from], 0.0
	for i := len(steps) - 2; i >= 0 && foot.X-line[steps[i].to].X < endShare*h.length(); i-- {
		fall -= steps[i].rise
		depth = max(depth, fall)
	}
	return depth
}

// underSprit brings the edge down from anything narrow that lies over the deck at the
// end where the stations start. The side may pass over a deck, but only to come back.
func (h *hull) underSprit(inward []*station, side int, buried bool) {
	zone := tipShare
	if buried {
		zone = postShare
	}
	over := func(s *station) bool {
		return s.chosen[side] > s.firstDeck(side) && s.edge(side).X < narrowShare*h.breadth/2
	}
	inboard := slices.IndexFunc(inward, func(s *station) bool { return !over(s) && math.Abs(s.x-inward[0].x) > zone*h.length() })
	// Going out to the end, a flat that is far below the line is a strake round the stem.
	for i := inboard - 1; i >= 0; i-- {
		if s := inward[i]; over(s) && s.options[side][s.firstDeck(side)].Y > inward[i+1].edge(side).Y-tallShare*h.depth {
			s.chosen[side] = s.firstDeck(side)
		}
	}
}
