package rules

import (
	"context"
	"math"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/hydro"
	"github.com/plimsoll-hull/plimsoll/internal/diagnostic"
	"github.com/plimsoll-hull/plimsoll/internal/geom"
	"github.com/plimsoll-hull/plimsoll/models"
)

// testLoadHeight is how far a test load's centre is above the seats or deck (3-3.2), in m.
const testLoadHeight = 0.3

// prepareChapter3 places her people and cuts her flotation, unless a key is lacking.
func (g *guideline) prepareChapter3(ctx context.Context) (err error) {
	b := g.boat
	if _, unplaced := g.equipped.Load(); g.equipped.Kg() == 0 {
		g.lacking = []string{"masses"}
	} else if unplaced != nil {
		g.lacking = []string{"masses.at"}
	}
	if b.Crew.X == nil || b.Crew.Z == nil {
		g.lacking = append(g.lacking, "crew")
	}
	if g.lacking != nil {
		return nil
	}
	// On a decked boat people are on the deck, or on the seats if those are
	// higher, unless crew says where they are.
	g.lowestSeat = b.Vessel.Keel.Z
	if b.Hull.Deck == models.DeckWatertight && b.Description.Crew.Z == nil {
		g.lowestSeat = deckHeight(b, *b.Crew.X)
		b.Crew.Z = new(max(*b.Crew.Z, g.lowestSeat))
	}
	g.seat = r3.Vec{X: *b.Crew.X, Y: b.Survey.Centreplane, Z: *b.Crew.Z + testLoadHeight}
	g.constantMoment = b.Readings.ConstantMoment
	if b.Flotation == nil {
		return nil
	}
	if g.swamped, err = b.Swamp(ctx); err != nil {
		return err
	}
	for _, region := range g.swamped.Regions {
		if region.Volume == 0 && !region.Tank {
			g.warn("empty_flotation", nil, "the flotation region %q adds nothing: it lies outside the hull, in a motor well or cockpit or in another region, is sealed and holds no closed body, or is in doubt", region.Name)
		}
	}
	return nil
}

// deckHeight returns the z of the highest deck line at x, or at its nearest end.
func deckHeight(b *models.Boat, x float64) float64 {
	aft, fore := math.Inf(1), math.Inf(-1)
	for _, p := range b.Vessel.DeckEdge {
		aft, fore = min(aft, p[0].X, p[1].X), max(fore, p[0].X, p[1].X)
	}
	x = min(max(x, aft), fore)
	height := b.Vessel.Keel.Z
	for _, edge := range b.Vessel.DeckEdge {
		if p, q := edge[0], edge[1]; p.X != q.X && min(p.X, q.X) <= x && x <= max(p.X, q.X) {
			height = max(height, geom.Lerp(p, q, (x-p.X)/(q.X-p.X)).Z)
		}
	}
	return height
}

// loaded returns her with full tanks and n persons of the given mass, on the centreplane.
func (g *guideline) loaded(name string, n int, kgEach float64, swamped bool) loading {
	return loading{boat: g.boat, persons: n, Condition: models.Condition{
		Name: name, FullTanks: g.fullTanks, Rise: -g.lowered, Swamped: swamped, Flotation: g.swamped,
		Added: []hydro.Mass{{Kg: kgEach * float64(n), At: g.seat}},
	}}
}

// heeled solves a loading with some kg of its people moved a distance to
// each side or, by the constant reading, with the moment that they would make.
func (g *guideline) heeled(ctx context.Context, centred loading, aside, arm float64) ([]Condition, error) {
	return solveBothSides(ctx, func(side models.Side) loading {
		l := centred
		l.nominal = float64(side) * (aside * arm)
		if g.constantMoment {
			l.Moment = l.nominal
			return l
		}
		l.Added = []hydro.Mass{{Kg: aside, At: r3.Sub(g.seat, r3.Vec{Y: float64(side) * arm})}}
		if rest := centred.Added[0].Kg - aside; rest > 0 {
			l.Added = append(l.Added, hydro.Mass{Kg: rest, At: g.seat})
		}
		return l
	})
}

// warnOfConstantMoment says where the stricter reading of 3-3.1 and 3-4 would
// rate her lower. Only a boat that fails by it at her rating is searched again.
func (g guideline) warnOfConstantMoment(ctx context.Context, rating int) (diagnostic.List, error) {
	if g.lacking != nil || g.constantMoment || rating == 0 {
		return nil, nil
	}
	g.constantMoment, g.warnings = true, nil
	stricter := everyOne(g.clauses())
	if f, err := stricter(ctx, rating); err != nil || f.met() {
		return nil, err
	}
	lower, err := stricter.limit(ctx, rating)
	g.warn("constant_moment", nil, "with a heeling moment that does not lessen as she heels (readings.constant_moment) she would be rated %d, not %d", lower, rating)
	return g.warnings, err
}
