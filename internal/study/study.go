// Package study solves what drawings show, so that package render need not.
package study

import (
	"context"
	"errors"
	"slices"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/render"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// ForViews returns the subject with all that the views need and the boat's data
// allow. If r is nil and a view shows the rating, she is rated. A lack of data is
// no error here: [render.Draw] reports it for the view that it stops.
func ForViews(ctx context.Context, b *models.Boat, r *rules.Rating, views ...render.View) (render.Subject, error) {
	s := render.Subject{Boat: b, Rating: r}
	steps := []struct {
		solve func(context.Context, *render.Subject) error
		views []render.View
	}{
		{rate, []render.View{render.Waterlines, render.Perspective, render.Heel, render.GZ}},
		{findWaterlines, []render.View{render.Waterlines, render.Perspective, render.Hydrostatics}},
		{cutFlotation, []render.View{render.Waterlines}},
		{findLevers, []render.View{render.GZ}},
		{tabulate, []render.View{render.Hydrostatics}},
	}
	for _, step := range steps {
		if slices.ContainsFunc(views, func(v render.View) bool { return slices.Contains(step.views, v) }) {
			if err := step.solve(ctx, &s); err != nil {
				return render.Subject{}, err
			}
		}
	}
	return s, nil
}

// rate keeps the reason where the guideline refuses her, since she can still be drawn.
func rate(ctx context.Context, s *render.Subject) error {
	if s.Rating != nil {
		return nil
	}
	rating, err := rules.Rate(ctx, s.Boat, rules.Options{})
	if errors.Is(err, hydro.ErrNotConverged) || err != nil && ctx.Err() != nil {
		return err
	}
	s.Rating, s.Unrated = rating, err
	return nil
}

// findWaterlines finds the static and light waterlines, as a rating would.
func findWaterlines(ctx context.Context, s *render.Subject) error {
	if r := s.Rating; r != nil {
		s.SWL, s.Volumes, s.Light = &r.SWL, r.Volumes, r.Light
		return nil
	}
	swl, volumes := rules.StaticWaterline(s.Boat)
	s.SWL, s.Volumes = &swl, volumes
	if s.Boat.Kg() == 0 {
		return nil
	}
	var e hydro.Equilibrium
	load, err := s.Boat.Load()
	if err == nil {
		e, err = s.Boat.Vessel.Float(ctx, load)
	} else {
		e, err = s.Boat.Vessel.FloatAt(ctx, s.Boat.Kg(), hydro.Attitude{Trim: swl.Slope})
	}
	if e.State == hydro.Afloat || e.State == hydro.Flooded {
		s.Light = &e.Plane
	}
	return err
}

func cutFlotation(ctx context.Context, s *render.Subject) error {
	if len(s.Boat.Flotation) == 0 || s.Rating != nil && s.Rating.Swamped != nil {
		return nil
	}
	swamped, err := s.Boat.Swamp(ctx)
	if err == nil {
		s.Flotation = swamped.Regions
	}
	return err
}
