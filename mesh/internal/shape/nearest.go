package shape

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/geom"
)

// Nearest returns the parameter of the point of c that is nearest to p, which
// should lie on it or close by.
func Nearest(c Curve, p r3.Vec) float64 {
	if exact, ok := c.(interface{ parameter(r3.Vec) float64 }); ok {
		return exact.parameter(p)
	}
	r := c.Range()
	if !r.Finite() {
		return r.Clamp(Endless(c.At(0), r3.Sub(c.At(1), c.At(0))).parameter(p))
	}
	ts := r.Spread(4, 32, 1<<14)
	return NearestOn(c, ts, Points(c, ts), p)
}

// NearestOn is like [Nearest], given chords that follow the curve: the points at ts.
func NearestOn(c Curve, ts []float64, points []r3.Vec, p r3.Vec) float64 {
	// The nearest chord need not be that of the nearest arc, so the next is tried too.
	chords, distances := [2]int{}, [2]float64{math.Inf(1), math.Inf(1)}
	for i := range len(ts) - 1 {
		if d := ChordDistance(p, points[i], points[i+1]); d < distances[0] {
			chords, distances = [2]int{i, chords[0]}, [2]float64{d, distances[0]}
		} else if d < distances[1] {
			chords[1], distances[1] = i, d
		}
	}
	best, least := ts[0], math.Inf(1)
	for j, i := range chords {
		if j > 0 && distances[j] > least+geom.Distance(points[i], points[i+1])/4 {
			break
		}
		if t, d := nearestBetween(c, ts[i], ts[i+1], points[i], points[i+1], p); d < least {
			best, least = t, d
		}
	}
	return best
}

// nearestBetween finds where an arc from a to b comes level with p, as seen
// along its chord, by the Illinois form of false position.
func nearestBetween(c Curve, lo, hi float64, a, b, p r3.Vec) (t, distance float64) {
	chord := r3.Sub(b, a)
	below, above := r3.Dot(r3.Sub(a, p), chord), r3.Dot(r3.Sub(b, p), chord)
	if below >= 0 {
		return lo, geom.Distance(a, p)
	} else if above <= 0 {
		return hi, geom.Distance(b, p)
	}
	var q r3.Vec
	var last float64
	for range 40 {
		t = lerp(lo, hi, below/(below-above))
		q = c.At(t)
		level := r3.Dot(r3.Sub(q, p), chord)
		if math.Abs(level) < 1e-10*r3.Norm2(chord) {
			break
		}
		if level*last > 0 {
			below, above = below/2, above/2
		}
		if last = level; level < 0 {
			lo, below = t, level
		} else {
			hi, above = t, level
		}
	}
	return t, geom.Distance(q, p)
}

// ChordDistance returns how far p is from the segment between a and b.
func ChordDistance(p, a, b r3.Vec) float64 {
	chord, off := r3.Sub(b, a), r3.Sub(p, a)
	if along, whole := r3.Dot(off, chord), r3.Norm2(chord); along >= whole {
		off = r3.Sub(p, b)
	} else if along > 0 {
		off = r3.Sub(off, r3.Scale(along/whole, chord))
	}
	return geom.Norm(off)
}

// bisect returns where past, which is false at lo and true at hi, changes.
func bisect(lo, hi float64, past func(float64) bool) float64 {
	for range 48 {
		if mid := (lo + hi) / 2; past(mid) {
			hi = mid
		} else {
			lo = mid
		}
	}
	return hi
}

func sorted(values []float64) []float64 {
	slices.Sort(values)
	return values
}
