package rules

import (
	"context"
	"fmt"
	"math"
	"slices"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/models"
)

// mostHeel is the limit of clause 3-3.1 b), in degrees.
const mostHeel = 30

// heelLight is clause 3-3.1 for the equipped boat, whatever her number of persons.
func (g *guideline) heelLight() clause {
	c := clause{
		id: HeelLight, number: "3-3.1", title: "Heel, light", phrase: "the light heel test", role: RoleLightHeel,
		requirement: "Under M = 75 × (0.5 B − 0.2), no water enters and she heels no more than 30°",
	}
	c.reads(!g.constantMoment, "real_test_load", "3-3.1", "readings.constant_moment",
		"The heel tests move a real mass to the side, as in 3-3.2, so its lever shortens as she heels.")
	c.reads(g.constantMoment, "constant_moment", "3-3.1", "readings.constant_moment",
		"The heel tests keep the load on the centreplane and apply the moment undiminished.")
	c = g.heelClause(c, func(g *guideline, ctx context.Context, _ int) (finding, error) {
		return g.tryHeel(ctx, "Light heel test", 1, 1, "75")
	})
	return c.testsOnce(c.test)
}

// heelLoaded is clause 3-3.1 with n persons, of mass P.
func (g *guideline) heelLoaded() clause {
	c := clause{
		id: HeelLoaded, number: "3-3.1", title: "Heel, loaded", phrase: "the loaded heel test", role: RoleLoadedHeel,
		requirement: "Under M = K × P × (0.5 B − 0.2), where P = 75 n, no water enters and she heels no more than 30°",
	}
	k := 0.6
	if cabin := g.boat.CabinVolume; cabin != nil && *cabin > 15 {
		k = 1.0
	}
	return g.heelClause(c, func(g *guideline, ctx context.Context, n int) (finding, error) {
		return g.tryHeel(ctx, "Loaded heel test, "+persons(n), n, k, fmt.Sprintf("%.1f × %d", k, PersonKg*n))
	})
}

// heelTest is a heel test that advice can try on an altered boat.
type heelTest func(g *guideline, ctx context.Context, n int) (finding, error)

func (g *guideline) heelClause(c clause, try heelTest) clause {
	c.mostHeel, c.detail = mostHeel, withReserve
	if g.lacking != nil {
		return c.lacks(g.lacking...)
	}
	c.advise = func(ctx context.Context, to goal) ([]Advice, error) { return g.adviseHeel(ctx, to, try) }
	return c.tests(func(ctx context.Context, n int) (finding, error) { return try(g, ctx, n) })
}

// tryHeel is the test of clause 3-3.2: the share k of the people stands
// 0.5 B − 0.2 from the centreplane, and the rest on it. No water may enter, and
// heel may not exceed 30°.
func (g *guideline) tryHeel(ctx context.Context, name string, n int, k float64, factors string) (finding, error) {
	aside, arm := k*(PersonKg*float64(n)), max(0.5*g.beam-0.2, 0)
	f := finding{working: fmt.Sprintf("M = %s × (0.5 × %.3f − 0.2) = %.1f kg·m", factors, g.beam, aside*arm)}
	f.add("moment_kgm", "Heeling moment", "kg·m", aside*arm)
	var err error
	if f.tried, err = g.heeled(ctx, g.loaded(name, n, PersonKg, false), aside, arm); err != nil || !f.afloat() {
		return f.lost(), err
	}
	f.checkHeel(mostHeel)
	f.checkClearance()
	if f = f.judged(); f.met() && slices.ContainsFunc(f.tried, func(c Condition) bool { return c.Equilibrium.State == hydro.Flooded }) {
		f.status = Fail
		f.working += ", but water enters on the way there"
	}
	return f, nil
}

// checkClearance records the lowest flooding point on either side. That side
// is the worse one, unless the other heels too far.
func (f *finding) checkClearance() {
	first, second := f.tried[0].Equilibrium.Clearance, f.tried[1].Equilibrium.Clearance
	if first == nil {
		return
	}
	f.short = first
	if second.Height < first.Height {
		f.short = second
		if second.Height < first.Height-sameHeight && heelOf(f.tried[0]) <= mostHeel {
			f.tried[0], f.tried[1] = f.tried[1], f.tried[0]
		}
	}
	f.add("clearance_m", "Clearance", "m", f.short.Height)
	f.checks = append(f.checks, Check{What: "height of the " + f.short.Inlet, Actual: f.short.Height, Unit: "m"})
	if f.short.Height < 0 {
		f.working += fmt.Sprintf(", %s under water by %s m", f.short.Inlet, apart(-f.short.Height, 0, 3))
	} else {
		f.working += fmt.Sprintf(", %s clear by %.3f m", f.short.Inlet, f.short.Height)
	}
}

// withReserve adds the further heeling moment that a boat which passes could
// bear, on her worse side.
func withReserve(ctx context.Context, f finding) (finding, error) {
	if !f.met() {
		return f, nil
	}
	least := math.Inf(1)
	for _, c := range f.tried {
		reserve, err := c.study.Reserve(ctx, models.Side(math.Copysign(1, c.Moment)), mostHeel)
		if err != nil {
			return f, err
		}
		least = min(least, reserve)
	}
	f.add("reserve_kgm", "Moment in reserve", "kg·m", least)
	f.working += fmt.Sprintf("; %.0f kg·m in reserve", math.Floor(least))
	return f, nil
}
