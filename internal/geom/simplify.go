package geom

import "gonum.org/v1/gonum/spatial/r2"

// Simplify returns the indices of the few points that follow a line within the
// tolerance, both ends among them (the Douglas-Peucker method). off gives the
// squared distance of a point from a segment, as [FlatOffSegment] does.
func Simplify[P any](line []P, tolerance float64, off func(p, a, b P) float64) []int {
	kept, pending := []int{0}, []int{len(line) - 1}
	for len(pending) > 0 && len(line) > 1 {
		from, to := kept[len(kept)-1], pending[len(pending)-1]
		farthest, most := -1, tolerance*tolerance
		for i := from + 1; i < to; i++ {
			if d := off(line[i], line[from], line[to]); d > most {
				farthest, most = i, d
			}
		}
		if farthest < 0 {
			kept, pending = append(kept, to), pending[:len(pending)-1]
		} else {
			pending = append(pending, farthest)
		}
	}
	return kept[:min(len(kept), len(line))]
}

// FlatOffSegment is the squared distance from p to the segment from a to b.
func FlatOffSegment(p, a, b r2.Vec) float64 {
	along, to := r2.Sub(b, a), r2.Sub(p, a)
	t, length := r2.Dot(along, to), r2.Norm2(along)
	switch {
	case t <= 0:
		return r2.Norm2(to)
	case t >= length:
		return r2.Norm2(r2.Sub(p, b))
	}
	cross := r2.Cross(along, to)
	return cross * cross / length
}
