package results

import (
	"cmp"
	"context"
	"errors"

	"github.com/plimsoll-hull/plimsoll/hydro"
	doc "github.com/plimsoll-hull/plimsoll/internal/document"
	"github.com/plimsoll-hull/plimsoll/internal/sides"
	"github.com/plimsoll-hull/plimsoll/models"
)

// WholeCurve returns the heels 0:180:5, to one side.
func WholeCurve(side models.Side) (heels []hydro.Degrees) {
	for heel := 0; heel <= 180; heel += 5 {
		heels = append(heels, hydro.Degrees(heel*int(side)))
	}
	return heels
}

// Curve returns what follows from her righting levers. noInlets is what to say
// if nothing lets water in.
func Curve(s *models.Study, c *hydro.Curve, noInlets string, otherSide doc.Figure) doc.Section {
	angle := func(key string, a *hydro.Degrees) doc.Figure { return doc.Optional(doc.Angle, a).Key(key) }
	b, swamped, stable := s.Boat, s.Condition.Swamped, c.MaxGZHeel != nil
	figures := doc.Row{
		doc.Bool(c.Sunk).Key("sunk"),
		doc.Phrase("%s: %s. Figures beyond it are as if no water came in", angle("flood_angle_deg", c.FloodAngle), FloodPoint(c.FloodPoint)).
			If(c.FloodAngle != nil).Or(cmp.Or(doc.When(len(b.Vessel.Inlets) > 0, "none"), noInlets)).Label(doc.When(!swamped, "Flooding angle")),
		angle("deck_edge_deg", c.DeckEdgeAngle).Or("none").Label("Deck edge immersed"),
		angle("lift_out_deg", c.LiftOutAngle).Or(doc.When(len(b.Survey.Hulls) > 1, "none")).Label("A hull leaves the water"),
		doc.Phrase("%s at %s", doc.Length(c.MaxGZ).Places(4).Key("max_gz_m"), angle("max_gz_heel_deg", c.MaxGZHeel)).
			If(stable).Or("NONE: at no heel within 90° does GZ right her").Label("Greatest GZ"),
		angle("vanishing_deg", c.VanishingAngle).Or(doc.When(stable, "none: GZ rights her to the end of the curve")).Label("Vanishing angle"),
		doc.LeverArea(c.Area).If(stable).As("positive_area_m_rad", "Area under positive GZ"),
		doc.Phrase("%s: beyond it she has no stable trim", angle("pitch_pole_deg", c.PitchPoleAngle)).If(c.PitchPoleAngle != nil).Label("The curve ends"),
		otherSide,
	}
	if c.Sunk {
		figures = doc.Row{doc.Data(figures)}
	}
	return doc.Section{Title: "Righting levers, free to trim (heel is positive to starboard, trim bow down)", Figures: figures}
}

// OtherSide returns a warning if she is plainly worse to the other side than to
// that of the curve shown, or cannot be solved there. It is empty if neither is so.
// The figure says the same, for [Curve].
func OtherSide(ctx context.Context, s *models.Study, side models.Side, shown *hydro.Curve) (warning string, figure doc.Figure, err error) {
	var words doc.Figure
	var worse bool
	// One heel is enough, since the special angles are those of the whole curve.
	switch other, err := s.Levers(ctx, []hydro.Degrees{hydro.Degrees(-side)}); {
	case errors.Is(err, hydro.ErrNotConverged):
		words, worse = doc.Phrase("to %s she could not be solved, and may be WORSE than shown", (-side).String()), true
	case err != nil:
		return "", figure, err
	default:
		words, worse = sides.WorseCurve(shown, other, (-side).String())
	}
	warning = doc.When(worse, words.String())
	return warning, doc.Text(warning).ShownAs(words).Toned(doc.Bad).If(worse).As("other_side_warning", "Other side"), nil
}

// Lever returns one row of a table of righting levers, for a boat of the given mass.
func Lever(l hydro.Lever, kg float64) doc.Row {
	return doc.Row{
		doc.Angle(l.Heel).Given().As("heel_deg", "Heel").Leading(true),
		doc.Length(l.GZ).Places(4).As("gz_m", "GZ"),
		doc.Angle(l.Trim).As("trim_deg", "Trim"),
		doc.LeverArea(l.Area).As("area_m_rad", "Area"),
		doc.Mark("flooded", l.Flooded),
		doc.Moment(kg*l.GZ).As("moment_kgm", "Moment"),
	}
}
