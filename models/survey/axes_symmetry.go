package survey

import (
	"math"
	"slices"
)

// lengthAxis picks the axis along which the surface is long and shows least
// area, other than the one excluded.
func (c *cloud) lengthAxis(excluded int) (int, Evidence) {
	var scores, facing [3]float64
	for i := range c.points {
		for k, part := range c.points[i].normal {
			facing[k] += math.Abs(part)
		}
	}
	best := -1
	for k := range scores {
		scores[k] = math.Sqrt(c.bulk(k, strayShare).size() / (facing[k] + strayShare*(facing[0]+facing[1]+facing[2])))
		if k != excluded && (best < 0 || scores[k] > scores[best]) {
			best = k
		}
	}
	// On a box the ratio of two scores is about that of the two sides.
	lead := math.Inf(1)
	for k, s := range scores {
		if k != best && k != excluded {
			lead = min(lead, scores[best]/s)
		}
	}
	switch {
	case lead > plainLead:
		return best, Plain
	case lead > growth || best == 0:
		return best, Likely
	}
	return best, Weak
}

// asymmetry is the share of the surface that has no mirror image across the
// middle of an axis, on a coarse grid.
func (c *cloud) asymmetry(axis, along int) float64 {
	const n, stations = 12, 8
	other := 3 - axis - along
	// A margin keeps the flat sides of a box off the edges of the cells.
	padded := func(r interval) interval { return interval{r.lo - strayShare*r.size(), r.hi + strayShare*r.size()} }
	middle, _ := c.middle(axis)
	bulk := c.bulk(axis, strayShare)
	half := max(middle-bulk.lo, bulk.hi-middle)
	length, height, breadth := c.bulk(along, strayShare), padded(c.bulk(other, strayShare)), padded(interval{middle - half, middle + half})
	var counts [stations][n][n + 1]float64
	for i := range c.points {
		p := &c.points[i].at
		s, o, a := length.cell(p[along], stations), height.cell(p[other], n), breadth.cell(p[axis], n+1)
		if s >= 0 && o >= 0 && a >= 0 {
			counts[s][o][a]++
		}
	}
	var odd float64
	for s := range counts {
		for _, row := range counts[s] {
			for a := range n / 2 {
				// Counts differ by chance by about the root of their sum.
				odd += max(0, math.Abs(row[a]-row[n-a])-math.Sqrt(row[a]+row[n-a]))
			}
		}
	}
	return odd / float64(len(c.points))
}

// heightAxis picks which of the two axes across the length is the upright one: a
// boat is symmetric about the other. A half hull comes back made whole.
func (c *cloud) heightAxis(along int) (*cloud, int, Evidence) {
	across, up := (along+1)%3, (along+2)%3
	even, odd := c.asymmetry(across, along), c.asymmetry(up, along)
	if even > odd {
		across, up, even, odd = up, across, odd, even
	}
	switch {
	case even > halfAsymmetry:
		return c.madeWhole(along)
	case odd > 4*even+halfAsymmetry/2:
		return c, up, Plain
	case odd > 2*even+halfAsymmetry/4:
		return c, up, Likely
	case across == 2:
		return c, across, Weak
	}
	return c, up, Weak
}

// madeWhole mirrors a half hull. Its centreplane is the side of its bounds that
// it touches all along, and that it closes in on at the bow.
func (c *cloud) madeWhole(along int) (*cloud, int, Evidence) {
	best, second := c.likeliestCut((along+1)%3, along), c.likeliestCut((along+2)%3, along)
	if second.score > best.score {
		best, second = second, best
	}
	up := 3 - along - best.axis
	if best.score < -abruptShare || best.score-second.score < slimShare {
		return c, up, Weak
	}
	image := each(c.points, func(p point) point {
		p.at[best.axis] = 2*best.plane - p.at[best.axis]
		return p
	})
	return newCloud(slices.Concat(c.points, image)), up, Likely
}

// halfCut is a side of a cloud's bounds, scored as the centreplane of a half hull.
type halfCut struct {
	axis         int
	plane, score float64
}

func (c *cloud) likeliestCut(axis, along int) halfCut {
	const stations = 16
	size := c.size(axis)
	cuts := each([]float64{c.bounds[axis].lo, c.bounds[axis].hi}, func(plane float64) halfCut {
		off := c.distances(axis, plane, along, c.bounds[along], stations)
		gaps := each(off, func(d interval) float64 { return min(d.lo/size, 1) })
		// A gap of a third of the size outweighs any taper.
		return halfCut{axis, plane, -min(off[0].hi, off[stations-1].hi)/size - 3*quantile(gaps, mostOf)}
	})
	return greatest(cuts, func(cut halfCut) float64 { return cut.score })
}
