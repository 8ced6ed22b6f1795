package survey

import (
	"math"
	"slices"
)

// view is a hull seen along its upright axis, folded about its middle. Which way
// is up, and which forward, is not yet known.
type view struct {
	rows   []row
	depth  float64 // of the side
	square float64 // by how much more of her section the first end is a flat face than the last
}

// row is one station of a view. Its columns span the solid breadth there: from
// the middle outward on a monohull, across one hull of a catamaran.
type row struct {
	out     interval // the distances from the middle
	heights [viewColumns]interval
	count   [viewColumns]int
	filled  float64 // the share of the greatest breadth that it covers
	forked  bool    // it cuts two tails, and nothing between them
}

func (c *cloud) view(along, up int) *view {
	across := 3 - along - up
	middle, half := c.middle(across)
	hull := c.hullEnds(along, across)
	v := &view{rows: rowsOf(c.distances(across, middle, along, hull, viewStations), half)}
	var section float64
	for i := range c.points {
		p := &c.points[i].at
		if s := hull.cell(p[along], viewStations); s >= 0 {
			v.rows[s].add(math.Abs(p[across]-middle), p[up])
		}
		facing, from := math.Abs(c.points[i].normal[along]), (p[along]-hull.lo)/hull.size()
		if section += facing / 2; facing > mostOf && min(from, 1-from) < postShare {
			v.square += math.Copysign(facing, 0.5-from)
		}
	}
	v.square /= max(section, 1)
	v.depth = max(median(each(v.rows, func(r row) float64 { return max(r.extremes(viewColumns/2).size(), 0) })), deckWidth*half)
	for s := range v.rows {
		// An outboard between the tails hides the fork, but leaves a gap beside it.
		if r := &v.rows[s]; r.hasGap() && r.out.hi > abruptShare*half && !v.rows[viewStations/2].hasGap() {
			r.filled, r.forked = 1, true
		}
	}
	return v
}

// rowsOf turns the distances from the middle, at each station, into rows with their
// shares of the greatest breadth. A catamaran's is that of one hull. A monohull's is
// taken over all, and as full beside an inflatable's tails.
func rowsOf(distances []interval, half float64) []row {
	twin := median(each(distances, func(d interval) float64 { return d.lo })) > thinShare*half
	breadth := func(d interval) float64 {
		if twin {
			return max(0, d.size())
		}
		return d.hi
	}
	most := max(slices.Max(each(distances, breadth)), deckWidth*half)
	return each(distances, func(d interval) row {
		if !twin && d.lo > (1-abruptShare)*half && d.hi > abruptShare*half {
			return row{out: d, filled: 1, forked: true}
		}
		return row{out: d, filled: breadth(d) / most}
	})
}

// hullEnds is the range along which the hull is a quarter of her breadth or more,
// which leaves out sprits, rudders and outboards.
func (c *cloud) hullEnds(along, across int) interval {
	const stations = 96
	middle, half := c.middle(across)
	distances := c.distances(across, middle, along, c.bounds[along], stations)
	for s, d := range distances {
		if !d.isEmpty() {
			distances[s] = interval{min(d.lo, half), min(d.hi, half)}
		}
	}
	rows := rowsOf(distances, half)
	thin := func(rows []row) float64 {
		first := slices.IndexFunc(rows, func(r row) bool { return r.filled > thinShare })
		return float64(max(first, 0)) / stations * c.size(along)
	}
	return interval{c.bounds[along].lo + thin(rows), c.bounds[along].hi - thin(reversed(rows))}
}

// hasGap reports whether two columns side by side are empty, in a row so full that
// this is not chance.
func (r *row) hasGap() bool {
	const full = 10 * viewColumns
	gap, points := false, r.count[0]
	for k := 1; k < viewColumns; k++ {
		gap, points = gap || r.count[k-1]+r.count[k] == 0, points+r.count[k]
	}
	return gap && points > full
}

func (r *row) add(out, height float64) {
	if k := r.out.cell(out, viewColumns); k >= 0 {
		if r.count[k]++; r.count[k] == 1 {
			r.heights[k] = nothing
		}
		r.heights[k].add(height)
	}
}

// level is the typical lowest and highest point over some columns, or nothing.
func (r *row) level(from, to int) interval {
	var los, his []float64
	for k := from; k < to; k++ {
		if r.count[k] > 1 {
			los, his = append(los, r.heights[k].lo), append(his, r.heights[k].hi)
		}
	}
	if len(los) == 0 {
		return nothing
	}
	return interval{median(los), median(his)}
}

// extremes are the lowest and highest points from the given column outward.
func (r *row) extremes(from int) interval {
	all := nothing
	for k := from; k < viewColumns; k++ {
		if r.count[k] > 0 {
			all.add(r.heights[k].lo)
			all.add(r.heights[k].hi)
		}
	}
	return all
}

// furthest is how far those columns reach in the direction with the given sign, or 0.
func (r *row) furthest(from int, sign float64) float64 {
	if all := r.extremes(from); !all.isEmpty() {
		return max(sign*all.lo, sign*all.hi)
	}
	return 0
}
