package offsets

import (
	"errors"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
)

// narrow is the share of the greatest half-breadth under which a part may be a bulb or a keel.
const narrow = 0.25

// extent is the first and last waterline at which a station has hull.
type extent struct {
	keel, top int
	raised    bool // the keel is halfway from its waterline to the next
}

// fairGrid makes a section at each station. All are cut at the same heights, so
// the lines along the hull are waterlines, until they run into the keel or the top.
func (t *table) fairGrid(g *grid) (*frame, error) {
	hasHull := func(row []*offset) bool { return slices.ContainsFunc(row, hasBreadth) }
	first := slices.IndexFunc(g.breadths, hasHull)
	if first < 0 {
		return nil, errNoBreadth
	}
	last := lastIndex(g.breadths, hasHull)
	var widest float64
	for _, row := range g.breadths {
		widest = max(widest, greatest(row))
	}
	extents := make([]extent, len(g.stations))
	for i := first; i <= last; i++ {
		if !hasHull(g.breadths[i]) {
			return nil, g.stations[i].cell.Errorf("this station has no half-breadths, so it would cut the hull in two: fill it in, or delete it")
		}
		if extents[i] = t.extentOf(g.breadths[i], widest); extents[i].keel == extents[i].top {
			return nil, g.stations[i].cell.Errorf("this station has a half-breadth at only the lowest waterline, which makes no section")
		}
	}
	t.doubtKeels(g, extents, first, last)
	// A station of no breadth at either end is a stem.
	if first > 0 {
		first--
		extents[first] = stemExtent(g.breadths[first], extents[first+1])
	}
	if last+1 < len(extents) {
		last++
		extents[last] = stemExtent(g.breadths[last], extents[last-1])
	}
	t.warnOfUnfairGrid(g, extents, widest)
	heights := subdivide(values(g.waterlines), sectionSteps)
	f := &frame{}
	for i := first; i <= last; i++ {
		f.add(g.stations[i].value, t.gridSection(g, i, extents[i], heights))
	}
	return f, nil
}

var errNoBreadth = errors.New("every half-breadth is 0, so there is no hull")

func hasBreadth(y *offset) bool { return y != nil && y.value > 0 }

func greatest(row []*offset) (most float64) {
	for _, y := range row {
		if y != nil {
			most = max(most, y.value)
		}
	}
	return most
}

func lastIndex[T any](s []T, matches func(T) bool) int {
	for i, v := range slices.Backward(s) {
		if matches(v) {
			return i
		}
	}
	return -1
}

// extentOf starts a section at the waterline under its first half-breadth. A 0
// over its last closes a narrow section, as of a bulb. Over a wide one it more
// likely means "above the sheer", which also claims the less freeboard.
func (t *table) extentOf(row []*offset, widest float64) extent {
	e := extent{keel: max(slices.IndexFunc(row, hasBreadth)-1, 0), top: lastIndex(row, hasBreadth)}
	if e.top+1 < len(row) && row[e.top+1] != nil {
		if row[e.top].value < narrow*widest {
			e.top++
		} else {
			t.warnf(row[e.top+1].cell, "this 0 was read as no hull, so the side ends at the waterline below: leave the cell blank if that is right")
		}
	}
	return e
}

// doubtKeels looks for sections whose keel may be anywhere between two waterlines.
// A 0 is a point on the keel, unless the grid also writes 0 where there is no hull.
func (t *table) doubtKeels(g *grid, extents []extent, first, last int) {
	zeroIsBlank := slices.ContainsFunc(g.breadths[first:last+1], func(row []*offset) bool {
		under := slices.IndexFunc(row, hasBreadth) - 1
		return under > 0 && row[under] != nil && row[under-1] != nil
	})
	for i := first; i <= last; i++ {
		if lowest := g.breadths[i][extents[i].keel]; lowest == nil || lowest.value == 0 && zeroIsBlank {
			extents[i].raised = t.shallowKeel
			t.guessf(aboutKeel, func(fresh *table) { fresh.shallowKeel = true }, g.stations[i].cell,
				"the grid does not give the keel's height at this station, so that was taken down to the next waterline, "+
					"which may add volume: add waterlines near the keel, or give sections")
		}
	}
}

// stemExtent returns that of the next station, less any waterlines that the stem's row leaves blank.
func stemExtent(row []*offset, next extent) extent {
	given := func(y *offset) bool { return y != nil }
	if keel := slices.IndexFunc(row, given); keel >= 0 {
		top := min(next.top, lastIndex(row, given))
		return extent{min(max(next.keel, keel), top), top, next.raised && keel <= next.keel && next.keel < top}
	}
	return next
}

func (t *table) gridSection(g *grid, station int, e extent, heights []float64) []r2.Vec {
	var zs, ys []float64
	row := g.breadths[station]
	for j := e.keel; j <= e.top; j++ {
		switch {
		case row[j] != nil:
			zs, ys = append(zs, g.waterlines[j].value), append(ys, row[j].value)
		case j == e.keel || greatest(row) == 0:
			zs, ys = append(zs, g.waterlines[j].value), append(ys, 0)
		default:
			t.warnf(g.stations[station].cell, "this station has no half-breadth at waterline %s, so it was faired across", g.waterlines[j].cell.Text)
		}
	}
	if e.raised {
		zs[0] = (zs[0] + g.waterlines[e.keel+1].value) / 2
	}
	breadthAt := monotoneCubic(zs, ys)
	section := make([]r2.Vec, len(heights))
	for k, z := range heights {
		z = min(max(z, zs[0]), zs[len(zs)-1])
		section[k] = r2.Vec{X: breadthAt(z), Y: z}
	}
	return section
}
