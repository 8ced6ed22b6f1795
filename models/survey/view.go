package survey

import "math"

// The cells of a view: along the hull, and out from its middle.
const viewStations, viewColumns = 20, 10

// view is a hull seen along its upright axis, folded about its middle. Which way
// is up, and which forward, is not yet known.
type view struct {
	rows  [viewStations]row
	depth float64 // of the side
}

// row is one station of a view. Its columns span the solid breadth there: from
// the middle outward on a monohull, across one hull of a catamaran.
type row struct {
	inner, outer float64 // the least and greatest distances from the middle
	lo, hi       [viewColumns]float64
	count        [viewColumns]int
	filled       float64 // the share of the greatest breadth that it covers
}

func (c *cloud) view(along, up int) *view {
	across := 3 - along - up
	middle, half := c.middle(across)
	// Sprits, rudders and outboards lie near the middle, and must not set the ends.
	const central = 0.25
	aft, fore := c.where(func(p *[3]float64) bool { return math.Abs(p[across]-middle) > central*half }).bulk(along, 0.002)
	v := &view{}
	for s := range v.rows {
		v.rows[s].inner = math.Inf(1)
	}
	for i := range c.points {
		p := &c.points[i]
		if s := cell(p[along], aft, fore, viewStations); s >= 0 {
			widen(&v.rows[s].inner, &v.rows[s].outer, math.Abs(p[across]-middle))
		}
	}
	for i := range c.points {
		p := &c.points[i]
		if s := cell(p[along], aft, fore, viewStations); s >= 0 {
			v.rows[s].add(math.Abs(p[across]-middle), p[up])
		}
	}
	v.scale(half)
	return v
}

// scale sets the view's depth, and each row's breadth against the greatest.
func (v *view) scale(half float64) {
	var depths, inners []float64
	for s := range v.rows {
		depths, inners = append(depths, v.rows[s].span(viewColumns/2)), append(inners, v.rows[s].inner)
	}
	v.depth = max(median(depths), half/20)
	// A monohull's breadth is taken over all, so that an inflatable's tails are not a fine end.
	twin := median(inners) > half/4
	var most float64
	for s := range v.rows {
		r := &v.rows[s]
		if r.filled = r.outer; twin {
			r.filled = max(0, r.outer-r.inner)
		}
		most = max(most, r.filled)
	}
	for s := range v.rows {
		v.rows[s].filled /= max(most, half/20)
	}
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

// weigh sums signs, each from -1 to 1, into a verdict.
func weigh(signs ...float64) verdict {
	const likely, plain, against = 0.3, 1.2, 0.15
	var sum float64
	for _, s := range signs {
		sum += min(max(s, -1), 1)
	}
	found := verdict{sign: 1}
	if sum < -against {
		found.sign = -1
	}
	if math.Abs(sum) > likely {
		found.evidence = Likely
	}
	if math.Abs(sum) > plain {
		found.evidence = Plain
		for _, s := range signs {
			if s*found.sign < -against {
				found.evidence = Likely
			}
		}
	}
	return found
}

// up weighs the signs that the positive way is up. Seen from above a hull is
// hollow or flat, and seen from below it bulges, across and along.
func (v *view) up() verdict { return weigh(v.upSigns()...) }

func (v *view) upSigns() []float64 {
	rows := v.rows[:]
	var hollow, flare []float64
	for i := range rows {
		r := &rows[i]
		lo, hi, okIn := r.level(1, viewColumns/2)
		shoulderLo, shoulderHi, okMid := r.level(viewColumns-4, viewColumns-1)
		edgeLo, edgeHi, okOut := r.level(viewColumns-1, viewColumns)
		if !okIn || !okMid || !okOut {
			continue
		}
		depth := max(hi, edgeHi, shoulderHi) - min(lo, edgeLo, shoulderLo)
		if !(depth > 0) {
			continue
		}
		// Only in an open boat does the middle lie wholly to one side of the edge's reach.
		hollow = append(hollow, (max(0, edgeHi-hi)-max(0, lo-edgeLo))/depth)
		// The widest part is nearer the deck than the bottom. Cabins stand further inboard.
		flare = append(flare, ((edgeLo-shoulderLo)-(shoulderHi-edgeHi))/depth+min(max(((shoulderLo-lo)-(hi-shoulderHi))/depth, -0.05), 0.1))
	}
	if len(flare) < viewStations/4 {
		return nil
	}
	return []float64{3 * median(hollow), 4 * median(flare), 2.5 * v.rocker(rows)}
}

// rocker is how much more the underside rises towards the ends than the top falls.
func (v *view) rocker(rows []row) float64 {
	var los, his []float64
	for i := range rows {
		if lo, hi, ok := rows[i].extremes(viewColumns / 5); ok {
			los, his = append(los, lo), append(his, hi)
		}
	}
	n := len(los)
	if n < viewStations/2 {
		return 0
	}
	// The median step from row to row passes over the end of a cabin or a keel.
	lift := func(s []float64) float64 {
		var aft, fore []float64
		for i := range n / 4 {
			aft, fore = append(aft, s[i]-s[i+1]), append(fore, s[n-1-i]-s[n-2-i])
		}
		return (median(aft) + median(fore)) / 2 * float64(n/4)
	}
	return (lift(los) + lift(his)) / v.depth
}

// bow weighs the signs that the positive end is the bow: it is the finer and,
// if the sign of up is known, the higher.
func (v *view) bow(up float64) verdict { return weigh(v.bowSigns(up)...) }

func (v *view) bowSigns(up float64) []float64 {
	rows := v.rows[:]
	n := len(rows)
	finer := func(from, to int) float64 {
		var sum float64
		for i := from; i < to; i++ {
			sum += rows[i].filled - rows[n-1-i].filled
		}
		return sum / float64(to-from)
	}
	top := func(r *row) float64 {
		if lo, hi, ok := r.extremes(viewColumns / 2); ok {
			return max(up*lo, up*hi)
		}
		return 0
	}
	var higher []float64
	for i := range 3 {
		higher = append(higher, (top(&rows[n-1-i])-top(&rows[i]))/v.depth)
	}
	return []float64{3 * finer(0, 2), 2 * finer(2, n/3), slight(2 * median(higher)), 1.5 * slight(v.forefoot())}
}

// slight limits a sign so that alone it makes a direction likely, never plain.
func slight(sign float64) float64 { return min(max(sign, -0.45), 0.45) }

// forefoot tells apart two ends that are alike in plan. Of two fine ends the bow
// is the deeper, and the other a counter; of two square ones it is the shallower.
func (v *view) forefoot() float64 {
	const fine, square = 0.6, 0.8
	first, last := &v.rows[0], &v.rows[viewStations-1]
	deeper := (last.span(viewColumns/3) - first.span(viewColumns/3)) / v.depth
	switch {
	case max(first.filled, last.filled) < fine:
		return 2 * deeper
	case min(first.filled, last.filled) > square:
		return -2 * deeper
	}
	return 0
}
