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
	var hollow, flare []float64
	for _, r := range v.rows {
		middle, shoulder, edge := r.level(1, viewColumns/2), r.level(viewColumns-4, viewColumns-1), r.level(viewColumns-1, viewColumns)
		depth := max(middle.hi, edge.hi, shoulder.hi) - min(middle.lo, edge.lo, shoulder.lo)
		if middle.isEmpty() || shoulder.isEmpty() || edge.isEmpty() || !(depth > 0) {
			continue
		}
		// Only in an open boat does the middle lie wholly to one side of the edge's reach.
		hollow = append(hollow, (max(0, edge.hi-middle.hi)-max(0, middle.lo-edge.lo))/depth)
		// The widest part is nearer the deck than the bottom. Cabins stand further inboard.
		lift := func(in, out interval) float64 { return ((out.lo - in.lo) - (in.hi - out.hi)) / depth }
		flare = append(flare, lift(shoulder, edge)+min(max(lift(middle, shoulder), -slimShare/2), slimShare))
	}
	if len(flare) < viewStations/4 {
		return nil
	}
	return []float64{signGain * median(hollow), signGain * midhinge(flare), signGain * v.rocker()}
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
func (v *view) rocker() float64 {
	var los, his []float64
	for _, r := range v.rows {
		if all := r.extremes(viewColumns / 5); !all.isEmpty() {
			los, his = append(los, all.lo), append(his, all.hi)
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
	rows, n := v.rows, viewStations
	finer := func(from, to int) float64 {
		var sum float64
		for i := from; i < to; i++ {
			sum += rows[i].filled - rows[n-1-i].filled
		}
		return sum / float64(to-from)
	}
	var higher []float64
	for i := range 3 {
		higher = append(higher, (rows[n-1-i].furthest(viewColumns/2, up)-rows[i].furthest(viewColumns/2, up))/v.depth)
	}
	return []float64{signGain * finer(0, 2), endGain * finer(2, n/3), slight(endGain * median(higher)), v.ends(up)}
}

// slight limits a sign so that alone it is no evidence.
func slight(sign float64) float64 { return min(max(sign, -likelySum), likelySum) }

// ends tells the ends apart by their build. Tails are aft, and so is a transom. Of two
// square ends the bow is the one that lifts; of two fine ones it is the deeper.
func (v *view) ends(up float64) float64 {
	first, last := &v.rows[0], &v.rows[viewStations-1]
	transom, deeper := signGain*v.square, endGain*(last.furthest(viewColumns/3, -up)-first.furthest(viewColumns/3, -up))/v.depth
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
