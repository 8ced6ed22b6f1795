package vocabulary

import (
	"cmp"
	"fmt"
	"math"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/expression"
	"github.com/plimsoll-hull/plimsoll/models"
)

// Never is the angle of what does not happen.
const Never = 180

var curveTerms = []Term{
	{"gz(φ)", "m", "the righting lever at a heel, free to trim; a negative heel is to the other side", function(func(s *Scope, args []expression.Value) (float64, error) {
		return s.GZ(args[0].Number)
	})},
	{"area(φ1, φ2)", "m·rad", "under GZ between two heels, whether or not she floods; 0 unless φ2 is the greater", function(func(s *Scope, args []expression.Value) (float64, error) {
		return s.areaAbove(expression.Value{}, args[0].Number, args[1].Number)
	})},
	{"max_gz", "m", "the greatest lever in her range of stability", inRange(func(r *hydro.StableRange) float64 { return r.MaxGZ })},
	{"max_gz_heel", "deg", "the heel at which it is", inRange(func(r *hydro.StableRange) float64 { return size(cmp.Or(r.MaxGZHeel, new(hydro.Degrees))) })},
	{"max_gz_between(φ1, φ2)", "m", "the greatest lever between two heels; 0 if φ2 is the lesser", greatest(func(s *Scope, l hydro.Lever) float64 { return float64(s.Side) * l.GZ })},
	{"max_gz_heel_between(φ1, φ2)", "deg", "the heel at which that is", greatest(func(_ *Scope, l hydro.Lever) float64 { return size(&l.Heel) })},
	{"vanishing", "deg", "where her range of stability ends; 0 if she has none", onCurve(func(r *hydro.Righting) float64 {
		if r.MaxGZHeel == nil {
			return 0
		}
		return size(cmp.Or(r.VanishingAngle, r.PitchPoleAngle))
	})},
	{"flood_angle", "deg", "where water first enters", number(func(s *Scope) (float64, error) {
		s.trace.AssumeNoOpenings(s.boat)
		r, err := s.Righting(s.Side)
		return size(r.FloodAngle), err
	})},
	{"deck_edge_angle", "deg", "where the deck edge first goes under", onCurve(func(r *hydro.Righting) float64 { return size(r.DeckEdgeAngle) })},
	{"immersion_angle(share)", "deg", "where that share of her upright freeboard is lost", function((*Scope).immersionAngle)},
	{"lift_out_angle", "deg", "where a hull of a multihull leaves the water", inRange(func(r *hydro.StableRange) float64 { return size(r.LiftOutAngle) })},
}

// size returns that of an angle which may never be reached.
func size(angle *hydro.Degrees) float64 {
	if angle == nil {
		return Never
	}
	return math.Abs(float64(*angle))
}

// Righting returns her curve to a side. It is never nil.
func (s *Scope) Righting(side models.Side) (*hydro.Righting, error) {
	if _, err := s.upright(); err != nil {
		return new(hydro.Righting), err
	}
	r, err := s.Study.Righting(s.ctx, side)
	if err != nil || r.End == 0 {
		return new(hydro.Righting), cmp.Or[error](err, capsizes)
	}
	return r, nil
}

func onCurve(read func(*hydro.Righting) float64) figure {
	return number(func(s *Scope) (float64, error) {
		r, err := s.Righting(s.Side)
		return read(r), err
	})
}

// inRange is onCurve for a figure that needs only the start of it.
func inRange(read func(*hydro.StableRange) float64) figure {
	return number(func(s *Scope) (float64, error) {
		_, err := s.upright()
		if err == nil {
			var r *hydro.StableRange
			if r, err = s.Study.StableRange(s.ctx, s.Side); err == nil && !r.Lost {
				return read(r), nil
			}
		}
		return read(new(hydro.StableRange)), cmp.Or[error](err, capsizes)
	})
}

// signed returns a heel towards the scope's side as package hydro takes it.
func (s *Scope) signed(heel float64) hydro.Degrees { return hydro.Degrees(float64(s.Side)*heel + 0) }

// GZ returns the righting lever at a heel.
func (s *Scope) GZ(heel float64) (float64, error) {
	l, err := s.lever(heel)
	return float64(s.Side) * l.GZ, err
}

func (s *Scope) lever(heel float64) (hydro.Lever, error) {
	side := s.Side
	if heel < 0 {
		side = -side
	}
	r, err := s.Righting(side)
	if err != nil {
		return hydro.Lever{}, err
	}
	if math.Abs(heel) > size(&r.End) {
		return hydro.Lever{}, NoFigure(fmt.Sprintf("she has no lever at %.1f°: her curve ends at %.1f°", heel, size(&r.End)))
	}
	return r.At(s.ctx, s.signed(heel))
}

func greatest(read func(*Scope, hydro.Lever) float64) figure {
	return function(func(s *Scope, args []expression.Value) (float64, error) {
		r, err := s.Righting(s.Side)
		from, to := max(args[0].Number, 0), min(args[1].Number, size(&r.End))
		if err != nil || to < from {
			return 0, err
		}
		l, err := r.Greatest(s.ctx, s.signed(from), s.signed(to))
		return read(s, l), err
	})
}

func (s *Scope) immersionAngle(args []expression.Value) (float64, error) {
	r, err := s.Righting(s.Side)
	if err != nil {
		return 0, err
	}
	freeboard, err := s.freeboard(s.upright())
	if err != nil || freeboard <= 0 {
		return 0, err
	}
	angle, err := r.DeckEdgeAt(s.ctx, freeboard*(1-args[0].Number))
	return size(angle), err
}
