package survey

import (
	"math"
	"slices"
)

const (
	// narrowShare of the hull's breadth takes in a pair of outboards.
	narrowShare = 0.45
	// thinShare of the hull's depth takes in a sprit or a bathing platform.
	thinShare = 0.25
)

// slice sums up the section at some distance in from one end of the hull.
type slice struct {
	in            float64
	size          float64 // by the gauge; of the area it is the root, which a pointed end brings straight down to 0
	width, height float64 // of its widest part, and of its tallest
	stem          float64 // the width of the largest part that lies across the centreplane
	bottom, top   float64 // its lowest and highest z
	slender       bool    // it could be a fitting's
}

func (e end) slice(in float64) slice { return e.sliceAt(e.tip + e.inward*in) }

func (e end) sliceAt(x float64) slice {
	s := slice{in: (x - e.tip) * e.inward, bottom: math.Inf(1), top: math.Inf(-1)}
	var area, boxes, largest float64
	tube := slices.ContainsFunc(e.section(x), e.isTail)
	for _, l := range e.underDeck(x) {
		area += l.area
		boxes += l.width() * l.height()
		s.width = max(s.width, l.width())
		s.height, s.bottom, s.top = max(s.height, l.height()), min(s.bottom, l.box.Min.Y), max(s.top, l.box.Max.Y)
		if l.area > largest && l.spans(e.middle) {
			largest, s.stem = l.area, l.width()
		}
	}
	// An outboard on a platform is both wide and tall, but mostly air.
	const sparse = 0.35
	s.size = [...]float64{byArea: math.Sqrt(area), byHeight: max(s.top-s.bottom, 0), byWidth: s.width}[e.gauge]
	s.slender = !tube && (s.width <= narrowShare*e.breadth || s.height <= thinShare*e.depth ||
		area < sparse*min(boxes, e.breadth*e.depth))
	return s
}

// isTail reports whether the loop is a stout body out at the side, such as the
// end of an inflatable's tube.
func (h *hull) isTail(l loop) bool {
	const outboard, stout, least = 0.33, 2.5, 0.1
	const cowl = 0.35 // of the depth: what stands higher above the deck is an engine
	reach := max(l.box.Max.X-h.middle, h.middle-l.box.Min.X)
	return !l.spans(h.middle) && reach > outboard*h.breadth && l.width() > least*h.breadth &&
		l.width() < stout*l.height() && l.height() < stout*l.width() && l.box.Max.Y < h.deck+cowl*h.depth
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
	xs := []float64{e.tip + e.inward*from}
	for _, x := range e.stations {
		if in := (x - e.tip) * e.inward; in > from && in < to {
			xs = append(xs, x)
		}
	}
	if e.inward < 0 {
		slices.Reverse(xs[1:])
	}
	return xs
}

// slenderRun returns slices from the tip inward, up to the first that can only
// be the hull's.
func (e end) slenderRun(length float64) []slice {
	var run []slice
	for _, x := range e.stationsInward(leastFitting*length, length/2) {
		run = append(run, e.sliceAt(x))
		if !run[len(run)-1].slender {
			break
		}
	}
	return run
}

// firstStations returns the x of some sections close to the tip. The closest is left
// out if it only grazes a square end whose face is not quite flat.
func (e end) firstStations(length float64) []float64 {
	const whole = 0.97
	xs := []float64{e.tip + e.inward*hair*length, e.tip + e.inward*0.001*length, e.tip + e.inward*0.004*length}
	if next := e.sliceAt(xs[1]).size; e.sliceAt(xs[0]).size < whole*next && next > whole*e.sliceAt(xs[2]).size {
		return xs[1:]
	}
	return xs
}

// lowWidth is the width of the lower half of the hull at some distance in.
func (e end) lowWidth(in float64) float64 {
	var width float64
	for _, l := range e.section(e.tip + e.inward*in) {
		width += l.below(e.deck - e.depth/2).width()
	}
	return width
}
