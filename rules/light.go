package rules

import (
	"context"
	"fmt"

	"github.com/plimsoll-hull/plimsoll/hydro"
)

// floatLight finds the waterline of the equipped boat without people: free to
// trim, or parallel to SWL if her centre of gravity is unknown.
func (r *rater) floatLight(ctx context.Context) error {
	var e hydro.Equilibrium
	var err error
	switch {
	case r.kg == 0:
		return nil
	case r.load != nil:
		e, err = r.Boat.Vessel.FloatAtHeel(ctx, *r.load, 0)
	default:
		e, err = r.Boat.Vessel.FloatAt(ctx, r.kg, hydro.Attitude{Trim: r.SWL.Slope})
	}
	if err != nil {
		return err
	}
	if hasPlane(e) {
		r.Light = &e.Plane
	}
	r.warnOfLight(e)
	return nil
}

// warnOfLight speaks up for a boat that is lost without people, since a sailing
// boat's formula would not show it.
func (r *rater) warnOfLight(e hydro.Equilibrium) {
	switch {
	case !hasPlane(e):
		r.Warnings = append(r.Warnings, fmt.Sprintf("even without people she does not float upright at %.0f kg: check the masses and the units", r.kg))
	case e.State == hydro.Flooded && e.Clearance != nil:
		r.Warnings = append(r.Warnings, fmt.Sprintf("even without people, water enters at the %s, at %s", unplaced(e.Clearance.Inlet), describePoint(e.Clearance.At)))
	}
}

func hasPlane(e hydro.Equilibrium) bool {
	return e.State == hydro.Afloat || e.State == hydro.Flooded
}
