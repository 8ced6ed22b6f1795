package models

import (
	"context"
	"fmt"
	"slices"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/mesh/envelope"
	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
)

// doubtClosedRims doubts each of closed_openings that decks over the place where
// people sit, as a point does that is meant for a locker or a drain in a cockpit.
func (b *builder) doubtClosedRims(context.Context) error {
	const leastCockpit = 1.0 // m² in plan: more than a hatch
	var confirmed []r3.Box
	for i, named := range b.ClosedOpenings {
		if o, shut := b.Envelope.Shut[i]; shut && named.Confirmed {
			confirmed = append(confirmed, o.Bounds)
		}
	}
	boat := b.Boat
	var keys []string // the other reading lacks them all, since two points may close one opening
	for i, named := range b.ClosedOpenings {
		o, key := b.Envelope.Shut[i], b.key("closed_openings", i)
		if o.PlanArea < leastCockpit || slices.Contains(confirmed, o.Bounds) || slices.Contains(keys, key) || !b.holdsPeople(o) || b.isStatedCockpit(o) {
			continue
		}
		keys = append(keys, key)
		b.doubt("cockpit_closed", key+".confirmed", fmt.Sprintf(
			"the point %s closes the whole opening of %.1f m² where people sit, as if it were decked over; "+
				"remove it if it means a hatch or drain that the mesh does not draw, or list a self-draining recess in cockpits",
			describePoint(named.At), o.PlanArea), &named.At,
			func(ctx context.Context) (*Boat, error) { return boat.reopened(ctx, keys) })
	}
	return nil
}

// holdsPeople reports whether a seat, the crew or a passenger area has its floor down in an opening.
func (b *Boat) holdsPeople(o envelope.Opening) bool {
	const reach = 0.3 // m from the middle of a seat to the feet
	lo, hi := o.Bounds.Min, o.Bounds.Max
	holds := func(x0, x1, y0, y1, floor float64) bool {
		column := r3.NewBox(x0, y0, lo.Z-1, x1, y1, hi.Z+1)
		return floor < hi.Z-typedWithin && spatial.Meet(column, r3.Box{Min: r3.Sub(lo, r3.Vec{Z: 1}), Max: hi}) && within(o.Lid, column).Area() > 0
	}
	return slices.ContainsFunc(b.Seats, func(s Seat) bool {
		return s.At != nil && holds(s.At.X-reach, s.At.X+reach, s.At.Y-reach, s.At.Y+reach, s.At.Z-usualSeat)
	}) || slices.ContainsFunc(b.PassengerAreas, func(a PassengerArea) bool {
		return holds(a.X[0], a.X[1], a.Y[0], a.Y[1], a.Floor)
	}) || b.Crew.X != nil && b.Crew.Z != nil && holds(*b.Crew.X-reach, *b.Crew.X+reach, lo.Y, hi.Y, *b.Crew.Z-usualSeat)
}

// isStatedCockpit reports whether cockpits already say that nearly all of an opening is a watertight recess.
func (b *Boat) isStatedCockpit(o envelope.Opening) bool {
	const nearlyAll = 0.8
	var spaces []r3.Box
	for _, c := range b.cockpits {
		spaces = append(spaces, c.space())
	}
	return surfaceOutside(o.Lid, spaces).Area() <= (1-nearlyAll)*o.Lid.Area()
}

// reopened returns the boat without the closed openings that have these keys. She also
// lacks any lift that is in doubt, which would hide what the open rim costs her.
func (b *Boat) reopened(ctx context.Context, keys []string) (*Boat, error) {
	d, opt := b.Description, b.options
	d.ClosedOpenings, opt.Progress = nil, nil
	for i, o := range b.Description.ClosedOpenings {
		if !slices.Contains(keys, item("closed_openings", i)) {
			d.ClosedOpenings = append(d.ClosedOpenings, o)
		}
	}
	const kept = 2 // the keys change only as people are moved from one recess to another
	hull, err := b.prepared.reopened.get(geometryOf(&d, opt), kept, func() (*Prepared, error) { return Prepare(ctx, &d, opt) })
	if err != nil {
		return nil, err
	}
	open, err := hull.Fit(ctx, &d, opt)
	if err != nil {
		return nil, err
	}
	return open.withoutSuspectLift(), nil
}
