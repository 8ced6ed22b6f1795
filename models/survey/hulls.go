package survey

import (
	"fmt"
	"math"
	"slices"
)

// column is the boat seen from ahead at one y: the underside and the top of the
// lowest body that runs along her there. Both are +Inf where there is none.
type column struct{ y, bottom, top float64 }

// columns looks at the boat from ahead, through everything short.
func (b *boat) columns() []column {
	box := b.body.Bounds()
	step := (box.Max.Y - box.Min.Y) / columnCount
	if !(step > 0) {
		return nil
	}
	y := func(c int) float64 { return box.Min.Y + (float64(c)+0.5)*step }
	bottoms, tops := make([][stationCount]float64, columnCount), make([][stationCount]float64, columnCount)
	var crossings [columnCount][]float64
	for s, x := range b.stations {
		for _, l := range b.cut(x) {
			for i, p := range l.points {
				q := l.points[(i+1)%len(l.points)]
				for c := max(0, int((min(p.X, q.X)-box.Min.Y)/step)); c < columnCount && y(c) < max(p.X, q.X); c++ {
					if y(c) >= min(p.X, q.X) {
						crossings[c] = append(crossings[c], yAt(p, q, y(c)))
					}
				}
			}
		}
		for c, zs := range crossings {
			bottoms[c][s], tops[c][s] = lowestBody(zs)
			crossings[c] = zs[:0]
		}
	}
	out := make([]column, columnCount)
	for c := range out {
		out[c] = column{y(c), quantile(bottoms[c][:], hullShare), quantile(tops[c][:], hullShare)}
	}
	return out
}

// lowestBody returns the underside and top of the lowest solid on a plumb line that crosses
// the skin at the given heights. A plate under a far thicker solid is a keel's wing.
func lowestBody(zs []float64) (bottom, top float64) {
	slices.Sort(zs)
	for ; len(zs) >= 2; zs = zs[2:] {
		if len(zs) < 4 || zs[1]-zs[0] > floatShare*(zs[3]-zs[2]) {
			return zs[0], zs[1]
		}
	}
	return math.Inf(1), math.Inf(1)
}

// findHulls parts the boat at her tunnels. The hulls come starboard first.
func (b *boat) findHulls() (hulls []*hull, notes []string) {
	all := b.columns()
	for start := 0; start < len(all); start++ {
		end := start
		for end < len(all) && !math.IsInf(all[end].top, 1) {
			end++
		}
		if end > start {
			for _, part := range b.partAtTunnels(all[start:end], &notes) {
				hulls = append(hulls, b.newHull(part, all[1].y-all[0].y))
			}
		}
		start = end
	}
	if len(hulls) == 0 {
		return nil, nil
	}
	main := greatest(hulls, func(h *hull) float64 { return h.depth * h.breadth })
	hulls = slices.DeleteFunc(hulls, func(h *hull) bool {
		return h != main && (h.depth < floatShare*main.depth || h.breadth < min(bladeShare*h.depth, main.breadth/2) || h.bottom > main.deck)
	})
	// A shallow body between two hulls is a nacelle under their bridge deck.
	first, last := hulls[0], hulls[len(hulls)-1]
	hulls = slices.DeleteFunc(hulls, func(h *hull) bool {
		return h != first && h != last && h.bottom > max(first.bottom+first.depth/2, last.bottom+last.depth/2)
	})
	shareZones(hulls)
	return hulls, notes
}

// shareZones gives each hull the water up to midway to its neighbours.
func shareZones(hulls []*hull) {
	for i, h := range hulls {
		h.Zone = [2]float64{math.Inf(-1), math.Inf(1)}
		if i > 0 {
			before := hulls[i-1]
			h.Zone[0] = (before.middle + before.breadth/2 + h.middle - h.breadth/2) / 2
			before.Zone[1] = h.Zone[0]
		}
	}
}

// partAtTunnels splits a run of solid columns wherever a tunnel lies between two
// hulls. The tunnel's own columns belong to neither.
func (b *boat) partAtTunnels(run []column, notes *[]string) [][]column {
	roof, rise := -1, 0.0
	for i, c := range run {
		if r := c.bottom - max(lowestBottom(run[:i+1]), lowestBottom(run[i:])); r > rise {
			roof, rise = i, r
		}
	}
	if roof < 0 {
		return [][]column{run}
	}
	// The tunnel spans the columns that are nearly as high as its roof.
	level := run[roof].bottom - floatShare*rise
	from, to := roof, roof
	for run[from].bottom > level {
		from--
	}
	for run[to].bottom > level {
		to++
	}
	parts := [2][]column{run[:from+1], run[to:]}
	stated := slices.ContainsFunc(b.stated.Centreplanes, func(y float64) bool { return y < run[roof].y && y > run[0].y }) &&
		slices.ContainsFunc(b.stated.Centreplanes, func(y float64) bool { return y > run[roof].y && y < run[len(run)-1].y })
	for _, part := range parts {
		under := where(part, func(c column) bool { return c.bottom <= level-floatShare*rise })
		bottom := lowestBottom(part)
		depth := deckHeight(under) - bottom
		breadth := float64(len(under)) * (run[1].y - run[0].y)
		height := run[roof].bottom - bottom
		// Under a house or a deep bridge deck, the depth says little of the hulls.
		roomy := (run[to].y-run[from].y > height || height > breadth) && height > floatShare*depth && breadth > bladeShare/2*(run[len(run)-1].y-run[0].y)
		high := height > tunnelShare*depth && breadth > bladeShare*max(depth, height)
		if stated || high || roomy && height > tunnelShare*breadth {
			continue
		}
		if roomy {
			*notes = append(*notes, fmt.Sprintf("the tunnel in her bottom is only %.3f m high, so what lies on both sides of it is measured as one hull", height))
		}
		return [][]column{run}
	}
	return append(b.partAtTunnels(parts[0], notes), b.partAtTunnels(parts[1], notes)...)
}

func lowestBottom(run []column) float64 {
	return greatest(run, func(c column) float64 { return -c.bottom }).bottom
}

// deckHeight is a low top, so as to be under any cabin.
func deckHeight(run []column) float64 {
	return quantile(each(run, func(c column) float64 { return c.top }), 1-mostOf)
}

// newHull takes a hull's rough size from its columns, which are step apart.
func (b *boat) newHull(run []column, step float64) *hull {
	depths := each(run, func(c column) float64 { return c.top - c.bottom })
	bottoms := each(run, func(c column) float64 { return c.bottom })
	// Deep, but not as deep as a keel, nor as high as a cabin.
	depth := quantile(depths, mostOf)
	if underCabin := deckHeight(run) - quantile(bottoms, 1-mostOf); underCabin > 0 && underCabin < mostOf*depth {
		depth = underCabin
	}
	// Shallow columns at either side are a wing or a platform.
	deep := func(d float64) bool { return d >= min(depth, thinShare*depth) }
	run = run[slices.IndexFunc(depths, deep) : len(run)-slices.IndexFunc(reversed(depths), deep)]
	return &hull{
		boat:    b,
		middle:  (run[0].y + run[len(run)-1].y) / 2,
		breadth: float64(len(run)) * step,
		depth:   depth,
		bottom:  lowestBottom(run),
		deck:    deckHeight(run),
	}
}
