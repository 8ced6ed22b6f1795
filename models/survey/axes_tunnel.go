package survey

import (
	"math"
	"slices"
)

// underside holds the lowest point in each cell, or +Inf if it is empty.
type underside [tunnelStrips][tunnelStations]float64

// tunnel looks from ahead for a hollow that is open from end to end. An open
// boat's hollow is closed by her bow and faces up; a multihull's is not, and
// faces down. If there is one, tunnel returns the points of the hulls beside it,
// and the sign of the way up. Otherwise it returns the whole cloud and 0.
func (c *cloud) tunnel(along, up int) (*cloud, float64) {
	across := 3 - along - up
	middle, half := c.middle(across)
	strip := func(p *[3]float64) int { return interval{0, half}.cell(math.Abs(p[across]-middle), tunnelStrips) }
	// How far each strip reaches down and, with the sign turned, up.
	var below, above underside
	for k := range below {
		for s := range below[k] {
			below[k][s], above[k][s] = math.Inf(1), math.Inf(1)
		}
	}
	for i := range c.points {
		p := &c.points[i].at
		if k, s := strip(p), c.bounds[along].cell(p[along], tunnelStations); k >= 0 && s >= 0 {
			below[k][s], above[k][s] = min(below[k][s], p[up]), min(above[k][s], -p[up])
		}
	}
	under, over := below.hollow(), above.hollow()
	sign, found, rival := 1.0, under, over
	if over.area > under.area {
		sign, found, rival = -1, over, under
	}
	height := c.bulk(up, strayShare).size()
	switch {
	case found.area < tunnelArea*tunnelStrips*height || found.area < growth*rival.area:
		return c, 0
	case found.roof-found.keel < bulkyShare*min(height, half):
		return c, sign
	}
	return c.where(func(p [3]float64) bool {
		k := strip(&p)
		return sign*p[up] < found.roof && (k < 0 || found.floor[k] < (found.roof+found.keel)/2)
	}), sign
}

// hollow is the space under a boat that has something lower outboard of it.
type hollow struct {
	area       float64 // in strips times height
	roof, keel float64
	floor      [tunnelStrips]float64 // how low each strip reaches over most of the length
}

// hollow measures what is clear from end to end, between bodies that are long
// enough to be hulls rather than keels or posts.
func (u *underside) hollow() hollow {
	const stout = 3 // strips: a fence or a rail is thinner than a hull
	h := hollow{keel: math.Inf(1)}
	for k := range u {
		h.floor[k], h.keel = quantile(u[k][:], hullShare), min(h.keel, median(u[k][:]))
	}
	var roofs []float64
	for k := range tunnelStrips - stout {
		outboard, lowest := slices.Sorted(slices.Values(h.floor[k+1:])), slices.Min(u[k][:])
		if rise := lowest - outboard[stout-1]; rise > 0 && !math.IsInf(lowest, 1) {
			h.area += rise
			roofs = append(roofs, lowest)
		}
	}
	h.roof = median(roofs)
	return h
}
