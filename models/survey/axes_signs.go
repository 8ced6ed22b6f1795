package survey

import "math"

// weigh sums signs, each from -1 to 1, into a verdict.
func weigh(signs ...float64) verdict {
	faint := likelySum / 3 // says nothing
	var sum float64
	for _, s := range signs {
		sum += min(max(s, -1), 1)
	}
	found := verdict{sign: 1}
	if sum < -faint {
		found.sign = -1
	}
	var contrary float64
	for _, s := range signs {
		contrary = max(contrary, min(-s*found.sign, 1))
	}
	switch {
	case math.Abs(sum) > plainSum && contrary <= faint:
		found.evidence = Plain
	case math.Abs(sum) > max(likelySum, growth*contrary):
		found.evidence = Likely
	}
	return found
}

// upSigns are the signs that the positive way is up. Seen from above a hull is
// hollow or flat, and seen from below it bulges, across and along.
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
		flare = append(flare, ((edgeLo-shoulderLo)-(shoulderHi-edgeHi))/depth+min(max(((shoulderLo-lo)-(hi-shoulderHi))/depth, -slimShare/2), slimShare))
	}
	if len(flare) < viewStations/4 {
		return nil
	}
	return []float64{signGain * median(hollow), signGain * midhinge(flare), signGain * v.rocker(rows)}
}

// midhinge is the usual value of a sign along the hull. A wide cabin reverses it
// over much of her length, so where the stations disagree the two quartiles are averaged.
func midhinge(signs []float64) float64 {
	if lo, hi := quantile(signs, 1-mostOf), quantile(signs, mostOf); lo < 0 && hi > 0 {
		return (lo + hi) / 2
	}
	return median(signs)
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

// bowSigns are the signs that the positive end is the bow: it is the finer and,
// if the sign of up is known, the higher.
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
	return []float64{signGain * finer(0, 2), endGain * finer(2, n/3), slight(endGain * median(higher)), v.ends(up)}
}

// slight limits a sign so that alone it is no evidence.
func slight(sign float64) float64 { return min(max(sign, -likelySum), likelySum) }

// ends tells the ends apart by their build. Tails are aft, and so is a transom. Of two
// square ends the bow is the one that lifts; of two fine ones it is the deeper.
func (v *view) ends(up float64) float64 {
	first, last := &v.rows[0], &v.rows[viewStations-1]
	bottom := func(r *row) float64 {
		if lo, hi, ok := r.extremes(viewColumns / 3); ok {
			return min(up*lo, up*hi)
		}
		return 0
	}
	transom, deeper := signGain*v.square, endGain*(bottom(first)-bottom(last))/v.depth
	switch {
	case first.forked && !last.forked:
		return 1
	case last.forked && !first.forked:
		return -1
	case min(first.filled, last.filled) > sideShare:
		return -deeper
	case slight(transom) != transom:
		return transom
	}
	return transom + slight(deeper)
}
