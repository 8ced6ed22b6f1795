package envelope

import (
	"context"
	"math"

	"gonum.org/v1/gonum/spatial/r3"
)

// flood sets, for each dry side that can be reached from the inlets, the level
// at which water first reaches it.
func (b *basin) flood(ctx context.Context, inlets []inlet, spill []float64) error {
	var front queue[side]
	for _, in := range inlets {
		if in.level < spill[in.side] && b.holds(in.side) {
			spill[in.side] = in.level
			front.push(in.level, in.side)
		}
	}
	var awash []side // reached without the water's rising
	for n := 0; len(awash) > 0 || !front.empty(); n++ {
		if n%lightBatch == 0 && ctx.Err() != nil {
			break
		}
		var s side
		if last := len(awash) - 1; last >= 0 {
			s, awash = awash[last], awash[:last]
		} else {
			_, s = front.pop()
		}
		for other, link := range b.neighbours(s) {
			if spill[other] <= spill[s] || !b.holds(other) {
				continue
			}
			if level := b.lowEnd(link); level <= spill[s] {
				spill[other], awash = spill[s], append(awash, other)
			} else if level < spill[other] {
				spill[other] = level
				front.push(level, other)
			}
		}
	}
	return ctx.Err()
}

func (g *graph) lowestOf(s side) float64 {
	f := g.Faces[s/2]
	return min(g.Vertices[f[0]].Z, g.Vertices[f[1]].Z, g.Vertices[f[2]].Z)
}

func (g *graph) lowEnd(link int32) float64 {
	a, b := g.heightsOf(link)
	return min(a, b)
}

// ponds returns the sides that lie under water which is trapped, more than a
// puddle of it and over a seam deep, and the lowest level at which any spills.
// It uses up the levels in spill.
func (b *basin) ponds(spill []float64) (ponded []side, brim float64) {
	brim = math.Inf(1)
	least := b.puddle
	if b.isRecess {
		least = max(least, recessPond*b.volume)
	}
	for _, start := range b.sides {
		level := spill[start]
		if math.IsInf(level, 1) || level-b.lowestOf(start) <= b.touch {
			continue
		}
		spill[start] = math.Inf(1)
		pond, volume, deepest := []side{start}, 0.0, 0.0
		for i := 0; i < len(pond); i++ {
			volume, deepest = volume+waterOver(b.seen(pond[i]), level), max(deepest, level-b.lowestOf(pond[i]))
			for other := range b.neighbours(pond[i]) {
				if spill[other] == level && level-b.lowestOf(other) > b.touch {
					pond, spill[other] = append(pond, other), math.Inf(1)
				}
			}
		}
		if volume > least && deepest > b.seam {
			ponded, brim = append(ponded, pond...), min(brim, level)
		}
	}
	return ponded, brim
}

// waterOver returns the volume between a triangle and a level above it, which
// is negative if the triangle looks down.
func waterOver(t r3.Triangle, level float64) float64 {
	a, b, c := level-t[0].Z, level-t[1].Z, level-t[2].Z
	d := [3]float64{min(a, b, c), max(min(a, b), min(max(a, b), c)), max(a, b, c)}
	var mean float64
	switch {
	case d[2] <= 0:
	case d[1] <= 0:
		mean = d[2] * d[2] * d[2] / ((d[2] - d[1]) * (d[2] - d[0]))
	case d[0] < 0:
		mean = d[0] + d[1] + d[2] - d[0]*d[0]*d[0]/((d[1]-d[0])*(d[2]-d[0]))
	default:
		mean = d[0] + d[1] + d[2]
	}
	return areaVector(t).Z * mean / 3
}
