package rules

import (
	"context"

	"github.com/plimsoll-hull/plimsoll/hydro"
)

// floatLight finds the waterline of the equipped boat without people: free to
// trim, or parallel to SWL if her centre of gravity is unknown. It speaks up for
// a boat that is lost even so, since a sailing boat's formula would not show it.
func (g *guideline) floatLight(ctx context.Context) error {
	if g.equipped.Kg() == 0 {
		return nil
	}
	e, err := g.equipped.Upright(ctx, g.swl.Slope)
	switch {
	case err != nil:
		return err
	case !e.Floats():
		g.warn("lost_when_light", nil, "even without people she does not float upright at %.0f kg: check the masses and the units", g.equipped.Kg())
		return nil
	case e.State == hydro.Flooded && e.Clearance != nil:
		g.warn("flooded_when_light", &e.Clearance.At, "even without people, water enters at the %s, at %s", unplaced(e.Clearance.Inlet), describePoint(e.Clearance.At))
	}
	g.light = &e.Plane
	return nil
}
