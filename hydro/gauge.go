package hydro

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro/internal/roots"
)

// gauge is a length that is watched along a track, for where it rises through
// zero or where it is greatest.
type gauge struct {
	// read returns the length in m, and its rate for each degree of heel to starboard.
	read func(*position) (value, rate float64)
	// isLever says that the length is GZ, give or take a heeling lever and a sign.
	isLever bool
}

// leverGauge reads sign × GZ.
func leverGauge(sign float64) gauge {
	return gauge{isLever: true, read: func(p *position) (float64, float64) {
		return sign * p.righting.value, sign * p.righting.roll
	}}
}

// resistingGauge reads sign × (GZ − the heeling lever).
func (s *solver) resistingGauge(sign float64) gauge {
	return gauge{isLever: true, read: func(p *position) (float64, float64) {
		value, rate := s.resisting(p)
		return sign * value, sign * rate
	}}
}

// depthGauge reads how far under water the point that lowest picks is.
func depthGauge(lowest func(*position) r3.Vec) gauge {
	return gauge{read: func(p *position) (float64, float64) {
		height, rate := p.heightOf(lowest(p))
		return -height, -rate
	}}
}

func (t *track) sample(g gauge, p *position) sample {
	value, rate := g.read(p)
	return sample{X: t.x(p), Y: value, Slope: t.side * rate, At: p}
}

// searchFor returns the search for what a gauge does between positions on t.
func (s *solver) searchFor(t *track, g gauge, want accuracy) roots.Search[*position] {
	search := roots.Search[*position]{
		Tolerance: heelAim * s.vessel.Length, Resolution: resolution,
		Eval: func(x float64, a, b sample) (sample, error) {
			p, err := s.between(t.heel(x), a.At, b.At, want)
			if err != nil {
				return sample{}, err
			}
			return t.sample(g, p), nil
		},
	}
	if g.isLever && s.swamping == nil {
		search.Hidden = hiddenHump
	}
	return search
}

// hiddenHump returns the height of a hump in GZ that would hold the area that
// two samples leave unexplained, were it a quarter as wide as their interval.
func hiddenHump(a, b sample) float64 {
	// Over less than this, in degrees, a rough position's error would pass for a hump.
	const narrowest = 0.5
	if b.X-a.X < narrowest {
		return 0
	}
	_, unexplained := areaBetween(a.At, b.At)
	return 8 * math.Abs(unexplained) / ((b.X - a.X) * radiansPerDegree)
}

// firstRise returns the first position on the track at which the gauge rises
// through zero, which is the start if it is already above, or nil if there is none.
func (s *solver) firstRise(t *track, g gauge) (*position, error) {
	search := s.searchFor(t, g, exact)
	a := t.sample(g, t.positions[0])
	if a.Y > search.Tolerance {
		return a.At, nil
	}
	for _, p := range t.positions[1:] {
		b := t.sample(g, p)
		if root, found, err := search.Rise(a, b); found || err != nil {
			return root.At, err
		}
		a = b
	}
	return nil, nil
}

// peak returns the sample of the track at which the gauge reads most.
func (s *solver) peak(t *track, g gauge) (sample, error) {
	samples := make([]sample, len(t.positions))
	for i, p := range t.positions {
		samples[i] = t.sample(g, p)
	}
	return s.searchFor(t, g, exact).Peak(samples)
}

// flooding returns the first position on the track at which water enters, or
// nil if there is none.
func (s *solver) flooding(t *track) (*position, error) {
	if s.swamping != nil || !slices.ContainsFunc(s.vessel.Inlets, func(i Inlet) bool { return len(i.Edges) > 0 }) {
		return nil, nil
	}
	return s.firstRise(t, depthGauge(func(p *position) r3.Vec {
		c, _ := s.vessel.Clearance(p.plane)
		return c.At
	}))
}
