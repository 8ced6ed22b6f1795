package vocabulary

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/plimsoll-hull/plimsoll/internal/expression"
	"github.com/plimsoll-hull/plimsoll/models"
)

var multihullTerms = slices.Concat([]Term{
	{"wet_deck", "m", "the least height above the water of the structure between her hulls", number((*Scope).wetDeck)},
	{"hull_draft(n)", "m", "of hull n, counted from starboard; negative if it is clear of the water", ofHull(func(h models.HullState) float64 { return h.Draft })},
	{"hull_share(n)", "", "the share of the load that it carries", ofHull(func(h models.HullState) float64 { return h.Share })},
	{"hull_reserve(n)", "m³", "its volume between the water and its deck line", ofHull(func(h models.HullState) float64 { return h.Reserve })},
	{"float_share", "", "what the least of her floats can displace, as a share of her mass", number((*Scope).floatShare)},
	{"main_hull_out_angle", "deg", "where the hull beside her lee float leaves the water", angleOf(mainHullOut)},
	{"float_under_angle", "deg", "where the last of her lee float goes under", angleOf(floatUnder)},
	{"bows_under_moment", "kg·m", "the trimming moment that puts a stem head under, at no heel", number((*Scope).bowsUnder)},
}, liftOut.terms(), mainHullOut.terms(), floatUnder.terms())

// stage is one of [models.Stages].
type stage struct {
	name, event string
	of          func(models.Stages) *models.Stage
}

var (
	liftOut     = stage{"lift_out", "a hull leaves the water", func(s models.Stages) *models.Stage { return s.LiftOut }}
	mainHullOut = stage{"main_hull_out", "her main hull leaves the water", func(s models.Stages) *models.Stage { return s.MainHullOut }}
	floatUnder  = stage{"float_under", "her lee float goes under", func(s models.Stages) *models.Stage { return s.FloatUnder }}
)

// solve returns nil if she does not come to the stage.
func (st stage) solve(s *Scope) (*models.Stage, error) {
	if _, err := s.Righting(s.Side); err != nil {
		return nil, err
	}
	stages, err := s.Study.Stages(s.ctx, s.Side)
	return st.of(stages), err
}

func angleOf(st stage) figure {
	return number(func(s *Scope) (float64, error) {
		found, err := st.solve(s)
		if found == nil {
			return Never, err
		}
		return size(&found.Heel), err
	})
}

func (st stage) terms() []Term {
	reached := func(read func(*Scope, *models.Stage) (float64, error)) figure {
		return number(func(s *Scope) (float64, error) {
			found, err := st.solve(s)
			if err != nil || found == nil {
				return 0, cmp.Or[error](err, NoFigure("there is no heel within 90° at which "+st.event))
			}
			if s.trace.AssumeNoOpenings(s.boat); found.FloodsAt != nil {
				s.trace.Lost = NoFigure(fmt.Sprintf("water enters at %.1f°, before %s", *found.FloodsAt, st.event))
			}
			return read(s, found)
		})
	}
	return []Term{
		{st.name + "_moment", "kg·m", "the righting moment as " + st.event, reached(func(_ *Scope, at *models.Stage) (float64, error) { return at.Moment, nil })},
		{st.name + "_wind", "kn", "the apparent wind on her sails that gives that moment", reached(windAt)},
	}
}

func windAt(s *Scope, at *models.Stage) (float64, error) {
	switch {
	case s.boat.Sails == nil:
		return 0, Unknown("sails")
	case at.Wind == nil:
		return 0, capsizes
	}
	return *at.Wind / knot, nil
}

// floatsOnHulls returns an error unless she is a multihull that comes to rest.
func (s *Scope) floatsOnHulls() error {
	if len(s.boat.Survey.Hulls) < 2 {
		return NoFigure("she has one hull")
	}
	_, err := s.Rest()
	return err
}

func (s *Scope) hulls() ([]models.HullState, error) {
	if err := s.floatsOnHulls(); err != nil {
		return nil, err
	}
	return s.Study.Hulls(s.ctx)
}

func ofHull(read func(models.HullState) float64) figure {
	return function(func(s *Scope, args []expression.Value) (float64, error) {
		hulls, err := s.hulls()
		n := args[0].Number
		if err != nil || n != math.Trunc(n) || n < 1 || n > float64(len(hulls)) {
			return 0, cmp.Or[error](err, NoFigure(fmt.Sprintf("she has no hull %g: hers are 1 to %d", n, len(hulls))))
		}
		return read(hulls[int(n)-1]), nil
	})
}

func (s *Scope) floatShare() (float64, error) {
	hulls, err := s.hulls()
	if share, ok := models.FloatShare(hulls); ok {
		return share, nil
	}
	return 0, cmp.Or[error](err, NoFigure("she has no floats"))
}

func (s *Scope) wetDeck() (float64, error) {
	if err := s.floatsOnHulls(); err != nil {
		return 0, err
	}
	lowest, err := s.Study.WetDeck(s.ctx)
	if lowest == nil {
		return 0, cmp.Or[error](err, NoFigure("nothing is drawn between her hulls"))
	}
	return lowest.Height, nil
}

func (s *Scope) bowsUnder() (float64, error) {
	if _, err := s.upright(); err != nil {
		return 0, err
	}
	trimmed, err := s.Study.BowsUnder(s.ctx)
	if trimmed == nil {
		return 0, cmp.Or[error](err, NoFigure("she pitch-poles before her bows go under"))
	}
	return trimmed.Moment, nil
}
