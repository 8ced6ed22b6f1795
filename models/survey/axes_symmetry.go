package survey

import "math"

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
		lo, hi := c.bulk(k, strayShare)
		scores[k] = math.Sqrt((hi - lo) / (facing[k] + strayShare*(facing[0]+facing[1]+facing[2])))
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
	var lo, hi [3]float64
	for k := range lo {
		lo[k], hi[k] = c.bulk(k, strayShare)
	}
	middle, _ := c.middle(axis)
	half := max(middle-lo[axis], hi[axis]-middle)
	lo[axis], hi[axis] = middle-half, middle+half
	// A margin keeps the flat sides of a box off the edges of the cells.
	for _, k := range []int{axis, other} {
		margin := strayShare * (hi[k] - lo[k])
		lo[k], hi[k] = lo[k]-margin, hi[k]+margin
	}
	var counts [stations][n][n + 1]float64
	for i := range c.points {
		p := &c.points[i].at
		s, o, a := cell(p[along], lo[along], hi[along], stations), cell(p[other], lo[other], hi[other], n), cell(p[axis], lo[axis], hi[axis], n+1)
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
	const stations = 16
	var across int
	var plane float64
	best, second := math.Inf(-1), math.Inf(-1)
	for _, axis := range []int{(along + 1) % 3, (along + 2) % 3} {
		size := c.hi[axis] - c.lo[axis]
		score := math.Inf(-1)
		var face float64
		for _, at := range []float64{c.lo[axis], c.hi[axis]} {
			near, far := make([]float64, stations), make([]float64, stations)
			for s := range near {
				near[s] = 1
			}
			for i := range c.points {
				s := max(0, cell(c.points[i].at[along], c.lo[along], c.hi[along], stations))
				widen(&near[s], &far[s], math.Abs(c.points[i].at[axis]-at)/size)
			}
			// A gap of a third of the size outweighs any taper.
			if s := -min(far[0], far[stations-1]) - 3*quantile(near, mostOf); s > score {
				score, face = s, at
			}
		}
		if second = max(second, min(best, score)); score > best {
			best, across, plane = score, axis, face
		}
	}
	if best < -abruptShare || best-second < slimShare {
		return c, 3 - along - across, Weak
	}
	whole := &cloud{points: append(make([]point, 0, 2*len(c.points)), c.points...)}
	for _, p := range c.points {
		p.at[across] = 2*plane - p.at[across]
		whole.points = append(whole.points, p)
	}
	whole.bound()
	return whole, 3 - along - across, Likely
}
