package survey

import (
	"cmp"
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
	width, height float64 // that its parts cover, and of the tallest
	stem          float64 // the width of the largest part that lies across the centreplane
	bottom, top   float64 // its lowest and highest z
	slender       bool    // it could be a fitting's
}

func (e end) slice(in float64) slice { return e.sliceAt(e.tip + e.inward*in) }

func (e end) sliceAt(x float64) slice {
	s := slice{in: (x - e.tip) * e.inward, bottom: math.Inf(1), top: math.Inf(-1)}
	var area, boxes, largest float64
	tube := false
	loops, covered := e.section(x), math.Inf(-1)
	slices.SortStableFunc(loops, func(a, b loop) int { return cmp.Compare(a.box.Min.X, b.box.Min.X) })
	for _, l := range loops {
		area += l.area
		boxes += l.width() * l.height()
		s.width += max(0, l.box.Max.X-max(l.box.Min.X, covered))
		covered = max(covered, l.box.Max.X)
		s.height, s.bottom, s.top = max(s.height, l.height()), min(s.bottom, l.box.Min.Y), max(s.top, l.box.Max.Y)
		if l.area > largest && l.spans(e.middle) {
			largest, s.stem = l.area, l.width()
		}
		tube = tube || e.isTail(l)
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

// slenderRun returns slices from the tip inward, up to the first that can only
// be the hull's.
func (e end) slenderRun(length float64) []slice {
	xs := []float64{e.tip + e.inward*leastFitting*length}
	for _, x := range e.stations {
		if in := (x - e.tip) * e.inward; in > leastFitting*length && in < length/2 {
			xs = append(xs, x)
		}
	}
	if e.inward < 0 {
		slices.Reverse(xs[1:])
	}
	var run []slice
	for _, x := range xs {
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
