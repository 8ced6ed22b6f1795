package rules

import (
	"fmt"
	"math"
	"slices"

	"github.com/plimsoll-hull/plimsoll/models"
	"github.com/plimsoll-hull/plimsoll/rules/internal/deck"
)

const usPower ID = "power"

const (
	smallOutboardHp = 2
	tallTransom     = 20 * inch
)

// powerCapacity is what 183.53 allows an outboard boat, in hp.
type powerCapacity struct {
	length, width       float64 // ft
	most, withoutRemote float64
	working             string
	rated               float64 // what she is marked with
	source              string  // of rated
	missing             []Missing
}

// tableHorsepower is table 183.53. Remote is remote steering with a transom of 20 in or more.
func tableHorsepower(factor float64, flat, remote bool) (hp float64, working string) {
	if atMost(factor, 52.5) {
		columns := []float64{3, 3, 5, 7.5, 10, 15} // the first is for a flat bottom, a step below the table
		i := slices.IndexFunc([]float64{35, 39, 42, 45, 53}, func(upTo float64) bool { return math.Round(factor*(1+meshNoise)) <= upTo })
		if flat {
			return columns[i], "by the table, a step down for her flat bottom"
		}
		return columns[i+1], "by the table"
	}
	switch {
	case remote:
		hp, working = 2*factor-90, "2 × factor − 90"
	case flat:
		hp, working = 0.5*factor-15, "0.5 × factor − 15"
	default:
		hp, working = 0.8*factor-25, "0.8 × factor − 25"
	}
	// A figure that is a multiple of 5 but for the mesh's rounding is not raised.
	return 5 * math.Ceil((hp-2*factor*meshNoise)/5), fmt.Sprintf("%s = %.1f, raised to a multiple of 5", working, hp)
}

func (u *usBoat) findPower() powerCapacity {
	b := u.boat
	p := powerCapacity{length: b.Length / foot, width: transomWidth(b) / foot}
	if !b.DimensionsConfirmed {
		p.length = min(p.length, b.Survey.Length/foot)
	}
	factor, flat := p.length*p.width, b.Bottom != models.BottomOther
	remote := b.Engine.RemoteSteering && atMost(tallTransom, b.Engine.TransomHeight)
	p.most, p.working = tableHorsepower(factor, flat, remote)
	p.withoutRemote, _ = tableHorsepower(factor, flat, false)
	notFlat, _ := tableHorsepower(factor, false, false)
	tall, _ := tableHorsepower(factor, flat, true)
	p.missing = slices.Concat(
		missingIf(b.Bottom == "" && notFlat != p.withoutRemote, "bottom", "taken as flat with a hard chine, which allows less power"),
		missingIf(b.Engine.RemoteSteering && b.Engine.TransomHeight == 0 && tall != p.most, "engine.transom_height", "taken as under 20 in, which allows less power"),
		missingIf(remote && p.most != p.withoutRemote && !atMost(tallTransom-inch, drawnTransomHeight(b)), "engine.transom_height", fmt.Sprintf(
			"it is stated as %.4g in, but water crosses her transom at %.1f in at most, with which she is allowed only %g hp",
			b.Engine.TransomHeight/inch, drawnTransomHeight(b)/inch, p.withoutRemote)))
	switch {
	case b.Label.Power != 0:
		p.rated, p.source = b.Label.Power, "as marked"
	case b.Engine.Power != 0:
		p.rated, p.source = b.Engine.Power, "her engine's"
	default:
		p.rated, p.source = p.most, "the most allowed"
	}
	p.rated = roundUp(p.rated, 10)
	return p
}

// drawnTransomHeight returns the most that her transom's height can be: from her lowest point to its top or its cut-out.
func drawnTransomHeight(b *models.Boat) float64 {
	h := b.Survey.Hulls[0]
	top := min(h.Port[0].Z, h.Starboard[0].Z)
	if stated := b.TransomCutout; stated != nil && stated.Width > 0 {
		top = min(top, stated.Sill)
	} else if h.Cutout != nil {
		top = min(top, h.Cutout.Sill)
	}
	return top - b.Lowest()
}

// transomWidth returns the greatest width of her transom or, if that is no more
// than half her beam, her greatest beam in the aftermost quarter of her length.
// Both are taken between her deck lines, and are never more than her beam.
func transomWidth(b *models.Boat) float64 {
	const stations = 50
	s, h := b.Survey, b.Survey.Hulls[0]
	beam := min(b.Beam, s.Beam)
	if width := h.Port[0].Y - h.Starboard[0].Y; h.Transom != nil && width > s.Beam/2 {
		return min(width, beam)
	}
	var widest float64
	for i := range stations + 1 {
		x := s.Aft + s.Length/4*float64(i)/stations
		widest = max(widest, deck.Line(h.Port).At(x).Y-deck.Line(h.Starboard).At(x).Y)
	}
	return min(widest, beam)
}

// horsepower is 183.53.
func (u *usBoat) horsepower() clause {
	c := clause{
		id: usPower, number: "183.53", title: "Horsepower", phrase: "the horsepower capacity", passOrFail: true,
		requirement: "Her power is no more than table 183.53 gives for her length × her transom's width, in feet",
	}
	if !u.hasOutboard() {
		return c.excused("she has no outboard")
	}
	p := u.power
	c.reads(true, "transom_width", "183.53(a)", "", "The transom's width is taken between her deck lines. A factor of 52.5 counts as 52, and a flat bottom never brings her under 3 hp.")
	f := finding{
		working: fmt.Sprintf("factor = %.2f × %.2f = %.1f; %s: %g hp; she has %g hp, %s", p.length, p.width, p.length*p.width, p.working, p.most, p.rated, p.source),
		checks:  []Check{{What: "power", Required: p.most, Actual: p.rated, Unit: "hp", AtMost: true}},
	}
	if fitted := roundUp(u.boat.Engine.Power, 10); fitted > p.rated {
		f.checks = append(f.checks, Check{What: "her engine, against her label", Required: p.rated, Actual: fitted, Unit: "hp", AtMost: true})
		f.working += fmt.Sprintf(", but her engine has %g hp", fitted)
	}
	f.add("value", "Horsepower capacity", "hp", p.most)
	least := u.capacity.Label.Horsepower
	c.advise = fixedAdvice(Advice{Change: LessPower, Amount: least, Unit: "hp", Text: fmt.Sprintf("Fit and mark no more than %g hp.", least)})
	return c.finds(f.judged())
}
