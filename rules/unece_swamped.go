package rules

import (
	"context"
	"fmt"
	"math"

	"github.com/plimsoll-hull/plimsoll/hydro"
)

// swampedKgEach is what a person weighs on a swamped boat (3-2.2).
const swampedKgEach = 15

// swampedFloat is clause 3-2.2.
func (g *guideline) swampedFloat(w waiver) clause {
	c := clause{
		id: SwampedFloat, number: "3-2.2", title: "Swamped, afloat", phrase: "floating when swamped",
		requirement: "Full of water, with her equipment and 15 kg for each person, she floats near an even keel",
		role:        RoleSwamped, mostHeel: hydro.Degrees(g.boat.Readings.EvenKeelDeg), advise: w.adviseFlotation,
	}
	c.reads(true, "brim_full", "1-2.4", "flotation",
		"Swamped is brim-full: water stands at each hull's lowest rim point, or at the sea's level if that is higher.")
	c.reads(true, "even_keel", "3-2.2", "readings.even_keel_deg",
		fmt.Sprintf("Near an even keel is at most %g° of heel and of trim, and the people's load gives no lift.", c.mostHeel))
	return w.whenRequired(c, w.float)
}

func (g *guideline) trySwampedFloat(ctx context.Context, n int) (finding, error) {
	f := finding{working: fmt.Sprintf("15 × %d = %d kg aboard", n, swampedKgEach*n)}
	var err error
	if f.tried, err = g.loaded("Swamped, "+persons(n), n, swampedKgEach, true).solveCentred(ctx); err != nil || !f.afloat() {
		return f.lost(), err
	}
	heel, trim := f.addAttitude()
	most := g.boat.Readings.EvenKeelDeg
	f.checks = []Check{angleCheck("heel", heel, most), angleCheck("trim", math.Abs(trim), most)}
	f.working += fmt.Sprintf("; heel %s°, trim %s° (each at most %g°)", apart(heel, most, 1), apart(math.Abs(trim), most, 1), most)
	return f.judged(), nil
}

// swampedHeel is clause 3-4.
func (g *guideline) swampedHeel(w waiver) clause {
	c := clause{
		id: SwampedHeel, number: "3-4", title: "Swamped, heel", phrase: "the swamped heel test",
		requirement: "Full of water, she stays stable under M = (10 + 5 n) × 0.5 B",
		role:        RoleSwamped, mostHeel: hydro.Degrees(g.boat.Readings.SwampedHeelDeg), advise: w.adviseFlotation, advisedWith: []ID{SwampedFloat},
	}
	how := "10 + 5 n kg of the load moved 0.5 B to the side"
	if g.constantMoment {
		how = "the load on the centreplane and the moment undiminished"
	}
	c.reads(true, "swamped_stable", "3-4", "readings.swamped_heel_deg", fmt.Sprintf("Stable is settling at no more than %g° with %s.", c.mostHeel, how))
	return w.whenRequired(c, w.heel)
}

func (g *guideline) trySwampedHeel(ctx context.Context, n int) (finding, error) {
	aside, arm := 10+5*float64(n), 0.5*g.beam
	f := finding{working: fmt.Sprintf("M = (10 + 5 × %d) × 0.5 × %.3f = %.1f kg·m", n, g.beam, aside*arm)}
	f.add("moment_kgm", "Heeling moment", "kg·m", aside*arm)
	var err error
	if f.tried, err = g.heeled(ctx, g.loaded("Swamped heel test, "+persons(n), n, swampedKgEach, true), aside, arm); err != nil || !f.afloat() {
		return f.lost(), err
	}
	f.checkHeel(g.boat.Readings.SwampedHeelDeg)
	return f.judged(), nil
}
