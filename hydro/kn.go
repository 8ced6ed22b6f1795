package hydro

import (
	"context"
	"errors"
	"fmt"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/internal/parallel"
)

// CrossPoint is one point of the cross curves of stability. If she is Sunk or
// PitchPoled, Trim and KN mean nothing.
type CrossPoint struct {
	Kg         float64
	Heel, Trim Degrees
	KN         float64 // (K − B)·port, m; GZ is KN − KG × sin(Heel) only as far as G leaves her trim as it is here
	Flooded    bool    // whether water has entered, at this heel or on the way to it
	Sunk       bool
	PitchPoled bool // whether she has no stable trim, at this heel or on the way to it
}

// KN returns the cross curves: every heel for the first mass, then for the
// next. She is free to trim, with her centre of gravity at the height of the
// keel, on the centreplane, and abreast of the centre of buoyancy that she has
// at that mass when level.
func (v *Vessel) KN(ctx context.Context, kgs []float64, heels []Degrees) ([]CrossPoint, error) {
	if err := errors.Join(v.validate(), validateHeels(heels)); err != nil {
		return nil, err
	}
	for _, kg := range kgs {
		if err := validateMass(kg); err != nil {
			return nil, err
		}
	}
	points := make([]CrossPoint, len(kgs)*len(heels))
	err := parallel.Each(ctx, len(kgs), func(i int) error {
		if err := v.crossCurve(ctx, kgs[i], heels, points[i*len(heels):]); err != nil {
			return fmt.Errorf("cross curve for %g kg: %w", kgs[i], err)
		}
		return nil
	})
	if err != nil {
		return nil, err
	}
	return points, nil
}

// crossCurve fills in one point for each heel.
func (v *Vessel) crossCurve(ctx context.Context, kg float64, heels []Degrees, points []CrossPoint) error {
	level, err := v.FloatAt(ctx, kg, Attitude{})
	if err != nil {
		return err
	}
	sunk := level.State == Sunk
	for i, heel := range heels {
		points[i] = CrossPoint{Kg: kg, Heel: heel, Sunk: sunk, PitchPoled: !sunk}
	}
	if sunk {
		return nil
	}
	k := r3.Vec{X: level.Centre.X, Y: v.Keel.Y, Z: v.Keel.Z}
	s, err := newSolver(ctx, v, Case{Load: Load{Masses: []Mass{{Kg: kg, At: k}}}})
	if err != nil {
		return err
	}
	w, err := s.sweep(reachOf(heels))
	if errors.Is(err, errCapsized) {
		return nil
	} else if err != nil {
		return err
	}
	rows, err := s.levers(w, heels)
	for i, row := range rows {
		if row != nil {
			points[i] = CrossPoint{Kg: kg, Heel: row.Heel, Trim: row.Trim, KN: row.GZ, Flooded: row.Flooded}
		}
	}
	return err
}
