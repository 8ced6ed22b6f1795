package models_test

import (
	"fmt"
	"reflect"
	"slices"
	"testing"

	"github.com/plimsoll-hull/plimsoll/internal/boattest"
	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules"
)

// figuresOf returns figures that between them depend on all of a boat's preparation.
func figuresOf(t *testing.T, b *models.Boat) map[string]float64 {
	ctx, s := t.Context(), b.Study(models.Condition{Moment: 60})
	e, curve := solved(s.Equilibrium(ctx))(t), solved(s.Righting(ctx, models.Port))(t)
	return map[string]float64{
		"volume": b.Vessel.Hull.Volume(), "sealed": solved(b.Envelope.Sealed(ctx))(t).Volume(),
		"L": b.Length, "B": b.Beam, "SWL": b.StaticWaterline().Plane.Offset, "tank": b.TankSpaces()[0].Space.Volume(),
		"heel": float64(e.Heel), "wetted area": e.WettedArea, "share": e.Shares[0], "greatest GZ": curve.MaxGZ, "deck edge": float64(*curve.DeckEdgeAngle),
		"wet deck": solved(s.WetDeck(ctx))(t).Height, "persons": float64(solved(rules.Rate(ctx, b, rules.Options{}))(t).Persons),
	}
}

func TestSpacingsShareTheirPreparationAndMatchFreshOnes(t *testing.T) {
	path, cache := writeSample(t, "catamaran"), new(models.Cache)
	prepared := 0
	count := func(stage string, _ float64) {
		if stage == "envelope found" {
			prepared++
		}
	}
	for _, spacing := range []float64{0.95, 1.35, 1.5, 1.77, 1.95} {
		d := solved(models.DescribeWith(path, []models.Setting{{Key: "spacing", Value: fmt.Sprint(spacing)}}))(t)
		cached := solved(models.Build(t.Context(), d, models.Options{Cache: cache, Progress: count}))(t)
		fresh := solved(models.Build(t.Context(), d, models.Options{}))(t)
		got := figuresOf(t, cached)
		for name, want := range figuresOf(t, fresh) {
			boattest.Near(t, fmt.Sprintf("at %g m, %s", spacing, name), got[name], want, 1e-6)
		}
		// Hairline stitches, which any two preparations place differently, add to the skin.
		boattest.Near(t, "skin", cached.Envelope.Mesh.Area()/fresh.Envelope.Mesh.Area(), 1, 1e-5)
		if !slices.Equal(cached.Warnings, fresh.Warnings) {
			t.Errorf("at %g m: warnings %q, want %q", spacing, cached.Warnings, fresh.Warnings)
		}
	}
	if prepared != 3 {
		t.Errorf("%d envelopes were made, want one of the demihull and two patterns", prepared)
	}
}

func TestMovingFloatsGivesWhatAFreshPreparationDoes(t *testing.T) {
	path, cache := writeSample(t, "trimaran"), new(models.Cache)
	for _, setting := range []models.Setting{{Key: "arm", Value: "1.8"}, {Key: "float_beam", Value: "0.4"}} {
		d := solved(models.DescribeWith(path, []models.Setting{setting}))(t)
		cached, fresh := solved(models.Build(t.Context(), d, models.Options{Cache: cache}))(t), solved(models.Build(t.Context(), d, models.Options{}))(t)
		if !reflect.DeepEqual(cached.Envelope.Mesh, fresh.Envelope.Mesh) || !reflect.DeepEqual(cached.Survey, fresh.Survey) || len(cached.Warnings) > 0 {
			t.Errorf("with %v she differs by way of the cache, or has warnings: %q", setting, cached.Warnings)
		}
	}
}
