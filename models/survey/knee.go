package survey

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh"
)

const (
	// leastFitting is the shortest projection, as a share of the length, that is
	// left out. A stem post or a rounded nose is shorter.
	leastFitting = 0.008
	// kneeRatio is how many times faster the hull must dwindle just inside a
	// fitting than the fitting does. A hollow clipper bow reaches about 2.
	kneeRatio = 4
	// tailShare is the most of the length that tubes run on past a transom.
	tailShare = 0.25
	// leastTail is the least section of such a tube, as a share of breadth × depth.
	leastTail = 0.04
	// broadEnd is the share of the breadth, just in from an end, that shows a transom.
	broadEnd = 0.55
	// hair is the share of the length by which a section stands clear of an end:
	// well above the rounding of a float32 file, well below any feature.
	hair = 2e-5
)

// end looks at the hull from the tip of one end.
type end struct {
	*hull
	tip, inward float64 // inward is the sign of x going into the hull
	gauge       gauge
}

// gauge is what the size of a section is judged by.
type gauge int

const (
	byArea   gauge = iota
	byHeight       // which shows a sprit on a knife-thin stem
	byWidth        // which shows a rudder beyond the thin foot of a reverse transom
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
	xs := e.stationsInward(hair*length, length)
	i := slices.IndexFunc(xs, solid)
	if i <= 0 {
		return 0
	}
	x := bisect(xs[i-1], xs[i], hair*length, solid)
	if (x-e.tip)*e.inward < tipShare*length && len(e.cut(xs[0])) == 0 {
		return 0 // the very tip is too thin to cut
	}
	return e.nearestVertex((x-e.tip)*e.inward, 2*hair*length)
}

// withScoop returns the x of the end of a scoop drawn as a bare sheet: it carries
// on the hull's bottom and sides, but encloses nothing and so has no sections.
func (e end) withScoop() float64 {
	const past, offCentre, rise = 0.01, 0.05, 0.12
	if beyond := min(e.inward*e.drawnBox.Min.X, e.inward*e.drawnBox.Max.X) - e.inward*e.tip; beyond > -2*past*e.length() {
		return e.tip
	}
	var sheet mesh.Mesh
	ceiling := e.ceiling(e.tip)
	for _, v := range e.drawn {
		if (e.tip-v.X)*e.inward > past*e.length() && v.Y > e.Zone[0] && v.Y < e.Zone[1] && math.Abs(v.Y-e.middle) > offCentre*e.breadth && v.Z < ceiling {
			sheet.Vertices = append(sheet.Vertices, v)
		}
	}
	box := sheet.Bounds()
	far := e.inward * min(e.inward*box.Min.X, e.inward*box.Max.X)
	if box.Size().Y < narrowShare*e.breadth || box.Size().Z < thinShare*e.depth ||
		e.sliceAt((far+e.tip)/2).size > grain*e.depth || math.Abs(box.Min.Z-e.slice(past*e.length()).bottom) > rise*e.depth+fairSlope*math.Abs(far-e.tip) {
		return e.tip
	}
	return far
}

// withoutFittings returns the x at which the hull itself ends. One fitting may
// carry another, as a platform does a ladder.
func (e end) withoutFittings(length float64) float64 {
	if x, ok := e.tailEnd(length); ok {
		return x
	}
	e.tip += e.inward * e.firstSolid(length)
	const deepest = 3
	for range deepest {
		in, ok := e.fitting(length)
		if !ok && e.slice(leastFitting*length).height < thinShare*e.depth {
			in, ok = end{e.hull, e.tip, e.inward, byHeight}.fitting(length)
		}
		if !ok && e.slice(leastFitting*length).width < narrowShare*e.breadth {
			in, ok = end{e.hull, e.tip, e.inward, byWidth}.fitting(length)
		}
		if !ok {
			break
		}
		e.tip += e.inward * in
	}
	return e.tip
}

// tailEnd returns the x at which a pair of tails ends, if this end has them. An
// outboard between them may reach further, but has no knee to be known by.
func (e end) tailEnd(length float64) (float64, bool) {
	tailed := func(x float64) bool {
		tails := slices.DeleteFunc(e.section(x), func(l loop) bool { return !e.isTail(l) || l.area < leastTail*e.breadth*e.depth })
		return len(tails) == 2 && tails[0].box.Center().X < e.middle != (tails[1].box.Center().X < e.middle)
	}
	if !slices.ContainsFunc(e.stations, func(x float64) bool { return (x-e.tip)*e.inward < tailShare*length && tailed(x) }) {
		return 0, false
	}
	const outboard = 0.27 // of the breadth
	end := math.Inf(1)
	for _, v := range e.body.Mesh().Vertices {
		if v.Y > e.Zone[0] && v.Y < e.Zone[1] && math.Abs(v.Y-e.middle) > outboard*e.breadth {
			end = min(end, e.inward*v.X)
		}
	}
	return e.inward * end, !math.IsInf(end, 0)
}

// fitting returns how far a fitting projects at this end. A hull dwindles
// steadily to its end; a fitting is slender and meets it at a knee.
func (e end) fitting(length float64) (float64, bool) {
	return e.fittingIn(e.slenderRun(length), length)
}

// fittingIn looks for the knee among slices that run in from the tip.
func (e end) fittingIn(run []slice, length float64) (float64, bool) {
	if len(run) < 2 {
		return 0, false
	}
	const reach = 0.03 // of the length: the scale on which the hull's taper is judged
	// The knee is where the size sags most below a straight line into the hull.
	first, body := run[0], e.slice(run[len(run)-1].in+reach*length)
	sag := func(s slice) float64 { return (body.size-first.size)*s.in/(body.in-first.in) - s.size }
	at := slices.Index(run, greatest(run[:len(run)-1], sag))
	const tapering = 0.8
	if at <= 0 && e.slice(first.in/2).size < tapering*first.size {
		return 0, false
	}
	at = max(at, 0)
	knee := e.closeIn(run[max(at-1, 0)], run[at+1], sag, length, 2)
	inside := e.slice(knee.in + reach*length)
	if !e.meetsAtKnee(knee, inside) {
		// That may have been the end of a bridge deck or a cabin, with a rudder further out.
		outer := slices.DeleteFunc(slices.Clone(run[:at]), func(s slice) bool { return s.in > knee.in-reach*length })
		return e.fittingIn(outer, length)
	}
	const rounds = 8 // each narrows the search to a quarter
	span := (run[at+1].in - run[max(at-1, 0)].in) / 16
	knee = e.closeIn(e.slice(max(knee.in-span, run[0].in)), e.slice(knee.in+span), sag, length, rounds)
	const broad, deep = 0.3, 0.4
	if s := e.slice(knee.in * 0.9); s.width > broad*e.breadth && s.height > deep*e.depth && s.size*s.size > broad*e.breadth*deep*e.depth &&
		e.ask(question{keyLength, "pod", -e.inward}, r3.Vec{X: e.tip + e.inward*knee.in/2, Y: e.middle, Z: s.top},
			"a part %.2f m long and %.2f m wide beyond x = %.2f m is left out of L as a fitting, but is bulky enough to be hull", knee.in, s.width, e.tip+e.inward*knee.in) {
		return 0, false
	}
	return e.pastKnee(e.buriedEnd(knee, length), length), true
}

// closeIn finds the slender slice between two others that sags most.
func (e end) closeIn(from, to slice, sag func(slice) float64, length float64, rounds int) slice {
	const parts = 8
	best := from
	for ; rounds > 0 && to.in-from.in > hair*length/8; rounds-- {
		step := (to.in - from.in) / parts
		for i := 1; i < parts; i++ {
			if s := e.slice(from.in + float64(i)*step); s.slender && sag(s) > sag(best) {
				best = s
			}
		}
		from.in, to.in = max(from.in, best.in-step), min(to.in, best.in+step)
	}
	return best
}

// meetsAtKnee reports whether what lies outside the knee is a different thing
// from the hull inside it. The hull beyond the end of a cabin or a keel is not,
// and nor is a stern scoop: they carry on her breadth and her bottom.
func (e end) meetsAtKnee(knee, inside slice) bool {
	const abrupt, raised = 0.65, 0.12
	if e.gauge == byHeight && (knee.width > narrowShare*e.breadth || knee.size > 2*thinShare*e.depth) {
		return false // the top of a raked transom with a sprit through it, or the hull beyond a roof
	}
	outside := e.slice(knee.in / 2)
	const parallel = 1.2
	if e.gauge == byWidth && (knee.width > parallel*outside.width || inside.width < broadEnd*e.breadth) {
		return false // a fine end, under a roof or with a sprit through it
	}
	taper := max(knee.size-outside.size, 0) / (knee.in / 2)
	if (inside.size-knee.size)/(inside.in-knee.in) <= kneeRatio*taper || knee.size >= abrupt*inside.size {
		return false
	}
	// Under the end of a bridge deck, a hull runs on unchanged.
	const blade = 0.1 // of the breadth
	if low := e.lowWidth(knee.in); (e.hasNeighbour(port) || e.hasNeighbour(starboard)) && low > max(blade*e.breadth, abrupt*e.lowWidth(inside.in)) {
		return false
	}
	return knee.width < abrupt*inside.width ||
		knee.height < min(thinShare*e.depth, abrupt*inside.height) && knee.bottom > inside.bottom+raised*e.depth
}

// buriedEnd returns where the hull ends, given where a fitting meets it: there,
// if that is a transom, and otherwise where its sides would meet inside the sprit.
func (e end) buriedEnd(knee slice, length float64) float64 {
	const step, buried = 1.1, 0.02
	face, near, far := e.slice(knee.in+hair*length), e.slice(knee.in+buried*length/4), e.slice(knee.in+buried*length/2)
	abrupt := face.size > step*knee.size || face.width > step*knee.width
	const narrowTransom = 0.15 // of the breadth
	// An outboard in a cut-out looks like a sprit on a stem, but for the hull round it.
	further := knee.in + 2*buried*length
	broad := e.slice(further).stem > broadEnd*e.breadth
	if !broad && (near.stem < narrowTransom*e.breadth || !abrupt && near.stem < narrowShare*e.breadth) {
		e.buried[e.index()] = true
	}
	if abrupt {
		return e.nearestVertex(knee.in, hair*length)
	}
	if broad {
		return knee.in
	}
	meet := near.in - near.stem*(far.in-near.in)/(far.stem-near.stem)
	halfWidth := near.stem / 2
	if !(far.stem > near.stem+grain*e.breadth) && near.bottom > far.bottom {
		// A plank hides her sides, but her stem rises into it from below.
		meet, halfWidth = near.in-(knee.top-near.bottom)*(far.in-near.in)/(near.bottom-far.bottom), grain*e.breadth
	} else if !(far.stem > near.stem) {
		return knee.in
	}
	if meet < knee.in-2*buried*length {
		return knee.in
	}
	// The file has the stem's own head, though the envelope may not.
	head := near.in
	for _, v := range e.drawn {
		if in := (v.X - e.tip) * e.inward; in > meet-buried*length/4 && math.Abs(v.Y-e.middle) < halfWidth && v.Z >= near.bottom {
			head = min(head, in)
		}
	}
	if head == near.in {
		return knee.in
	}
	return head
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
