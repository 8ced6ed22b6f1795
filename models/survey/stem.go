package survey

import (
	"slices"
)

// pastKnee returns how far in the hull ends, where she reaches out above or below
// a fitting that meets her further in: a ram bow under a sprit, or a raked transom
// over a platform. Her part dwindles to nothing, as a bobstay does not.
func (e end) pastKnee(in, length float64) float64 {
	const farthest, least, dwindling, wide = 0.06, 0.003, 0.7, 0.6
	gone := max(in-farthest*length, in/2)
	e.gauge = byArea
	fitting, hull := e.slice(gone), e.slice(in+least*length)
	apart := func(in float64) (area float64) {
		for _, l := range slices.DeleteFunc(e.underDeck(e.tip+e.inward*in), func(l loop) bool { return !l.spans(e.middle) }) {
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
