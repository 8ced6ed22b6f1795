package rules

import (
	"context"
	"fmt"
	"slices"

	"github.com/plimsoll-hull/plimsoll/models"
)

// alwaysSwampedUpTo is the length up to which every boat must float when
// swamped (3-2.1 a), in m. A longer one must only if she lacks freeboard.
const alwaysSwampedUpTo = 5.5

func (g *guideline) alwaysSwamped() bool { return atMost(g.length, alwaysSwampedUpTo) }

// waiver holds the three tests by which freeboard and flotation can stand in for
// each other, as they come out before that is allowed for.
type waiver struct {
	g                      *guideline
	freeboard, float, heel test
}

func newWaiver(g *guideline) waiver {
	return waiver{g, remembered(g.tryFreeboard), remembered(g.trySwampedFloat), remembered(g.trySwampedHeel)}
}

// swamped fails if either swamped test does.
func (w waiver) swamped(ctx context.Context, n int) (finding, error) {
	if f, err := w.float(ctx, n); err != nil || !f.met() {
		return f, err
	}
	return w.heel(ctx, n)
}

// freeboardOrWaived is the last sentence of clause 3-1.1: a boat that lacks
// freeboard is let off if she passes both swamped criteria.
func (w waiver) freeboardOrWaived(ctx context.Context, n int) (finding, error) {
	f, err := w.freeboard(ctx, n)
	if err != nil || f.met() || w.g.swamped == nil || !f.afloat() {
		return f, err
	}
	swamped, err := w.swamped(ctx, n)
	if swamped.met() {
		f.status = Waived
		f.working += "; waived, as she passes swamped"
	}
	return f, err
}

// whenRequired is clause 3-2.1: the swamped criteria apply up to 5.5 m, and to
// any boat that lacks freeboard.
func (w waiver) whenRequired(c clause, try test) clause {
	g, keys := w.g, w.g.lacking
	if g.boat.Flotation == nil && g.alwaysSwamped() {
		keys = append(slices.Clip(keys), "flotation")
	}
	switch {
	case g.alwaysSwamped() && keys != nil:
		return c.lacks(keys...)
	case g.alwaysSwamped():
		return c.tests(try)
	case keys != nil:
		return c.finds(finding{status: NotAssessed, needs: keys, working: "applies only if she lacks freeboard, which was not assessed"})
	}
	return c.tests(func(ctx context.Context, n int) (finding, error) {
		if f, err := w.freeboard(ctx, n); err != nil || f.met() {
			return finding{status: NotApplicable, working: "she is over 5.5 m and has her freeboard"}, err
		}
		if g.swamped == nil { // freeboard then limits her, so the key could only raise the rating
			return finding{status: NotAssessed, working: "needs flotation"}, nil
		}
		return try(ctx, n)
	})
}

// adviseFreeboard also says where more freeboard makes more flotation needless.
func (w waiver) adviseFreeboard(_ context.Context, to goal) ([]Advice, error) {
	advice := to.found.raiseInlet()
	if advice != nil && !w.g.alwaysSwamped() && (to.fails(SwampedFloat) || to.fails(SwampedHeel)) {
		advice[0].Text += " She then needs no more flotation."
	}
	return advice, nil
}

// adviseFlotation also says where more flotation makes more freeboard needless.
func (w waiver) adviseFlotation(ctx context.Context, to goal) ([]Advice, error) {
	f, err := w.freeboard(ctx, to.persons)
	if err != nil {
		return nil, err
	}
	advice, err := w.g.moreFlotation(ctx, to.persons)
	for i := range advice {
		if to.fails(Freeboard) && f.raiseInlet() != nil {
			const also = " She then needs no more freeboard."
			advice[i].Text, advice[i].Brief = advice[i].Text+also, advice[i].Brief+also
		}
	}
	return advice, err
}

// moreFlotation solves for the flotation with which every count up to n passes
// both swamped criteria.
func (g *guideline) moreFlotation(ctx context.Context, n int) ([]Advice, error) {
	with := func(s *models.Swamped) test {
		altered := *g
		altered.swamped = s
		return newWaiver(&altered).swamped
	}
	return flotationSearch{
		boat: g.boat, now: g.swamped, swamp: g.boat.Swamp,
		passes: func(ctx context.Context, s *models.Swamped) (bool, error) {
			f, err := with(s)(ctx, n)
			return f.met(), err
		},
		confirms: func(ctx context.Context, s *models.Swamped) (bool, error) {
			limit, err := with(s).limit(ctx, n)
			return limit == n, err
		},
		amount: func(litres float64) string { return fmt.Sprintf("%.0f litres of flotation", litres) },
	}.advise(ctx)
}
