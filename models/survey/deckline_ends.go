package survey

import (
	"math"

	"gonum.org/v1/gonum/spatial/r2"
	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// beforeFall ends a line, which is given with that end last, at the head of a
// reverse transom or stem. Sections beyond there show its edge, and not the side's.
//
//	──────╮        ──────╮        ──────╮          ──────╮
//	       ╲             │               ╲               ╰────╮
//	        ╲            ╰──╮             │                   │
//	─────────╯     ─────────╯     ────────╯        ───────────╯
//	 transom        platform       in doubt         in doubt
func (h *hull) beforeFall(line mesh.Polyline, which int) mesh.Polyline {
	slope, tip := steepSlope, line[len(line)-1]
	if h.tubular {
		slope = fairSlope // a tube's crown is level but for its end cones
	}
	for _, s := range h.steps(line, slope) {
		if foot, half := line[s.to], (tip.X-line[s.to].X)/2; s.rise < -leastStep*h.depth && foot.Z-along(line, foot.X+half).Z > steepSlope/2*half {
			s.to, s.rise = len(line)-1, tip.Z-line[s.from].Z // the fall goes on to the end, though less steeply
		}
		if s.rise < 0 && s.from > 0 && tip.X-line[s.from].X < endShare*h.length() && h.endsSide(line, s, which) {
			if h.buried[which] && s.steepest > wallSlope && tip.X-line[s.from].X < shelfShare*h.length() {
				tip.Z = h.tangent(line[:s.from+1], tip.X) // what falls is the rudder's head
				return append(line[:s.from+1:s.from+1], tip)
			}
			return h.beforeRound(line[:s.from+1], which)
		}
	}
	return line
}

// endsSide reports whether a fall is the end of the side, rather than a notch in it
// or the way down to a lower part of it.
func (h *hull) endsSide(line mesh.Polyline, s step, which int) bool {
	top, tip := line[s.from], line[len(line)-1]
	drop := -s.rise
	for _, p := range line[s.to:] {
		if p.X < tip.X-tipShare*h.length() {
			drop = min(drop, top.Z-p.Z)
		}
	}
	shelf := (tip.X - line[s.to].X) / h.length()
	switch {
	case tip.X-top.X < tipShare*h.length():
		return true
	case h.onRim(unturned(along(line, min(top.X+shelfShare*h.length(), (top.X+tip.X)/2)), which), drop):
		return false
	case h.tubular, math.Abs(top.Y-h.Centreplane) < deckWidth*h.breadth: // an end cone, or the sides have met
		return drop > leastStep*h.depth
	case drop < leastStep*h.depth && s.to < len(line)-1, shelf > shelfShare && drop < raisedShare*h.depth:
		return false
	case shelf < shelfShare && -s.rise > wallSlope*(line[s.to].X-top.X), tip.X-top.X < shelfShare*h.length():
		return true
	}
	// What is left of the hull under the fall is thin, unless it has a transom of its own.
	x := tip.X - shelfShare*h.length()
	var area, width float64
	for _, l := range h.section(x * outward[which]) {
		part := l.below(min(tip.Z, along(line, x).Z))
		area, width = area+part.area, width+part.width()
	}
	if area <= footShare*h.depth*width && (shelf < shelfShare || which == stern && shelf < platformShare && drop < endShare*h.length()) {
		return true
	}
	return h.ask(question{keyDeckLines, "step", 1 - which}, unturned(line[s.to], which),
		"the side falls by %.2f m at x = %.2f m, and the deck line is taken down with it; the lower part may be only a platform or a sloping %s",
		-s.rise, top.X*outward[which], [2]string{stern: "transom", bow: "stem"}[which])
}

// beforeRound takes off the start of a rounded end, if the line is level again
// within a short way. If instead the deck droops into the end with no corner, as
// on a wave-piercing bow, nothing says where the deck line stops.
func (h *hull) beforeRound(line mesh.Polyline, which int) mesh.Polyline {
	end := line[len(line)-1]
	fall := func(a, b r3.Vec) float64 { return (a.Z - b.Z) / (b.X - a.X) }
	// Level is as the line runs just inside the round, for she may have sheer or trim.
	i := len(line) - 1
	for i > 0 && end.X-line[i].X < rakeShare*h.depth {
		i--
	}
	usual := 0.0
	if i > 0 {
		usual = min(max(fall(line[i/2], line[i]), 0), steepSlope/4)
	}
	j := len(line) - 1
	for j > 1 && fall(line[j-1], line[j]) >= usual+levelSlope {
		j--
	}
	if j > i {
		return line[:j+1]
	}
	if fall(line[i], end) > steepSlope/2 && h.ask(question{keyDeckLines, "droop", which}, unturned(end, which),
		"the deck curves down into the hull's end with no corner, and the deck line is followed until it is steep, at x = %.2f m", end.X*outward[which]) {
		return line[:j+1]
	}
	return line
}

// toCorner takes off what runs across the boat, along the top of a curved
// transom. A round bow has no corner, and keeps its line to the stem.
func (h *hull) toCorner(line mesh.Polyline, which int) mesh.Polyline {
	plan := each(line, func(p r3.Vec) r2.Vec { return r2.Vec{X: p.X, Y: math.Abs(p.Y - h.Centreplane)} })
	vertices := simplify(plan, flatness*h.breadth)
	edge := func(k int) r2.Vec { return r2.Sub(plan[vertices[k]], plan[vertices[k-1]]) }
	k := len(vertices) - 1
	for k > 1 && -edge(k).Y > wallSlope*edge(k).X {
		k--
	}
	if k == len(vertices)-1 || plan[vertices[k]].Y-plan[len(plan)-1].Y < slimShare*h.breadth ||
		which == bow && angle(edge(k+1), edge(k)) < hollowTurn {
		return line
	}
	return line[:vertices[k]+1]
}
