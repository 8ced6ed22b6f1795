package rules

import (
	"context"
	"fmt"

	"github.com/plimsoll-hull/plimsoll/models"
)

// freeboard is clause 3-1.1: with n persons on the centreline, she is
// watertight up to the broken line.
func (g *guideline) freeboard(w waiver) clause {
	c := clause{
		id: Freeboard, number: "3-1.1", title: "Freeboard", phrase: "freeboard", role: RoleLoaded, advise: w.adviseFreeboard,
		requirement: "Loaded, every place where water can enter stands at least f above the water, and f_f at the bow",
	}
	if g.lacking != nil {
		return c.finds(g.withFreeboards(lacking(g.lacking...)))
	}
	b, under := g.boat, "seats"
	if *b.Crew.Z == g.lowestSeat && b.Hull.Deck == models.DeckWatertight {
		under = "deck line, as she is decked"
	}
	c.reads(true, "test_load", "3-3.2", "crew",
		"In all of chapter 3 the people's centre is 0.3 m above the "+under+", and sinkage, trim and heel are free.")
	c.reads(len(b.MotorWells) > 0, "open_well", "3-1.1", "", "A motor well is open to the sea, and gives no buoyancy.")
	c.reads(len(b.Cockpits) > 0, "open_cockpit", "3-1.1", "cockpits",
		"A self-draining cockpit is open to the sea and counts as a motor well. Neither its rim nor its drains are ways in. Swamped, it holds water only up to its lowest drain.")
	share := fmt.Sprintf("%.0f %%", 100*b.Readings.BowShare)
	c.reads(!b.Foredeck && !b.Readings.BowStep, "broken_line", "3-1.1", "readings.bow_share",
		"The required freeboard rises in a straight line, over the forward "+share+" of L, from f to the greater of f and f_f at the stem.")
	c.reads(!b.Foredeck && b.Readings.BowStep, "stepped_line", "3-1.1", "readings.bow_step",
		"The greater of f and f_f is required over all the forward "+share+" of L.")
	return c.tests(w.freeboardOrWaived)
}

func (g *guideline) withFreeboards(found finding) finding {
	f, ff := requiredFreeboard(g.boat.Zone, g.length)
	found.add("f_m", "f, freeboard required", "m", f)
	found.add("ff_m", "f_f, at the bow", "m", ff)
	return found
}

func (g *guideline) tryFreeboard(ctx context.Context, n int) (finding, error) {
	f, ff := requiredFreeboard(g.boat.Zone, g.length)
	found := g.withFreeboards(finding{working: fmt.Sprintf("f = %.3f m, f_f = %.3f m", f, ff)})
	if g.boat.Foredeck {
		found.working += " (waived by the foredeck)"
	}
	var err error
	if found.tried, err = g.loaded("Loaded, "+persons(n), n, PersonKg, false).solveCentred(ctx); err != nil || !found.afloat() {
		return found.lost(), err
	}
	var required float64
	for i, c := range found.tried {
		if least, needs := g.brokenLine().shortest(g.boat.Inlets, c.Equilibrium.Plane); least != nil && (found.short == nil || least.Height < found.short.Height) {
			found.short, required = least, needs
			found.tried[0], found.tried[i] = found.tried[i], found.tried[0]
		}
	}
	if short := found.short; short == nil {
		found.working += "; water can enter nowhere"
	} else {
		height := required + short.Height
		found.add("margin_m", "Least freeboard to spare", "m", short.Height)
		found.checks = []Check{{What: "height of the " + short.Inlet, Required: required, Actual: height, Unit: "m"}}
		found.working += fmt.Sprintf("; %s at x = %.2f stands %s m high and needs %s m",
			unplaced(short.Inlet), tidy(short.At.X), apart(height, required, 3), apart(required, height, 3))
	}
	found.addAttitude()
	return found.judged(), nil
}

// raiseInlet advises raising the points that are short. That adds nothing under
// water, so she floats as before and the shortfall itself is the answer.
func (f finding) raiseInlet() []Advice {
	if f.short == nil || f.short.Height >= 0 {
		return nil
	}
	// Heights are measured vertically, and a boat is built up along her own z.
	upright := 1.0
	for _, c := range f.tried {
		upright = min(upright, c.Equilibrium.Plane.Normal.Z)
	}
	by := roundUp(-f.short.Height/upright, 1000)
	return []Advice{{Change: MoreFreeboard, Amount: by, Unit: "m", At: new(f.short.At), Text: fmt.Sprintf(
		"Raise the %s at %s by %s; other flooding points that are short need no more.", unplaced(f.short.Inlet), describePoint(f.short.At), millimetres(by))}}
}
