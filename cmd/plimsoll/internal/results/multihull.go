package results

import (
	"cmp"
	"context"
	"errors"
	"slices"

	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/models"
)

const knotsPerMetreASecond = 3600.0 / 1852

// Multihull returns her wet deck, each of her hulls, and what it takes to lift
// or bury one as she heels to a side. They are null or empty for a monohull, and
// if she is swamped, sinks or capsizes.
func Multihull(ctx context.Context, s *models.Study, side models.Side) ([]doc.Block, error) {
	m, err := solveMultihull(ctx, s, side)
	if errors.Is(err, models.ErrNoWaterline) {
		m, err = multihull{}, nil
	}
	exists, hasFloats := m.hulls != nil, m.floatShare != nil
	wetDeck := doc.Optional(func(e models.Elevation) doc.Figure { return doc.Length(e.Height) }, m.wetDeck).Key("wet_deck_m")
	wetDeckAt := doc.Optional(func(e models.Elevation) doc.Figure { return doc.Point(e.At) }, m.wetDeck).Key("wet_deck_at_m")
	trim := doc.Optional(func(t hydro.Trimmed) doc.Figure { return doc.Angle(t.Trim) }, m.bows).Key("bows_under_trim_deg")
	moment := doc.Optional(func(t hydro.Trimmed) doc.Figure { return doc.Moment(t.Moment) }, m.bows).Key("bows_under_moment_kgm")
	const never = "not within 90°"
	figures := doc.Row{
		doc.Phrase("%s above the water at least, at %s", wetDeck, wetDeckAt).If(m.wetDeck != nil).Or("none is drawn between her hulls").Label(doc.When(exists, "Wet deck")),
		doc.Phrase("%s of her displacement", doc.Optional(percent, m.floatShare).Key("float_share")).Label(doc.When(hasFloats, "A float's volume")),
		stage("lift_out", m.LiftOut).Or(never).Label(cmp.Or(doc.When(hasFloats, "First hull out"), doc.When(exists, "Lift-out"))),
		stage("main_hull_out", m.MainHullOut).Or(never).Label(doc.When(hasFloats, "Main hull out")),
		stage("float_under", m.FloatUnder).Or(never).Label(doc.When(hasFloats, "Lee float under")),
		doc.Phrase("a moment of %s, at %s of trim", moment, trim).If(m.bows != nil).Or("she pitch-poles first").Label(doc.When(exists, "Bows under")),
	}
	if m.weaker != nil {
		figures = append(figures, doc.Phrase("she is WEAKER: her hulls lift or go under by a righting moment of %s%s",
			doc.Moment(m.weaker.Moment), windOf(*m.weaker)).Label("To "+(-side).String()))
	}
	if sails := s.Boat.Sails; exists && sails != nil {
		figures = append(figures, doc.Phrase("steady and apparent, on %s of sail at %s above the water; a gust counts in full",
			doc.Area(sails.Area), doc.Length(sails.Height)).Label("Winds are"))
	}
	return []doc.Block{doc.Section{Title: doc.When(exists, "As a multihull, heeled to "+side.String()), Figures: figures}, hullTable(m.hulls)}, err
}

type multihull struct {
	models.Stages
	hulls      []models.HullState
	floatShare *float64 // of the least float
	wetDeck    *models.Elevation
	bows       *hydro.Trimmed
	weaker     *models.Stage // the stiffest to the other side, if it is plainly less than to this
}

func solveMultihull(ctx context.Context, s *models.Study, side models.Side) (m multihull, err error) {
	if len(s.Boat.Survey.Hulls) < 2 || s.Condition.Swamped {
		return m, nil
	}
	var errs [5]error
	m.hulls, errs[0] = s.Hulls(ctx)
	m.wetDeck, errs[1] = s.WetDeck(ctx)
	m.Stages, errs[2] = s.Stages(ctx, side)
	m.bows, errs[3] = s.BowsUnder(ctx)
	var other models.Stages
	other, errs[4] = s.Stages(ctx, -side)
	const plainly = 0.99
	if here, there := stiffest(m.Stages), stiffest(other); here != nil && there != nil && there.Moment < plainly*here.Moment {
		m.weaker = there
	}
	if share, ok := models.FloatShare(m.hulls); ok {
		m.floatShare = &share
	}
	return m, cmp.Or(errs[:]...)
}

// stiffest returns the stage with the greatest righting moment, or nil if none rights her.
func stiffest(s models.Stages) (most *models.Stage) {
	for _, at := range []*models.Stage{s.LiftOut, s.MainHullOut, s.FloatUnder} {
		if at != nil && at.Moment > 0 && (most == nil || at.Moment > most.Moment) {
			most = at
		}
	}
	return most
}

// SideOf returns the side on which a curve's angles are found: starboard, unless all its heels are to port.
func SideOf(heels ...hydro.Degrees) models.Side {
	if len(heels) > 0 && slices.Max(heels) <= 0 && slices.Min(heels) < 0 {
		return models.Port
	}
	return models.Starboard
}

func percent(share float64) doc.Figure {
	return doc.Number(share).Shown(doc.Number(100*share).Places(1).String() + " %")
}

func stage(key string, s *models.Stage) doc.Figure {
	at := *cmp.Or(s, new(models.Stage))
	heel, moment := doc.Angle(at.Heel).Key("heel_deg"), doc.Moment(at.Moment).Key("moment_kgm")
	wind := doc.Optional(knots, at.Wind).Key("wind_kn")
	floods := doc.Optional(doc.Angle[hydro.Degrees], at.FloodsAt).Key("floods_first_deg")
	words := doc.Phrase("at %[1]s, with a righting moment of %[2]s%[3]s"+doc.When(at.FloodsAt != nil, "; but she FLOODS first, at %[4]s"), heel, moment, windOf(at), floods)
	return doc.Object(doc.Row{heel, moment, wind, floods}).ShownAs(words).If(s != nil).Key(key)
}

func knots(speed float64) doc.Figure { return doc.Number(speed * knotsPerMetreASecond).Places(1) }

func windOf(s models.Stage) string {
	return doc.When(s.Wind != nil, ": a wind of "+doc.Optional(knots, s.Wind).String()+" kn")
}

func hullTable(hulls []models.HullState) doc.Table {
	return doc.Table{Key: "each_hull", Title: "Each hull as she lies, with its volume and reserve up to its deck line", Rows: doc.Each(hulls, func(h models.HullState) doc.Row {
		return doc.Row{
			doc.Text(h.Name).As("name", "Hull"), doc.Length(h.Draft).As("draft_m", "Draft"), percent(h.Share).Right().As("share", "Carries"),
			doc.Volume(h.Volume).As("volume_m3", "Volume"), doc.Volume(h.Reserve).As("reserve_m3", "Reserve"),
			percent(h.Buoyancy).Right().As("buoyancy_share", "Could carry"),
		}
	})}
}
