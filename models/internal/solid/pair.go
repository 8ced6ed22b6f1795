package solid

import (
	"math"

	"gonum.org/v1/gonum/spatial/r3"
)

// negligibleShare is the share of both faces below which their overlap is only rounding,
// as it is between neighbours in copies of one surface.
const negligibleShare = 1e-15

// corner is a point where two faces overlap: its three barycentric weights in
// the first face, its three in the second, and how far the second is over the
// first. All vary linearly, so a polygon can be cut by any of them.
type corner [7]float64

const (
	inSecond  = 3
	clearance = 6
)

// polygon is convex, and wound as the first face is.
type polygon struct {
	corners [20]corner // seven would do, but rounding may add up to half as many again at each cut
	count   int
}

// keep sets p to the part of from where value k of a corner, times sign, is positive.
func (p *polygon) keep(from *polygon, k int, sign float64) {
	p.count = 0
	for i := range from.count {
		a, b := &from.corners[i], &from.corners[(i+1)%from.count]
		inA, inB := sign*a[k] > 0, sign*b[k] > 0
		if inA {
			p.corners[p.count] = *a
			p.count++
		}
		if inA != inB {
			t, c := a[k]/(a[k]-b[k]), &p.corners[p.count]
			for n := range c {
				c[n] = a[n] + t*(b[n]-a[n])
			}
			c[k] = 0
			p.count++
		}
	}
}

// straighten leaves the corners of positive clearance in one run, as they would
// be but for rounding. Otherwise both faces would claim the polygon's middle.
func (p *polygon) straighten() {
	corners, peak := p.corners[:p.count], 0
	for i := range corners {
		if corners[i][clearance] > corners[peak][clearance] {
			peak = i
		}
	}
	value := func(i int) *float64 { return &corners[(peak+i)%len(corners)][clearance] }
	from, to := 1, len(corners)-1
	for from < to && *value(from) > 0 {
		from++
	}
	for from < to && *value(to) > 0 {
		to--
	}
	for i := from + 1; i < to; i++ {
		*value(i) = -math.Abs(*value(i))
	}
}

// share returns the polygon's area and first moments as shares of those of the
// first face, or the second.
func (p *polygon) share(side int) (area float64, moment [2]float64) {
	s, t, o := 3*side+1, 3*side+2, &p.corners[0]
	for i := 2; i < p.count; i++ {
		a, b := &p.corners[i-1], &p.corners[i]
		part := math.Abs((a[s]-o[s])*(b[t]-o[t]) - (a[t]-o[t])*(b[s]-o[s]))
		area += part
		moment[0] += part * (o[s] + a[s] + b[s])
		moment[1] += part * (o[t] + a[t] + b[t])
	}
	return area, moment
}

// pair is where the columns under a face of each solid meet.
type pair struct {
	sign    [2]float64 // of each face: 1 if it looks up, -1 if down
	tops    [2]polygon // where each face is the lower
	overlap polygon
}

// meet sets p to the meeting of face i of first and face j of second, and
// reports whether they overlap.
func (p *pair) meet(first, second *surface, i, j int32, tie float64) bool {
	a0, a1, a2 := first.corners(first.Faces[i])
	b0, b1, b2 := second.corners(second.Faces[j])
	p.sign = [2]float64{math.Copysign(1, orient2D(a0, a1, a2)), math.Copysign(1, orient2D(b0, b1, b2))}
	start := &p.tops[0]
	start.count = 3
	for k, edge := range [3][2]*r3.Vec{{b1, b2}, {b2, b0}, {b0, b1}} {
		w0, w1, w2 := p.sign[1]*orient2D(edge[0], edge[1], a0), p.sign[1]*orient2D(edge[0], edge[1], a1), p.sign[1]*orient2D(edge[0], edge[1], a2)
		if w0 <= 0 && w1 <= 0 && w2 <= 0 {
			return false
		}
		start.corners[0][inSecond+k], start.corners[1][inSecond+k], start.corners[2][inSecond+k] = w0, w1, w2
	}
	for k := range 3 {
		clear(start.corners[k][:inSecond])
		start.corners[k][k] = 1
	}
	p.overlap.keep(start, inSecond, 1)
	start.keep(&p.overlap, inSecond+1, 1)
	p.overlap.keep(start, inSecond+2, 1)
	for k := range p.overlap.count {
		c := &p.overlap.corners[k]
		total := c[3] + c[4] + c[5]
		if !(total > 0) {
			return false // the second face is thinner than rounding
		}
		c[3], c[4], c[5] = c[3]/total, c[4]/total, c[5]/total
		c[clearance] = b0.Z - a0.Z + c[4]*(b1.Z-b0.Z) + c[5]*(b2.Z-b0.Z) - c[1]*(a1.Z-a0.Z) - c[2]*(a2.Z-a0.Z) + tie
		if c[clearance] == 0 {
			c[clearance] = tie // so that one face or the other takes it
		}
	}
	ofFirst, _ := p.overlap.share(0)
	if ofSecond, _ := p.overlap.share(1); max(ofFirst, ofSecond) <= negligibleShare {
		return false
	}
	p.overlap.straighten()
	p.tops[0].keep(&p.overlap, clearance, 1)
	p.tops[1].keep(&p.overlap, clearance, -1)
	return true
}
