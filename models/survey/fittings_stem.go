package survey

import (
	"math"
	"slices"
)

// buriedEnd returns where the hull ends, given where a fitting meets it: there,
// if that is a transom, and otherwise where its sides would meet inside the sprit.
func (e end) buriedEnd(junction slice) float64 {
	short := shelfShare * e.length()
	face, near, far := e.slice(junction.in+epsilon*e.length()), e.slice(junction.in+short/4), e.slice(junction.in+short/2)
	abrupt := face.size > growth*junction.size
	// An outboard in a cut-out looks like a sprit on a stem, but for the hull round it.
	broad := e.slice(junction.in+2*short).stem > sideShare*e.breadth
	if !broad && (!abrupt || near.stem < bladeShare*e.breadth) {
		e.buried[e.which] = true
	}
	if abrupt || broad {
		return e.nearestVertex(junction.in, epsilon*e.length())
	}
	meet, halfWidth := near.in-near.stem*(far.in-near.in)/(far.stem-near.stem), near.stem/2
	if !(far.stem > near.stem+flatness*e.breadth) {
		// A plank hides her sides, but her stem rises into it from below.
		meet, halfWidth = near.in-(junction.top-near.bottom)*(far.in-near.in)/(near.bottom-far.bottom), flatness*e.breadth
	}
	if !(meet >= junction.in-2*short) {
		return junction.in
	}
	// The file has the stem's own head, though the envelope may not.
	head := junction.in
	for _, v := range e.drawn {
		if in := e.in(v.X); in > meet-short/4 && math.Abs(v.Y-e.middle) < halfWidth && v.Z >= near.bottom {
			head = min(head, in)
		}
	}
	return head
}

// pastJunction returns how far in the hull ends, where she reaches out above or below
// a fitting that meets her further in: a ram bow under a sprit, or a raked transom
// over a platform. Her part dwindles to nothing, as a bobstay does not.
func (e end) pastJunction(in float64) float64 {
	gone := max(in-postShare*e.length(), in/2)
	e.metric = byArea
	fitting, hull := e.slice(gone), e.slice(in+roughness*e.length())
	apart := func(in float64) (area float64) {
		for _, l := range slices.DeleteFunc(e.underDeck(e.x(in)), func(l loop) bool { return !l.spans(e.middle) }) {
			if l.upright.hi < fitting.bottom || l.upright.lo > fitting.top {
				area += l.area
			} else if l.width() > max(abruptShare*hull.stem, fitting.width/abruptShare) {
				area += max(l.area-fitting.size*fitting.size, epsilon*l.area)
			}
		}
		return area
	}
	from := in - leastFitting/8*e.length()
	root := apart(from)
	if root == 0 {
		return in
	}
	there := bisect(gone, from, epsilon*e.length(), func(in float64) bool { return apart(in) > 0 })
	if in-there < roughness*e.length() || apart((from+there)/2) > mostOf*root {
		return in
	}
	return e.nearestVertex(there, 2*epsilon*e.length())
}
