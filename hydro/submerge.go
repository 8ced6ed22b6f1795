package hydro

import (
	"context"
	"errors"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro/internal/roots"
)

// trimStep is the stride, in degrees, by which she is trimmed in search of a point's immersion.
const trimStep = 1

// Emerges returns the first heel at which all of a body, such as one of her hulls,
// is out of the water. It is nil if that never happens.
func (r *Righting) Emerges(ctx context.Context, body *Body) (*Degrees, error) {
	return r.first(ctx, keelGauge(body))
}

// Submerges is like Emerges, for the first heel at which all of it is under water.
func (r *Righting) Submerges(ctx context.Context, body *Body) (*Degrees, error) {
	return r.first(ctx, depthGauge(func(p *position) r3.Vec { return body.Extreme(p.up) }))
}

func (r *Righting) first(ctx context.Context, g gauge) (*Degrees, error) {
	s, t, err := r.from(ctx, 0)
	if err != nil {
		return nil, err
	}
	p, err := s.firstRise(t, g)
	return heelOf(p), s.unbroken(t, err)
}

// keelGauge reads the height of a body's lowest point above the water.
func keelGauge(body *Body) gauge {
	return gauge{read: func(p *position) (float64, float64) { return p.heightOf(body.Extreme(r3.Scale(-1, p.up))) }}
}

// Trimmed is a vessel held down by the bow.
type Trimmed struct {
	Trim   Degrees
	Moment float64 // that holds her there, kg·m
}

// TrimUntilUnder trims her by the bow, at no heel and free to sink, until the first
// of some points is at the water. If one is under already, the moment is 0. It
// returns nil if she sinks, or if by then nothing would bring her bow up again.
func (v *Vessel) TrimUntilUnder(ctx context.Context, c Case, points []r3.Vec) (*Trimmed, error) {
	s, err := newSolver(ctx, v, c)
	if err != nil || s.sinks() {
		return nil, err
	}
	p, err := s.upright(exact)
	if errors.Is(err, errCapsized) {
		return nil, nil
	} else if err != nil {
		return nil, err
	}
	if depth, _ := p.deepest(points); depth >= 0 {
		return &Trimmed{Trim: p.Trim}, nil
	}
	depthAt := func(trim float64) (depth, rate float64) {
		if err == nil {
			p, err = s.sink(Attitude{Trim: Degrees(trim)}, p, nil)
		}
		if err != nil {
			return 0, 0 // which ends the search
		}
		return p.deepest(points)
	}
	for trim := float64(p.Trim) + trimStep; trim < onEnd; trim += trimStep {
		if depth, _ := depthAt(trim); depth >= 0 {
			roots.Monotone(depthAt, trim-trimStep/2.0, trim-trimStep, trim, heelAim*v.Length)
			if err != nil || p.trimLever <= 0 {
				return nil, err
			}
			return &Trimmed{Trim: p.Trim, Moment: p.trimLever * s.kg}, nil
		}
	}
	return nil, nil
}

// deepest returns how far under water the lowest of some points is, and its rate
// for each degree of trim, with the vessel free to sink.
func (p *position) deepest(points []r3.Vec) (depth, rate float64) {
	depth = math.Inf(-1)
	for _, at := range points {
		if d := -p.plane.Height(at); d > depth {
			depth, rate = d, r3.Dot(r3.Sub(at, p.hinge), p.forward)*radiansPerDegree+p.sinkage.pitch
		}
	}
	return depth, rate
}
