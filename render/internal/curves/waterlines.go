package curves

import (
	"context"
	"errors"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/mesh"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// Study is a boat with her rating, or as much of it as can be had.
type Study struct {
	Boat    *models.Boat  // as rated, if she was
	Rating  *rules.Rating // nil if the guideline refuses her
	Unrated error         // why it does
	Stated  bool          // she is drawn under a stated load, which is no rating
	SWL     *rules.SWL
	Volumes rules.Volumes
	Light   *mesh.Plane // nil if her mass is unknown or sinks her
}

// Of returns the study of a boat, whom it rates if r is nil. That she cannot be
// rated is no error, since she can still be drawn.
func Of(ctx context.Context, b *models.Boat, r *rules.Rating) (Study, error) {
	var err error
	if r == nil && len(b.Added) > 0 {
		return stated(ctx, b)
	} else if r == nil {
		r, err = rules.Rate(ctx, b, rules.Options{})
	}
	switch {
	case err == nil:
		return Study{Boat: r.Boat, Rating: r, SWL: &r.SWL, Volumes: r.Volumes, Light: r.Light}, nil
	case errors.Is(err, hydro.ErrNotConverged) || ctx.Err() != nil:
		return Study{}, err
	}
	swl, volumes := rules.StaticWaterline(b)
	s := Study{Boat: b, Unrated: err, SWL: &swl, Volumes: volumes}
	s.Light, err = lightWaterline(ctx, b, swl)
	return s, err
}

// stated returns the study of a boat as she lies under all her masses.
func stated(ctx context.Context, b *models.Boat) (s Study, err error) {
	swl, volumes := rules.StaticWaterline(b)
	s = Study{Boat: b, Stated: true, SWL: &swl, Volumes: volumes}
	load, unknown := b.Load()
	if unknown != nil {
		s.Light, err = lightWaterline(ctx, b, swl)
		return s, err
	}
	e, err := b.Vessel.Float(ctx, load)
	if e.State == hydro.Afloat || e.State == hydro.Flooded {
		s.Light = &e.Plane
	}
	return s, err
}

// lightWaterline holds her upright, as a rating does.
func lightWaterline(ctx context.Context, b *models.Boat, swl rules.SWL) (*mesh.Plane, error) {
	if b.Kg() == 0 {
		return nil, nil
	}
	var e hydro.Equilibrium
	load, err := b.Load()
	if err == nil {
		e, err = b.Vessel.FloatAtHeel(ctx, load, 0)
	} else {
		e, err = b.Vessel.FloatAt(ctx, b.Kg(), hydro.Attitude{Trim: swl.Slope})
	}
	if e.State != hydro.Afloat && e.State != hydro.Flooded {
		return nil, err
	}
	return &e.Plane, err
}

// Flotation returns her flotation regions as cut to the hull.
func (s Study) Flotation(ctx context.Context) ([]models.CutRegion, error) {
	if s.Rating != nil && s.Rating.Swamped != nil {
		return s.Rating.Swamped.Regions, nil
	}
	if len(s.Boat.Flotation) == 0 {
		return nil, nil
	}
	swamped, err := s.Boat.Swamp(ctx)
	if err != nil {
		return nil, err
	}
	return swamped.Regions, nil
}
