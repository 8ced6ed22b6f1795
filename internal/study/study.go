// Package study rates a boat for the views that show her rating.
package study

import (
	"context"

	"github.com/plimsoll-hull/plimsoll/internal/curves"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/render"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// ForViews returns the subject with her rating, if a view shows it and she can
// be rated, so that the caller can pass on its warnings.
func ForViews(ctx context.Context, b *models.Boat, r *rules.Rating, views ...render.View) (render.Subject, error) {
	for _, v := range views {
		if v != render.Lines && v != render.Hydrostatics {
			s, err := curves.Of(ctx, b, r)
			return render.Subject{Boat: b, Rating: s.Rating}, err
		}
	}
	return render.Subject{Boat: b, Rating: r}, nil
}
