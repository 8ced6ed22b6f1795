package survey

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

// end looks at the hull from the tip of one end.
type end struct {
	*hull
	which  int     // stern or bow
	tip    float64 // its x
	metric metric
}

// metric is what the size of a section is judged by.
type metric int

const (
	byArea   metric = iota
	byHeight        // which shows a sprit on a knife-thin stem
	byWidth         // which shows a rudder beyond the thin foot of a reverse transom
)

// end looks at the hull from the stern or the bow of its extent.
func (h *hull) end(which int) end {
	return end{hull: h, which: which, tip: [2]float64{h.Extent.Min.X, h.Extent.Max.X}[which]}
}

// x returns the x that is some distance in from the tip, and in does the reverse.
func (e end) x(in float64) float64 { return e.tip - outward[e.which]*in }
func (e end) in(x float64) float64 { return (e.tip - x) * outward[e.which] }

// findEnds sets the extent to the box round all that is in the hull's zone, with its
// ends moved in past any fittings.
func (h *hull) findEnds(overall r3.Box) {
	h.Extent, h.buried = overall, [2]bool{}
	if aft, fore := h.end(stern).withoutFittings(), h.end(bow).withoutFittings(); aft < fore {
		h.Extent.Min.X, h.Extent.Max.X = aft, fore
	}
}

// firstSolid returns how far in the first section is that has anything under the deck.
func (e end) firstSolid() float64 {
	solid := func(x float64) bool { return len(e.underDeck(x)) > 0 }
	xs := e.stationsInward(epsilon*e.length(), e.length())
	i := slices.IndexFunc(xs, solid)
	if i <= 0 {
		return 0
	}
	x := bisect(xs[i-1], xs[i], epsilon*e.length(), solid)
	if e.in(x) < tipShare*e.length() && len(e.cut(xs[0])) == 0 {
		return 0 // the very tip is too thin to cut
	}
	return e.nearestVertex(e.in(x), 2*epsilon*e.length())
}

// withScoop returns the x of the end of a scoop drawn as a bare sheet: it carries
// on the hull's bottom and sides, but encloses nothing and so has no sections.
func (e end) withScoop() float64 {
	outermost := func(b r3.Box) float64 { return [2]float64{b.Min.X, b.Max.X}[e.which] }
	if -e.in(outermost(e.drawnBox)) < shelfShare*e.length() {
		return e.tip
	}
	ceiling := e.ceiling(e.tip)
	var sheet []r3.Vec
	for _, v := range e.drawn {
		if -e.in(v.X) > shelfShare/2*e.length() && v.Y > e.Zone[0] && v.Y < e.Zone[1] && math.Abs(v.Y-e.middle) > deckWidth*e.breadth && v.Z < ceiling {
			sheet = append(sheet, v)
		}
	}
	box := geom.Bounds(sheet)
	far := outermost(box)
	if box.Size().Y < narrowShare*e.breadth || box.Size().Z < thinShare*e.depth ||
		e.sliceAt((far+e.tip)/2).size > flatness*e.depth || math.Abs(box.Min.Z-e.slice(shelfShare/2*e.length()).bottom) > tallShare*e.depth+fairSlope*math.Abs(far-e.tip) {
		return e.tip
	}
	return far
}

// nearestVertex rounds a distance from the tip to that of one of the file's
// vertices, if one is close by.
func (e end) nearestVertex(in, within float64) float64 {
	best := in
	for _, v := range e.drawn {
		if d := e.in(v.X); math.Abs(d-in) < within {
			best, within = d, math.Abs(d-in)
		}
	}
	return best
}
