package offsets

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/spatial/r2"
)

const (
	far, farAtEnd = 0.025, 0.3 // of the size; a line may turn quickly into a stem
	surely        = 6          // times what the line still misses by without the slips
	longestRun    = 4
	cubic         = 4 // offsets that make one
	reach         = 6 // offsets on each side of a run that it is judged by
)

// series is the offsets of one line on the hull, at rising x.
type series struct {
	xs      []float64
	offsets []offset
	// slack is how far the hull's own shape may put each offset of a run off the line.
	slack []float64
	// rough is set if the line was read off faired sections. It is then not judged
	// near its ends, and one offset needs as much evidence as a run.
	rough bool
}

func (s *series) add(x float64, o offset, slack float64) {
	s.xs, s.offsets, s.slack = append(s.xs, x), append(s.offsets, o), append(s.slack, slack)
}

// slips returns the offsets that lie far off the line, for a hull of some breadth
// or depth. It mends the surest run of them, and looks again.
func (s series) slips(size float64) (slips []slip) {
	const most = 3 // runs in a line
	c := make(curve, len(s.xs))
	for i := range c {
		c[i] = r2.Vec{X: s.xs[i], Y: s.offsets[i].value}
	}
	for range most {
		from, misses := s.surestRun(c, size)
		if misses == nil {
			break
		}
		for k, miss := range misses {
			if i := from + k; math.Abs(miss) >= far*size { // a right offset may stand between two wrong ones
				c[i].Y -= miss
				slips = append(slips, slip{s.offsets[i], c[i].Y})
			}
		}
	}
	return slips
}

// surestRun returns the run that is most surely of slips, with how far each is off, or no misses.
func (s series) surestRun(c curve, size float64) (first int, misses []float64) {
	surest := float64(surely)
	for from := range c {
		for to := from + 1; to <= min(from+longestRun, from+len(c)-cubic, len(c)); to++ {
			start := max(from-reach, 0)
			r := newRun(c[start:min(to+reach, len(c))], from-start, to-start, size)
			var sureness float64
			switch {
			case r.least < far*size:
			case to == from+1 && !s.rough:
				sureness = r.surenessAlone()
			case r.margin() > 1 || r.margin() == 1 && !s.rough:
				sureness = r.surenessTogether(s.slack[from:to])
			}
			if sureness > surest {
				first, misses, surest = from, r.misses, sureness
			}
		}
	}
	return first, misses
}

// run is some offsets side by side that may be slips. They are if they lie far off
// the cubic through the others, and mending them leaves the line fair and takes
// kinks out of it. A knuckle stays, and a step has kinks at one end only.
//
//	      o───o                    o───o───o
//	     ╱     ╲                  ╱
//	o───o ∙ ∙ ∙ o───o    o───o───o
//	      slips                a step
type run struct {
	line, rest curve // with the run, and without it
	from, to   int
	size       float64
	misses     []float64
	least      float64 // the smaller of the first and last miss
}

func newRun(line curve, from, to int, size float64) run {
	r := run{line: line, rest: slices.Concat(line[:from], line[to:]), from: from, to: to, size: size}
	near := max(min(from-cubic/2, len(r.rest)-cubic), 0)
	for _, p := range line[from:to] {
		r.misses = append(r.misses, p.Y-r.rest[near:near+cubic].at(p.X))
	}
	r.least = min(math.Abs(r.misses[0]), math.Abs(r.misses[to-from-1]))
	return r
}

// margin returns the number of offsets between the run and the nearer end of the line.
func (r run) margin() int { return min(r.from, len(r.line)-r.to) }

// sureness returns the run's miss, in times what the line still misses by near it.
func (r run) sureness(left float64) float64 { return r.least / max(left, far*r.size/surely/2) }

// straightening returns the bending that mending the run takes out of the line.
func (r run) straightening() float64 {
	return r.line.bending() - r.line.less(r.from, r.misses).bending()
}

func (r run) surenessAlone() float64 {
	const rounding = 1e-3 // of a slope
	// A slip at an end may happen to straighten the line, so there only its size tells.
	isEnd := r.margin() == 0
	if isEnd && (r.least < farAtEnd*r.size || r.line[r.from].Y == 0) || !isEnd && r.straightening() < -rounding {
		return 0
	}
	return r.sureness(r.rest.roughness(r.from-2, r.from+2))
}

// surenessTogether tries the run as slips of one amount, and as slips of any. Those
// would explain more shapes, so they need more kinks, above all beside an end.
func (r run) surenessTogether(slack []float64) (sureness float64) {
	// The least miss, of the size; and the least share of the kinks that it would put in a straight line.
	const (
		farAlike, kinksAlike         = 0.06, 0.25
		farUnlike, kinksUnlike       = 0.04, 0.6
		farBesideEnd, kinksBesideEnd = 0.08, 0.75
	)
	if slices.EqualFunc(r.misses, slack, func(miss, slack float64) bool { return math.Abs(miss) <= slack }) {
		return 0
	}
	before, after := r.line[r.from].X-r.line[r.from-1].X, r.line[r.to].X-r.line[r.to-1].X
	kinks := r.straightening() / (2 * floats.Norm(r.misses, math.Inf(1)) * (1/before + 1/after))
	shows := func(miss, share float64) bool { return r.least > miss*r.size && kinks > share }
	if shows(farAlike, kinksAlike) {
		n := len(r.misses)
		shifted := r.line.less(r.from, slices.Repeat([]float64{floats.Sum(r.misses) / float64(n)}, n))
		sureness = r.sureness(shifted.roughness(r.from-2, r.to+2))
	}
	if len(r.rest) > cubic && (r.margin() > 1 && shows(farUnlike, kinksUnlike) || shows(farBesideEnd, kinksBesideEnd)) {
		sureness = max(sureness, r.sureness(r.rest.roughness(r.from-2, r.from+2)))
	}
	return sureness
}

// curve is the values of a series, as Y, at rising X.
type curve []r2.Vec

// less returns the curve with amounts taken from the values that start at a point.
func (c curve) less(from int, amounts []float64) curve {
	c = slices.Clone(c)
	for k, amount := range amounts {
		c[from+k].Y -= amount
	}
	return c
}

// at returns the value of the polynomial through all the points, in Lagrange's form.
func (c curve) at(x float64) (y float64) {
	for j, p := range c {
		term := p.Y
		for k, q := range c {
			if k != j {
				term *= (x - q.X) / (p.X - q.X)
			}
		}
		y += term
	}
	return y
}

// roughness returns the furthest that any of some points, the ends aside, is
// from the cubic through the four nearest others.
func (c curve) roughness(from, to int) (most float64) {
	const window = cubic + 1
	for i := max(from, 1); i < min(to, len(c)-1); i++ {
		first := max(min(i-window/2, len(c)-window), 0)
		others := slices.Concat(c[first:i], c[i+1:min(first+window, len(c))])
		most = max(most, math.Abs(c[i].Y-others.at(c[i].X)))
	}
	return most
}

// bending returns the sum of the changes of slope, each taken as positive.
func (c curve) bending() (sum float64) {
	slope := func(i int) float64 { return (c[i+1].Y - c[i].Y) / (c[i+1].X - c[i].X) }
	for i := 1; i+1 < len(c); i++ {
		sum += math.Abs(slope(i) - slope(i-1))
	}
	return sum
}
