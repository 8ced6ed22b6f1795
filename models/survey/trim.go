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
	postShare = 0.06
	// wallShare of the breadth is the farthest that the rim of an open side lies from its edge.
	wallShare = 0.05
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

// withoutCabins carries the line straight on under whatever stands flush on the
// side: it steps up, and later steps down again to about the same level.
func (h *hull) withoutCabins(line mesh.Polyline, stations []*station, side int) mesh.Polyline {
	tip := tipShare * h.length()
	steps := slices.DeleteFunc(h.steps(line, steepSlope), func(s step) bool {
		return math.Abs(s.rise) < leastStep*h.depth || line[s.from].X < line[0].X+tip || line[s.to].X > line[len(line)-1].X-tip
	})
	var out mesh.Polyline
	next := 0
	for i, up := range steps {
		if up.rise < 0 || up.from < next {
			continue
		}
		for _, down := range steps[i+1:] {
			a, b := line[up.from], line[down.to]
			level := math.Abs(b.Z-a.Z) < min(fairSlope*(b.X-a.X)+leastStep*h.depth, max(up.rise, -down.rise)/2+fairSlope/3*(b.X-a.X))
			alike := min(up.rise, -down.rise) > max(up.rise, -down.rise)/3
			// Only a tall thing can be long, or a roughness at each end would make one.
			const tall = 0.12
			fits := b.X-a.X < postShare*h.length() || up.rise > tall*h.depth && b.X-a.X < allAlong*h.length()
			if alike && level && fits && max(up.steepest, down.steepest) > 1 {
				out, next = slices.Concat(out, line[next:up.from+1], h.knucklesUnder(a, b, stations, side)), down.to
				break
			}
		}
	}
	return append(out, line[next:]...)
}

// knucklesUnder returns the knuckles that lie a little under the straight line from a
// to b, as a hollow sheer does under a flush cabin.
func (h *hull) knucklesUnder(a, b r3.Vec, stations []*station, side int) (line mesh.Polyline) {
	const hollow = 0.2 // of the distance to the nearer end
	for _, s := range stations {
		room, chord := min(s.x-a.X, b.X-s.x), atX(a, b, s.x).Z
		for _, o := range slices.Backward(s.options[side]) {
			if sag := chord - o.Y; sag > 0 && sag < hollow*room && sag < 2*leastStep*h.depth {
				line = append(line, r3.Vec{X: s.x, Y: h.middle + outward[side]*o.X, Z: o.Y})
				break
			}
		}
	}
	return line
}

// trimEnd ends a line, which is given with that end last, where the side ends.
// Sections beyond there show the edge of a transom, a stem or a post instead.
func (h *hull) trimEnd(line mesh.Polyline, which float64) mesh.Polyline {
	slope := steepSlope
	if h.tubular {
		slope = coneSlope
	}
	post := postShare
	if which == bow && h.clear[1] < h.Extent.Max.X {
		post = endShare // the heel of a bowsprit lies on the deck
	}
	tip := line[len(line)-1]
	for _, s := range h.steps(line, slope) {
		left := (tip.X - line[s.from].X) / h.length()
		switch {
		case s.from == 0 || left > endShare:
		case left < tipShare && (s.rise < 0 || s.steepest > wallSlope), s.rise > leastStep*h.depth && s.steepest > wallSlope && left < post:
			if s.rise < 0 {
				return h.toCorner(h.beforeRound(line[:s.from+1], which), which)
			}
			return h.toCorner(h.under(line, s.from), which)
		case s.rise < 0 && h.fallsAway(line, s, which):
			return h.toCorner(h.beforeRound(line[:s.from+1], which), which)
		}
	}
	return h.toCorner(line, which)
}

// under carries the line on to its end beneath a post that starts at point i.
func (h *hull) under(line mesh.Polyline, i int) mesh.Polyline {
	from := i - 1
	for from > 0 && line[i].X-line[from].X < postShare/2*h.length() {
		from--
	}
	end := line[len(line)-1]
	end.Z = min(end.Z, atX(line[from], line[i], end.X).Z)
	return append(line[:i+1:i+1], end)
}

// fallsAway reports whether a fall is the end of the side, rather than a notch in
// it or a step down to a lower part of it.
func (h *hull) fallsAway(line mesh.Polyline, s step, which float64) bool {
	top, tip := line[s.from], line[len(line)-1]
	const shelfShare = 0.02 // of the length
	shelf := tip.X-line[s.to].X > shelfShare*h.length()
	drop := top.Z - line[s.to].Z
	for _, p := range line[s.to:] {
		if p.X < tip.X-tipShare*h.length() {
			drop = min(drop, top.Z-p.Z)
		}
	}
	// A low shelf is a bathing platform; a high one is the side, cut down.
	const cutDown, platform = 0.3, 0.55
	switch {
	case which == stern && h.isBracket(line[s.from:]):
		return true
	case h.rimFollows(line[s.from:], which):
		return false
	case h.tubular:
		return drop > leastStep*h.depth || !shelf
	case -s.rise < leastStep*h.depth && s.to < len(line)-1:
		return false
	case shelf && drop < cutDown*h.depth:
		return false
	case shelf && drop < platform*h.depth:
		h.doubt(keyDeckLines, "the side steps down by %.2f m at x = %.2f m, and the deck line is ended there; the lower part may be a platform, or more of the hull",
			drop, top.X*which)
	}
	return true
}

// isBracket reports whether a falling line ends on something far narrower than the
// side that does not taper, as a pointed stern would: the bracket of an outboard.
func (h *hull) isBracket(fall mesh.Polyline) bool {
	const narrower, sudden = 0.45, 0.15 // of the half-breadth at the top; of the hull's breadth
	out := func(p r3.Vec) float64 { return math.Abs(p.Y - h.Centreplane) }
	top, tip := fall[0], fall[len(fall)-1]
	i := slices.IndexFunc(fall, func(p r3.Vec) bool { return p.X > tip.X-tipShare*h.length() })
	inner := atX(fall[max(i-1, 0)], fall[i], tip.X-tipShare*h.length())
	return out(tip) < narrower*out(top) && out(top)-out(tip) > sudden*h.breadth && math.Abs(out(inner)-out(tip)) < grain*h.breadth
}

// rimFollows reports whether a falling line is the rim of an open boat.
func (h *hull) rimFollows(fall mesh.Polyline, which float64) bool {
	const beyond = 0.02 // of the length
	x := min(fall[0].X+beyond*h.length(), (fall[0].X+fall[len(fall)-1].X)/2)
	i := max(1, slices.IndexFunc(fall, func(p r3.Vec) bool { return p.X >= x }))
	edge := endOn(atX(fall[i-1], fall[i], x))
	return slices.ContainsFunc(h.rimsAt(x*which), func(p r2.Vec) bool {
		return math.Abs(p.X-edge.X) < wallShare*h.breadth && p.Y-edge.Y < (fall[0].Z-edge.Y)/2
	})
}

// beforeRound takes off the start of a rounded end, if the line is level again
// within a short way. If instead the deck droops into the end with no corner, as
// on a wave-piercing bow, nothing says where the deck line stops.
func (h *hull) beforeRound(line mesh.Polyline, which float64) mesh.Polyline {
	const level, short, drooping = 0.03, 0.6, steepSlope / 2
	end := line[len(line)-1]
	fall := func(a, b r3.Vec) float64 { return (a.Z - b.Z) / (b.X - a.X) }
	// Level is as the line runs just inside the round, for she may have sheer or trim.
	i := len(line) - 1
	for i > 0 && end.X-line[i].X < short*h.depth {
		i--
	}
	usual := 0.0
	if i > 0 {
		usual = min(max(fall(line[i/2], line[i]), 0), drooping/2)
	}
	for j := len(line) - 1; j > i; j-- {
		if fall(line[j-1], line[j]) < usual+level {
			return line[:j+1]
		}
	}
	if fall(line[i], end) > drooping {
		name := "stem"
		if which == stern {
			name = "stern"
		}
		h.doubt(keyDeckLines, "the deck curves down into the %s with no corner, and the deck line is ended where it has become steep", name)
	}
	return line
}

// toCorner takes off what runs across the boat, along the top of a curved
// transom. A round bow has no corner, and keeps its line to the stem.
func (h *hull) toCorner(line mesh.Polyline, which float64) mesh.Polyline {
	const athwart, corner, leastWidth = 2.0, 30 * degree, 0.1
	plan := make([]r2.Vec, len(line))
	for i, p := range line {
		plan[i] = r2.Vec{X: p.X, Y: math.Abs(p.Y - h.Centreplane)}
	}
	knots := corners(plan, grain*h.breadth)
	edge := func(k int) r2.Vec { return r2.Sub(plan[knots[k]], plan[knots[k-1]]) }
	k := len(knots) - 1
	for k > 1 && -edge(k).Y > athwart*edge(k).X {
		k--
	}
	if k == len(knots)-1 || plan[knots[k]].Y-plan[len(plan)-1].Y < leastWidth*h.breadth ||
		which == bow && angle(edge(k+1), edge(k)) < corner {
		return line
	}
	return line[:knots[k]+1]
}

// roundBow fairs the crown of a tube that curves round the bow. Sections there run
// along the tube, so they show the crown's height well but its place poorly.
func (h *hull) roundBow(line mesh.Polyline) mesh.Polyline {
	const closing = 0.15 // of the breadth: lines that end this near the middle meet there
	end := line[len(line)-1]
	out := func(p r3.Vec) float64 { return math.Abs(p.Y - h.Centreplane) }
	if !h.tubular || out(end) > closing*h.breadth {
		return line
	}
	fair := line[:1:1]
	for _, p := range line[1 : len(line)-1] {
		if end.X-p.X < tipShare*2*h.length() {
			end.Z = max(end.Z, p.Z)
		}
		if end.X-p.X > postShare*h.length() || out(p) <= out(fair[len(fair)-1]) {
			fair = append(fair, p)
		}
	}
	end.Y = h.Centreplane
	return append(fair, end)
}
