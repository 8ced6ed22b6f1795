package models

import (
	"context"
	"fmt"

	"gonum.org/v1/gonum/spatial/r3"

	"github.com/plimsoll-hull/plimsoll/models/internal/spatial"
)

// bodySlice is a thin level box through a place that people's bodies take up.
type bodySlice struct {
	r3.Box
	over string // what it is above
}

// bodySlices returns those just above her seats and floors.
func (b *Boat) bodySlices() (list []bodySlice) {
	const (
		above, thick = 0.05, 0.01 // m: clear of a box that is typed a little high
		hips         = 0.3        // m
		crewLength   = 1.0        // m: over twice a thwart, which may be foam
	)
	add := func(over string, centre r3.Vec, length, width float64) {
		lo := r3.Add(centre, r3.Vec{X: -length / 2, Y: -width / 2, Z: above})
		list = append(list, bodySlice{r3.Box{Min: lo, Max: r3.Add(lo, r3.Vec{X: length, Y: width, Z: thick})}, over})
	}
	for _, s := range b.Seats {
		if s.At != nil {
			add(fmt.Sprintf("%q", s.Name), *s.At, hips, hips)
		}
	}
	if len(list) == 0 && b.Crew.X != nil && b.Crew.Z != nil {
		add("the crew's seats", r3.Vec{X: *b.Crew.X, Y: b.Survey.Centreplane, Z: *b.Crew.Z}, crewLength, b.Beam/2)
	}
	for _, a := range b.PassengerAreas {
		centre, length, width := a.Centre(), a.X[1]-a.X[0], a.Y[1]-a.Y[0]
		add(fmt.Sprintf("the floor of %q", a.Name), centre, length, width)
		if a.Seat != nil {
			centre.Z = *a.Seat
			add(fmt.Sprintf("the seats of %q", a.Name), centre, length, width)
		}
	}
	return list
}

// doubtFlotation doubts regions that leave no room for people where they sit or stand, and names
// the one that takes most. How much of it is really foam cannot be told, so there is no other reading.
func (b *builder) doubtFlotation(ctx context.Context) error {
	const mostly = 0.5 // of a slice
	for _, slice := range b.bodySlices() {
		least := mostly * spatial.Common(slice.Box, slice.Box) // the room that it is taken to have, however little is in the hull
		var atMost float64                                     // by their bounds, which spares most boats the cutting
		for _, f := range b.Flotation {
			if !f.Confirmed && spatial.Meet(f.bounds(), slice.Box) {
				atMost += *f.Share * spatial.Common(f.bounds(), slice.Box)
			}
		}
		if atMost <= mostly*least {
			continue
		}
		cut, err := b.cutVoids(ctx, b.voids(nil))
		if err != nil {
			return err
		}
		volumes := cut.inBoxes.value(slice.Box, keptCuts, func() []float64 { return cut.volumesIn(slice.Box) })
		var filled, most float64
		var largest int
		for i, f := range b.Flotation {
			if volume := *f.Share * volumes[i]; !f.Confirmed {
				if filled += volume; volume > most {
					most, largest = volume, i
				}
			}
		}
		// An area may be typed wider than the hull, as a region may.
		if inHull := b.prepared.hullInBox(slice.Box).Volume(); filled <= mostly*max(inHull, least) {
			continue
		}
		f, remedy := b.Flotation[largest], "make it take in only the foam or air"
		if !f.Sealed {
			remedy += ", or add \"sealed: true\" if it stands for tubes or tanks that the mesh draws"
		}
		b.doubt("flotation_among_people", b.key("flotation", largest)+".confirmed",
			fmt.Sprintf("%q keeps water out of the space above %s, where people are; %s", f.Name, slice.over, remedy), new(slice.Center()), nil)
		return nil
	}
	return nil
}

// volumesIn returns how much of each void lies in a box.
func (c *cutVoids) volumesIn(box r3.Box) []float64 {
	volumes := make([]float64, len(c.voids))
	for i, v := range c.voids {
		volumes[i] = v.Space.Mesh().ClipBox(box).Volume()
	}
	return volumes
}
