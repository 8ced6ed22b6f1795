package brep

import (
	"cmp"
	"math"
	"slices"

	"github.com/plimsoll-hull/plimsoll/mesh/internal/shape"
)

// band is a face that goes right round a closed surface with no seam of its
// own. It is cut open from node to node, so that no shared edge gains a point.
//
//	  q-------upper-------q'
//	 /                   /
//	(hole)    ...  (hole)       the cut passes through any hole in its way
//	|                   |
//	p-------lower-------p'      p' is p, one period on
type band struct {
	*chart
	around, across int // axes
	lower, upper   path
	holes          []path
}

func (b *band) period() float64 { return b.ranges[b.around].Width() }

// cutOpen returns the outer polygon, and leaves in b.holes those that it does not pass through.
func (b *band) cutOpen(winding []path, side Sense) (path, error) {
	if !b.findRims(winding, side) {
		return nil, errUnbounded
	}
	outer := b.lower.from(b.lower.extreme(b.across, 1))
	var back []path // the other side of the cut, piece by piece
	for from := outer[0]; ; {
		hole, i, shift, ok := b.nextStop(from)
		if !ok {
			return nil, errUnbounded
		}
		if hole < 0 {
			back = append(back, b.upper.from(i).shifted(b.around, shift))
			break
		}
		h := b.holes[hole].from(i).shifted(b.around, shift)
		b.holes = slices.Delete(b.holes, hole, hole+1)
		if h.area() < 0 == (b.around == 0) {
			h = h.reversed()
		}
		top := h.extreme(b.across, 1)
		outer = append(outer, h[top:].reversed().shifted(b.around, b.period())...)
		back, from = append(back, h[:top+1]), h[top]
	}
	for _, piece := range slices.Backward(back) {
		outer = append(outer, piece.reversed()...)
	}
	return append(outer, outer[0]), nil
}

// findRims sets lower and upper, both running forward. A pole stands in for a
// loop that is missing.
func (b *band) findRims(winding []path, side Sense) bool {
	if len(winding) > 2 {
		return false
	}
	r := b.ranges[b.across]
	forward := func(p path) path {
		if p.advance(b.around) < 0 {
			return p.reversed()
		}
		return p
	}
	height := func(p path) float64 { return p.centre()[b.across] }
	if len(winding) > 0 {
		b.lower = forward(winding[0])
		if len(winding) == 2 {
			b.upper = forward(winding[1])
		}
		faceAbove := winding[0].advance(b.around) > 0 == (side == Left) == (b.around == 0)
		if len(winding) == 2 && !r.Closed {
			faceAbove = height(b.lower) < height(b.upper)
		}
		if !faceAbove {
			b.lower, b.upper = b.upper, b.lower
		}
	} else if r.Closed {
		level, _ := b.clearLevel(b.holes, b.across)
		b.lower = b.rim(0, level)
		b.upper = b.lower
	}
	for _, q := range b.poles {
		if q.along == b.around && q.high && b.upper == nil {
			b.upper = b.poleRim(q, b.lower, 1)
		} else if q.along == b.around && !q.high && b.lower == nil {
			b.lower = b.poleRim(q, b.upper, -1)
		}
	}
	if b.lower == nil || b.upper == nil {
		return false
	}
	if r.Closed {
		base := height(b.lower)
		above := func(p path) path { return p.shifted(b.across, r.Width()*(math.Floor((base-height(p))/r.Width())+1)) }
		b.upper = above(b.upper)
		for i, h := range b.holes {
			b.holes[i] = above(h)
		}
	}
	return true
}

// rim returns a loop of the face's own that goes round from start at one level.
func (b *band) rim(start, level float64) path {
	const sides = 4
	p := make(path, sides+1)
	for i := range p {
		p[i].uv[b.around], p[i].uv[b.across] = start+b.period()*float64(i)/sides, level
		p[i].at = b.At(p[i].uv)
	}
	p[sides].at = p[0].at
	return p
}

// poleRim returns the loop along a pole. It starts in line with the nearest node of the other rim, if any.
func (b *band) poleRim(q pole, other path, towards float64) path {
	var start float64
	if other != nil {
		start = other[other.extreme(b.across, towards)].uv[b.around]
	}
	p := b.rim(start, q.held)
	for i := range p {
		p[i].at = q.at
	}
	return p
}

// nextStop finds a node above from that the cut can reach unhindered. It returns
// its hole, or -1 for the upper rim, its index, and the shift that brings it near.
func (b *band) nextStop(from node) (hole, index int, shift float64, ok bool) {
	type stop struct {
		hole, index  int
		shift, aside float64
		node
	}
	var stops []stop
	loops := append([]path{b.upper}, b.holes...)
	for k, p := range loops {
		for i, n := range p[:len(p)-1] {
			shift := b.ranges[b.around].Turns(from.uv[b.around] - n.uv[b.around])
			n.uv[b.around] += shift
			if n.uv[b.across] > from.uv[b.across] || n.at == from.at {
				stops = append(stops, stop{k - 1, i, shift, math.Abs(n.uv[b.around] - from.uv[b.around]), n})
			}
		}
	}
	slices.SortStableFunc(stops, func(s, t stop) int { return cmp.Compare(s.aside, t.aside) })
	const mostTries = 1000
	for _, s := range stops[:min(len(stops), mostTries)] {
		if !slices.ContainsFunc(loops, func(p path) bool { return b.hinders(p, from, s.node) }) {
			return s.hole, s.index, s.shift, true
		}
	}
	return 0, 0, 0, false
}

// hinders reports whether a loop, in any period, crosses the way between two nodes.
func (b *band) hinders(p path, from, to node) bool {
	middle := from.uv.Toward(to.uv, 0.5)
	for i := range len(p) - 1 {
		m, n := p[i], p[i+1]
		if m.at == from.at || n.at == from.at {
			continue
		}
		var shift shape.UV
		shift[b.around] = b.ranges[b.around].Turns(middle[b.around] - m.uv[b.around])
		c, d := shape.UV{m.uv[0] + shift[0], m.uv[1] + shift[1]}, shape.UV{n.uv[0] + shift[0], n.uv[1] + shift[1]}
		if m.at != to.at && (n.at != to.at && cross(from.uv, to.uv, c, d) || b.grazes(c, from.uv, to.uv)) {
			return true
		}
	}
	return false
}

// grazes reports whether the way between two places all but touches a third, as it does along a straight edge.
func (b *band) grazes(p, from, to shape.UV) bool {
	share := (p[b.across] - from[b.across]) / (to[b.across] - from[b.across])
	return share > 0 && share < 1 && math.Abs(from.Toward(to, share)[b.around]-p[b.around]) < 1e-5*b.period()
}
