package survey

import (
	"math"
	"slices"
)

// overhangShare of the length holds a tender in davits or the end of a roof.
const overhangShare = 0.3

// footing is the part of a section that lies below the deck.
type footing struct {
	in    float64
	width float64 // of its widest piece
	area  float64
}

// underDeck is a height that is below the deck even where the sheer is low.
func (h *hull) underDeck() float64 { return h.deck - 0.15*h.depth }

func (e end) footing(in float64) footing { return e.footingAt(e.tip + e.inward*in) }

func (e end) footingAt(x float64) footing {
	f := footing{in: (x - e.tip) * e.inward}
	for _, l := range e.section(x) {
		part := l.below(e.underDeck())
		f.width, f.area = max(f.width, part.width()), f.area+part.area
	}
	return f
}

// overhang returns how far something too bulky to pass for a fitting projects
// beyond a transom: a row of outboards, a deckhouse, a roof or a tender. It stands
// above the deck, and under it the hull ends at once in her whole section.
func (e end) overhang(length float64) (float64, bool) {
	const (
		narrower = 0.75  // of the transom's width: an outboard on a slim hull
		shortest = 0.02  // of the length
		raked    = 0.04  // of the length: by here a transom has given way to the hull
		sudden   = 0.002 // of the length
		whole    = 0.6
	)
	if max(e.slice(leastFitting*length).top, e.slice(shortest*length).top) < e.deck {
		return 0, false
	}
	outer, inner := e.widestStep(length)
	if outer.width >= narrower*inner.width || !e.standsAbove(outer.in, inner.in+raked*length) {
		return 0, false
	}
	midway := (outer.width + inner.width) / 2
	for inner.in-outer.in > hair*length {
		if f := e.footing((outer.in + inner.in) / 2); f.width < midway {
			outer = f
		} else {
			inner = f
		}
		if inner.in-outer.in > sudden*length && outer.width >= narrower*inner.width {
			return 0, false
		}
	}
	in := inner.in
	if in < shortest*length || e.sweepsUp(in) ||
		e.footing(in+raked*length).area < whole*e.footing(in+2*raked*length).area {
		return 0, false
	}
	in = e.transomCorner(inner, raked/2*length)
	e.doubt(keyLength, "a part %.2f m long beyond x = %.2f m is left out of L, for it stands above the deck; it may be outboards, a deckhouse or more of the hull",
		in, e.tip+e.inward*in)
	return in, true
}

// transomCorner returns how far in the top corners of a transom are, which may
// rake a little way beyond where its footing ends.
func (e end) transomCorner(f footing, within float64) float64 {
	const nearly = 0.98
	corner := f.in
	for _, v := range e.drawn {
		in, out := (v.X-e.tip)*e.inward, math.Abs(v.Y-e.middle)
		if in > f.in-within && out > nearly*f.width/2 && out < e.breadth/2/nearly && v.Z < e.deck+thinShare*e.depth {
			corner = min(corner, in)
		}
	}
	return corner
}

// widestStep returns the neighbouring stations near this end between which the
// hull under her deck widens most.
func (e end) widestStep(length float64) (outer, inner footing) {
	xs := e.stations
	if e.inward < 0 {
		xs = reversed(xs)
	}
	var run []footing
	for _, x := range xs {
		if in := (x - e.tip) * e.inward; in > 0 && in < overhangShare*length {
			run = append(run, e.footingAt(x))
		}
	}
	for i := 1; i < len(run); i++ {
		if run[i].width-run[i-1].width > inner.width-outer.width {
			outer, inner = run[i-1], run[i]
		}
	}
	return outer, inner
}

// standsAbove reports whether what lies outside a step is higher than the hull
// inside it, or higher than any sheer.
func (e end) standsAbove(outside, inside float64) bool {
	const higher, towering = 0.15, 0.6 // of the depth
	top := max(e.slice(outside).top, e.slice(outside/2).top)
	return top > min(e.slice(inside).top+higher*e.depth, e.deck+towering*e.depth)
}

// sweepsUp reports whether the underside carries on rising from the level of the
// deck to the tip, as under the high end of a punt or a dory.
func (e end) sweepsUp(in float64) bool {
	const leastSlope, gap = 0.05, 0.25
	root, middle, tip := e.slice(0.9*in), e.slice(0.5*in), e.slice(0.1*in)
	rise := leastSlope * 0.4 * in
	return math.Abs(root.bottom-e.underDeck()) < gap*e.depth && middle.bottom > root.bottom+rise && tip.bottom > middle.bottom+rise
}

// pastKnee returns how far in the hull ends, where she reaches out above or below
// a fitting that meets her further in: a ram bow under a sprit, or a raked transom
// over a platform. Her part dwindles to nothing, as a bobstay does not.
func (e end) pastKnee(in, length float64) float64 {
	const farthest, least, dwindling, wide = 0.06, 0.003, 0.7, 0.6
	gone := max(in-farthest*length, in/2)
	e.gauge = byArea
	fitting, hull := e.slice(gone), e.slice(in+least*length)
	apart := func(in float64) (area float64) {
		for _, l := range slices.DeleteFunc(e.section(e.tip+e.inward*in), func(l loop) bool { return !l.spans(e.middle) }) {
			if l.box.Max.Y < fitting.bottom || l.box.Min.Y > fitting.top {
				area += l.area
			} else if l.width() > max(wide*hull.stem, fitting.width/wide) {
				area += max(l.area-fitting.size*fitting.size, hair*l.area)
			}
		}
		return area
	}
	from := in - leastFitting/8*length
	root, there := apart(from), from
	if root == 0 {
		return in
	}
	for there-gone > hair*length {
		if middle := (there + gone) / 2; apart(middle) > 0 {
			there = middle
		} else {
			gone = middle
		}
	}
	if in-there < least*length || apart((from+there)/2) > dwindling*root {
		return in
	}
	return e.nearestVertex(there, 2*hair*length)
}
