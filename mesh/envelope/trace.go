package envelope

import (
	"context"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/facetree"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

// What tells a dry space from the passage that leads to it.
const (
	// headroomWidths is the height over a floor, in mean widths of the entrance,
	// from which the floor is not the bottom of a pipe: 2.5 diameters of a round one.
	headroomWidths = 5
	// floorAreas is how many times the entrance's area such a floor must have. A
	// step in a trunk, or the top of its board, has less.
	floorAreas = 2
)

// trace is water that rises from one entrance over the dry sides, lowest edge
// first (a priority flood), until it comes to a dry space.
//
//	\        spill
//	 |    ___v                  wall |    spill
//	 |   | |~|  pond                 |______v________ floor
//	 |___| |~|~~~~~~~~~                    /~/
//	 |_____|~|_________              _____/~/________
//	        ^ entrance                    ^ entrance
type trace struct {
	*labelling
	entrance
	search   *facetree.Search
	throat   float64 // water passes no gap as narrow as this
	headroom float64
	// overCracks, if set, lets water follow any link to the sides for which it holds.
	overCracks func(side) bool
	shelter    map[[2]r3.Vec]bool // by place and normal, rounded, so that fine faces share their rays

	reached []inlet // in order, each with the level at which it was
	spill   float64 // the level at which water enters the dry space
	deepest float64 // the lowest point reached

	pond      float64 // the water held at the present level
	floor     float64 // the area with headroom, since spill was set
	lastFloor float64 // the level at which the latest of it was reached
	plan      float64 // the area of all that looks up
	box       r3.Box
}

func (l *labelling) newTrace(search *facetree.Search, in entrance) *trace {
	t := &trace{labelling: l, entrance: in, search: search, shelter: map[[2]r3.Vec]bool{}, throat: l.weld, deepest: math.Inf(1), lastFloor: math.Inf(-1), box: noBox()}
	if t.headroom = headroomWidths * 2 * in.area / in.girth; !in.closed {
		t.headroom = max(t.headroom, in.height)
	} else if l.seamStated {
		t.throat = l.seam
	} else if in.wedge {
		t.throat = max(l.weld, narrowestChannel*l.seam)
	}
	return t
}

// run reports whether the water comes to a dry space.
func (t *trace) run(ctx context.Context) (bool, error) {
	type step struct {
		side side
		from r3.Vec // the point of its edge at which water comes on to it
	}
	var front queue[step]
	seen := map[side]bool{}
	cross := func(to side, link int32, passable func(at r3.Vec) bool) {
		a, b := t.ends(cornerOf(link))
		for _, along := range [...]float64{pivotPlace, 0.1, 0.9} {
			if at := geom.Lerp(a, b, along); passable(at) && t.isClear(to, at, at) && t.mayCross(to, link, at) {
				front.push(t.crossesAt(link, a, b), step{to, at})
				return
			}
		}
	}
	for _, slot := range t.slots {
		cross(t.across[slot], slot, func(r3.Vec) bool { return true })
	}
	for level := math.Inf(-1); !front.empty() && ctx.Err() == nil; {
		low, at := front.pop()
		if seen[at.side] {
			continue
		}
		if seen[at.side] = true; low > level+t.touch {
			level, t.pond = low, 0
		}
		if t.reach(at.side, at.from, level) {
			return true, nil
		}
		for other, link := range t.neighbours(at.side) {
			if !seen[other] && t.isDry(other) {
				cross(other, link, func(to r3.Vec) bool { return t.isClear(at.side, at.from, to) })
			}
		}
	}
	return false, ctx.Err()
}

// crossesAt returns the level at which water crosses a link between two points. A
// crack that is taken as shut lets none through, so water must rise over all of it.
func (t *trace) crossesAt(link int32, a, b r3.Vec) float64 {
	if t.overCracks != nil && t.loose[link] && !slices.Contains(t.slots, link) {
		return max(a.Z, b.Z)
	}
	return min(a.Z, b.Z)
}

// mayCross reports whether water may cross a link at a point. No gap is reopened
// on the evidence of a link that may lead through a crack.
func (t *trace) mayCross(to side, link int32, at r3.Vec) bool {
	if t.overCracks != nil {
		return t.overCracks(to)
	}
	if t.closed {
		return t.isSound(t.search, link, at)
	}
	return !t.loose[link] || !t.isNearCrack(t.search, at)
}

// isClear reports whether water can run over a side from one point to another,
// without going under anything that lies within the throat of it.
func (t *trace) isClear(s side, from, to r3.Vec) bool {
	const inset = 0.01 // of the way to the middle, which keeps the rays off the walls beside it
	middle, normal := t.rayOrigin(s)
	if widthOf(t.seen(s)) <= t.touch {
		return true
	}
	lift := r3.Scale(t.throat, normal)
	inside := func(p r3.Vec) r3.Vec {
		d := r3.Sub(middle, p)
		p = r3.Add(p, r3.Scale(min(1, max(inset, 2*t.throat/geom.Norm(d))), d))
		return r3.Add(p, r3.Scale(t.touch-r3.Dot(r3.Sub(p, middle), normal), normal))
	}
	from, to = inside(from), inside(to)
	return t.search.First(to, lift, 1).Face < 0 && (from == to || t.search.First(r3.Add(from, lift), r3.Sub(to, from), 1).Face < 0)
}

// reach adds a side, and reports whether what has been reached is a dry space: it
// holds a pond, or has a floor, or is far broader than its entrance.
func (t *trace) reach(s side, from r3.Vec, level float64) bool {
	face := t.seen(s)
	t.reached, t.deepest = append(t.reached, inlet{s, level}), min(t.deepest, t.lowestOf(s))
	t.box = grown(grown(grown(t.box, face[0]), face[1]), face[2])
	plan := areaVector(face).Z
	middle, _ := t.rayOrigin(s)
	if plan <= t.touch*t.touch || !t.isClear(s, from, middle) {
		return false
	}
	above := t.search.First(middle, r3.Vec{Z: 1}, t.length).Distance
	t.plan, t.pond = t.plan+plan, t.pond+min(waterOver(face, level), plan*above)
	if t.hasHeadroom(s) && t.isSheltered(s) {
		if level > t.lastFloor+t.headroom/headroomWidths {
			t.spill, t.floor = level, 0
		}
		t.floor, t.lastFloor = t.floor+plan, level
	}
	switch {
	case t.pond > t.puddle:
		t.spill = level
	case t.floor > min(floorAreas*t.area+t.seam*t.seam, math.Cbrt(t.puddle*t.puddle)):
	case !t.closed && t.plan > t.girth*geom.Norm(t.box.Size()):
		t.spill = t.reached[0].level
	default:
		return false
	}
	return true
}

// hasHeadroom reports whether there is room in front of a side: square to it, and
// aslant both lengthways and across. In a pipe or a slot there is room one way only.
func (t *trace) hasHeadroom(s side) bool {
	from, normal := t.rayOrigin(s)
	room := t.headroom
	if normal.Z < skyward { // the wall of a leaning trunk looks up too
		normal, room = unit(r3.Vec{X: normal.X, Y: normal.Y}), max(room, headroomWidths*math.Sqrt(t.area)/2)
	}
	isFree := func(aside r3.Vec) bool { return t.search.First(from, unit(r3.Add(normal, aside)), room).Face < 0 }
	isFreeAlong := func(dir r3.Vec) bool { return isFree(dir) || isFree(r3.Scale(-1, dir)) }
	across := unit(r3.Cross(normal, r3.Vec{X: 1, Y: 0.1, Z: 0.2}))
	return isFree(r3.Vec{}) && isFreeAlong(across) && isFreeAlong(r3.Cross(normal, across))
}

// isSheltered reports whether a side has walls round it. A slot as high as the
// entrance may run along their foot.
func (t *trace) isSheltered(s side) bool {
	from, normal := t.rayOrigin(s)
	round := func(v r3.Vec, step float64) r3.Vec {
		return r3.Vec{X: math.Round(v.X / step), Y: math.Round(v.Y / step), Z: math.Round(v.Z / step)}
	}
	cell := [2]r3.Vec{round(from, t.seam), round(normal, 0.5)}
	sheltered, known := t.shelter[cell]
	if !known {
		sheltered = !t.isExposed(t.search, s) || !t.isExposedAt(t.search, s, t.headroom/headroomWidths)
		t.shelter[cell] = sheltered
	}
	return sheltered
}

// sidesBelow returns the sides that were reached under a level, but for any that
// are the back of the skin.
func (t *trace) sidesBelow(level float64) (sides []side) {
	for _, at := range t.reached {
		if at.level < level {
			sides = append(sides, at.side)
		}
	}
	return slices.DeleteFunc(sides, func(s side) bool { return !t.isDry(s ^ 1) })
}
