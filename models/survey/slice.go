package survey

import (
	"math"
	"slices"
)

// slice sums up the section at some distance in from one end of the hull.
type slice struct {
	in            float64
	size          float64 // by the metric; of the area it is the root, which a pointed end brings straight down to 0
	width, height float64 // of its widest part, and of its tallest
	stem          float64 // the width of the largest part that lies across the centreplane
	bottom, top   float64 // its lowest and highest z
	slender       bool    // it could be a fitting's
}

func (e end) slice(in float64) slice { return e.sliceAt(e.x(in)) }

func (e end) sliceAt(x float64) slice {
	s := slice{in: e.in(x), bottom: math.Inf(1), top: math.Inf(-1)}
	var area, boxes, stemArea float64
	tube := slices.ContainsFunc(e.section(x), e.isTail)
	for _, l := range e.underDeck(x) {
		area += l.area
		boxes += l.width() * l.height()
		s.width = max(s.width, l.width())
		s.height, s.bottom, s.top = max(s.height, l.height()), min(s.bottom, l.upright.lo), max(s.top, l.upright.hi)
		if l.area > stemArea && l.spans(e.middle) {
			stemArea, s.stem = l.area, l.width()
		}
	}
	// An outboard on a platform is both wide and tall, but mostly air.
	s.size = [...]float64{byArea: math.Sqrt(area), byHeight: max(s.top-s.bottom, 0), byWidth: s.width}[e.metric]
	s.slender = !tube && (s.width <= narrowShare*e.breadth || s.height <= thinShare*e.depth ||
		area < bulkyShare*min(boxes, e.breadth*e.depth))
	return s
}

// isTail reports whether the loop is a compact body out at the side, such as the
// end of an inflatable's tube. What stands well above the deck is an engine.
func (h *hull) isTail(l loop) bool {
	reach := max(h.reachOf(l, port), h.reachOf(l, starboard))
	return !l.spans(h.middle) && reach > tailReach*h.breadth && l.width() > slimShare*h.breadth &&
		l.width() < tailAspect*l.height() && l.height() < tailAspect*l.width() && l.upright.hi < h.deck+bulkyShare*h.depth
}

// underDeck returns the part of the section at x that lies below the deck line.
func (h *hull) underDeck(x float64) []loop {
	loops, ceiling := h.section(x), h.ceiling(x)
	for i, l := range loops {
		loops[i] = l.below(ceiling)
	}
	return loops
}

// stationsInward returns the x that is some way in from the tip, and those of the
// stations from there to a farther distance.
func (e end) stationsInward(from, to float64) []float64 {
	xs := []float64{e.x(from)}
	for _, x := range e.stations {
		if in := e.in(x); in > from && in < to {
			xs = append(xs, x)
		}
	}
	if e.which == bow {
		slices.Reverse(xs[1:])
	}
	return xs
}

// firstStations returns the x of some sections close to the tip. The closest is left
// out if it only grazes a square end whose face is not quite flat.
func (e end) firstStations() []float64 {
	xs := []float64{e.x(epsilon * e.length()), e.x(tipShare / 5 * e.length()), e.x(tipShare * 4 / 5 * e.length())}
	if next := e.sliceAt(xs[1]).size; e.sliceAt(xs[0]).size < (1-leastStep)*next && next > (1-leastStep)*e.sliceAt(xs[2]).size {
		return xs[1:]
	}
	return xs
}
