package rules

import (
	"context"
	"fmt"
	"slices"

	"github.com/plimsoll-hull/plimsoll/internal/parallel"
)

// adviseHeel solves for a lower centre of gravity and for lower seats, neither
// below the keel; and where only the water's entry fails her, for more freeboard.
func (g *guideline) adviseHeel(ctx context.Context, to goal, try heelTest) ([]Advice, error) {
	load, err := g.equipped.Load()
	if err != nil {
		return nil, err
	}
	changes := []struct {
		change Change
		what   string
		room   float64
		lower  func(g *guideline, by float64)
	}{
		{LowerGravity, "the equipped boat's centre of gravity", load.Centre().Z - g.boat.Lowest(), func(g *guideline, by float64) { g.lowered = by }},
		{LowerCrew, "the seats", g.seat.Z - testLoadHeight - g.lowestSeat, func(g *guideline, by float64) { g.seat.Z -= by }},
	}
	found := make([][]Advice, len(changes))
	err = parallel.Each(ctx, len(changes), func(i int) error {
		c := changes[i]
		mm, err := leastStep(whole(1000*c.room), func(mm int) (bool, error) {
			altered := *g
			c.lower(&altered, float64(mm)/1000)
			f, err := try(&altered, ctx, to.persons)
			return f.met(), err
		})
		if by := float64(mm) / 1000; mm > 0 {
			found[i] = []Advice{{Change: c.change, Amount: by, Unit: "m", Text: fmt.Sprintf("Lower %s by %s.", c.what, millimetres(by))}}
		}
		return err
	})
	if !slices.ContainsFunc(to.found.tried, func(c Condition) bool { return heelOf(c) > mostHeel }) {
		found = append(found, to.found.raiseInlet())
	}
	return slices.Concat(found...), err
}
