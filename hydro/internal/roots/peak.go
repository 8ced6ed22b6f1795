package roots

import "slices"

// Peak returns the highest point of the function over the span of the given
// samples, which are in order of x. There must be at least one.
func (s Search[T]) Peak(samples []Point[T]) (Point[T], error) {
	samples = slices.Clone(samples)
	best := samples[0]
	for _, p := range samples {
		if p.Y > best.Y {
			best = p
		}
	}
	for {
		i := s.mostPromising(samples, best.Y+s.Tolerance)
		if i == 0 {
			return best, nil
		}
		a, b := samples[i-1], samples[i]
		p, err := s.Eval(likelyPeak(a, b), a, b)
		if err != nil {
			return p, err
		}
		if p.Y > best.Y {
			best = p
		}
		samples = slices.Insert(samples, i, p)
	}
}

// mostPromising returns the index that ends the interval in which the function
// may reach highest, or 0 if it can pass floor in none.
func (s Search[T]) mostPromising(samples []Point[T], floor float64) (index int) {
	for i := 1; i < len(samples); i++ {
		a, b := samples[i-1], samples[i]
		if b.X-a.X <= s.Resolution {
			continue
		}
		if reach := (a.Y + b.Y + s.doubt(a, b)) / 2; reach > floor {
			index, floor = i, reach
		}
	}
	return index
}

// likelyPeak returns where to look next between a and b.
func likelyPeak[T any](a, b Point[T]) float64 {
	// Keeping clear of the ends makes every interval shrink.
	const margin = 0.02
	t := 0.5
	if a.Slope > 0 && b.Slope < 0 {
		t = min(max(cubicThrough(a, b).fall().zero(), margin), 1-margin)
	}
	return a.X + t*(b.X-a.X)
}
