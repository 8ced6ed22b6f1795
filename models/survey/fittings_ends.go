package survey

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r3"
)

// withoutFittings returns the x at which the hull itself ends. A hull dwindles steadily
// to her end; a fitting is slender, and meets her at a junction. One fitting may carry
// another, as a platform does a ladder.
//
//	size of      ╭─────  hull
//	section     ╱
//	     ______╱← junction
//	    ╱ fitting
func (e end) withoutFittings() float64 {
	e.tip = e.x(e.firstSolid())
	for range 3 {
		in, ok := e.fitting()
		if !ok {
			break
		}
		e.tip = e.x(in)
	}
	return e.tip
}

// fitting returns how far in the outermost fitting reaches, by the first metric that shows one.
func (e end) fitting() (in float64, ok bool) {
	for _, e.metric = range []metric{byArea, byHeight, byWidth} {
		if in, ok = e.fittingIn(e.slenderRun()); ok {
			break
		}
	}
	return in, ok
}

// fittingIn looks for the junction among slices that run in from the tip.
func (e end) fittingIn(run []slice) (float64, bool) {
	if len(run) < 2 || e.metric == byHeight && run[0].height >= thinShare*e.depth || e.metric == byWidth && run[0].width >= narrowShare*e.breadth {
		return 0, false
	}
	// The junction is where the size sags most below a straight line into the hull.
	first, body := run[0], e.slice(run[len(run)-1].in+taperShare*e.length())
	sag := func(s slice) float64 { return (body.size-first.size)*s.in/(body.in-first.in) - s.size }
	at := slices.Index(run, greatest(run[:len(run)-1], sag))
	if at <= 0 && e.slice(first.in/2).size < mostOf*first.size {
		return 0, false
	}
	at = max(at, 0)
	junction := e.closeIn(run[max(at-1, 0)], run[at+1], sag, 2)
	inside := e.slice(junction.in + taperShare*e.length())
	if !e.meetsAtJunction(junction, inside) {
		// That may have been the end of a bridge deck or a cabin, with a rudder further out.
		outer := where(run[:at], func(s slice) bool { return s.in <= junction.in-taperShare*e.length() })
		return e.fittingIn(outer)
	}
	span := (run[at+1].in - run[max(at-1, 0)].in) / 16
	junction = e.closeIn(e.slice(max(junction.in-span, run[0].in)), e.slice(junction.in+span), sag, 8)
	if s := e.slice(junction.in * allAlong); s.width > thinShare*e.breadth && s.height > bulkyShare*e.depth && s.size*s.size > thinShare*e.breadth*bulkyShare*e.depth &&
		e.ask(question{keyLength, "pod", e.which}, r3.Vec{X: e.x(junction.in / 2), Y: e.middle, Z: s.top},
			"a part %.2f m long and %.2f m wide beyond x = %.2f m is left out of L as a fitting, but is bulky enough to be hull", junction.in, s.width, e.x(junction.in)) {
		return 0, false
	}
	return e.pastJunction(e.buriedEnd(junction)), true
}

// closeIn finds the slender slice between two others that sags most.
func (e end) closeIn(from, to slice, sag func(slice) float64, rounds int) slice {
	const parts = 8
	best := from
	for ; rounds > 0 && to.in-from.in > epsilon*e.length()/8; rounds-- {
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

// meetsAtJunction reports whether what lies outside the junction is a different thing
// from the hull inside it. The hull beyond the end of a cabin or a keel is not,
// and nor is a stern scoop: they carry on her breadth and her bottom.
func (e end) meetsAtJunction(junction, inside slice) bool {
	if e.metric == byHeight && (junction.width > narrowShare*e.breadth || junction.size > 2*thinShare*e.depth) {
		return false // the top of a raked transom with a sprit through it, or the hull beyond a roof
	}
	outside := e.slice(junction.in / 2)
	if e.metric == byWidth && (junction.width > growth*outside.width || inside.width < sideShare*e.breadth) {
		return false // a fine end, under a roof or with a sprit through it
	}
	taper := max(junction.size-outside.size, 0) / (junction.in / 2)
	if (inside.size-junction.size)/(inside.in-junction.in) <= junctionRatio*taper || junction.size >= abruptShare*inside.size {
		return false
	}
	// Under the end of a bridge deck, a hull runs on unchanged.
	if low := e.lowWidth(junction.in); !e.isAlone() && low > max(slimShare*e.breadth, abruptShare*e.lowWidth(inside.in)) {
		return false
	}
	return junction.width < abruptShare*inside.width ||
		junction.height < min(thinShare*e.depth, abruptShare*inside.height) && junction.bottom > inside.bottom+camberShare*e.depth
}

// slenderRun returns slices from the tip inward, up to the first that can only
// be the hull's.
func (e end) slenderRun() []slice {
	var run []slice
	for _, x := range e.stationsInward(leastFitting*e.length(), e.length()/2) {
		run = append(run, e.sliceAt(x))
		if !run[len(run)-1].slender {
			break
		}
	}
	return run
}

// lowWidth is the width of the lower half of the hull at some distance in.
func (e end) lowWidth(in float64) float64 {
	var width float64
	for _, l := range e.section(e.x(in)) {
		width += l.below(e.deck - e.depth/2).width()
	}
	return width
}
