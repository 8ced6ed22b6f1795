package survey

import (
	"math"
	"slices"
)

// view is a hull seen along its upright axis, folded about its middle. Which way
// is up, and which forward, is not yet known.
type view struct {
	rows   [viewStations]row
	depth  float64 // of the side
	square float64 // by how much more of her section the first end is a flat face than the last
}

// row is one station of a view. Its columns span the solid breadth there: from
// the middle outward on a monohull, across one hull of a catamaran.
type row struct {
	inner, outer float64 // the least and greatest distances from the middle
	lo, hi       [viewColumns]float64
	count        [viewColumns]int
	filled       float64 // the share of the greatest breadth that it covers
	forked       bool    // it cuts two tails, and nothing between them
}

func (c *cloud) view(along, up int) *view {
	across := 3 - along - up
	middle, half := c.middle(across)
	aft, fore := c.hullEnds(along, across)
	v := &view{}
	var section float64
	for s := range v.rows {
		v.rows[s].inner = math.Inf(1)
	}
	for i := range c.points {
		p := &c.points[i].at
		if s := cell(p[along], aft, fore, viewStations); s >= 0 {
			widen(&v.rows[s].inner, &v.rows[s].outer, math.Abs(p[across]-middle))
		}
		facing, from := math.Abs(c.points[i].normal[along]), (p[along]-aft)/(fore-aft)
		if section += facing / 2; facing > mostOf && min(from, 1-from) < postShare {
			v.square += math.Copysign(facing, 0.5-from)
		}
	}
	v.square /= max(section, 1)
	for i := range c.points {
		p := &c.points[i].at
		if s := cell(p[along], aft, fore, viewStations); s >= 0 {
			v.rows[s].add(math.Abs(p[across]-middle), p[up])
		}
	}
	v.scale(half)
	return v
}

// breadths turns the least and greatest distances from the middle, at each
// station, into shares of the greatest breadth. A catamaran's is that of one hull.
// A monohull's is taken over all, and as full beside an inflatable's tails.
func breadths(inner, outer []float64, half float64) (shares []float64, forked []bool) {
	twin := median(inner) > thinShare*half
	shares, forked = slices.Clone(outer), make([]bool, len(outer))
	for s := range shares {
		if twin {
			shares[s] = max(0, outer[s]-inner[s])
		}
		forked[s] = !twin && inner[s] > (1-abruptShare)*half && outer[s] > abruptShare*half
	}
	most := max(slices.Max(shares), deckWidth*half)
	for s := range shares {
		if shares[s] /= most; forked[s] {
			shares[s] = 1
		}
	}
	return shares, forked
}

// hullEnds is the range along which the hull is a quarter of her breadth or more,
// which leaves out sprits, rudders and outboards.
func (c *cloud) hullEnds(along, across int) (aft, fore float64) {
	const stations = 96
	middle, half := c.middle(across)
	inner, outer := slices.Repeat([]float64{math.Inf(1)}, stations), make([]float64, stations)
	for i := range c.points {
		if s := cell(c.points[i].at[along], c.lo[along], c.hi[along], stations); s >= 0 {
			widen(&inner[s], &outer[s], min(half, math.Abs(c.points[i].at[across]-middle)))
		}
	}
	shares, _ := breadths(inner, outer, half)
	thin := func(shares []float64) float64 {
		first := slices.IndexFunc(shares, func(share float64) bool { return share > thinShare })
		return float64(max(first, 0)) / stations * (c.hi[along] - c.lo[along])
	}
	return c.lo[along] + thin(shares), c.hi[along] - thin(reversed(shares))
}

// scale sets the view's depth, and each row's breadth against the greatest.
func (v *view) scale(half float64) {
	var depths, inner, outer []float64
	for s := range v.rows {
		r := &v.rows[s]
		depths, inner, outer = append(depths, r.span(viewColumns/2)), append(inner, r.inner), append(outer, r.outer)
	}
	v.depth = max(median(depths), deckWidth*half)
	shares, forked := breadths(inner, outer, half)
	for s := range v.rows {
		r := &v.rows[s]
		r.filled, r.forked = shares[s], forked[s]
		// An outboard between the tails hides the fork, but leaves a gap beside it.
		if r.hasGap() && r.outer > abruptShare*half && !v.rows[viewStations/2].hasGap() {
			r.filled, r.forked = 1, true
		}
	}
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
	k := cell(out, r.inner, r.outer, viewColumns)
	if k < 0 {
		return
	}
	if r.count[k]++; r.count[k] == 1 {
		r.lo[k], r.hi[k] = height, height
	}
	widen(&r.lo[k], &r.hi[k], height)
}

// level is the typical lowest and highest point over some columns.
func (r *row) level(from, to int) (lo, hi float64, ok bool) {
	var los, his []float64
	for k := from; k < to; k++ {
		if r.count[k] > 1 {
			los, his = append(los, r.lo[k]), append(his, r.hi[k])
		}
	}
	return median(los), median(his), len(los) > 0
}

// extremes are the lowest and highest points from the given column outward.
func (r *row) extremes(from int) (lo, hi float64, ok bool) {
	lo, hi = math.Inf(1), math.Inf(-1)
	for k := from; k < viewColumns; k++ {
		if r.count[k] > 0 {
			lo, hi = min(lo, r.lo[k]), max(hi, r.hi[k])
		}
	}
	return lo, hi, lo <= hi
}

func (r *row) span(from int) float64 {
	lo, hi, _ := r.extremes(from)
	return max(hi-lo, 0)
}
