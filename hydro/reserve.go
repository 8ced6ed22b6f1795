package hydro

import (
	"context"
	"errors"
	"fmt"
)

// Reserve is [Vessel.ReserveIn] for an intact vessel under a load.
func (v *Vessel) Reserve(ctx context.Context, load Load, e Equilibrium, sign float64, limit Degrees) (float64, error) {
	return v.ReserveIn(ctx, Case{Load: load}, e, sign, limit)
}

// ReserveIn returns the greatest further heeling moment that the vessel can bear
// from e, her equilibrium in the case, before water enters or she heels past
// limit. The moment is in kg·m and is never negative. It acts to starboard if
// sign is positive, and to port if it is negative; limit is a size, on that side.
//
// There is no reserve unless e is Afloat and within the limit.
func (v *Vessel) ReserveIn(ctx context.Context, c Case, e Equilibrium, sign float64, limit Degrees) (float64, error) {
	if sign == 0 || !isNumber(sign) {
		return 0, fmt.Errorf("the side of a reserve is %g: it must be positive for starboard or negative for port", sign)
	}
	if !(limit >= 0 && limit <= inverted) {
		return 0, fmt.Errorf("the limit of heel is %g°: it must be from 0° to 180°", float64(limit))
	}
	if err := errors.Join(validateAngle("heel", e.Heel, inverted), validateAngle("trim", e.Trim, onEnd)); err != nil {
		return 0, err
	}
	s, err := newSolver(ctx, v, c)
	if err != nil || e.State != Afloat || e.Heel > limit || e.Heel < -limit || s.sinks() {
		return 0, err
	}
	reserve, err := s.reserve(e, sideOf(Degrees(sign)), float64(limit))
	if errors.Is(err, errCapsized) {
		return 0, nil
	}
	return reserve, err
}

func (s *solver) reserve(e Equilibrium, side, limit float64) (float64, error) {
	t := newTrack(s.evaluate(e.Attitude, frameOf(e.Attitude), e.Plane.Offset, nil), side)
	if s.verify(t.last()) != nil {
		return 0, errors.New("the equilibrium given for a reserve is not that of this vessel under this load")
	}
	if err := s.extendBy(t, limit, s.strides.mostHeel, exact); err != nil {
		return 0, err
	}
	entry, err := s.flooding(t)
	if err != nil {
		return 0, err
	}
	if entry != nil {
		t = t.upTo(entry)
	}
	peak, err := s.peak(t, s.resistingGauge(side))
	return max(0, peak.Y*s.kg), err
}
