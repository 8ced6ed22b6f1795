package envelope

import (
	"context"
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/facetree"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/mesh"
)

const (
	// mostFalling is the sine of the steepest slope at which a slot may run down from
	// the sea. One that falls faster is the inside of a wall with a crack in its cap.
	mostFalling = 0.2
	// slotPoints is how many places along one stitch are tried for a slot.
	slotPoints = 5
	// linedShare is how much of the view round a gap must be lining. It is more than the
	// half that is seen where a sole meets a cracked skin, and leaves room for the gap itself.
	linedShare = 0.75
)

// closedGaps returns a doubt for each place where water would come in if what was
// closed as a crack is a passage after all.
func (o *outcome) closedGaps(ctx context.Context, openings []gap) ([]Doubt, error) {
	if o.seamStated {
		return nil, nil
	}
	covers := &mesh.Mesh{Vertices: o.Vertices, Faces: slices.Clone(o.closure.stitches)}
	for _, p := range o.shut {
		covers.Faces = append(covers.Faces, p.lid...)
	}
	found := make([][]mesh.Segment, len(covers.Faces))
	where := func(i int) r3.Vec { return covers.Triangle(i).Centroid() }
	err := searchEach(ctx, o.tree, len(found), where, func(search *facetree.Search, i int) { found[i] = o.slotsUnder(search, covers.Triangle(i)) })
	if err != nil {
		return nil, err
	}
	tips, err := o.notchTips(ctx)
	if err != nil {
		return nil, err
	}
	cracked, err := o.crackedPassages(ctx)
	edges := slices.Concat(slices.Concat(found...), o.leaks, cracked, tips)
	return o.gathered(slices.DeleteFunc(edges, func(e mesh.Segment) bool { return o.isBeside(openings, e) })), err
}

// slotsUnder returns the inner ends of any slot that a stitch lies across. Its walls
// are found by rays alone, since separate panels need not be linked.
func (o *outcome) slotsUnder(search *facetree.Search, stitch r3.Triangle) (ends []mesh.Segment) {
	if widthOf(stitch) <= o.weld {
		return nil
	}
	for range 2 { // until the first edge is the longest
		if geom.Distance(stitch[0], stitch[1]) < max(geom.Distance(stitch[1], stitch[2]), geom.Distance(stitch[2], stitch[0])) {
			stitch = r3.Triangle{stitch[1], stitch[2], stitch[0]}
		}
	}
	length, outward := r3.Sub(stitch[1], stitch[0]), unit(areaVector(stitch))
	across := unit(r3.Cross(outward, length))
	points := min(slotPoints, 1+int(geom.Norm(length)/o.seam))
	half := r3.Scale(0.5/float64(points), length)
	try := func(p r3.Vec) {
		if inner, ok := o.wayIn(search, p, outward, across); ok {
			ends = append(ends, mesh.Segment{r3.Sub(inner, half), r3.Add(inner, half)})
		}
	}
	for k := range points {
		try(r3.Add(geom.Lerp(stitch[0], stitch[1], (float64(k)+0.5)/float64(points)), r3.Scale(o.weld/2, across)))
	}
	half = r3.Scale(0.5*widthOf(stitch), unit(length))
	try(stitch.Centroid())
	return ends
}

// wayIn returns the inner end of the way from the sea to a dry space through a point of
// a stitch, if that way is more than a crack: it has deep walls, is too wide for the cracks
// near it, or has knife edges. Where the links are sound, water has already been sent along
// its walls.
func (o *outcome) wayIn(search *facetree.Search, p, normal, across r3.Vec) (r3.Vec, bool) {
	outer, isOpen := o.slotEnd(search, p, normal, across)
	if !isOpen {
		return p, false
	}
	inner, isOpen := o.slotEnd(search, p, r3.Scale(-1, normal), across)
	if !isOpen || !o.isNearCrack(search, inner) && !o.isNearCrack(search, outer) && o.isAllSound(search, p) {
		return p, false
	}
	on := r3.Scale(-channelDepth*o.seam, normal)
	isDeep := geom.Distance(inner, outer) >= channelDepth*o.seam
	isClear := search.First(inner, on, 1).Face < 0 && search.First(outer, r3.Scale(-1, on), 1).Face < 0
	isTooWide := isClear && o.hasRoom(search, p, o.weld/2) && !o.isInCrack(search, p)
	if isDeep {
		on = r3.Scale(channelDepth*o.seam, unit(r3.Sub(inner, outer)))
	}
	// A stitch that folds over faces the wrong way.
	for range 2 {
		isWay := isTooWide || isDeep && unit(on).Z > -mostFalling || isClear && o.isKnifeEdged(search, inner, on)
		if isWay && o.isInRoom(search, r3.Add(inner, on)) && !o.isInRoom(search, r3.Sub(outer, on)) {
			return inner, true
		}
		inner, outer, on = outer, inner, r3.Scale(-1, on)
	}
	return p, false
}

// isKnifeEdged reports whether a gap, seen from a step inside, is ringed by a lining that
// comes right up to it, as a cockpit's floor does where it breaks through the bilge. Round a
// crack, one sees the back of the skin, or a lining that stands off from it.
func (o *outcome) isKnifeEdged(search *facetree.Search, gap, step r3.Vec) bool {
	isLining := func(face int32) bool {
		if face < 0 || !o.isDry(2*face) || !o.isDry(2*face+1) {
			return false
		}
		t := o.Triangle(int(face))
		return math.Abs(mesh.PlaneThrough(t[0], areaVector(t)).Height(gap)) <= o.weld
	}
	eye, spare := r3.Add(gap, step), (1-linedShare)*float64(len(roundRays))
	for _, aside := range roundRays {
		if !isLining(search.First(eye, r3.Sub(r3.Scale(o.seam, aside), step), 2).Face) {
			if spare--; spare < 0 {
				return false
			}
		}
	}
	return true
}

// slotEnd steps from p for as long as there is a wall close on either hand, keeping
// midway between them. It returns the last such point, unless the way is barred.
func (o *outcome) slotEnd(search *facetree.Search, p, dir, across r3.Vec) (r3.Vec, bool) {
	step, widest := o.seam/2, widestChannel*o.seam
	for range int(o.length / step) {
		if search.First(p, dir, step).Face >= 0 {
			break
		}
		next := r3.Add(p, r3.Scale(step, dir))
		left, right := search.First(next, across, widest), search.First(next, r3.Scale(-1, across), widest)
		if left.Distance+right.Distance >= widest {
			return p, true
		}
		// Along the back of the skin, this is the inside of a wall.
		if left.Distance+right.Distance <= o.weld || !o.isDry(o.sideMet(left.Face, across)^1) || !o.isDry(o.sideMet(right.Face, across)) {
			break
		}
		wall := unit(areaVector(o.Triangle(int(left.Face))))
		p, dir = r3.Add(next, r3.Scale((left.Distance-right.Distance)/2, across)), unit(r3.Sub(dir, r3.Scale(r3.Dot(dir, wall), wall)))
	}
	return p, false
}

// isInRoom reports whether most of what is seen from a point, steeply down, is a dry
// space of some size.
func (o *outcome) isInRoom(search *facetree.Search, p r3.Vec) bool {
	seen := 0
	for _, dir := range steepRays {
		if s := o.sighted(search, p, dir); s != noSide && o.isDry(s) && o.rooms.all[o.rooms.of[s]].volume > o.puddle {
			seen++
		}
	}
	return 2*seen > len(steepRays)
}

// isBeside reports whether an edge lies at one of the openings, and no lower.
func (o *outcome) isBeside(openings []gap, e mesh.Segment) bool {
	p := slices.MinFunc(e[:], comparePoints)
	return slices.ContainsFunc(openings, func(g gap) bool {
		return slices.ContainsFunc(g.loop, func(on edge) bool {
			a, b := o.Vertices[on.from], o.Vertices[on.to]
			return min(a.Z, b.Z) <= p.Z+o.weld && distanceToSegment(p, a, b) <= channelDepth*o.seam
		})
	})
}

// gathered makes one doubt of the edges that lie near each other, lowest first.
func (s scale) gathered(edges []mesh.Segment) (doubts []Doubt) {
	lowEnd := func(e mesh.Segment) r3.Vec { return slices.MinFunc(e[:], comparePoints) }
	slices.SortStableFunc(edges, func(a, b mesh.Segment) int { return comparePoints(lowEnd(a), lowEnd(b)) })
	for _, e := range edges {
		i := slices.IndexFunc(doubts, func(d Doubt) bool { return geom.Distance(d.At, lowEnd(e)) < gunwaleShare*s.length/2 })
		if i < 0 {
			text := fmt.Sprintf("a narrow gap at %s was closed as a crack, but may be a trunk, a drain or a hole that lets water in", place(lowEnd(e)))
			i, doubts = len(doubts), append(doubts, Doubt{Kind: ClosedGap, At: lowEnd(e), Text: text})
		}
		doubts[i].Edges = append(doubts[i].Edges, e)
	}
	return doubts
}

// namedDoubt returns the index of the doubt that a point names, or -1. It must be
// nearer than the given distance, which is that of any opening that the point may name.
func namedDoubt(doubts []Doubt, p r3.Vec, within float64) int {
	best := -1
	for i := range doubts {
		if d := doubts[i].distanceTo(p); d < within {
			best, within = i, d
		}
	}
	return best
}

func (d *Doubt) distanceTo(p r3.Vec) float64 {
	least := math.Inf(1)
	for _, e := range d.Edges {
		least = min(least, distanceToSegment(p, e[0], e[1]))
	}
	return least
}
