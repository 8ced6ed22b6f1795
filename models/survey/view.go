package survey

import "math"

// The cells of a view: along the hull, and out from its middle.
const viewStations, viewColumns = 20, 10

// view is a hull seen along its upright axis, folded about its middle. Which way
// is up, and which forward, is not yet known.
type view struct {
	rows  [viewStations]row
	depth float64
	beam  float64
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
	aft, fore := c.bulk(along, 0.004)
	right, left := c.bulk(across, 0.01)
	bottom, top := c.bulk(up, 0.1)
	middle := (right + left) / 2
	v := &view{depth: top - bottom, beam: left - right}
	const strips = 48
	var covered [viewStations][strips]bool
	for s := range v.rows {
		v.rows[s].inner = math.Inf(1)
	}
	for i := range c.points {
		p := &c.points[i]
		if s := cell(p[along], aft, fore, viewStations); s >= 0 {
			out := math.Abs(p[across] - middle)
			widen(&v.rows[s].inner, &v.rows[s].outer, out)
			if k := cell(out, 0, 0.55*v.beam, strips); k >= 0 {
				covered[s][k] = true
			}
		}
	}
	for i := range c.points {
		p := &c.points[i]
		if s := cell(p[along], aft, fore, viewStations); s >= 0 {
			v.rows[s].add(math.Abs(p[across]-middle), p[up])
		}
	}
	var most float64
	for s := range v.rows {
		v.rows[s].filled = coverage(covered[s][:])
		most = max(most, v.rows[s].filled)
	}
	for s := range v.rows {
		v.rows[s].filled /= max(most, 1)
	}
	return v
}

// coverage counts the strips that are covered, or lie in a gap that chance left.
func coverage(strips []bool) float64 {
	const chance = 4
	count, last := 0, -1
	for k, covered := range strips {
		if covered {
			if count++; k-last <= chance {
				count += k - last - 1
			}
			last = k
		}
	}
	return float64(count)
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

// hullRows leaves out the rows at either end that hold only a sprit or a rudder.
func (v *view) hullRows() []row {
	const thin = 0.2
	rows := v.rows[:]
	for len(rows) > viewStations/2 && rows[0].filled < thin && rows[1].filled < 2*thin {
		rows = rows[1:]
	}
	for len(rows) > viewStations/2 && rows[len(rows)-1].filled < thin && rows[len(rows)-2].filled < 2*thin {
		rows = rows[:len(rows)-1]
	}
	return rows
}

// weigh sums signs, each from -1 to 1, into a verdict.
func weigh(signs ...float64) verdict {
	const likely, plain, against = 0.3, 1.2, 0.15
	var sum float64
	for _, s := range signs {
		sum += min(max(s, -1), 1)
	}
	found := verdict{sign: math.Copysign(1, sum)}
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
	rows := v.hullRows()
	var hollow, flare, keel, sheer []float64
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
		keel, sheer = append(keel, min(lo, shoulderLo, edgeLo)), append(sheer, edgeHi)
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
		if lo, hi, ok := rows[i].level(0, viewColumns); ok {
			for k, n := range rows[i].count {
				if n > 1 && k >= viewColumns/5 {
					lo, hi = min(lo, rows[i].lo[k]), max(hi, rows[i].hi[k])
				}
			}
			los, his = append(los, lo), append(his, hi)
		}
	}
	n := len(los)
	if n < viewStations/2 {
		return 0
	}
	// Each end is set against the rows next to it, where no cabin is likely to be.
	lift := func(s []float64) float64 { return (s[0] - s[n/5] + s[n-1] - s[n-1-n/5]) / 2 }
	return (lift(los) + lift(his)) / v.depth
}

// bow weighs the signs that the positive end is the bow: it is the finer and,
// if the sign of up is known, the higher.
func (v *view) bow(up float64) verdict { return weigh(v.bowSigns(up)...) }

func (v *view) bowSigns(up float64) []float64 {
	rows := v.hullRows()
	n := len(rows)
	finer := func(from, to int) float64 {
		var sum float64
		for i := from; i < to; i++ {
			sum += rows[i].filled - rows[n-1-i].filled
		}
		return sum / float64(to-from)
	}
	top := func(r *row) float64 {
		lo, hi, _ := r.level(viewColumns/2, viewColumns)
		return max(up*lo, up*hi)
	}
	var higher []float64
	for i := range 3 {
		higher = append(higher, (top(&rows[n-1-i])-top(&rows[i]))/v.depth)
	}
	const slight = 0.45 // a sheer alone makes a bow likely, never plain
	return []float64{2.5 * finer(0, 2), 2.5 * finer(2, n/3), min(max(2*median(higher), -slight), slight)}
}
