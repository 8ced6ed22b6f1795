package survey

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

// end looks at the hull from the tip of one end.
type end struct {
	*hull
	tip, inward float64 // inward is the sign of x going into the hull
	metric      metric
}

// metric is what the size of a section is judged by.
type metric int

const (
	byArea   metric = iota
	byHeight        // which shows a sprit on a knife-thin stem
	byWidth         // which shows a rudder beyond the thin foot of a reverse transom
)

// index is 0 for the stern and 1 for the bow.
func (e end) index() int { return int(1-e.inward) / 2 }

// end looks at the hull from the stern or the bow of its extent.
func (h *hull) end(which float64) end {
	if which == stern {
		return end{hull: h, tip: h.Extent.Min.X, inward: 1}
	}
	return end{hull: h, tip: h.Extent.Max.X, inward: -1}
}

// findEnds sets the extent to the box round all that is in the hull's zone, with its
// ends moved in past any fittings.
func (h *hull) findEnds(overall r3.Box) {
	h.Extent, h.buried = overall, [2]bool{}
	length := h.length()
	if aft, fore := h.end(stern).withoutFittings(length), h.end(bow).withoutFittings(length); aft < fore {
		h.Extent.Min.X, h.Extent.Max.X = aft, fore
	}
}

// firstSolid returns how far in the first section is that has anything under the deck.
func (e end) firstSolid(length float64) float64 {
	solid := func(x float64) bool { return len(e.underDeck(x)) > 0 }
	xs := e.stationsInward(epsilon*length, length)
	i := slices.IndexFunc(xs, solid)
	if i <= 0 {
		return 0
	}
	x := bisect(xs[i-1], xs[i], epsilon*length, solid)
	if (x-e.tip)*e.inward < tipShare*length && len(e.cut(xs[0])) == 0 {
		return 0 // the very tip is too thin to cut
	}
	return e.nearestVertex((x-e.tip)*e.inward, 2*epsilon*length)
}

// withScoop returns the x of the end of a scoop drawn as a bare sheet: it carries
// on the hull's bottom and sides, but encloses nothing and so has no sections.
func (e end) withScoop() float64 {
	if beyond := min(e.inward*e.drawnBox.Min.X, e.inward*e.drawnBox.Max.X) - e.inward*e.tip; beyond > -shelfShare*e.length() {
		return e.tip
	}
	var sheet mesh.Mesh
	ceiling := e.ceiling(e.tip)
	for _, v := range e.drawn {
		if (e.tip-v.X)*e.inward > shelfShare/2*e.length() && v.Y > e.Zone[0] && v.Y < e.Zone[1] && math.Abs(v.Y-e.middle) > deckWidth*e.breadth && v.Z < ceiling {
			sheet.Vertices = append(sheet.Vertices, v)
		}
	}
	box := sheet.Bounds()
	far := e.inward * min(e.inward*box.Min.X, e.inward*box.Max.X)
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
		if d := (v.X - e.tip) * e.inward; math.Abs(d-in) < within {
			best, within = d, math.Abs(d-in)
		}
	}
	return best
}
