package models

import (
	"cmp"
	"context"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/quantity"
	bf "github.com/plimsoll-hull/plimsoll/models/internal/boatfile"
)

const (
	airDensity = 1.225   // kg/m³, at sea level and 15 °C
	gravity    = 9.80665 // m/s²
	// sailCoefficient is the default force coefficient of sails that are sheeted hard in.
	sailCoefficient = 1.5
)

// Sails are what the wind that lifts a hull is worked out for.
type Sails struct {
	Area        float64 // m²
	Height      float64 // of the centre of Area above the water, upright, m
	Coefficient float64 // of the heeling force; default 1.5
}

func (s *Sails) table() []bf.Key {
	return []bf.Key{
		{Name: "area", Field: anArea.NonZero(&s.Area), Label: "Sail area", Help: "The area of the sails that are set.", Needed: "give the area of the sails"},
		{Name: "height", Field: aLength.NonZero(&s.Height), Help: "The height of the centre of that area above the water.",
			Needed: "give the height of their centre above the water"},
		{Name: "coefficient", Field: bf.Range{Kind: quantity.Share, Least: 0.1, Most: 5}.NonZero(&s.Coefficient),
			Help: "The heeling force, over the area and the wind's dynamic pressure.", Absent: "1.5"},
	}
}

// Stage is a heel at which one of a multihull's hulls leaves the water or goes under.
type Stage struct {
	Heel   hydro.Degrees // positive to starboard
	Moment float64       // that rights her there, kg·m; negative past her range of stability
	// Wind is the steady apparent wind whose moment on her Sails is as great, in
	// m/s. It is nil if she has none stated, or nothing rights her.
	Wind *float64
	// FloodsAt is the size of a lesser heel at which water enters, or nil. The other figures are then as if none did.
	FloodsAt *hydro.Degrees
}

// Stages are what befalls a multihull as she heels to one side. Each is nil if
// it does not happen within 90°.
type Stages struct {
	LiftOut     *Stage // a hull that was in the water leaves it, as in [hydro.Curve]
	MainHullOut *Stage // the hull beside her lee float leaves it
	FloatUnder  *Stage // the last of her lee float's deck line goes under
}

// Stages heels her to one side, free to sink and trim.
func (s *Study) Stages(ctx context.Context, side Side) (Stages, error) {
	b := s.Boat
	if len(b.Vessel.Hulls) == 0 {
		return Stages{}, nil
	}
	upright, err := s.Upright(ctx, 0)
	if _, err := waterOf(upright, err); err != nil {
		return Stages{}, err
	}
	curve, err := s.Righting(ctx, side)
	if err != nil {
		return Stages{}, err
	}
	stageAt := func(heel *hydro.Degrees, err error) (*Stage, error) {
		if err != nil || heel == nil || math.Abs(float64(*heel)) > 90 {
			return nil, err
		}
		lever, err := curve.At(ctx, *heel)
		moment := float64(side) * lever.GZ * upright.Kg
		stage := &Stage{Heel: *heel, Moment: moment, Wind: b.windFor(moment, upright)}
		if floods := curve.FloodAngle; floods != nil && math.Abs(float64(*floods)) < math.Abs(float64(*heel)) {
			stage.FloodsAt = new(max(*floods, -*floods))
		}
		return stage, err
	}
	var found Stages
	lee, inboard := 0, 1
	if side == Port {
		lee, inboard = len(b.Vessel.Hulls)-1, len(b.Vessel.Hulls)-2
	}
	if found.LiftOut, err = stageAt(curve.LiftOutAngle, nil); err != nil || !b.isFloat(lee) {
		return found, err
	}
	bodies := b.prepared.underDecks()
	if found.MainHullOut, err = stageAt(curve.Emerges(ctx, bodies[inboard])); err != nil {
		return found, err
	}
	found.FloatUnder, err = stageAt(curve.Submerges(ctx, bodies[lee]))
	return found, err
}

// windFor solves  moment · g = ½ ρ V² · C · area · (height + draft / 2).  The sails
// are taken as upright at every heel, which errs towards less wind.
func (b *Boat) windFor(moment float64, upright hydro.Equilibrium) *float64 {
	if b.Sails == nil || moment <= 0 {
		return nil
	}
	draft := -upright.Plane.Height(b.Vessel.Hull.Extreme(r3.Scale(-1, upright.Plane.Normal)))
	perPressure := cmp.Or(b.Sails.Coefficient, sailCoefficient) * b.Sails.Area * (b.Sails.Height + draft/2)
	return new(math.Sqrt(2 * moment * gravity / (airDensity * perPressure)))
}

// BowsUnder returns the trim at which the forward end of a deck line first
// reaches the water, with the boat held at no heel, and the moment that holds her
// there. It is nil if she would pitch-pole sooner.
func (s *Study) BowsUnder(ctx context.Context) (*hydro.Trimmed, error) {
	if _, err := waterOf(s.Upright(ctx, 0)); err != nil {
		return nil, err
	}
	c, err := s.hydroCase(ctx)
	if err != nil {
		return nil, err
	}
	var bows []r3.Vec
	for _, h := range s.Boat.Survey.Hulls {
		bows = append(bows, h.Starboard[len(h.Starboard)-1], h.Port[len(h.Port)-1])
	}
	return s.vessel.TrimUntilUnder(ctx, c, bows)
}
